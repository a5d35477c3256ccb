/** The library's methods that take a function, for one that waits. */
import type { JMap } from '../util/collections/map.js';
import { streams } from '../util/collections/collection.js';
import type { Optional } from '../util/optional.js';
import { synchronized } from '../threads/monitor.js';

interface Maybe<T> {
  isPresent(): boolean;
  orElseThrow(): T;
}

export async function forEachInTurn<T>(items: Iterable<T>, action: (item: T) => unknown): Promise<void> {
  for (const item of items) await action(item);
}

export async function forEachEntryInTurn<K, V>(map: JMap<K, V>, action: (key: K, value: V) => unknown): Promise<void> {
  for (const [key, value] of map) await action(key, value);
}

export async function mapInTurn<T>(items: Iterable<T>, change: (item: T) => unknown): Promise<unknown> {
  const results = [];
  for (const item of items) results.push(await change(item));
  return new (streams().Stream)(results);
}

/** Those who ask meanwhile for a key that is missing wait their turn, so that each value is made once. */
export async function computeIfAbsentInTurn<K, V>(
  map: JMap<K, V>,
  key: K,
  make: (key: K) => unknown,
): Promise<V | null> {
  const compute = async (): Promise<V | null> => {
    const value = map.get(key) ?? ((await make(key)) as V);
    return map.computeIfAbsent(key, () => value);
  };
  return map.get(key) ?? synchronized(map, compute);
}

export async function ifPresentInTurn<T>(optional: Maybe<T>, action: (item: T) => unknown): Promise<void> {
  if (optional.isPresent()) await action(optional.orElseThrow());
}

export async function ifPresentOrElseInTurn<T>(
  optional: Maybe<T>,
  action: (item: T) => unknown,
  otherwise: () => unknown,
): Promise<void> {
  await (optional.isPresent() ? action(optional.orElseThrow()) : otherwise());
}

export async function orElseGetInTurn<T>(optional: Maybe<T>, make: () => unknown): Promise<unknown> {
  return optional.isPresent() ? optional.orElseThrow() : await make();
}

export async function flatMapOptionalInTurn<T>(optional: Optional<T>, change: (item: T) => unknown): Promise<unknown> {
  return optional.isPresent() ? await change(optional.orElseThrow()) : optional;
}

export async function mapOptionalInTurn<T>(optional: Optional<T>, change: (item: T) => unknown): Promise<unknown> {
  const value = await flatMapOptionalInTurn(optional, change);
  return optional.map(() => value);
}

export async function filterOptionalInTurn<T>(optional: Optional<T>, test: (item: T) => unknown): Promise<unknown> {
  const passes = await flatMapOptionalInTurn(optional, test);
  return optional.filter(() => passes === true);
}
