import { IllegalStateException } from '@nodelet/java';
import { type Charset, ISO_8859_1, UTF_8 } from '@nodelet/support/charset';
import { firstValue } from '../connector/framing.js';
import { type Limits, pastLimit } from '../settings/limits.js';

function hexDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : NaN;
}

/** Most values are short and ASCII, and need no buffer. Null for any other. */
function decodeAscii(text: string, start: number, end: number): string | null {
  let decoded = '';
  for (let i = start; i < end; i++) {
    let code = text.charCodeAt(i);
    if (code !== 0x25 && code !== 0x2b && code < 0x80) continue;
    if (code === 0x25 && i + 2 >= end) return null;
    decoded += text.slice(start, i);
    if (code === 0x25) code = hexDigit(text.charCodeAt(++i)) * 16 + hexDigit(text.charCodeAt(++i));
    else if (code === 0x2b) code = 0x20;
    if (!(code < 0x80)) return null;
    decoded += String.fromCharCode(code);
    start = i + 1;
  }
  return decoded + text.slice(start, end);
}

/** `text` holds one byte in each character. Null if an escape is malformed. */
export function decodeComponent(text: string, charset: Charset, start = 0, end = text.length): string | null {
  const mayBeAscii = (charset === UTF_8 || charset === ISO_8859_1) && end - start < 256;
  return (mayBeAscii ? decodeAscii(text, start, end) : null) ?? decodeBytes(text.slice(start, end), charset);
}

/** In place, on bytes: Node keeps a long string outside the heap, where reading it by the character is slow. */
function decodeBytes(text: string, charset: Charset): string | null {
  const bytes = Buffer.from(text, 'latin1');
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    let code = bytes[i];
    if (code === 0x25) code = hexDigit(bytes[++i]) * 16 + hexDigit(bytes[++i]);
    else if (code === 0x2b) code = 0x20;
    if (Number.isNaN(code)) return null;
    bytes[length++] = code;
  }
  return charset.decode(bytes.subarray(0, length));
}

/** Where `mark` next stands from `start` on, or the end. */
function next(text: string, mark: string, start: number): number {
  const at = text.indexOf(mark, start);
  return at === -1 ? text.length : at;
}

function refuseChange(): never {
  throw new IllegalStateException('The parameter map cannot be changed. Wrap the request to change its parameters.');
}

const LOCK = { set: { value: refuseChange }, delete: { value: refuseChange }, clear: { value: refuseChange } };

/** The parameters of a request, in the order in which their names first came. */
export class Parameters {
  /** Names and values in turn. */
  readonly #pairs: string[] = [];
  readonly #limits: Limits;
  #byName: Map<string, string[]> | null = null;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** For when all have been added. */
  get values(): ReadonlyMap<string, readonly string[]> {
    return (this.#byName ??= this.#grouped());
  }

  first(name: string): string | null {
    // Searching a few is cheaper than hashing them.
    return this.#pairs.length <= 32 ? firstValue(this.#pairs, name) : (this.values.get(name)?.[0] ?? null);
  }

  add(name: string, value: string): void {
    if (this.#pairs.length >= this.#limits.maxParameters * 2) {
      throw pastLimit(400, 'The request has more parameters than', this.#limits, 'maxParameters');
    }
    this.#pairs.push(name, value);
  }

  /**
   * Adds `a=1&b=2`, given with one byte in each character. As on Tomcat, a pair with no name or a malformed escape is
   * passed over.
   */
  addEncoded(text: string, charset: Charset): void {
    let equals = -1;
    for (let start = 0, end; start < text.length; start = end + 1) {
      end = next(text, '&', start);
      // It may lie in a later pair, and is kept for that one, so that no stretch is searched twice.
      if (equals < start) equals = next(text, '=', start);
      const split = Math.min(equals, end);
      if (split === start) continue;
      const name = decodeComponent(text, charset, start, split);
      const value = decodeComponent(text, charset, split + 1, end);
      if (name !== null && value !== null) this.add(name, value);
    }
  }

  /** A map that refuses changes, as Java's does: they would have no effect on the request. */
  lockedCopy(): ReadonlyMap<string, string[]> {
    return Object.defineProperties(this.#grouped(), LOCK);
  }

  /** Adds those of `outer` behind these, as a dispatch with a query of its own does. */
  inherit(outer: Parameters): void {
    for (const text of outer.#pairs) this.#pairs.push(text);
  }

  #grouped(): Map<string, string[]> {
    const pairs = this.#pairs;
    const byName = new Map<string, string[]>();
    for (let i = 0; i < pairs.length; i += 2) {
      const values = byName.get(pairs[i]);
      if (values) values.push(pairs[i + 1]);
      else byName.set(pairs[i], [pairs[i + 1]]);
    }
    return byName;
  }
}
