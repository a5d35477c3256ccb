/** Switch statements and expressions. */
import type { Type } from '../model/symbols.js';
import { type Case, type Expression, type Statement, type Switch, walk } from '../model/tree.js';
import { BOOLEAN, descendsFrom, primitive, unboxedName, VOID } from '../model/types.js';
import type { Node } from '../syntax/node.js';
import { missingClass } from './advice.js';
import { convert } from './conversions.js';
import { bindAs, bindExpression, bindPattern } from './expressions.js';
import { typeOfChoice } from './operators.js';
import type { Scope } from './scope.js';
import { bindSequence, bindStatement } from './statements.js';

function bindLabel(node: Node, scope: Scope, type: Type): Expression {
  const isConstant = node.type === 'identifier' && type.kind === 'class' && descendsFrom(type.symbol, 'java.lang.Enum');
  const field = isConstant && type.symbol.members.fields.get(node.text);
  return field ? { kind: 'field', field, target: null, type, node } : bindAs(node, scope, type);
}

/** @param result the type that is wanted of an expression, or null for a statement */
function bindSwitch(node: Node, around: Scope, result: Type | null | undefined): Switch {
  const given = bindExpression(node.get('condition'), around);
  if (given.type.kind === 'missing') throw missingClass(given.node, given.type.name, around);
  const groups = node.get('body').children;
  const isOnObject = groups.some((group) =>
    group.childrenOf('switch_label').some((label) => label.child('pattern') ?? label.child('null_literal')),
  );
  const unboxed = isOnObject ? null : unboxedName(given.type);
  const subject = unboxed ? convert(given, primitive(unboxed)) : given;
  const shared = around.child();
  const cases = groups.map((group): Case => {
    const isRule = group.type === 'switch_rule';
    const labels = group.childrenOf('switch_label');
    const parts = labels.flatMap(({ children }) => children);
    const [patternNode, guardNode] = ['pattern', 'guard'].map((type) => parts.find((part) => part.type === type));
    const scope = isRule || patternNode ? shared.child() : shared;
    const pattern = patternNode ? bindPattern(patternNode, scope, subject.type) : null;
    const constants = parts.filter(
      (part) => part.type !== 'pattern' && part.type !== 'guard' && part.text !== 'default',
    );
    const bindPart = (part: Node): Statement =>
      isRule && result !== null && part.type === 'expression_statement'
        ? { kind: 'yield', value: bindExpression(part.children[0], scope, result), node: part }
        : bindStatement(part, scope);
    const statements = group.children.filter(({ type }) => type !== 'switch_label');
    const before = [group, ...labels].flatMap(({ trivia }) => trivia?.before ?? []);
    return {
      kind: 'case',
      labels: constants.map((label) => bindLabel(label, scope, subject.type)),
      pattern,
      guard: guardNode ? bindAs(guardNode.children[0], scope, BOOLEAN) : null,
      isDefault:
        labels.some((label) => label.has('default')) ||
        parts.some((part) => part.type === 'identifier' && part.text === 'default'),
      body: result === null ? bindSequence(statements, scope) : statements.map(bindPart),
      isRule,
      trivia: {
        before: [...before, ...labels.flatMap(({ trivia }) => (trivia?.after ? [trivia.after] : []))],
        after: group.trivia?.after ?? '',
        inside: group.trivia?.inside ?? [],
      },
    };
  });
  return { kind: 'switch', subject, cases };
}

export function bindSwitchStatement(node: Node, scope: Scope): Statement {
  return { ...bindSwitch(node, scope, null), node };
}

export function bindSwitchExpression(node: Node, scope: Scope, expected?: Type): Expression {
  const choice = { ...bindSwitch(node, scope, expected), type: VOID, node };
  const yields = [...walk(choice, (part) => !('type' in part))].flatMap((part) =>
    part.kind === 'yield' ? [part] : [],
  );
  const type =
    expected?.kind === 'primitive' || (expected?.kind === 'class' && expected.args.length === 0)
      ? expected
      : yields.length > 0
        ? typeOfChoice(
            yields.map(({ value }) => value),
            expected,
          )
        : VOID;
  for (const each of yields) Object.assign(each, { value: convert(each.value, type) });
  return { ...choice, type };
}
