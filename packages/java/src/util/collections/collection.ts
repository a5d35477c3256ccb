import { streams } from '../../core/streams.js';
import { collectionString, equals } from '../../core/values.js';
import { setJavaPackage } from '../../core/class.js';
import { IndexOutOfBoundsException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import type { Consumer, IntFunction, Predicate } from '../function/index.js';
import { iterate, type JIterator, unsupported } from './iterator.js';
import type { Stream } from '../stream/streams.js';

export function checkIndex(index: int, length: int): int {
  if (index >= 0 && index < length) return index;
  throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

function membership(items: Iterable<unknown>): Predicate<unknown> {
  if (items instanceof Collection) return (element) => items.contains(element);
  const all = [...items];
  return (element) => all.some((item) => equals(element, item));
}

/** Both `Collection` and `AbstractCollection`. */
export abstract class Collection<E> implements Iterable<E> {
  abstract size(): int;

  abstract iterator(): JIterator<E>;

  [Symbol.iterator](): Iterator<E> {
    return iterate(this.iterator());
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(value: unknown): boolean {
    for (const element of this) if (equals(value, element)) return true;
    return false;
  }

  containsAll(values: Iterable<unknown>): boolean {
    return [...values].every((value) => this.contains(value));
  }

  add(_element: E): boolean {
    return unsupported();
  }

  addAll(elements: Iterable<E>): boolean {
    let changed = false;
    for (const element of [...elements]) changed = this.add(element) || changed;
    return changed;
  }

  /** Removes the first element that equals `value`. To remove by position, a list has `removeAt`. */
  remove(value: unknown): boolean {
    for (const cursor = this.iterator(); cursor.hasNext();) {
      if (!equals(value, cursor.next())) continue;
      (cursor.remove ?? unsupported).call(cursor);
      return true;
    }
    return false;
  }

  /** @inTurn removeIfInTurn */
  removeIf(filter: Predicate<E>): boolean {
    let changed = false;
    for (const cursor = this.iterator(); cursor.hasNext();) {
      if (!filter(cursor.next())) continue;
      (cursor.remove ?? unsupported).call(cursor);
      changed = true;
    }
    return changed;
  }

  removeAll(values: Iterable<unknown>): boolean {
    return this.removeIf(membership(values));
  }

  retainAll(values: Iterable<unknown>): boolean {
    const has = membership(values);
    return this.removeIf((element) => !has(element));
  }

  clear(): void {
    this.removeIf(() => true);
  }

  /** @inTurn forEachInTurn */
  forEach(action: Consumer<E>): void {
    for (const element of this) action(element);
  }

  toArray(): E[];
  toArray<T>(target: T[]): T[];
  toArray<T>(create: IntFunction<T[]>): T[];
  toArray(target?: unknown[] | IntFunction<unknown[]>): unknown[] {
    const elements = [...this];
    if (!Array.isArray(target) || target.length < elements.length) return elements;
    elements.forEach((element, i) => (target[i] = element));
    if (target.length > elements.length) target[elements.length] = null;
    return target;
  }

  /** Only for `StreamSupport.stream`. */
  spliterator(): Stream<E> {
    return this.stream();
  }

  stream(): Stream<E> {
    return new (streams().Stream)(this);
  }

  parallelStream(): Stream<E> {
    return this.stream();
  }

  toString(): string {
    return collectionString(this);
  }

  toJSON(): unknown {
    return [...this];
  }

  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return [...this];
  }
}
setJavaPackage('java.util', { Collection });

const MUTATORS = /^(add|remove|retain|clear|set|sort|replace|put|compute|merge|poll)/;

/** Makes every method of these classes that could change an instance throw, whether or not it would. */
export function forbidChanges(...types: { prototype: object }[]): void {
  for (const { prototype } of types) {
    for (let at = prototype; at !== Object.prototype; at = Object.getPrototypeOf(at) as object) {
      for (const name of Object.getOwnPropertyNames(at).filter((key) => MUTATORS.test(key))) {
        Object.defineProperty(prototype, name, { value: unsupported, configurable: true });
      }
    }
  }
}
