import { Cookie } from '@nodelet/servlet-api';
import { isToken } from '@nodelet/servlet-api/internal/token';
import { parse } from 'cookie';
import { type Limits, pastLimit } from '../settings/limits.js';

/** RFC 6265's cookie-octets and bytes past ASCII, in quotes or not. */
const VALUE = /^("?)[!#-+\--:<-[\]-~\x80-\xff]*\1$/;
const RAW = { decode: (value: string): string => value };

function unquoted(value: string): string {
  return value.length > 1 && value.startsWith('"') && value.endsWith('"') ? value.slice(1, -1) : value;
}

/** Every cookie of the `Cookie` headers, repeats too, not decoded. As on Tomcat, a malformed one is passed over. */
export function parseCookies(headers: readonly string[], limits: Limits): Cookie[] {
  const cookies: Cookie[] = [];
  // A pair at a time, because `parse` keeps only the first of a repeated name.
  for (const pair of headers.join(';').split(';')) {
    const [name, value = ''] = Object.entries(parse(pair, RAW))[0] ?? [pair.trim()];
    if (!isToken(name) || !VALUE.test(value)) continue;
    if (cookies.length === limits.maxCookies)
      throw pastLimit(400, 'The request has more cookies than', limits, 'maxCookies');
    const bare = unquoted(value);
    cookies.push(new Cookie(name, /[\x80-\xff]/.test(bare) ? Buffer.from(bare, 'latin1').toString() : bare));
  }
  return cookies;
}

function beginsPair(header: string, at: number): boolean {
  while (at > 0 && (header[at - 1] === ' ' || header[at - 1] === '\t')) at--;
  return at === 0 || header[at - 1] === ';';
}

/** The values of one cookie, found without parsing the others. */
export function cookieValues(header: string, name: string): string[] {
  const values: string[] = [];
  for (let at = header.indexOf(name); at !== -1; at = header.indexOf(name, at + 1)) {
    const start = at + name.length + 1;
    if (header[start - 1] !== '=' || !beginsPair(header, at)) continue;
    const end = header.indexOf(';', start);
    values.push(unquoted(header.slice(start, end === -1 ? header.length : end).trim()));
  }
  return values;
}
