/** Calls of methods. */
import { isLocking } from '../analyse/waits/locks.js';
import { langType } from '../library/library.js';
import type { ClassSymbol, Method } from '../model/symbols.js';
import type { Call, Expression } from '../model/tree.js';
import { isClass, isVoid, primitiveName } from '../model/types.js';
import * as ts from '../output/build.js';
import { methodsNamed } from '../resolve/calls.js';
import { rawType } from '../resolve/scope.js';
import { explicitTypes, lowerArguments } from './arguments.js';
import type { Context } from './context.js';
import { adapt } from './conversions.js';
import { lower } from './expressions.js';
import { withWidths } from './formats.js';
import { exactCall } from './merged-methods.js';
import { libraryResult } from './methods.js';
import { nativeStringCall } from './strings.js';
import { lowerType, lowerTypes } from './types.js';
import { afterInitializer, callInTurn } from './waiting.js';

type TypedCall = Call & Expression;

/** JavaScript's Math gives the same for these. */
const NATIVE_MATH = /^(max|min|sqrt|floor|ceil|random)$/;

/** The class to call a static member of the library on: its owner, if that has a name. */
export function staticHome(owner: ClassSymbol, written: ClassSymbol | undefined, context: Context): ts.Expression {
  return context.module.classOf(owner.library?.module === null && written ? written : owner);
}

/** A page's own members are plain functions and variables. */
export const isOnPage = ({ owner }: Pick<Method, 'owner'>): boolean => owner.source?.nesting === 'page';

/** `Owner.prototype.method.call(self, args)` */
export function callAsOwner(method: Method, args: readonly ts.Expression[], { module }: Context): ts.Expression {
  return ts.invoke(ts.member(ts.member(module.classOf(method.owner), 'prototype'), method.scriptName), 'call', args);
}

const argumentsOf = (call: TypedCall, context: Context): ts.Expression[] =>
  withWidths(call, lowerArguments(call, context), context);

/** An overload is called by Java's name wherever its dispatcher cannot mistake it. */
function calledName({ method, isSuper }: Call, { overloads }: Context): string {
  const { family, owner, isStatic } = method;
  const isDispatched =
    overloads.dispatched.has(family!) &&
    !overloads.rivalled.has(family!) &&
    !isSuper &&
    !isOnPage(method) &&
    (isStatic || owner.kind !== 'interface');
  return isDispatched ? method.name : method.scriptName;
}

function receiverOf({ method, target }: Call, context: Context): ts.Expression {
  const value = lower(target!, context);
  // The copy of a JavaScript collection has no type of its own.
  if (target!.kind === 'convert' && /^(native|array)$/.test(target!.operand.type.kind) && !target!.isCast)
    return ts.as(value, lowerType(target!.type, context));
  // An override of one of Java's forms hides the others from TypeScript, though they work.
  const isNarrowed =
    method.owner.library?.module &&
    methodsNamed(target!.type, method.name).some(
      (other) => other.owner.source && other.scriptName === method.scriptName,
    );
  return isNarrowed && method.form === 'plain' ? ts.as(value, lowerType(rawType(method.owner), context)) : value;
}

/** A lock that nothing holds across a wait is always free. */
function lockAtOnce(call: TypedCall, context: Context): ts.Expression | null {
  const isFree = isLocking(call) && !context.waiting.waitsAt(call);
  return isFree ? context.module.call('lockNow', lower(call.target!, context)) : null;
}

/** The class has no name of its own yet while its module loads. */
function nameOfClass({ target, method: { name } }: TypedCall): ts.Expression | null {
  if (target?.kind !== 'classLiteral' || target.of.kind !== 'class' || !target.of.symbol.source) return null;
  if (name === 'getName') return ts.string(target.of.symbol.source.binaryName);
  return name === 'getSimpleName' ? ts.string(target.of.symbol.name) : null;
}

function nativeMath(call: TypedCall, context: Context): ts.Expression | null {
  const { module } = context;
  const { owner, name, isStatic } = call.method;
  if (!isStatic || !isClass(owner.type, 'java.lang.Math') || !(name === 'abs' || NATIVE_MATH.test(name))) return null;
  const args = argumentsOf(call, context);
  const type = primitiveName(call.type);
  if (type === 'long')
    return name === 'abs'
      ? module.call('longAbs', ...args)
      : ts.invoke(module.classOf(langType('Long').symbol), name, args);
  const value = ts.builtIn(`Math.${name}`, ...args);
  return name === 'abs' && type === 'int' ? ts.binary(value, '|', ts.number(0)) : value;
}

