import { UTF_8 } from '@nodelet/support/charset';
import { compareStrings, hashCode, nonNull } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import { IllegalArgumentException } from '../core/exceptions.js';
import type { int } from '../core/primitives.js';
import { URISyntaxException } from './exceptions.js';
import { percentBytes, percentEncode } from './url-coding.js';
import { URL } from './url.js';

type Text = string | null;

/** The five parts of RFC 2396. */
export interface Parts {
  readonly scheme?: Text;
  readonly authority?: Text;
  readonly path: string;
  readonly query?: Text;
  readonly fragment?: Text;
}

const PARTS =
  /^(?:(?<scheme>[^:/?#]*):)?(?:\/\/(?<authority>[^/?#]*))?(?<path>[^?#]*)(?:\?(?<query>[^#]*))?(?:#(?<fragment>.*))?$/ds;
const SERVER = /^(?:([^@]*)@)?(\[[\da-f:.]+\]|[a-z\d][a-z\d.-]*)(?::(\d*))?$/i;
const PLAIN = "\\w!~*'().,;:$&+=@/\\-";
const illegalIn = (extra: string): RegExp => new RegExp(`[^${extra}${PLAIN}\\u0080-\\u{10ffff}]|[\\p{Cc}\\p{Z}]`, 'gu');
const [NOT_IN_PATH, NOT_IN_QUERY] = [illegalIn(''), illegalIn('?\\[\\]')];

export function splitUri(text: string): Parts {
  return PARTS.exec(text)!.groups as unknown as Parts;
}

export function joinUri({ scheme, authority, path, query, fragment }: Parts): string {
  const after = (mark: string, part?: Text): string => (part == null ? '' : mark + part);
  return (
    (scheme == null ? '' : `${scheme}:`) + after('//', authority) + path + after('?', query) + after('#', fragment)
  );
}

/** Without `.`, and without `..` where there is something for it to undo. */
function normalizePath(path: string): string {
  const kept: string[] = [];
  for (const segment of path.split('/')) {
    if (segment === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (segment !== '.' && segment !== '') kept.push(segment);
  }
  const isFolder = kept.length > 0 && (path.endsWith('/') || (/(^|\/)\.\.?$/.test(path) && kept.at(-1) !== '..'));
  return (path.startsWith('/') ? '/' : '') + kept.join('/') + (isFolder ? '/' : '');
}

export function resolveParts(base: Parts, child: Parts): Parts {
  if (child.scheme != null) return child;
  if (child.authority != null) return { ...child, scheme: base.scheme };
  if (child.path === '' && child.query == null && child.fragment != null) return { ...base, fragment: child.fragment };
  const folder = base.path.slice(0, base.path.lastIndexOf('/') + 1) || (base.authority && child.path ? '/' : '');
  return {
    ...child,
    scheme: base.scheme,
    authority: base.authority,
    path: child.path.startsWith('/') ? child.path : normalizePath(folder + child.path),
  };
}

function quote(text: Text | undefined, illegal: RegExp): Text {
  return text?.replace(illegal, (character) => percentEncode(UTF_8.encode(character))) ?? null;
}

function assemble(parts: (Text | int)[]): string {
  const [scheme, ...rest] = parts as Text[];
  const fragment = quote(rest.pop(), NOT_IN_QUERY);
  if (rest.length === 1) return joinUri({ scheme, path: quote(rest[0], NOT_IN_QUERY) ?? '', fragment });
  if (rest.length === 5) {
    const [user, host, port] = rest.splice(0, 3);
    rest.unshift(
      host === null ? null : `${user === null ? '' : `${user}@`}${host}${Number(port) < 0 ? '' : `:${port}`}`,
    );
  }
  return joinUri({
    scheme,
    authority: quote(rest[0], NOT_IN_QUERY),
    path: quote(rest[1], NOT_IN_PATH) ?? '',
    query: quote(rest[2], NOT_IN_QUERY),
    fragment,
  });
}

function check(text: string): void {
  const match = PARTS.exec(text)!;
  const { scheme, authority, path, query } = match.groups as unknown as Parts;
  if (scheme === '') throw new URISyntaxException(text, 'Expected scheme name', 0);
  const stray = scheme?.search(/^[^a-z]|[^a-z\d+.-]/i) ?? -1;
  if (stray >= 0) throw new URISyntaxException(text, 'Illegal character in scheme name', stray);
  if (scheme && authority == null && !path && query == null)
    throw new URISyntaxException(text, 'Expected scheme-specific part', scheme.length + 1);
  if (authority === '' && text.endsWith('//') && !path)
    throw new URISyntaxException(text, 'Expected authority', text.length);
  for (const name of ['authority', 'path', 'query', 'fragment']) {
    const isOpaque = name === 'path' && scheme && authority == null && !path.startsWith('/');
    const start = match.indices!.groups![name]?.[0];
    for (const { index, 0: character } of match.groups![name]?.matchAll(
      name === 'path' && !isOpaque ? NOT_IN_PATH : NOT_IN_QUERY,
    ) ?? []) {
      if (character !== '%')
        throw new URISyntaxException(
          text,
          `Illegal character in ${isOpaque ? 'opaque part' : name}`,
          name === 'authority' ? start : start + index,
        );
      if (!/^%[\da-f]{2}/i.test(text.slice(start + index, start + index + 3)))
        throw new URISyntaxException(text, 'Malformed escape pair', start + index);
    }
  }
}

const decode = (text: Text): Text =>
  text?.replace(/(%[\da-f]{2})+/gi, (run) => UTF_8.decode(percentBytes(run))) ?? null;

export class URI {
  readonly #text: string;
  readonly #parts: Parts;

  /** @throws URISyntaxException */
  constructor(text: string);
  constructor(scheme: string | null, specificPart: string | null, fragment: string | null);
  constructor(scheme: string | null, host: string | null, path: string | null, fragment: string | null);
  constructor(
    scheme: string | null,
    authority: string | null,
    path: string | null,
    query: string | null,
    fragment: string | null,
  );
  constructor(
    scheme: string | null,
    userInfo: string | null,
    host: string | null,
    port: int,
    path: string | null,
    query: string | null,
    fragment: string | null,
  );
  constructor(...parts: (Text | int)[]) {
    this.#text = parts.length === 1 ? nonNull(parts[0] as Text) : assemble(parts);
    check(this.#text);
    this.#parts = splitUri(this.#text);
  }

  static create(text: string): URI {
    try {
      return new URI(text);
    } catch (error) {
      throw error instanceof URISyntaxException ? new IllegalArgumentException(error.message, error) : error;
    }
  }

  #server(index: int): Text {
    return SERVER.exec(this.#parts.authority ?? '')?.[index] ?? null;
  }

  isAbsolute(): boolean {
    return this.#parts.scheme != null;
  }

  isOpaque(): boolean {
    return this.isAbsolute() && this.#parts.authority == null && !this.#parts.path.startsWith('/');
  }

  getScheme(): string | null {
    return this.#parts.scheme ?? null;
  }

  getHost(): string | null {
    return this.#server(2);
  }

  getPort(): int {
    return Number(this.#server(3) || -1);
  }

  getRawSchemeSpecificPart(): string | null {
    return joinUri({ ...this.#parts, scheme: null, fragment: null });
  }

  getRawAuthority(): string | null {
    return this.#parts.authority || null;
  }

  getRawUserInfo(): string | null {
    return this.#server(1);
  }

  getRawPath(): string | null {
    return this.isOpaque() ? null : this.#parts.path;
  }

  getRawQuery(): string | null {
    return this.isOpaque() ? null : (this.#parts.query ?? null);
  }

  getRawFragment(): string | null {
    return this.#parts.fragment ?? null;
  }

  getSchemeSpecificPart(): string | null {
    return decode(this.getRawSchemeSpecificPart());
  }

  getAuthority(): string | null {
    return decode(this.getRawAuthority());
  }

  getUserInfo(): string | null {
    return decode(this.getRawUserInfo());
  }

  getPath(): string | null {
    return decode(this.getRawPath());
  }

  getQuery(): string | null {
    return decode(this.getRawQuery());
  }

  getFragment(): string | null {
    return decode(this.getRawFragment());
  }

  normalize(): URI {
    return this.isOpaque() ? this : new URI(joinUri({ ...this.#parts, path: normalizePath(this.#parts.path) }));
  }

  resolve(other: URI | string): URI {
    const child = typeof other === 'string' ? URI.create(other) : other;
    return this.isOpaque() ? child : new URI(joinUri(resolveParts(this.#parts, child.#parts)));
  }

  relativize(other: URI): URI {
    if (this.isOpaque() || other.getScheme() !== this.getScheme() || other.getRawAuthority() !== this.getRawAuthority())
      return other;
    const [base, path] = [this, other].map((uri) => normalizePath(uri.#parts.path));
    const folder = base === path ? base : base.replace(/\/?$/, '/');
    return path.startsWith(folder)
      ? new URI(joinUri({ ...other.#parts, scheme: null, authority: null, path: path.slice(folder.length) }))
      : other;
  }

  toURL(): URL {
    if (!this.isAbsolute()) throw new IllegalArgumentException('URI is not absolute');
    return new URL(this.#text);
  }

  toASCIIString(): string {
    return this.#text.normalize().replace(/[^ -~]+/g, (run) => percentEncode(UTF_8.encode(run)));
  }

  /** Case does not count in the scheme, the host and escapes. */
  #key(): string {
    const authority = this.#parts.authority?.replace(/[^@]*$/, (host) => host.toLowerCase());
    return joinUri({ ...this.#parts, scheme: this.getScheme()?.toLowerCase(), authority }).replace(/%../g, (escape) =>
      escape.toUpperCase(),
    );
  }

  compareTo(other: URI): int {
    return compareStrings(this.#key(), other.#key());
  }

  equals(other: unknown): boolean {
    return other instanceof URI && this.compareTo(other) === 0;
  }

  hashCode(): int {
    return hashCode(this.#key());
  }

  toString(): string {
    return this.#text;
  }

  toJSON(): string {
    return this.#text;
  }
}
setJavaPackage('java.net', { URI });
