import { copyThrough } from '../../core/subclass-copy.js';
import { equals } from '../../core/values.js';
import { setJavaPackage } from '../../core/class.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import { checkIndex } from './collection.js';
import { enumeration, type Enumeration } from './enumeration.js';
import { ConcurrentModificationException, EmptyStackException } from '../exceptions.js';
import type { Predicate } from '../function/index.js';
import { checkPosition, List } from './list.js';

/** A list kept in an array. */
export abstract class ArrayBackedList<E> extends List<E> {
  #items: E[];

  constructor(elementsOrCapacity: Iterable<E> | int = 0) {
    super();
    if (typeof elementsOrCapacity === 'number' && elementsOrCapacity < 0) {
      throw new IllegalArgumentException(`Illegal Capacity: ${elementsOrCapacity}`);
    }
    this.#items = typeof elementsOrCapacity === 'number' ? [] : [...elementsOrCapacity];
  }

  protected static itemsOf<E>(list: ArrayBackedList<E>): E[] {
    return list.#items;
  }

  size(): int {
    return this.#items.length;
  }

  get(index: int): E {
    return this.#items[checkIndex(index, this.#items.length)];
  }

  override set(index: int, element: E): E {
    const previous = this.#items[checkIndex(index, this.#items.length)];
    this.#items[index] = element;
    return previous;
  }

  /** @java remove */
  override removeAt(index: int): E {
    return this.#take(checkIndex(index, this.#items.length));
  }

  #take(index: int): E {
    this.modCount++;
    return index === 0 ? this.#items.shift()! : this.#items.splice(index, 1)[0];
  }

  protected override insert(index: int, element: E): void {
    this.modCount++;
    if (index === this.#items.length) this.#items.push(element);
    else this.#items.splice(index, 0, element);
  }

  /** As in Java, this does not go through a subclass's `add`. */
  override addAll(elements: Iterable<E>): boolean;
  override addAll(index: int, elements: Iterable<E>): boolean;
  override addAll(first: Iterable<E> | int, elements?: Iterable<E>): boolean {
    const [index, added] = typeof first === 'number' ? [first, [...elements!]] : [this.#items.length, [...first]];
    checkPosition(index, this.#items.length);
    added.forEach((element, i) => this.insert(index + i, element));
    return added.length > 0;
  }

  override remove(value: unknown): boolean {
    const index = this.#items.findIndex((element) => equals(value, element));
    if (index >= 0) this.#take(index);
    return index >= 0;
  }

  protected removeRange(from: int, to: int): void {
    checkPosition(to, this.#items.length);
    checkPosition(from, to);
    this.modCount++;
    this.#items.splice(from, to - from);
  }

  override removeIf(filter: Predicate<E>): boolean {
    const kept = this.#items.filter((element) => !filter(element));
    if (kept.length === this.#items.length) return false;
    this.#items = kept;
    this.modCount++;
    return true;
  }

  override *[Symbol.iterator](): Iterator<E> {
    const expected = this.modCount;
    for (let i = 0; i !== this.#items.length; i++) {
      if (this.modCount !== expected) throw new ConcurrentModificationException();
      yield this.#items[i];
    }
  }

  clone(): unknown {
    return new (this.constructor as new (elements: Iterable<E>) => unknown)(this);
  }
}

export class ArrayList<E> extends ArrayBackedList<E> {
  /** A JavaScript array manages its own capacity, so this and `trimToSize` have nothing to do. */
  ensureCapacity(_capacity: int): void {}

  trimToSize(): void {}

  override clone(): unknown {
    return copyThrough<List<E>>(ArrayList, this);
  }
}

export class Vector<E> extends ArrayBackedList<E> {
  constructor(elementsOrCapacity?: Iterable<E> | int);
  constructor(capacity: int, increment: int);
  constructor(elementsOrCapacity?: Iterable<E> | int) {
    super(elementsOrCapacity);
  }

  /** @java elementData */
  protected get javaElementData(): unknown[] {
    return Vector.itemsOf(this);
  }

  /** @java elementCount */
  protected get javaElementCount(): int {
    return super.size();
  }

  trimToSize(): void {}

  ensureCapacity(_capacity: int): void {}

  override clone(): unknown {
    return copyThrough<List<E>>(Vector, this);
  }

  addElement(element: E): void {
    this.insert(this.size(), element);
  }

  elementAt(index: int): E {
    return this.get(index);
  }

  firstElement(): E {
    return this.getFirst();
  }

  lastElement(): E {
    return this.getLast();
  }

  insertElementAt(element: E, index: int): void {
    this.add(index, element);
  }

  setElementAt(element: E, index: int): void {
    this.set(index, element);
  }

  removeElement(value: unknown): boolean {
    return this.remove(value);
  }

  removeElementAt(index: int): void {
    this.removeAt(index);
  }

  removeAllElements(): void {
    this.clear();
  }

  copyInto(target: unknown[]): void {
    [...this].forEach((element, i) => (target[i] = element));
  }

  elements(): Enumeration<E> {
    return enumeration(this);
  }

  setSize(size: int): void {
    while (this.size() > size) this.removeLast();
    while (this.size() < size) this.add(null as E);
  }
}

export class Stack<E> extends Vector<E> {
  push(element: E): E {
    this.add(element);
    return element;
  }

  peek(): E {
    if (this.isEmpty()) throw new EmptyStackException();
    return this.getLast();
  }

  pop(): E {
    this.peek();
    return this.removeLast();
  }

  empty(): boolean {
    return this.isEmpty();
  }

  search(value: unknown): int {
    const index = this.lastIndexOf(value);
    return index < 0 ? -1 : this.size() - index;
  }
}
setJavaPackage('java.util', { ArrayList, Stack, Vector });
