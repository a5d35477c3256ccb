import type { int } from '../../core/primitives.js';
import type { Comparator } from './comparator.js';
import type { UnaryOperator } from '../function/index.js';
import { ArrayList } from './array-list.js';
import type { ListIterator } from './iterator.js';
import { List } from './list.js';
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

  /** @deprecated Use a `LinkedList`. */
  subList(from: int, to: int): List<E> {
    return this.#view().subList(from, to);
  }

  /** @deprecated Use a `LinkedList`. */
  listIterator(index: int = 0): ListIterator<E> {
    return this.#view().listIterator(index);
  }

  override add(element: E): boolean;
  /** @deprecated Use a `LinkedList`. */
  override add(index: int, element: E): void;
  override add(...args: [E] | [int, E]): boolean | void {
    if (args.length === 2) return this.#asList((list) => list.add(args[0], args[1]));
    this.addLast(args[0]);
    return true;
  }

  override addAll(elements: Iterable<E>): boolean;
  /** @deprecated Use a `LinkedList`. */
  override addAll(index: int, elements: Iterable<E>): boolean;
  override addAll(...args: [Iterable<E>] | [int, Iterable<E>]): boolean {
    return args.length === 2 ? this.#asList((list) => list.addAll(args[0], args[1])) : super.addAll(args[0]);
  }

  #view(): List<E> {
    return new Positions(this);
  }

  #asList<R>(change: (list: ArrayList<E>) => R): R {
    const list = new ArrayList(this);
    const result = change(list);
    this.clear();
    this.addAll(list);
    return result;
  }
}

/** A deque as a list that writes through. */
class Positions<E> extends List<E> {
  readonly #deque: DequeWithPositions<E>;

  constructor(deque: DequeWithPositions<E>) {
    super();
    this.#deque = deque;
  }

  size(): int {
    return this.#deque.size();
  }

  get(index: int): E {
    return this.#deque.get(index);
  }

  override set(index: int, element: E): E {
    return this.#deque.set(index, element);
  }

  override removeAt(index: int): E {
    return this.#deque.removeAt(index);
  }

  protected override insert(index: int, element: E): void {
    this.#deque.add(index, element);
  }
}
