/** One view of Java's collections and JavaScript's arrays, `Map`s and `Set`s. */
import { Collection, checkIndex } from '../util/collections/collection.js';
import type { Enumeration } from '../util/collections/enumeration.js';
import { iterate, type JIterator } from '../util/collections/iterator.js';
import { List } from '../util/collections/list.js';
import { JMap } from '../util/collections/map.js';
import { SimpleEntry } from '../util/collections/map-entry.js';
import { JSet } from '../util/collections/set.js';
import { arrayElement } from '../core/fraction-arrays.js';

export type AnyList = unknown[] | List<unknown>;
export type AnySet = Set<unknown> | JSet<unknown>;
export type AnyMap = Map<unknown, unknown> | JMap<unknown, unknown>;
export type AnyCollection = unknown[] | Set<unknown> | Collection<unknown>;

export function isList(value: unknown): value is AnyList {
  return Array.isArray(value) || value instanceof List;
}

export function isSet(value: unknown): value is AnySet {
  return value instanceof Set || value instanceof JSet;
}

export function isMap(value: unknown): value is AnyMap {
  return value instanceof Map || value instanceof JMap;
}

/** A list, a set or a queue; not a map. */
export function isCollection(value: unknown): value is AnyCollection {
  return Array.isArray(value) || value instanceof Set || value instanceof Collection;
}

export function sizeOf(collection: AnyCollection | AnyMap): number {
  if (Array.isArray(collection)) return collection.length;
  return collection instanceof Map || collection instanceof Set ? collection.size : collection.size();
}

/** The element at `index`, or null if there is none. */
export function listGet(list: AnyList, index: number): unknown {
  if (Array.isArray(list)) return arrayElement(list, index);
  return index >= 0 && index < list.size() ? list.get(index) : null;
}

/** @throws IndexOutOfBoundsException */
export function listSet(list: AnyList, index: number, value: unknown): void {
  if (Array.isArray(list)) list[checkIndex(index, list.length)] = value;
  else list.set(index, value);
}

export function mapGet(map: AnyMap, key: unknown): unknown {
  return map.get(key) ?? null;
}

export function mapHas(map: AnyMap, key: unknown): boolean {
  return map instanceof Map ? map.has(key) : map.containsKey(key);
}

export function mapPut(map: AnyMap, key: unknown, value: unknown): void {
  if (map instanceof Map) map.set(key, value);
  else map.put(key, value);
}

export function mapEntries(map: AnyMap): Iterable<JMap.Entry<unknown, unknown>> {
  return map instanceof Map ? Array.from(map, ([key, value]) => new SimpleEntry(key, value)) : map.entrySet();
}

/** What a loop over `value` visits (a map gives its entries), or null if it holds no elements. A string holds none. */
export function elementsOf(value: unknown): Iterable<unknown> | null {
  if (typeof value !== 'object' || value === null) return null;
  if (isMap(value)) return mapEntries(value);
  if (Symbol.iterator in value) return value as Iterable<unknown>;
  if ('hasNext' in value && 'next' in value) return iterate(value as JIterator<unknown>);
  if (!('hasMoreElements' in value)) return null;
  const source = value as Enumeration<unknown>;
  return iterate({ hasNext: () => source.hasMoreElements(), next: () => source.nextElement() });
}
