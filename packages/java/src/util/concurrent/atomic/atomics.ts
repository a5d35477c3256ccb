import { stringOf } from '../../../core/values.js';
import { setJavaPackage } from '../../../core/class.js';
import type { double, float, int, long } from '../../../core/primitives.js';
import { longAdd, longToInt } from '../../../core/arithmetic.js';
import { doubleToString } from '../../../core/numbers.js';
import { ArrayIndexOutOfBoundsException } from '../../../core/exceptions.js';

/** What the atomic classes share. No call is interrupted by another, so a plain field is atomic. */
export abstract class Atomic<T> {
  #value: T;

  constructor(value: T) {
    this.#value = value;
  }

  get(): T {
    return this.#value;
  }

  set(value: T): void {
    this.#value = value;
  }

  lazySet(value: T): void {
    this.#value = value;
  }

  getAndSet(value: T): T {
    return this.getAndUpdate(() => value);
  }

  compareAndSet(expected: T, value: T): boolean {
    if (this.#value !== expected) return false;
    this.#value = value;
    return true;
  }

  /** @inTurn getAndUpdateInTurn */
  getAndUpdate(update: (value: T) => T): T {
    const previous = this.#value;
    this.#value = update(previous);
    return previous;
  }

  /** @inTurn updateAndGetInTurn */
  updateAndGet(update: (value: T) => T): T {
    return (this.#value = update(this.#value));
  }

  /** @inTurn getAndAccumulateInTurn */
  getAndAccumulate(other: T, combine: (value: T, other: T) => T): T {
    return this.getAndUpdate((value) => combine(value, other));
  }

  /** @inTurn accumulateAndGetInTurn */
  accumulateAndGet(other: T, combine: (value: T, other: T) => T): T {
    return this.updateAndGet((value) => combine(value, other));
  }

  toString(): string {
    return stringOf(this.#value);
  }

  toJSON(): unknown {
    return this.#value;
  }
}

export class AtomicReference<T> extends Atomic<T> {
  constructor(value: T | null = null) {
    super(value as T);
  }
}

export class AtomicBoolean extends Atomic<boolean> {
  constructor(value = false) {
    super(value);
  }
}

export abstract class AtomicNumber<T> extends Atomic<T> {
  protected abstract sumOf(a: T, b: T): T;

  addAndGet(delta: T): T {
    return this.updateAndGet((value) => this.sumOf(value, delta));
  }

  getAndAdd(delta: T): T {
    return this.getAndUpdate((value) => this.sumOf(value, delta));
  }

  incrementAndGet(): T {
    return this.addAndGet(1 as T);
  }

  decrementAndGet(): T {
    return this.addAndGet(-1 as T);
  }

  getAndIncrement(): T {
    return this.getAndAdd(1 as T);
  }

  getAndDecrement(): T {
    return this.getAndAdd(-1 as T);
  }

  intValue(): int {
    return longToInt(this.longValue());
  }

  longValue(): long {
    return this.get() as long;
  }

  doubleValue(): double {
    return Number(this.longValue());
  }

  floatValue(): float {
    return Math.fround(this.doubleValue());
  }

  /** So that JavaScript's operators see the number. */
  override valueOf(): T {
    return this.get();
  }
}

export class AtomicInteger extends AtomicNumber<int> {
  constructor(value: int = 0) {
    super(value);
  }

  protected sumOf(a: int, b: int): int {
    return (a + b) | 0;
  }
}

export class AtomicLong extends AtomicNumber<long> {
  constructor(value: long = 0) {
    super(value);
  }

  protected sumOf(a: long, b: long): long {
    return longAdd(a, b);
  }
}

export class LongAdder extends AtomicLong {
  add(delta: long): void {
    this.addAndGet(delta);
  }

  increment(): void {
    this.add(1);
  }

  decrement(): void {
    this.add(-1);
  }

  sum(): long {
    return this.get();
  }

  reset(): void {
    this.set(0);
  }

  sumThenReset(): long {
    return this.getAndSet(0);
  }
}

export class DoubleAdder {
  #sum = 0;

  add(value: double): void {
    this.#sum += value;
  }

  sum(): double {
    return this.#sum;
  }

  doubleValue(): double {
    return this.#sum;
  }

  reset(): void {
    this.#sum = 0;
  }

  toString(): string {
    return doubleToString(this.#sum);
  }
}

/** What the atomic arrays share. */
export abstract class AtomicArray<T> {
  readonly #cells: AtomicNumber<T>[];

  protected constructor(source: int | readonly T[], Cell: new (value?: T) => AtomicNumber<T>) {
    this.#cells =
      typeof source === 'number'
        ? Array.from({ length: source }, () => new Cell())
        : source.map((value) => new Cell(value));
  }

  #at(index: int): AtomicNumber<T> {
    if (index in this.#cells) return this.#cells[index];
    throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${this.length()}`);
  }

  length(): int {
    return this.#cells.length;
  }

  get(index: int): T {
    return this.#at(index).get();
  }

  set(index: int, value: T): void {
    this.#at(index).set(value);
  }

  getAndSet(index: int, value: T): T {
    return this.#at(index).getAndSet(value);
  }

  compareAndSet(index: int, expected: T, value: T): boolean {
    return this.#at(index).compareAndSet(expected, value);
  }

  incrementAndGet(index: int): T {
    return this.#at(index).incrementAndGet();
  }

  decrementAndGet(index: int): T {
    return this.#at(index).decrementAndGet();
  }

  getAndIncrement(index: int): T {
    return this.#at(index).getAndIncrement();
  }

  addAndGet(index: int, delta: T): T {
    return this.#at(index).addAndGet(delta);
  }

  getAndAdd(index: int, delta: T): T {
    return this.#at(index).getAndAdd(delta);
  }

  toString(): string {
    return `[${this.#cells.join(', ')}]`;
  }
}

export class AtomicIntegerArray extends AtomicArray<int> {
  constructor(lengthOrValues: int | int[]) {
    super(lengthOrValues, AtomicInteger);
  }
}

export class AtomicLongArray extends AtomicArray<long> {
  constructor(lengthOrValues: int | long[]) {
    super(lengthOrValues, AtomicLong);
  }
}
setJavaPackage('java.util.concurrent.atomic', {
  AtomicBoolean,
  AtomicInteger,
  AtomicIntegerArray,
  AtomicLongArray,
  DoubleAdder,
  AtomicLong,
  AtomicReference,
  LongAdder,
});
