import { lazy } from '../../core/lazy.js';
import { equals, mapString, nonNull, stringOf } from '../../core/values.js';
import { setJavaName } from '../../core/class.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import { Collection, forbidChanges } from './collection.js';
import type { BiConsumer, BiFunction, JFunction } from '../function/index.js';
import { type JIterator, mapIterator, unsupported } from './iterator.js';
import { JSet, ReadOnlySet } from './set.js';
import * as nested from './map-entry.js';
import { type Entry, SimpleImmutableEntry } from './map-entry.js';

// It extends the class here, so it cannot be imported first.
const hashMaps = lazy<typeof import('./hash-map.js')>('util/collections/hash-map.js');

/** Both `java.util.Map` and `AbstractMap`. It iterates as a JavaScript `Map` does, in `[key, value]` pairs. */
export abstract class JMap<K, V> implements Iterable<[K, V]> {
  static of<K, V>(
    k1?: K,
    v1?: V,
    k2?: K,
    v2?: V,
    k3?: K,
    v3?: V,
    k4?: K,
    v4?: V,
    k5?: K,
    v5?: V,
    k6?: K,
    v6?: V,
    k7?: K,
    v7?: V,
    k8?: K,
    v8?: V,
    k9?: K,
    v9?: V,
    k10?: K,
    v10?: V,
  ): JMap<K, V>;
  static of<K, V>(...parts: unknown[]): JMap<K, V> {
    const keys = parts.filter((_, i) => i % 2 === 0);
    return JMap.ofEntries(...keys.map((key, i) => JMap.entry(key as K, parts[2 * i + 1] as V)));
  }

  static entry<K, V>(key: K, value: V): Entry<K, V> {
    return new SimpleImmutableEntry(nonNull(key), nonNull(value));
  }

  static ofEntries<K, V>(...entries: Entry<K, V>[]): JMap<K, V> {
    const map = new (hashMaps().LinkedHashMap)<K, V>();
    for (const entry of entries) {
      if (map.put(entry.getKey(), entry.getValue()) === null) continue;
      throw new IllegalArgumentException(`duplicate key: ${stringOf(entry.getKey())}`);
    }
    return new ReadOnlyMap(map);
  }

  static copyOf<K, V>(map: JMap<K, V>): JMap<K, V> {
    return new ReadOnlyMap(new (hashMaps().LinkedHashMap)(map));
  }

  abstract entrySet(): JSet<Entry<K, V>>;

  *[Symbol.iterator](): Iterator<[K, V]> {
    for (const entry of this.entrySet()) yield [entry.getKey(), entry.getValue()];
  }

  /** The entry of a key. A map that can do better than a scan overrides this. */
  protected find(key: unknown): Entry<K, V> | undefined {
    return [...this.entrySet()].find((entry) => equals(key, entry.getKey()));
  }

  /** Stores the result of `compute`, `merge` and their like, for a key that had no entry. */
  protected putComputed(key: K, value: V): void {
    this.put(key, value);
  }

