import { equals, hashCode, stringOf } from '../core/values.js';
import { NullPointerException } from '../core/exceptions.js';
import type { int } from '../core/primitives.js';
import { Arrays, isArray } from './collections/arrays.js';
import { checkIndex } from './collections/collection.js';
import type { Comparator } from './collections/comparator.js';
import type { Supplier } from './function/index.js';

export abstract class Objects {
  static equals(a: unknown, b: unknown): boolean {
    return equals(a, b);
  }

  static deepEquals(a: unknown, b: unknown): boolean {
    return isArray(a) && isArray(b) ? Arrays.deepEquals(a as unknown[], b as unknown[]) : equals(a, b);
  }

  static hashCode(value: unknown): int {
    return hashCode(value);
  }

  static hash(...values: unknown[]): int {
    return Arrays.hashCode(values);
  }

  static toString(value: unknown, ifNull: string = 'null'): string {
    return value == null ? ifNull : stringOf(value);
  }

  static compare<T>(a: T, b: T, order: Comparator<T>): int {
    return a === b ? 0 : order(a, b);
  }

  static isNull(value: unknown): boolean {
    return value == null;
  }

  static nonNull(value: unknown): boolean {
    return value != null;
  }

  static requireNonNull<T>(value: T | null, message?: string | Supplier<string>): T {
    if (value == null) throw new NullPointerException(typeof message === 'function' ? message() : message);
    return value;
  }

  static requireNonNullElse<T>(value: T | null, fallback: T): T {
    return Objects.requireNonNull(value ?? fallback, 'defaultObj');
  }

  /** @inTurn requireNonNullElseGetInTurn */
  static requireNonNullElseGet<T>(value: T | null, fallback: Supplier<T>): T {
    return Objects.requireNonNull(value ?? fallback(), 'supplier.get()');
  }

  static checkIndex(index: int, length: int): int {
    return checkIndex(index, length);
  }
}
