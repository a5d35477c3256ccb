/** Streams whose functions may wait. They are as lazy as the others, and take one element at a time through every stage. */
import { Double } from '../../core/double.js';
import { IllegalStateException } from '../../core/exceptions.js';
import type { Given, MayWait } from '../../core/in-turn-types.js';
import type { long } from '../../core/primitives.js';
import { nonNull } from '../../core/values.js';
import { HashSet } from '../collections/hash-set.js';
import { checkCount } from './base-stream.js';
import { DoubleStream, IntStream, LongStream, Stream } from './streams.js';

/** `Stream`, `IntStream`, `LongStream` or `DoubleStream`. */
export type StreamClass = new (source: Iterable<never>) => Iterable<unknown>;
type Items = AsyncIterable<unknown> | Iterable<unknown>;

/** What a collector gathers its elements in. */
export interface Sink {
  add(item: unknown): unknown;
  finish(): unknown;
}

export class CollectorInTurn {
  constructor(readonly start: () => Sink | Promise<Sink>) {}

  /** A collector that does not wait is given all its elements at the end. */
  static sinkOf(collector: object): Sink | Promise<Sink> {
    if (nonNull(collector) instanceof CollectorInTurn) return (collector as CollectorInTurn).start();
    const items: unknown[] = [];
    const plain = collector as { collect(items: Iterable<unknown>): unknown };
    return { add: (item) => items.push(item), finish: () => plain.collect(items) };
  }

  static of(create: MayWait, add: MayWait, finish: MayWait = (result: unknown) => result): CollectorInTurn {
    return new CollectorInTurn(async () => {
      const result: unknown = await create();
      return { add: (item): unknown => add(result, item), finish: (): unknown => finish(result) };
    });
  }
}

/** A stable merge sort. */
async function sortedBy(items: unknown[], order: MayWait): Promise<unknown[]> {
  if (items.length < 2) return items;
  const left = await sortedBy(items.slice(0, items.length >> 1), order);
  const right = await sortedBy(items.slice(items.length >> 1), order);
  const merged = [];
  let [l, r] = [0, 0];
  while (l < left.length && r < right.length)
    merged.push((await order(right[r], left[l])) < 0 ? right[r++] : left[l++]);
  return merged.concat(left.slice(l), right.slice(r));
}

