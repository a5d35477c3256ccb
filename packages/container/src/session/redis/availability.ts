import type { Log } from '../../settings/log.js';
import type { Trouble } from './trouble.js';

// All in milliseconds.
/** Between log lines about the same trouble. */
const REMINDER = 60_000;
/** How long a store must be free of trouble to count as up again. */
const FIRST_PROBATION = 2000;
const LONGEST_PROBATION = 30_000;
/** Trouble that returns within this time was not over, and doubles the probation. */
const RELAPSE = 30_000;

/** Whether Redis counts as up, for health checks and the log. It goes down at once, and comes up with care. */
export class Availability {
  isUp = true;
  readonly #shown: string;
  readonly #log: Log;
  /** When each kind of trouble was last logged. */
  readonly #reported = new Map<string, number>();
  #latest: { kind: string; time: number } | null = null;
  #probation = 0;
  #upSince = -Infinity;

  constructor(shown: string, log: Log) {
    this.#shown = shown;
    this.#log = log;
  }

  failed(trouble: Trouble, now = performance.now()): void {
    const { kind, isRefusal } = trouble;
    // A new connection that passes the probe is proof enough. A Redis that is nearly full passes one and fails the next.
    const least = isRefusal ? FIRST_PROBATION : 0;
    if (this.isUp) {
      const isRelapse = kind === this.#latest?.kind && now - this.#upSince < RELAPSE;
      this.#probation = isRelapse ? Math.min(Math.max(this.#probation * 2, FIRST_PROBATION), LONGEST_PROBATION) : 0;
      this.#reported.clear();
    }
    this.isUp = false;
    this.#probation = Math.max(this.#probation, least);
    this.#latest = { kind, time: now };
    this.report(trouble, 'Requests that need a session get 503.', now);
  }

  /** Redis has passed a probe. */
  passed(now = performance.now()): void {
    if (this.isUp || now - this.#latest!.time < this.#probation) return;
    this.isUp = true;
    this.#upSince = now;
    this.#log({ level: 'info', message: `The session store at ${this.#shown} is back.` });
  }

  /** Logs it, unless its like was logged a short while ago. */
  report({ kind, report }: Trouble, effect: string, now = performance.now()): void {
    if (now - (this.#reported.get(kind) ?? -Infinity) < REMINDER) return;
    this.#reported.set(kind, now);
    this.#log({ level: 'error', message: `The session store at ${this.#shown} ${report}. ${effect}` });
  }
}
