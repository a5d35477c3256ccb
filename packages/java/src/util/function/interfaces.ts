import { equals } from '../../core/values.js';
import type { double, int, long } from '../../core/primitives.js';
import type { Comparator } from '../collections/comparator.js';

/** @method apply */
export type JFunction<T, R> = (value: T) => R;
export const JFunction = {
  identity:
    <T>(): JFunction<T, T> =>
    (value) =>
      value,
  /** @inTurn andThenInTurn */
  andThen:
    <T, R, V>(self: JFunction<T, R>, after: JFunction<R, V>): JFunction<T, V> =>
    (value) =>
      after(self(value)),
  /** @inTurn composeInTurn */
  compose:
    <T, R, V>(self: JFunction<T, R>, before: JFunction<V, T>): JFunction<V, R> =>
    (value) =>
      self(before(value)),
};
export { JFunction as Function };

/** @method apply */
export type UnaryOperator<T> = (value: T) => T;
export const UnaryOperator = JFunction;

/** @method apply */
export type BiFunction<T, U, R> = (first: T, second: U) => R;
export const BiFunction = {
  /** @inTurn andThenInTurn */
  andThen:
    <T, U, R, V>(self: BiFunction<T, U, R>, after: JFunction<R, V>): BiFunction<T, U, V> =>
    (first, second) =>
      after(self(first, second)),
};

/** @method test */
export type Predicate<T> = (value: T) => boolean;
export const Predicate = {
  /** @inTurn negateInTurn */
  not:
    <T>(predicate: Predicate<T>): Predicate<T> =>
    (value) =>
      !predicate(value),
  isEqual:
    <T>(target: unknown): Predicate<T> =>
    (value) =>
      equals(target, value),
  /** @inTurn negateInTurn */
  negate:
    <T>(self: Predicate<T>): Predicate<T> =>
    (value) =>
      !self(value),
  /** @inTurn andInTurn */
  and:
    <T>(self: Predicate<T>, other: Predicate<T>): Predicate<T> =>
    (value) =>
      self(value) && other(value),
  /** @inTurn orInTurn */
  or:
    <T>(self: Predicate<T>, other: Predicate<T>): Predicate<T> =>
    (value) =>
      self(value) || other(value),
};

/** @method accept */
export type Consumer<T> = (value: T) => void;
export const Consumer = {
  /** @inTurn bothInTurn */
  andThen:
    <T>(self: Consumer<T>, after: Consumer<T>): Consumer<T> =>
    (value) => {
      self(value);
      after(value);
    },
};

/** @method get */
export type Supplier<T> = () => T;
/** @method accept */
export type BiConsumer<T, U> = (first: T, second: U) => void;
export const BiConsumer = {
  /** @inTurn bothInTurn */
  andThen:
    <T, U>(self: BiConsumer<T, U>, after: BiConsumer<T, U>): BiConsumer<T, U> =>
    (first, second) => {
      self(first, second);
      after(first, second);
    },
};

/** @method test */
export type BiPredicate<T, U> = (first: T, second: U) => boolean;
export const BiPredicate = {
  /** @inTurn negateInTurn */
  negate:
    <T, U>(self: BiPredicate<T, U>): BiPredicate<T, U> =>
    (first, second) =>
      !self(first, second),
  /** @inTurn andInTurn */
  and:
    <T, U>(self: BiPredicate<T, U>, other: BiPredicate<T, U>): BiPredicate<T, U> =>
    (first, second) =>
      self(first, second) && other(first, second),
  /** @inTurn orInTurn */
  or:
    <T, U>(self: BiPredicate<T, U>, other: BiPredicate<T, U>): BiPredicate<T, U> =>
    (first, second) =>
      self(first, second) || other(first, second),
};

/** @method apply */
export type BinaryOperator<T> = (first: T, second: T) => T;
export const BinaryOperator = {
  minBy:
    <T>(order: Comparator<T>): BinaryOperator<T> =>
    (a, b) =>
      order(a, b) <= 0 ? a : b,
  maxBy:
    <T>(order: Comparator<T>): BinaryOperator<T> =>
    (a, b) =>
      order(a, b) >= 0 ? a : b,
  /** @inTurn andThenInTurn */
  andThen: <T, V>(self: BinaryOperator<T>, after: JFunction<T, V>): BiFunction<T, T, V> =>
    BiFunction.andThen(self, after),
};

/** @method getAsBoolean */
export type BooleanSupplier = () => boolean;
/** @method applyAsInt */
export type ToIntBiFunction<T, U> = (first: T, second: U) => int;

