import { NumberFormatException } from './exceptions.js';

/** `Double.toString`: `3.0`, `0.001`, `1.0E7`, `-0.0`. */
export function doubleToString(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size === Number.MIN_VALUE) return value < 0 ? '-4.9E-324' : '4.9E-324';
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  const [digits, exponent] = value.toExponential().split('e');
  return `${digits.includes('.') ? digits : `${digits}.0`}E${Number(exponent)}`;
}

/** `Float.toString`: the fewest digits that give the same 32-bit value. */
export function floatToString(value: number): string {
  const float = Math.fround(value);
  for (let digits = 2; digits <= 9 && float !== 0; digits++) {
    const short = Number(float.toPrecision(digits));
    if (Math.fround(short) !== float) continue;
    // Halfway between two candidates `toPrecision` rounds up, and Java to the even one.
    const [exact, exponent] = float.toExponential(digits + 20).split('e');
    const even = /^(.*[02468])50{20}$/.exec(exact);
    const lower = even && Number(`${even[1]}e${exponent}`);
    return doubleToString(lower && Math.fround(lower) === float ? lower : short);
  }
  return doubleToString(float);
}

/** `Integer.parseInt`: a sign and digits, nothing else, within 32 bits. */
export function parseJavaInt(text: string): number {
  const value = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
  if ((value | 0) !== value) throw new NumberFormatException(`For input string: "${text}"`);
  return value | 0;
}

/** The exact value of a `long`. */
export function longToBigInt(value: number | bigint): bigint {
  return value === 2 ** 63 ? 2n ** 63n - 1n : BigInt(value);
}

/** `Math.min`, also for a `long` that is a `bigint`. */
export function least(a: number, b: number): number {
  return a < b ? a : b < a ? b : typeof a === 'bigint' ? a : Math.min(a, Number(b));
}

export function most(a: number, b: number): number {
  return a > b ? a : b > a ? b : typeof a === 'bigint' ? a : Math.max(a, Number(b));
}
