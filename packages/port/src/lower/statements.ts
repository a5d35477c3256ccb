/** Statements. */
import type { Expression, Statement } from '../model/tree.js';
import { isVoid } from '../model/types.js';
import * as ts from '../output/build.js';
import { jumps } from '../resolve/statements.js';
import type { Node, Trivia } from '../syntax/node.js';
import { lowerAssignment } from './assignments.js';
import { lowerLocalClass } from './classes.js';
import { bind, type Context, during, knowing } from './context.js';
import { adapt } from './conversions.js';
import { lowerDeclaration } from './declarations.js';
import { lowerTry } from './exceptions.js';
import { lower } from './expressions.js';
import { shownBy } from './facts.js';
import { lowerSynchronized } from './locks.js';
import { lowerDo, lowerFor, lowerForEach, lowerWhile } from './loops.js';
import { libraryResult } from './methods.js';
import { labelName } from './module.js';
import { isSimple, lowerInstanceOf } from './patterns.js';
import { lowerSwitch } from './switches.js';
import { lowerType } from './types.js';

/** An expression whose value is not wanted. */
export function lowerEffect(value: Expression, context: Context, isBounded = false): ts.Expression {
  return value.kind === 'assign'
    ? lowerAssignment(value, context, { isUsed: false, isBounded })
    : lower(value, context);
}

/** The names that statements declare in the scope that they stand in. */
export function declaredBy(statements: readonly ts.Statement[]): string[] {
  return statements.flatMap((each) => {
    if (each.kind === 'variables' || each.kind === 'unpack') return each.variables.map(({ name }) => name);
    return each.kind === 'class' ? [each.name!] : [];
  });
}

/** The statements that Java had no plain block for, and that have become one. */
const blockOf = ({ kind }: Statement, own: readonly ts.Statement[]): ts.Block | null =>
  (kind === 'synchronized' || kind === 'try') && own.at(-1)?.kind === 'block' ? (own.at(-1) as ts.Block) : null;

/** Drops the braces of those, unless a name in one is declared again beside it. */
function withoutBraces(
  statements: readonly Statement[],
  lowered: ts.Statement[][],
  context: Context,
): ts.Statement[][] {
  const blocks = statements.map((statement, index) => blockOf(statement, lowered[index]));
  if (blocks.every((block) => !block)) return lowered;
  const names = declaredBy([...lowered.flat(), ...blocks.flatMap((block) => block?.body ?? [])]);
  // An initializer is put among other code, and the tags of a page declare variables too.
  const isAlone = context.routine.role !== 'initializer' && !statements.some(({ kind }) => kind === 'slot');
  const isFree = (name: string): boolean => isAlone && names.indexOf(name) === names.lastIndexOf(name);
  return lowered.map((own, index) => {
    const block = blocks[index];
    return block && declaredBy(block.body).every(isFree) ? [...own.slice(0, -1), ...block.body] : own;
  });
}

export function lowerStatements(
  statements: readonly Statement[],
  around: Context,
  trivia?: Trivia | null,
): ts.Statement[] {
  let context = around;
  const lowered = statements.map((statement, index) => {
    const hoisted: ts.Statement[] = [];
    const previous = statements[index - 1];
    // A dispatch that has become a `return` has made its own way out.
    if (previous && isReturnedCall(previous, context) && (statement.kind === 'return' || statement.kind === 'break'))
      return [];
    const before = context;
    context = during(statement, context);
    // An `if` drops facts branch by branch.
    const own = lowerStatement(statement, { ...(statement.kind === 'if' ? before : context), hoisted });
    if (statement.kind === 'if' && jumps(statement.then))
      context = knowing(context, shownBy(statement.test, false, statement.otherwise, context));
    return [...hoisted, ...own];
  });
  const placed = withoutBraces(statements, lowered, around).flatMap((own, index) => {
    const { node } = statements[index];
    return ts.withTrivia(node.trivia, ts.allAt(node, own));
  });
  return [...placed, ...ts.comments(trivia?.inside)];
}

/** The statements of a block, or a lone statement. */
export function lowerBody(body: Statement, context: Context): ts.Statement[] {
  return body.kind === 'block'
    ? lowerStatements(body.body, context, body.node.trivia)
    : lowerStatements([body], context);
}

/** The block of a function, whose closing brace is that of its Java. */
export function functionBody(statements: readonly ts.Statement[], { source, end }: Node): ts.Block {
  return ts.block(statements, { source, start: Math.max(end - 1, 0) });
}

function isReturnedCall(statement: Statement, { waiting, routine }: Context): boolean {
  return statement.kind === 'evaluate' && waiting.styleOf(routine) === 'tail' && waiting.waitsAt(statement.value);
}

