/** Names members in TypeScript, where a class has one thing of each name, and Java may have many. */
import type { ClassSymbol, Family, Method, Type } from '../model/symbols.js';
import { ancestors, describe, isObject } from '../model/types.js';
import { libraryMethods, visibleMethods } from './families.js';

export interface Overloads {
  /** The families that share their Java name with another, and so are reached by that name only through a dispatcher. */
  readonly dispatched: Set<Family>;
  /** Those that the number of their arguments may not be enough to find. */
  readonly rivalled: Set<Family>;
}

/** JavaScript, or the library, gives these a meaning on any object or class. */
const ON_INSTANCES = ['constructor', '__proto__', 'then', 'toJSON', 'valueOf', 'toString', 'equals', 'hashCode'];
const ON_CLASSES = [
  'name',
  'length',
  'prototype',
  'caller',
  'arguments',
  'constructor',
  'interfaces',
  'cloneable',
  'then',
  'transient',
  'propertyTypes',
  'readOnlyProperties',
  'methodTypes',
  'toString',
  'call',
  'apply',
  'bind',
];

function reservedIn(symbol: ClassSymbol, isStatic: boolean): string[] {
  const library = ancestors(symbol).filter((each) => each.library);
  if (!isStatic)
    return [
      ...ON_INSTANCES,
      ...library.flatMap((each) =>
        each.methods.some(({ form }) => form === 'function') ? [] : each.library!.memberNames,
      ),
    ];
  return [
    ...ON_CLASSES,
    ...library.flatMap(({ kind, methods }) =>
      methods.flatMap((method) => (kind === 'class' && method.isStatic ? [method.scriptName] : [])),
    ),
  ];
}

export function typeSuffix(type: Type): string {
  return describe(type).replaceAll('[]', 'Array').replace(/\W/g, '');
}

/**
 * `add$2`, or `add$int$int` where the number of parameters does not tell it from the others. A getter keeps no `get` at
 * its start, or it would seem one more property of the bean.
 */
function overloadName(family: Family, { dispatched, rivalled }: Overloads): string {
  const [{ name, parameters }] = family.methods;
  if (parameters.length === 0 && /^(get|is)\P{Ll}/u.test(name)) return `$${name}`;
  return `${name}$${dispatched.has(family) && !rivalled.has(family) ? parameters.length : parameters.map(typeSuffix).join('$')}`;
}

/** The name that a family has if nothing is in its way. */
export function plainName({ methods, inherited }: Family): string {
  return inherited[0]?.scriptName ?? methods[0].name;
}

/** The library's streams make their other forms of `read` and `write` from an override of the simplest. */
function isSimplestForm({ name, parameters }: Method, { owner }: Method): boolean {
  const isStream = ancestors(owner).some(({ qualifiedName }) => /^java\.io\.(In|Out)putStream$/.test(qualifiedName));
  return (
    isStream &&
    (name === 'read'
      ? parameters.length === 0
      : name === 'write' && parameters.length === 1 && parameters[0].kind === 'primitive')
  );
}

/** Whether the library's method stands for more of Java's overloads than this family overrides. */
function overridesPart(symbol: ClassSymbol, family: Family): boolean {
  const [method] = family.methods;
  const [first] = family.inherited;
  if (!first || first.name === 'init' || first.form !== 'plain' || isSimplestForm(method, first)) return false;
  const forms = libraryMethods(symbol, first.name).filter(
    ({ scriptName, owner }) => scriptName === first.scriptName && owner.kind === 'class',
  );
  return forms.some(
    ({ required, parameters }) =>
      required !== parameters.length ||
      required !== method.parameters.length ||
      parameters.some(
        (type, index) =>
          type.kind === 'union' ||
          (/^(print|append)/.test(first.name) && isObject(type) && !isObject(method.parameters[index])),
      ),
  );
}

