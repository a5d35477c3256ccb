import { IllegalArgumentException } from '@nodelet/java';
import type { Cookie } from '@nodelet/servlet-api';
import { formatHttpDate } from '@nodelet/servlet-api/internal/http-date';
import { stringifySetCookie } from 'cookie';

const NOT_COOKIE_OCTET = /[^!#-+\--:<-[\]-~]/u;
const NOT_ATTRIBUTE_OCTET = /[^ -:<-~]/u;
const RAW = { encode: (value: string): string => value };
const DOMAIN = /^[a-z\d]([a-z\d.-]*[a-z\d])?$/i;
const WRITTEN_FIRST = /^(max-age|domain|path|secure|httponly|samesite|comment)$/i;

function checked(cookie: Cookie, what: string, text: string, forbidden: RegExp): string {
  const bad = forbidden.exec(text);
  if (bad === null) return text;
  throw new IllegalArgumentException(
    `The ${what} of the cookie "${cookie.getName()}" holds ${JSON.stringify(bad[0])}. Encode it, as with encodeURIComponent.`,
  );
}

/** The value of a `Set-Cookie` header, with its attributes in Tomcat's order. Nothing is encoded for the application. */
export function formatSetCookie(cookie: Cookie): string {
  const value = String(cookie.getValue() ?? '');
  checked(cookie, 'value', value.replace(/^"(.*)"$/s, '$1'), NOT_COOKIE_OCTET);
  // Not the form with the name and value apart, which has V8 make a new hidden class at each call.
  let header = stringifySetCookie({ name: cookie.getName(), value }, RAW);
  const add = (name: string, text: string): void => {
    header += text === '' ? `; ${name}` : `; ${name}=${checked(cookie, name, text, NOT_ATTRIBUTE_OCTET)}`;
  };
  const [maxAge, domain, path] = [cookie.getMaxAge(), cookie.getDomain(), cookie.getPath()];
  if (maxAge >= 0) {
    add('Max-Age', String(maxAge));
    add('Expires', formatHttpDate(maxAge === 0 ? 10_000 : Date.now() + maxAge * 1000));
  }
  if (domain && !DOMAIN.test(domain))
    throw new IllegalArgumentException(
      `${JSON.stringify(domain)} cannot be a cookie's domain. Give a host name, with no leading dot.`,
    );
  if (domain) add('Domain', domain);
  if (path) add('Path', path);
  if (cookie.getSecure()) add('Secure', '');
  if (cookie.isHttpOnly()) add('HttpOnly', '');
  const sameSite = cookie.getAttribute('SameSite');
  if (sameSite) add('SameSite', sameSite);
  for (const [name, text] of cookie.getAttributes()) {
    if (/^partitioned$/i.test(name)) {
      if (text.toLowerCase() !== 'false') add('Partitioned', '');
    } else if (!WRITTEN_FIRST.test(name)) {
      add(name, text);
    }
  }
  return header;
}
