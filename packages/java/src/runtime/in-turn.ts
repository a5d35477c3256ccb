/** The library's methods that take a function, for one that waits. */
import type { Class } from '../core/class.js';
import { NullPointerException } from '../core/exceptions.js';
import { lazy } from '../core/lazy.js';
import type { int } from '../core/primitives.js';
import { equals, nonNull } from '../core/values.js';
import { type JIterator, unsupported } from '../util/collections/iterator.js';
import { List } from '../util/collections/list.js';
import type { JMap } from '../util/collections/map.js';
import { streams } from '../core/streams.js';
import type { Collection } from '../util/collections/collection.js';
import type { Optional } from '../util/optional.js';
import type { Atomic } from '../util/concurrent/atomic/atomics.js';
import type { CollectorsInTurn } from '../util/stream/collectors-in-turn.js';
import type { StreamClass, StreamInTurn, StreamSources } from '../util/stream/streams-in-turn.js';
import { synchronized } from '../threads/monitor.js';
import { instantiate } from './construction.js';

interface Declared {
  getDeclaringClass(): unknown;
}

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

/** @deprecated `port` writes `streamInTurn`, which is lazy. */
export async function mapInTurn<T>(items: Iterable<T>, change: (item: T) => unknown): Promise<unknown> {
  const results = [];
  for (const item of items) results.push(await change(item));
  return new (streams().Stream)(results);
}

export async function forEachRemainingInTurn<T>(cursor: JIterator<T>, action: (item: T) => unknown): Promise<void> {
  while (cursor.hasNext()) await action(cursor.next());
}

export async function removeIfInTurn<T>(items: Collection<T>, test: (item: T) => unknown): Promise<boolean> {
  if (items instanceof List) return removeFromList(items as List<T>, test);
  let isChanged = false;
  for (const cursor = items.iterator(); cursor.hasNext();) {
    if (!(await test(cursor.next()))) continue;
    (cursor.remove ?? unsupported).call(cursor);
    isChanged = true;
  }
  return isChanged;
}

/** As Java's `ArrayList` does, this tests every element before it removes any. */
async function removeFromList<T>(items: List<T>, test: (item: T) => unknown): Promise<boolean> {
  const doomed = new Map<T, boolean[]>();
  for (const item of items) {
    const verdict = (await test(item)) === true;
    if (!doomed.get(item)?.push(verdict)) doomed.set(item, [verdict]);
  }
  // By element and not by place, as another request may have changed a concurrent list meanwhile.
  return items.removeIf((item) => doomed.get(item)?.shift() === true);
}

export async function replaceAllInTurn<T>(list: List<T>, change: (item: T) => unknown): Promise<void> {
  for (let i = 0; i < list.size(); i++) list.set(i, (await change(list.get(i))) as T);
}

export async function sortInTurn<T>(list: List<T>, order: (a: T, b: T) => unknown): Promise<void> {
  const sorted = (await streamInTurn(list.stream()).sorted(order).toArray()) as T[];
  sorted.forEach((item, index) => list.set(index, item));
}

export async function setAllInTurn<T>(array: T[], valueAt: (index: int) => unknown): Promise<void> {
  for (let i = 0; i < array.length; i++) array[i] = (await valueAt(i)) as T;
}

export async function replaceValuesInTurn<K, V>(map: JMap<K, V>, change: (key: K, value: V) => unknown): Promise<void> {
  for (const entry of map.entrySet()) entry.setValue((await change(entry.getKey(), entry.getValue())) as V);
}

/** For each map, the keys whose values are being worked out. Each is a lock. */
const busyKeys = new WeakMap<object, { readonly key: unknown; users: number }[]>();

/** Those who want to work on one key of a map take turns, so that no value is made twice and no update is lost. */
async function withKey<T>(map: object, key: unknown, body: () => Promise<T>): Promise<T> {
  const busy = busyKeys.get(map) ?? [];
  busyKeys.set(map, busy);
  const lock = busy.find((each) => equals(each.key, key)) ?? { key, users: 0 };
  if (lock.users++ === 0) busy.push(lock);
  try {
    return await synchronized(lock, body);
  } finally {
    if (--lock.users === 0) busy.splice(busy.indexOf(lock), 1);
  }
}

export async function computeIfAbsentInTurn<K, V>(
  map: JMap<K, V>,
  key: K,
  make: (key: K) => unknown,
): Promise<V | null> {
  const compute = async (): Promise<V | null> => {
    const value = map.get(key) ?? ((await make(key)) as V);
    return map.computeIfAbsent(key, () => value);
  };
  return map.get(key) ?? withKey(map, key, compute);
}

