import {
  type Awaitable,
  SC_BAD_REQUEST,
  SC_METHOD_NOT_ALLOWED,
  SC_NOT_FOUND,
  SC_NOT_IMPLEMENTED,
} from '@nodelet/servlet-api';
import { hasValidHost } from '../request/head.js';
import { type Diversion, refusal } from '../security/diversion.js';
import { requestedIds } from '../session/requested-ids.js';
import { SessionBinding } from '../session/session-binding.js';
import type { Call } from './call.js';

/** With what Windows would strip from the end of a name. */
const PRIVATE_FOLDER = /^\/(web|meta)-inf[. ]*(\/|$)/i;

/** The hyphen is looked for first, to spare most requests the pattern. */
function isPrivate(path: string): boolean {
  return (path[4] === '-' || path[5] === '-') && PRIVATE_FOLDER.test(path);
}

/** Decides, before the body is taken in, whether a request may reach the application. Null lets it in. */
export function admit(call: Call): Awaitable<Diversion | null> {
  // Any request that names a session counts as a use of it. One that is refused may need it for its error page.
  const requested = call.application.sessions.store.isEmpty ? null : requestedIds(call);
  if (requested === null) return judge(call);
  call.usedSession = new SessionBinding(call);
  return call.usedSession.load(requested)?.then(() => judge(call)) ?? judge(call);
}

function judge(call: Call): Awaitable<Diversion | null> {
  return refusalOf(call) ?? call.application.guard?.check(call) ?? null;
}

function refusalOf(call: Call): Diversion | null {
  if (isPrivate(call.path)) return refusal(SC_NOT_FOUND);
  if (!hasValidHost(call.exchange)) return refusal(SC_BAD_REQUEST, 'The Host header is malformed.');
  if (call.exchange.method === 'CONNECT') return refusal(SC_NOT_IMPLEMENTED, 'This server is no proxy.');
  if (!call.settings.trace && call.exchange.method === 'TRACE')
    return refusal(SC_METHOD_NOT_ALLOWED, 'TRACE is turned off.');
  return null;
}
