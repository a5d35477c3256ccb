import { compare } from '../../core/values.js';
import type { int } from '../../core/primitives.js';
import type { JFunction, ToDoubleFunction, ToIntFunction, ToLongFunction } from '../function/index.js';

/** @method compare */
export type Comparator<T> = (a: T, b: T) => int;

function comparing<T, U>(key: JFunction<T, U>, order: Comparator<U> = compare): Comparator<T> {
  return (a, b) => order(key(a), key(b));
}

function thenComparing<T>(self: Comparator<T>, next: Comparator<T>): Comparator<T>;
function thenComparing<T, U>(self: Comparator<T>, key: JFunction<T, U>, order?: Comparator<U>): Comparator<T>;
function thenComparing<T>(
  self: Comparator<T>,
  next: Comparator<T> | JFunction<T, unknown>,
  order?: Comparator<unknown>,
): Comparator<T> {
  // Only the number of its parameters tells a key from a comparator.
  const second = next.length === 2 ? (next as Comparator<T>) : comparing(next as JFunction<T, unknown>, order);
  return (a, b) => self(a, b) || second(a, b);
}

function withNulls<T>(sign: int, order: Comparator<T> | null): Comparator<T> {
  return (a, b) =>
    a == null || b == null ? sign * (Number(a == null) - Number(b == null)) || 0 : (order?.(a, b) ?? 0);
}

const descending = (a: unknown, b: unknown): int => compare(b, a);

export const Comparator = {
  /** @inTurn comparingInTurn */
  comparing,
  /** @inTurn comparingInTurn */
  comparingInt: <T>(key: ToIntFunction<T>): Comparator<T> => comparing(key),
  /** @inTurn comparingInTurn */
  comparingLong: <T>(key: ToLongFunction<T>): Comparator<T> => comparing(key),
  /** @inTurn comparingInTurn */
  comparingDouble: <T>(key: ToDoubleFunction<T>): Comparator<T> => comparing(key),
  naturalOrder: <T>(): Comparator<T> => compare,
  reverseOrder: <T>(): Comparator<T> => descending,
  nullsFirst: <T>(order: Comparator<T> | null): Comparator<T> => withNulls(-1, order),
  nullsLast: <T>(order: Comparator<T> | null): Comparator<T> => withNulls(1, order),
  /** @inTurn reversedInTurn */
  reversed:
    <T>(self: Comparator<T>): Comparator<T> =>
    (a, b) =>
      self(b, a),
  /** @inTurn thenComparingInTurn */
  thenComparing,
  /** @inTurn thenComparingInTurn */
  thenComparingInt: <T>(self: Comparator<T>, key: ToIntFunction<T>): Comparator<T> =>
    thenComparing(self, comparing(key)),
  /** @inTurn thenComparingInTurn */
  thenComparingLong: <T>(self: Comparator<T>, key: ToLongFunction<T>): Comparator<T> =>
    thenComparing(self, comparing(key)),
  /** @inTurn thenComparingInTurn */
  thenComparingDouble: <T>(self: Comparator<T>, key: ToDoubleFunction<T>): Comparator<T> =>
    thenComparing(self, comparing(key)),
};
