import { lazy } from '../core/lazy.js';
import { isWhole } from '../core/values.js';
import { Double } from '../core/double.js';
import { digitValue, type JNumber } from '../core/number.js';
import type { int } from '../core/primitives.js';
import { longOf } from '../core/arithmetic.js';
import type { DecimalPattern } from './decimal-pattern.js';
import type { DecimalFormatSymbols } from './decimal-symbols.js';
import type { ParsePosition } from './format.js';

const decimals = lazy<typeof import('../math/big-decimal.js')>('math/big-decimal.js');

interface Settings {
  readonly pattern: DecimalPattern;
  readonly symbols: DecimalFormatSymbols;
  /** As they are printed: the prefix and suffix of a positive number, then those of a negative one. */
  readonly affixes: readonly string[];
  readonly separators: readonly [decimal: string, grouping: string];
  readonly isIntegerOnly: boolean;
  readonly givesBigDecimal: boolean;
}

/** Reads a number for a `DecimalFormat`. */
export class DecimalParser {
  readonly #format: Settings;

  constructor(format: Settings) {
    this.#format = format;
  }

  parse(text: string, position: ParsePosition): JNumber | null {
    const start = position.getIndex();
    if (text.startsWith(this.#format.symbols.getNaN(), start)) {
      position.setIndex(start + this.#format.symbols.getNaN().length);
      return new Double(NaN);
    }
    // The sign whose prefix, and then whose suffix, is the longer match.
    const longest = (signs: int[], at: int, offset: int): int[] => {
      const matching = signs.filter((sign) => text.startsWith(this.#format.affixes[sign + offset], at));
      return matching.filter((sign) =>
        matching.every(
          (other) => this.#format.affixes[other + offset].length <= this.#format.affixes[sign + offset].length,
        ),
      );
    };
    const signs = longest([0, 2], start, 0);
    const [literal, end] =
      signs.length > 0 ? this.#readNumber(text, start + this.#format.affixes[signs[0]].length) : ['', start];
    const [sign, rival] = literal ? longest(signs, end, 1) : [];
    if (sign === undefined || rival !== undefined) {
      position.setErrorIndex(literal ? end : start);
      return null;
    }
    position.setIndex(end + this.#format.affixes[sign + 1].length);
    return this.#valueOf((sign === 2 ? '-' : '') + literal);
  }

  /** The number at `start` as a JavaScript literal (empty if there is none), and where it ends. */
  #readNumber(text: string, start: int): [string, int] {
    const symbols = this.#format.symbols;
    if (text.startsWith(symbols.getInfinity(), start)) return ['Infinity', start + symbols.getInfinity().length];
    const [decimal, grouping] = this.#format.separators;
    let [literal, end, hasPoint] = ['', start, false];
    for (let at = start; at < text.length; at++) {
      const digit = digitValue(text.charCodeAt(at), 10);
      if (digit < 0 && text[at] === grouping && this.#format.pattern.isGrouped && !hasPoint) continue;
      if (digit < 0 && (text[at] !== decimal || hasPoint || this.#format.isIntegerOnly)) break;
      hasPoint ||= digit < 0;
      literal += digit < 0 ? '.' : digit;
      end = at + 1;
    }
    if (!/\d/.test(literal)) return ['', start];
    const marker = symbols.getExponentSeparator();
    const [power] = (text.startsWith(marker, end) && /^-?\d{1,9}/.exec(text.slice(end + marker.length))) || [];
    return power ? [`${literal}e${power}`, end + marker.length + power.length] : [literal, end];
  }

  #valueOf(literal: string): JNumber {
    const { multiplier } = this.#format.pattern;
    const value = Number(literal) / multiplier;
    if (this.#format.givesBigDecimal && !literal.endsWith('Infinity')) {
      const { BigDecimal } = decimals();
      return multiplier === 1 ? new BigDecimal(literal) : new BigDecimal(literal).divide(new BigDecimal(multiplier));
    }
    if (!isWhole(value) || (Object.is(value, -0) && !this.#format.isIntegerOnly)) return new Double(value);
    if (Number.isSafeInteger(value) || !/^-?\d+$/.test(literal) || multiplier !== 1) return value + 0;
    return BigInt.asIntN(64, BigInt(literal)) === BigInt(literal) ? longOf(BigInt(literal)) : new Double(value);
  }
}
