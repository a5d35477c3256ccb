import { nonNull, stringOf } from '../../core/values.js';
import { Double } from '../../core/double.js';
import { IllegalStateException } from '../../core/exceptions.js';
import type { int, long } from '../../core/primitives.js';
import type { CharSequence } from '../../core/text.js';
import { ArrayList } from '../collections/array-list.js';
import type { Collection } from '../collections/collection.js';
import type { Comparator } from '../collections/comparator.js';
import type {
  BiConsumer,
  BinaryOperator,
  JFunction,
  Predicate,
  Supplier,
  ToDoubleFunction,
  ToIntFunction,
  ToLongFunction,
} from '../function/index.js';
import { HashMap } from '../collections/hash-map.js';
import { HashSet } from '../collections/hash-set.js';
import { List } from '../collections/list.js';
import { JMap } from '../collections/map.js';
import type { Optional } from '../optional.js';
import { JSet } from '../collections/set.js';
import type { DoubleSummaryStatistics, IntSummaryStatistics, LongSummaryStatistics } from '../statistics.js';
import { TreeMap } from '../collections/tree-map.js';
import { Stream } from './streams.js';
import { ConcurrentHashMap } from '../concurrent/concurrent-hash-map.js';

/**
 * Streams are sequential, so a collector is a function from all the elements to the result.
 * @defers
 * @inTurn collectorsInTurn
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Java's type has three parameters
export class Collector<T, A, R> {
  constructor(readonly collect: (items: Iterable<T>) => R) {}

  static of<T, R>(create: Supplier<R>, add: BiConsumer<R, T>, combine: BinaryOperator<R>): Collector<T, R, R>;
  static of<T, A, R>(
    create: Supplier<A>,
    add: BiConsumer<A, T>,
    combine: BinaryOperator<A>,
    finish: JFunction<A, R>,
  ): Collector<T, A, R>;
  static of<T, A>(
    create: Supplier<A>,
    add: BiConsumer<A, T>,
    combine: BinaryOperator<A>,
    finish?: JFunction<A, unknown>,
  ): Collector<T, A, unknown> {
    return via((stream) => (finish ?? ((result) => result))(stream.collect(create, add, combine)));
  }
}

function via<T, R>(finish: (stream: Stream<T>) => R): Collector<T, unknown, R> {
  return new Collector((items) => finish(new Stream(items)));
}

/** @inTurn collectorsInTurn */
export abstract class Collectors {
  static toCollection<T, C extends Collection<T>>(create: Supplier<C>): Collector<T, unknown, C> {
    return via((stream) =>
      stream.collect(
        create,
        (all, item) => all.add(item),
        (all, more) => all.addAll(more),
      ),
    );
  }

  static toList<T>(): Collector<T, unknown, List<T>> {
    return via((stream) => new ArrayList(stream));
  }

  static toSet<T>(): Collector<T, unknown, JSet<T>> {
    return Collectors.toCollection(() => new HashSet<T>());
  }

  static toUnmodifiableList<T>(): Collector<T, unknown, List<T>> {
    return via((stream) => List.copyOf(stream));
  }

  static toUnmodifiableSet<T>(): Collector<T, unknown, JSet<T>> {
    return via((stream) => JSet.copyOf(stream));
  }

  static toMap<T, K, V>(
    key: JFunction<T, K>,
    value: JFunction<T, V>,
    merge?: BinaryOperator<V>,
  ): Collector<T, unknown, JMap<K, V>>;
  static toMap<T, K, V, M extends JMap<K, V>>(
    key: JFunction<T, K>,
    value: JFunction<T, V>,
    merge: BinaryOperator<V>,
    create: Supplier<M>,
  ): Collector<T, unknown, M>;
  static toMap<T, K, V>(
    keyOf: JFunction<T, K>,
    valueOf: JFunction<T, V>,
    merge?: BinaryOperator<V>,
    create?: Supplier<JMap<K, V>>,
  ): Collector<T, unknown, JMap<K, V>> {
    return via((stream) => {
      const map = create?.() ?? new HashMap<K, V>();
      for (const item of stream) {
        const [key, value] = [keyOf(item), nonNull(valueOf(item))];
        if (merge) map.merge(key, value, merge);
        else if (map.putIfAbsent(key, value) !== null) {
          throw new IllegalStateException(
            `Duplicate key ${stringOf(key)} (attempted merging values ${stringOf(map.get(key))} and ${stringOf(value)})`,
          );
        }
      }
      return map;
    });
  }

