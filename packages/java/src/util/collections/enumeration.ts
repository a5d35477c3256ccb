import { javaInterface } from '../../core/class.js';
import { NoSuchElementException } from '../../core/exceptions.js';

/** Java's `Enumeration`, which here also works with `for…of` and spread. */
export interface Enumeration<T> extends Iterable<T> {
  hasMoreElements(): boolean;
  nextElement(): T;
}
export const Enumeration = javaInterface<Enumeration<unknown>>('java.util.Enumeration', 'hasMoreElements');

class Snapshot<T> implements Enumeration<T> {
  readonly #items: readonly T[];
  #next = 0;

  constructor(items: readonly T[]) {
    this.#items = items;
  }

  hasMoreElements(): boolean {
    return this.#next < this.#items.length;
  }

  nextElement(): T {
    if (!this.hasMoreElements()) throw new NoSuchElementException();
    return this.#items[this.#next++];
  }

  *[Symbol.iterator](): Iterator<T> {
    while (this.hasMoreElements()) yield this.nextElement();
  }
}

/** An enumeration of what `items` holds now; later changes do not show. */
export function enumeration<T>(items: Iterable<T>): Enumeration<T> {
  return new Snapshot([...items]);
}
