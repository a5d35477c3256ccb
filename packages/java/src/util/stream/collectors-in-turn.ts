/** Collectors whose functions may wait. As in Java, each element goes through all of them before the next is asked for. */
import { IllegalStateException, NullPointerException } from '../../core/exceptions.js';
import type { Given, MayWait } from '../../core/in-turn-types.js';
import { nonNull, stringOf } from '../../core/values.js';
import type { Collection } from '../collections/collection.js';
import { HashMap } from '../collections/hash-map.js';
import { JMap } from '../collections/map.js';
import { ConcurrentHashMap } from '../concurrent/concurrent-hash-map.js';
import { Optional } from '../optional.js';
import { Collectors } from './collectors.js';
import { CollectorInTurn, type Sink, StreamInTurn } from './streams-in-turn.js';

type AnyMap = JMap<unknown, unknown>;

const same = (value: Given): Given => value;

/** A collector that passes on to another what `feed` makes of each element. */
function before(downstream: object, feed: (item: unknown, sink: Sink) => Promise<unknown>): Given {
  return new CollectorInTurn(async () => {
    const sink = await CollectorInTurn.sinkOf(downstream);
    return { add: (item) => feed(item, sink), finish: () => sink.finish() };
  });
}

function mapping(mapper: MayWait, downstream: object): Given {
  return before(downstream, async (item, sink) => sink.add(await mapper(item)));
}

function collectingAndThen(downstream: object, finish: MayWait): Given {
  return CollectorInTurn.of(
    () => CollectorInTurn.sinkOf(downstream),
    (sink: Sink, item: unknown) => sink.add(item),
    async (sink: Sink): Promise<unknown> => finish(await sink.finish()),
  );
}

function toMap(keyOf: MayWait, valueOf: MayWait, merge?: MayWait, create: MayWait = () => new HashMap()): Given {
  return CollectorInTurn.of(create, async (map: AnyMap, item: unknown) => {
    const key: unknown = await keyOf(item);
    const value: unknown = nonNull(await valueOf(item));
    const old = map.get(key);
    if (merge) {
      const merged: unknown = old === null ? value : await merge(old, value);
      map.merge(key, value, () => merged);
    } else if (old === null) map.put(key, value);
    else {
      const values = `${stringOf(old)} and ${stringOf(value)}`;
      throw new IllegalStateException(`Duplicate key ${stringOf(key)} (attempted merging values ${values})`);
    }
  });
}

function grouping(keyOf: MayWait, create: MayWait, downstream: object): Given {
  const add = async (groups: AnyMap, item: unknown): Promise<unknown> => {
    const key: unknown = await keyOf(item);
    if (key == null) throw new NullPointerException('element cannot be mapped to a null key');
    const sink = (groups.get(key) as Sink | null) ?? (await CollectorInTurn.sinkOf(downstream));
    groups.computeIfAbsent(key, () => sink);
    return sink.add(item);
  };
  return CollectorInTurn.of(create, add, async (groups: AnyMap) => {
    for (const entry of groups.entrySet()) entry.setValue(await (entry.getValue() as Sink).finish());
    return groups;
  });
}

function groupingBy(keyOf: MayWait, downstream?: object): Given;
function groupingBy(keyOf: MayWait, create: MayWait, downstream: object): Given;
function groupingBy(keyOf: MayWait, second: object = Collectors.toList(), third?: object): Given {
  return third ? grouping(keyOf, second as MayWait, third) : grouping(keyOf, () => new HashMap(), second);
}

/** Two collectors side by side. */
function pair(first: object, second: object, add: MayWait, merge: MayWait): Given {
  return CollectorInTurn.of(
    async () => [await CollectorInTurn.sinkOf(first), await CollectorInTurn.sinkOf(second)],
    add,
    async ([a, b]: Sink[]): Promise<unknown> => merge(await a.finish(), await b.finish()),
  );
}

