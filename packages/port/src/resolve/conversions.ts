/** Which values Java lets stand for which types. */
import { boxed, langType, libraryType } from '../library/library.js';
import type { ClassType, Type } from '../model/symbols.js';
import type { Expression } from '../model/tree.js';
import {
  asSuper,
  descendsFrom,
  isClass,
  isFunctionType,
  isObject,
  isString,
  isSubtype,
  isVoid,
} from '../model/types.js';
import { primitiveName, supertypes, unboxedName, widens } from '../model/types.js';

/** How well an argument suits a parameter. Java takes the overloads of the best rank that has any. */
export enum Fit {
  Exact,
  Boxed,
  Varargs,
  /** Only because the library declares with a JavaScript type what Java has several for, or a type is unknown. */
  Loose,
  None,
}

export function isCollection(type: Type): boolean {
  return (
    type.kind === 'class' && (descendsFrom(type.symbol, 'java.util.Collection') || isClass(type, 'java.lang.Iterable'))
  );
}

/** Whether it is as a `List<Item>` to a `List<String>`. */
function haveOtherArguments(from: Type, to: Type): boolean {
  const given = (to.kind === 'class' && asSuper(from, to.symbol)?.args) || [];
  return given.some((a, index) => {
    const b = (to as ClassType).args[index];
    return a.kind === 'class' && b?.kind === 'class' && !isSubtype(a, b) && !isSubtype(b, a);
  });
}

export function fit(from: Type, to: Type, isLibrary: boolean): Fit {
  if (to.kind === 'union') return Math.min(...to.options.map((option) => fit(from, option, isLibrary)));
  if (isVoid(from) || to.kind === 'null' || to.kind === 'opaque') return Fit.None;
  const [source, target] = [primitiveName(from), primitiveName(to)];
  if (source && target) {
    if (!widens(source, target)) return Fit.None;
    // Where Java has an overload for `char`, the library takes a string.
    return isLibrary && source === 'char' && target !== 'char' ? Fit.Loose : Fit.Exact;
  }
  if (isLibrary && source === 'float' && isClass(to, 'java.lang.Double')) return Fit.Loose;
  if (source)
    return isSubtype(boxed(from), to) || (isLibrary && source === 'char' && isString(to)) ? Fit.Boxed : Fit.None;
  const unboxed = unboxedName(from);
  if (target && unboxed) return widens(unboxed, target) ? Fit.Boxed : Fit.None;
  if (!target && isSubtype(from, to)) return !isLibrary && haveOtherArguments(from, to) ? Fit.Loose : Fit.Exact;
  if (from.kind === 'open' || from.kind === 'dynamic' || from.kind === 'missing' || to.kind === 'dynamic')
    return Fit.Loose;
  // What a missing class extends and implements is not known.
  if (!target && supertypes(from).some(({ kind }) => kind === 'missing')) return Fit.Loose;
  if (from.kind === 'array' && (isCollection(to) || to.kind === 'native')) return Fit.Loose;
  if (!isLibrary) return Fit.None;
  // One generic method of the library stands for Java's overloads for arrays of each primitive.
  if (from.kind === 'array' && to.kind === 'array' && primitiveName(from.element) !== 'byte') {
    return to.element.kind === 'variable' || isObject(to.element) ? Fit.Loose : Fit.None;
  }
  if (isString(to))
    return unboxed === 'char' ||
      isSubtype(from, langType('CharSequence')) ||
      isClass(from, 'java.lang.CharSequence') ||
      isClass(from, 'java.nio.charset.Charset')
      ? Fit.Loose
      : Fit.None;
  if (to.kind === 'native' && to.name === 'Map')
    return isSubtype(from, libraryType('java.util.Map')) ? Fit.Loose : Fit.None;
  return (to.kind === 'native' || to.kind === 'array') && isCollection(from) ? Fit.Loose : Fit.None;
}

/** The option of a union that suits a value best: of two that suit alike, the narrower. */
export function bestOption(from: Type, to: Type): Type {
  if (to.kind !== 'union') return to;
  return to.options.reduce((best, option) => {
    const [a, b] = [fit(from, best, true), fit(from, option, true)];
    return b < a || (b === a && fit(option, best, true) === Fit.Exact) ? option : best;
  });
}

/** The map of JavaScript's that a function of the library returns, if it returns one. */
function suppliedMap(type: Type): (Type & { kind: 'native' }) | null {
  const result = type.kind === 'function' && bestOption(libraryType('java.util.Map'), type.method.result);
  return result && result.kind === 'native' && result.name === 'Map' ? result : null;
}

/** Whether a Java supplier of a map is wanted as a function that returns JavaScript's. */
export function suppliesMap(from: Type, to: Type): boolean {
  return from.kind === 'class' && isFunctionType(from) && suppliedMap(to) !== null;
}

/** `value` as a `type`. It stays as it is where TypeScript needs nothing said. */
export function convert(value: Expression, type: Type): Expression {
  const from = value.type;
  const to = bestOption(from, type);
  if (from.kind === 'null' || isVoid(to) || value.kind === 'lambda') return value;
  if (suppliesMap(from, to) || (isFunctionType(from) && isObject(to)))
    return { kind: 'convert', operand: value, isCast: false, type: to, node: value.node };
  if (from.kind === 'primitive' || to.kind === 'primitive') {
    if (primitiveName(from) === primitiveName(to)) return value;
  } else if (isFunctionType(from) === isFunctionType(to) || !isFunctionType(to)) {
    const isUnknown = [from.kind, to.kind].some(
      (kind) => kind === 'missing' || kind === 'dynamic' || kind === 'opaque',
    );
    if (isUnknown || from.kind === 'open' || (from.kind === 'array' && to.kind === 'array') || isSubtype(from, to))
      return value;
  }
  return { kind: 'convert', operand: value, isCast: false, type: to, node: value.node };
}

/** A result of the library as Java has it: its JavaScript collections become Java's. */
export function fromLibrary(value: Expression): Expression {
  const { type } = value;
  if (type.kind === 'union' || type.kind === 'opaque') return { ...value, type: { kind: 'open' } };
  const supplied = suppliedMap(type);
  if (supplied) {
    const supplier = libraryType('java.util.function.Supplier', libraryType('java.util.Map', ...supplied.args));
    return { kind: 'convert', operand: value, isCast: false, type: supplier, node: value.node };
  }
  if (type.kind !== 'native') return value;
  const name = { Iterable: 'java.util.List', Map: 'java.util.Map', Set: 'java.util.Set', URL: 'java.net.URL' }[
    type.name
  ];
  return { kind: 'convert', operand: value, isCast: false, type: libraryType(name, ...type.args), node: value.node };
}