function lowerEvaluation(statement: Statement & { value: Expression }, context: Context): ts.Statement[] {
  const value = lowerEffect(statement.value, context);
  if (ts.isName(value, 'undefined')) return [];
  if (isReturnedCall(statement, context))
    return [ts.returns(isVoid(statement.value.type) ? value : ts.as(value, ts.ANY))];
  return (value.kind === 'sequence' ? value.steps : [value]).map(ts.evaluate);
}

/** A `return`, `yield`, `break` or `continue`, whose value has been lowered. */
export function lowerJump(jump: Statement, value: ts.Expression | null, context: Context): ts.Statement {
  const exit = context.exits?.get(jump);
  if (exit !== undefined)
    return ts.returns(
      ts.object([{ key: 'exit', value: ts.number(exit) }, ...(value ? [{ key: 'value', value }] : [])]),
    );
  if (jump.kind === 'break' || jump.kind === 'continue')
    return { kind: jump.kind, label: jump.label && labelName(jump.label) };
  return ts.returns(value);
}

function lowerReturn(statement: Statement & { kind: 'return' }, context: Context): ts.Statement {
  const { value } = statement;
  const { routine } = context;
  const declared = routine.role === 'method' && libraryResult(routine.method!);
  if (value?.kind === 'switch' && !context.exits && !declared) return lowerSwitch(value, context);
  const result = value && lower(value, context);
  return lowerJump(
    statement,
    result && ((declared && adapt(result, routine.result, declared, context)) || result),
    context,
  );
}

type If = Statement & { kind: 'if' };

/** The test of an `if`, and the block that it leads to. A pattern's variable is declared in that block, if it is not needed after. */
function firstBranch({ test, then, otherwise }: If, context: Context): [ts.Expression, ts.Statement[]] {
  if (
    test.kind !== 'instanceof' ||
    test.pattern.kind !== 'typePattern' ||
    !test.pattern.variable ||
    !isSimple(test.operand) ||
    jumps(otherwise)
  )
    return [lower(test, context), lowerBody(then, knowing(context, shownBy(test, true, null, context)))];
  const { variable } = test.pattern;
  const declaration = bind(variable, ts.as(lower(test.operand, context), lowerType(variable.type, context)), context);
  return [
    lowerInstanceOf({ ...test, pattern: { ...test.pattern, variable: null } }, context),
    [declaration, ...lowerBody(then, context)],
  ];
}

function lowerIf(statement: If, before: Context): ts.Statement {
  const around = during(statement.test, before);
  const { otherwise, node } = statement;
  const [test, then] = firstBranch(statement, around);
  const context = knowing(around, shownBy(statement.test, false, null, around));
  const rest = otherwise && (otherwise.kind === 'if' ? lowerIf(otherwise, context) : lowerBody(otherwise, context));
  return ts.at(node, ts.ifThen(test, then, rest));
}

function lowerLabeled({ label, body }: Statement & { kind: 'labeled' }, context: Context): ts.Statement {
  const statements = ts.allAt(body.node, lowerStatement(body, context));
  const isOne = statements.length === 1 && statements[0].kind !== 'comment';
  return { kind: 'labeled', label: labelName(label), body: isOne ? statements[0] : ts.block(statements) };
}

function lowerStatement(statement: Statement, context: Context): ts.Statement[] {
  switch (statement.kind) {
    case 'block':
      return [ts.block(lowerBody(statement, context))];
    case 'declare':
      return statement.declarators.flatMap((declarator) => lowerDeclaration(declarator, context));
    case 'class':
      return lowerLocalClass(statement.symbol, context);
    case 'evaluate':
      return lowerEvaluation(statement, context);
    case 'throw':
      return [ts.throws(lower(statement.value, context))];
    case 'yield':
      return [lowerJump(statement, lower(statement.value, context), context)];
    case 'return':
      return [lowerReturn(statement, context)];
    case 'break':
    case 'continue':
      return [lowerJump(statement, null, context)];
    case 'if':
      return [lowerIf(statement, context)];
    case 'while':
      return [lowerWhile(statement, context)];
    case 'do':
      return [lowerDo(statement, context)];
    case 'for':
      return [lowerFor(statement, context)];
    case 'forEach':
      return [lowerForEach(statement, context)];
    case 'labeled':
      return [lowerLabeled(statement, context)];
    case 'try':
      return lowerTry(statement, context);
    case 'synchronized':
      return lowerSynchronized(statement, context);
    case 'switch':
      return [lowerSwitch(statement, context)];
    case 'comment':
      return statement.text === '' ? [] : [ts.remark(statement.text)];
    case 'slot':
      if (statement.value) context.slots!.set(statement.index, lower(statement.value, context));
      return [{ kind: 'slot', index: statement.index }];
  }
}
