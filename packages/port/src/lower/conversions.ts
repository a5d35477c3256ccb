/** Casts, boxing, and what lies between Java's types and those of the library's signatures. */
import { knownBox } from '../analyse/flows.js';
import { boxed, langType, libraryType } from '../library/library.js';
import type { ClassType, PrimitiveName, Type } from '../model/symbols.js';
import type { Expression } from '../model/tree.js';
import {
  ancestors,
  descendsFrom,
  describe,
  isClass,
  isFunctionType,
  isObject,
  isString,
  isSubtype,
  primitiveName,
  unboxedName,
  widens,
} from '../model/types.js';
import * as ts from '../output/build.js';
import { isCollection, suppliesMap } from '../resolve/conversions.js';
import { type Context, isTested } from './context.js';
import { lower, lowerLiteral } from './expressions.js';
import { isNeverNull } from './facts.js';
import { anonymousAsFunction } from './functions.js';
import { functionName } from './merged-methods.js';
import { isNameable, lowerType } from './types.js';

type Conversion = Expression & { kind: 'convert' };

const isFraction = (name: PrimitiveName | null): boolean => name === 'double' || name === 'float';

function numeric(given: ts.Expression, from: PrimitiveName, to: PrimitiveName, { module }: Context): ts.Expression {
  if (from === to) return given;
  let value = from === 'char' ? module.call('charCode', given) : given;
  if (from === 'long' && isFraction(to)) value = ts.builtIn('Number', value);
  if (to === 'float') return ['int', 'long', 'double'].includes(from) ? ts.builtIn('Math.fround', value) : value;
  if (widens(from, to)) return value;
  if (isFraction(from)) value = module.call(to === 'long' ? 'toLong' : 'toInt', value);
  else if (from === 'long') value = module.call('longToInt', value);
  if (to === 'int' || to === 'long') return value;
  return module.call({ byte: 'toByte', short: 'toShort' }[to as string] ?? 'toChar', value);
}

/** A literal as another primitive, where it stays exactly the same. */
function folded(value: Expression, to: PrimitiveName): string | number | bigint | null {
  if (value.kind !== 'literal' || typeof value.value === 'boolean' || value.value === null) return null;
  if (typeof value.value === 'string') return to === 'char' ? value.value : null;
  const number = Number(value.value);
  const limit = { byte: 2 ** 7, short: 2 ** 15, char: 2 ** 16, int: 2 ** 31 }[to as string] ?? 2 ** 24;
  if (to === 'double') return number;
  if (!Number.isInteger(number) || Math.abs(number) >= limit || Object.is(number, -0)) return null;
  return to === 'char' ? (number >= 0 ? String.fromCharCode(number) : null) : number;
}

function fromPrimitive(operand: Expression, from: PrimitiveName, to: Type, context: Context): ts.Expression {
  const name = unboxedName(to) ?? from;
  const literal = name === from ? null : folded(operand, name);
  const value =
    literal === null
      ? numeric(lower(operand, context), from, name, context)
      : lowerLiteral(literal, { kind: 'primitive', name }, operand.node, context);
  if (to.kind === 'primitive' || !isFraction(name)) return value;
  return ts.invoke(context.module.classOf(langType(name === 'double' ? 'Double' : 'Float').symbol), 'valueOf', [value]);
}

function toPrimitive(operand: Expression, value: ts.Expression, to: Type, context: Context): ts.Expression {
  const [from, target] = [operand.type, primitiveName(to)!];
  if (from.kind === 'dynamic' || from.kind === 'missing') return value;
  const held = unboxedName(from);
  if (held && !isFraction(held) && isNeverNull(operand, context)) return numeric(value, held, target, context);
  const unboxed = context.module.call('unbox', held ? value : checkedCast(value, from, boxed(to), context));
  return numeric(unboxed, held ?? target, target, context);
}

/** The right operand of `instanceof` for a type, if it has one. */
export function classValue(type: Type, context: Context): ts.Expression | null {
  if (type.kind === 'dynamic') return type.name ? context.module.script(type.name) : null;
  if (type.kind !== 'class') return null;
  const { library, kind } = type.symbol;
  const exists = library
    ? library.isTestable && library.module !== null
    : kind !== 'interface' || isTested(type.symbol, context);
  return exists ? context.module.classOf(type.symbol) : null;
}

