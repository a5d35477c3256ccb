import { longToBigInt } from '../internal/numbers.js';
import { compareNumbers, isWhole, longHashCode, nonNull } from '../internal/values.js';
import { longAdd, longOf } from '../runtime/arithmetic.js';
import { setJavaPackage } from './class.js';
import { JNumber, parseWhole, radixOrTen, splitLiteral } from './number.js';
import type { int, long } from './primitives.js';

export abstract class Long extends JNumber {
  static readonly MIN_VALUE: long = -(2 ** 63);
  static readonly MAX_VALUE: long = 2 ** 63;
  static readonly SIZE: int = 64;
  static readonly BYTES: int = 8;

  static override [Symbol.hasInstance](value: unknown): value is long {
    return typeof value === 'number' && isWhole(value);
  }

  /** @throws ArithmeticException if the value is a `long` that a `number` cannot hold exactly */
  static parseLong(text: string | null, radix: int = 10): long {
    return radix === 10 && text != null && /^-?\d{1,15}$/.test(text) ? +text + 0 : longOf(parseWhole(text, radix, 64));
  }

  static override valueOf(value: long): long | null;
  static override valueOf(text: string | null, radix?: int): long | null;
  static override valueOf(value: long | string | null, radix?: int): long {
    return typeof value === 'number' ? value : Long.parseLong(value, radix);
  }

  static decode(text: string): long | null {
    return Long.parseLong(...splitLiteral(text));
  }

  static override toString(value: long, radix: int = 10): string {
    return longToBigInt(value).toString(radixOrTen(radix));
  }

  static toUnsignedString(value: long, radix: int = 10): string {
    return BigInt.asUintN(64, longToBigInt(value)).toString(radixOrTen(radix));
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
    return Math.sign(value);
  }

  static sum(a: long, b: long): long {
    return longAdd(a, b);
  }

  static max(a: long, b: long): long {
    return Math.max(a, b);
  }

  static min(a: long, b: long): long {
    return Math.min(a, b);
  }

  static bitCount(value: long): int {
    return Long.toBinaryString(value).replaceAll('0', '').length;
  }
}
setJavaPackage('java.lang', { Long });
