/** `base.name` and `base[key]`: section 1.6 of the specification. */
import { Enum, IllegalArgumentException, UnsupportedOperationException } from '@nodelet/java';
import { type BeanProperty, classProperties, findProperty, listProperties } from '@nodelet/support/beans';
import { isList, isMap, listGet, listSet, mapGet, mapPut, sizeOf } from '@nodelet/java/internal/collections';
import { parseJavaInt } from '@nodelet/java/internal/numbers';
import { didYouMean } from '@nodelet/support/problems';
import { ResourceBundle } from '@nodelet/java/util';
import { ImportedClass } from './classes.js';
import { AWAIT_FIRST, coerce, toEnum, toInt, toText } from './coercion.js';
import { storeOf } from './collection-views.js';
import { PropertyNotFoundException, PropertyNotWritableException } from './exceptions.js';
import { checkBase, failure, hidesFields, isOpenMember, toArgument } from './guard.js';
import { callBuiltIn, valueAsObject } from './methods.js';
import { LONG, numberKind, typed } from './numbers.js';
import { type Callable, isPlainObject, type Members, typeName } from './types.js';

export function hasField(base: object, name: string): boolean {
  return Object.prototype.propertyIsEnumerable.call(base, name);
}

/** A field that holds a function is a method, and no property. */
export function fieldValue(value: unknown): unknown {
  return typeof value === 'function' ? null : (value ?? null);
}

export function accessorName(verb: string, name: string): string {
  return `${verb}${name.slice(0, 1).toUpperCase()}${name.slice(1)}`;
}

function notFound(base: unknown, name: string): PropertyNotFoundException {
  if (base instanceof Promise)
    return new PropertyNotFoundException(`A promise has no property "${name}". ${AWAIT_FIRST}`);
  const names = typeof base === 'object' && !hidesFields(base!) ? listProperties(base!).map((each) => each.name) : [];
  return new PropertyNotFoundException(`${typeName(base)} has no property "${name}".${didYouMean(name, names)}`);
}

export function readFailure(base: unknown, name: string, thrown: unknown): unknown {
  return failure(`Reading the property "${name}" of ${typeName(base)}`, thrown);
}

function toIndex(key: unknown): number {
  if (typeof key === 'string') return parseJavaInt(key);
  if (typeof key === 'boolean' || numberKind(key) >= LONG) return toInt(typeof key === 'boolean' ? +key : key);
  throw new IllegalArgumentException(`A list is indexed by a number, not by a ${typeName(key)}.`);
}

function ownMethod(base: Members, name: string): Callable | null {
  return isOpenMember(name) && Object.hasOwn(base, name) && typeof base[name] === 'function'
    ? (base[name] as Callable)
    : null;
}

/** An object literal may be a map or a bean. */
function readPlain(base: Members, name: string): unknown {
  const value = storeOf(base).get(name);
  if (value != null) return value;
  return (ownMethod(base, accessorName('get', name)) ?? ownMethod(base, accessorName('is', name)))?.call(base) ?? null;
}

export function beanProperty(base: object, name: string): BeanProperty | null {
  if (!isOpenMember(name)) return null;
  const prototype = Object.getPrototypeOf(base) as object;
  return classProperties(prototype).get(name) ?? (hidesFields(base) ? null : findProperty(base, name));
}

/** Whether a property of this object is always a bean property, and never a key or an index. */
export function isBean(base: unknown): base is object {
  if (typeof base !== 'object' || base instanceof ImportedClass || base instanceof ResourceBundle) return false;
  return !(base instanceof Number || base instanceof Uint8Array || isList(base) || isMap(base));
}

/** Gives undefined if there is no such property. */
function readBean(base: unknown, name: string): unknown {
  const property = isBean(base) ? beanProperty(base, name) : null;
  if (property?.read) return typed(property.read(base as object), property.type);
  const value = callBuiltIn(base, accessorName('get', name), []);
  return value === undefined ? callBuiltIn(base, accessorName('is', name), []) : value;
}