function unchecked(value: ts.Expression, from: Type, to: Type, context: Context): ts.Expression {
  const [source, target] = [lowerType(from, context), lowerType(to, context)];
  if (ts.isSame(source, target) || ts.isUnknown(target)) return value;
  const isPlain =
    ts.isAny(source) ||
    ts.isUnknown(source) ||
    ts.isAny(target) ||
    (isSubtype(to, from) && to.kind !== 'variable' && !ts.isGeneric(target));
  return ts.as(isPlain ? value : ts.as(value, ts.UNKNOWN), target);
}

/** How to check a cast to a type that objects carry no exact trace of. */
function kindCheck(from: Type, to: Type, context: Context): { helper: string; args: ts.Expression[] } | null {
  if (to.kind === 'array') return { helper: 'castToArray', args: [] };
  if (to.kind !== 'class') return null;
  const { symbol } = to;
  if (symbol.kind === 'interface' && context.checks.castExactly.has(symbol))
    return { helper: 'cast', args: [classValue(to, context)!] };
  const root = ['List', 'Set', 'Collection', 'Map']
    .map((name) => libraryType(`java.util.${name}`))
    .find((each) => isSubtype(to, each));
  if (root && symbol.library) return { helper: 'castToCollection', args: [classValue(root, context)!] };
  // Among the library's interfaces a cast only tells the compiler, as from ServletRequest to HttpServletRequest.
  if (
    symbol.kind !== 'interface' ||
    (symbol.library && !(from.kind === 'open' || isObject(from))) ||
    !isNameable(symbol)
  )
    return null;
  const method = ancestors(symbol)
    .flatMap(({ methods }) => methods)
    .find(({ isAbstract, form }) => isAbstract && form === 'plain');
  return method ? { helper: 'castToInterface', args: [ts.string(method.scriptName)] } : null;
}

/** A cast to a class that `instanceof` can test for. */
function classCast(
  value: ts.Expression,
  from: Type,
  to: ClassType,
  test: ts.Expression,
  context: Context,
): ts.Expression {
  const { module } = context;
  if (isFraction(unboxedName(to))) return module.call('castToBox', value, test);
  if (descendsFrom(to.symbol, 'java.lang.Throwable') && (from.kind === 'open' || isObject(from)))
    return module.call('cast', module.call('exceptionOf', value), test);
  if (isClass(to, 'java.io.File')) return module.call('cast', module.call('fileOf', value, test), test);
  const target = lowerType(to, context);
  return ts.call(module.helper('cast'), [value, test], ts.isGeneric(target) || ts.isAny(target) ? [target] : []);
}

export function checkedCast(value: ts.Expression, from: Type, to: Type, context: Context): ts.Expression {
  const typed = (helper: string, args: ts.Expression[]): ts.Expression =>
    ts.call(context.module.helper(helper), [value, ...args], [lowerType(to, context)]);
  if (to.kind === 'class' && to.symbol.source && isFunctionType(from)) return typed('objectOf', []);
  if (isSubtype(from, to)) return unchecked(value, from, to, context);
  const kind = kindCheck(from, to, context);
  if (kind) return typed(kind.helper, kind.args);
  const test = to.kind === 'class' && to.symbol.kind !== 'interface' && !isCollection(to) && classValue(to, context);
  return test ? classCast(value, from, to, test, context) : unchecked(value, from, to, context);
}

