import type { HeaderList } from '../exchange.js';
import { firstValue, framingFault, requestLineSize } from '../framing.js';
import type { ParseError } from './llhttp.js';

const REQUEST_LINE = /^[\w!#$%&'*+.^`|~-]+ \S+ HTTP\/1\.[01]\r?\n/;

/** The status that answers a failure to parse `read`. */
export function statusFor({ code, bytesParsed }: ParseError, read: Buffer | undefined): number {
  if (code === 'HPE_HEADER_OVERFLOW') return 431;
  if (read === undefined || (code !== 'HPE_INVALID_METHOD' && code !== 'HPE_INVALID_CONSTANT')) return 400;
  // The parser stops at a method that it does not know, though the request may be well formed.
  const text = read.toString('latin1');
  return REQUEST_LINE.test(text.slice(text.lastIndexOf('\n', bytesParsed) + 1)) ? 501 : 400;
}

/** The status with which to refuse a request that the parser has let through, or 0. */
export function faultOf(
  method: string,
  target: string,
  protocol: string,
  headers: HeaderList,
  maxHeaderSize: number,
): number {
  // The parser's own limit counts only the target, names and values, and so lets a head of many short lines be far larger.
  let size = requestLineSize(method, target.length);
  for (let i = 0; i < headers.length; i++) size += headers[i].length + 2;
  if (size > maxHeaderSize) return 431;
  if (method === 'CONNECT') return 501;
  if (protocol === 'HTTP/1.1' && firstValue(headers, 'host') === null) return 400;
  return framingFault(headers);
}
