import { byteRange } from '../../io/byte-streams.js';
import { setJavaPackage } from '../../core/class.js';
import { IllegalArgumentException, NumberFormatException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import type { CharSequence } from '../../core/text.js';

export class HexFormat {
  readonly #delimiter: string;
  readonly #isUpperCase: boolean;

  private constructor(delimiter: string, isUpperCase: boolean) {
    this.#delimiter = delimiter;
    this.#isUpperCase = isUpperCase;
  }

  static of(): HexFormat {
    return new HexFormat('', false);
  }

  static ofDelimiter(delimiter: string): HexFormat {
    return new HexFormat(delimiter, false);
  }

  withDelimiter(delimiter: string): HexFormat {
    return new HexFormat(delimiter, this.#isUpperCase);
  }

  withUpperCase(): HexFormat {
    return new HexFormat(this.#delimiter, true);
  }

  withLowerCase(): HexFormat {
    return new HexFormat(this.#delimiter, false);
  }

  formatHex(bytes: Uint8Array, from: int = 0, to: int = bytes.length): string {
    const pairs = Array.from(byteRange(bytes, from, to - from), (value) => value.toString(16).padStart(2, '0'));
    return pairs.map((pair) => (this.#isUpperCase ? pair.toUpperCase() : pair)).join(this.#delimiter);
  }

  parseHex(hex: CharSequence): Uint8Array {
    const text = hex.toString();
    const pairs = (this.#delimiter && text ? text.split(this.#delimiter) : text.match(/[^]{1,2}/g)) ?? [];
    if (pairs.some(({ length }) => length !== 2)) throw new IllegalArgumentException('Each byte needs two digits');
    return Uint8Array.from(pairs, (pair) => {
      if (!/^[\da-f]+$/i.test(pair)) throw new NumberFormatException(`not a hexadecimal number: "${pair}"`);
      return parseInt(pair, 16);
    });
  }
}
setJavaPackage('java.util', { HexFormat });
