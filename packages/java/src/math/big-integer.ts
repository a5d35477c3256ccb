import { checkPrimeSync } from 'node:crypto';
import { longToBigInt } from '../core/numbers.js';
import { compareNumbers } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import { ArithmeticException, NumberFormatException } from '../core/exceptions.js';
import { badInput, digitValue, JNumber, radixOrTen } from '../core/number.js';
import type { double, float, int, long } from '../core/primitives.js';
import { longOf } from '../core/arithmetic.js';
import type { Random } from '../util/random.js';

export const abs = (value: bigint): bigint => (value < 0n ? -value : value);

const unsigned = (bytes: Uint8Array): bigint => BigInt(`0x0${Buffer.from(bytes).toString('hex')}`);

function parse(text: string, radix: int): bigint {
  if (/^[+-]?$/.test(text)) throw new NumberFormatException('Zero length BigInteger');
  if (/.[+-]/s.test(text)) throw new NumberFormatException('Illegal embedded sign character');
  if (radix === 10 && /^[+-]?\d+$/.test(text)) return BigInt(text);
  const digits = text.replace(/^[+-]/, '');
  let value = 0n;
  for (const character of digits) {
    const digit = digitValue(character.codePointAt(0)!, radix);
    if (digit < 0) throw badInput(digits, radix);
    value = value * BigInt(radix) + BigInt(digit);
  }
  return text[0] === '-' ? -value : value;
}

function valueOf(first: bigint | string | Uint8Array | int, second?: int | Uint8Array | Random): bigint {
  if (typeof first === 'bigint') return first;
  if (typeof first === 'string') return parse(first, (second as int | undefined) ?? 10);
  if (typeof first !== 'number') return BigInt.asIntN(8 * first.length, unsigned(first));
  if (second instanceof Uint8Array) return BigInt(first) * unsigned(second);
  const bytes = new Uint8Array(Math.ceil(first / 8));
  (second as Random).nextBytes(bytes);
  return BigInt.asUintN(first, unsigned(bytes));
}

export class BigInteger extends JNumber {
  static readonly ZERO = new BigInteger(0n);
  static readonly ONE = new BigInteger(1n);
  static readonly TWO = new BigInteger(2n);
  static readonly TEN = new BigInteger(10n);

  readonly #value: bigint;

  constructor(text: string, radix?: int);
  constructor(twosComplement: Uint8Array);
  constructor(signum: int, magnitude: Uint8Array);
  constructor(bits: int, random: Random);
  constructor(value: bigint);
  constructor(first: bigint | string | Uint8Array | int, second?: int | Uint8Array | Random) {
    super();
    this.#value = valueOf(first, second);
  }

  static override valueOf(value: long): BigInteger {
    return new BigInteger(longToBigInt(value));
  }

  /** The value as JavaScript has it. */
  toBigInt(): bigint {
    return this.#value;
  }

