import { doubleToString, floatToString } from '../../core/numbers.js';
import {
  collectionString,
  compare,
  doubleHashCode,
  equals,
  hashCode,
  longHashCode,
  nonNull,
  stringOf,
} from '../../core/values.js';
import { NegativeArraySizeException } from '../../core/errors.js';
import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from '../../core/exceptions.js';
import type { byte, char, double, float, int, long } from '../../core/primitives.js';
import { streams } from '../../core/streams.js';
import type { Comparator } from './comparator.js';
import type { IntFunction } from '../function/index.js';
import { FixedSizeList, type List } from './list.js';
import type { DoubleStream, IntStream, LongStream, Stream } from '../stream/streams.js';
import { arrayElement } from '../../core/fraction-arrays.js';
import { Float } from '../../core/double.js';
import { heldBy } from '../../core/array-types.js';

type AnyArray = unknown[] | Uint8Array;

export function isArray(value: unknown): value is AnyArray {
  return Array.isArray(value) || value instanceof Uint8Array;
}

/** The elements as Java sees them: bytes have a sign. */
function view(array: AnyArray): unknown[] {
  return (
    array instanceof Uint8Array ? new Int8Array(array.buffer, array.byteOffset, array.length) : nonNull(array)
  ) as unknown[];
}

/** As objects, so that a `double` that is whole still prints and hashes as one. */
function boxes(array: AnyArray): unknown[] {
  const elements = view(array);
  return Array.from(elements, (_, index) => arrayElement(elements, index));
}

