import { compareNumbers, stringOf } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import type { Double } from '../core/double.js';
import { ArithmeticException, IllegalArgumentException } from '../core/exceptions.js';
import { JNumber } from '../core/number.js';
import type { double, float, int, long } from '../core/primitives.js';
import { abs, BigInteger } from './big-integer.js';
import {
  type Decimal,
  divided,
  exactDecimal,
  parseDecimal,
  plainText,
  precisionOf,
  quotient,
  rescaled,
  rounded,
  stripped,
} from './decimal-arithmetic.js';
import { MathContext, RoundingMode } from './rounding.js';

function modeOf(mode: RoundingMode | int): RoundingMode {
  const found = typeof mode === 'number' ? RoundingMode.values()[mode] : mode;
  if (!found) throw new IllegalArgumentException('Invalid rounding mode');
  return found;
}

function of(decimal: Decimal, context?: MathContext): BigDecimal {
  const [value, scale] = rounded(decimal, context);
  return new BigDecimal(new BigInteger(value), scale);
}

export class BigDecimal extends JNumber {
  static readonly ZERO = new BigDecimal(0);
  static readonly ONE = new BigDecimal(1);
  static readonly TEN = new BigDecimal(10);
  static readonly ROUND_UP: int = 0;
  static readonly ROUND_DOWN: int = 1;
  static readonly ROUND_CEILING: int = 2;
  static readonly ROUND_FLOOR: int = 3;
  static readonly ROUND_HALF_UP: int = 4;
  static readonly ROUND_HALF_DOWN: int = 5;
  static readonly ROUND_HALF_EVEN: int = 6;
  static readonly ROUND_UNNECESSARY: int = 7;

  readonly #decimal: Decimal;

  constructor(value: string | long | BigInteger, context?: MathContext);
  constructor(value: double, context?: MathContext);
  constructor(unscaled: BigInteger, scale: int);
  constructor(value: string | number | BigInteger, second?: MathContext | int) {
    super();
    const exact: Decimal =
      typeof value === 'string'
        ? parseDecimal(value)
        : typeof value === 'bigint'
          ? [value, 0]
          : typeof value === 'number'
            ? exactDecimal(value)
            : [value.toBigInt(), typeof second === 'number' ? second + 0 : 0];
    this.#decimal = second instanceof MathContext ? rounded(exact, second) : exact;
  }

  /** A plain whole number is a `long`. To get 2.0, pass `Double.valueOf(2)`. */
  static override valueOf(unscaled: long, scale?: int): BigDecimal;
  static override valueOf(value: Double): BigDecimal;
  static override valueOf(value: long | Double, scale: int = 0): BigDecimal {
    if (!Number.isFinite(Number(value))) return new BigDecimal(+value);
    const [unscaled, places] = parseDecimal(stringOf(value));
    return of([unscaled, places + scale]);
  }

