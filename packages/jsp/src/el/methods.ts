/** `base.name(args)`. */
import { classProperties, decapitalize } from '@nodelet/support/beans';
import { isCollection, isList, isMap } from '@nodelet/java/internal/collections';
import { getJavaName } from '@nodelet/java/internal/lang';
import { didYouMean } from '@nodelet/support/problems';
import { StringBuilder } from '@nodelet/java/lang';
import * as builtIn from './built-in-methods.js';
import { ImportedClass } from './classes.js';
import { toText } from './coercion.js';
import { asJava } from './collection-views.js';
import { callDeclared, renamedMethod } from './declared-methods.js';
import { MethodNotFoundException, PropertyNotFoundException } from './exceptions.js';
import { checkBase, failure, hidesFields, isOpenMember } from './guard.js';
import { BIG_DECIMAL, BIG_INTEGER, LONG, numberKind, typed } from './numbers.js';
import { toPropertyType } from './properties.js';
import type { MethodTable } from './signatures.js';
import { Optional, Stream, STREAM_METHODS } from './streams.js';
import { type Callable, ClassName, isPlainObject, typeName } from './types.js';

/** A function has no members here. One that the application stored is taken for a class, and has only its name. */
export function valueAsObject(value: unknown): unknown {
  return typeof value === 'function' ? new ClassName(getJavaName(value)) : value;
}

/** The tables that come before the object's own methods, because they convert the arguments. */
function typedMethods(base: unknown): MethodTable[] {
  if (typeof base === 'string') return [builtIn.STRING_METHODS];
  if (typeof base === 'boolean') return [builtIn.BOOLEAN_METHODS];
  const kind = numberKind(base);
  if (kind >= LONG) return [...(kind === BIG_DECIMAL ? [builtIn.DECIMAL_METHODS] : []), builtIn.NUMBER_METHODS];
  if (isList(base)) return [builtIn.LIST_METHODS, builtIn.COLLECTION_METHODS];
  if (isCollection(base)) return [builtIn.COLLECTION_METHODS];
  if (isMap(base)) return [builtIn.MAP_METHODS];
  if (base instanceof StringBuilder) return [builtIn.BUILDER_METHODS];
  if (base instanceof Stream) return [STREAM_METHODS];
  return base instanceof Optional ? [Optional.methods] : [];
}

/** The tables for what the object does not define itself. */
function inheritedMethods(base: unknown): MethodTable[] {
  if (base instanceof Date) return [builtIn.DATE_METHODS, builtIn.OBJECT_METHODS];
  if (base instanceof Error) return [builtIn.ERROR_METHODS, builtIn.OBJECT_METHODS];
  return [builtIn.OBJECT_METHODS];
}

function callFrom(tables: MethodTable[], self: unknown, name: string, args: unknown[]): unknown {
  for (const table of tables) {
    const result = table.has(name) ? table.call(name, [self], args) : undefined;
    if (result !== undefined) return result;
  }
  return undefined;
}

/** Calls a method that EL supplies. Gives undefined if there is none that fits. */
export function callBuiltIn(base: unknown, name: string, args: unknown[]): unknown {
  const result = callFrom(isPlainObject(base) ? [builtIn.MAP_METHODS] : typedMethods(base), asJava(base), name, args);
  return result === undefined ? callFrom(inheritedMethods(base), base, name, args) : result;
}

/** Java's methods take the place of these. */
const HIDDEN = new Set<unknown>([Object, Function, Array, Map, Set, Number].map((type) => type.prototype as unknown));
HIDDEN.add(Object.getPrototypeOf(Uint8Array.prototype)).add(null);

function ownMethod(base: object, name: string): Callable | null {
  if (!isOpenMember(name)) return null;
  for (let at = base; !HIDDEN.has(at); at = Object.getPrototypeOf(at) as object) {
    const member = Object.getOwnPropertyDescriptor(at, name);
    if (!member) continue;
    return typeof member.value === 'function' && member.value !== Date.prototype.toString
      ? (member.value as Callable)
      : null;
  }
  return null;
}

/** A getter or setter has the type that `propertyTypes` gives its property. */
function callOwn(base: object, method: Callable, name: string, args: unknown[]): unknown {
  // A scope holds a whole double as c:set leaves it.
  if (name === 'setAttribute' && args[1] instanceof Number && hidesFields(base))
    return method.apply(base, args) ?? null;
  const isAccessor = name.startsWith(args.length === 0 ? 'get' : 'set') && args.length < 2 && !isPlainObject(base);
  const property =
    isAccessor && classProperties(Object.getPrototypeOf(base) as object).get(decapitalize(name.slice(3)));
  if (!property || property.type === null) return callDeclared(base, method, name, args);
  if (args.length === 0) return typed(method.call(base), property.type);
  return method.call(base, toPropertyType(base, property, args[0])) ?? null;
}

function call(base: unknown, name: string, args: unknown[]): unknown {
  if (base instanceof ImportedClass) return base.call(name, args);
  const renamed = typeof base === 'object' && renamedMethod(base!, name, args.length);
  const own = renamed && ownMethod(base!, renamed);
  if (own) return callDeclared(base!, own, name, args);
  const tables = typedMethods(base);
  const result = tables.length > 0 ? callFrom(tables, asJava(base), name, args) : undefined;
  if (result !== undefined) return result;
  // A big number has more overloads than its table lists; the other tables are complete for the names that they have.
  const isRefused = numberKind(base) < BIG_INTEGER && tables.some((table) => table.has(name));
  const method = typeof base === 'object' && !isRefused ? ownMethod(base!, name) : null;
  return method ? callOwn(base as object, method, name, args) : callBuiltIn(base, name, args);
}

function methodNotFound(owner: string, name: string, args: unknown[], names: string[]): MethodNotFoundException {
  const hint = names.includes(name) ? ' Check the arguments.' : didYouMean(name, names);
  return new MethodNotFoundException(`${owner} has no method ${name}(${args.map(typeName).join(', ')}).${hint}`);
}

export function invoke(target: unknown, key: unknown, args: unknown[]): unknown {
  const base = valueAsObject(target);
  if (key === null) throw new PropertyNotFoundException('Cannot call a method whose name is null.');
  if (typeof base === 'object') checkBase(base!);
  const name = toText(key);
  let result: unknown;
  try {
    result = call(base, name, args);
  } catch (error) {
    throw failure(`The method ${name} of ${ownerName(base)}`, error);
  }
  if (result !== undefined) return result;
  const names = typedMethods(base).flatMap((table) => [...table.names()]);
  if (typeof base === 'object')
    names.push(
      ...Object.getOwnPropertyNames(Object.getPrototypeOf(base) ?? {}).filter((each) => ownMethod(base!, each)),
    );
  throw methodNotFound(ownerName(base), name, args, names);
}

export function ownerName(base: unknown): string {
  return base instanceof ImportedClass ? base.toString() : typeName(base);
}
