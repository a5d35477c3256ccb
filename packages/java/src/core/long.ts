import { longToBigInt } from './numbers.js';
import { compareNumbers, isWhole, longHashCode, nonNull } from './values.js';
import { longAdd, longAnd, longNeg, longOf, longOr, longShl, longUshr } from './arithmetic.js';
import { setJavaPackage } from './class.js';
import { ArithmeticException } from './exceptions.js';
import { badInput, JNumber, parseWhole, radixOrTen, splitLiteral } from './number.js';
import type { int, long } from './primitives.js';

const unsigned = (value: long): bigint => BigInt.asUintN(64, longToBigInt(value));

export abstract class Long extends JNumber {
  static readonly MIN_VALUE: long = -(2 ** 63);
  static readonly MAX_VALUE: long = 2 ** 63;
  static readonly SIZE: int = 64;
  static readonly BYTES: int = 8;

  static override [Symbol.hasInstance](value: unknown): value is long {
    return typeof value === 'bigint' || (typeof value === 'number' && isWhole(value));
  }

  static parseLong(text: string | null, radix: int = 10): long {
    return radix === 10 && text != null && /^-?\d{1,15}$/.test(text) ? +text + 0 : longOf(parseWhole(text, radix, 64));
  }

  static override valueOf(value: long): long | null;
  static override valueOf(text: string | null, radix?: int): long | null;
  static override valueOf(value: long | string | null, radix?: int): long {
    return typeof value === 'string' || value == null ? Long.parseLong(value, radix) : value;
  }

  static decode(text: string): long | null {
    return Long.parseLong(...splitLiteral(text));
  }

  static override toString(value: long, radix: int = 10): string {
    return longToBigInt(value).toString(radixOrTen(radix));
  }

  static toUnsignedString(value: long, radix: int = 10): string {
    return unsigned(value).toString(radixOrTen(radix));
  }

  static toHexString(value: long): string {
    return Long.toUnsignedString(value, 16);
  }

  static toOctalString(value: long): string {
    return Long.toUnsignedString(value, 8);
  }

  static toBinaryString(value: long): string {
    return Long.toUnsignedString(value, 2);
  }

  static hashCode(value: long): int {
    return longHashCode(value);
  }

  static compare(a: long, b: long): int {
    return compareNumbers(a, b);
  }

  static compareTo(self: long | null, other: long | null): int {
    return compareNumbers(nonNull(self), nonNull(other));
  }

  static signum(value: long): int {
    return Math.sign(Number(value));
  }

  static sum(a: long, b: long): long {
    return longAdd(a, b);
  }

  static max(a: long, b: long): long {
    return a > b ? a : b;
  }

  static min(a: long, b: long): long {
    return a < b ? a : b;
  }

  static bitCount(value: long): int {
    return Long.toBinaryString(value).replaceAll('0', '').length;
  }

  static numberOfLeadingZeros(value: long): int {
    return value === 0 ? 64 : 64 - Long.toBinaryString(value).length;
  }

  static numberOfTrailingZeros(value: long): int {
    return value === 0 ? 64 : 63 - Long.numberOfLeadingZeros(Long.lowestOneBit(value));
  }

  static highestOneBit(value: long): long {
    return value === 0 ? 0 : longShl(1, 63 - Long.numberOfLeadingZeros(value));
  }

  static lowestOneBit(value: long): long {
    return longAnd(value, longNeg(value));
  }

  static rotateLeft(value: long, count: int): long {
    return longOr(longShl(value, count), longUshr(value, -count));
  }

  static rotateRight(value: long, count: int): long {
    return Long.rotateLeft(value, -count);
  }

  static parseUnsignedLong(text: string | null, radix: int = 10): long {
    const value = parseWhole(text, radix, 65);
    if (text!.startsWith('-')) throw badInput(text!, radix);
    return longOf(value);
  }

  static compareUnsigned(a: long, b: long): int {
    return compareNumbers(unsigned(a), unsigned(b));
  }

  static divideUnsigned(a: long, b: long): long {
    if (b === 0) throw new ArithmeticException('/ by zero');
    return longOf(unsigned(a) / unsigned(b));
  }

  static remainderUnsigned(a: long, b: long): long {
    return longOf(unsigned(a) - unsigned(Long.divideUnsigned(a, b)) * unsigned(b));
  }
}
setJavaPackage('java.lang', { Long });
