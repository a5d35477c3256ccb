import type { Awaitable } from '@nodelet/servlet-api';
import type { Diversion } from '../dispatch/admission.js';
import type { Call } from '../dispatch/call.js';

/** One `auth-method`. */
export interface LoginMethod {
  /** Sees every request first, and may take over those that belong to a login in progress. */
  intercept(call: Call, path: string): Diversion | null;
  /** Logs the user in if the request carries what that takes. */
  identify(call: Call, atOnce: boolean): Awaitable<boolean>;
  /** Asks who the user is. */
  challenge(call: Call): Diversion;
}