/** From the JavaScript collections and strings of the Servlet API to the classes that Java has for them. */
function fromScript(value: ts.Expression, from: Type, to: Type, context: Context): ts.Expression | null {
  const { module } = context;
  const make = (name: string): ts.Expression =>
    module.call('copyInto', value, module.classOf((libraryType(name) as ClassType).symbol));
  if (from.kind === 'native') {
    if (from.name === 'URL')
      return module.call('copyInto', ts.optional(value, 'href'), classValue(to, context) ?? ts.NULL);
    if (from.name === 'Map' && from.isReadonly) return module.call('locked', make('java.util.LinkedHashMap'));
    if (to.kind === 'class')
      return make(`java.util.${from.name === 'Iterable' ? 'ArrayList' : `LinkedHash${from.name}`}`);
  }
  if (from.kind === 'array' && isCollection(to))
    return make(isClass(to, 'java.util.Set') ? 'java.util.LinkedHashSet' : 'java.util.ArrayList');
  return isString(from) && isClass(to, 'java.lang.StringBuffer') ? make('java.lang.StringBuffer') : null;
}

/** The other way. */
function toScript(value: ts.Expression, from: Type, to: Type, { module }: Context): ts.Expression | null {
  if (to.kind === 'native')
    return to.name === 'Iterable' || to.name === 'URL'
      ? value
      : module.call(to.name === 'Map' ? 'toScriptMap' : 'toScriptSet', value);
  if (to.kind === 'array' && isCollection(from)) return module.call('toScriptArray', value);
  const isText =
    from.kind === 'class' &&
    /^java\.(lang\.(StringB|CharSequence)|nio\.charset\.Charset$)/.test(from.symbol.qualifiedName);
  return isString(to) && isText ? ts.call(ts.optional(value, 'toString')) : null;
}

/** Between a type of Java's and the JavaScript one that the library has in its place. Null if there is nothing to do. */
export function adapt(value: ts.Expression, from: Type, to: Type, context: Context): ts.Expression | null {
  return fromScript(value, from, to, context) ?? toScript(value, from, to, context);
}

/** Between a function and an object with one method. */
function adaptFunction(value: ts.Expression, from: Type, to: Type, context: Context): ts.Expression | null {
  const { module } = context;
  if (suppliesMap(from, to)) return module.call('toScriptSupplier', value);
  if (suppliesMap(to, from)) {
    const map = module.classOf((libraryType('java.util.LinkedHashMap') as ClassType).symbol);
    return ts.call(module.helper('fromScriptSupplier'), [value, map], [lowerType((to as ClassType).args[0], context)]);
  }
  if (isFunctionType(to) && !isFunctionType(from))
    return module.call('functionOf', value, ts.string(functionName(from, to, context)));
  return isFunctionType(from) && isObject(to) ? module.call('objectOf', value) : null;
}

/** A cast that is bound to fail, though the two boxes are the same in JavaScript. */
function wrongBox(
  { operand, type: to, isCast }: Conversion,
  value: ts.Expression,
  { module }: Context,
): ts.Expression | null {
  const known = isCast && !unboxedName(operand.type) ? knownBox(operand) : null;
  return known && (unboxedName(to) || isString(to)) && unboxedName(known) !== unboxedName(to)
    ? module.call('wrongBox', value, ts.string(describe(known)), ts.string(describe(boxed(to))))
    : null;
}

function betweenReferences(
  { operand, type: to, isCast }: Conversion,
  value: ts.Expression,
  context: Context,
): ts.Expression {
  const from = operand.type;
  if (isString(to) && unboxedName(from) === 'char') return value;
  if (isCast && !(operand.kind === 'call' && operand.method.owner.library && from.kind === 'array'))
    return isObject(to) ? value : checkedCast(value, from, to, context);
  return (
    adapt(value, from, to, context) ??
    (to.kind === 'class' || to.kind === 'array' ? unchecked(value, from, to, context) : value)
  );
}

export function lowerConversion(conversion: Conversion, context: Context): ts.Expression {
  const { operand, type: to } = conversion;
  const from = operand.type;
  if (from.kind === 'primitive') return fromPrimitive(operand, from.name, to, context);
  const lambda = isFunctionType(to) && anonymousAsFunction(operand, context);
  if (lambda) return lambda;
  const value = lower(operand, context);
  if (from.kind === 'null') return value;
  return (
    wrongBox(conversion, value, context) ??
    (to.kind === 'primitive'
      ? toPrimitive(operand, value, to, context)
      : (adaptFunction(value, from, to, context) ?? betweenReferences(conversion, value, context)))
  );
}
