/** `Object`'s methods for any JavaScript value: equality, hash codes, order and printing. */
import { getJavaName } from './class.js';
import { ClassCastException, NullPointerException } from './exceptions.js';
import type { int } from './primitives.js';
import { arrayClassName, heldBy } from './array-types.js';
import { lazy } from './lazy.js';
import { doubleToString, longToBigInt } from './numbers.js';

interface JavaObject {
  equals?(other: unknown): boolean;
  hashCode?(): int;
  compareTo?(other: unknown): int;
}

const dates = lazy<typeof import('../util/dates/date.js')>('util/dates/date.js');

/** Whether this is a `BigDecimal` or a `BigInteger`. */
export function isBigNumber(value: unknown): value is { doubleValue(): number; toString(): string } {
  return typeof value === 'object' && value !== null && 'signum' in value && 'doubleValue' in value;
}

/** A whole number that fits a `long` counts as one; every other number is a `double`. */
export function isWhole(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) <= 2 ** 63;
}

export function nonNull<T>(value: T | null | undefined): T {
  if (value == null) throw new NullPointerException();
  return value;
}

/** `Objects.equals`. */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a == null || b == null) return a == b;
  if (typeof a === 'number') return !isWhole(a) && (typeof b === 'number' || b instanceof Number) && Object.is(a, +b);
  if (typeof a !== 'object') return false;
  if (typeof (a as JavaObject).equals === 'function') return (a as JavaObject).equals!(b);
  return a instanceof Date && b instanceof Date && a.getTime() === b.getTime();
}

const identities = new WeakMap<object, int>();

export function identityHashCode(value: object): int {
  let hash = identities.get(value);
  if (hash === undefined) identities.set(value, (hash = Math.floor(Math.random() * 2 ** 31)));
  return hash;
}

export function longHashCode(value: number | bigint): int {
  if (typeof value === 'number' && Number.isSafeInteger(value)) return Math.floor(value / 2 ** 32) ^ value;
  const exact = longToBigInt(value);
  return Number(BigInt.asIntN(32, (exact >> 32n) ^ exact));
}

const bits = new DataView(new ArrayBuffer(8));

export function doubleHashCode(value: number): int {
  if (Number.isNaN(value)) return 0x7ff80000;
  bits.setFloat64(0, value);
  return bits.getInt32(0) ^ bits.getInt32(4);
}

/** `Objects.hashCode`. */
export function hashCode(value: unknown): int {
  if (typeof value === 'string') {
    let hash = 0;
    for (let i = 0; i < value.length; i++) hash = (Math.imul(hash, 31) + value.charCodeAt(i)) | 0;
    return hash;
  }
  if (typeof value === 'number') {
    return (value | 0) === value ? value | 0 : isWhole(value) ? longHashCode(value) : doubleHashCode(value);
  }
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (typeof value === 'bigint')
    return Number.isSafeInteger(Number(value)) ? hashCode(Number(value)) : longHashCode(value);
  if (value == null) return 0;
  if (typeof (value as JavaObject).hashCode === 'function') return (value as JavaObject).hashCode!();
  return value instanceof Date ? longHashCode(value.getTime()) : identityHashCode(value);
}

/** `String.compareTo`: the difference of the first units that differ, or else of the lengths. */
export function compareStrings(a: string, b: string): int {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const difference = a.charCodeAt(i) - b.charCodeAt(i);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

/** -1, 0 or 1. NaN comes last. */
export function compareNumbers(a: number | bigint, b: number | bigint): int {
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

const isPlainNumber = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint';

/** The natural order. */
export function compare(a: unknown, b: unknown): int {
  if (typeof a === 'string' && typeof b === 'string') return compareStrings(a, b);
  // Among doubles -0.0 comes before 0.0.
  if (a === 0 && b === 0) return compareNumbers(1 / a, 1 / b);
  if (typeof a === 'number' && (typeof b === 'number' || b instanceof Number)) return compareNumbers(a, +b);
  if (isPlainNumber(a) && isPlainNumber(b)) return compareNumbers(a, b);
  if (typeof (a as JavaObject | null)?.compareTo === 'function') return (a as JavaObject).compareTo!(b);
  if (a == null || b == null) throw new NullPointerException();
  if (typeof a === 'boolean' && typeof b === 'boolean') return Number(a) - Number(b);
  if (a instanceof Date && b instanceof Date) return compareNumbers(a.getTime(), b.getTime());
  const wanted = typeof a === 'object' ? 'java.lang.Comparable' : classNameOf(b);
  throw new ClassCastException(`class ${classNameOf(a)} cannot be cast to class ${wanted}`);
}

/** `value.getClass().getName()`. */
export function classNameOf(value: NonNullable<unknown>): string {
  if (typeof value === 'string') return 'java.lang.String';
  if (typeof value === 'boolean') return 'java.lang.Boolean';
  if (typeof value === 'number') {
    return `java.lang.${(value | 0) === value ? 'Integer' : isWhole(value) ? 'Long' : 'Double'}`;
  }
  if (typeof value === 'bigint') return 'java.lang.Long';
  if (Array.isArray(value) || value instanceof Uint8Array) return arrayClassName(value);
  const type = (Object.getPrototypeOf(value) as object | null)?.constructor ?? Object;
  return type === Date ? 'java.util.Date' : type === Object ? 'java.lang.Object' : getJavaName(type);
}

/** What `Object.toString` gives where a class does not override it. */
export function defaultString(value: object): string {
  return `${classNameOf(value)}@${(hashCode(value) >>> 0).toString(16)}`;
}

export function collectionString(items: Iterable<unknown>): string {
  return `[${Array.from(items, (item) => (item === items ? '(this Collection)' : stringOf(item))).join(', ')}]`;
}

export function mapString(entries: Iterable<readonly [unknown, unknown]>, self: unknown = entries): string {
  const show = (part: unknown): string => (part === self ? '(this Map)' : stringOf(part));
  return `{${Array.from(entries, ([key, value]) => `${show(key)}=${show(value)}`).join(', ')}}`;
}

/** `String.valueOf`. JavaScript's arrays and `Set`s print as lists, its `Map`s and plain objects as maps. */
export function stringOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') {
    if (Number.isSafeInteger(value)) return String(value);
    return isWhole(value) ? String(longToBigInt(value)) : doubleToString(value);
  }
  if (value == null) return 'null';
  if (typeof value === 'function') return `class ${getJavaName(value)}`;
  const { toString } = value as { toString: unknown };
  if (toString === Date.prototype.toString) return dates().dateToString(value as Date);
  if (heldBy(value)) return defaultString(value);
  if (Array.isArray(value)) return collectionString(value);
  if (typeof toString === 'function' && toString !== Object.prototype.toString) return String(toString.call(value));
  if (value instanceof Set) return collectionString(value);
  if (value instanceof Map) return mapString(value);
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = prototype === null || prototype === Object.prototype;
  return isPlain ? mapString(Object.entries(value), value) : defaultString(value);
}
