import type { Handling } from '../connector/exchange.js';
import { identityOf } from '../security/identity.js';
import type { Call } from './call.js';

/** A request as the access log and the metrics see it. */
export function handlingOf(call: Call): Handling {
  return {
    contextPath: call.application.path,
    servletName: call.route.target.name,
    // A session that the request has not loaded is not loaded for the log's sake.
    user: () => (call.usedSession?.isReachable ? identityOf(call) : call.identity)?.name ?? null,
  };
}
