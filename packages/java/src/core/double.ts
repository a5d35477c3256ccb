import { doubleToString, floatToString, longToBigInt } from './numbers.js';
import { compareNumbers, doubleHashCode, isWhole, nonNull } from './values.js';
import { longOf, toByte, toInt, toLong, toShort } from './arithmetic.js';
import { setJavaPackage } from './class.js';
import { NumberFormatException } from './exceptions.js';
import { badInput } from './number.js';
import type { byte, double, float, int, long, short } from './primitives.js';
import { trim } from './text.js';

const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)[dDfF]?$|^([+-]?(?:NaN|Infinity))$/;
const HEXADECIMAL = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[df]?$/i;
const bits = new DataView(new ArrayBuffer(8));

/** What `Double` and `Float` share. A box remembers what a plain number forgets: that 2.0 is not the integer 2. */
export abstract class FloatingBox extends Number {
  doubleValue(): double {
    return this.valueOf();
  }

  floatValue(): float {
    return Math.fround(this.valueOf());
  }

  intValue(): int {
    return toInt(this.valueOf());
  }

  longValue(): long {
    return toLong(this.valueOf());
  }

  shortValue(): short {
    return toShort(this.intValue());
  }

  byteValue(): byte {
    return toByte(this.intValue());
  }

  isNaN(): boolean {
    return Number.isNaN(this.valueOf());
  }

  isInfinite(): boolean {
    return Double.isInfinite(this.valueOf());
  }

  compareTo(other: this): int {
    return Double.compare(this.valueOf(), nonNull(other).valueOf());
  }

  equals(other: unknown): boolean {
    return other instanceof this.constructor && Object.is(this.valueOf(), other.valueOf());
  }

  /** In a template literal or with `+` and a string, a box prints as in Java. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === 'string' ? this.toString() : this.valueOf();
  }
}

export class Double extends FloatingBox {
  static override readonly MAX_VALUE: double = Number.MAX_VALUE;
  static override readonly MIN_VALUE: double = Number.MIN_VALUE;
  static readonly MIN_NORMAL: double = 2 ** -1022;
  static override readonly NaN: double = NaN;
  static override readonly POSITIVE_INFINITY: double = Infinity;
  static override readonly NEGATIVE_INFINITY: double = -Infinity;

  constructor(value: double | string) {
    super(typeof value === 'string' ? Double.parseDouble(value) : nonNull(value));
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'number' ? !isWhole(value) : Function.prototype[Symbol.hasInstance].call(this, value);
  }

  static override valueOf(value: double | string): Double {
    return new Double(value);
  }

  static parseDouble(text: string | null): double {
    const trimmed = trim(nonNull(text));
    const decimal = DECIMAL.exec(trimmed);
    if (decimal) return Number(decimal[1] ?? decimal[2]);
    const [, sign, whole, fraction = '', exponent] = HEXADECIMAL.exec(trimmed) ?? [];
    if (exponent) return Number(`${sign}1`) * parseInt(whole + fraction, 16) * 2 ** (+exponent - 4 * fraction.length);
    if (/^[+-]?\d*\.\d*\./.test(trimmed)) throw new NumberFormatException('multiple points');
    throw trimmed === '' ? new NumberFormatException('empty String') : badInput(trimmed);
  }

  static override toString(value: double): string {
    return doubleToString(value);
  }

  static compare(a: double, b: double): int {
    return a === 0 && b === 0 ? compareNumbers(1 / a, 1 / b) : compareNumbers(a, b);
  }

  static hashCode(value: double): int {
    return doubleHashCode(value);
  }

  static override isNaN(value: double): boolean {
    return Number.isNaN(value);
  }

  static isInfinite(value: double): boolean {
    return Math.abs(value) === Infinity;
  }

  static override isFinite(value: double): boolean {
    return Number.isFinite(value);
  }

  static sum(a: double, b: double): double {
    return a + b;
  }

  static max(a: double, b: double): double {
    return Math.max(a, b);
  }

  static min(a: double, b: double): double {
    return Math.min(a, b);
  }

  static doubleToLongBits(value: double): long {
    return Number.isNaN(value) ? 0x7ff8 * 2 ** 48 : Double.doubleToRawLongBits(value);
  }

  static doubleToRawLongBits(value: double): long {
    bits.setFloat64(0, value);
    return longOf(bits.getBigInt64(0));
  }

  static longBitsToDouble(value: long): double {
    bits.setBigInt64(0, longToBigInt(value));
    return bits.getFloat64(0);
  }

  hashCode(): int {
    return doubleHashCode(this.valueOf());
  }

  override toString(): string {
    return doubleToString(this.valueOf());
  }
}

export class Float extends FloatingBox {
  static override readonly MAX_VALUE: float = (2 - 2 ** -23) * 2 ** 127;
  static override readonly MIN_VALUE: float = 2 ** -149;
  static override readonly NaN: float = NaN;
  static override readonly POSITIVE_INFINITY: float = Infinity;
  static override readonly NEGATIVE_INFINITY: float = -Infinity;

  constructor(value: double | string) {
    super(typeof value === 'string' ? Float.parseFloat(value) : Math.fround(nonNull(value)));
  }

  static override valueOf(value: double | string): Float {
    return new Float(value);
  }

  static override parseFloat(text: string | null): float {
    return Math.fround(Double.parseDouble(text));
  }

  static override toString(value: float): string {
    return floatToString(value);
  }

  static compare(a: float, b: float): int {
    return Double.compare(a, b);
  }

  static hashCode(value: float): int {
    return Float.floatToIntBits(value);
  }

  static override isNaN(value: float): boolean {
    return Number.isNaN(value);
  }

  static isInfinite(value: float): boolean {
    return Double.isInfinite(value);
  }

  static override isFinite(value: float): boolean {
    return Number.isFinite(value);
  }

  static sum(a: float, b: float): float {
    return Math.fround(a + b);
  }

  static max(a: float, b: float): float {
    return Math.max(a, b);
  }

  static min(a: float, b: float): float {
    return Math.min(a, b);
  }

  static floatToIntBits(value: float): int {
    bits.setFloat32(0, value);
    return Number.isNaN(value) ? 0x7fc00000 : bits.getInt32(0);
  }

  static intBitsToFloat(value: int): float {
    bits.setInt32(0, value);
    return bits.getFloat32(0);
  }

  hashCode(): int {
    return Float.hashCode(this.valueOf());
  }

  override toString(): string {
    return floatToString(this.valueOf());
  }
}
setJavaPackage('java.lang', { Double, Float });
