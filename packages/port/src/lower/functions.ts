/** Lambdas. */
import { classesIn } from '../analyse/inventory.js';
import type { Method } from '../model/symbols.js';
import { contains, type Expression, type Routine, routinesOf } from '../model/tree.js';
import { functionalMethod, isClass, isFunctionType, isVoid, mentions } from '../model/types.js';
import * as ts from '../output/build.js';
import { hasValue } from './classes.js';
import type { Context } from './context.js';
import { lower } from './expressions.js';
import { isFixed, isSurelySet } from './facts.js';
import { restParameter, unpackedRest } from './varargs.js';
import { functionBody, lowerEffect, lowerStatements } from './statements.js';
import { lowerType } from './types.js';

function parametersOf({ parameters, method }: Routine, context: Context, isTyped: boolean): ts.Parameter[] {
  return parameters.map((parameter) => {
    if (method!.varargs && parameter === parameters.at(-1)) return restParameter(parameter, context);
    const isKnown = isTyped && !mentions(parameter.type, ({ kind }) => kind === 'open');
    return { name: context.locals.nameOf(parameter), type: isKnown ? lowerType(parameter.type, context) : undefined };
  });
}

function bodyOf(routine: Routine, context: Context): ts.Expression | ts.Block {
  const [only] = routine.body;
  const block = routine.node.find('body');
  const first = unpackedRest(routine, context);
  if (first.length > 0 || block?.type === 'block' || (only.kind !== 'return' && only.kind !== 'evaluate'))
    return functionBody([...first, ...lowerStatements(routine.body, context, block?.trivia)], routine.node);
  const value = only.kind === 'return' ? lower(only.value!, context) : lowerEffect(only.value, context);
  // A Runnable may return a promise, so TypeScript does not let it return just anything.
  const { waits, routine: declared } = routine.method!;
  const mayWait = waits !== 'never' || (!!declared && context.waiting.styleOf(declared) !== 'plain');
  const isDropped = only.kind === 'evaluate' && mayWait && context.waiting.styleOf(routine) !== 'tail';
  if (context.hoisted.length === 0 && !isDropped) return value;
  return ts.block([...context.hoisted, isDropped ? ts.evaluate(value) : ts.returns(value)]);
}

function arrow(routine: Routine, around: Context, isTyped: boolean): ts.Expression {
  const context: Context = { ...around, routine, hoisted: [], isLoading: false, exits: undefined };
  const isAsync = context.waiting.styleOf(routine) === 'async';
  return {
    kind: 'arrow',
    isAsync,
    parameters: parametersOf(routine, context, isTyped),
    body: bodyOf(routine, context),
  };
}

/** The library's type for it does not allow for a promise, but the project's calls of it wait. */
function isWider(method: Method | null, routine: Routine, { waiting }: Context): boolean {
  return (
    !!method?.owner.library &&
    method.waits === 'never' &&
    !isVoid(method.result) &&
    waiting.styleOf(routine) !== 'plain'
  );
}

type Lambda = Expression & { kind: 'lambda' };

/** What stands before the `::` of a method reference is worked out once, as the function is made. */
function capturing({ captured }: Lambda, make: () => ts.Expression, context: Context): ts.Expression {
  if (!captured) return make();
  const { locals, module } = context;
  const mayBeNull = !isSurelySet(captured.value, context);
  const given = lower(captured.value, context);
  if (isFixed(captured.value) && !mayBeNull && !context.waiting.waitsWithin(context.routine, captured.value)) {
    locals.alias(captured.variable, given);
    return make();
  }
  const name = locals.widen(captured.variable);
  if (!mayBeNull && ts.isName(given, name)) return make();
  return ts.call(ts.arrow([{ name }], make()), [mayBeNull ? module.call('nonNull', given) : given]);
}

/** @param isForForm whether it is given to a form that waits, which takes any function and tells TypeScript nothing of it */
export function lowerLambda(lambda: Lambda, context: Context, isForForm = false): ts.Expression {
  const { routine, method, type, node } = lambda;
  const { module } = context;
  const isTyped =
    isForForm ||
    node.type === 'method_reference' ||
    isWider(method, routine, context) ||
    node.find('parameters')?.type === 'formal_parameters' ||
    node.role === 'value';
  const value = capturing(lambda, () => arrow(routine, context, isTyped), context);
  if (isFunctionType(type) || type.kind !== 'class')
    return isWider(method, routine, context) && !isForForm ? ts.as(value, ts.ANY) : value;
  if (isClass(type, 'java.lang.Iterable')) return module.call('iterable', value);
  const object = ts.object([{ key: method.scriptName, value }]);
  return type.symbol.source && hasValue(type.symbol, context)
    ? ts.call(module.helper('implement'), [module.classOf(type.symbol), object], [lowerType(type, context)])
    : object;
}

/** An anonymous class that is no more than one method, as the function that the library wants. Null if it is more. */
export function anonymousAsFunction(value: Expression, context: Context): ts.Expression | null {
  const symbol = value.kind === 'new' && value.body;
  if (!symbol || value.symbol.kind !== 'interface' || symbol.source!.body.length !== 1 || symbol.methods.length !== 1)
    return null;
  const { routine } = symbol.methods[0];
  const routines = classesIn(symbol).flatMap(routinesOf);
  if (
    routine!.failure ||
    routines.length > 1 ||
    contains(routine!, (part) => part.kind === 'this' && part.symbol === symbol)
  )
    return null;
  context.locals.reserve(routine!);
  const lowered = ts.at(routine!.node, arrow(routine!, context, true));
  return isWider(functionalMethod(value.symbol.type), routine!, context) ? ts.as(lowered, ts.ANY) : lowered;
}