  add(other: BigInteger): BigInteger {
    return new BigInteger(this.#value + other.#value);
  }

  subtract(other: BigInteger): BigInteger {
    return new BigInteger(this.#value - other.#value);
  }

  multiply(other: BigInteger): BigInteger {
    return new BigInteger(this.#value * other.#value);
  }

  and(other: BigInteger): BigInteger {
    return new BigInteger(this.#value & other.#value);
  }

  or(other: BigInteger): BigInteger {
    return new BigInteger(this.#value | other.#value);
  }

  xor(other: BigInteger): BigInteger {
    return new BigInteger(this.#value ^ other.#value);
  }

  #asDivisor(): bigint {
    if (this.#value === 0n) throw new ArithmeticException('BigInteger divide by zero');
    return this.#value;
  }

  divide(other: BigInteger): BigInteger {
    return new BigInteger(this.#value / other.#asDivisor());
  }

  remainder(other: BigInteger): BigInteger {
    return new BigInteger(this.#value % other.#asDivisor());
  }

  divideAndRemainder(other: BigInteger): BigInteger[] {
    return [this.divide(other), this.remainder(other)];
  }

  mod(modulus: BigInteger): BigInteger {
    if (modulus.#value <= 0n) throw new ArithmeticException('BigInteger: modulus not positive');
    return this.remainder(modulus).add(modulus).remainder(modulus);
  }

  pow(exponent: int): BigInteger {
    if (exponent < 0) throw new ArithmeticException('Negative exponent');
    return new BigInteger(this.#value ** BigInt(exponent));
  }

  modPow(exponent: BigInteger, modulus: BigInteger): BigInteger {
    const base = (exponent.#value < 0n ? this.modInverse(modulus) : this.mod(modulus)).#value;
    let result = 1n;
    for (const bit of abs(exponent.#value).toString(2))
      result = (result * result * (bit === '1' ? base : 1n)) % modulus.#value;
    return new BigInteger(result);
  }

  modInverse(modulus: BigInteger): BigInteger {
    let [a, b, x, y] = [this.mod(modulus).#value, modulus.#value, 1n, 0n];
    while (b !== 0n) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
    if (a !== 1n) throw new ArithmeticException('BigInteger not invertible.');
    return new BigInteger(x).mod(modulus);
  }

  gcd(other: BigInteger): BigInteger {
    let [a, b] = [abs(this.#value), abs(other.#value)];
    while (b !== 0n) [a, b] = [b, a % b];
    return new BigInteger(a);
  }

  sqrt(): BigInteger {
    if (this.#value < 0n) throw new ArithmeticException('Negative BigInteger');
    let root = 1n << BigInt((this.bitLength() + 1) >> 1);
    while (root * root > this.#value) root = (root + this.#value / root) >> 1n;
    return new BigInteger(root);
  }

  isProbablePrime(certainty: int): boolean {
    return certainty <= 0 || checkPrimeSync(abs(this.#value));
  }

  nextProbablePrime(): BigInteger {
    let candidate = this.#value + 1n;
    while (candidate < 2n || !checkPrimeSync(candidate)) candidate++;
    return new BigInteger(candidate);
  }

  negate(): BigInteger {
    return new BigInteger(-this.#value);
  }

  abs(): BigInteger {
    return new BigInteger(abs(this.#value));
  }

  not(): BigInteger {
    return new BigInteger(~this.#value);
  }

  shiftLeft(count: int): BigInteger {
    return new BigInteger(this.#value << BigInt(count));
  }

  shiftRight(count: int): BigInteger {
    return new BigInteger(this.#value >> BigInt(count));
  }

  testBit(index: int): boolean {
    return ((this.#value >> BigInt(index)) & 1n) === 1n;
  }

  setBit(index: int): BigInteger {
    return this.or(BigInteger.ONE.shiftLeft(index));
  }

  #bits(): string {
    return (this.#value < 0n ? ~this.#value : this.#value).toString(2).replace(/^0$/, '');
  }

  bitLength(): int {
    return this.#bits().length;
  }

  bitCount(): int {
    return this.#bits().replaceAll('0', '').length;
  }

  signum(): int {
    return compareNumbers(this.#value, 0n);
  }

  compareTo(other: BigInteger): int {
    return compareNumbers(this.#value, other.#value);
  }

  min(other: BigInteger): BigInteger {
    return this.#value < other.#value ? this : other;
  }

  max(other: BigInteger): BigInteger {
    return this.#value > other.#value ? this : other;
  }

  intValue(): int {
    return Number(BigInt.asIntN(32, this.#value));
  }

  longValue(): long {
    return longOf(this.#value);
  }

  #fitting(bits: int, type: string): bigint {
    if (this.bitLength() >= bits) throw new ArithmeticException(`BigInteger out of ${type} range`);
    return this.#value;
  }

  intValueExact(): int {
    return Number(this.#fitting(32, 'int'));
  }

  longValueExact(): long {
    return longOf(this.#fitting(64, 'long'));
  }

  doubleValue(): double {
    return Number(this.#value);
  }

  floatValue(): float {
    return Math.fround(this.doubleValue());
  }

  toByteArray(): Uint8Array {
    const length = (this.bitLength() >> 3) + 1;
    return Buffer.from(
      BigInt.asUintN(8 * length, this.#value)
        .toString(16)
        .padStart(2 * length, '0'),
      'hex',
    );
  }

  equals(other: unknown): boolean {
    return other instanceof BigInteger && other.#value === this.#value;
  }

  hashCode(): int {
    const hex = abs(this.#value).toString(16);
    const words = hex.padStart(8 * Math.ceil(hex.length / 8), '0').match(/.{8}/g)!;
    return Math.imul(
      words.reduce((hash, word) => (Math.imul(hash, 31) + parseInt(word, 16)) | 0, 0),
      this.signum(),
    );
  }

  override toString(radix: int = 10): string {
    return this.#value.toString(radixOrTen(radix));
  }

  toJSON(): string {
    return this.toString();
  }
}
setJavaPackage('java.math', { BigInteger });
