import type { Realm } from './realm.js';
import type { SpoolBudget } from '../spool/spool.js';
import type { Limits } from './limits.js';
import type { Log } from './log.js';

/** What all the applications of one container share. */
export interface Settings {
  readonly dev: boolean;
  readonly trace: boolean;
  readonly limits: Limits;
  readonly log: Log;
  readonly realm: Realm | null;
  /** Where a request that must be confidential is sent; with null it is refused. */
  readonly redirectPort: number | null;
  readonly spoolBudget: SpoolBudget;
}
