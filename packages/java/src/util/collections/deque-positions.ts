import type { int } from '../../core/primitives.js';
import type { Comparator } from './comparator.js';
import type { UnaryOperator } from '../function/index.js';
import { ArrayList } from './array-list.js';
import { Deque } from './queues.js';

/** The methods of a list that `ArrayDeque` has here and not in Java. Each takes time in proportion to the size. */
export abstract class DequeWithPositions<E> extends Deque<E> {
  /** @deprecated Use a `LinkedList`. */
  get(index: int): E {
    return new ArrayList(this).get(index);
  }

  /** @deprecated Use a `LinkedList`. */
  indexOf(value: unknown): int {
    return new ArrayList(this).indexOf(value);
  }

  /** @deprecated Use a `LinkedList`. */
  lastIndexOf(value: unknown): int {
    return new ArrayList(this).lastIndexOf(value);
  }

  /** @deprecated Use a `LinkedList`. */
  set(index: int, element: E): E {
    return this.#asList((list) => list.set(index, element));
  }

  /** @deprecated Use a `LinkedList`. */
  removeAt(index: int): E {
    return this.#asList((list) => list.removeAt(index));
  }

  /** @deprecated Use a `LinkedList`. */
  sort(comparator: Comparator<E> | null): void {
    this.#asList((list) => list.sort(comparator));
  }

  /** @deprecated Use a `LinkedList`. */
  replaceAll(operator: UnaryOperator<E>): void {
    this.#asList((list) => list.replaceAll(operator));
  }

  #asList<R>(change: (list: ArrayList<E>) => R): R {
    const list = new ArrayList(this);
    const result = change(list);
    this.clear();
    this.addAll(list);
    return result;
  }
}
