/**
 * What keeps an expression inside the application's data. Members are looked up by name only through `isOpenMember`,
 * never on `Object.prototype` or `Function.prototype`, and never on a value that `checkBase` refuses.
 */
import { isForbiddenMember } from '@nodelet/support/beans';
import { ELException } from './exceptions.js';
import { unbox } from './numbers.js';
import type { Members } from './types.js';

const TO_THE_LOADER = /^(get)?(context)?ClassLoader$/i;

export function isOpenMember(name: string): boolean {
  return !isForbiddenMember(name) && !TO_THE_LOADER.test(name);
}

function isPrototype(value: object): boolean {
  const type: unknown = Object.getOwnPropertyDescriptor(value, 'constructor')?.value;
  return typeof type === 'function' && type.prototype === value;
}

/** Refuses the objects that lead out of the data, should the application have put one within reach. */
export function checkBase(base: object): void {
  if (base === globalThis || base === process || base === process.env || isClassLoader(base) || isPrototype(base)) {
    throw new ELException('An expression cannot use a global object, a prototype or a class loader.');
  }
}

function isClassLoader(value: object): boolean {
  return 'importModule' in value && 'loadClass' in value;
}

/** A value on its way to application code: a plain number for a box, and never a function that compiles code. */
export function toArgument<T>(value: T): T {
  if (
    typeof value === 'function' &&
    (value === globalThis.eval || value.prototype instanceof Function || value === (Function as unknown))
  ) {
    throw new ELException('An expression cannot use eval or the Function constructor.');
  }
  return unbox(value) as T;
}

const CONTAINER_METHODS = [
  'getServletContext',
  'getRequestDispatcher',
  'getInitParameter',
  'flushBuffer',
  'clearBuffer',
];

/** The fields of a request, response, session, context and the like are the container's own. */
export function hidesFields(base: object): boolean {
  return CONTAINER_METHODS.some((name) => typeof (base as Members)[name] === 'function');
}

/** What a getter or method threw, as the page sees it. */
export function failure(doing: string, thrown: unknown): unknown {
  return thrown instanceof ELException ? thrown : new ELException(`${doing} failed: ${String(thrown)}`, thrown);
}
