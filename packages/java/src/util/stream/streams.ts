import { setJavaPackage } from '../../core/class.js';
import { Double } from '../../core/double.js';
import type { double, int, long } from '../../core/primitives.js';
import { longAdd, longToInt } from '../../core/arithmetic.js';
import type { Comparator } from '../collections/comparator.js';
import type {
  BiConsumer,
  BiFunction,
  BinaryOperator,
  IntFunction,
  JFunction,
  Predicate,
  Supplier,
  ToDoubleFunction,
  ToIntFunction,
  ToLongFunction,
  UnaryOperator,
} from '../function/index.js';
import { FixedSizeList, type List, ReadOnlyList } from '../collections/list.js';
import { least, most } from '../../core/numbers.js';
import { Optional, OptionalDouble, OptionalInt, OptionalLong } from '../optional.js';
import {
  DoubleSummaryStatistics,
  IntSummaryStatistics,
  LongSummaryStatistics,
  type SummaryStatistics,
} from '../statistics.js';
import { BaseStream, flattened, generated, iterated, mapped } from './base-stream.js';
import type { Collector } from './collectors.js';

/** The conversions that every stream has. */
export abstract class MappableStream<T> extends BaseStream<T> {
  mapToInt(mapper: ToIntFunction<T>): IntStream {
    return new IntStream(mapped(this.take(), mapper));
  }

  mapToLong(mapper: ToLongFunction<T>): LongStream {
    return new LongStream(mapped(this.take(), mapper));
  }

  mapToDouble(mapper: ToDoubleFunction<T>): DoubleStream {
    return new DoubleStream(mapped(this.take(), (item) => +mapper(item)));
  }

  collect<A, R>(collector: Collector<T, A, R>): R;
  collect<R>(create: Supplier<R>, add: BiConsumer<R, T>, combine: BiConsumer<R, R>): R;
  collect<R>(first: Collector<T, unknown, R> | Supplier<R>, add?: BiConsumer<R, T>): R {
    if (typeof first !== 'function') return first.collect(this.take());
    const result = first();
    this.forEach((item) => add!(result, item));
    return result;
  }
}

export class Stream<T> extends MappableStream<T> {
  static empty<T>(): Stream<T> {
    return new Stream([]);
  }

  static of<T>(...elements: T[]): Stream<T> {
    return new Stream(elements);
  }

  static ofNullable<T>(element: T | null): Stream<T> {
    return new Stream(element == null ? [] : [element]);
  }

  static generate<T>(supplier: Supplier<T>): Stream<T> {
    return new Stream(generated(supplier));
  }

  static iterate<T>(seed: T, next: UnaryOperator<T>): Stream<T>;
  static iterate<T>(seed: T, hasNext: Predicate<T>, next: UnaryOperator<T>): Stream<T>;
  static iterate<T>(seed: T, second: Predicate<T> | UnaryOperator<T>, third?: UnaryOperator<T>): Stream<T> {
    return new Stream(iterated(seed, second, third));
  }

  static concat<T>(first: Stream<T>, second: Stream<T>): Stream<T> {
    return Stream.of(first, second).flatMap((part) => part);
  }

  map<R>(mapper: JFunction<T, R>): Stream<R> {
    return new Stream(mapped(this.take(), mapper));
  }

  flatMap<R>(mapper: JFunction<T, Stream<R>>): Stream<R> {
    return new Stream(flattened(this.take(), mapper));
  }

  flatMapToInt(mapper: JFunction<T, IntStream>): IntStream {
    return new IntStream(flattened(this.take(), mapper));
  }

  flatMapToLong(mapper: JFunction<T, LongStream>): LongStream {
    return new LongStream(flattened(this.take(), mapper));
  }

  flatMapToDouble(mapper: JFunction<T, DoubleStream>): DoubleStream {
    return new DoubleStream(flattened(this.take(), mapper));
  }

  reduce(step: BinaryOperator<T>): Optional<T>;
  reduce(start: T, step: BinaryOperator<T>): T;
  reduce<R>(start: R, step: BiFunction<R, T, R>, combine: BinaryOperator<R>): R;
  reduce(first: unknown, step?: BinaryOperator<T>): unknown {
    return step ? this.fold(step, first as T) : new Optional(this.fold(first as BinaryOperator<T>));
  }

  min(order: Comparator<T>): Optional<T> {
    return this.reduce((a, b) => (order(a, b) <= 0 ? a : b));
  }

  max(order: Comparator<T>): Optional<T> {
    return this.reduce((a, b) => (order(a, b) >= 0 ? a : b));
  }

  findFirst(): Optional<T> {
    return new Optional(this.first());
  }

  findAny(): Optional<T> {
    return this.findFirst();
  }

  toList(): List<T> {
    return new ReadOnlyList(new FixedSizeList([...this]));
  }

  toArray(): T[];
  toArray<A>(create: IntFunction<A[]>): A[];
  toArray(): unknown[] {
    return [...this];
  }
}

/** What the streams of `int`, `long` and `double` share. `T` is that primitive, and `O` its kind of optional. */
export abstract class NumberStream<T, O> extends MappableStream<T> {
  protected abstract optional(value: T | undefined): O;

  abstract summaryStatistics(): SummaryStatistics<number>;

  protected summarize<S extends SummaryStatistics<number>>(statistics: S): S {
    this.forEach((value) => statistics.accept(value as number));
    return statistics;
  }

  map(mapper: (value: T) => T): this {
    return new (this.constructor as new (source: Iterable<T>) => this)(mapped(this.take(), mapper));
  }

  flatMap(mapper: (value: T) => this): this {
    return new (this.constructor as new (source: Iterable<T>) => this)(flattened(this.take(), mapper));
  }