export function getProperty(target: unknown, key: unknown): unknown {
  if (target == null || key == null) return null;
  const base = valueAsObject(target);
  if (typeof base === 'object') checkBase(base!);
  if (Array.isArray(base)) return key === 'length' ? base.length : listGet(base, toIndex(key));
  if (base instanceof Uint8Array)
    return key === 'length'
      ? base.length
      : (new Int8Array(base.buffer, base.byteOffset, base.length)[toIndex(key)] ?? null);
  if (isList(base)) {
    const index = toIndex(key);
    return index >= 0 && index < sizeOf(base) ? (listGet(base, index) ?? null) : null;
  }
  if (isMap(base)) return mapGet(base, key) ?? null;
  const name = toText(key);
  if (base instanceof ImportedClass) return base.field(name);
  if (base instanceof ResourceBundle) return base.containsKey(name) ? base.getObject(name) : `???${name}???`;
  let value: unknown;
  try {
    value = isPlainObject(base) ? readPlain(base, name) : readBean(base, name);
  } catch (error) {
    throw readFailure(base, name, error);
  }
  if (value === undefined) throw notFound(base, name);
  return value;
}

/** An argument for a setter. Where no type is declared, the value that the property holds may tell that it is an enum. */
export function toPropertyType(base: object, { type, read, readWaits }: BeanProperty, value: unknown): unknown {
  const present = typeof value === 'string' && type !== null && read && !readWaits ? read(base) : null;
  if (present instanceof Enum) return toEnum(value, present.getDeclaringClass());
  return type === null ? toArgument(value) : coerce(type === 'String' ? value : toArgument(value), type);
}

function writePlain(base: Members, name: string, value: unknown): unknown {
  const setter = ownMethod(base, accessorName('set', name));
  if (setter) return setter.call(base, toArgument(value));
  storeOf(base).set(name, value);
}

function notWritable(base: unknown, name: string): PropertyNotWritableException {
  return new PropertyNotWritableException(`The property "${name}" of ${typeName(base)} cannot be set.`);
}

function write(base: unknown, key: unknown, value: unknown): unknown {
  const name = toText(key);
  if (isPlainObject(base)) return writePlain(base, name, value);
  if (isMap(base)) return void mapPut(base, key, value);
  if (isList(base)) {
    const index = toIndex(key);
    if (index >= 0 && index < sizeOf(base)) return void listSet(base, index, value);
    throw new PropertyNotFoundException(`The index ${index} is outside a list of ${sizeOf(base)} element(s).`);
  }
  if (base instanceof ImportedClass || base instanceof ResourceBundle) throw notWritable(base, name);
  const property = typeof base === 'object' ? beanProperty(base!, name) : null;
  if (!property) throw notFound(base, name);
  if (!property.write) throw notWritable(base, name);
  return property.write(base as object, toPropertyType(base as object, property, value));
}

export function writeFailure(base: unknown, key: unknown, thrown: unknown): unknown {
  if (thrown instanceof UnsupportedOperationException) return notWritable(base, toText(key));
  return failure(`Setting the property "${toText(key)}" of ${typeName(base)}`, thrown);
}

/** Gives the value, as an assignment does. */
export function setProperty(target: unknown, key: unknown, value: unknown): unknown {
  writeProperty(target, key, value);
  return value;
}

/** Gives what the setter returns. */
export function writeProperty(target: unknown, key: unknown, value: unknown): unknown {
  if (target == null || key == null) {
    throw new PropertyNotFoundException(
      key == null ? 'Cannot set a property whose name is null.' : `Cannot set the property "${toText(key)}" of null.`,
    );
  }
  const base = valueAsObject(target);
  if (typeof base === 'object') checkBase(base!);
  try {
    return write(base, key, value);
  } catch (error) {
    throw writeFailure(base, key, error);
  }
}
