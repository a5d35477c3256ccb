/** The parameter that takes a variable number of arguments. */
import type { Type, Variable } from '../model/symbols.js';
import type { Routine } from '../model/tree.js';
import * as ts from '../output/build.js';
import type { Context } from './context.js';
import { isBytes, lowerType } from './types.js';

/** A `byte[]` is no JavaScript array, so the arguments come under another name. */
export function restName(variable: Variable, context: Context): string {
  return `${context.locals.nameOf(variable)}${isBytes(variable.type) ? '$' : ''}`;
}

export function restParameter(variable: Variable, context: Context): ts.Parameter {
  const { element } = variable.type as Type & { kind: 'array' };
  return { name: restName(variable, context), type: ts.arrayOf(lowerType(element, context)), isRest: true };
}

/** What makes Java's array of the arguments, if they are not that already. */
export function unpackedRest({ method, parameters }: Routine, context: Context): ts.Statement[] {
  if (!method?.varargs) return [];
  const { locals, module } = context;
  const rest = parameters.at(-1)!;
  const given = ts.name(restName(rest, context));
  if (isBytes(rest.type))
    return [ts.declare('let', { name: locals.nameOf(rest), value: module.call('byteVarargs', given) })];
  return context.checks.takingWhole.has(method) ? [ts.set(given, module.call('varargs', given))] : [];
}
