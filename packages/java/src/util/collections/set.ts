import { lazy } from '../../core/lazy.js';
import { hashCode, nonNull, stringOf } from '../../core/values.js';
import { setJavaName } from '../../core/class.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import { Collection, forbidChanges } from './collection.js';
import { type JIterator, mapIterator } from './iterator.js';

// These extend the classes here, so they cannot be imported first.
const hashed = lazy<typeof import('./hash-set.js')>('util/collections/hash-set.js');

/** Both `java.util.Set` and `AbstractSet`. */
export abstract class JSet<E> extends Collection<E> {
  static of<E>(...elements: E[]): JSet<E> {
    const set = new (hashed().LinkedHashSet)<E>();
    for (const element of elements) {
      if (!set.add(nonNull(element))) throw new IllegalArgumentException(`duplicate element: ${stringOf(element)}`);
    }
    return new ReadOnlySet(set);
  }

  static copyOf<E>(elements: Iterable<E>): JSet<E> {
    return new ReadOnlySet(new (hashed().LinkedHashSet)(Array.from(elements, nonNull)));
  }

  equals(other: unknown): boolean {
    return other instanceof JSet && other.size() === this.size() && this.containsAll(other);
  }

  hashCode(): int {
    return [...this].reduce((sum, element) => (sum + hashCode(element)) | 0, 0);
  }
}

export class ReadOnlySet<E> extends JSet<E> {
  readonly #source: Collection<E>;

  constructor(source: Collection<E>) {
    super();
    this.#source = source;
  }

  size(): int {
    return this.#source.size();
  }

  iterator(): JIterator<E> {
    return mapIterator(this.#source.iterator(), (element) => element, true);
  }

  override contains(value: unknown): boolean {
    return this.#source.contains(value);
  }
}
forbidChanges(ReadOnlySet);
setJavaName(JSet, 'java.util.Set');
