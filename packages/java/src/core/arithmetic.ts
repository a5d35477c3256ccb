/** Java's operators and casts, where JavaScript's give another result. */
import { longToBigInt as big } from './numbers.js';
import { ArithmeticException } from './exceptions.js';
import type { byte, char, double, int, long, short } from './primitives.js';

function divisor(value: number): number {
  if (value === 0) throw new ArithmeticException('/ by zero');
  return value;
}

export function intDiv(a: int, b: int): int {
  return (a / divisor(b)) | 0;
}

export function intRem(a: int, b: int): int {
  return (a % divisor(b)) | 0;
}

/**
 * The `long` of the low 64 bits of `value`. One that no `number` holds exactly stays a `bigint`. So each value has one
 * form, which `===` and `<` compare rightly, and JavaScript's arithmetic on it throws where it would have rounded.
 */
export function longOf(value: bigint): long {
  const wrapped = BigInt.asIntN(64, value);
  const result = Number(wrapped);
  return big(result) === wrapped ? result : (wrapped as unknown as long);
}

const isSafe = Number.isSafeInteger;

export function longAdd(a: long, b: long): long {
  return isSafe(a) && isSafe(b) && isSafe(a + b) ? a + b : longOf(big(a) + big(b));
}

export function longSub(a: long, b: long): long {
  return isSafe(a) && isSafe(b) && isSafe(a - b) ? a - b : longOf(big(a) - big(b));
}

// Adding 0 turns -0, which no long is, into 0.
export function longMul(a: long, b: long): long {
  return isSafe(a) && isSafe(b) && isSafe(a * b) ? a * b + 0 : longOf(big(a) * big(b));
}

export function longDiv(a: long, b: long): long {
  return isSafe(divisor(b)) && isSafe(a) ? (a - (a % b)) / b + 0 : longOf(big(a) / big(b));
}

export function longRem(a: long, b: long): long {
  return isSafe(divisor(b)) && isSafe(a) ? (a % b) + 0 : longOf(big(a) % big(b));
}

export function longNeg(a: long): long {
  return longSub(0, a);
}

export function longAbs(a: long): long {
  return a < 0 ? longNeg(a) : a;
}

export function longAnd(a: long, b: long): long {
  return longOf(big(a) & big(b));
}

export function longOr(a: long, b: long): long {
  return longOf(big(a) | big(b));
}

export function longXor(a: long, b: long): long {
  return longOf(big(a) ^ big(b));
}

export function longNot(a: long): long {
  return longOf(~big(a));
}

export function longShl(a: long, count: int): long {
  return longOf(big(a) << BigInt(count & 63));
}

export function longShr(a: long, count: int): long {
  return longOf(big(a) >> BigInt(count & 63));
}

export function longUshr(a: long, count: int): long {
  return longOf(BigInt.asUintN(64, big(a)) >> BigInt(count & 63));
}

/** `(int)` of a `double` or `float`. */
export function toInt(value: double): int {
  return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value)) | 0;
}

/** `(long)` of a `double` or `float`. */
export function toLong(value: double): long {
  return Math.trunc(Math.max(-(2 ** 63), Math.min(2 ** 63, value))) || 0;
}

export function longToInt(value: long): int {
  return isSafe(value) ? value | 0 : Number(BigInt.asIntN(32, big(value)));
}

export function toShort(value: int): short {
  return (value << 16) >> 16;
}

export function toByte(value: int): byte {
  return (value << 24) >> 24;
}

export function toChar(value: int): char {
  return String.fromCharCode(value);
}

export function charCode(value: char): int {
  return value.charCodeAt(0);
}

/** A `long` for `%x` and `%o`, which would print a small negative number in 32 bits. */
export function unsignedLong(value: long | null): long | bigint | null {
  return value !== null && value < 0 ? BigInt.asUintN(64, BigInt(value)) : value;
}
