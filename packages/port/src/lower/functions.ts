/** Lambdas. */
import { classesIn } from '../analyse/inventory.js';
import { contains, type Expression, type Routine, routinesOf } from '../model/tree.js';
import { isFunctionType, isVoid, mentions } from '../model/types.js';
import { hasValue } from './classes.js';
import type { Context } from './context.js';
import { lower } from './expressions.js';
import { isFixed } from './facts.js';
import { lowerEffect, lowerStatements } from './statements.js';
import { typeText } from './types.js';

function arrow(routine: Routine, around: Context, isTyped: boolean): string {
  const context: Context = { ...around, routine, hoisted: [], isLoading: false, exits: undefined };
  const parameters = routine.parameters.map((parameter) => {
    const name = context.locals.nameOf(parameter);
    return isTyped && !mentions(parameter.type, ({ kind }) => kind === 'open')
      ? `${name}: ${typeText(parameter.type, context)}`
      : name;
  });
  const head = `${context.waiting.styleOf(routine) === 'async' ? 'async ' : ''}(${parameters.join(', ')}) =>`;
  const [only] = routine.body;
  const block = routine.node.find('body');
  if (block?.type === 'block' || (only.kind !== 'return' && only.kind !== 'evaluate')) {
    return `(${head} {\n${lowerStatements(routine.body, context, block?.trivia)}})`;
  }
  const text = only.kind === 'return' ? lower(only.value!, context) : lowerEffect(only.value, context);
  // A Runnable may return a promise, so TypeScript does not let it return just anything.
  const isDropped =
    only.kind === 'evaluate' && routine.method!.waits !== 'never' && context.waiting.styleOf(routine) !== 'tail';
  if (context.hoisted.length === 0 && !isDropped) return `(${head} (${text}))`;
  return `(${head} {\n${context.hoisted.join('\n')}\n${isDropped ? '' : 'return '}${text};\n})`;
}

export function lowerLambda(
  { routine, method, captured, type, node }: Expression & { kind: 'lambda' },
  context: Context,
): string {
  const { locals, module } = context;
  const value = captured && lower(captured.value, context);
  const name =
    captured && (isFixed(captured.value) ? locals.alias(captured.variable, value!) : locals.widen(captured.variable));
  let text = arrow(
    routine,
    context,
    node.type === 'method_reference' || node.find('parameters')?.type === 'formal_parameters' || node.role === 'value',
  );
  if (name !== value) text = `((${name}) => ${text})(${value})`;
  // The library's type for it does not allow for a promise, but the project's calls of it wait.
  const isWider =
    method.owner.library &&
    method.waits === 'never' &&
    !isVoid(method.result) &&
    context.waiting.styleOf(routine) !== 'plain';
  if (isFunctionType(type) || type.kind !== 'class') return isWider ? `(${text} as any)` : text;
  const object = `{ ${method.scriptName}: ${text} }`;
  return type.symbol.source && hasValue(type.symbol)
    ? `${module.helper('implement')}<${typeText(type, context)}>(${module.nameOf(type.symbol)}, ${object})`
    : `(${object})`;
}

/** An anonymous class that is no more than one method, as the function that the library wants. Null if it is more. */
export function anonymousAsFunction(value: Expression, context: Context): string | null {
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
  return arrow(routine!, context, true);
}
