/** Names members in TypeScript, where a class has one thing of each name, and Java may have many. */
import type { ClassSymbol, Family, Type } from '../model/symbols.js';
import { ancestors, describe } from '../model/types.js';
import { capitalized } from '../print/text.js';
import { type Telescope, telescopeOf } from './default-values.js';
import { libraryMethods, visibleMethods } from './families.js';
import { findMergedMethods, type MergedMethods } from './merged-methods.js';

export interface Overloads {
  /** The families that share their Java name with another, and so are reached by that name only through a dispatcher. */
  readonly dispatched: Set<Family>;
  /** Those that the number of their arguments may not be enough to find. */
  readonly rivalled: Set<Family>;
  /** Those that are one method with default values. */
  readonly telescopes: Map<Family, Telescope>;
  readonly merged: MergedMethods;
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
  'methodNames',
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

/** `saveString`, `saveUserBoolean`, `saveNoArgs`. One that would seem a property of the bean begins with `_`. */
function overloadName(name: string, types: readonly string[]): string {
  const isAccessor = new RegExp(`^(set${types.length === 0 ? '|get|is' : ''})(\\P{Ll}|.\\p{Lu}|$)`, 'u').test(name);
  return `${isAccessor && types.length < 2 ? '_' : ''}${name}${types.map(capitalized).join('') || 'NoArgs'}`;
}

function numbered(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let count = 2; isTaken(name); count++) name = `${wanted}${count}`;
  return name;
}

/** The name that a family has if nothing is in its way. */
export function plainName({ methods, inherited }: Family): string {
  return inherited[0]?.scriptName ?? methods[0].name;
}

/** Whether the library or JavaScript calls their name, which must then reach an override and nothing else. */
function isReserved(symbol: ClassSymbol, families: readonly Family[], reserved: readonly string[][]): boolean {
  const { isStatic } = families[0].methods[0];
  const name = plainName(families[0]);
  return (
    reserved[Number(isStatic)].includes(name) ||
    families.some(({ inherited }) => inherited.length > 0) ||
    (!isStatic && libraryMethods(symbol, name).some(({ form }) => form !== 'self'))
  );
}

/** Those that have to leave a reserved name to the library. */
function displaced(symbol: ClassSymbol, families: readonly Family[]): Family[] {
  // The Servlet API tells its two forms of init apart by itself, unless one class has both.
  const inits = (symbol.members.methods.get('init') ?? []).filter(({ family }) => family!.inherited.length > 0);
  const isSecondInit = ({ methods }: Family): boolean =>
    inits.length > 1 && methods.some((method) => inits.includes(method) && method.parameters.length === 0);
  return families.filter((family) => family.inherited.length === 0 || isSecondInit(family));
}

/** Lets the families of one name in a class share it, and returns those that are too private to. */
function share(families: readonly Family[], overloads: Overloads): Family[] {
  const open = families.filter(({ methods }) => families.length === 1 || methods[0].access !== 'private');
  for (const family of open) {
    const [{ varargs, parameters }] = family.methods;
    const isLike = ({ methods: [other] }: Family): boolean =>
      varargs || other.varargs || other.parameters.length === parameters.length;
    if (open.length > 1) overloads.dispatched.add(family);
    if (open.some((other) => other !== family && isLike(other))) overloads.rivalled.add(family);
  }
  return families.filter((family) => !open.includes(family));
}

const rename = (family: Family, name: string): void => family.methods.forEach((method) => (method.scriptName = name));

/** An overload of the library has one name in all classes, as a caller may not know the class. */
function nameLibraryOverloads(merged: MergedMethods, taken: ReadonlyMap<ClassSymbol, Set<string>>): void {
  const { names, heirs } = merged;
  const isTaken = (name: string): boolean => [...taken.values()].some((each) => each.has(name));
  for (const heir of heirs) {
    for (const { key, name } of [...heir.dispatched].flatMap((each) => heir.overloads.get(each)!)) {
      const types = key.replaceAll('[]', 'Array').match(/(?<=[(,])[^,)]+/g) ?? [];
      if (!names.has(key)) names.set(key, numbered(overloadName(name, types), isTaken));
      for (const symbol of heir.classes) taken.get(symbol)!.add(names.get(key)!);
      for (const family of heir.families.get(key) ?? []) rename(family, names.get(key)!);
    }
  }
}

/** @param groups the families of each name in each class */
function findTelescopes(groups: readonly Family[][], isFree: (family: Family) => boolean, overloads: Overloads): void {
  const crowds = new Map<Family, number>();
  for (const group of groups)
    for (const family of group) crowds.set(family, Math.max(crowds.get(family) ?? 0, group.length));
  for (const group of groups) {
    const isWhole = group.length > 1 && group.every((family) => crowds.get(family) === group.length && isFree(family));
    const telescope = isWhole && telescopeOf(group);
    for (const family of telescope ? group : []) {
      overloads.telescopes.set(family, telescope as Telescope);
      overloads.dispatched.delete(family);
    }
  }
}

function nameMethods(classes: readonly ClassSymbol[], overloads: Overloads): void {
  const [hidden, bound] = [new Set<Family>(), new Set<Family>()];
  const groups: Family[][] = [];
  const homes = new Map<Family, ClassSymbol[]>();
  /** A field never gives way to a made-up name, as sessions are stored by the names of fields. */
  const taken = new Map<ClassSymbol, Set<string>>();
  for (const symbol of classes) {
    const byName = new Map<string, Set<Family>>();
    for (const { method } of visibleMethods(symbol)) {
      const key = `${method.isStatic} ${plainName(method.family!)}`;
      byName.set(key, (byName.get(key) ?? new Set()).add(method.family!));
    }
    const reserved = [reservedIn(symbol, false), reservedIn(symbol, true)];
    for (const families of [...byName.values()].map((each) => [...each])) {
      const isBound = isReserved(symbol, families, reserved);
      for (const family of isBound ? displaced(symbol, families) : share(families, overloads)) hidden.add(family);
      if (isBound) for (const family of families) bound.add(family);
      groups.push(families);
      for (const family of families) (homes.get(family) ?? homes.set(family, []).get(family)!).push(symbol);
    }
    const members = ancestors(symbol).flatMap(({ members: { methods, fields } }) => [
      ...methods.keys(),
      ...[...fields.keys()].flatMap((name) => [name, `_${name}`]),
    ]);
    taken.set(symbol, new Set([...reserved.flat(), ...members]));
  }
  for (const family of homes.keys()) rename(family, plainName(family));
  nameLibraryOverloads(overloads.merged, taken);
  findTelescopes(groups, (family) => !bound.has(family), overloads);
  for (const [family, symbols] of homes) {
    if (overloads.telescopes.has(family)) continue;
    if (!hidden.has(family) && !(overloads.dispatched.has(family) && family.inherited.length === 0)) continue;
    // A class that has no dispatcher for it calls it by its own name.
    if (hidden.has(family)) overloads.rivalled.add(family);
    const [{ name, parameters }] = family.methods;
    const own = numbered(overloadName(name, parameters.map(typeSuffix)), (each) =>
      symbols.some((symbol) => taken.get(symbol)!.has(each)),
    );
    rename(family, own);
    for (const symbol of symbols) taken.get(symbol)!.add(own);
  }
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
  const merged = findMergedMethods(classes);
  const overloads: Overloads = {
    dispatched: new Set(merged.renamed),
    rivalled: new Set(merged.renamed),
    telescopes: new Map(),
    merged,
  };
  nameMethods(classes, overloads);
  nameFields(classes);
  return overloads;
}
