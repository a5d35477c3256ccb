import { IllegalStateException, NoSuchElementException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import { ConcurrentModificationException } from '../exceptions.js';
import type { Consumer } from '../function/index.js';
import { iterate, type ListIterator } from './iterator.js';
import type { List } from './list.js';

/** The iterator of every list. It fails fast if `version` changes other than through itself. */
export class ListCursor<E> implements ListIterator<E> {
  readonly #list: List<E>;
  readonly #version: () => number;
  #expected: number;
  #next: int;
  #last = -1;

  constructor(list: List<E>, start: int, version: () => number) {
    this.#list = list;
    this.#next = start;
    this.#version = version;
    this.#expected = version();
  }

  hasNext(): boolean {
    return this.#next !== this.#list.size();
  }

  hasPrevious(): boolean {
    return this.#next > 0;
  }

  nextIndex(): int {
    return this.#next;
  }

  previousIndex(): int {
    return this.#next - 1;
  }

  next(): E {
    this.#check();
    if (!this.hasNext()) throw new NoSuchElementException();
    return this.#list.get((this.#last = this.#next++));
  }

  previous(): E {
    this.#check();
    if (!this.hasPrevious()) throw new NoSuchElementException();
    return this.#list.get((this.#last = --this.#next));
  }

  set(element: E): void {
    this.#list.set(this.#current(), element);
  }

  remove(): void {
    this.#list.removeAt(this.#current());
    this.#changed(this.#last);
  }

  add(element: E): void {
    this.#check();
    this.#list.add(this.#next, element);
    this.#changed(this.#next + 1);
  }

  forEachRemaining(action: Consumer<E>): void {
    while (this.hasNext()) action(this.next());
  }

  [Symbol.iterator](): Iterator<E> {
    return iterate(this);
  }

  #current(): int {
    if (this.#last < 0) throw new IllegalStateException();
    this.#check();
    return this.#last;
  }

  #changed(next: int): void {
    this.#next = next;
    this.#last = -1;
    this.#expected = this.#version();
  }

  #check(): void {
    if (this.#version() !== this.#expected) throw new ConcurrentModificationException();
  }
}
