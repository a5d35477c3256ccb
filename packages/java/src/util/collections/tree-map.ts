import { compare } from '../../core/values.js';
import { setJavaPackage } from '../../core/class.js';
import { IllegalArgumentException, NoSuchElementException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import type { Comparator } from './comparator.js';
import { Cursor, type JIterator, unsupported } from './iterator.js';
import { EntrySet, JMap, MapBackedSet } from './map.js';
import { type Entry, SimpleEntry } from './map-entry.js';
import type { JSet } from './set.js';

interface Bound<K> {
  readonly key: K;
  readonly isInclusive: boolean;
}

/** `TreeMap`, and also `SortedMap`, `NavigableMap` and their views. The entries are kept in a sorted array. */
export class TreeMap<K, V> extends JMap<K, V> {
  #store: { entries: Entry<K, V>[]; version: number } = { entries: [], version: 0 };
  readonly #comparator: Comparator<K> | null;
  readonly #order: Comparator<K>;
  #low: Bound<K> | null = null;
  #high: Bound<K> | null = null;
  #isDescending = false;
  #isReadOnly = false;

  constructor(source: Comparator<K> | JMap<K, V> | ReadonlyMap<K, V> | null = null) {
    super();
    this.#comparator =
      typeof source === 'function' ? source : source instanceof TreeMap ? (source as TreeMap<K, V>).comparator() : null;
    this.#order = this.#comparator ?? compare;
    if (typeof source === 'object' && source !== null) this.putAll(source);
  }

  comparator(): Comparator<K> | null {
    return this.#isDescending ? (a, b) => this.#order(b, a) : this.#comparator;
  }

  /** The number of entries below `key`, or with `orEqual` up to it. */
  #countBelow(key: K, orEqual: boolean): int {
    const { entries } = this.#store;
    let low = 0;
    for (let high = entries.length; low < high;) {
      const middle = (low + high) >>> 1;
      const side = this.#order(key, entries[middle].getKey());
      if (side > 0 || (orEqual && side === 0)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #start(): int {
    return this.#low ? this.#countBelow(this.#low.key, !this.#low.isInclusive) : 0;
  }

  #end(): int {
    return this.#high ? this.#countBelow(this.#high.key, this.#high.isInclusive) : this.#store.entries.length;
  }

  #at(index: int): Entry<K, V> | null {
    return index >= this.#start() && index < this.#end() ? this.#store.entries[index] : null;
  }

  #isInRange(key: K, isInclusive = true): boolean {
    const within = (bound: Bound<K> | null, sign: int): boolean =>
      !bound || sign * this.#order(key, bound.key) >= (bound.isInclusive || !isInclusive ? 0 : 1);
    return within(this.#low, 1) && within(this.#high, -1);
  }

  #neighbour(key: K, isAfter: boolean, orEqual: boolean): Entry<K, V> | null {
    if (isAfter !== this.#isDescending) return this.#at(Math.max(this.#countBelow(key, !orEqual), this.#start()));
    return this.#at(Math.min(this.#countBelow(key, orEqual), this.#end()) - 1);
  }

  #view(first: Bound<K> | null, last: Bound<K> | null): TreeMap<K, V> {
    if (first && !this.#isInRange(first.key, first.isInclusive))
      throw new IllegalArgumentException('fromKey out of range');
    if (last && !this.#isInRange(last.key, last.isInclusive)) throw new IllegalArgumentException('toKey out of range');
    const [low, high] = this.#isDescending ? [last, first] : [first, last];
    if (low && high && this.#order(low.key, high.key) > 0) throw new IllegalArgumentException('fromKey > toKey');
    const view = new TreeMap<K, V>(this.#comparator);
    view.#store = this.#store;
    view.#low = low ?? this.#low;
    view.#high = high ?? this.#high;
    view.#isDescending = this.#isDescending;
    view.#isReadOnly = this.#isReadOnly;
    return view;
  }

  /** For `Collections.unmodifiableSortedMap`. */
  static readOnlyView<K, V>(map: TreeMap<K, V>): TreeMap<K, V> {
    const view = map.#view(null, null);
    view.#isReadOnly = true;
    return view;
  }

  protected override find(key: unknown): Entry<K, V> | undefined {
    const entry = this.#at(this.#countBelow(key as K, false));
    return entry && this.#order(key as K, entry.getKey()) === 0 ? entry : undefined;
  }

  protected override delete(entry: Entry<K, V>): void {
    if (this.#isReadOnly) unsupported();
    this.#store.entries.splice(this.#countBelow(entry.getKey(), false), 1);
    this.#store.version++;
  }

  override put(key: K, value: V): V | null {
    if (this.#isReadOnly) unsupported();
    if (!this.#isInRange(key)) throw new IllegalArgumentException('key out of range');
    if (this.#store.entries.length === 0) this.#order(key, key);
    const entry = this.find(key);
    if (entry) return entry.setValue(value);
    this.#store.entries.splice(this.#countBelow(key, false), 0, new SimpleEntry(key, value));
    this.#store.version++;
    return null;
  }

  override size(): int {
    return Math.max(0, this.#end() - this.#start());
  }

  override clear(): void {
    if (this.#isReadOnly) unsupported();
    this.#store.entries.splice(this.#start(), this.size());
    this.#store.version++;
  }

  protected cursor(failsFast = true): JIterator<Entry<K, V>> {
    const entries = this.#store.entries.slice(this.#start(), this.#end());
    if (this.#isDescending) entries.reverse();
    return new Cursor(
      entries,
      (entry) => this.remove(entry.getKey()),
      failsFast ? () => this.#store.version : undefined,
    );
  }

  entrySet(): JSet<Entry<K, V>> {
    return new EntrySet(this, () => this.cursor());
  }

  firstEntry(): Entry<K, V> | null {
    return this.#at(this.#isDescending ? this.#end() - 1 : this.#start());
  }

  lastEntry(): Entry<K, V> | null {
    return this.#at(this.#isDescending ? this.#start() : this.#end() - 1);
  }

  firstKey(): K {
    return keyOf(this.firstEntry());
  }

  lastKey(): K {
    return keyOf(this.lastEntry());
  }

  pollFirstEntry(): Entry<K, V> | null {
    return this.#take(this.firstEntry());
  }

  pollLastEntry(): Entry<K, V> | null {
    return this.#take(this.lastEntry());
  }

  #take(entry: Entry<K, V> | null): Entry<K, V> | null {
    if (entry) this.delete(entry);
    return entry;
  }

  lowerEntry(key: K): Entry<K, V> | null {
    return this.#neighbour(key, false, false);
  }

  floorEntry(key: K): Entry<K, V> | null {
    return this.#neighbour(key, false, true);
  }

  ceilingEntry(key: K): Entry<K, V> | null {
    return this.#neighbour(key, true, true);
  }

  higherEntry(key: K): Entry<K, V> | null {
    return this.#neighbour(key, true, false);
  }

  lowerKey(key: K): K | null {
    return this.lowerEntry(key)?.getKey() ?? null;
  }

  floorKey(key: K): K | null {
    return this.floorEntry(key)?.getKey() ?? null;
  }

  ceilingKey(key: K): K | null {
    return this.ceilingEntry(key)?.getKey() ?? null;
  }

  higherKey(key: K): K | null {
    return this.higherEntry(key)?.getKey() ?? null;
  }

  headMap(key: K, isInclusive = false): TreeMap<K, V> {
    return this.#view(null, { key, isInclusive });
  }

  tailMap(key: K, isInclusive = true): TreeMap<K, V> {
    return this.#view({ key, isInclusive }, null);
  }

  subMap(from: K, to: K): TreeMap<K, V>;
  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): TreeMap<K, V>;
  subMap(from: K, second: K | boolean, to?: K, toInclusive?: boolean): TreeMap<K, V> {
    if (toInclusive === undefined) return this.subMap(from, true, second as K, false);
    return this.#view({ key: from, isInclusive: second as boolean }, { key: to as K, isInclusive: toInclusive });
  }

  descendingMap(): TreeMap<K, V> {
    const view = this.#view(null, null);
    view.#isDescending = !this.#isDescending;
    return view;
  }

  navigableKeySet(): TreeSet<K> {
    return keysOf(this);
  }

  descendingKeySet(): TreeSet<K> {
    return keysOf(this.descendingMap());
  }

  clone(): unknown {
    return new TreeMap(this);
  }
}

function keyOf<K>(entry: Entry<K, unknown> | null): K {
  if (entry === null) throw new NoSuchElementException();
  return entry.getKey();
}

function keysOf<E>(map: TreeMap<E, unknown>): TreeSet<E> {
  return new TreeSet(map as unknown as Iterable<E>);
}

/** `TreeSet`, and also `SortedSet`, `NavigableSet` and their views. */
export class TreeSet<E> extends MapBackedSet<E> {
  readonly #map: TreeMap<E, unknown>;

  constructor(source: Comparator<E> | Iterable<E> | null = null) {
    const comparator =
      typeof source === 'function' ? source : source instanceof TreeSet ? (source as TreeSet<E>).comparator() : null;
    const map = source instanceof TreeMap ? (source as TreeMap<E, unknown>) : new TreeMap<E, unknown>(comparator);
    super(map);
    this.#map = map;
    if (typeof source === 'object' && source !== null && source !== map) this.addAll(source);
  }

  comparator(): Comparator<E> | null {
    return this.#map.comparator();
  }

  /** For `Collections.unmodifiableSortedSet`. */
  static readOnlyView<E>(set: TreeSet<E>): TreeSet<E> {
    return new TreeSet(TreeMap.readOnlyView(set.#map) as unknown as Iterable<E>);
  }

  first(): E {
    return this.#map.firstKey();
  }

  last(): E {
    return this.#map.lastKey();
  }

  lower(element: E): E | null {
    return this.#map.lowerKey(element);
  }

  floor(element: E): E | null {
    return this.#map.floorKey(element);
  }

  ceiling(element: E): E | null {
    return this.#map.ceilingKey(element);
  }

  higher(element: E): E | null {
    return this.#map.higherKey(element);
  }

  pollFirst(): E | null {
    return this.#map.pollFirstEntry()?.getKey() ?? null;
  }

  pollLast(): E | null {
    return this.#map.pollLastEntry()?.getKey() ?? null;
  }

  headSet(to: E, isInclusive?: boolean): TreeSet<E> {
    return keysOf(this.#map.headMap(to, isInclusive));
  }

  tailSet(from: E, isInclusive?: boolean): TreeSet<E> {
    return keysOf(this.#map.tailMap(from, isInclusive));
  }

  subSet(from: E, to: E): TreeSet<E>;
  subSet(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): TreeSet<E>;
  subSet(...bounds: unknown[]): TreeSet<E> {
    return keysOf(this.#map.subMap(...(bounds as [E, E])));
  }

  descendingSet(): TreeSet<E> {
    return this.#map.descendingKeySet();
  }

  descendingIterator(): JIterator<E> {
    return this.descendingSet().iterator();
  }

  clone(): unknown {
    return new TreeSet(this);
  }
}
setJavaPackage('java.util', { TreeMap, TreeSet });