  #aligned(other: BigDecimal): [bigint, bigint, int] {
    const scale = Math.max(this.scale(), other.scale());
    return [rescaled(this.#decimal, scale)[0], rescaled(other.#decimal, scale)[0], scale];
  }

  add(other: BigDecimal, context?: MathContext): BigDecimal {
    const [a, b, scale] = this.#aligned(other);
    return of([a + b, scale], context);
  }

  subtract(other: BigDecimal, context?: MathContext): BigDecimal {
    return this.add(other.negate(), context);
  }

  multiply(other: BigDecimal, context?: MathContext): BigDecimal {
    return of([this.#decimal[0] * other.#decimal[0], this.scale() + other.scale()], context);
  }

  divide(divisor: BigDecimal, context?: MathContext): BigDecimal;
  divide(divisor: BigDecimal, mode: RoundingMode | int): BigDecimal;
  divide(divisor: BigDecimal, scale: int, mode: RoundingMode | int): BigDecimal;
  divide(divisor: BigDecimal, second?: MathContext | RoundingMode | int, mode?: RoundingMode | int): BigDecimal {
    const hasScale = second !== undefined && !(second instanceof MathContext);
    if (divisor.signum() === 0)
      throw new ArithmeticException(
        hasScale ? '/ by zero' : this.signum() === 0 ? 'Division undefined' : 'Division by zero',
      );
    if (!hasScale) return of(divided(this.#decimal, divisor.#decimal, second));
    return of(
      quotient(
        this.#decimal,
        divisor.#decimal,
        mode === undefined ? this.scale() : (second as int),
        modeOf(mode ?? second),
      ),
    );
  }

  divideToIntegralValue(divisor: BigDecimal): BigDecimal {
    if (divisor.signum() === 0) return this.divide(divisor);
    const preferred = this.scale() - divisor.scale();
    const whole = quotient(this.#decimal, divisor.#decimal, 0, RoundingMode.DOWN);
    return of(preferred > 0 ? rescaled(whole, preferred) : stripped(whole, preferred));
  }

  remainder(divisor: BigDecimal): BigDecimal {
    return this.subtract(this.divideToIntegralValue(divisor).multiply(divisor));
  }

  divideAndRemainder(divisor: BigDecimal): BigDecimal[] {
    return [this.divideToIntegralValue(divisor), this.remainder(divisor)];
  }

  pow(exponent: int, context?: MathContext): BigDecimal {
    if (exponent >= 0) return of([this.#decimal[0] ** BigInt(exponent), this.scale() * exponent], context);
    if (!context?.getPrecision()) throw new ArithmeticException('Invalid operation');
    return BigDecimal.ONE.divide(this.pow(-exponent), context);
  }

  sqrt(context: MathContext): BigDecimal {
    if (this.signum() < 0) throw new ArithmeticException('Attempted square root of negative BigDecimal');
    const [value, scale] = this.#decimal;
    const preferred = Math.trunc(scale / 2) + 0;
    if (value === 0n) return of([0n, preferred]);
    // Enough digits to round by, and an even scale. A last 1 stands for whatever remains.
    const zeros = 2 * (context.getPrecision() + 2) + (scale & 1);
    const square = value * 10n ** BigInt(zeros);
    const root = BigInt(new BigInteger(square).sqrt().toString());
    const isExact = root * root === square;
    if (!isExact && context.getPrecision() === 0) throw new ArithmeticException('Computed square root not exact.');
    const result = rounded([root * 10n + (isExact ? 0n : 1n), (scale + zeros) / 2 + 1], context);
    return of(stripped(result, preferred));
  }

  plus(context?: MathContext): BigDecimal {
    return of(this.#decimal, context);
  }

  ulp(): BigDecimal {
    return of([1n, this.scale()]);
  }

  negate(): BigDecimal {
    return of([-this.#decimal[0], this.scale()]);
  }

  abs(): BigDecimal {
    return of([abs(this.#decimal[0]), this.scale()]);
  }

  round(context: MathContext): BigDecimal {
    return of(this.#decimal, context);
  }

  setScale(scale: int, mode: RoundingMode | int = RoundingMode.UNNECESSARY): BigDecimal {
    return of(rescaled(this.#decimal, scale, modeOf(mode)));
  }

  stripTrailingZeros(): BigDecimal {
    return of(stripped(this.#decimal, -Infinity));
  }

  scaleByPowerOfTen(power: int): BigDecimal {
    return of([this.#decimal[0], this.scale() - power]);
  }

  movePointRight(places: int): BigDecimal {
    return places === 0 ? this : this.scaleByPowerOfTen(places).setScale(Math.max(0, this.scale() - places));
  }

  movePointLeft(places: int): BigDecimal {
    return this.movePointRight(-places);
  }

  scale(): int {
    return this.#decimal[1];
  }

  precision(): int {
    return precisionOf(this.#decimal[0]);
  }

  unscaledValue(): BigInteger {
    return new BigInteger(this.#decimal[0]);
  }

  signum(): int {
    return compareNumbers(this.#decimal[0], 0n);
  }

  compareTo(other: BigDecimal): int {
    const sign = this.signum();
    if (sign !== other.signum() || sign === 0) return compareNumbers(sign, other.signum());
    const bySize = compareNumbers(this.precision() - this.scale(), other.precision() - other.scale());
    if (bySize !== 0) return sign * bySize;
    const [a, b] = this.#aligned(other);
    return compareNumbers(a, b);
  }

  min(other: BigDecimal): BigDecimal {
    return this.compareTo(other) <= 0 ? this : other;
  }

  max(other: BigDecimal): BigDecimal {
    return this.compareTo(other) >= 0 ? this : other;
  }

  toBigInteger(): BigInteger {
    return this.setScale(0, RoundingMode.DOWN).unscaledValue();
  }

  toBigIntegerExact(): BigInteger {
    return this.setScale(0).unscaledValue();
  }

  #fitting(bits: int): BigInteger {
    const whole = this.toBigIntegerExact();
    if (whole.bitLength() >= bits) throw new ArithmeticException('Overflow');
    return whole;
  }

  intValue(): int {
    return this.toBigInteger().intValue();
  }

  intValueExact(): int {
    return this.#fitting(32).intValue();
  }

  longValue(): long {
    return this.toBigInteger().longValue();
  }

  longValueExact(): long {
    return this.#fitting(64).longValue();
  }

  doubleValue(): double {
    return Number(this.toString());
  }

  floatValue(): float {
    return Math.fround(this.doubleValue());
  }

  /** As in Java, 2.0 does not equal 2.00. */
  equals(other: unknown): boolean {
    return other instanceof BigDecimal && other.scale() === this.scale() && other.#decimal[0] === this.#decimal[0];
  }

  hashCode(): int {
    return (Math.imul(31, this.unscaledValue().hashCode()) + this.scale()) | 0;
  }

  toPlainString(): string {
    return plainText(this.#decimal);
  }

  override toString(): string {
    const exponent = this.precision() - 1 - this.scale();
    if (this.scale() >= 0 && exponent >= -6) return this.toPlainString();
    return `${plainText([this.#decimal[0], this.precision() - 1])}E${exponent < 0 ? '' : '+'}${exponent}`;
  }

  toJSON(): string {
    return this.toString();
  }
}
setJavaPackage('java.math', { BigDecimal });
