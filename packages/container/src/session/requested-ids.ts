import type { Exchange } from '../connector/exchange.js';
import { cookieValues } from '../request/cookies.js';
import { headerValues } from '../request/head.js';
import type { SessionCall } from './host.js';
import { sessionCookieName } from './session-cookie.js';
import { sessionIdInPath } from './url-rewriting.js';

export interface RequestedIds {
  readonly by: 'COOKIE' | 'URL';
  /** At least one. */
  readonly ids: readonly string[];
}

function idsInCookies(exchange: Exchange, firstHeader: string, name: string): string[] {
  const ids = cookieValues(firstHeader, name);
  return ids.length > 0 ? ids : cookieValues(headerValues(exchange.headers(), 'cookie').join(';'), name);
}

/** The session ids that a request names, in the ways that its application allows; null if none. */
export function requestedIds({ application, exchange }: SessionCall): RequestedIds | null {
  const { sessions, model } = application;
  const header = exchange.header('cookie');
  if (header !== null && sessions.tracksBy('COOKIE')) {
    const ids = idsInCookies(exchange, header, sessionCookieName(model));
    if (ids.length > 0) return { by: 'COOKIE', ids };
  }
  const id = sessions.tracksBy('URL') ? sessionIdInPath(exchange.path, model) : null;
  return id === null ? null : { by: 'URL', ids: [id] };
}
