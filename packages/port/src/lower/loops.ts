/** Loops. */
import { isUsedIn } from '../analyse/inventory.js';
import type { Variable } from '../model/symbols.js';
import { contains, type Expression, type Statement } from '../model/tree.js';
import * as ts from '../output/build.js';
import { bind, type Context, knowing } from './context.js';
import { lowerDeclarators } from './declarations.js';
import { lower } from './expressions.js';
import { shownBy } from './facts.js';
import { counterIn, strideOf } from './ranges.js';
import { lowerBody, lowerEffect } from './statements.js';
import { isBytes } from './types.js';

function lowerSetup(setup: readonly Statement[], context: Context): ts.Variables | ts.Expression | null {
  const [first] = setup;
  if (!first) return null;
  if (first.kind === 'declare') return lowerDeclarators(first.declarators, context);
  return ts.sequence(setup.map((each) => lowerEffect((each as Statement & { kind: 'evaluate' }).value, context)));
}

export function lowerFor(loop: Statement & { kind: 'for' }, context: Context): ts.Statement {
  const { setup, test, steps, body } = loop;
  const isTested = (step: Expression): boolean =>
    step.kind === 'assign' &&
    step.target.kind === 'local' &&
    test?.kind === 'binary' &&
    test.operator === (step.operator === '++' ? '<' : '>') &&
    test.left.kind === 'local' &&
    test.left.variable === step.target.variable;
  const counter = counterIn(loop, context);
  const lowerStep = (step: Expression): ts.Expression => {
    const stride = step === counter?.step && step.kind === 'assign' && step.operator.endsWith('=') ? strideOf(step) : 0;
    if (stride === 0) return lowerEffect(step, context, step === counter?.step || isTested(step));
    return ts.assign(context.locals.read(counter!.variable), ts.number(Math.abs(stride)), stride > 0 ? '+=' : '-=');
  };
  return {
    kind: 'for',
    setup: lowerSetup(setup, context),
    step: steps.length > 0 ? ts.sequence(steps.map(lowerStep)) : null,
    test: test && lower(test, context),
    body: ts.block(lowerBody(body, knowing(context, counter ? [counter] : []))),
  };
}

/** A pattern's variable that a lambda keeps has to be a new one in each round. */
export function lowerWhile({ test, body }: Statement & { kind: 'while' | 'do' }, context: Context): ts.Statement {
  const isKept = (variable: Variable): boolean =>
    contains(
      body,
      (part) =>
        (part.kind === 'lambda' || part.kind === 'class' || (part.kind === 'new' && !!part.body)) &&
        isUsedIn(part, variable),
    );
  if (!contains(test, (part) => part.kind === 'typePattern' && !!part.variable && isKept(part.variable)))
    return ts.whileLoop(lower(test, context), lowerBody(body, knowing(context, shownBy(test, true, null, context))));
  const hoisted: ts.Statement[] = [];
  const exit = ts.ifThen(ts.not(lower(test, { ...context, hoisted })), ts.BREAK);
  return ts.whileLoop(ts.TRUE, [...hoisted, exit, ...lowerBody(body, context)]);
}

export function lowerDo({ test, body }: Statement & { kind: 'while' | 'do' }, context: Context): ts.Statement {
  return { kind: 'do', body: ts.block(lowerBody(body, context)), test: lower(test, context) };
}

export function lowerForEach(
  { variable, value, items, body }: Statement & { kind: 'forEach' },
  context: Context,
): ts.Statement {
  const source = items.kind === 'convert' && items.operand.type.kind === 'native' ? items.operand : items;
  const all = lower(source, context);
  if (value.kind === 'current' && !isBytes(items.type))
    return ts.forOf(bind(variable, undefined, context), all, lowerBody(body, context));
  const name = context.locals.fresh('element');
  const current = isBytes(items.type) ? context.module.call('toByte', ts.name(name)) : ts.name(name);
  const converted = bind(variable, lower(value, { ...context, current }), context);
  return ts.forOf(ts.declare('const', { name }), all, [converted, ...lowerBody(body, context)]);
}