async function allOf(items: Items): Promise<unknown[]> {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** It has the methods of all four kinds of stream. */
export class StreamInTurn {
  readonly #kind: StreamClass;
  #source: Items | null;

  constructor(kind: StreamClass, source: Items) {
    this.#kind = kind;
    this.#source = source;
  }

  static of(stream: Iterable<unknown>): StreamInTurn {
    if (stream instanceof StreamInTurn) return stream;
    const cursor = stream[Symbol.iterator]();
    return new StreamInTurn(stream.constructor as StreamClass, { [Symbol.iterator]: () => cursor });
  }

  /** The elements of a stream of either sort. Null has none. */
  static itemsOf(stream: unknown): Items {
    return stream instanceof StreamInTurn ? stream.#take() : ((stream as Items | null) ?? []);
  }

  [Symbol.iterator](): Iterator<Given> {
    throw new IllegalStateException('This stream has to wait for its elements. Write "await stream.toList()".');
  }

  #take(): Items {
    const source = this.#source;
    if (source === null) throw new IllegalStateException('stream has already been operated upon or closed');
    this.#source = null;
    return source;
  }

  #then(stage: (items: Items) => Items, kind = this.#kind): StreamInTurn {
    return new StreamInTurn(kind, stage(this.#take()));
  }

  #plain(items: unknown[]): Record<string, MayWait> {
    return new this.#kind(items as never[]) as unknown as Record<string, MayWait>;
  }

  /** An operation that needs every element and calls no function, as the plain stream does it. */
  async #whole(operation: string): Promise<Given> {
    return this.#plain(await allOf(this.#take()))[operation]();
  }

  #map(mapper: MayWait, kind = this.#kind): StreamInTurn {
    return this.#then(async function* (items) {
      for await (const item of items) yield await mapper(item);
    }, kind);
  }

  #flatMap(mapper: MayWait, kind = this.#kind): StreamInTurn {
    return this.#then(async function* (items) {
      for await (const item of items) yield* StreamInTurn.itemsOf(await mapper(item));
    }, kind);
  }

  map(mapper: MayWait): StreamInTurn {
    return this.#map(mapper);
  }

  mapToObj(mapper: MayWait): StreamInTurn {
    return this.#map(mapper, Stream);
  }

  mapToInt(mapper: MayWait): StreamInTurn {
    return this.#map(mapper, IntStream);
  }

  mapToLong(mapper: MayWait): StreamInTurn {
    return this.#map(mapper, LongStream);
  }

  mapToDouble(mapper: MayWait): StreamInTurn {
    return this.#map(async (item) => +(await mapper(item)), DoubleStream);
  }

  flatMap(mapper: MayWait): StreamInTurn {
    return this.#flatMap(mapper);
  }

  flatMapToInt(mapper: MayWait): StreamInTurn {
    return this.#flatMap(mapper, IntStream);
  }

  flatMapToLong(mapper: MayWait): StreamInTurn {
    return this.#flatMap(mapper, LongStream);
  }

  flatMapToDouble(mapper: MayWait): StreamInTurn {
    return this.#flatMap(mapper, DoubleStream);
  }

  boxed(): StreamInTurn {
    if (this.#kind === DoubleStream) return this.mapToObj((value: number) => new Double(value));
    return this.#then((items) => items, Stream);
  }

  asLongStream(): StreamInTurn {
    return this.#then((items) => items, LongStream);
  }

  asDoubleStream(): StreamInTurn {
    return this.#map(Number, DoubleStream);
  }

  filter(predicate: MayWait): StreamInTurn {
    return this.#then(async function* (items) {
      for await (const item of items) if (await predicate(item)) yield item;
    });
  }

  peek(action: MayWait): StreamInTurn {
    return this.filter(async (item) => (await action(item), true));
  }

  distinct(): StreamInTurn {
    const seen = new HashSet();
    return this.filter((item) => seen.add(item));
  }

  sorted(order?: MayWait): StreamInTurn {
    return this.#then(async function* (items) {
      const all = await allOf(items);
      yield* order ? await sortedBy(all, order) : new Stream(all).sorted();
    });
  }

  limit(count: long): StreamInTurn {
    let left = checkCount(count);
    return this.#then(async function* (items) {
      if (left === 0) return;
      for await (const item of items) {
        yield item;
        if (--left === 0) return;
      }
    });
  }

  skip(count: long): StreamInTurn {
    let left = checkCount(count);
    return this.filter(() => left-- <= 0);
  }

  takeWhile(predicate: MayWait): StreamInTurn {
    return this.#then(async function* (items) {
      for await (const item of items) {
        if (!(await predicate(item))) return;
        yield item;
      }
    });
  }

  dropWhile(predicate: MayWait): StreamInTurn {
    let isDropping = true;
    return this.filter(async (item) => !(isDropping &&= (await predicate(item)) as boolean));
  }

  parallel(): this {
    return this;
  }

  sequential(): this {
    return this;
  }

  close(): Promise<void> {
    this.#source = null;
    return Promise.resolve();
  }

  async forEach(action: MayWait): Promise<void> {
    for await (const item of this.#take()) await action(item);
  }

  forEachOrdered(action: MayWait): Promise<void> {
    return this.forEach(action);
  }

  async anyMatch(predicate: MayWait): Promise<boolean> {
    for await (const item of this.#take()) if (await predicate(item)) return true;
    return false;
  }

  allMatch(predicate: MayWait): Promise<boolean> {
    return this.noneMatch(async (item) => !(await predicate(item)));
  }

  async noneMatch(predicate: MayWait): Promise<boolean> {
    return !(await this.anyMatch(predicate));
  }

  findFirst(): Promise<Given> {
    return this.limit(1).#whole('findFirst');
  }

  findAny(): Promise<Given> {
    return this.findFirst();
  }

  reduce(step: MayWait): Promise<Given>;
  reduce(start: unknown, step: MayWait, combine?: MayWait): Promise<Given>;
  async reduce(first: unknown, second?: MayWait): Promise<Given> {
    const step = second ?? (first as MayWait);
    let result = second ? [first] : [];
    for await (const item of this.#take()) result = [result.length > 0 ? await step(result[0], item) : item];
    return second ? result[0] : this.#plain(result).findFirst();
  }

  min(order?: MayWait): Promise<Given> {
    return order
      ? this.reduce(async (a: unknown, b: unknown) => ((await order(a, b)) <= 0 ? a : b))
      : this.#whole('min');
  }

  max(order?: MayWait): Promise<Given> {
    return order
      ? this.reduce(async (a: unknown, b: unknown) => ((await order(a, b)) >= 0 ? a : b))
      : this.#whole('max');
  }

  collect(collector: object): Promise<Given>;
  collect(create: MayWait, add: MayWait, combine: MayWait): Promise<Given>;
  async collect(first: object, add?: MayWait): Promise<Given> {
    const sink = await CollectorInTurn.sinkOf(add ? CollectorInTurn.of(first as MayWait, add) : first);
    for await (const item of this.#take()) await sink.add(item);
    return sink.finish();
  }

  count(): Promise<long> {
    return this.reduce(0, (count: number) => count + 1);
  }

  sum(): Promise<Given> {
    return this.#whole('sum');
  }

  average(): Promise<Given> {
    return this.#whole('average');
  }

  summaryStatistics(): Promise<Given> {
    return this.#whole('summaryStatistics');
  }

  toList(): Promise<Given> {
    return this.#whole('toList');
  }

  toArray(_create?: MayWait): Promise<Given> {
    return this.#whole('toArray');
  }

  /** An iterator cannot wait, so this takes in every element first. */
  iterator(): Promise<Given> {
    return this.#whole('iterator');
  }
}

/** The static methods of a class of streams. */
export class StreamSources {
  readonly #kind: StreamClass;

  constructor(kind: StreamClass) {
    this.#kind = kind;
  }

  generate(supplier: MayWait): StreamInTurn {
    return new StreamInTurn(this.#kind, generated(supplier));
  }

  iterate(seed: unknown, second: MayWait, third?: MayWait): StreamInTurn {
    return new StreamInTurn(this.#kind, third ? iterated(seed, second, third) : iterated(seed, () => true, second));
  }

  concat(first: Iterable<unknown>, second: Iterable<unknown>): StreamInTurn {
    return new StreamInTurn(this.#kind, [first, second]).flatMap((part: unknown) => part);
  }
}

async function* generated(supplier: MayWait): AsyncGenerator<unknown> {
  for (;;) yield await supplier();
}

async function* iterated(seed: unknown, hasNext: MayWait, next: MayWait): AsyncGenerator<unknown> {
  for (let value = seed; await hasNext(value); value = await next(value)) yield value;
}
