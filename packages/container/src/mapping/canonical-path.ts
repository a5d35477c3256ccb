import { isUtf8 } from 'node:buffer';

/** Anything that canonicalization would have to look at. Most paths have none of it. */
const NOT_PLAIN = /[^!-~]|[%;\\#"<>]|\/[/.]/;
// eslint-disable-next-line no-control-regex -- these are what is refused
const FORBIDDEN = /[\0-\x1f\x7f\\#"<>]|%(?![\da-f]{2})|%(?:[01][\da-f]|7f|2f|5c)/i;

/** Null if the bytes are not UTF-8. */
function decodeSegment(segment: string): string | null {
  if (!/[%\x80-\xff]/.test(segment)) return segment;
  const unescaped = segment.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  const bytes = Buffer.from(unescaped, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : null;
}

/**
 * The path that a request is mapped by (Servlet 6.1, 3.5.2): decoded, without parameters, dot segments or doubled
 * slashes. Null for a path that the specification calls suspicious, which is answered with 400. So is one with bare
 * markup characters: Tomcat refuses those, and pages that print `getRequestURI()` rely on it.
 */
export function canonicalPath(raw: string): string | null {
  if (raw.charCodeAt(0) !== 0x2f) return null;
  if (!NOT_PLAIN.test(raw)) return raw;
  if (FORBIDDEN.test(raw)) return null;
  const segments = raw.slice(1).split('/');
  const kept: string[] = [];
  for (const [index, segment] of segments.entries()) {
    const written = segment.split(';', 1)[0];
    const name = decodeSegment(written);
    if (name === null) return null;
    if (name === '.' || name === '..') {
      if (name !== segment || (name === '..' && kept.pop() === undefined)) return null;
    } else if (name !== '' || index === segments.length - 1) {
      kept.push(name);
    } else if (segment !== '') {
      return null;
    }
  }
  return `/${kept.join('/')}`;
}

/** The start of a request's path that spells `contextPath`, so that cutting it off leaves the rest, as Java code assumes. */
export function contextPathIn(raw: string, contextPath: string): string {
  if (contextPath === '' || (raw.startsWith(contextPath) && raw[contextPath.length] === '/')) return contextPath;
  const wanted = canonicalPath(contextPath);
  for (let end = raw.indexOf('/', 1), tries = 0; end !== -1 && tries < 20; end = raw.indexOf('/', end + 1), tries++) {
    // Two leading slashes would make a link to another host.
    if (canonicalPath(raw.slice(0, end)) === wanted) return raw.slice(0, end).replace(/^\/+/, '/');
  }
  return contextPath;
}

/** Resolves dot segments and doubled slashes in a path that the application gave. Null if it climbs above the root. */
export function normalizePath(path: string): string | null {
  if (!/\/[/.]/.test(path)) return path;
  const kept: string[] = [];
  const segments = path.split('/');
  for (const segment of segments) {
    if (segment === '..' && kept.pop() === undefined) return null;
    if (segment !== '' && segment !== '.' && segment !== '..') kept.push(segment);
  }
  if (/^\.{0,2}$/.test(segments[segments.length - 1])) kept.push('');
  return `/${kept.join('/')}`;
}

/** Every byte of the UTF-8 form as an escape. */
export function percentEncode(text: string): string {
  return Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');
}

/** A decoded path as it is written in a URL. */
export function encodePath(path: string): string {
  return path.replace(/[^\w/.~!$&'()*+,=:@-]+/g, percentEncode);
}