function nameMethods(classes: readonly ClassSymbol[]): Overloads {
  const overloads: Overloads = { dispatched: new Set(), rivalled: new Set() };
  const renamed = new Set<Family>();
  const groups: Family[][] = [];
  for (const symbol of classes) {
    const byName = new Map<string, Set<Family>>();
    for (const { method } of visibleMethods(symbol)) {
      const key = `${method.isStatic} ${plainName(method.family!)}`;
      byName.set(key, (byName.get(key) ?? new Set()).add(method.family!));
    }
    const reserved = [reservedIn(symbol, false), reservedIn(symbol, true)];
    for (const families of [...byName.values()].map((each) => [...each])) {
      const { isStatic } = families[0].methods[0];
      const name = plainName(families[0]);
      const isReserved = reserved[Number(isStatic)].includes(name);
      const isHidden = (family: Family): boolean =>
        (isReserved && family.inherited.length === 0) ||
        (families.length > 1 && family.methods[0].access === 'private');
      const open = families.filter((family) => !isHidden(family));
      for (const family of families) if (isHidden(family)) renamed.add(family);
      if (name === 'init' && open.length > 0 && open.every(({ inherited }) => inherited.length > 0)) {
        // The Servlet API tells its two forms apart by itself, unless one class has both.
        const own = symbol.members.methods.get(name) ?? [];
        if (own.length > 1) for (const method of own) if (method.parameters.length === 0) renamed.add(method.family!);
      } else
        for (const family of open)
          if (open.length > 1 || overridesPart(symbol, family)) overloads.dispatched.add(family);
      for (const family of open) {
        const isLike = ({ methods: [other] }: Family): boolean =>
          other.varargs || other.parameters.length === family.methods[0].parameters.length;
        const hasRival =
          open.some(({ inherited }) => inherited.length > 0) ||
          open.some((other) => other !== family && (family.methods[0].varargs || isLike(other)));
        if (hasRival) overloads.rivalled.add(family);
      }
      groups.push(families);
    }
  }
  const rename = (family: Family, name: string): void => family.methods.forEach((method) => (method.scriptName = name));
  for (const family of new Set(groups.flat())) {
    rename(
      family,
      overloads.dispatched.has(family) || renamed.has(family) ? overloadName(family, overloads) : plainName(family),
    );
  }
  // Private methods of one signature in a class and its subclass, or parameters whose classes share a simple name.
  for (const families of groups) {
    const taken = new Set<string>();
    for (const family of families.toReversed()) {
      let name = family.methods[0].scriptName;
      while (name.includes('$') && taken.has(name)) name += '$';
      rename(family, name);
      taken.add(name);
    }
  }
  return overloads;
}

function nameFields(classes: readonly ClassSymbol[]): void {
  const methodNames = (symbol: ClassSymbol, isStatic: boolean): string[] => [
    ...reservedIn(symbol, isStatic),
    ...visibleMethods(symbol).flatMap(({ method }) =>
      method.isStatic === isStatic ? [method.name, method.scriptName] : [],
    ),
  ];
  // A field would hide a method of the same name in any subclass.
  const taken = new Map(
    classes.map((symbol) => [symbol, [false, true].map((isStatic) => new Set(methodNames(symbol, isStatic)))]),
  );
  const downwards = classes.toSorted((a, b) => ancestors(a).length - ancestors(b).length);
  for (const symbol of downwards.toReversed()) {
    taken
      .get(symbol.superclass!)
      ?.forEach((above, index) => taken.get(symbol)![index].forEach((name) => above.add(name)));
  }
  for (const symbol of downwards) {
    const above = ancestors(symbol).filter((each) => each !== symbol && each.source && each.kind !== 'interface');
    const inherited = above.flatMap(({ members }) => [...members.fields.values()]);
    const { fields } = symbol.members;
    for (const field of fields.values()) {
      const isTaken = (name: string): boolean =>
        taken.get(symbol)![Number(field.isStatic)].has(name) ||
        inherited.some((other) => other.scriptName === name && other.isStatic === field.isStatic) ||
        (name !== field.name && fields.has(name));
      while (isTaken(field.scriptName)) field.scriptName = `_${field.scriptName}`;
    }
  }
}

/** Sets each member's `scriptName`. */
export function nameMembers(classes: readonly ClassSymbol[]): Overloads {
  const overloads = nameMethods(classes);
  nameFields(classes);
  return overloads;
}
