import { Cookie } from '@nodelet/servlet-api';
import type { WebAppModel } from '../model/web-app.js';
import type { SessionHost } from './host.js';

export function sessionCookieName(model: WebAppModel): string {
  return model.session.cookie.name || 'JSESSIONID';
}

export function sessionCookie({ model, contextPath }: SessionHost, id: string, isSecureRequest: boolean): Cookie {
  const config = model.session.cookie;
  const cookie = new Cookie(sessionCookieName(model), id);
  cookie.setDomain(config.domain);
  cookie.setPath(config.path || contextPath || '/');
  cookie.setMaxAge(config.maxAge ?? -1);
  cookie.setSecure(config.secure === true || isSecureRequest);
  // As on stock Tomcat, a descriptor cannot open the session cookie to scripts.
  cookie.setHttpOnly(true);
  for (const [name, value] of config.attributes) cookie.setAttribute(name, value);
  return cookie;
}