export function computeInTurn<K, V>(map: JMap<K, V>, key: K, remap: (key: K, old: V) => unknown): Promise<V | null> {
  return withKey(map, key, async () => {
    const value = (await remap(key, map.get(key) as V)) as V;
    return map.compute(key, () => value);
  });
}

export function computeIfPresentInTurn<K, V>(
  map: JMap<K, V>,
  key: K,
  remap: (key: K, old: V) => unknown,
): Promise<V | null> {
  return withKey(map, key, async () => (map.get(key) === null ? null : computeInTurn(map, key, remap)));
}

export async function mergeInTurn<K, V>(
  map: JMap<K, V>,
  key: K,
  value: V,
  combine: (old: V, value: V) => unknown,
): Promise<V | null> {
  nonNull(value);
  return computeInTurn(map, key, (_, old) => (old === null ? value : combine(old, value)));
}

/** As in Java, the function runs again if another has changed the value meanwhile. */
async function update<T>(atomic: Atomic<T>, change: (value: T) => unknown): Promise<{ before: T; after: T }> {
  for (;;) {
    const before = atomic.get();
    const after = (await change(before)) as T;
    if (!Object.is(atomic.get(), before)) continue;
    atomic.set(after);
    return { before, after };
  }
}

export async function getAndUpdateInTurn<T>(atomic: Atomic<T>, change: (value: T) => unknown): Promise<T> {
  return (await update(atomic, change)).before;
}

export async function updateAndGetInTurn<T>(atomic: Atomic<T>, change: (value: T) => unknown): Promise<T> {
  return (await update(atomic, change)).after;
}

export function getAndAccumulateInTurn<T>(atomic: Atomic<T>, other: T, combine: (a: T, b: T) => unknown): Promise<T> {
  return getAndUpdateInTurn(atomic, (value) => combine(value, other));
}

export function accumulateAndGetInTurn<T>(atomic: Atomic<T>, other: T, combine: (a: T, b: T) => unknown): Promise<T> {
  return updateAndGetInTurn(atomic, (value) => combine(value, other));
}

export async function requireNonNullElseGetInTurn(value: unknown, make: () => unknown): Promise<unknown> {
  const given = value ?? (await make());
  if (given == null) throw new NullPointerException('supplier.get()');
  return given;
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
  return optional.isPresent() ? nonNull(await change(optional.get())) : optional;
}

export async function mapOptionalInTurn<T>(optional: Optional<T>, change: (item: T) => unknown): Promise<unknown> {
  const value = optional.isPresent() ? await change(optional.get()) : null;
  return optional.map(() => value);
}

export async function filterOptionalInTurn<T>(optional: Optional<T>, test: (item: T) => unknown): Promise<unknown> {
  const passes = optional.isPresent() && (await test(optional.get()));
  return optional.filter(() => passes === true);
}

export async function orOptionalInTurn<T>(optional: Optional<T>, make: () => unknown): Promise<unknown> {
  return optional.isPresent() ? optional : nonNull(await make());
}

export async function orElseThrowInTurn<T>(optional: Maybe<T>, exception: () => unknown): Promise<T> {
  if (optional.isPresent()) return optional.orElseThrow();
  throw await exception();
}

const pipelines = lazy<typeof import('../util/stream/streams-in-turn.js')>('util/stream/streams-in-turn.js');
const collectors = lazy<typeof import('../util/stream/collectors-in-turn.js')>('util/stream/collectors-in-turn.js');

/** A stream as one whose functions may wait, and whose last operation gives a promise. A class gives its static methods. */
export function streamInTurn(stream: Iterable<unknown>): StreamInTurn;
export function streamInTurn(type: StreamClass): StreamSources;
export function streamInTurn(given: Iterable<unknown> | StreamClass): StreamInTurn | StreamSources {
  const { StreamInTurn, StreamSources } = pipelines();
  return typeof given === 'function' ? new StreamSources(given) : StreamInTurn.of(given);
}

/** The static methods of `Collectors` and `Collector`, for functions that may wait. */
export function collectorsInTurn(_type: object): typeof CollectorsInTurn {
  return collectors().CollectorsInTurn;
}

/** `newInstance`, of a class or of its constructor. */
export async function newInstanceInTurn(source: object): Promise<unknown> {
  return instantiate((typeof source === 'function' ? source : (source as Declared).getDeclaringClass()) as Class);
}

/** `createServlet` and its like. */
export async function createInTurn<T>(_context: object, type: Class<T>): Promise<T> {
  return instantiate(type);
}
