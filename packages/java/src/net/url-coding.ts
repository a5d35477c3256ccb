import { getCharset } from '../core/charset.js';
import { IllegalArgumentException } from '../core/exceptions.js';
import type { Charset } from '../nio/charset/index.js';

export function percentEncode(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex').toUpperCase().replace(/../g, '%$&');
}

export const percentBytes = (escapes: string): Uint8Array => Buffer.from(escapes.replaceAll('%', ''), 'hex');

export abstract class URLEncoder {
  /** The form encoding, in which a space is `+`. */
  static encode(text: string, charset: string | Charset = 'UTF-8'): string {
    const set = getCharset(charset.toString());
    return text
      .replace(/[^\w.* -]+/g, (run) => percentEncode(set.encode(run.replace(/\p{Surrogate}/gu, '?'))))
      .replaceAll(' ', '+');
  }
}

export abstract class URLDecoder {
  static decode(text: string, charset: string | Charset = 'UTF-8'): string {
    const set = getCharset(charset.toString());
    return text.replace(/\+|((?:%[\da-fA-F]{2})+)|%(.{2})?/gs, (match, escapes?: string, bad?: string) => {
      if (match === '+') return ' ';
      if (escapes) return set.decode(percentBytes(escapes));
      const problem = bad
        ? `Illegal hex characters in escape (%) pattern - Error at index ${/^[\da-f]/i.test(bad) ? 1 : 0} in: "${bad}"`
        : 'Incomplete trailing escape (%) pattern';
      throw new IllegalArgumentException(`URLDecoder: ${problem}`);
    });
  }
}