/** @method apply */
export type IntFunction<R> = (value: int) => R;
/** @method applyAsInt */
export type ToIntFunction<T> = (value: T) => int;
/** @method test */
export type IntPredicate = (value: int) => boolean;
export const IntPredicate = {
  /** @inTurn negateInTurn */
  negate: (self: IntPredicate): IntPredicate => Predicate.negate(self),
  /** @inTurn andInTurn */
  and: (self: IntPredicate, other: IntPredicate): IntPredicate => Predicate.and(self, other),
  /** @inTurn orInTurn */
  or: (self: IntPredicate, other: IntPredicate): IntPredicate => Predicate.or(self, other),
};
/** @method accept */
export type IntConsumer = (value: int) => void;
/** @method getAsInt */
export type IntSupplier = () => int;
/** @method applyAsInt */
export type IntUnaryOperator = (value: int) => int;
export const IntUnaryOperator = {
  identity: (): IntUnaryOperator => JFunction.identity(),
  /** @inTurn andThenInTurn */
  andThen: (self: IntUnaryOperator, after: IntUnaryOperator): IntUnaryOperator => JFunction.andThen(self, after),
  /** @inTurn composeInTurn */
  compose: (self: IntUnaryOperator, before: IntUnaryOperator): IntUnaryOperator => JFunction.compose(self, before),
};
/** @method applyAsInt */
export type IntBinaryOperator = (first: int, second: int) => int;

/** @method apply */
export type LongFunction<R> = (value: long) => R;
/** @method applyAsLong */
export type ToLongFunction<T> = (value: T) => long;
/** @method test */
export type LongPredicate = (value: long) => boolean;
/** @method accept */
export type LongConsumer = (value: long) => void;
/** @method getAsLong */
export type LongSupplier = () => long;
/** @method applyAsLong */
export type LongUnaryOperator = (value: long) => long;
/** @method applyAsLong */
export type LongBinaryOperator = (first: long, second: long) => long;

/** @method apply */
export type DoubleFunction<R> = (value: double) => R;
/** @method applyAsDouble */
export type ToDoubleFunction<T> = (value: T) => double;
/** @method test */
export type DoublePredicate = (value: double) => boolean;
export const DoublePredicate = {
  /** @inTurn negateInTurn */
  negate: (self: DoublePredicate): DoublePredicate => Predicate.negate(self),
  /** @inTurn andInTurn */
  and: (self: DoublePredicate, other: DoublePredicate): DoublePredicate => Predicate.and(self, other),
  /** @inTurn orInTurn */
  or: (self: DoublePredicate, other: DoublePredicate): DoublePredicate => Predicate.or(self, other),
};
/** @method accept */
export type DoubleConsumer = (value: double) => void;
/** @method getAsDouble */
export type DoubleSupplier = () => double;
/** @method applyAsDouble */
export type DoubleUnaryOperator = (value: double) => double;
export const DoubleUnaryOperator = {
  identity: (): DoubleUnaryOperator => JFunction.identity(),
  /** @inTurn andThenInTurn */
  andThen: (self: DoubleUnaryOperator, after: DoubleUnaryOperator): DoubleUnaryOperator =>
    JFunction.andThen(self, after),
  /** @inTurn composeInTurn */
  compose: (self: DoubleUnaryOperator, before: DoubleUnaryOperator): DoubleUnaryOperator =>
    JFunction.compose(self, before),
};
/** @method applyAsDouble */
export type DoubleBinaryOperator = (first: double, second: double) => double;

/** @method applyAsLong */
export type IntToLongFunction = (value: int) => long;
/** @method applyAsDouble */
export type IntToDoubleFunction = (value: int) => double;
/** @method applyAsInt */
export type LongToIntFunction = (value: long) => int;
/** @method applyAsDouble */
export type LongToDoubleFunction = (value: long) => double;
/** @method applyAsInt */
export type DoubleToIntFunction = (value: double) => int;
/** @method applyAsLong */
export type DoubleToLongFunction = (value: double) => long;
/** @method applyAsLong */
export type ToLongBiFunction<T, U> = (first: T, second: U) => long;
/** @method applyAsDouble */
export type ToDoubleBiFunction<T, U> = (first: T, second: U) => double;
/** @method accept */
export type ObjIntConsumer<T> = (first: T, second: int) => void;
/** @method accept */
export type ObjLongConsumer<T> = (first: T, second: long) => void;
/** @method accept */
export type ObjDoubleConsumer<T> = (first: T, second: double) => void;
