import type { Class as AnyClass } from '../core/any-class.js';
import { typeNameOf } from '../core/array-types.js';
import { currentResources, type ResourceLoader } from '../io/resources.js';
import { classNameOf, compare, equals, hashCode, nonNull, stringOf } from '../core/values.js';
import type { InputStream } from '../io/byte-streams.js';
import type { URL } from '../net/url.js';
import { releasedDuring } from '../threads/monitor.js';
import { cast } from '../runtime/casts.js';
import type { JIterator } from '../util/collections/iterator.js';
import { JBoolean } from './boolean.js';
import {
  type Class as Constructor,
  getJavaName,
  javaInterface,
  type JavaInterface,
  setJavaName,
} from '../core/class.js';
import { Double } from '../core/double.js';
import { constantsOf, Enum } from '../core/enum.js';
import { Integer } from '../core/integer.js';
import { Long } from '../core/long.js';
import type { int, long } from '../core/primitives.js';
import { arrayClass, originalOf, simpleNameOf } from '../core/run-time-classes.js';
import { JString } from './string.js';
import { Waiters } from '../threads/thread.js';
import type { Stream } from '../util/stream/streams.js';
import { streams } from '../core/streams.js';

const waitSets = new Map<unknown, { waiters: Waiters; count: number }>();

/** `java.lang.Object`. No class needs to extend it: its methods take any value. */
export class JObject {
  static [Symbol.hasInstance](value: unknown): boolean {
    return this === JObject ? value != null : Function.prototype[Symbol.hasInstance].call(this, value);
  }

  static equals(self: unknown, other: unknown): boolean {
    return equals(nonNull(self), other);
  }

  static hashCode(self: unknown): int {
    return hashCode(nonNull(self));
  }

  static toString(self: unknown): string {
    return stringOf(nonNull(self));
  }

  static getClass(self: unknown): Class<unknown> {
    const value = nonNull(self) as object;
    if (Array.isArray(value) || value instanceof Uint8Array) return arrayClass(classNameOf(value));
    if (typeof value === 'object')
      return value.constructor === Object ? JObject : originalOf(value.constructor as Class);
    if (typeof value === 'function') return value;
    return [JString, JBoolean, Integer, Long, Double].find((type) => getJavaName(type) === classNameOf(value)) as Class;
  }

  /** Gives up the lock of an enclosing `synchronized` until notified, or for at most `millis`. */
  static async wait(self: unknown, millis: long = 0): Promise<void> {
    const set = waitSets.get(nonNull(self)) ?? { waiters: new Waiters(), count: 0 };
    waitSets.set(self, set);
    set.count++;
    try {
      await releasedDuring(self, set.waiters.wait(millis || Infinity));
    } finally {
      if (--set.count === 0) waitSets.delete(self);
    }
  }

  static notify(self: unknown): void {
    waitSets.get(nonNull(self))?.waiters.wakeOne();
  }

  static notifyAll(self: unknown): void {
    waitSets.get(nonNull(self))?.waiters.wakeAll();
  }
}
setJavaName(JObject, 'java.lang.Object');
setJavaName(Object, 'java.lang.Object');

function packageOf(type: AnyClass<unknown>): string {
  return getJavaName(type).replace(/\.?[^.]*$/, '');
}

function resourceName(type: AnyClass<unknown>, name: string): string {
  return name.startsWith('/') ? name : `${packageOf(type).replaceAll('.', '/')}/${name}`;
}

interface PlainConstructor<T> {
  /**
   * @reflects constructors
   * @inTurn newInstanceInTurn
   */
  newInstance(): T;
  getDeclaringClass(): Class<T>;
}

/** A class is its constructor. */
export type Class<T = object> = Constructor<T>;
export const Class = {
  getName: (self: AnyClass<unknown>): string => getJavaName(self),
  getTypeName: (self: AnyClass<unknown>): string => typeNameOf(getJavaName(self)),
  getCanonicalName: (self: AnyClass<unknown>): string => Class.getTypeName(self).replaceAll('$', '.'),
  getSimpleName: (self: AnyClass<unknown>): string => simpleNameOf(Class.getTypeName(self)),
  isArray: (self: AnyClass<unknown>): boolean => getJavaName(self).startsWith('['),
  isAnonymousClass: (self: AnyClass<unknown>): boolean => /\$\d+$/.test(getJavaName(self)),
  getPackageName: (self: AnyClass<unknown>): string => packageOf(self),
  toString: (self: AnyClass<unknown>): string => stringOf(self),
  isInstance: (self: AnyClass<unknown>, value: unknown): boolean => value instanceof (self as Class),
  isAssignableFrom: (self: AnyClass<unknown>, other: AnyClass<unknown>): boolean =>
    self === other || other.prototype instanceof (self as Class),
  isEnum: (self: AnyClass<unknown>): boolean => self.prototype instanceof Enum,
  getEnumConstants: <T>(self: AnyClass<T>): T[] | null => (Class.isEnum(self) ? constantsOf(self) : null),
  getSuperclass(self: AnyClass<unknown>): Class<unknown> | null {
    const parent = Object.getPrototypeOf(self) as Class;
    return self === JObject ? null : parent.prototype ? parent : JObject;
  },
  cast: <T>(self: AnyClass<T>, value: unknown): T => cast<T>(value, self),
  /**
   * @reflects constructors
   * @inTurn newInstanceInTurn
   */
  newInstance: <T>(self: AnyClass<T>): T => new (self as unknown as new () => T)(),
  /** Only the constructor without parameters can be asked for. */
  getConstructor: <T>(self: AnyClass<T>): PlainConstructor<T> => ({
    newInstance: () => Class.newInstance(self),
    getDeclaringClass: () => self as Class<T>,
  }),
  getDeclaredConstructor: <T>(self: AnyClass<T>): PlainConstructor<T> => Class.getConstructor(self),
  getClassLoader: (self: AnyClass<unknown>): ResourceLoader => nonNull(self) && currentResources(),
  getResourceAsStream: (self: AnyClass<unknown>, name: string): InputStream | null =>
    currentResources().getResourceAsStream(resourceName(self, name)),
  getResource: (self: AnyClass<unknown>, name: string): URL | null =>
    currentResources().getResource(resourceName(self, name)),
};

export interface Comparable<T> {
  compareTo(other: T): int;
}
export const Comparable = {
  name: 'java.lang.Comparable',
  [Symbol.hasInstance]: (value: unknown): value is Comparable<unknown> =>
    typeof value === 'object'
      ? value !== null && ('compareTo' in value || value instanceof Date)
      : value !== undefined && typeof value !== 'function',
  compareTo: <T>(self: Comparable<T> | string | number | boolean, other: T): int => compare(self, other),
};

/** `java.lang.Iterable`. */
export interface JIterable<T> extends Iterable<T> {
  iterator(): JIterator<T>;
  /** @inTurn forEachInTurn */
  forEach?(action: (element: T) => void): void;
}
export const JIterable = {
  ...javaInterface<JIterable<unknown>>('java.lang.Iterable', 'iterator'),
  /** Only for `StreamSupport.stream`. */
  spliterator: <T>(self: JIterable<T>): Stream<T> => new (streams().Stream)(nonNull(self)),
};

export interface AutoCloseable {
  /** @mayWait */
  close(): void;
}
export const AutoCloseable: JavaInterface<AutoCloseable> = javaInterface('java.lang.AutoCloseable', 'close');

export type Cloneable = NonNullable<unknown>;

export interface Appendable {
  append(text: string): Appendable;
}