function partitioningBy(predicate: MayWait, downstream: object = Collectors.toList()): Given {
  const add = async ([yes, no]: Sink[], item: unknown): Promise<unknown> =>
    ((await predicate(item)) ? yes : no).add(item);
  return pair(downstream, downstream, add, (yes: unknown, no: unknown) => {
    const parts = Collectors.partitioningBy(same).collect([]) as AnyMap;
    parts.replaceAll((key) => (key ? yes : no));
    return parts;
  });
}

function reducing(step: MayWait): Given;
function reducing(start: unknown, step: MayWait): Given;
function reducing(start: unknown, mapper: MayWait, step: MayWait): Given;
function reducing(first: unknown, second?: MayWait, third?: MayWait): Given {
  if (third) return mapping(second!, reducing(first, third) as object);
  const step = second ?? (first as MayWait);
  return CollectorInTurn.of(
    () => (second ? [first] : []),
    async (held: unknown[], item: unknown) => void (held[0] = held.length > 0 ? await step(held[0], item) : item),
    ([result]: unknown[]) => (second ? result : new Optional(result)),
  );
}

/** A collector of numbers, from the plain one. */
const numeric =
  (plain: (mapper: MayWait) => object) =>
  (mapper: MayWait): Given =>
    mapping(mapper, plain(same));

export const CollectorsInTurn = {
  of: (create: MayWait, add: MayWait, _combine: MayWait, finish?: MayWait): Given =>
    CollectorInTurn.of(create, add, finish),
  toCollection: (create: MayWait): Given =>
    CollectorInTurn.of(create, (all: Collection<unknown>, item: unknown) => all.add(item)),
  toMap,
  toUnmodifiableMap: (key: MayWait, value: MayWait, merge?: MayWait): Given =>
    collectingAndThen(toMap(key, value, merge) as object, (map: AnyMap) => JMap.copyOf(map)),
  toConcurrentMap: (key: MayWait, value: MayWait, merge?: MayWait): Given =>
    toMap(key, value, merge, () => new ConcurrentHashMap()),
  groupingBy,
  groupingByConcurrent: (key: MayWait, downstream: object = Collectors.toList()): Given =>
    grouping(key, () => new ConcurrentHashMap(), downstream),
  partitioningBy,
  mapping,
  flatMapping: (mapper: MayWait, downstream: object): Given =>
    before(downstream, async (item, sink) => {
      for await (const each of StreamInTurn.itemsOf(await mapper(item))) await sink.add(each);
    }),
  filtering: (predicate: MayWait, downstream: object): Given =>
    before(downstream, async (item, sink) => ((await predicate(item)) ? sink.add(item) : null)),
  collectingAndThen,
  reducing,
  minBy: (order: MayWait): Given => reducing(async (a: unknown, b: unknown) => ((await order(a, b)) <= 0 ? a : b)),
  maxBy: (order: MayWait): Given => reducing(async (a: unknown, b: unknown) => ((await order(a, b)) >= 0 ? a : b)),
  summingInt: numeric((mapper) => Collectors.summingInt(mapper)),
  summingLong: numeric((mapper) => Collectors.summingLong(mapper)),
  summingDouble: numeric((mapper) => Collectors.summingDouble(mapper)),
  averagingInt: numeric((mapper) => Collectors.averagingInt(mapper)),
  averagingLong: numeric((mapper) => Collectors.averagingLong(mapper)),
  averagingDouble: numeric((mapper) => Collectors.averagingDouble(mapper)),
  summarizingInt: numeric((mapper) => Collectors.summarizingInt(mapper)),
  summarizingLong: numeric((mapper) => Collectors.summarizingLong(mapper)),
  summarizingDouble: numeric((mapper) => Collectors.summarizingDouble(mapper)),
  teeing: (first: object, second: object, merge: MayWait): Given =>
    pair(first, second, async ([a, b]: Sink[], item: unknown) => (await a.add(item), b.add(item)), merge),
};