  static toUnmodifiableMap<T, K, V>(
    key: JFunction<T, K>,
    value: JFunction<T, V>,
    merge?: BinaryOperator<V>,
  ): Collector<T, unknown, JMap<K, V>> {
    return Collectors.collectingAndThen(Collectors.toMap(key, value, merge), (map) => JMap.copyOf(map));
  }

  static toConcurrentMap<T, K, V>(
    key: JFunction<T, K>,
    value: JFunction<T, V>,
    merge?: BinaryOperator<V>,
  ): Collector<T, unknown, ConcurrentHashMap<K, V>> {
    return Collectors.toMap(key, value, merge!, () => new ConcurrentHashMap<K, V>());
  }

  static groupingByConcurrent<T, K>(key: JFunction<T, K>): Collector<T, unknown, ConcurrentHashMap<K, List<T>>>;
  static groupingByConcurrent<T, K, D>(
    key: JFunction<T, K>,
    downstream: Collector<T, unknown, D>,
  ): Collector<T, unknown, ConcurrentHashMap<K, D>>;
  static groupingByConcurrent<T, K>(
    key: JFunction<T, K>,
    downstream: Collector<T, unknown, unknown> = Collectors.toList(),
  ): Collector<T, unknown, unknown> {
    return Collectors.groupingBy(key, () => new ConcurrentHashMap<K, unknown>(), downstream);
  }

  static groupingBy<T, K>(key: JFunction<T, K>): Collector<T, unknown, JMap<K, List<T>>>;
  static groupingBy<T, K, D>(
    key: JFunction<T, K>,
    downstream: Collector<T, unknown, D>,
  ): Collector<T, unknown, JMap<K, D>>;
  static groupingBy<T, K, D, M extends JMap<K, D>>(
    key: JFunction<T, K>,
    create: Supplier<M>,
    downstream: Collector<T, unknown, D>,
  ): Collector<T, unknown, M>;
  static groupingBy<T, K>(
    keyOf: JFunction<T, K>,
    second?: Supplier<JMap<K, unknown>> | Collector<T, unknown, unknown>,
    third?: Collector<T, unknown, unknown>,
  ): Collector<T, unknown, unknown> {
    const downstream = (typeof second === 'function' ? third : second) ?? Collectors.toList();
    return via((stream) => {
      const groups = typeof second === 'function' ? second() : new HashMap<K, unknown>();
      for (const item of stream) (groups.computeIfAbsent(nonNull(keyOf(item)), () => []) as T[]).push(item);
      groups.replaceAll((_, items) => downstream.collect(items as T[]));
      return groups;
    });
  }

  static partitioningBy<T>(predicate: Predicate<T>): Collector<T, unknown, JMap<boolean | null, List<T>>>;
  static partitioningBy<T, D>(
    predicate: Predicate<T>,
    downstream: Collector<T, unknown, D>,
  ): Collector<T, unknown, JMap<boolean | null, D>>;
  static partitioningBy<T>(
    predicate: Predicate<T>,
    downstream: Collector<T, unknown, unknown> = Collectors.toList(),
  ): Collector<T, unknown, unknown> {
    return Collectors.groupingBy(
      predicate,
      () =>
        new TreeMap(
          new Map<boolean, unknown>([
            [false, []],
            [true, []],
          ]),
        ),
      downstream,
    );
  }

  static joining(
    delimiter: CharSequence = '',
    prefix: CharSequence = '',
    suffix: CharSequence = '',
  ): Collector<CharSequence, unknown, string> {
    return via(
      (stream) => prefix.toString() + Array.from(stream, stringOf).join(delimiter.toString()) + suffix.toString(),
    );
  }

  static counting<T>(): Collector<T, unknown, long | null> {
    return via((stream) => stream.count());
  }

