import { least, longToBigInt as big, most } from '../core/numbers.js';
import { longDiv, longNeg, longRem, longAdd, longSub, toInt, toLong } from '../core/arithmetic.js';
import { setJavaName } from '../core/class.js';
import { ArithmeticException } from '../core/exceptions.js';
import { wholePower } from './power.js';
import type { double, float, int, long } from '../core/primitives.js';
import { exactLong } from '../core/exact-long.js';

function exactInt(value: number): int {
  if ((value | 0) !== value) throw new ArithmeticException('integer overflow');
  return value | 0;
}

/** `java.lang.Math`. */
export abstract class JMath {
  static readonly PI: double = Math.PI;
  static readonly E: double = Math.E;

  static abs(value: int): int;
  static abs(value: long): long;
  static abs(value: float): float;
  static abs(value: double): double;
  static abs(value: number): number {
    return Math.abs(value);
  }

  static max(a: int, b: int): int;
  static max(a: long, b: long): long;
  static max(a: float, b: float): float;
  static max(a: double, b: double): double;
  static max(a: number, b: number): number {
    return most(a, b);
  }

  static min(a: int, b: int): int;
  static min(a: long, b: long): long;
  static min(a: float, b: float): float;
  static min(a: double, b: double): double;
  static min(a: number, b: number): number {
    return least(a, b);
  }

  static signum(value: float): float;
  static signum(value: double): double;
  static signum(value: number): number {
    return Math.sign(value);
  }

  static round(value: double): long {
    return toLong(Math.round(value));
  }

  /** @java round */
  static roundFloat(value: float): int {
    return toInt(Math.round(value));
  }

  static rint(value: double): double {
    const rounded = Math.round(value);
    return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
  }

  static floorDiv(a: int, b: int): int;
  static floorDiv(a: long, b: long): long;
  static floorDiv(a: long, b: long): long {
    return longRem(a, b) !== 0 && a < 0 !== b < 0 ? longSub(longDiv(a, b), 1) : longDiv(a, b);
  }

  static ceilDiv(a: int, b: int): int;
  static ceilDiv(a: long, b: long): long;
  static ceilDiv(a: long, b: long): long {
    return longRem(a, b) !== 0 && a < 0 === b < 0 ? longAdd(longDiv(a, b), 1) : longDiv(a, b);
  }

  static floorMod(a: int, b: int): int;
  static floorMod(a: long, b: int): int;
  static floorMod(a: long, b: long): long;
  static floorMod(a: long, b: long): long {
    const rest = longRem(a, b);
    return rest !== 0 && a < 0 !== b < 0 ? longAdd(rest, b) : rest;
  }

  static addExact(a: int, b: int): int {
    return exactInt(a + b);
  }

  static subtractExact(a: int, b: int): int {
    return exactInt(a - b);
  }

  static multiplyExact(a: int, b: int): int {
    return exactInt(a * b);
  }

  static negateExact(value: int): int {
    return exactInt(longNeg(value));
  }

  static incrementExact(value: int): int {
    return exactInt(value + 1);
  }

  static decrementExact(value: int): int {
    return exactInt(value - 1);
  }

  static toIntExact(value: long): int {
    return exactInt(Number(value));
  }

  /** @java negateExact */
  static negateExactLong(value: long): long {
    return exactLong(-big(value));
  }

  /** @java incrementExact */
  static incrementExactLong(value: long): long {
    return exactLong(big(value) + 1n);
  }

  /** @java decrementExact */
  static decrementExactLong(value: long): long {
    return exactLong(big(value) - 1n);
  }

  /** @java addExact */
  static addExactLong(a: long, b: long): long {
    return exactLong(big(a) + big(b));
  }

  /** @java subtractExact */
  static subtractExactLong(a: long, b: long): long {
    return exactLong(big(a) - big(b));
  }

  /** @java multiplyExact */
  static multiplyExactLong(a: long, b: long): long {
    return exactLong(big(a) * big(b));
  }

  static toRadians(degrees: double): double {
    return degrees * (Math.PI / 180);
  }

  static toDegrees(radians: double): double {
    return radians * (180 / Math.PI);
  }

  static copySign(size: double, sign: double): double {
    return sign < 0 || Object.is(sign, -0) ? -Math.abs(size) : Math.abs(size);
  }

  static random(): double {
    return Math.random();
  }

  static pow(base: double, exponent: double): double {
    return wholePower(base, exponent) ?? base ** exponent;
  }

  static atan2(y: double, x: double): double {
    return Math.atan2(y, x);
  }

  static hypot(x: double, y: double): double {
    return Math.hypot(x, y);
  }

  static floor(value: double): double {
    return Math.floor(value);
  }

  static ceil(value: double): double {
    return Math.ceil(value);
  }

  static sqrt(value: double): double {
    return Math.sqrt(value);
  }

  static cbrt(value: double): double {
    return Math.cbrt(value);
  }

  static exp(value: double): double {
    return Math.exp(value);
  }

  static expm1(value: double): double {
    return Math.expm1(value);
  }

  static log(value: double): double {
    return Math.log(value);
  }

  static log10(value: double): double {
    return Math.log10(value);
  }

  static log1p(value: double): double {
    return Math.log1p(value);
  }

  static sin(value: double): double {
    return Math.sin(value);
  }

  static cos(value: double): double {
    return Math.cos(value);
  }

  static tan(value: double): double {
    return Math.tan(value);
  }

  static asin(value: double): double {
    return Math.asin(value);
  }

  static acos(value: double): double {
    return Math.acos(value);
  }

  static atan(value: double): double {
    return Math.atan(value);
  }

  static sinh(value: double): double {
    return Math.sinh(value);
  }

  static cosh(value: double): double {
    return Math.cosh(value);
  }

  static tanh(value: double): double {
    return Math.tanh(value);
  }
}
setJavaName(JMath, 'java.lang.Math');
