import { isIP } from 'node:net';
import { expandAddress, formatAddress } from '../connector/address.js';
import type { Endpoint, HeaderList } from '../connector/exchange.js';
import { headerValues } from '../request/head.js';

/** What one proxy says of the request as it came to it. Nothing here has been checked. */
export interface Hop {
  for?: string;
  proto?: string;
  host?: string;
  port?: string;
}

/** The last pair of a text, and the separator before it. A quoted value with a quote inside is not one. */
const LAST_PAIR = /(^|[,;])\s*(?:([\w-]+)=(?:"([^"]*)"|([^\s",;]*))\s*)?$/;
/** No proxy writes a longer pair, and a bound keeps the search linear. */
const LONGEST_PAIR = 300;

/**
 * The elements of `Forwarded` (RFC 7239), the nearest proxy's first. They are read from the right, so that nothing that
 * a client puts before them, such as an open quote, can change what they mean.
 */
export function* forwardedHops(headers: HeaderList): Generator<Hop> {
  let rest = headerValues(headers, 'forwarded').join(',');
  let hop: Hop = {};
  while (rest !== '') {
    const match = LAST_PAIR.exec(rest.slice(-LONGEST_PAIR));
    if (match === null || (match[1] === '' && match[0].length < rest.length)) return;
    const [whole, separator, given = '', quoted, token] = match;
    const name = given.toLowerCase();
    if (name === 'for' || name === 'proto' || name === 'host') hop[name] = quoted ?? token;
    rest = rest.slice(0, -whole.length);
    if (separator === ';' && rest !== '') continue;
    if (Object.keys(hop).length > 0) yield hop;
    hop = {};
  }
}

/** The same from `X-Forwarded-For`, `-Proto`, `-Host` and `-Port`, whose lists are lined up at their right ends. */
export function* xForwardedHops(headers: HeaderList): Generator<Hop> {
  const [addresses, protos, hosts, ports] = ['for', 'proto', 'host', 'port'].map((name) =>
    headerValues(headers, `x-forwarded-${name}`).join(',').split(','),
  );
  do {
    yield {
      for: addresses.pop()?.trim(),
      proto: protos.pop()?.trim(),
      host: hosts.pop()?.trim(),
      port: ports.pop()?.trim(),
    };
  } while (addresses.length > 0);
}

/** `192.0.2.1`, `192.0.2.1:4711`, `2001:db8::1` or `[2001:db8::1]:4711`; null for anything else, such as `unknown`. */
export function parseNode(text: string): Endpoint | null {
  const [, bracketed, dotted, port] = /^(?:\[(.*)\]|([\d.]+))(?::(?:(\d{1,5})|_[\w.-]+))?$/.exec(text) ?? [];
  const address = bracketed ?? dotted ?? text;
  const version = isIP(address);
  if (version === 0 || address.includes('%')) return null;
  return { address: version === 4 ? address : canonicalIpv6(address), port: Number(port) <= 65535 ? Number(port) : 0 };
}

function canonicalIpv6(address: string): string {
  // A URL has every spelling in hexadecimal groups, also one that ends in an IPv4 address.
  const groups = expandAddress(new URL(`http://[${address}]`).hostname.slice(1, -1)).split(':');
  return formatAddress(Buffer.from(groups.map((group) => group.padStart(4, '0')).join(''), 'hex'));
}
