import type { Awaitable } from '@nodelet/servlet-api';
import type { Diversion } from './diversion.js';
import type { GuardedCall } from './guarded-call.js';

/** One `auth-method`. */
export interface LoginMethod {
  /** Sees every request first, and may take over those that belong to a login in progress. */
  intercept(call: GuardedCall, path: string): Diversion | null;
  /** Logs the user in if the request carries what that takes. */
  identify(call: GuardedCall, atOnce: boolean): Awaitable<boolean>;
  /** Asks who the user is. */
  challenge(call: GuardedCall): Diversion;
}
