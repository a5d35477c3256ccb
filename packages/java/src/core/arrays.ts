import { heldBy } from './array-types.js';
import { NegativeArraySizeException } from './errors.js';
import { ArrayIndexOutOfBoundsException } from './exceptions.js';
import type { int } from './primitives.js';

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

/**
 * `instanceof` an array type.
 * @param elements the element types that pass, of those that `holding` is given
 * @param passes judges the elements of an array whose type was not noted
 */
export function isArrayOf(value: unknown, elements: string[], passes: (element: unknown) => boolean): boolean {
  if (!Array.isArray(value)) return false;
  const held = heldBy(value);
  return held ? elements.includes(held) : value.every(passes);
}

class WholeArray {
  constructor(readonly array: unknown) {}
}

/** To be spread into a call, so that a method with `...` gets this very array, or null, from `varargs`. */
export function whole<T>(array: ArrayLike<T> | null): T[] {
  return [new WholeArray(array) as T];
}

export function varargs<T>(given: T[]): T[] {
  return given[0] instanceof WholeArray ? (given[0].array as T[]) : given;
}

/** The same for `byte...`. */
export function byteVarargs(given: int[]): Uint8Array {
  return given[0] === undefined || typeof given[0] === 'number'
    ? Uint8Array.from(given)
    : (varargs(given) as unknown as Uint8Array);
}
