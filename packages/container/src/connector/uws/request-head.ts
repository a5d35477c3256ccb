import { firstValue, lastFields, NON_ASCII } from '../framing.js';
import type { UwsRequest, UwsResponse } from './library.js';
import { statusLine } from './response-head.js';

/** What the library holds back until the handler returns. A longer write goes out at once. */
const CORK_SIZE = 16 * 1024;

// The state of one pass, kept here so that no request makes a closure.
let fields: string[] = [];
let size = 0;
let ascii = true;

function collect(name: string, value: string): void {
  fields.push(name, value);
  size += name.length + value.length + 4;
  if (ascii && NON_ASCII.test(value)) ascii = false;
}

/**
 * Every header of a request, or null if they and the request line are too large.
 *
 * One pass costs about as much, for each header, as one look-up by name, and look-ups cannot see a repeated
 * Content-Length, tell an empty header from an absent one, or measure a head that arrived in one read.
 */
export function readHeaders(req: UwsRequest, lineSize: number, limit: number): string[] | null {
  fields = [];
  size = lineSize;
  ascii = true;
  req.forEach(collect);
  if (size > limit) return null;
  return ascii ? fields : asLatin1(req, fields);
}

/** `forEach` decodes values as UTF-8. `getHeader` keeps the bytes, but only reaches the first of a name. */
function asLatin1(req: UwsRequest, decoded: readonly string[]): string[] {
  const headers: string[] = [];
  for (let i = 0; i < decoded.length; i += 2) {
    const name = decoded[i];
    const first = firstValue(headers, name) === null;
    headers.push(name, first ? req.getHeader(name) : Buffer.from(decoded[i + 1]).toString('latin1'));
  }
  return headers;
}

/**
 * Answers a request whose end is in doubt, and closes the connection.
 *
 * After a finished response the library would take whatever follows for the next request. So the whole answer is
 * written as a status line, which leaves the response unfinished, and padded, so that it is sent before the library
 * reads on and drops the connection.
 */
export function refuse(res: UwsResponse, status: number): void {
  const body = statusLine(status).padEnd(CORK_SIZE);
  const head = `Content-Type: text/plain\r\n${lastFields(`Content-Length: ${body.length + 2}`)}`;
  const closing = setImmediate(() => res.close());
  res.onAborted(() => clearImmediate(closing));
  res.writeStatus(`${statusLine(status)}\r\n${head}\r\n${body}`);
}
