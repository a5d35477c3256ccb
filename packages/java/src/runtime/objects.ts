/** What ported code needs of Java's objects, interfaces and classes. */
import { classNameOf, identityHashCode, hashCode } from '../core/values.js';
import { type ClassLoader, getJavaName } from '../core/class.js';
import { CloneNotSupportedException } from '../core/errors.js';
import { ClassCastException, ClassNotFoundException, IllegalArgumentException } from '../core/exceptions.js';
import type { JIterable } from '../lang/object.js';
import { iterate, type JIterator } from '../util/collections/iterator.js';
import { initialized } from './class-initialization.js';
import { caught } from '../core/caught.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- the translator has checked these types as Java's */
type AnyFunction = (...args: any[]) => any;
/** A class of which the translator knows only the name. */
type Unchecked = any;
/* eslint-enable @typescript-eslint/no-explicit-any */

export { identityHashCode as identityHash };

/** `Object.toString`, for a class that overrides it. */
export function identityText(value: object): string {
  return `${classNameOf(value)}@${(hashCode(value) >>> 0).toString(16)}`;
}

/** What a `catch` clause takes. Anything of another class is thrown on. */
export function catching<T extends readonly { prototype: object }[]>(
  thrown: unknown,
  ...types: T
): T[number]['prototype'] {
  const exception = caught(thrown);
  if (types.some((type) => exception instanceof (type as ErrorConstructor))) return exception;
  throw thrown;
}

/** `Object.clone`. */
export function shallowClone<T extends object>(value: T): T {
  return Object.assign(Object.create(Object.getPrototypeOf(value) as object) as T, value);
}

/** The same in a class that leaves `Cloneable` to its subclasses, which say `static cloneable = true`. */
export function checkedClone<T extends object>(value: T): T {
  if (!('cloneable' in value.constructor)) throw new CloneNotSupportedException(classNameOf(value));
  return shallowClone(value);
}

/** A box that is looked for among boxes of another type, and so equals none of them whatever its value. */
export function otherBox(value: unknown): Unchecked {
  return value == null ? null : { value };
}

/** A cast of one box to another, which only null survives. */
export function wrongBox(value: unknown, from: string, to: string): Unchecked {
  if (value == null) return null;
  throw new ClassCastException(`class java.lang.${from} cannot be cast to class java.lang.${to}`);
}

/** `instanceof` for an interface, which a class lists in its `static interfaces`. */
export function implementsInterface(value: unknown, type: { prototype: object }): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const { interfaces } = value.constructor as { interfaces?: unknown[] };
  return Object.prototype.isPrototypeOf.call(type.prototype, value) || (interfaces?.includes(type) ?? false);
}

/** A lambda as an `Iterable`. */
export function iterable<T>(iterator: () => JIterator<T>): JIterable<T> {
  return {
    iterator,
    [Symbol.iterator]: () => iterate(iterator()),
    forEach(action) {
      for (const element of this) action(element);
    },
  };
}

/** A lambda as an object of an interface that has default methods. */
export function implement<T>(type: { prototype: object }, methods: Partial<T>): T {
  return Object.assign(Object.create(type.prototype) as object, methods) as T;
}

const functions = new WeakMap<object, Record<string, AnyFunction | undefined>>();
const objects = new WeakMap<object, object>();

/** An object as the function that the library has for its interface: the same function each time. */
export function functionOf(value: unknown, method: string): AnyFunction {
  if (typeof value === 'function' || value == null) return value as AnyFunction;
  if (!isFunctional(value, method)) throw new ClassCastException(`class ${classNameOf(value)} has no method ${method}`);
  const known = functions.get(value) ?? {};
  functions.set(value, known);
  const made = (known[method] ??= (value as Record<string, AnyFunction>)[method].bind(value));
  objects.set(made, value);
  return made;
}

/** The object that `functionOf` made a function of. */
export function objectOf<T = unknown>(value: unknown): T {
  return (objects.get(value as object) ?? value) as T;
}

export function isFunctional(value: unknown, method: string): boolean {
  return typeof value === 'function' || typeof (value as Record<string, unknown> | null)?.[method] === 'function';
}

export function isCharSequence(value: unknown): boolean {
  return typeof value === 'string' || isFunctional(Object(value), 'charAt');
}

/** A cast to `Double` or `Float`. The container and EL hand over plain numbers, which get their box here. */
export function castToBox<T>(value: unknown, type: { name: string; prototype: T; valueOf(value: number): T }): T {
  if (typeof value === 'number') return type.valueOf(value);
  if (
    value == null ||
    (value instanceof Number && (value.constructor === (type as unknown) || !('floatValue' in value)))
  ) {
    return (value == null ? null : type.valueOf(value.valueOf())) as T;
  }
  throw new ClassCastException(`class ${classNameOf(value)} cannot be cast to class ${getJavaName(type)}`);
}

function passing<T>(value: unknown, isRight: boolean, wanted: string): T {
  if (value == null || isRight) return (value ?? null) as T;
  throw new ClassCastException(`class ${classNameOf(value)} cannot be cast to ${wanted}`);
}

export function castToArray<T>(value: unknown): T {
  return passing(value, Array.isArray(value) || value instanceof Uint8Array, 'an array');
}

/** An array passes too, as the Servlet API and EL have one where Java has a collection. */
export function castToCollection<T>(value: unknown, type: { name: string }): T {
  return passing(
    value,
    Array.isArray(value) || value instanceof (type as ObjectConstructor),
    `class ${getJavaName(type)}`,
  );
}

/** By one of its methods, so that a class written in TypeScript need not declare the interface. */
export function castToInterface<T>(value: unknown, method: string): T {
  return passing(value, isFunctional(value, method), `an interface with the method ${method}`);
}

/** The class of a module, which may be its default export. */
export function classIn(exports: Record<string, unknown>, name: string): Unchecked {
  return exports[name] ?? exports.default;
}

/** `Class.forName`. `load` imports a path under WEB-INF/classes, as only the application's own code can. A page gives its loader. */
export async function classForName(
  name: string,
  load: ((path: string) => Promise<unknown>) | ClassLoader,
): Promise<Unchecked> {
  if (!/^[\p{L}_][\p{L}\p{N}_$]*(\.[\p{L}_][\p{L}\p{N}_$]*)*$/u.test(name)) throw new ClassNotFoundException(name);
  if (typeof load !== 'function') {
    // The loader's own message names the files that it tried, where Java's is the name alone.
    const type = await load.loadClass(name).catch((error: unknown) => {
      throw error instanceof ClassNotFoundException ? new ClassNotFoundException(name) : error;
    });
    return initialized(type);
  }
  const exports = await load(name.split('$')[0].replaceAll('.', '/')).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'ERR_MODULE_NOT_FOUND' ? new ClassNotFoundException(name) : error;
  });
  const found: unknown = classIn(exports as Record<string, unknown>, name.split(/[.$]/).at(-1)!);
  if (typeof found !== 'function') throw new ClassNotFoundException(name);
  return initialized(found);
}

export function noOverload(name: string, args: ArrayLike<unknown>): IllegalArgumentException {
  const types = Array.from(args, (value) => (value == null ? 'null' : classNameOf(value)));
  return new IllegalArgumentException(`No overload of ${name} takes (${types.join(', ')}).`);
}
