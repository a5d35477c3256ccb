import { IllegalStateException } from '@nodelet/java';
import { type Charset, UTF_8 } from '@nodelet/java/internal/charset';
import { type Limits, pastLimit } from '../settings/limits.js';

function hexDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : NaN;
}

/** Most values are short and ASCII, and need no buffer. Null for any other. */
function decodeAscii(text: string): string | null {
  let decoded = '';
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    let code = text.charCodeAt(i);
    if (code !== 0x25 && code !== 0x2b && code < 0x80) continue;
    decoded += text.slice(start, i);
    if (code === 0x25) code = hexDigit(text.charCodeAt(++i)) * 16 + hexDigit(text.charCodeAt(++i));
    else if (code === 0x2b) code = 0x20;
    if (!(code < 0x80)) return null;
    decoded += String.fromCharCode(code);
    start = i + 1;
  }
  return start === 0 ? text : decoded + text.slice(start);
}

/** `text` holds one byte in each character. Null if an escape is malformed. */
export function decodeComponent(text: string, charset: Charset): string | null {
  return (charset === UTF_8 && text.length < 256 ? decodeAscii(text) : null) ?? decodeBytes(text, charset);
}

function decodeBytes(text: string, charset: Charset): string | null {
  const bytes = Buffer.allocUnsafe(text.length);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    let code = text.charCodeAt(i);
    if (code === 0x25) code = hexDigit(text.charCodeAt(++i)) * 16 + hexDigit(text.charCodeAt(++i));
    else if (code === 0x2b) code = 0x20;
    if (Number.isNaN(code)) return null;
    bytes[length++] = code;
  }
  return charset.decode(bytes.subarray(0, length));
}

/** The parameters of a request, in the order in which their names first came. */
export class Parameters {
  readonly values = new Map<string, string[]>();
  readonly #limits: Limits;
  #count = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  add(name: string, value: string): void {
    if (++this.#count > this.#limits.maxParameters) {
      throw pastLimit(400, 'The request has more parameters than', this.#limits, 'maxParameters');
    }
    const values = this.values.get(name);
    if (values) values.push(value);
    else this.values.set(name, [value]);
  }

  /**
   * Adds `a=1&b=2`, given with one byte in each character. As on Tomcat, a pair with no name or a malformed escape is
   * passed over.
   */
  addEncoded(text: string, charset: Charset): void {
    let equals = -1;
    for (let start = 0, end; start < text.length; start = end + 1) {
      end = text.indexOf('&', start) >>> 0;
      if (end > text.length) end = text.length;
      // Kept between pairs, so that a long run of pairs without a value is still searched once.
      if (equals < start) equals = Math.min(text.indexOf('=', start) >>> 0, text.length);
      const split = Math.min(equals, end);
      if (split === start) continue;
      const name = decodeComponent(text.slice(start, split), charset);
      const value = decodeComponent(text.slice(split + 1, end), charset);
      if (name !== null && value !== null) this.add(name, value);
    }
  }

  /** A map that refuses changes, as Java's does: they would have no effect on the request. */
  lockedCopy(): ReadonlyMap<string, string[]> {
    const refuse = (): never => {
      throw new IllegalStateException(
        'The parameter map cannot be changed. Wrap the request to change its parameters.',
      );
    };
    const copy = new Map(Array.from(this.values, ([name, values]) => [name, [...values]]));
    return Object.defineProperties(copy, {
      set: { value: refuse },
      delete: { value: refuse },
      clear: { value: refuse },
    });
  }

  /** Adds those of `outer` behind these, as a dispatch with a query of its own does. */
  inherit(outer: Parameters): void {
    for (const [name, values] of outer.values) this.values.set(name, [...(this.values.get(name) ?? []), ...values]);
  }
}