  mapToObj<R>(mapper: (value: T) => R): Stream<R> {
    return new Stream(mapped(this.take(), mapper));
  }

  asLongStream(): LongStream {
    return new LongStream(this.take() as Iterable<long>);
  }

  asDoubleStream(): DoubleStream {
    return new DoubleStream(mapped(this.take(), Number));
  }

  reduce(step: (a: T, b: T) => T): O;
  reduce(start: T, step: (a: T, b: T) => T): T;
  reduce(first: T | BinaryOperator<T>, step?: BinaryOperator<T>): unknown {
    return typeof first === 'function' ? this.optional(this.fold(first as BinaryOperator<T>)) : this.fold(step!, first);
  }

  min(): O {
    return this.reduce((a, b) => least(a as number, b as number) as T);
  }

  max(): O {
    return this.reduce((a, b) => most(a as number, b as number) as T);
  }

  average(): OptionalDouble {
    const statistics = this.summaryStatistics();
    return new OptionalDouble(statistics.getCount() === 0 ? null : statistics.getAverage());
  }

  findFirst(): O {
    return this.optional(this.first());
  }

  findAny(): O {
    return this.findFirst();
  }

  toArray(): T[] {
    return [...this];
  }
}

/** Works up to `Long.MAX_VALUE`, which has no successor to stop at. */
function* countingThrough(from: long, last: long): Iterable<long> {
  yield* counting(from, last);
  if (from <= last) yield last;
}

function counting(from: number, to: number): Iterable<number> {
  return iterated(
    from,
    (value) => value < to,
    (value) => longAdd(value, 1),
  );
}

type Iteration = [seed: number, hasNext: Predicate<number>, next: UnaryOperator<number>];

export class IntStream extends NumberStream<int, OptionalInt> {
  static empty(): IntStream {
    return new IntStream([]);
  }

  static concat(first: IntStream, second: IntStream): IntStream {
    return Stream.of(first, second).flatMapToInt((part) => part);
  }

  static of(...values: int[]): IntStream {
    return new IntStream(values);
  }

  static generate(supplier: () => int): IntStream {
    return new IntStream(generated(supplier));
  }

  static iterate(seed: int, next: (value: int) => int): IntStream;
  static iterate(seed: int, hasNext: (value: int) => boolean, next: (value: int) => int): IntStream;
  static iterate(...parts: unknown[]): IntStream {
    return new IntStream(iterated(...(parts as Iteration)));
  }

  static range(from: int, to: int): IntStream {
    return new IntStream(counting(from, to));
  }

  static rangeClosed(from: int, to: int): IntStream {
    return new IntStream(counting(from, to + 1));
  }

  boxed(): Stream<int | null> {
    return new Stream(this.take());
  }

  protected optional(value: int | undefined): OptionalInt {
    return new OptionalInt(value);
  }

  summaryStatistics(): IntSummaryStatistics {
    return this.summarize(new IntSummaryStatistics());
  }

  sum(): int {
    return longToInt(this.summaryStatistics().getSum());
  }
}

export class LongStream extends NumberStream<long, OptionalLong> {
  static empty(): LongStream {
    return new LongStream([]);
  }

  static concat(first: LongStream, second: LongStream): LongStream {
    return Stream.of(first, second).flatMapToLong((part) => part);
  }

  static of(...values: long[]): LongStream {
    return new LongStream(values);
  }

  static generate(supplier: () => long): LongStream {
    return new LongStream(generated(supplier));
  }

  static iterate(seed: long, next: (value: long) => long): LongStream;
  static iterate(seed: long, hasNext: (value: long) => boolean, next: (value: long) => long): LongStream;
  static iterate(...parts: unknown[]): LongStream {
    return new LongStream(iterated(...(parts as Iteration)));
  }

  static range(from: long, to: long): LongStream {
    return new LongStream(counting(from, to));
  }

  static rangeClosed(from: long, to: long): LongStream {
    return new LongStream(countingThrough(from, to));
  }

  boxed(): Stream<long | null> {
    return new Stream(this.take());
  }

  protected optional(value: long | undefined): OptionalLong {
    return new OptionalLong(value);
  }

  summaryStatistics(): LongSummaryStatistics {
    return this.summarize(new LongSummaryStatistics());
  }

  sum(): long {
    return this.summaryStatistics().getSum();
  }
}

export class DoubleStream extends NumberStream<double, OptionalDouble> {
  static empty(): DoubleStream {
    return new DoubleStream([]);
  }

  static concat(first: DoubleStream, second: DoubleStream): DoubleStream {
    return Stream.of(first, second).flatMapToDouble((part) => part);
  }

  static of(...values: double[]): DoubleStream {
    return new DoubleStream(values);
  }

  static generate(supplier: () => double): DoubleStream {
    return new DoubleStream(generated(supplier));
  }

  static iterate(seed: double, next: (value: double) => double): DoubleStream;
  static iterate(seed: double, hasNext: (value: double) => boolean, next: (value: double) => double): DoubleStream;
  static iterate(...parts: unknown[]): DoubleStream {
    return new DoubleStream(iterated(...(parts as Iteration)));
  }

  boxed(): Stream<Double> {
    return this.mapToObj((value) => new Double(value));
  }

  protected optional(value: double | undefined): OptionalDouble {
    return new OptionalDouble(value);
  }

  summaryStatistics(): DoubleSummaryStatistics {
    return this.summarize(new DoubleSummaryStatistics());
  }

  sum(): double {
    return this.summaryStatistics().getSum();
  }
}

setJavaPackage('java.util.stream', { DoubleStream, IntStream, LongStream, Stream });
