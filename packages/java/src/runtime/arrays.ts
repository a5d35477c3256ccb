import { NegativeArraySizeException } from '../lang/errors.js';
import { ArrayIndexOutOfBoundsException } from '../lang/exceptions.js';
import type { int } from '../lang/primitives.js';

/** `new T[a][b]…`, with `fill` in every cell. */
export function newArray<T>(fill: T, length: int): T[];
export function newArray<T>(fill: T, rows: int, columns: int): T[][];
export function newArray<T>(fill: T, a: int, b: int, c: int): T[][][];
export function newArray(fill: unknown, ...lengths: int[]): unknown[];
export function newArray(fill: unknown, ...[length, ...rest]: int[]): unknown[] {
  if (length < 0) throw new NegativeArraySizeException(String(length));
  return rest.length === 0
    ? new Array<unknown>(length).fill(fill)
    : Array.from({ length }, () => newArray(fill, ...rest));
}

function checked(index: int, length: int): int {
  if (index >= 0 && index < length) return index;
  throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

export function at<T>(array: ArrayLike<T>, index: int): T {
  return array[checked(index, array.length)];
}

export function setAt<T>(array: { [index: int]: T; readonly length: int }, index: int, value: T): T {
  return (array[checked(index, array.length)] = value);
}
