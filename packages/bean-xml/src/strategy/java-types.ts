import { Enum, IllegalArgumentException } from '@nodelet/java';
import { listProperties } from '@nodelet/support/beans';
import { isCollection, isMap } from '@nodelet/java/internal/collections';
import { getJavaName } from '@nodelet/java/internal/lang';

/** How something is written: as text, item by item, entry by entry, or property by property. */
export type Shape = 'simple' | 'collection' | 'map' | 'bean';

/** A type from `propertyTypes`. */
export interface JavaType {
  /** Without its package, type arguments and brackets. */
  readonly name: string;
  readonly shape: Shape;
  /** The type of a collection's items, or those of a map's keys and values. */
  readonly members: readonly string[];
}

const BOXES = new Map([
  ['int', 'Integer'],
  ['char', 'Character'],
  ...['Boolean', 'Byte', 'Short', 'Long', 'Float', 'Double'].map((box) => [box.toLowerCase(), box] as const),
]);
const TEXT_TYPES = /^(String(Buffer|Builder)?|CharSequence|Number|Big(Decimal|Integer)|Date|Time(stamp)?)$/;
const COLLECTION_TYPES =
  /^(Collection|Iterable|Iterator|Enumeration|Vector|Stack|(Array|Linked)?(List|Deque)|Queue|(Hash|LinkedHash|Tree|Sorted|Navigable)?Set)$/;
const MAP_TYPES = /^(Hashtable|Properties|(Hash|LinkedHash|Tree|Sorted|Navigable|Concurrent(Hash)?)?Map)$/;

/** `com.acme.Order$Line` gives `Line`. */
const simpleName = (name: string): string => name.replace(/^.*[.$](?=.)/, '');

function typeArguments(list: string): string[] {
  const found = [''];
  let depth = 0;
  for (const character of list) {
    depth += character === '<' ? 1 : character === '>' ? -1 : 0;
    if (character === ',' && depth === 0) found.push('');
    else found[found.length - 1] += character;
  }
  return found.map((argument) => argument.trim().replace(/^\?\s+extends\s+/, ''));
}

function parse(written: string): JavaType {
  if (written.endsWith('[]')) return { name: 'Array', shape: 'collection', members: [written.slice(0, -2)] };
  const [, qualified, list] = /^([^<]*)(?:<(.*)>)?/.exec(written)!;
  const name = simpleName(qualified.trim());
  const members = list ? typeArguments(list) : [];
  if (COLLECTION_TYPES.test(name)) return { name, shape: 'collection', members };
  if (MAP_TYPES.test(name)) return { name, shape: 'map', members };
  const isSimple = BOXES.has(name) || [...BOXES.values()].includes(name) || TEXT_TYPES.test(name);
  return { name, shape: isSimple ? 'simple' : 'bean', members: [] };
}

const parsed = new Map<string, JavaType>();

export function parseType(written: string | null): JavaType | null {
  if (written === null) return null;
  if (!parsed.has(written)) parsed.set(written, parse(written.trim()));
  return parsed.get(written)!;
}

/** The class of an object, which a plain object's own `constructor` key does not hide. */
export function classOf(value: object): { readonly name: string; readonly prototype: unknown } {
  const type = (Object.getPrototypeOf(value) as { constructor?: unknown } | null)?.constructor;
  return typeof type === 'function' ? type : Object;
}

const TEXT_CLASSES = [Date, String, Number, Boolean, URL, RegExp, Enum];

const hasMethods = (value: object, ...names: string[]): boolean =>
  names.every((name) => typeof (value as Record<string, unknown>)[name] === 'function');

function isSequence(value: object): boolean {
  if (isCollection(value) || ArrayBuffer.isView(value)) return true;
  if (hasMethods(value, 'hasNext', 'next') || hasMethods(value, 'hasMoreElements', 'nextElement')) return true;
  // An iterable bean is still a bean, unless its items are all that it shows.
  return (
    Symbol.iterator in value && listProperties(value).every(({ name, read }) => !read || /^(size|length)$/.test(name))
  );
}

/** The shape of a value that is not null. */
export function shapeOf(value: unknown): Shape {
  if (typeof value !== 'object' || value === null) return 'simple';
  if (isMap(value)) return 'map';
  if (isSequence(value)) return 'collection';
  if (value instanceof Promise)
    throw new IllegalArgumentException('A promise cannot be written as XML. Await it first.');
  if (classOf(value) === Object || hasMethods(value, 'getKey', 'getValue')) return 'bean';
  const isJdkValue = !(value instanceof Error) && getJavaName(classOf(value)).startsWith('java.');
  return isJdkValue || TEXT_CLASSES.some((type) => value instanceof type) ? 'simple' : 'bean';
}

function numberClass(value: number | bigint): string {
  if (typeof value === 'bigint') return BigInt.asIntN(64, value) === value ? 'Long' : 'BigInteger';
  if (!Number.isSafeInteger(value)) return 'Double';
  return (value | 0) === value ? 'Integer' : 'Long';
}

/** The simple name of the class that this value would have in Java. */
export function classNameOf(value: unknown, type: string | null): string {
  if (typeof value !== 'object' || value === null) {
    const declared = parseType(type)?.name ?? '';
    const box = BOXES.get(declared) ?? declared;
    if ([...BOXES.values()].includes(box)) return box;
    if (typeof value === 'number' || typeof value === 'bigint') return numberClass(value);
    return typeof value === 'boolean' ? 'Boolean' : 'String';
  }
  if (ArrayBuffer.isView(value)) return 'Array';
  const valueClass = classOf(value);
  // JavaScript's own keep their order of insertion, as these do.
  if (valueClass === Map || valueClass === Set) return `LinkedHash${valueClass.name}`;
  return simpleName(getJavaName(valueClass)) || 'Object';
}