  static mapping<T, U, R>(mapper: JFunction<T, U>, downstream: Collector<U, unknown, R>): Collector<T, unknown, R> {
    return via((stream) => stream.map(mapper).collect(downstream));
  }

  static flatMapping<T, U, R>(
    mapper: JFunction<T, Stream<U>>,
    downstream: Collector<U, unknown, R>,
  ): Collector<T, unknown, R> {
    return via((stream) => stream.flatMap(mapper).collect(downstream));
  }

  static filtering<T, R>(predicate: Predicate<T>, downstream: Collector<T, unknown, R>): Collector<T, unknown, R> {
    return via((stream) => stream.filter(predicate).collect(downstream));
  }

  static collectingAndThen<T, R, F>(
    downstream: Collector<T, unknown, R>,
    finish: JFunction<R, F>,
  ): Collector<T, unknown, F> {
    return via((stream) => finish(stream.collect(downstream)));
  }

  static minBy<T>(order: Comparator<T>): Collector<T, unknown, Optional<T>> {
    return via((stream) => stream.min(order));
  }

  static maxBy<T>(order: Comparator<T>): Collector<T, unknown, Optional<T>> {
    return via((stream) => stream.max(order));
  }

  static reducing<T>(step: BinaryOperator<T>): Collector<T, unknown, Optional<T>>;
  static reducing<T>(start: T, step: BinaryOperator<T>): Collector<T, unknown, T>;
  static reducing<T, U>(start: U, mapper: JFunction<T, U>, step: BinaryOperator<U>): Collector<T, unknown, U>;
  static reducing(...parts: unknown[]): Collector<unknown, unknown, unknown> {
    const [mapper] = parts.length === 3 ? (parts.splice(1, 1) as JFunction<unknown, unknown>[]) : [];
    return via((stream) =>
      (mapper ? stream.map(mapper) : stream).reduce(...(parts as [unknown, BinaryOperator<unknown>])),
    );
  }

  static summingInt<T>(mapper: ToIntFunction<T>): Collector<T, unknown, int | null> {
    return via((stream) => stream.mapToInt(mapper).sum());
  }

  static averagingInt<T>(mapper: ToIntFunction<T>): Collector<T, unknown, Double> {
    return via((stream) => new Double(stream.mapToInt(mapper).average().orElse(0)));
  }

  static summarizingInt<T>(mapper: ToIntFunction<T>): Collector<T, unknown, IntSummaryStatistics> {
    return via((stream) => stream.mapToInt(mapper).summaryStatistics());
  }

  static summingLong<T>(mapper: ToLongFunction<T>): Collector<T, unknown, long | null> {
    return via((stream) => stream.mapToLong(mapper).sum());
  }

  static averagingLong<T>(mapper: ToLongFunction<T>): Collector<T, unknown, Double> {
    return via((stream) => new Double(stream.mapToLong(mapper).average().orElse(0)));
  }

  static summarizingLong<T>(mapper: ToLongFunction<T>): Collector<T, unknown, LongSummaryStatistics> {
    return via((stream) => stream.mapToLong(mapper).summaryStatistics());
  }

  static summingDouble<T>(mapper: ToDoubleFunction<T>): Collector<T, unknown, Double> {
    return via((stream) => new Double(stream.mapToDouble(mapper).sum()));
  }

  static averagingDouble<T>(mapper: ToDoubleFunction<T>): Collector<T, unknown, Double> {
    return via((stream) => new Double(stream.mapToDouble(mapper).average().orElse(0)));
  }

  static summarizingDouble<T>(mapper: ToDoubleFunction<T>): Collector<T, unknown, DoubleSummaryStatistics> {
    return via((stream) => stream.mapToDouble(mapper).summaryStatistics());
  }

  static teeing<T, A, B, R>(
    first: Collector<T, unknown, A>,
    second: Collector<T, unknown, B>,
    merge: (a: A, b: B) => R,
  ): Collector<T, unknown, R> {
    return via((stream) => {
      const all = [...stream];
      return merge(first.collect(all), second.collect(all));
    });
  }
}
