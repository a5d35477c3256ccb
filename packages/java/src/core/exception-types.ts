import { getJavaName } from './class.js';
import { NullPointerException } from './exceptions.js';
import { RuntimeException, Throwable } from './throwable.js';

const NULL_ACCESS = /^Cannot (read|set) properties of (null|undefined)/;

function namesFrom(prototype: object | null): string[] {
  const names: string[] = [];
  for (let at = prototype; at !== null && at !== Error.prototype; at = Object.getPrototypeOf(at) as object | null) {
    names.push(getJavaName(at.constructor));
  }
  return names;
}

/**
 * The class names that an error answers to, most specific first. A JavaScript error counts as a `RuntimeException`,
 * and a property access on `null` or `undefined` as a `NullPointerException`.
 */
export function exceptionTypeNames(error: Error): string[] {
  const own = namesFrom(Object.getPrototypeOf(error) as object);
  if (error instanceof Throwable) return own;
  const nullAccess = error instanceof TypeError && NULL_ACCESS.test(error.message);
  return [...own, ...namesFrom((nullAccess ? NullPointerException : RuntimeException).prototype)];
}