/** The calls that become something other than a call of their method. Each gives null for a call that is not its own. */
const REPLACEMENTS: readonly ((call: TypedCall, context: Context) => ts.Expression | null)[] = [
  (call, context) => exactCall(call, context),
  (call, context) => nativeStringCall(call, context),
  (call, context) => callInTurn(call, context),
  lockAtOnce,
  nameOfClass,
  nativeMath,
];

function staticCall(call: TypedCall, context: Context): ts.Expression {
  const given = argumentsOf(call, context);
  const [home, args] = afterInitializer(call, staticHome(call.method.owner, call.symbol, context), given, context);
  return ts.invoke(home, calledName(call, context), args, explicitTypes(call, context));
}

/** A method that the library has as a static one, which takes its object first. */
function selfCall(call: TypedCall, context: Context): ts.Expression {
  const { method, target, isSuper, typeArguments } = call;
  const args = [isSuper ? lower(target!, context) : receiverOf(call, context), ...argumentsOf(call, context)];
  // A `Class` is `any`, from which TypeScript infers nothing.
  const isVague = isClass(method.owner.type, 'java.lang.Class') && target?.kind !== 'classLiteral';
  return ts.invoke(
    context.module.classOf(method.owner),
    calledName(call, context),
    args,
    isVague ? lowerTypes(typeArguments, context) : [],
  );
}

/** The one method of a functional interface of the library, whose values are functions. */
function functionCall(call: TypedCall, context: Context): ts.Expression {
  const { name } = call.method;
  const { type } = call.target!;
  const receiver = call.isSuper ? ts.SUPER : receiverOf(call, context);
  const args = argumentsOf(call, context);
  if (type.kind === 'variable') return ts.call(context.module.call('functionOf', receiver, ts.string(name)), args);
  // An interface of the project that extends one of the library's functions is an object.
  return type.kind === 'class' && type.symbol.source ? ts.invoke(receiver, name, args) : ts.call(receiver, args);
}

function superCall(call: TypedCall, context: Context): ts.Expression {
  const { method, target } = call;
  const args = argumentsOf(call, context);
  if (target?.kind === 'this' && target.symbol !== context.symbol)
    return callAsOwner(method, [lower(target, context), ...args], context);
  if (method.owner.kind !== 'interface') return ts.invoke(ts.SUPER, method.scriptName, args);
  // The default methods of the library's interfaces do nothing.
  return method.owner.library ? ts.UNDEFINED : callAsOwner(method, [ts.THIS, ...args], context);
}

function instanceCall(call: TypedCall, context: Context): ts.Expression {
  const receiver = receiverOf(call, context);
  const args = argumentsOf(call, context);
  return ts.invoke(
    receiver,
    calledName(call, context),
    args,
    call.method.owner.source ? explicitTypes(call, context) : [],
  );
}

function invocation(call: TypedCall, context: Context): ts.Expression {
  for (const replace of REPLACEMENTS) {
    const replaced = replace(call, context);
    if (replaced) return replaced;
  }
  const { method } = call;
  if (isOnPage(method)) return ts.call(ts.name(method.scriptName), argumentsOf(call, context));
  if (method.isStatic) return staticCall(call, context);
  if (method.form === 'self') return selfCall(call, context);
  if (method.form === 'function') return functionCall(call, context);
  return call.isSuper ? superCall(call, context) : instanceCall(call, context);
}

/** A call that is known not to wait, of a method whose type says that it may. */
function asPlain(value: ts.Expression, { method, type }: TypedCall, context: Context): ts.Expression {
  const style = method.routine ? context.waiting.styleOf(method.routine) : 'plain';
  if (isVoid(type) || (style === 'plain' && method.waits !== 'maybe')) return value;
  return ts.as(style === 'async' ? ts.as(value, ts.UNKNOWN) : value, lowerType(type, context));
}

export function lowerCall(call: TypedCall, context: Context): ts.Expression {
  const { routine, waiting } = context;
  let value = invocation(call, context);
  if (waiting.waitsAt(call)) value = waiting.styleOf(routine) === 'async' ? ts.awaited(value) : value;
  else value = asPlain(value, call, context);
  const declared = libraryResult(call.method);
  return (declared && adapt(value, declared, call.type, context)) ?? value;
}
