/** Between ported code and the places where the library has JavaScript's types and forms in place of Java's. */
import { IllegalStateException, UnsupportedOperationException } from '../core/exceptions.js';
import type { JMap } from '../util/collections/map.js';
import { caught } from '../core/caught.js';

/** A Java collection or builder with the contents of a JavaScript value. Null stays null. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the translator has checked the type as Java's
export function copyInto(value: unknown, type: new (contents: never) => unknown): any {
  return value == null ? null : new type(value as never);
}

const refuse = (): never => {
  throw new IllegalStateException('This map cannot be changed. Change a copy of it.');
};
const MUTATORS =
  'put putAll putIfAbsent remove clear replace replaceAll compute computeIfAbsent computeIfPresent merge';
const LOCKS = Object.fromEntries(MUTATORS.split(' ').map((name) => [name, { value: refuse }]));

/** Makes a copy of a read-only map, such as a request's parameters, refuse changes as the original does. */
export function locked<T>(map: T): T {
  return map && Object.defineProperties(map, LOCKS);
}

export function toScriptArray<T>(items: Iterable<T> | null): T[] | null {
  return items && [...items];
}

export function toScriptSet<T>(items: Iterable<T> | null): Set<T> | null {
  return items && new Set(items);
}

export function toScriptMap<K, V>(map: JMap<K, V> | null): Map<K, V> | null {
  return map && new Map(map);
}

type Supplying<T> = () => T | null;

/** For a function that `toScriptSupplier` made, the one that it was made of. */
const suppliers = new WeakMap<object, Supplying<unknown>>();

export function toScriptSupplier<K, V>(supplier: Supplying<JMap<K, V>> | null): Supplying<Map<K, V>> | null {
  if (!supplier) return null;
  const made = (): Map<K, V> | null => toScriptMap(supplier());
  suppliers.set(made, supplier);
  return made;
}

export function fromScriptSupplier<T>(
  supplier: Supplying<object> | null,
  type: new (contents: never) => unknown,
): Supplying<T> | null {
  if (!supplier) return null;
  const copy = (map: object | null): unknown =>
    copyInto(!map || Symbol.iterator in map ? map : new Map(Object.entries(map)), type);
  return (suppliers.get(supplier) ?? (() => copy(supplier()))) as Supplying<T>;
}

/** The container has the temporary folder as a path, where Java has a `File`. */
export function fileOf(value: unknown, type: new (path: string) => unknown): unknown {
  return typeof value === 'string' ? new type(value) : value;
}

/** The container sets a property of an enum type by the constant's name. */
export function constantOf<T>(value: T, type: { valueOf(name: string): unknown }): T {
  return typeof value === 'string' ? ((value === '' ? null : type.valueOf(value)) as T) : value;
}

/** The container hands on a JavaScript error as it was thrown. */
export function exceptionOf<T>(value: T): T {
  return value instanceof Error ? (caught(value) as T) : value;
}

/** The arguments of a call, without those that the library passed on as undefined. */
export function argumentsOf<T>(given: T[]): T[] {
  return given.slice(0, given.findLastIndex((value) => value !== undefined) + 1);
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the translator has checked the types as Java's
type Untyped = (...args: any[]) => any;

/**
 * One of Java's overloads of a library method, on an object whose class may override it. A ported class that does has it
 * under its `own` name. Any other has the library's method, for which `convert` prepares the arguments.
 */
export function overloadOf(target: object, own: string, name: string, convert?: Untyped): Untyped {
  const methods = target as Record<string, Untyped | undefined>;
  const exact = methods[own];
  return (
    exact?.bind(target) ??
    ((...args: unknown[]): unknown => methods[name]!(...((convert?.(...args) ?? args) as unknown[])))
  );
}

/** Stands for an overload that has no code in this class. */
export function abstractMethod(signature: string): never {
  throw new UnsupportedOperationException(`${signature} is abstract in this class.`);
}

type Units = Uint8Array | string[];

/** The forms of `write` that a stream or writer does not override, in terms of the one that it must. */
export function inheritedWrite(target: { write(...args: unknown[]): unknown }, args: unknown[]): unknown {
  const [data, offset, length] = args as [Units | string | number, number, number];
  if (typeof data === 'number') return target.write([String.fromCharCode(data)], 0, 1);
  if (args.length === 1) return target.write(data, 0, data.length);
  if (typeof data === 'string') return target.write(data.slice(offset, offset + length).split(''), 0, length);
  for (let i = 0; i < length; i++) target.write(data[offset + i]);
}

/** The same for `read`. */
export function inheritedRead(source: { read(...args: unknown[]): number }, args: unknown[]): number {
  const [target = ['\0'], offset, length] = args as [Units | undefined, number, number];
  if (args.length === 0) return source.read(target, 0, 1) < 0 ? -1 : String(target[0]).charCodeAt(0);
  if (args.length === 1) return source.read(target, 0, target.length);
  let count = 0;
  for (let byte; count < length && (byte = source.read()) !== -1;) target[offset + count++] = byte;
  return count === 0 && length > 0 ? -1 : count;
}
