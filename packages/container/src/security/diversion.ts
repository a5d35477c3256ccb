import type { Awaitable } from '@nodelet/servlet-api';
import type { Limits } from '../settings/limits.js';
import type { GuardedCall } from './guarded-call.js';

/** What the container does with a request in place of its filters and servlet. */
export interface Diversion {
  /** The limit on the body, if `run` needs it. Otherwise the body is never stored. */
  readonly bodyLimit?: keyof Limits;
  run(call: GuardedCall): Awaitable;
}

export function refusal(status: number, message?: string): Diversion {
  return { run: (call) => call.response.sendError(status, message) };
}
