/** Can be on one roster at a time. */
export interface Enrolled {
  /** Its place on the roster, or -1. */
  slot: number;
}

/**
 * A set for things that come and go with each request. A `Set` rebuilds its table as they do, and its old tables keep
 * them alive into the old generation: collecting those was 60% of the cost of an `async` servlet.
 */
export class Roster<T extends Enrolled> {
  /** Never shortened, since V8 would give up its storage each time that it is empty. */
  readonly #items: (T | null)[] = [];
  #size = 0;

  get size(): number {
    return this.#size;
  }

  add(item: T): void {
    this.#items[(item.slot = this.#size++)] = item;
  }

  /** False if it was not on the roster. */
  delete(item: T): boolean {
    if (item.slot === -1) return false;
    const last = this.#items[--this.#size]!;
    this.#items[(last.slot = item.slot)] = last;
    this.#items[this.#size] = null;
    item.slot = -1;
    return true;
  }

  /** Over a copy, so that items may leave meanwhile. */
  [Symbol.iterator](): Iterator<T> {
    return (this.#items.slice(0, this.#size) as T[]).values();
  }
}
