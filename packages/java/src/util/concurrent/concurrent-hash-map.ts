import { setJavaPackage } from '../../core/class.js';
import type { float, int, long } from '../../core/primitives.js';
import { checkCapacity, type Node, powerOfTwoFrom, StrictMap } from '../collections/hash-map.js';
import type { JIterator } from '../collections/iterator.js';
import { type JMap, MapBackedSet } from '../collections/map.js';
import { type Entry } from '../collections/map-entry.js';
import type { JSet } from '../collections/set.js';

/** It may be changed while it is iterated. */
export class ConcurrentHashMap<K, V> extends StrictMap<K, V> {
  constructor(source?: JMap<K, V> | ReadonlyMap<K, V>);
  constructor(capacity: int, loadFactor?: float, concurrencyLevel?: int);
  constructor(first?: JMap<K, V> | ReadonlyMap<K, V> | int, loadFactor: float = 0.75) {
    super();
    if (typeof first === 'number') this.capacity = powerOfTwoFrom(Math.floor(1 + checkCapacity(first) / loadFactor));
    else if (first !== undefined) this.putAll(first);
  }

  static newKeySet<E>(capacity?: int): JSet<E> {
    return new MapBackedSet(
      capacity === undefined ? new ConcurrentHashMap<E, unknown>() : new ConcurrentHashMap<E, unknown>(capacity),
    );
  }

  protected place(node: Node<K, V>): void {
    this.toBack(node);
    if (this.size() >= this.capacity * 0.75) this.#grow();
  }

  /** When Java splits a bucket it keeps the last run that moves together, and reverses what comes before it. */
  #grow(): void {
    const buckets = new Map<int, Node<K, V>[]>();
    for (const node of this.inTableOrder()) {
      const bucket = buckets.get(this.bucketOf(node));
      if (bucket) bucket.push(node);
      else buckets.set(this.bucketOf(node), [node]);
    }
    this.capacity *= 2;
    for (const nodes of buckets.values()) {
      const last = this.bucketOf(nodes[nodes.length - 1]);
      const runStart = nodes.findLastIndex((node) => this.bucketOf(node) !== last) + 1;
      for (const node of nodes.slice(0, runStart)) this.toFront(node);
    }
  }

  protected override cursor(): JIterator<Entry<K, V>> {
    return super.cursor(false);
  }

  mappingCount(): long {
    return this.size();
  }
}
setJavaPackage('java.util.concurrent', { ConcurrentHashMap });
