/** Which methods override which. */
import { langType } from '../library/library.js';
import type { ClassSymbol, Family, Method, Type } from '../model/symbols.js';
import {
  ancestors,
  asSuper,
  bindingsOf,
  erasure,
  isFunctionType,
  isObject,
  substitute,
  supertypes,
} from '../model/types.js';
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

/** How well a method's parameters match those of one in the library, which may stand for several of Java's. */
function match(parameters: readonly Type[], inherited: Method, symbol: ClassSymbol): Fit {
  if (parameters.length < inherited.required || parameters.length > inherited.parameters.length) return Fit.None;
  if (inherited.name === 'equals' && !isObject(parameters[0])) return Fit.None;
  const each = parameters.map((type, index) => {
    const wanted = inherited.parameters[index];
    const owner = wanted.kind === 'variable' && asSuper(symbol.type, inherited.owner);
    const given = owner && substitute(wanted, bindingsOf(owner));
    // In a `Map<K, List<V>>`, `put(K, V)` is an overload.
    const isOther =
      given &&
      given.kind === 'class' &&
      (type.kind === 'variable' || (type.kind === 'class' && !isObject(type))) &&
      erasure(given) !== erasure(type) &&
      !(isObject(given) && type.kind === 'variable');
    if (isOther) return Fit.None;
    return wanted.kind === 'variable' || isFunctionType(wanted)
      ? Fit.Exact
      : Math.min(fit(type, wanted, true), Math.max(Fit.Loose, fit(wanted, type, false)));
  });
  return Math.max(Fit.Exact, ...each);
}

function overridden(symbol: ClassSymbol, { method, parameters }: Visible): Method[] {
  if (method.isStatic || method.access === 'private') return [];
  const candidates = libraryMethods(symbol, method.name).map((inherited) => ({
    inherited,
    rank: match(parameters, inherited, symbol),
  }));
  const best: Fit = Math.min(Fit.Loose, ...candidates.map(({ rank }) => rank));
  const found = candidates.filter(({ rank }) => rank <= best).map(({ inherited }) => inherited);
  // `remove(int)` suits `remove(E)` too, but has a method of its own.
  const renamed = found.filter(({ name, scriptName }) => name !== scriptName);
  return renamed.length > 0 && parameters[0]?.kind === 'primitive' ? renamed : found;
}

function merge(into: Family, from: Family): void {
  if (into === from) return;
  if (from.methods.length > into.methods.length) return merge(from, into);
  for (const method of from.methods) method.family = into;
  into.methods.push(...from.methods);
  inherit(into, from.inherited);
}

function inherit(family: Family, methods: Method[]): void {
  family.inherited.push(...methods.filter((method) => !family.inherited.includes(method)));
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
      if (nearer) merge(nearer.family!, method.family);
      else bySignature.set(signature, method);
      inherit(method.family, overridden(symbol, visible));
    }
  }
}
