import { setJavaPackage } from '../../core/class.js';
import { IllegalStateException, NoSuchElementException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import { copyThrough } from '../../core/subclass-copy.js';
import { identityHashCode, nonNull } from '../../core/values.js';
import { ConcurrentModificationException } from '../exceptions.js';
import type { Predicate } from '../function/index.js';
import type { JIterator } from './iterator.js';
import { DequeWithPositions } from './deque-positions.js';

function present<E>(element: E | null): E {
  if (element === null) throw new NoSuchElementException();
  return element;
}

/** A ring. An element keeps its position while others come and go at the ends; its slot is that modulo the ring's length. */
export class ArrayDeque<E> extends DequeWithPositions<E> {
  /** Its length is a power of two. */
  #ring = new Array<E | null>(8).fill(null);
  #first = 0;
  /** The position after the last element. */
  #end = 0;

  constructor(elementsOrCapacity: Iterable<E> | int = 0) {
    super();
    if (typeof elementsOrCapacity !== 'number') for (const element of elementsOrCapacity) this.#append(element);
  }

  size(): int {
    return this.#end - this.#first;
  }

  addFirst(element: E): void {
    nonNull(element);
    this.#makeRoom();
    this.#put(--this.#first, element);
  }

  addLast(element: E): void {
    this.#append(element);
  }

  peekFirst(): E | null {
    return this.#at(this.#first);
  }

  peekLast(): E | null {
    return this.#at(this.#end - 1);
  }

  pollFirst(): E | null {
    const element = this.#at(this.#first);
    if (element !== null) this.#put(this.#first++, null);
    return element;
  }

  pollLast(): E | null {
    const element = this.#at(this.#end - 1);
    if (element !== null) this.#put(--this.#end, null);
    return element;
  }

  offer(element: E): boolean {
    return this.offerLast(element);
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    this.addLast(element);
    return true;
  }

  push(element: E): void {
    this.addFirst(element);
  }

  peek(): E | null {
    return this.peekFirst();
  }

  getFirst(): E {
    return present(this.peekFirst());
  }

  getLast(): E {
    return present(this.peekLast());
  }

  poll(): E | null {
    return this.pollFirst();
  }

  pop(): E {
    return this.removeFirst();
  }

  removeFirst(): E {
    return present(this.pollFirst());
  }

  removeLast(): E {
    return present(this.pollLast());
  }

  removeFirstOccurrence(value: unknown): boolean {
    return this.remove(value);
  }

  override removeIf(filter: Predicate<E>): boolean {
    const kept = [...this].filter((element) => !filter(element));
    if (kept.length === this.size()) return false;
    this.#empty();
    for (const element of kept) this.#append(element);
    return true;
  }

  override clear(): void {
    this.#empty();
  }

  iterator(): JIterator<E> {
    return this.#cursor(this.#first, 1);
  }

  descendingIterator(): JIterator<E> {
    return this.#cursor(this.#end - 1, -1);
  }

  clone(): ArrayDeque<E> {
    return copyThrough<ArrayDeque<E>>(ArrayDeque, this);
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  hashCode(): int {
    return identityHashCode(this);
  }

  #at(position: number): E | null {
    return position >= this.#first && position < this.#end ? this.#ring[position & (this.#ring.length - 1)] : null;
  }

  #put(position: number, element: E | null): void {
    this.#ring[position & (this.#ring.length - 1)] = element;
  }

  #append(element: E): void {
    nonNull(element);
    this.#makeRoom();
    this.#put(this.#end++, element);
  }

  #makeRoom(): void {
    const old = this.#ring;
    if (this.#end - this.#first < old.length) return;
    this.#ring = new Array<E | null>(old.length * 2).fill(null);
    for (let at = this.#first; at < this.#end; at++) this.#put(at, old[at & (old.length - 1)]);
  }

  #empty(): void {
    while (this.#end > this.#first) this.#put(--this.#end, null);
  }

  /** As Java's, it visits as many elements as there were at its start, and fails only on one that has gone. */
  #cursor(start: number, step: 1 | -1): JIterator<E> {
    let [position, left] = [start, this.size()];
    let canRemove = false;
    const cursor: JIterator<E> = {
      hasNext: () => left > 0,
      next: () => {
        if (left === 0) throw new NoSuchElementException();
        const element = this.#at(position);
        if (element === null) throw new ConcurrentModificationException();
        position += step;
        left--;
        canRemove = true;
        return element;
      },
      remove: () => {
        if (!canRemove) throw new IllegalStateException();
        canRemove = false;
        this.#closeGap(position - step, step);
      },
      forEachRemaining(action) {
        while (cursor.hasNext()) action(cursor.next());
      },
    };
    return cursor;
  }

  /** Moves up the elements that a cursor has passed, so that those ahead of it keep their positions. */
  #closeGap(gap: number, step: 1 | -1): void {
    if (this.#at(gap) === null) throw new ConcurrentModificationException();
    const edge = step === 1 ? this.#first : this.#end - 1;
    for (let at = gap; at !== edge; at -= step) this.#put(at, this.#at(at - step));
    this.#put(edge, null);
    if (step === 1) this.#first++;
    else this.#end--;
  }
}
setJavaPackage('java.util', { ArrayDeque });
