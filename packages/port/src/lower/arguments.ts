/** The arguments of a call or of `new`, and the type arguments that TypeScript has to be told. */
import { boxed } from '../library/library.js';
import type { Method, Type } from '../model/symbols.js';
import type { Call, Construction, Expression } from '../model/tree.js';
import { erasure, isClass, isObject, isVoid, mentions } from '../model/types.js';
import * as ts from '../output/build.js';
import { lambdaResult } from '../resolve/lambdas.js';
import type { Context } from './context.js';
import { lower } from './expressions.js';
import { printable } from './strings.js';
import { lowerTypes } from './types.js';

const PRINTING = /^(print|println|append|insert|valueOf)$/;
const FORMATTING = /^(format|formatted|printf)$/;

/** An array that is given for a method's `...`. */
function spreadArgument(argument: Expression, value: ts.Expression, method: Method, context: Context): ts.Expression {
  const { routine, module } = context;
  if (context.checks.takingWhole.has(method)) return ts.spread(module.call('whole', value));
  const isNull = argument.type.kind === 'null';
  const mayBeNull =
    (argument.kind === 'convert' ? argument.operand : argument).type.kind === 'null' ||
    (argument.kind === 'local' &&
      argument.variable === routine.parameters.at(-1) &&
      context.checks.takingWhole.has(routine.method!));
  // The library formats with null as it does with no values.
  if (mayBeNull && FORMATTING.test(method.name))
    return isNull ? ts.NULL : ts.spread(ts.binary(value, '??', ts.array([ts.NULL])));
  return ts.spread(isNull ? ts.as(value, ts.arrayOf(ts.ANY)) : value);
}

export function lowerArguments({ method, args, spreads }: Call | Construction, context: Context): ts.Expression[] {
  return args.map((argument, index) => {
    const isPrinted =
      method?.owner.library && PRINTING.test(method.name) && !method.varargs && isObject(method.parameters[index]);
    const value = isPrinted ? printable(argument, context) : lower(argument, context);
    // The library's own classes may hide their constructors, and TypeScript then takes them for no class.
    if (argument.kind === 'classLiteral' && !(argument.of.kind === 'class' && argument.of.symbol.source))
      return ts.as(value, ts.ANY);
    return spreads && index === args.length - 1 ? spreadArgument(argument, value, method!, context) : value;
  });
}

/** Whether the arguments that go to a type variable are of several types, or are lambdas. */
function areMixed({ method, args, typeArguments }: Call): boolean {
  const generic = args.filter((_, index) => method.varargs || method.parameters[index].kind === 'variable');
  const given = generic
    .map((each) => (each.kind === 'convert' && !each.isCast ? each.operand : each))
    .filter(({ type }) => type.kind !== 'null' && type.kind !== 'open')
    .map((each) => erasure(each.kind === 'classLiteral' ? each.of : boxed(each.type)));
  return new Set(given).size > typeArguments.length || generic.some(({ kind }) => kind === 'lambda');
}

/** Whether a method of the project has a type variable that none of its parameters shows. */
function hidesVariable({ owner, variables, parameters }: Method): boolean {
  const shows = (variable: Type): boolean =>
    parameters.some((type) => !isClass(type, 'java.lang.Class') && mentions(type, (each) => each === variable));
  return owner.source !== null && !variables.every(shows);
}

const givesOnlyNull = (value: Expression): boolean =>
  value.kind === 'lambda' && !isVoid(value.routine.result) && lambdaResult(value.routine).kind === 'null';

/** TypeScript infers less than Java does: nothing from a later call, and little through one generic call into another. */
export function explicitTypes(call: Call & Expression, context: Context): ts.Type[] {
  const { method, args, typeArguments, node } = call;
  if (typeArguments.length === 0) return [];
  const isNested =
    args.some(({ kind }) => kind === 'lambda') &&
    args.some((each) => each.kind === 'call' && each.method.isStatic && each.typeArguments.length > 0);
  // A lambda that waits loses its type on the way.
  const isWaiting = args.some((each) => each.kind === 'lambda' && context.waiting.styleOf(each.routine) !== 'plain');
  const isNeeded =
    (isWaiting && method.owner.source) ||
    areMixed(call) ||
    hidesVariable(method) ||
    isNested ||
    args.some(givesOnlyNull) ||
    node.find('type_arguments');
  return isNeeded ? lowerTypes(typeArguments, context) : [];
}
