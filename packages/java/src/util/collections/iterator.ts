import { javaInterface } from '../../core/class.js';
import { IllegalStateException, NoSuchElementException, UnsupportedOperationException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import { ConcurrentModificationException } from '../exceptions.js';
import type { Consumer } from '../function/index.js';

/** `java.util.Iterator`. */
export interface JIterator<E> {
  hasNext(): boolean;
  next(): E;
  remove?(): void;
  /** @inTurn forEachRemainingInTurn */
  forEachRemaining?(action: Consumer<E>): void;
}
export const JIterator = javaInterface<JIterator<unknown>>('java.util.Iterator', 'hasNext');

export interface ListIterator<E> extends JIterator<E> {
  hasPrevious(): boolean;
  previous(): E;
  nextIndex(): int;
  previousIndex(): int;
  remove(): void;
  set(element: E): void;
  add(element: E): void;
}

/** A Java iterator as a JavaScript one. */
export function* iterate<E>(iterator: JIterator<E>): IterableIterator<E> {
  while (iterator.hasNext()) yield iterator.next();
}

export function unsupported(): never {
  throw new UnsupportedOperationException();
}

/** A JavaScript iterator as a Java one. It fails fast if `version` changes other than through its own `remove`. */
export class Cursor<E> implements JIterator<E> {
  readonly #source: Iterator<E>;
  readonly #remove: ((element: E) => unknown) | undefined;
  readonly #version: (() => number) | undefined;
  #expected: number | undefined;
  #ahead: IteratorResult<E>;
  #last: IteratorYieldResult<E> | null = null;

  constructor(items: Iterable<E>, remove?: (element: E) => unknown, version?: () => number) {
    this.#source = items[Symbol.iterator]();
    this.#remove = remove;
    this.#version = version;
    this.#expected = version?.();
    this.#ahead = this.#source.next();
  }

  hasNext(): boolean {
    return !this.#ahead.done;
  }

  next(): E {
    if (this.#version?.() !== this.#expected) throw new ConcurrentModificationException();
    if (this.#ahead.done) throw new NoSuchElementException();
    this.#last = this.#ahead;
    this.#ahead = this.#source.next();
    return this.#last.value;
  }

  remove(): void {
    if (!this.#remove) unsupported();
    if (this.#last === null) throw new IllegalStateException();
    if (this.#version?.() !== this.#expected) throw new ConcurrentModificationException();
    this.#remove(this.#last.value);
    this.#last = null;
    this.#expected = this.#version?.();
  }

  forEachRemaining(action: Consumer<E>): void {
    while (this.hasNext()) action(this.next());
  }

  [Symbol.iterator](): Iterator<E> {
    return iterate(this);
  }
}

/** What `source` gives, passed through `pick`. `remove` reaches the source unless `isReadOnly`. */
export function mapIterator<S, E>(source: JIterator<S>, pick: (item: S) => E, isReadOnly = false): JIterator<E> {
  return {
    hasNext: () => source.hasNext(),
    next: () => pick(source.next()),
    remove: () => (source.remove && !isReadOnly ? source.remove() : unsupported()),
    forEachRemaining(action) {
      while (source.hasNext()) action(pick(source.next()));
    },
  };
}
