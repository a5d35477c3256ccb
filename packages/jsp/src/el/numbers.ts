/**
 * Java's number types among JavaScript's values. A whole `number` in the range of a long is a Long, as is a `bigint`;
 * any other `number` is a Double. A Double that would pass for a Long, and every Float, is kept in a box.
 */
import { isBigNumber } from '@nodelet/java/internal/values';
import { Double, Float } from '@nodelet/java/lang';
import { BigDecimal, BigInteger } from '@nodelet/java/math';
import { longOf } from '@nodelet/java/runtime';

/** In the order in which arithmetic widens them. */
export const LONG = 0;
export const DOUBLE = 1;
export const BIG_INTEGER = 2;
export const BIG_DECIMAL = 3;
const NOT_A_NUMBER = -1;

const LONG_LIMIT = 2 ** 63;
const MAX_LONG = 2n ** 63n - 1n;

function isLong(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) <= LONG_LIMIT;
}

export function fitsLong(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

export function numberKind(value: unknown): number {
  if (typeof value === 'number') return isLong(value) ? LONG : DOUBLE;
  if (typeof value === 'bigint') return fitsLong(value) ? LONG : BIG_INTEGER;
  if (typeof value !== 'object' || value === null) return NOT_A_NUMBER;
  if (value instanceof Number) return DOUBLE;
  if (!isBigNumber(value)) return NOT_A_NUMBER;
  return value instanceof BigDecimal ? BIG_DECIMAL : BIG_INTEGER;
}

export function double(value: number): unknown {
  return isLong(value) ? Double.valueOf(value) : value;
}

/** A Long, wrapped to 64 bits, in the one form that ported code has for it, so that it finds the same keys. */
export const long: (value: bigint) => number | bigint = longOf;

/** Java's cast of a double to a long. It also turns 2^63, which stands for `Long.MAX_VALUE`, into that. */
export function truncate(value: number): bigint {
  if (Math.abs(value) < LONG_LIMIT) return BigInt(Math.trunc(value));
  return value > 0 ? MAX_LONG : value < 0 ? -MAX_LONG - 1n : 0n;
}

/** A literal that a `number` cannot hold. */
export function bigLiteral(digits: string): unknown {
  return fitsLong(BigInt(digits)) ? long(BigInt(digits)) : new BigInteger(digits);
}

/** A value for application code, which expects a `number` where EL has a box. */
export function unbox(value: unknown): unknown {
  return typeof value === 'object' && value instanceof Number ? value.valueOf() : value;
}

const FRACTIONAL =
  /^(?:(?:java\.lang\.)?(double|float)(\[\])?|[\w.]*(?:List|Collection)<(?:java\.lang\.)?(double|float)>)$/i;
const markers = new Map<string, ((value: unknown) => unknown) | null>();

function createMarker(type: string): ((value: unknown) => unknown) | null {
  const [matched, scalar, isArray, element] = FRACTIONAL.exec(type) ?? [];
  if (!matched) return null;
  const box = /^f/i.test(scalar ?? element) ? (value: number) => Float.valueOf(value) : double;
  const mark = (value: unknown): unknown => (typeof value === 'number' ? box(value) : value);
  if (!isArray && !element) return mark;
  // A view and not a copy, so that what an expression changes reaches the bean.
  const view: ProxyHandler<unknown[]> = {
    get: (array, key) => (key === 'length' ? array.length : mark(Reflect.get(array, key))),
    set: (array, key, value) => Reflect.set(array, key, unbox(value)),
  };
  return (value) => (Array.isArray(value) ? new Proxy(value, view) : value);
}

/** What makes the numbers of a declared Java type print and compute as that type; null if they do so already. */
export function markerFor(type: string | null): ((value: unknown) => unknown) | null {
  if (type === null) return null;
  if (!markers.has(type)) markers.set(type, createMarker(type));
  return markers.get(type) ?? null;
}

/** The EL value of what application code declares to be of a Java type. */
export function typed(value: unknown, type: string | null): unknown {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  const mark = markerFor(type);
  if (mark && value instanceof Promise) return value.then((given) => typed(given, type));
  return mark?.(value) ?? value ?? null;
}
