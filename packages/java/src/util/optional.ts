import { doubleToString } from '../core/numbers.js';
import { equals, hashCode, nonNull, stringOf } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import { NoSuchElementException } from '../core/exceptions.js';
import type { double, int, long } from '../core/primitives.js';
import type { Throwable } from '../core/throwable.js';
import { streams } from '../core/streams.js';
import type { Consumer, JFunction, Predicate, Supplier } from './function/index.js';
import type { DoubleStream, IntStream, LongStream, Stream } from './stream/streams.js';

/** What the four kinds of optional share. */
export abstract class BaseOptional<T> {
  readonly #value: T | null;

  constructor(value: T | null | undefined) {
    this.#value = value ?? null;
  }

  isPresent(): boolean {
    return this.#value !== null;
  }

  isEmpty(): boolean {
    return this.#value === null;
  }

  /** @inTurn ifPresentInTurn */
  ifPresent(action: Consumer<T>): void {
    if (this.#value !== null) action(this.#value);
  }

  /** @inTurn ifPresentOrElseInTurn */
  ifPresentOrElse(action: Consumer<T>, otherwise: () => void): void {
    if (this.#value !== null) action(this.#value);
    else otherwise();
  }

  orElse(other: T): T {
    return this.#value ?? other;
  }

  /** @inTurn orElseGetInTurn */
  orElseGet(supplier: Supplier<T>): T {
    return this.#value ?? supplier();
  }

  /** @inTurn orElseThrowInTurn */
  orElseThrow(exception?: Supplier<Throwable>): T {
    if (this.#value === null) throw exception ? exception() : new NoSuchElementException('No value present');
    return this.#value;
  }

  equals(other: unknown): boolean {
    return other instanceof this.constructor && equals(this.#value, (other as this).#value);
  }

  hashCode(): int {
    return hashCode(this.#value);
  }

  toString(): string {
    if (this.#value === null) return `${this.constructor.name}.empty`;
    return `${this.constructor.name}[${this instanceof OptionalDouble ? doubleToString(this.getAsDouble()) : stringOf(this.#value)}]`;
  }
}

export class Optional<T> extends BaseOptional<T> {
  static empty<T>(): Optional<T> {
    return new Optional<T>(null);
  }

  static of<T>(value: T): Optional<T> {
    return new Optional(nonNull(value));
  }

  static ofNullable<T>(value: T | null): Optional<T> {
    return new Optional(value);
  }

  get(): T {
    return this.orElseThrow();
  }

  /** @inTurn filterOptionalInTurn */
  filter(predicate: Predicate<T>): Optional<T> {
    return this.isPresent() && predicate(this.get()) ? this : Optional.empty();
  }

  /** @inTurn mapOptionalInTurn */
  map<R>(mapper: JFunction<T, R>): Optional<R> {
    return new Optional<R>(this.isPresent() ? mapper(this.get()) : null);
  }

  /** @inTurn flatMapOptionalInTurn */
  flatMap<R>(mapper: JFunction<T, Optional<R>>): Optional<R> {
    return this.isPresent() ? nonNull(mapper(this.get())) : Optional.empty();
  }

  /** @inTurn orOptionalInTurn */
  or(supplier: Supplier<Optional<T>>): Optional<T> {
    return this.isPresent() ? this : supplier();
  }

  stream(): Stream<T> {
    return new (streams().Stream)(this.isPresent() ? [this.get()] : []);
  }
}

export class OptionalInt extends BaseOptional<int> {
  static empty(): OptionalInt {
    return new OptionalInt(null);
  }

  static of(value: int): OptionalInt {
    return new OptionalInt(value);
  }

  getAsInt(): int {
    return this.orElseThrow();
  }

  stream(): IntStream {
    return new (streams().IntStream)(this.isPresent() ? [this.getAsInt()] : []);
  }
}

export class OptionalLong extends BaseOptional<long> {
  static empty(): OptionalLong {
    return new OptionalLong(null);
  }

  static of(value: long): OptionalLong {
    return new OptionalLong(value);
  }

  getAsLong(): long {
    return this.orElseThrow();
  }

  stream(): LongStream {
    return new (streams().LongStream)(this.isPresent() ? [this.getAsLong()] : []);
  }
}

export class OptionalDouble extends BaseOptional<double> {
  static empty(): OptionalDouble {
    return new OptionalDouble(null);
  }

  static of(value: double): OptionalDouble {
    return new OptionalDouble(value);
  }

  getAsDouble(): double {
    return this.orElseThrow();
  }

  stream(): DoubleStream {
    return new (streams().DoubleStream)(this.isPresent() ? [this.getAsDouble()] : []);
  }
}

setJavaPackage('java.util', { Optional, OptionalDouble, OptionalInt, OptionalLong });
