import { firstValue, NON_ASCII } from '../framing.js';
import type { UwsRequest } from './library.js';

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

const METHOD = /^[\w!#$%&'*+.^`|~-]+$/;
const UNSAFE_IN_TARGET = /[^!-~]/;

/** The library lets through any byte above a space. */
export function isRequestLine(method: string, path: string, query: string | null): boolean {
  if (method !== 'GET' && method !== 'POST' && !METHOD.test(method)) return false;
  return !UNSAFE_IN_TARGET.test(path) && (query === null || !UNSAFE_IN_TARGET.test(query));
}
