/**
 * Bean properties: `getX()`, `isX()` and `setX(value)`, JavaScript accessors, and public fields. A class may declare
 * Java's types for them, which decide how values convert and print:
 *
 *     static propertyTypes = { price: 'double', tags: 'String[]' };
 *
 * `static readOnlyProperties = ['tags']` says that the class's `setTags` is an ordinary method, and no setter.
 */
import { types } from 'node:util';

export interface BeanProperty {
  readonly name: string;
  /** The Java type from `propertyTypes`, as written there. */
  readonly type: string | null;
  readonly read: ((bean: object) => unknown) | null;
  /** Gives what the setter returns. */
  readonly write: ((bean: object, value: unknown) => unknown) | null;
  /** Whether the getter is async. */
  readonly readWaits?: boolean;
}

type Members = Record<string, unknown>;
type Methods = Record<string, (value?: unknown) => unknown>;
type Draft = { -readonly [K in keyof BeanProperty]: BeanProperty[K] };

/** Names that lead out of the data and into the language. */
export function isForbiddenMember(name: string): boolean {
  return name === 'constructor' || name === 'prototype' || name.startsWith('__');
}

/** `Name` gives `name`; `URL` stays as it is. */
export function decapitalize(name: string): string {
  return /^\p{Lu}{2}/u.test(name) ? name : name.slice(0, 1).toLowerCase() + name.slice(1);
}

function* prototypes(start: object | null): Generator<object> {
  for (let at = start; at !== null && at !== Object.prototype; at = Object.getPrototypeOf(at) as object | null)
    yield at;
}

function declaredType(prototype: object | null, name: string): string | null {
  for (const at of prototypes(prototype)) {
    const declared = (at.constructor as { propertyTypes?: Record<string, string> } | undefined)?.propertyTypes;
    if (declared && Object.hasOwn(declared, name)) return declared[name];
  }
  return null;
}

function field(prototype: object | null, name: string): BeanProperty {
  return {
    name,
    type: declaredType(prototype, name),
    read: (bean) => (bean as Members)[name],
    write: (bean, value) => void ((bean as Members)[name] = value),
  };
}

function isReadOnly({ constructor }: object, name: string): boolean {
  return (
    (Object.getOwnPropertyDescriptor(constructor, 'readOnlyProperties')?.value as string[] | undefined)?.includes(
      name,
    ) ?? false
  );
}

function introspect(prototype: object): Map<string, BeanProperty> {
  const found = new Map<string, Draft>();
  const draft = (name: string): Draft => {
    const property = found.get(name) ?? { name, type: declaredType(prototype, name), read: null, write: null };
    if (!isForbiddenMember(name)) found.set(name, property);
    return property;
  };
  for (const at of prototypes(prototype)) {
    for (const [key, member] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (member.get) draft(key).read ??= field(prototype, key).read;
      if (member.set) draft(key).write ??= field(prototype, key).write;
      const [, verb, rest] = /^(get|is|set)(\P{Ll}.*|.\p{Lu}.*)$/u.exec(key) ?? [];
      if (!verb || typeof member.value !== 'function') continue;
      const parameters = (member.value as () => unknown).length;
      if (verb !== 'set' && parameters === 0) {
        const property = draft(decapitalize(rest));
        property.read = (bean) => (bean as Methods)[key]();
        property.readWaits ||= types.isAsyncFunction(member.value);
      }
      if (verb === 'set' && parameters <= 1 && !isReadOnly(at, decapitalize(rest))) {
        draft(decapitalize(rest)).write = (bean, value) => (bean as Methods)[key](value);
      }
    }
  }
  return found;
}

const byPrototype = new WeakMap<object, ReadonlyMap<string, BeanProperty>>();
const NONE: ReadonlyMap<string, BeanProperty> = new Map();

/** The properties that methods and accessors give to every object with this prototype. */
export function classProperties(prototype: object | null): ReadonlyMap<string, BeanProperty> {
  if (prototype === null) return NONE;
  let properties = byPrototype.get(prototype);
  if (!properties) byPrototype.set(prototype, (properties = introspect(prototype)));
  return properties;
}

function isField(bean: object, name: string): boolean {
  return (
    Object.prototype.propertyIsEnumerable.call(bean, name) &&
    !isForbiddenMember(name) &&
    typeof (bean as Members)[name] !== 'function'
  );
}

/** One property. Methods and accessors come before a field of the same name. */
export function findProperty(bean: object, name: string): BeanProperty | null {
  const prototype = Object.getPrototypeOf(bean) as object | null;
  return classProperties(prototype).get(name) ?? (isField(bean, name) ? field(prototype, name) : null);
}

/**
 * All properties. TypeScript's `private` leaves no trace at run time, so the fields of an object that has Java-style
 * getters are taken to be private, as they would be in Java, and are not listed.
 */
export function listProperties(bean: object): BeanProperty[] {
  const prototype = Object.getPrototypeOf(bean) as object | null;
  const declared = classProperties(prototype);
  const hasGetters = [...declared.values()].some(({ name, read }) => read !== null && !(name in prototype!));
  const fields = hasGetters ? [] : Object.keys(bean).filter((name) => !declared.has(name) && isField(bean, name));
  return [...declared.values(), ...fields.map((name) => field(prototype, name))];
}
