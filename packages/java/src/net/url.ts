import { pathToFileURL } from 'node:url';
import { lazy } from '../core/lazy.js';
import { hashCode } from '../core/values.js';
import type { InputStream } from '../io/byte-streams.js';
import { setJavaPackage } from '../core/class.js';
import { MalformedURLException } from '../core/exceptions.js';
import type { int } from '../core/primitives.js';
import { trim } from '../core/text.js';
import type { URLConnection } from './connection.js';
import { joinUri, type Parts, resolveParts, splitUri, URI } from './uri.js';

const connections = lazy<typeof import('./http-connection.js')>('net/http-connection.js');

const DEFAULT_PORTS = new Map(Object.entries({ http: 80, https: 443, ftp: 21, file: -1, jar: -1, mailto: -1 }));
const AUTHORITY = /^(?:(.*)@)?(\[.*\]|[^:]*)(?::(.*))?$/s;

function partsOf(context: Parts | null, text: string): Parts {
  const given = splitUri(trim(text));
  const own = /^[a-z][a-z\d+.-]*$/i.test(given.scheme ?? '')
    ? given
    : given.scheme == null
      ? given
      : splitUri(`./${trim(text)}`);
  if (own.scheme == null && context === null) throw new MalformedURLException(`no protocol: ${text}`);
  const keepsPath = own.scheme == null && own.authority == null && own.path === '' && own.query == null;
  const parts =
    context === null ? own : keepsPath ? { ...context, fragment: own.fragment } : resolveParts(context, own);
  const scheme = parts.scheme!.toLowerCase();
  if (!DEFAULT_PORTS.has(scheme)) throw new MalformedURLException(`unknown protocol: ${scheme}`);
  const port = AUTHORITY.exec(parts.authority ?? '')![3] ?? '';
  if (!/^\d*$/.test(port)) throw new MalformedURLException(`Error at index ${port.search(/\D/)} in: "${port}"`);
  return { ...parts, scheme, authority: parts.authority || null };
}

/** `java.net.URL`, which keeps its text as it was given. */
export class URL {
  readonly #parts: Parts;

  /** @throws MalformedURLException */
  constructor(text: string);
  constructor(context: URL | null, text: string);
  constructor(protocol: string, host: string, file: string);
  constructor(protocol: string, host: string, port: int, file: string);
  constructor(first: string | URL | null, ...rest: (string | int)[]) {
    if (rest.length === 0 && first === null) throw new MalformedURLException();
    const port = rest.length === 3 && +rest[1] >= 0 ? `:${rest[1]}` : '';
    const text =
      rest.length > 1 ? `${first as string}://${rest[0]}${port}${rest.at(-1)}` : ((rest[0] ?? first) as string);
    this.#parts = partsOf(first instanceof URL ? first.#parts : null, text);
  }

  #server(index: int): string | undefined {
    return AUTHORITY.exec(this.#parts.authority ?? '')![index];
  }

  getProtocol(): string {
    return this.#parts.scheme!;
  }

  getAuthority(): string | null {
    return this.#parts.authority ?? null;
  }

  getUserInfo(): string | null {
    return this.#server(1) ?? null;
  }

  getHost(): string {
    return this.#server(2)!;
  }

  getPort(): int {
    return Number(this.#server(3) || -1);
  }

  getDefaultPort(): int {
    return DEFAULT_PORTS.get(this.getProtocol())!;
  }

  getPath(): string {
    return this.#parts.path;
  }

  getQuery(): string | null {
    return this.#parts.query ?? null;
  }

  getFile(): string {
    return joinUri({ path: this.getPath(), query: this.getQuery() });
  }

  getRef(): string | null {
    return this.#parts.fragment ?? null;
  }

  openConnection(): URLConnection {
    return connections().connectionFor(this);
  }

  openStream(): Promise<InputStream> {
    return this.openConnection().getInputStream();
  }

  toURI(): URI {
    return new URI(this.toString());
  }

  toExternalForm(): string {
    return joinUri(this.#parts);
  }

  /** By its text. Java's would look the hosts up. */
  equals(other: unknown): boolean {
    return other instanceof URL && other.toString() === this.toString();
  }

  hashCode(): int {
    return hashCode(this.toString());
  }

  toString(): string {
    return this.toExternalForm();
  }

  toJSON(): string {
    return this.toExternalForm();
  }
}
setJavaPackage('java.net', { URL });

export function fileUrl(file: string): URL {
  return new URL(pathToFileURL(file).href);
}
