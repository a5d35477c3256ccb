/** EL's own streams and `Optional` (section 2.3 of the specification), which are not those of `java.util`. */
import { ArrayList, HashSet } from '@nodelet/java/util';
import { add, divide } from './arithmetic.js';
import { toBoolean, toDouble } from './coercion.js';
import { naturalOrder } from './comparison.js';
import { ELException } from './exceptions.js';
import { MethodTable } from './signatures.js';
import type { Callable } from './types.js';

export class Optional {
  readonly #value: unknown;

  constructor(value: unknown) {
    this.#value = value ?? null;
  }

  static readonly methods = new MethodTable({
    'get()'(optional: Optional) {
      if (optional.#value === null) throw new ELException('get() found the Optional empty. Use orElse(…).');
      return optional.#value;
    },
    'ifPresent(Lambda)': (optional: Optional, use: Callable) => void (optional.#value !== null && use(optional.#value)),
    'orElse(Object)': (optional: Optional, other: unknown) => optional.#value ?? other,
    'orElseGet(Lambda)': (optional: Optional, supply: Callable) => optional.#value ?? supply(),
  });
}

/** Lazy, and good for one pass. */
export class Stream {
  readonly #source: Iterator<unknown>;

  constructor(elements: Iterable<unknown>) {
    this.#source = elements[Symbol.iterator]();
  }

  *[Symbol.iterator](): Generator<unknown> {
    for (let step = this.#source.next(); !step.done; step = this.#source.next()) yield step.value ?? null;
  }
}

function stage<A extends unknown[]>(run: (stream: Stream, ...args: A) => Iterable<unknown>) {
  return (stream: Stream, ...args: A) => new Stream(run(stream, ...args));
}

function* slice(stream: Stream, start: number, end = Infinity): Generator<unknown> {
  let at = 0;
  if (end <= start) return;
  for (const element of stream) {
    if (at++ >= start) yield element;
    if (at >= end) return;
  }
}

function* sorted(stream: Stream, comparator: Callable = naturalOrder): Generator<unknown> {
  yield* [...stream].sort((a, b) => toDouble(comparator(a, b)));
}

function fold(stream: Stream, seed: unknown, combine: Callable): unknown {
  let result = seed;
  for (const element of stream) result = combine(result, element);
  return result;
}

function reduce(stream: Stream, combine: Callable): Optional {
  const [first] = stream;
  return new Optional(fold(stream, first, combine));
}

function extreme(sign: number) {
  return (stream: Stream, comparator: Callable = naturalOrder) =>
    reduce(stream, (best, element) => (sign * toDouble(comparator(element, best)) > 0 ? element : best));
}

/** Gives `verdict` at the first element whose test gives `decisive`, and nothing for an empty stream. */
function matcher(decisive: boolean, verdict: boolean) {
  return (stream: Stream, test: Callable) => {
    let result: boolean | null = null;
    for (const element of stream) {
      if (toBoolean(test(element)) === decisive) return new Optional(verdict);
      result = !verdict;
    }
    return new Optional(result);
  };
}

export const STREAM_METHODS = new MethodTable({
  'filter(Lambda)': stage(function* (stream, test: Callable) {
    for (const element of stream) if (toBoolean(test(element))) yield element;
  }),
  'map(Lambda)': stage(function* (stream, convert: Callable) {
    for (const element of stream) yield convert(element);
  }),
  'flatMap(Lambda)': stage(function* (stream, expand: Callable) {
    for (const element of stream) {
      const inner = expand(element);
      if (!(inner instanceof Stream)) throw new ELException('The lambda of flatMap must give a stream. Add .stream().');
      yield* inner;
    }
  }),
  'distinct()': stage(function* (stream) {
    const seen = new HashSet();
    for (const element of stream) if (seen.add(element)) yield element;
  }),
  'peek(Lambda)': stage(function* (stream, look: Callable) {
    for (const element of stream) {
      look(element);
      yield element;
    }
  }),
  'sorted()': stage(sorted),
  'sorted(Lambda)': stage(sorted),
  'limit(long)': stage((stream, count: number) => slice(stream, 0, count)),
  'substream(long)': stage(slice),
  'substream(long,long)': stage(slice),
  'forEach(Lambda)': (stream: Stream, use: Callable) => void fold(stream, null, (_, element) => use(element)),
  'iterator()': (stream: Stream) => new ArrayList(stream).iterator(),
  'toArray()': (stream: Stream) => [...stream],
  'toList()': (stream: Stream) => new ArrayList(stream),
  'reduce(Lambda)': reduce,
  'reduce(Object,Lambda)': fold,
  'max()': extreme(1),
  'max(Lambda)': extreme(1),
  'min()': extreme(-1),
  'min(Lambda)': extreme(-1),
  'sum()': (stream: Stream) => fold(stream, 0, add),
  'count()': (stream: Stream) => [...stream].length,
  'average()'(stream: Stream) {
    const elements = [...stream];
    return new Optional(elements.length === 0 ? null : divide(elements.reduce(add, 0), elements.length));
  },
  'anyMatch(Lambda)': matcher(true, true),
  'allMatch(Lambda)': matcher(false, false),
  'noneMatch(Lambda)': matcher(true, false),
  'findFirst()': ([first]: Stream) => new Optional(first),
});
