import { compare, equals, nonNull } from '../../core/values.js';
import { setJavaPackage } from '../../core/class.js';
import { IllegalStateException, NoSuchElementException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import { ArrayBackedList } from './array-list.js';
import { Collection } from './collection.js';
import type { Comparator } from './comparator.js';
import { Cursor, type JIterator } from './iterator.js';

/** Both `Queue` and `AbstractQueue`. */
export abstract class Queue<E> extends Collection<E> {
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isOwn = Function.prototype[Symbol.hasInstance].call(this, value);
    return isOwn || ((this === Queue || this === (Deque as unknown)) && value instanceof LinkedList);
  }

  abstract offer(element: E): boolean;

  abstract poll(): E | null;

  abstract peek(): E | null;

  override add(element: E): boolean {
    if (!this.offer(element)) throw new IllegalStateException('Queue full');
    return true;
  }

  element(): E {
    if (this.isEmpty()) throw new NoSuchElementException();
    return this.peek()!;
  }

  override remove(): NoInfer<E>;
  override remove(value: unknown): boolean;
  override remove(value?: unknown): E | boolean {
    if (arguments.length > 0) return super.remove(value);
    this.element();
    return this.poll()!;
  }
}

export abstract class Deque<E> extends Queue<E> {
  abstract addFirst(element: E): void;
  abstract addLast(element: E): void;
  abstract offerFirst(element: E): boolean;
  abstract offerLast(element: E): boolean;
  abstract getFirst(): E;
  abstract getLast(): E;
  abstract peekFirst(): E | null;
  abstract peekLast(): E | null;
  abstract pollFirst(): E | null;
  abstract pollLast(): E | null;
  abstract removeFirst(): E;
  abstract removeLast(): E;
  abstract push(element: E): void;
  abstract pop(): E;
  abstract descendingIterator(): JIterator<E>;

  abstract removeFirstOccurrence(value: unknown): boolean;

  removeLastOccurrence(value: unknown): boolean {
    for (const cursor = this.descendingIterator(); cursor.hasNext();) {
      if (!equals(value, cursor.next())) continue;
      cursor.remove!();
      return true;
    }
    return false;
  }
}

export class LinkedList<E> extends ArrayBackedList<E> implements Deque<E> {
  offer(element: E): boolean {
    return this.add(element);
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    return this.add(element);
  }

  element(): E {
    return this.getFirst();
  }

  peek(): E | null {
    return this.peekFirst();
  }

  peekFirst(): E | null {
    return this.isEmpty() ? null : this.getFirst();
  }

  peekLast(): E | null {
    return this.isEmpty() ? null : this.getLast();
  }

  poll(): E | null {
    return this.pollFirst();
  }

  pollFirst(): E | null {
    return this.isEmpty() ? null : this.removeFirst();
  }

  pollLast(): E | null {
    return this.isEmpty() ? null : this.removeLast();
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pop(): E {
    return this.removeFirst();
  }

  override remove(): NoInfer<E>;
  override remove(value: unknown): boolean;
  override remove(value?: unknown): E | boolean {
    return arguments.length > 0 ? super.remove(value) : this.removeFirst();
  }

  descendingIterator(): JIterator<E> {
    const positions = new Cursor(
      [...this].map((_, i) => i).reverse(),
      (i) => this.removeAt(i),
      () => this.modCount,
    );
    return {
      hasNext: () => positions.hasNext(),
      next: () => this.get(positions.next()),
      remove: () => positions.remove(),
    };
  }

  removeFirstOccurrence(value: unknown): boolean {
    return this.remove(value);
  }

  removeLastOccurrence(value: unknown): boolean {
    const index = this.lastIndexOf(value);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }
}

/** A binary heap, which iterates in the order of Java's. */
export class PriorityQueue<E> extends Queue<E> {
  readonly #heap: E[] = [];
  readonly #comparator: Comparator<E> | null;
  readonly #order: Comparator<E>;

  constructor(source?: Comparator<E> | Iterable<E> | int | null);
  constructor(capacity: int, comparator: Comparator<E> | null);
  constructor(first?: Comparator<E> | Iterable<E> | int | null, comparator: Comparator<E> | null = null) {
    super();
    const source = first as { comparator?(): Comparator<E> | null } | undefined;
    this.#comparator = typeof first === 'function' ? first : (source?.comparator?.() ?? comparator);
    this.#order = this.#comparator ?? compare;
    if (typeof first !== 'object' || first === null) return;
    this.#heap = Array.from(first, nonNull);
    for (let i = (this.#heap.length >> 1) - 1; i >= 0; i--) this.#sink(i, this.#heap[i]);
  }

  comparator(): Comparator<E> | null {
    return this.#comparator;
  }

  size(): int {
    return this.#heap.length;
  }

  iterator(): JIterator<E> {
    return new Cursor([...this.#heap], (element) => this.#removeAt(this.#heap.indexOf(element)));
  }

  offer(element: E): boolean {
    this.#rise(this.#heap.length, nonNull(element));
    return true;
  }

  peek(): E | null {
    return this.#heap[0] ?? null;
  }

  poll(): E | null {
    const least = this.peek();
    if (least !== null) this.#removeAt(0);
    return least;
  }

  override contains(value: unknown): boolean {
    return this.#heap.some((element) => equals(value, element));
  }

  override clear(): void {
    this.#heap.length = 0;
  }

  #removeAt(index: int): void {
    const moved = this.#heap.pop()!;
    if (index === this.#heap.length) return;
    if (this.#sink(index, moved) === index) this.#rise(index, moved);
  }

  #rise(start: int, element: E): void {
    let at = start;
    for (let parent; at > 0 && this.#order(element, this.#heap[(parent = (at - 1) >> 1)]) < 0; at = parent) {
      this.#heap[at] = this.#heap[parent];
    }
    this.#heap[at] = element;
  }

  #sink(start: int, element: E): int {
    const heap = this.#heap;
    let at = start;
    for (let child; (child = 2 * at + 1) < heap.length; at = child) {
      if (child + 1 < heap.length && this.#order(heap[child], heap[child + 1]) > 0) child++;
      if (this.#order(element, heap[child]) <= 0) break;
      heap[at] = heap[child];
    }
    heap[at] = element;
    return at;
  }
}
setJavaPackage('java.util', { Deque, LinkedList, PriorityQueue, Queue });
