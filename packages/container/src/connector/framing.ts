import type { HeaderList } from './exchange.js';

/** The first value of a header in a list whose names are in lower case. */
export function firstValue(headers: HeaderList, name: string): string | null {
  for (let i = 0; i < headers.length; i += 2) if (headers[i] === name) return headers[i + 1];
  return null;
}

/** Puts a list's names in lower case, in place. */
export function lowerNames(fields: string[]): string[] {
  for (let i = 0; i < fields.length; i += 2) fields[i] = fields[i].toLowerCase();
  return fields;
}

/** One to fifteen digits, or NaN. A pattern and `Number` would each leave compiled code, on every POST. */
function wholeNumberOf(text: string): number {
  let value = text.length === 0 || text.length > 15 ? NaN : 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 0x30;
    value = digit >= 0 && digit <= 9 ? value * 10 + digit : NaN;
  }
  return value;
}

/** The declared length of a request's body: 0 without one, -1 if it is chunked. */
export function declaredLength(headers: HeaderList): number {
  const length = firstValue(headers, 'content-length');
  if (length !== null) return wholeNumberOf(length);
  return firstValue(headers, 'transfer-encoding') === null ? 0 : -1;
}

/**
 * The status with which to refuse a request that a proxy in front might read differently from us (RFC 9112, 3.2 and
 * 6.3), or 0 if there is no doubt about its host and its end.
 */
export function framingFault(headers: HeaderList): 0 | 400 | 501 {
  let hosts = 0;
  let framings = 0;
  let unknownCoding = false;
  for (let i = 0; i < headers.length; i += 2) {
    const name = headers[i];
    if (name === 'host') {
      hosts++;
    } else if (name === 'content-length') {
      framings++;
      if (Number.isNaN(wholeNumberOf(headers[i + 1]))) return 400;
    } else if (name === 'transfer-encoding') {
      framings++;
      unknownCoding = headers[i + 1].toLowerCase() !== 'chunked';
    }
  }
  if (hosts > 1 || framings > 1) return 400;
  return unknownCoding ? 501 : 0;
}

/** The bytes of a request's head but for its headers. */
export function requestLineSize(method: string, targetLength: number): number {
  return method.length + targetLength + '  HTTP/1.1\r\n\r\n'.length;
}

let second = 0;
let date = '';

/** The present time, for a `Date` header. */
export function httpDate(): string {
  const now = Math.floor(Date.now() / 1000);
  if (now !== second) date = new Date((second = now) * 1000).toUTCString();
  return date;
}

/** The headers, each with its line break, of a response that is written by hand and ends its connection. */
export function lastFields(framing = 'Content-Length: 0'): string {
  return `Date: ${httpDate()}\r\nConnection: close\r\n${framing}\r\n`;
}

/** A status line holds three digits, and a servlet can set any number. */
export function sendableStatus(status: number): number {
  return Number.isInteger(status) && status >= 100 && status <= 999 ? status : 500;
}

export const NON_ASCII = /[\u0080-\uffff]/;
