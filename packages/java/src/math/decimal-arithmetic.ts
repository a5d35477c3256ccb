/** A decimal is an unscaled value and a scale: `value` times ten to the power of `-scale`. */
import { longToBigInt } from '../core/numbers.js';
import { compareNumbers, isWhole } from '../core/values.js';
import { ArithmeticException, NumberFormatException } from '../core/exceptions.js';
import { abs } from './big-integer.js';
import { checkZeros, type MathContext, RoundingMode, roundsAway } from './rounding.js';

export type Decimal = readonly [value: bigint, scale: number];

const tenTo = (power: number): bigint => 10n ** BigInt(checkZeros(power));

export const precisionOf = (value: bigint): number => String(abs(value)).length;

export function parseDecimal(text: string): Decimal {
  const [, sign, whole, fraction = '', exponent = 0] =
    /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,9}))?$/.exec(text) ?? [];
  if (sign !== undefined) return [BigInt(sign + whole + fraction), fraction.length - Number(exponent)];
  const [stray] = /[^\d.]/.exec(text.replace(/^[+-]|[eE].*/gs, '')) ?? [];
  if (stray)
    throw new NumberFormatException(
      `Character ${stray} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`,
    );
  throw new NumberFormatException(/\..*\./.test(text) ? 'Character array contains more than one decimal point.' : null);
}

/** Every digit of a binary number. */
export function exactDecimal(number: number): Decimal {
  if (!Number.isFinite(number)) throw new NumberFormatException('Infinite or NaN');
  if (isWhole(number)) return [longToBigInt(number), 0];
  let [doubled, scale] = [number, 0];
  for (; !Number.isInteger(doubled); scale++) doubled *= 2;
  return [BigInt(doubled) * 5n ** BigInt(scale), scale];
}

/** The quotient, rounded to `scale`. */
export function quotient([a, aScale]: Decimal, [b, bScale]: Decimal, scale: number, mode: RoundingMode): Decimal {
  const shift = scale - aScale + bScale;
  const [top, bottom] = shift >= 0 ? [a * tenTo(shift), b] : [a, b * tenTo(-shift)];
  const [whole, rest, isNegative] = [top / bottom, top % bottom, top < 0n !== bottom < 0n];
  const isRaised =
    rest !== 0n && roundsAway(mode, isNegative, compareNumbers(2n * abs(rest), abs(bottom)), whole % 2n !== 0n);
  return [isRaised ? whole + (isNegative ? -1n : 1n) : whole, scale];
}

export function rescaled(decimal: Decimal, scale: number, mode = RoundingMode.UNNECESSARY): Decimal {
  return decimal[1] === scale ? decimal : quotient(decimal, [1n, 0], scale, mode);
}

export function rounded(decimal: Decimal, context?: MathContext): Decimal {
  const excess = context?.getPrecision() ? precisionOf(decimal[0]) - context.getPrecision() : 0;
  // Rounding 999 up gives one digit more, so look again.
  return excess > 0 ? rounded(rescaled(decimal, decimal[1] - excess, context!.getRoundingMode()), context) : decimal;
}

/** Without trailing zeros, as far as the scale stays at least `least`. */
export function stripped([value, scale]: Decimal, least: number): Decimal {
  if (value === 0n) return [0n, Number.isFinite(least) ? least : 0];
  const digits = String(value);
  let zeros = 0;
  while (scale - zeros > least && digits[digits.length - 1 - zeros] === '0') zeros++;
  return [value / tenTo(zeros), scale - zeros];
}

/** The quotient to the precision of `context`, or exactly if it has none. */
export function divided(a: Decimal, b: Decimal, context?: MathContext): Decimal {
  const preferred = a[1] - b[1];
  const digits = context?.getPrecision() || precisionOf(a[0]) + 4 * precisionOf(b[0]);
  const scale = preferred + digits + 2 + precisionOf(b[0]) - precisionOf(a[0]);
  const [low, high] = [RoundingMode.DOWN, RoundingMode.UP].map((mode) => quotient(a, b, scale, mode)[0]);
  if (low === high) return rounded(stripped([low, scale], preferred), context);
  if (!context?.getPrecision())
    throw new ArithmeticException('Non-terminating decimal expansion; no exact representable decimal result.');
  // One more digit, which is not zero, stands for all that follow.
  return rounded([10n * low + (high - low), scale + 1], context);
}

export function plainText([value, scale]: Decimal): string {
  if (scale <= 0) return value === 0n ? '0' : value + '0'.repeat(checkZeros(-scale));
  const digits = String(abs(value)).padStart(checkZeros(scale) + 1, '0');
  return `${value < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}
