import type { HeaderList } from '../exchange.js';
import { firstValue } from '../framing.js';

/** They speak of an HTTP/1 connection, and HTTP/2 forbids them (RFC 9113, 8.2.2). */
const CONNECTION_SPECIFIC = /^(connection|keep-alive|proxy-connection|transfer-encoding|upgrade|te|http2-settings)$/;

/** A request's headers as HTTP/1.1 would have carried them: with a `Host`, and one `Cookie` (RFC 9113, 8.2.3). */
export function requestHeaders(raw: HeaderList): string[] {
  const authority = firstValue(raw, ':authority');
  const headers = authority === null ? [] : ['host', authority];
  let cookieAt = -1;
  for (let i = 0; i < raw.length; i += 2) {
    const name = raw[i];
    if (name.startsWith(':') || (name === 'host' && raw[i + 1] === authority)) continue;
    if (name === 'cookie' && cookieAt >= 0) headers[cookieAt] += `; ${raw[i + 1]}`;
    else headers.push(name, raw[i + 1]);
    if (name === 'cookie' && cookieAt < 0) cookieAt = headers.length - 1;
  }
  return headers;
}

/** Repeated headers are joined, as Node refuses to repeat many of them; only cookies cannot be. */
export function responseFields(headers: HeaderList): Record<string, string | string[]> {
  const fields = Object.create(null) as Record<string, string | string[]>;
  for (let i = 0; i < headers.length; i += 2) {
    const name = headers[i].toLowerCase();
    // Clients treat a value with white space at either end as malformed.
    const value = headers[i + 1].replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '');
    if (name === 'set-cookie') ((fields[name] ??= []) as string[]).push(value);
    else if (!CONNECTION_SPECIFIC.test(name))
      fields[name] = name in fields ? `${String(fields[name])}, ${value}` : value;
  }
  return fields;
}
