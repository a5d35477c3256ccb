/** The connections that are lent out, and the search for those that will never be closed. */
import { collectGarbage } from '@nodelet/support/garbage';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Link } from '../link/link.js';
import type { Handle } from '../objects/handle.js';

/** A place in a pool. */
export interface Seat {
  readonly link: Link;
  readonly openedAt: number;
  lentAt: number;
  /** Null unless it is lent. It is made weak only under suspicion, since a weak reference for each loan is slow. */
  borrower: Handle | WeakRef<Handle> | null;
}

/** Milliseconds that a loan must be unused before a collection is spent on it. */
const SUSPECT_AFTER = 50;
const LONGEST_PAUSE = 10_000;

const unusedFor = ({ link, lentAt }: Seat, now: number): number =>
  link.isIdle ? now - Math.max(lentAt, link.idleSince) : 0;

export const handleOf = ({ borrower }: Seat): Handle | undefined =>
  borrower instanceof WeakRef ? borrower.deref() : (borrower ?? undefined);

/** The loans that nothing can reach any more, and those unused for longer than `abandonedAfter`. */
export function abandoned(seats: Iterable<Seat>, abandonedAfter: number): Seat[] {
  const now = performance.now();
  return [...seats].filter((seat) => seat.borrower && (!handleOf(seat) || unusedFor(seat, now) > abandonedAfter));
}

/** Lets the collector take the handles of unused loans. Tells whether there are any. */
export function loosen(seats: Iterable<Seat>): boolean {
  const now = performance.now();
  const suspects = [...seats].filter((seat) => seat.borrower && unusedFor(seat, now) > SUSPECT_AFTER);
  for (const seat of suspects) if (!(seat.borrower instanceof WeakRef)) seat.borrower = new WeakRef(seat.borrower!);
  return suspects.length > 0;
}

/** Runs the collector for a pool that is empty. That stops the process for a moment, so it pauses while it finds nothing. */
export class LeakHunt {
  #pause = SUSPECT_AFTER;
  #notBefore = 0;

  /** @param reclaim takes back what is abandoned, and tells whether there was any */
  async run(seats: Iterable<Seat>, reclaim: () => boolean): Promise<void> {
    if (performance.now() < this.#notBefore || !loosen(seats)) return;
    this.#notBefore = Infinity;
    // A weak reference holds on to its object until the turn in which it was used is over.
    await nextTurn();
    collectGarbage();
    this.#pause = reclaim() ? SUSPECT_AFTER : Math.min(this.#pause * 4, LONGEST_PAUSE);
    this.#notBefore = performance.now() + this.#pause;
  }
}
