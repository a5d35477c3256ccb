import { DEFAULT_LIMITS, type Limits, pastLimit } from '../settings/limits.js';
import { SpoolBudget } from '../spool/spool.js';
import type { ListenOptions } from './exchange.js';

/**
 * The container has timers of its own, which can show an error page and are up to a second late. A connector's only back
 * them up, so they run later still.
 */
const MARGIN = 2000;

const FAULTS = {
  maxHeaderSize: 'A request was refused: its line and headers are larger, in bytes, than',
  headerTimeout: 'A connection was closed: its headers took more seconds than',
  bodyTimeout: 'A connection was closed: its request body stalled for more seconds than',
  writeTimeout: 'A connection was closed: the client took nothing for more seconds than',
};

export type Stall = 'bodyTimeout' | 'writeTimeout';

/** The limits that a connector holds clients to. */
export class Guard {
  readonly limits: Limits;
  readonly spoolBudget: SpoolBudget;
  readonly warn: (message: string) => void;

  constructor({ limits = DEFAULT_LIMITS, spoolBudget, warn }: Pick<ListenOptions, 'limits' | 'spoolBudget' | 'warn'>) {
    this.limits = limits;
    this.spoolBudget = spoolBudget ?? new SpoolBudget(limits);
    this.warn = warn ?? (() => {});
  }

  /** In milliseconds. */
  patience(stall: Stall): number {
    return Math.ceil(this.limits[stall] * 1000) + MARGIN;
  }

  /** Logs that a client has gone past a limit. */
  report(limit: keyof typeof FAULTS): void {
    this.warn(pastLimit(0, FAULTS[limit], this.limits, limit).message);
  }
}
