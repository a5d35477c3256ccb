/** What is written only where code waits: the library's forms for functions that wait, and the first use of a class. */
import { passesOn } from '../analyse/waits/conduct.js';
import type { ClassSymbol } from '../model/symbols.js';
import type { Call, Expression, Part } from '../model/tree.js';
import { isVoid, primitiveName } from '../model/types.js';
import * as ts from '../output/build.js';
import type { Context } from './context.js';
import { lower } from './expressions.js';
import { isPure } from './facts.js';
import { lowerLambda } from './functions.js';
import { lowerType } from './types.js';

type TypedCall = Call & Expression;

/** A call in its form that waits, with whatever type that has. */
function inForm(call: TypedCall, context: Context): ts.Expression {
  const { module, waiting } = context;
  const { helper, isOfObject } = waiting.formOf(call)!;
  const isLink = (value: Expression): value is TypedCall =>
    value.kind === 'call' && !!waiting.formOf(value) && passesOn(value);
  const part = (value: Expression): ts.Expression => {
    if (isLink(value)) return ts.at(value.node.find('name') ?? value.node, inForm(value, context));
    return value.kind === 'lambda' ? ts.at(value.node, lowerLambda(value, context, true)) : lower(value, context);
  };
  const { target, method, symbol } = call;
  const first = target ? [part(target)] : [];
  const args = call.args.map(part);
  if (!isOfObject) return module.call(helper, ...first, ...args);
  const object =
    target && isLink(target) ? first[0] : module.call(helper, first[0] ?? module.classOf(symbol ?? method.owner));
  return ts.invoke(object, method.scriptName, args);
}

/** A call of the library, such as `forEach` or a stage of a stream, where a function that it deals with waits. */
export function callInTurn(call: TypedCall, context: Context): ts.Expression | null {
  const form = context.waiting.formOf(call);
  if (!form) return null;
  const value = inForm(call, context);
  const type = lowerType(call.type, context);
  if (passesOn(call)) return ts.as(form.isOfObject ? ts.as(value, ts.UNKNOWN) : value, type);
  return isVoid(call.type) || primitiveName(call.type) === 'boolean' ? value : ts.as(value, ts.promiseOf(type));
}

/** `await initialized(Foo)`, which gives the class. */
export function whenInitialized(symbol: ClassSymbol, { module }: Pick<Context, 'module'>): ts.Expression {
  return ts.awaited(module.call('initialized', module.classOf(symbol)));
}

/** That, if a part has to wait for a class. */
export function firstUse(part: Part, context: Context): ts.Expression | null {
  const symbol = context.waiting.firstUseAt(part);
  return symbol ? whenInitialized(symbol, context) : null;
}

/** A value that Java works out before it initializes the class. */
export function thenInitialized(value: ts.Expression, symbol: ClassSymbol, context: Context): ts.Expression {
  if (value.kind === 'prefix' && value.operator === '...')
    return ts.spread(thenInitialized(value.operand, symbol, context));
  return ts.awaited(context.module.call('thenInitialized', value, context.module.classOf(symbol)));
}

export const hasEffects = (value: Expression): boolean =>
  value.kind === 'convert' ? hasEffects(value.operand) : value.kind !== 'lambda' && !isPure(value);

/** The class and the arguments of a static call, made to wait for the class if they have to. */
export function afterInitializer(
  call: TypedCall,
  home: ts.Expression,
  args: readonly ts.Expression[],
  context: Context,
): [home: ts.Expression, args: readonly ts.Expression[]] {
  const { waiting } = context;
  const { routine, family } = call.method;
  const symbol = waiting.firstUseAt(call);
  // An async method waits for its class by itself.
  if (!symbol || (routine && waiting.styleOf(routine) === 'async' && !context.overloads.dispatched.has(family!)))
    return [home, args];
  const last = call.args.findLastIndex(hasEffects);
  if (last < 0) return [whenInitialized(symbol, context), args];
  return [home, args.with(last, thenInitialized(args[last], symbol, context))];
}

/** An argument of `this(…)` or `super(…)` in a class that waits for one, so that its `new` may be run again. */
export function onlyOnce(value: ts.Expression, isAsync: boolean, context: Context): ts.Expression {
  if (value.kind === 'prefix' && value.operator === '...') return ts.spread(onlyOnce(value.operand, isAsync, context));
  return context.module.call('argumentInTurn', ts.arrow([], value, { isAsync }));
}
