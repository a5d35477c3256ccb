/** Switch statements and expressions. */
import { knownBox } from '../analyse/flows.js';
import { isUsedIn } from '../analyse/inventory.js';
import type { Case, Expression, Statement, Switch } from '../model/tree.js';
import * as ts from '../output/build.js';
import { jumps } from '../resolve/statements.js';
import { type Context, temporary } from './context.js';
import { lower, lowerAll } from './expressions.js';
import { isNeverNull } from './facts.js';
import { isSimple, lowerPattern } from './patterns.js';
import { declaredBy, lowerStatements } from './statements.js';
import { lowerType } from './types.js';

/** In JavaScript a variable that one case declares is out of reach of a later case that is jumped to. */
function withSharedVariables({ body }: Case, later: readonly Case[], context: Context): Statement[] {
  return body.flatMap((statement) => {
    if (statement.kind !== 'declare') return [statement];
    const isShared = statement.declarators.some(({ variable }) => later.some((each) => isUsedIn(each, variable)));
    if (!isShared) return [statement];
    return statement.declarators.flatMap(({ variable, value }): Statement[] => {
      const { type } = variable;
      const { node } = statement;
      context.hoisted.push(ts.declare('let', { name: context.locals.widen(variable), type: lowerType(type, context) }));
      const target: Expression = { kind: 'local', variable, type, node };
      return value
        ? [{ kind: 'evaluate', value: { kind: 'assign', operator: '=', target, value, type, node }, node }]
        : [];
    });
  });
}

function caseBody(each: Case, later: readonly Case[], context: Context): ts.Statement[] {
  const statements = withSharedVariables(each, later, context);
  const block = statements.length === 1 && statements[0].kind === 'block' ? statements[0] : null;
  const body = block ? block.body : statements;
  const lowered = lowerStatements(body, context, block ? block.node.trivia : each.trivia);
  if (each.isRule && !jumps(body.at(-1))) lowered.push(ts.BREAK);
  return declaredBy(lowered).length > 0 ? [ts.block(lowered)] : lowered;
}

function lowerCases(
  cases: readonly Case[],
  labelsOf: (each: Case) => ts.Expression[],
  context: Context,
): (ts.Case | ts.Comment)[] {
  return cases.flatMap((each, index) => {
    const labels = labelsOf(each);
    const body = caseBody(each, cases.slice(index + 1), context);
    const origin = (each.labels[0] ?? each.pattern ?? each.body[0])?.node;
    return ts.withTrivia<ts.Case>(each.trivia, [{ kind: 'case', labels, isDefault: each.isDefault, body, origin }]);
  });
}

/** In a switch that has patterns, each label is a test. */
function testsOf(
  { labels, pattern, guard }: Case,
  subject: Expression,
  held: ts.Expression,
  context: Context,
): ts.Expression[] {
  const tests = labels.map((label) => ts.binary(ts.as(held, ts.UNKNOWN), '===', lower(label, context)));
  if (!pattern) return tests;
  const test = lowerPattern(held, knownBox(subject) ?? subject.type, pattern, context);
  return [...tests, guard ? ts.and([test, lower(guard, context)]) : test];
}

/** A `yield` in it becomes a `return`. */
export function lowerSwitch({ subject, cases }: Switch, context: Context): ts.Statement {
  const takesNull = cases.some(({ labels }) => labels.some(({ type }) => type.kind === 'null'));
  const given = lower(subject, context);
  const value = takesNull || isNeverNull(subject, context) ? given : context.module.call('nonNull', given);
  if (!cases.some(({ pattern }) => pattern)) {
    const lowered = lowerCases(cases, ({ labels }) => lowerAll(labels, context), context);
    return { kind: 'switch', subject: subject.kind === 'literal' ? ts.as(value, ts.UNKNOWN) : value, cases: lowered };
  }
  const held = isSimple(subject) ? given : temporary(context, 'subject', ts.UNKNOWN);
  const checked = value === given ? ts.TRUE : ts.isNotNull(value);
  return {
    kind: 'switch',
    subject: held === given ? checked : ts.sequence([ts.assign(held, value), ts.TRUE]),
    cases: lowerCases(cases, (each) => testsOf(each, subject, held, context), context),
  };
}

export function lowerSwitchExpression(value: Expression & Switch, around: Context): ts.Expression {
  const context: Context = { ...around, hoisted: [], exits: undefined };
  const statement = lowerSwitch(value, context);
  const waits = context.waiting.waitsWithin(context.routine, value);
  return ts.inPlace([...context.hoisted, statement], waits, lowerType(value.type, context));
}