function checkRange({ length }: AnyArray, from: int, to: int): void {
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > length)
    throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${from < 0 ? from : to}`);
}

function copy(array: AnyArray, from: int, to: int, padding: unknown): AnyArray {
  if (from === 0 && to < 0) throw new NegativeArraySizeException(String(to));
  if (from > to) throw new IllegalArgumentException(`${from} > ${to}`);
  checkRange(array, from, from);
  if (array instanceof Uint8Array) return Buffer.concat([array.subarray(from, to)], to - from);
  return Array.from({ length: to - from }, (_, i) => (from + i < array.length ? array[from + i] : padding));
}

export function binarySearch<T>(size: int, get: (index: int) => T, key: T, order: Comparator<T>): int {
  let low = 0;
  for (let high = size - 1; low <= high;) {
    const middle = (low + high) >>> 1;
    const side = order(get(middle), key);
    if (side === 0) return middle;
    if (side < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}

function allEqual(a: AnyArray | null, b: AnyArray | null, same: (x: unknown, y: unknown) => boolean): boolean {
  return a == null || b == null
    ? a == b
    : a.length === b.length && (a as unknown[]).every((element, i) => same(element, b[i]));
}

/** An array does not know its element type, so where that matters Java's overloads have names of their own. */
export abstract class Arrays {
  /**
   * `asList` of an array: a view, through which the array can be changed.
   * @java asList
   */
  static viewAsList<T>(array: T[]): List<T> {
    return new FixedSizeList(nonNull(array));
  }

  static asList<T>(...elements: T[]): List<T> {
    return new FixedSizeList(elements);
  }

  static toString<T>(array: T[] | Uint8Array | null): string {
    return array == null ? 'null' : collectionString(view(array));
  }

  /** @java toString */
  static doublesToString(array: double[] | null): string {
    return Arrays.toString(array && array.map(doubleToString));
  }

  /** @java toString */
  static floatsToString(array: float[] | null): string {
    return Arrays.toString(array && array.map(floatToString));
  }

  /** @java deepToString */
  static deepDoublesToString(rows: double[][] | null): string {
    return Arrays.toString(rows && rows.map((row) => Arrays.doublesToString(row)));
  }

  /** @java deepToString */
  static deepFloatsToString(rows: float[][] | null): string {
    return Arrays.toString(rows && rows.map((row) => Arrays.floatsToString(row)));
  }

  static deepToString(array: unknown[] | null): string {
    return Arrays.toString(
      array && boxes(array).map((item) => (isArray(item) ? Arrays.deepToString(item as unknown[]) : stringOf(item))),
    );
  }

  static equals<T>(a: T[] | Uint8Array | null, b: T[] | Uint8Array | null): boolean {
    return allEqual(a, b, equals);
  }

  /** @java equals */
  static doublesEqual(a: double[] | null, b: double[] | null): boolean;
  /** @java equals */
  static doublesEqual(a: float[] | null, b: float[] | null): boolean;
  static doublesEqual(a: number[] | null, b: number[] | null): boolean {
    return allEqual(a, b, Object.is);
  }

  static deepEquals(a: unknown[] | null, b: unknown[] | null): boolean {
    return allEqual(a && boxes(a), b && boxes(b), (x, y) =>
      isArray(x) && isArray(y) ? Arrays.deepEquals(x as unknown[], y as unknown[]) : equals(x, y),
    );
  }

  /** @java hashCode */
  static doublesHashCode(array: double[] | null): int {
    return Arrays.hashCode(array && array.map(doubleHashCode));
  }

  /** @java hashCode */
  static floatsHashCode(array: float[] | null): int {
    return Arrays.hashCode(array && array.map((value) => Float.hashCode(value)));
  }

  /** @java hashCode */
  static longsHashCode(array: long[] | null): int {
    return Arrays.hashCode(array && array.map(longHashCode));
  }

  static hashCode<T>(array: T[] | Uint8Array | null): int {
    return array == null
      ? 0
      : view(array).reduce<int>((hash, element) => (Math.imul(hash, 31) + hashCode(element)) | 0, 1);
  }

  static sort<T>(array: T[] | Uint8Array, order?: Comparator<T> | null): void;
  static sort<T>(array: T[] | Uint8Array, from: int, to: int, order?: Comparator<T> | null): void;
  static sort(
    array: AnyArray,
    second?: Comparator<unknown> | int | null,
    to = array.length,
    order?: Comparator<unknown> | null,
  ): void {
    const [from, comparator] = typeof second === 'number' ? [second, order] : [0, second];
    checkRange(array, from, to);
    view(array)
      .slice(from, to)
      .sort(comparator ?? compare)
      .forEach((element, i) => (array[from + i] = element));
  }

  static compare<T>(a: T[], b: T[], order: Comparator<T> = compare): int {
    for (let i = 0; i < Math.min(a.length, b.length); i++) {
      const side = a[i] === b[i] ? 0 : a[i] === null ? -1 : b[i] === null ? 1 : order(a[i], b[i]);
      if (side !== 0) return side;
    }
    return a.length - b.length;
  }

  static binarySearch<T>(array: T[], key: T, order?: Comparator<T> | null): int;
  static binarySearch<T>(array: T[], from: int, to: int, key: T, order?: Comparator<T> | null): int;
  static binarySearch<T>(array: T[], ...rest: unknown[]): int {
    const [from, to, key, order] = (rest.length > 2 ? rest : [0, array.length, ...rest]) as [
      int,
      int,
      T,
      Comparator<T>?,
    ];
    checkRange(array, from, to);
    const found = binarySearch(to - from, (i) => array[from + i], key, order ?? compare);
    return found < 0 ? found - from : found + from;
  }

  static fill(array: Uint8Array, value: byte): void;
  static fill(array: Uint8Array, from: int, to: int, value: byte): void;
  static fill<T>(array: T[], value: T): void;
  static fill<T>(array: T[], from: int, to: int, value: T): void;
  static fill(array: AnyArray, ...rest: unknown[]): void {
    const [from, to] = rest.length === 3 ? (rest as int[]) : [0, array.length];
    checkRange(array, from, to);
    view(array).fill(rest.at(-1), from, to);
  }

  /** @inTurn setAllInTurn */
  static setAll<T>(array: T[], valueAt: IntFunction<T>): void {
    for (let i = 0; i < array.length; i++) array[i] = valueAt(i);
  }

  static copyOf(array: Uint8Array, length: int): Uint8Array;
  static copyOf<T>(array: T[], length: int): T[];
  static copyOf(array: AnyArray, length: int): AnyArray {
    return copy(array, 0, length, null);
  }

  static copyOfRange(array: Uint8Array, from: int, to: int): Uint8Array;
  static copyOfRange<T>(array: T[], from: int, to: int): T[];
  static copyOfRange(array: AnyArray, from: int, to: int): AnyArray {
    return copy(array, from, to, null);
  }

  /** @java copyOf */
  static copyOfNumbers(array: int[], length: int): int[];
  /** @java copyOf */
  static copyOfNumbers(array: long[], length: int): long[];
  /** @java copyOf */
  static copyOfNumbers(array: float[], length: int): float[];
  /** @java copyOf */
  static copyOfNumbers(array: double[], length: int): double[];
  static copyOfNumbers(array: number[], length: int): number[] {
    return copy(array, 0, length, 0) as number[];
  }

  /** @java copyOfRange */
  static copyOfRangeNumbers(array: int[], from: int, to: int): int[];
  /** @java copyOfRange */
  static copyOfRangeNumbers(array: long[], from: int, to: int): long[];
  /** @java copyOfRange */
  static copyOfRangeNumbers(array: float[], from: int, to: int): float[];
  /** @java copyOfRange */
  static copyOfRangeNumbers(array: double[], from: int, to: int): double[];
  static copyOfRangeNumbers(array: number[], from: int, to: int): number[] {
    return copy(array, from, to, 0) as number[];
  }

  /** @java copyOf */
  static copyOfChars(array: char[], length: int): char[] {
    return copy(array, 0, length, '\0') as char[];
  }

  /** @java copyOfRange */
  static copyOfRangeChars(array: char[], from: int, to: int): char[] {
    return copy(array, from, to, '\0') as char[];
  }

  /** @java copyOf */
  static copyOfBooleans(array: boolean[], length: int): boolean[] {
    return copy(array, 0, length, false) as boolean[];
  }

  /** @java copyOfRange */
  static copyOfRangeBooleans(array: boolean[], from: int, to: int): boolean[] {
    return copy(array, from, to, false) as boolean[];
  }

  static stream<T>(array: T[], from: int = 0, to: int = array.length): Stream<T> {
    return new (streams().Stream)(Arrays.copyOfRange(array, from, to));
  }

  /** @java stream */
  static intStream(array: int[], from?: int, to?: int): IntStream {
    return Arrays.stream(array, from, to).mapToInt((value) => value);
  }

  /** @java stream */
  static longStream(array: long[], from?: int, to?: int): LongStream {
    return Arrays.stream(array, from, to).mapToLong((value) => value);
  }

  /** @java stream */
  static doubleStream(array: double[], from?: int, to?: int): DoubleStream {
    return Arrays.stream(array, from, to).mapToDouble((value) => value);
  }

  /** @java deepHashCode */
  static deepDoublesHashCode(rows: double[][] | null): int {
    return Arrays.hashCode(rows && rows.map((row) => Arrays.doublesHashCode(row)));
  }

  static deepHashCode(array: unknown[] | null): int {
    if (array && heldBy(array) === 'long') return Arrays.longsHashCode(array as long[]);
    return Arrays.hashCode(
      array && boxes(array).map((item) => (isArray(item) ? Arrays.deepHashCode(item as unknown[]) : item)),
    );
  }
}
