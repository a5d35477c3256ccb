import { compare, equals, hashCode, nonNull } from '../../core/values.js';
import { setJavaName, setJavaPackage } from '../../core/class.js';
import { IllegalArgumentException, IndexOutOfBoundsException, NoSuchElementException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import { checkIndex, Collection, forbidChanges } from './collection.js';
import type { Comparator } from './comparator.js';
import { ConcurrentModificationException } from '../exceptions.js';
import type { UnaryOperator } from '../function/index.js';
import { type JIterator, type ListIterator, unsupported } from './iterator.js';
import { ListCursor } from './list-cursor.js';

export function checkPosition(index: int, size: int): int {
  if (index >= 0 && index <= size) return index;
  throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${size}`);
}

/** Both `List` and `AbstractList`. */
export abstract class List<E> extends Collection<E> {
  /** Counts changes of size, so that iterators can fail fast. */
  protected modCount = 0;

  static of<E>(...elements: E[]): List<E> {
    return List.copyOf(elements);
  }

  static copyOf<E>(elements: Iterable<E>): List<E> {
    return new ReadOnlyList(new FixedSizeList(Array.from(elements, nonNull)));
  }

  abstract get(index: int): E;

  set(_index: int, _element: E): E {
    return unsupported();
  }

  /** @java remove */
  removeAt(_index: int): E {
    return unsupported();
  }

  /** What every `add` comes down to. The index has been checked. */
  protected insert(_index: int, _element: E): void {
    unsupported();
  }

  override add(element: E): boolean;
  override add(index: int, element: E): void;
  override add(first: E | int, element?: E): boolean | void {
    if (arguments.length > 1) return this.insert(checkPosition(first as int, this.size()), element as E);
    this.insert(this.size(), first as E);
    return true;
  }

  override addAll(elements: Iterable<E>): boolean;
  override addAll(index: int, elements: Iterable<E>): boolean;
  override addAll(first: Iterable<E> | int, elements?: Iterable<E>): boolean {
    if (typeof first !== 'number') return super.addAll(first);
    const added = [...elements!];
    checkPosition(first, this.size());
    added.forEach((element, i) => this.add(first + i, element));
    return added.length > 0;
  }

  indexOf(value: unknown): int {
    for (let i = 0; i < this.size(); i++) if (equals(value, this.get(i))) return i;
    return -1;
  }

  lastIndexOf(value: unknown): int {
    for (let i = this.size() - 1; i >= 0; i--) if (equals(value, this.get(i))) return i;
    return -1;
  }

  override contains(value: unknown): boolean {
    return this.indexOf(value) >= 0;
  }

  getFirst(): E {
    return this.get(this.firstIndex());
  }

  getLast(): E {
    return this.get(this.firstIndex() + this.size() - 1);
  }

  addFirst(element: E): void {
    this.add(0, element);
  }

  addLast(element: E): void {
    this.add(element);
  }

  removeFirst(): E {
    return this.removeAt(this.firstIndex());
  }

  removeLast(): E {
    return this.removeAt(this.firstIndex() + this.size() - 1);
  }

  private firstIndex(): int {
    if (this.isEmpty()) throw new NoSuchElementException();
    return 0;
  }

  iterator(): JIterator<E> {
    return this.listIterator();
  }

  listIterator(index: int = 0): ListIterator<E> {
    return new ListCursor(this, checkPosition(index, this.size()), () => this.modCount);
  }

  subList(from: int, to: int): List<E> {
    if (from < 0) throw new IndexOutOfBoundsException(`fromIndex = ${from}`);
    if (to > this.size()) throw new IndexOutOfBoundsException(`toIndex = ${to}`);
    if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
    return new SubList(this, from, to - from, () => this.modCount);
  }

  /** @inTurn sortInTurn */
  sort(comparator: Comparator<E> | null): void {
    [...this].sort(comparator ?? compare).forEach((element, i) => this.set(i, element));
  }

  /** @inTurn replaceAllInTurn */
  replaceAll(operator: UnaryOperator<E>): void {
    for (let i = 0; i < this.size(); i++) this.set(i, operator(this.get(i)));
  }

  equals(other: unknown): boolean {
    if (!(other instanceof List) || other.size() !== this.size()) return false;
    return [...this].every((element, i) => equals(element, other.get(i)));
  }

  hashCode(): int {
    return [...this].reduce((hash, element) => (Math.imul(hash, 31) + hashCode(element)) | 0, 1);
  }
}

class SubList<E> extends List<E> {
  readonly #parent: List<E>;
  readonly #offset: int;
  readonly #version: () => number;
  #size: int;

  constructor(parent: List<E>, offset: int, size: int, version: () => number) {
    super();
    this.#parent = parent;
    this.#offset = offset;
    this.#size = size;
    this.#version = version;
    this.modCount = version();
  }

  size(): int {
    if (this.#version() !== this.modCount) throw new ConcurrentModificationException();
    return this.#size;
  }

  get(index: int): E {
    return this.#parent.get(this.#at(index));
  }

  override set(index: int, element: E): E {
    return this.#parent.set(this.#at(index), element);
  }

  override removeAt(index: int): E {
    const removed = this.#parent.removeAt(this.#at(index));
    this.#size--;
    this.modCount = this.#version();
    return removed;
  }

  protected override insert(index: int, element: E): void {
    this.#parent.add(this.#offset + index, element);
    this.#size++;
    this.modCount = this.#version();
  }

  #at(index: int): int {
    return this.#offset + checkIndex(index, this.size());
  }
}

/** What `Arrays.asList` gives: a view of an array. */
export class FixedSizeList<E> extends List<E> {
  readonly #array: E[];

  constructor(array: E[]) {
    super();
    this.#array = array;
  }

  size(): int {
    return this.#array.length;
  }

  get(index: int): E {
    return this.#array[checkIndex(index, this.#array.length)];
  }

  override set(index: int, element: E): E {
    const previous = this.get(index);
    this.#array[index] = element;
    return previous;
  }
}

export class ReadOnlyList<E> extends List<E> {
  readonly #list: List<E>;

  constructor(list: List<E>) {
    super();
    this.#list = list;
  }

  size(): int {
    return this.#list.size();
  }

  get(index: int): E {
    return this.#list.get(index);
  }

  override [Symbol.iterator](): Iterator<E> {
    return this.#list[Symbol.iterator]();
  }
}
forbidChanges(ReadOnlyList);
setJavaPackage('java.util', { List });
setJavaName(FixedSizeList, 'java.util.Arrays$ArrayList');
