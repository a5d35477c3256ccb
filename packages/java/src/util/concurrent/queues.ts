import { nonNull } from '../../core/values.js';
import { setJavaPackage } from '../../core/class.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import type { int, long } from '../../core/primitives.js';
import { Waiters } from '../../threads/thread.js';
import { ArrayDeque } from '../collections/array-deque.js';
import { ArrayBackedList } from '../collections/array-list.js';
import type { Collection } from '../collections/collection.js';
import { LinkedHashSet } from '../collections/hash-set.js';
import { Cursor, iterate, type JIterator } from '../collections/iterator.js';
import type { Predicate } from '../function/index.js';
import { Queue } from '../collections/queues.js';
import { TreeMap, TreeSet } from '../collections/tree-map.js';
import type { Entry } from '../collections/map-entry.js';
import { millisOf, type TimeUnit } from './time-unit.js';

function snapshot<E>(list: ArrayBackedList<E>): Iterator<E> {
  return Array.from({ length: list.size() }, (_, i) => list.get(i)).values();
}

/** A loop over it sees the elements that it had when the loop began. */
export class CopyOnWriteArrayList<E> extends ArrayBackedList<E> {
  override [Symbol.iterator](): Iterator<E> {
    return snapshot(this);
  }

  override iterator(): JIterator<E> {
    return new Cursor(this);
  }

  addIfAbsent(element: E): boolean {
    return !this.contains(element) && this.add(element);
  }
}

export class CopyOnWriteArraySet<E> extends LinkedHashSet<E> {
  override iterator(): JIterator<E> {
    return new Cursor([...iterate(super.iterator())]);
  }

  override removeIf(filter: Predicate<E>): boolean {
    return [...this].filter((element) => filter(element) && this.remove(element)).length > 0;
  }
}

function removeFound<E>(cursor: JIterator<E>, isWanted: Predicate<E>): void {
  while (cursor.hasNext()) if (isWanted(cursor.next())) return cursor.remove!();
}

/** `ConcurrentLinkedDeque`, and also `ConcurrentLinkedQueue`. It may be changed while it is iterated. */
export class ConcurrentLinkedDeque<E> extends ArrayDeque<E> {
  override iterator(): JIterator<E> {
    return this.#overCopy(() => super.iterator());
  }

  override descendingIterator(): JIterator<E> {
    return this.#overCopy(() => super.descendingIterator());
  }

  #overCopy(live: () => JIterator<E>): JIterator<E> {
    return new Cursor([...iterate(live())], (removed) => removeFound(live(), (element) => element === removed));
  }
}

export class ConcurrentSkipListMap<K, V> extends TreeMap<K, V> {
  protected override cursor(): JIterator<Entry<K, V>> {
    return super.cursor(false);
  }
}

/** A loop over it sees the elements that it had when the loop began. */
export class ConcurrentSkipListSet<E> extends TreeSet<E> {
  override iterator(): JIterator<E> {
    return new Cursor([...iterate(super.iterator())], (element) => this.remove(element));
  }
}

/** `BlockingQueue`, and also `LinkedBlockingQueue` and `ArrayBlockingQueue`. */
export class BlockingQueue<E> extends Queue<E> {
  readonly #items = new ConcurrentLinkedDeque<E>();
  readonly #capacity: int;
  readonly #changes = new Waiters();

  constructor(capacityOrElements: int | Iterable<E> = 2 ** 31 - 1, _isFair?: boolean) {
    super();
    this.#capacity = typeof capacityOrElements === 'number' ? capacityOrElements : 2 ** 31 - 1;
    if (this.#capacity <= 0) throw new IllegalArgumentException();
    if (typeof capacityOrElements !== 'number') this.#items.addAll(capacityOrElements);
  }

  size(): int {
    return this.#items.size();
  }

  remainingCapacity(): int {
    return this.#capacity - this.size();
  }

  iterator(): JIterator<E> {
    return new Cursor(this.#items, (element) => this.#changed(this.#items.remove(element)));
  }

  #changed<T>(result: T): T {
    this.#changes.wakeAll();
    return result;
  }

  peek(): E | null {
    return this.#items.peek();
  }

  offer(element: E): boolean;
  offer(element: E, timeout: long, unit: TimeUnit): Promise<boolean>;
  offer(element: E, timeout?: long, unit?: TimeUnit): boolean | Promise<boolean> {
    if (unit) return this.#changes.until(() => this.offer(element), millisOf(timeout, unit));
    return this.remainingCapacity() > 0 && this.#changed(this.#items.add(nonNull(element)));
  }

  async put(element: E): Promise<void> {
    await this.#changes.until(() => this.offer(element));
  }

  poll(): E | null;
  poll(timeout: long, unit: TimeUnit): Promise<E | null>;
  poll(timeout?: long, unit?: TimeUnit): E | null | Promise<E | null> {
    if (unit) return this.#await(millisOf(timeout, unit));
    return this.isEmpty() ? null : this.#changed(this.#items.poll());
  }

  take(): Promise<E> {
    return this.#await(Infinity) as Promise<E>;
  }

  async #await(millis: number): Promise<E | null> {
    let taken: E | null = null;
    await this.#changes.until(() => (taken = this.poll()) !== null, millis);
    return taken;
  }

  drainTo(target: Collection<E>, most: int = Infinity): int {
    const count = Math.min(most, this.size());
    for (let i = 0; i < count; i++) target.add(this.poll()!);
    return count;
  }
}
setJavaPackage('java.util.concurrent', {
  BlockingQueue,
  ConcurrentLinkedDeque,
  ConcurrentSkipListMap,
  ConcurrentSkipListSet,
  CopyOnWriteArrayList,
  CopyOnWriteArraySet,
});
