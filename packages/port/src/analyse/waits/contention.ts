/** Nothing else runs between waits, so a lock matters only once somebody holds it across one. This finds those locks. */
import { type Call, ownParts, type Part, type Routine, type Statement } from '../../model/tree.js';
import { Untranslatable } from '../../syntax/node.js';
import type { Place } from '../flows.js';
import { conductOf } from './conduct.js';
import { locksItself, mayBeSame, originOf } from './locks.js';

type Block = Place & { part: Statement & { kind: 'synchronized' } };
type Taking = Place & { part: Call };

/** What is known so far to be waited for. */
type Waits = ReadonlyMap<Routine, ReadonlySet<Part>>;

export class Contention {
  /** The `synchronized` blocks that are not known to wait inside, and those that are not known to wait for entry. */
  readonly #brief: Set<Block>;
  readonly #open: Set<Block>;
  /** The calls that take a `Lock`, until that lock is found to be held across a wait. */
  readonly #takings: Set<Taking>;

  constructor(blocks: readonly Place[], takings: readonly Taking[]) {
    this.#brief = new Set(blocks as Block[]);
    this.#open = new Set(blocks as Block[]);
    this.#takings = new Set(takings);
  }

  /** Nobody can find a `Lock` taken unless somebody waits, or returns, while holding it. */
  newlyBlockedTakings(waits: Waits): Place[] {
    const held = new Set(
      [...this.#takings].filter((each) => this.#isHeld(each, waits)).map(({ part }) => originOf(part.target)),
    );
    if (held.size === 0) return [];
    return takeFrom(this.#takings, ({ part }) => {
      const origin = originOf(part.target);
      return !origin || held.has(origin) || held.has(null);
    });
  }

  /** A monitor that is held across a wait must be taken by all who use it. */
  newlyContendedBlocks(known: Waits, doubts: Untranslatable[]): Place[] {
    const held = takeFrom(this.#brief, ({ part, routine }) => {
      const waits = known.get(routine);
      return !!waits && [...ownParts(part.body)].some((each) => waits.has(each));
    });
    for (const { part } of held.filter(({ part }) => locksItself(part.lock))) {
      const reason =
        'In Java the methods of this object would wait for the lock too; here only synchronized blocks do.';
      doubts.push(new Untranslatable(part.lock.node, reason, 'Put its other uses in such blocks.'));
    }
    return takeFrom(this.#open, (block) => held.some(({ part }) => mayBeSame(part.lock, block.part.lock)));
  }

  #isHeld({ part: { node }, routine }: Taking, waits: Waits): boolean {
    const releases = [...ownParts(routine)].flatMap((part) =>
      part.kind === 'call' && conductOf(part.method).unlocks ? [part.node.start] : [],
    );
    const isBetween = (part: Part): boolean =>
      'node' in part &&
      part.node.start > node.start &&
      (part.node.source !== node.source || part.node.start < Math.max(...releases));
    return !releases.some((start) => start > node.start) || [...(waits.get(routine) ?? [])].some(isBetween);
  }
}

function takeFrom<T>(set: Set<T>, isWanted: (item: T) => boolean): T[] {
  const taken = [...set].filter(isWanted);
  for (const item of taken) set.delete(item);
  return taken;
}
