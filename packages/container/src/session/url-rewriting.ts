import type { WebAppModel } from '../model/web-app.js';
import { formatOrigin, originOf } from '../request/head.js';
import type { SessionCall } from './host.js';
import type { SessionBinding } from './session-binding.js';

function parameterName(model: WebAppModel): string {
  return model.session.cookie.name || 'jsessionid';
}

export function sessionIdInPath(rawPath: string, model: WebAppModel): string | null {
  const marker = `;${parameterName(model)}=`;
  const at = rawPath.indexOf(marker);
  return at === -1 ? null : rawPath.slice(at + marker.length).split(/[;/]/, 1)[0];
}

/** An id must not travel to another server or application. */
function isInApplication(url: string, { exchange, application }: SessionCall): boolean {
  const base = formatOrigin(originOf(exchange)) + exchange.path;
  if (!URL.canParse(url, base)) return false;
  const target = new URL(url, base);
  return target.origin === new URL(base).origin && `${target.pathname}/`.startsWith(`${application.contextPath}/`);
}

/** `url` with the session id, if the client may have no other way to send it (Servlet 6.1, 7.1.3). */
export function withSessionId(url: string, call: SessionCall & { readonly session: SessionBinding }): string {
  const { application } = call;
  if (url == null || url.startsWith('#') || !application.sessions.tracksBy('URL')) return url;
  const { state, requestedBy } = call.session;
  if (state === null || requestedBy === 'COOKIE' || !isInApplication(url, call)) return url;
  const parameter = `;${parameterName(application.model)}=${state.id}`;
  const whole = url || formatOrigin(originOf(call.exchange)) + call.exchange.path.replace(/[^/]*$/, '');
  const [, path, rest] = /^([^?#]*)(.*)$/s.exec(whole)!;
  if (path === '' || path.includes(parameter)) return url;
  return `${path}${/^\w+:\/\/[^/]*$/.test(path) ? '/' : ''}${parameter}${rest}`;
}
