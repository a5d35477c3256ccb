import { IllegalStateException } from '@nodelet/java';
import { type Charset, UTF_8 } from '@nodelet/java/internal/charset';
import { firstValue } from '../connector/framing.js';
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
  /** Names and values in turn. */
  readonly #pairs: string[] = [];
  readonly #limits: Limits;
  #byName: Map<string, string[]> | null = null;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** For when all have been added. */
  get values(): ReadonlyMap<string, readonly string[]> {
    if (this.#byName) return this.#byName;
    const byName = (this.#byName = new Map<string, string[]>());
    for (let i = 0; i < this.#pairs.length; i += 2) {
      const values = byName.get(this.#pairs[i]);
      if (values) values.push(this.#pairs[i + 1]);
      else byName.set(this.#pairs[i], [this.#pairs[i + 1]]);
    }
    return byName;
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
    const alwaysDecode = charset !== UTF_8;
    let start = 0;
    let equals = -1;
    let decodeName = alwaysDecode;
    let decodeValue = alwaysDecode;
    for (let at = 0; at <= text.length; at++) {
      const code = at < text.length ? text.charCodeAt(at) : 0x26;
      if (code === 0x3d && equals === -1) {
        equals = at;
      } else if (code === 0x25 || code === 0x2b || code >= 0x80) {
        if (equals === -1) decodeName = true;
        else decodeValue = true;
      } else if (code === 0x26) {
        const split = equals === -1 ? at : equals;
        const name = decodeName ? decodeComponent(text.slice(start, split), charset) : text.slice(start, split);
        const value = decodeValue ? decodeComponent(text.slice(split + 1, at), charset) : text.slice(split + 1, at);
        if (split > start && name !== null && value !== null) this.add(name, value);
        start = at + 1;
        equals = -1;
        decodeName = decodeValue = alwaysDecode;
      }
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
    for (const text of outer.#pairs) this.#pairs.push(text);
  }
}
