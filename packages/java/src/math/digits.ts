import { longToBigInt } from '../core/numbers.js';
import { isWhole } from '../core/values.js';
import { checkZeros, type RoundingMode, roundsAway } from './rounding.js';

/** A finite number in decimal, for the formats: 0.`digits` times ten to the power of `point`. */
export class Digits {
  /** With no zero at either end; empty for zero. */
  readonly digits: string;
  readonly point: number;
  /** The binary value that these are the shortest digits of, if it is to settle ties. */
  readonly #binary: number | undefined;

  constructor(
    readonly isNegative: boolean,
    digits: string,
    point: number,
    binary?: number,
  ) {
    let [start, end] = [0, digits.length];
    while (digits[start] === '0') start++;
    while (end > start && digits[end - 1] === '0') end--;
    this.digits = digits.slice(start, end);
    this.point = end > start ? point - start : 0;
    this.#binary = binary;
  }

  /** Of text such as `-12.5` or `1.25E+7`. */
  static parse(text: string, binary?: number): Digits {
    const [, sign, whole, fraction = '', exponent = 0] = /^(-?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text)!;
    return new Digits(sign === '-', whole + fraction, whole.length + Number(exponent), binary);
  }

  /** With `isExact`, 1.005 rounds down, because the nearest double is a little less. */
  static of(value: number, isExact: boolean): Digits {
    if (Object.is(value, -0)) return Digits.parse('-0');
    return isWhole(value) && isExact
      ? Digits.parse(String(longToBigInt(value)))
      : Digits.parse(String(value), isExact ? value : undefined);
  }

  /** Rounded to `count` significant digits. */
  round(count: number, mode: RoundingMode): Digits {
    const { digits, isNegative, point } = this;
    if (count >= digits.length || digits === '') return this;
    const kept = digits.slice(0, Math.max(count, 0));
    let lost = count < 0 ? '0' : digits.slice(count);
    if (lost === '5' && this.#binary !== undefined)
      lost = Digits.parse(this.#binary.toExponential(99)).digits.slice(count);
    const half = lost === '5' ? 0 : lost > '5' ? 1 : -1;
    if (!roundsAway(mode, isNegative, half, Number(kept.slice(-1)) % 2 === 1))
      return new Digits(isNegative, kept, point);
    const raised = String(BigInt(kept) + 1n);
    return new Digits(isNegative, raised, point - count + raised.length);
  }

  roundToFraction(places: number, mode: RoundingMode): Digits {
    return this.round(this.point + places, mode);
  }

  withPoint(point: number): Digits {
    return new Digits(this.isNegative, this.digits, point);
  }

  /** The digits before the point; none for a value below 1. */
  whole(): string {
    return this.point > 0 ? this.digits.slice(0, this.point).padEnd(checkZeros(this.point), '0') : '';
  }

  fraction(): string {
    return this.point < 0 ? '0'.repeat(checkZeros(-this.point)) + this.digits : this.digits.slice(this.point);
  }
}

export function group(digits: string, size: number, separator: string): string {
  let grouped = digits.slice(0, ((digits.length - 1) % size) + 1);
  for (let at = grouped.length; at < digits.length; at += size) grouped += separator + digits.slice(at, at + size);
  return grouped;
}

/** With the digits of the script whose zero is `zero`. */
export function inScript(text: string, zero: string): string {
  return zero === '0' ? text : text.replace(/\d/g, (digit) => String.fromCharCode(zero.charCodeAt(0) + Number(digit)));
}
