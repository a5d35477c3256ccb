/** What generated pages call, by the name `$el`. */
import type { Class } from '@nodelet/java';
import * as lang from '@nodelet/java/lang';
import { ArrayList, HashMap, HashSet } from '@nodelet/java/util';
import type { JspContext } from '../api/page-context.js';
import { type ImportedClass, OpenClass } from './classes.js';
import { PropertyNotFoundException, PropertyNotWritableException } from './exceptions.js';
import { JAVA_LANG } from './java-lang.js';
import { lambda } from './lambda.js';
import { invoke } from './methods.js';
import type { Callable } from './types.js';
import { coerce } from './coercion.js';

export { add, divide, multiply, negate, remainder, subtract } from './arithmetic.js';
export { constructorOf } from './classes.js';
export { coerce, toBoolean, toText } from './coercion.js';
export { equals, greater, greaterOrEqual, isEmpty, less, lessOrEqual } from './comparison.js';
export * from './exceptions.js';
export { IMPLICIT, implicitMap } from './implicit-objects.js';
export { callLambda, lambda } from './lambda.js';
export { invoke } from './methods.js';
export { bigLiteral, double, typed, unbox } from './numbers.js';
export { fieldValue, getProperty, hasField, setProperty } from './properties.js';
export { ReadSite } from './read-site.js';
export * from './waiting.js';

export const prototypeOf: (value: unknown) => unknown = Object.getPrototypeOf;

/** The variable arguments of a function, from one value that may be the array of them. */
export function restOf(value: unknown, type: string): unknown[] {
  return (Array.isArray(value) ? (value as unknown[]) : [value]).map((each) => coerce(each, type));
}

export function listOf(elements: unknown[]): unknown {
  return new ArrayList(elements);
}

export function setOf(elements: unknown[]): unknown {
  // Filled one by one, since the first capacity decides the order of printing.
  const set = new HashSet();
  set.addAll(elements);
  return set;
}

export function mapOf(keysAndValues: unknown[]): unknown {
  const map = new HashMap();
  for (let at = 0; at < keysAndValues.length; at += 2) map.put(keysAndValues[at], keysAndValues[at + 1]);
  return map;
}

/** `name = value` changes the attribute in the scope that has it, or else makes one in the page's. */
export function assign(context: JspContext, name: string, value: unknown): unknown {
  context.setAttribute(name, value, context.getAttributesScope(name) || 1);
  return value;
}

export function readOnlyVariable(name: string): never {
  throw new PropertyNotWritableException(`"${name}" cannot be assigned to. Choose another name.`);
}

export function unknownIdentifier(name: string): never {
  throw new PropertyNotFoundException(`No scope has an attribute "${name}", and the page sets errorOnELNotFound.`);
}

export function javaLangClass(name: string): ImportedClass | null {
  return JAVA_LANG.get(name) ?? null;
}

/** Of java.lang, a page gets what is listed and no more, even if it imports the class by name. */
const imported = new WeakMap<object, ImportedClass | null>(
  Object.entries<object>(lang).map(([name, type]) => [type, javaLangClass(name.replace(/^J(?=[A-Z])/, ''))]),
);

export function importedClass(type: Class): ImportedClass | null {
  if (!imported.has(type)) imported.set(type, new OpenClass(type));
  return imported.get(type) ?? null;
}

export function importedMethod(type: Class, name: string): Callable | null {
  const owner = importedClass(type);
  return owner && lambda((...args) => invoke(owner, name, args));
}
