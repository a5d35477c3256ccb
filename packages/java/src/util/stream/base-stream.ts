import { compare } from '../../core/values.js';
import { IllegalArgumentException, IllegalStateException } from '../../core/exceptions.js';
import type { long } from '../../core/primitives.js';
import type { Comparator } from '../collections/comparator.js';
import type { Consumer, Predicate, Supplier, UnaryOperator } from '../function/index.js';
import { HashSet } from '../collections/hash-set.js';
import { Cursor, type JIterator } from '../collections/iterator.js';

export function* mapped<T, R>(items: Iterable<T>, mapper: (item: T) => R): Iterable<R> {
  for (const item of items) yield mapper(item);
}

export function* flattened<T, R>(items: Iterable<T>, mapper: (item: T) => Iterable<R> | null): Iterable<R> {
  for (const item of items) yield* mapper(item) ?? [];
}

export function* generated<T>(supplier: Supplier<T>): Iterable<T> {
  for (;;) yield supplier();
}

export function* iterated<T>(seed: T, second: Predicate<T> | UnaryOperator<T>, third?: UnaryOperator<T>): Iterable<T> {
  for (let value = seed; !third || second(value); value = (third ?? second)(value) as T) yield value;
}

export function checkCount(count: long): long {
  if (count < 0) throw new IllegalArgumentException(String(count));
  return count;
}

/**
 * What the four kinds of stream share. A stream is lazy, sequential, and can be used once.
 * @defers
 * @inTurn streamInTurn
 */
export abstract class BaseStream<T> implements Iterable<T> {
  #source: Iterable<T> | null;

  constructor(source: Iterable<T>) {
    this.#source = source;
  }

  protected take(): Iterable<T> {
    const source = this.#source;
    if (source === null) throw new IllegalStateException('stream has already been operated upon or closed');
    this.#source = null;
    return source;
  }

  #then(stage: (items: Iterable<T>) => Iterable<T>): this {
    return new (this.constructor as new (source: Iterable<T>) => this)(stage(this.take()));
  }

  [Symbol.iterator](): Iterator<T> {
    return this.take()[Symbol.iterator]();
  }

  iterator(): JIterator<T> {
    return new Cursor(this);
  }

  filter(predicate: Predicate<T>): this {
    return this.#then(function* (items) {
      for (const item of items) if (predicate(item)) yield item;
    });
  }

  peek(action: Consumer<T>): this {
    return this.filter((item) => (action(item), true));
  }

  distinct(): this {
    const seen = new HashSet<T>();
    return this.filter((item) => seen.add(item));
  }

  sorted(order: Comparator<T> = compare): this {
    return this.#then(function* (items) {
      yield* [...items].sort(order);
    });
  }

  limit(count: long): this {
    let left = checkCount(count);
    return this.#then(function* (items) {
      if (left === 0) return;
      for (const item of items) {
        yield item;
        if (--left === 0) return;
      }
    });
  }

  skip(count: long): this {
    let left = checkCount(count);
    return this.filter(() => left-- <= 0);
  }

  takeWhile(predicate: Predicate<T>): this {
    return this.#then(function* (items) {
      for (const item of items) {
        if (!predicate(item)) return;
        yield item;
      }
    });
  }

  dropWhile(predicate: Predicate<T>): this {
    let isDropping = true;
    return this.filter((item) => !(isDropping &&= predicate(item)));
  }

  parallel(): this {
    return this;
  }

  sequential(): this {
    return this;
  }

  close(): void {
    this.#source = null;
  }

  forEach(action: Consumer<T>): void {
    for (const item of this) action(item);
  }

  forEachOrdered(action: Consumer<T>): void {
    this.forEach(action);
  }

  count(): long {
    let count = 0;
    this.forEach(() => count++);
    return count;
  }

  anyMatch(predicate: Predicate<T>): boolean {
    for (const item of this) if (predicate(item)) return true;
    return false;
  }

  allMatch(predicate: Predicate<T>): boolean {
    return !this.anyMatch((item) => !predicate(item));
  }

  noneMatch(predicate: Predicate<T>): boolean {
    return !this.anyMatch(predicate);
  }

  protected first(): T | undefined {
    const [first] = this;
    return first;
  }

  /** Folds from `start`, or without one from the first element. */
  protected fold<R>(step: (result: R, item: T) => R, ...start: [R?]): R | undefined {
    let [result] = start;
    let hasResult = start.length > 0;
    for (const item of this) [result, hasResult] = [hasResult ? step(result as R, item) : (item as unknown as R), true];
    return result;
  }
}
