import type { Exchange, HeaderList } from '../connector/exchange.js';

/** The request line and headers: the exchange's own, or those of a request that was saved for a login. */
export type RequestHead = Pick<Exchange, 'method' | 'bodyLength' | 'header' | 'headers'>;

/** The values of one header in a list whose names are in lower case. */
export function headerValues(headers: HeaderList, name: string): string[] {
  const values: string[] = [];
  for (let i = 0; i < headers.length; i += 2) if (headers[i] === name) values.push(headers[i + 1]);
  return values;
}

/** The request as an error page or a login form sees it: a GET for the whole of that page, whatever was asked. */
export function asGet(head: RequestHead): RequestHead {
  const header = (name: string): string | null =>
    name.startsWith('if-') || name === 'range' ? null : head.header(name);
  return { method: 'GET', bodyLength: head.bodyLength, header, headers: () => head.headers() };
}

export function headerNames(headers: HeaderList): Set<string> {
  return new Set(headers.filter((_, index) => index % 2 === 0));
}

export interface Origin {
  readonly scheme: 'http' | 'https';
  readonly host: string;
  readonly port: number;
}

/** A name or address, and its port. */
export const HOST = /^(\[[\da-f:.]+\]|[\w.~-]+)(?::(\d{0,5}))?$/i;

let lastValidHost: string | null = null;

/** Links and redirects are built from it, so it must be a host and nothing more. HTTP/1.0 may leave it out. */
export function hasValidHost(exchange: Exchange): boolean {
  const host = exchange.header('host');
  if (host === lastValidHost || !host) return true;
  if (HOST.test(host)) lastValidHost = host;
  return host === lastValidHost;
}

/** Where the client thinks it is talking to.  */
export function originOf(exchange: Exchange): Origin {
  const scheme = exchange.secure ? 'https' : 'http';
  const [, host, port] = HOST.exec(exchange.header('host') ?? '') ?? [];
  if (host) return { scheme, host, port: port ? Number(port) : defaultPort(scheme) };
  const local = exchange.local();
  return { scheme, host: local.address.includes(':') ? `[${local.address}]` : local.address, port: local.port };
}

function defaultPort(scheme: Origin['scheme']): number {
  return scheme === 'https' ? 443 : 80;
}

export function formatOrigin({ scheme, host, port }: Origin): string {
  return port === defaultPort(scheme) ? `${scheme}://${host}` : `${scheme}://${host}:${port}`;
}
