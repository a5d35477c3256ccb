/** Which methods override which. */
import { langType } from '../library/library.js';
import { libraryOverloads, type Overload, simpleErasure } from '../library/overloads.js';
import type { ClassSymbol, Family, Method, Type } from '../model/symbols.js';
import { ancestors, bindingsOf, erasure, isFunctionType, substitute, supertypes } from '../model/types.js';
import { Fit, fit } from '../resolve/conversions.js';

/** A method of the project as a class sees it. */
export interface Visible {
  readonly method: Method;
  readonly parameters: readonly Type[];
  readonly result: Type;
}

/** The project's methods in a class and above it, nearest first. Private ones count, as they share the names. */
export function visibleMethods(symbol: ClassSymbol): Visible[] {
  return supertypes(symbol.type).flatMap((type) => {
    if (type.kind !== 'class' || !type.symbol.source) return [];
    const bindings = bindingsOf(type);
    const isInherited = (method: Method): boolean =>
      type.symbol === symbol || !method.isStatic || type.symbol.kind !== 'interface';
    return type.symbol.methods.filter(isInherited).map((method) => ({
      method,
      parameters: method.parameters.map((parameter) => substitute(parameter, bindings)),
      result: substitute(method.result, bindings),
    }));
  });
}

export function libraryMethods(symbol: ClassSymbol, name: string): Method[] {
  const owners = [...ancestors(symbol).filter(({ library }) => library), langType('Object').symbol];
  return owners.flatMap(({ members }) => members.methods.get(name) ?? []).filter(({ isStatic }) => !isStatic);
}

/** A plug-in library may declare with a type of JavaScript's what Java has a class for. */
function isSameParameter(own: Type, wanted: Type): boolean {
  if (wanted.kind === 'function') return isFunctionType(own);
  if (wanted.kind === 'native') return simpleErasure(own) === wanted.name;
  return wanted.kind !== 'opaque' && erasure(own) === erasure(wanted);
}

function exactOverload(symbol: ClassSymbol, { method, parameters }: Visible): Overload | undefined {
  return libraryOverloads(symbol.type, method.name).find(
    (overload) =>
      overload.parameters.length === parameters.length &&
      parameters.every((type, index) => isSameParameter(type, overload.parameters[index])),
  );
}

/** For a method that must override one: the library's whose parameters are most like its own. */
function likeliestOverload(symbol: ClassSymbol, { method, parameters }: Visible): Overload | undefined {
  const distance = (overload: Overload): Fit =>
    Math.max(
      Fit.Exact,
      ...parameters.map((type, index) => {
        const wanted = overload.parameters[index];
        return Math.min(fit(type, wanted, true), Math.max(Fit.Loose, fit(wanted, type, false)));
      }),
    );
  return libraryOverloads(symbol.type, method.name)
    .filter((overload) => overload.parameters.length === parameters.length && distance(overload) <= Fit.Loose)
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** Which of Java's overloads a method overrides, given that it overrides one of the library. */
export function overriddenOverload(symbol: ClassSymbol, visible: Visible): Overload | undefined {
  return exactOverload(symbol, visible) ?? likeliestOverload(symbol, visible);
}

/** The declarations of an overload in the library, nearest first. */
function declarationsOf(symbol: ClassSymbol, overload: Overload | undefined): Method[] {
  if (!overload) return [];
  const { name, scriptName, declared, parameters } = overload;
  const isSame = (method: Method): boolean =>
    method.scriptName === scriptName &&
    parameters.length >= method.required &&
    parameters.length <= method.parameters.length;
  return [declared, ...libraryMethods(symbol, name).filter(isSame)];
}

const canOverride = ({ isStatic, access }: Method): boolean => !isStatic && access !== 'private';

const saysOverride = ({ node }: Method): boolean =>
  !!node?.child('modifiers')?.children.some(({ text }) => /^@\s*(java\.lang\.)?Override$/.test(text));

/** The source compiled, so these override something, even where the library declares other types than Java does. */
function mustOverride(symbol: ClassSymbol, { name, family }: Method, all: readonly Visible[]): boolean {
  if (family!.methods.every(saysOverride)) return true;
  const inherited = libraryMethods(symbol, name);
  return (
    !symbol.source!.isAbstract &&
    inherited.length > 0 &&
    inherited.every(({ isAbstract }) => isAbstract) &&
    all.every(({ method }) => method.name !== name || method.family!.inherited.length === 0)
  );
}

function merge(into: Family, from: Family): void {
  if (into === from) return;
  if (from.methods.length > into.methods.length) return merge(from, into);
  for (const method of from.methods) method.family = into;
  into.methods.push(...from.methods);
  inherit(into, from.inherited);
}

function inherit(family: Family, methods: Method[]): void {
  for (const method of methods) if (!family.inherited.includes(method)) family.inherited.push(method);
}

export function linkFamilies(classes: readonly ClassSymbol[]): void {
  for (const symbol of classes) {
    for (const method of symbol.methods) method.family = { methods: [method], inherited: [] };
  }
  for (const symbol of classes) {
    const bySignature = new Map<string, Method>();
    for (const visible of visibleMethods(symbol)) {
      const { method, parameters } = visible;
      // A class that failed to resolve has members that were never listed.
      method.family ??= { methods: [method], inherited: [] };
      if (method.access === 'private') continue;
      const signature = `${method.isStatic} ${method.name}(${parameters.map(erasure).join()})`;
      const nearer = bySignature.get(signature);
      if (!nearer) bySignature.set(signature, method);
      else if (nearer.owner !== method.owner) merge(nearer.family!, method.family);
      if (canOverride(method)) inherit(method.family, declarationsOf(symbol, exactOverload(symbol, visible)));
    }
  }
  for (const symbol of classes) {
    const all = visibleMethods(symbol).filter(({ method }) => canOverride(method));
    const doubtful = all.filter(
      ({ method }) => method.family!.inherited.length === 0 && mustOverride(symbol, method, all),
    );
    for (const each of doubtful) inherit(each.method.family!, declarationsOf(symbol, likeliestOverload(symbol, each)));
  }
}