  size(): int {
    return this.entrySet().size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  get(key: unknown): V | null {
    return this.find(key)?.getValue() ?? null;
  }

  getOrDefault(key: unknown, fallback: V): V {
    return this.getInside(key) ?? (this.containsKey(key) ? (null as V) : fallback);
  }

  containsKey(key: unknown): boolean {
    return this.find(key) !== undefined;
  }

  containsValue(value: unknown): boolean {
    return this.values().contains(value);
  }

  put(_key: K, _value: V): V | null {
    return unsupported();
  }

  /** `get` and `put`, as the other methods use them. Java's `HashMap` does not go through a subclass's overrides. */
  protected getInside(key: unknown): V | null {
    return this.get(key);
  }

  protected putInside(key: K, value: V): V | null {
    return this.put(key, value);
  }

  putAll(entries: JMap<K, V> | ReadonlyMap<K, V>): void {
    for (const [key, value] of entries) this.putInside(key, value);
  }

  putIfAbsent(key: K, value: V): V | null {
    return this.getInside(key) ?? this.putInside(key, value);
  }

  /** What every `remove` comes down to. */
  protected delete(entry: Entry<K, V>): void {
    this.entrySet().remove(entry);
  }

  remove(key: unknown): V | null;
  remove(key: unknown, value: unknown): boolean;
  remove(key: unknown, value?: unknown): V | null | boolean {
    const entry = this.find(key);
    const isConditional = arguments.length > 1;
    if (!entry || (isConditional && !equals(entry.getValue(), value))) return isConditional ? false : null;
    this.delete(entry);
    return isConditional || entry.getValue();
  }

  replace(key: K, value: V): V | null;
  replace(key: K, expected: V, value: V): boolean;
  replace(key: K, first: V, value?: V): V | null | boolean {
    if (arguments.length < 3) return this.containsKey(key) ? this.putInside(key, first) : null;
    const matches = this.containsKey(key) && equals(this.getInside(key), first);
    if (matches) this.putInside(key, value as V);
    return matches;
  }

  /** @inTurn replaceValuesInTurn */
  replaceAll(operator: BiFunction<K, V, V>): void {
    for (const entry of this.entrySet()) entry.setValue(operator(entry.getKey(), entry.getValue()));
  }

  /** @inTurn computeInTurn */
  compute(key: K, remap: BiFunction<K, V, V | null>): V | null {
    const value = remap(key, this.getInside(key) as V) ?? null;
    if (value === null) this.remove(key);
    else if (this.containsKey(key)) this.putInside(key, value);
    else this.putComputed(key, value);
    return value;
  }

  /** @inTurn computeIfAbsentInTurn */
  computeIfAbsent(key: K, create: JFunction<K, V>): V {
    return this.getInside(key) ?? (this.compute(key, () => create(key)) as V);
  }

  /** @inTurn computeIfPresentInTurn */
  computeIfPresent(key: K, remap: BiFunction<K, V, V | null>): V | null {
    return this.getInside(key) === null ? null : this.compute(key, remap);
  }

  /** @inTurn mergeInTurn */
  merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null {
    nonNull(value);
    return this.compute(key, (_, old) => (old === null ? value : combine(old, value)));
  }

  clear(): void {
    this.entrySet().clear();
  }

  keySet(): JSet<K> {
    return new KeySet(this);
  }

  values(): Collection<V> {
    return new Values(this);
  }

  /**
   * The action takes the key first, unlike that of a JavaScript `Map`.
   * @inTurn forEachEntryInTurn
   */
  forEach(action: BiConsumer<K, V>): void {
    for (const [key, value] of this) action(key, value);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof JMap) || other.size() !== this.size()) return false;
    return [...this].every(([key, value]) => other.containsKey(key) && equals(value, other.get(key)));
  }

  hashCode(): int {
    return this.entrySet().hashCode();
  }

  toString(): string {
    return mapString(this);
  }

  toJSON(): unknown {
    return Object.fromEntries(Array.from(this, ([key, value]) => [stringOf(key), value]));
  }

  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return new Map(this);
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested types
export namespace JMap {
  export type Entry<K, V> = nested.Entry<K, V>;
  export const { Entry, SimpleEntry, SimpleImmutableEntry } = nested;
  export type SimpleEntry<K, V> = nested.SimpleEntry<K, V>;
  export type SimpleImmutableEntry<K, V> = nested.SimpleImmutableEntry<K, V>;
}

export class EntrySet<K, V> extends JSet<Entry<K, V>> {
  readonly #map: JMap<K, V>;
  readonly #open: () => JIterator<Entry<K, V>>;

  constructor(map: JMap<K, V>, open: () => JIterator<Entry<K, V>>) {
    super();
    this.#map = map;
    this.#open = open;
  }

  size(): int {
    return this.#map.size();
  }

  iterator(): JIterator<Entry<K, V>> {
    return this.#open();
  }
}

/** The keys of a map, which is also all that a set needs. */
export class KeySet<E> extends JSet<E> {
  readonly #map: JMap<E, unknown>;

  constructor(map: JMap<E, unknown>) {
    super();
    this.#map = map;
  }

  size(): int {
    return this.#map.size();
  }

  iterator(): JIterator<E> {
    return mapIterator(this.#map.entrySet().iterator(), (entry) => entry.getKey());
  }

  override contains(value: unknown): boolean {
    return this.#map.containsKey(value);
  }

  override remove(value: unknown): boolean {
    const had = this.#map.containsKey(value);
    this.#map.remove(value);
    return had;
  }

  override clear(): void {
    this.#map.clear();
  }
}

/** A set that stores its elements as the keys of a map. */
export class MapBackedSet<E> extends KeySet<E> {
  readonly #map: JMap<E, unknown>;

  constructor(map: JMap<E, unknown>) {
    super(map);
    this.#map = map;
  }

  override add(element: E): boolean {
    return this.#map.put(element, true) === null;
  }
}

class Values<K, V> extends Collection<V> {
  readonly #map: JMap<K, V>;

  constructor(map: JMap<K, V>) {
    super();
    this.#map = map;
  }

  size(): int {
    return this.#map.size();
  }

  iterator(): JIterator<V> {
    return mapIterator(this.#map.entrySet().iterator(), (entry) => entry.getValue());
  }
}

export class ReadOnlyMap<K, V> extends JMap<K, V> {
  readonly #map: JMap<K, V>;

  constructor(map: JMap<K, V>) {
    super();
    this.#map = map;
  }

  entrySet(): JSet<Entry<K, V>> {
    const freeze = (entry: Entry<K, V>): Entry<K, V> => new SimpleImmutableEntry(entry.getKey(), entry.getValue());
    return new ReadOnlySet(new EntrySet(this.#map, () => mapIterator(this.#map.entrySet().iterator(), freeze)));
  }

  override get(key: unknown): V | null {
    return this.#map.get(key);
  }

  override containsKey(key: unknown): boolean {
    return this.#map.containsKey(key);
  }
}
forbidChanges(ReadOnlyMap);
setJavaName(JMap, 'java.util.Map');
