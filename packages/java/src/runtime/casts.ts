import { getJavaName } from '../core/class.js';
import { ClassCastException } from '../core/exceptions.js';
import { classNameOf, nonNull } from '../core/values.js';

/** A reference cast. Null passes. */
export function cast<T>(
  value: unknown,
  type: { readonly name: string; [Symbol.hasInstance](value: unknown): value is T },
): T;
export function cast<T>(value: unknown, type: { readonly name: string; readonly prototype: T }): T;
export function cast(value: unknown, type: { readonly name: string }): unknown {
  if (value == null || value instanceof (type as ObjectConstructor)) return value ?? null;
  throw new ClassCastException(`class ${classNameOf(value)} cannot be cast to class ${getJavaName(type)}`);
}

/** The primitive in a box. @throws NullPointerException */
export function unbox<T>(box: { valueOf(): T } | null): T {
  return nonNull(box).valueOf();
}
