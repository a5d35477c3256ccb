/** Operators, with Java's promotions of their operands. */
import { boxed, langType } from '../library/library.js';
import type { Type } from '../model/symbols.js';
import type { Expression } from '../model/tree.js';
import {
  BOOLEAN,
  describe,
  DYNAMIC,
  INT,
  isFunctionType,
  isNumeric,
  isString,
  primitive,
  promoted,
  unboxedName,
} from '../model/types.js';
import { type Node, Untranslatable } from '../syntax/node.js';
import { missingClass } from './advice.js';
import { commonType } from './common-type.js';
import { convert } from './conversions.js';
import { bindExpression } from './expressions.js';
import type { Scope } from './scope.js';

const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];

function checkNumeric(operator: string, ...operands: Expression[]): void {
  const odd = operands.find(({ type }) => !isNumeric(type));
  if (odd?.type.kind === 'missing') throw missingClass(odd.node, odd.type.name);
  if (odd) {
    const reason = `The operator ${operator} is applied to ${describe(odd.type)}, which is not a number.`;
    throw new Untranslatable(odd.node, reason, 'Check that the project compiles, or declare the type in the source.');
  }
}

function binary(operator: string, left: Expression, right: Expression, node: Node): Expression {
  const make = (a: Type, b: Type, type: Type): Expression => ({
    kind: 'binary',
    operator,
    left: convert(left, a),
    right: convert(right, b),
    type,
    node,
  });
  const types = [left.type, right.type];
  if (operator === '+' && types.some(isString)) {
    const parts = left.kind === 'concat' ? left.parts : [left];
    parts.push(right);
    return { kind: 'concat', parts, type: langType('String'), node };
  }
  const isComparison = COMPARISONS.includes(operator);
  if (operator === '&&' || operator === '||') return make(BOOLEAN, BOOLEAN, BOOLEAN);
  if (types.some(({ kind }) => kind === 'dynamic'))
    return { kind: 'binary', operator, left, right, type: isComparison ? BOOLEAN : DYNAMIC, node };
  if (operator === '==' || operator === '!=') {
    const plain = types.find(({ kind }) => kind === 'primitive');
    if (!plain && types.some(isFunctionType) && !types.some(({ kind }) => kind === 'null'))
      return make(langType('Object'), langType('Object'), BOOLEAN);
    if (!plain) return { kind: 'binary', operator, left, right, type: BOOLEAN, node };
    if (!types.every(isNumeric)) return make(plain, plain, BOOLEAN);
  } else if (types.every((type) => unboxedName(type) === 'boolean')) return make(BOOLEAN, BOOLEAN, BOOLEAN);
  checkNumeric(operator, left, right);
  // Strings of one unit are in the order of their codes.
  if (isComparison && types.every((type) => unboxedName(type) === 'char'))
    return make(primitive('char'), primitive('char'), BOOLEAN);
  if (!isComparison && /^[<>]/.test(operator)) return make(promoted(left.type), INT, promoted(left.type));
  const type = promoted(...types);
  return make(type, type, isComparison ? BOOLEAN : type);
}

export function bindBinary(root: Node, scope: Scope): Expression {
  // A page of text joined with + is as deep as it is long, so the left side is not resolved by recursion.
  const chain = [root];
  while (chain.at(-1)!.get('left').type === 'binary_expression') chain.push(chain.at(-1)!.get('left'));
  const first = bindExpression(chain.at(-1)!.get('left'), scope);
  return chain.reduceRight(
    (left, node) => binary(node.tokens[0], left, bindExpression(node.get('right'), scope), node),
    first,
  );
}

export function bindUnary(node: Node, scope: Scope): Expression {
  const [operator] = node.tokens;
  const value = bindExpression(node.get('operand'), scope);
  if (operator === '!') return { kind: 'unary', operator, operand: convert(value, BOOLEAN), type: BOOLEAN, node };
  if (value.type.kind === 'dynamic') return { kind: 'unary', operator, operand: value, type: DYNAMIC, node };
  checkNumeric(operator, value);
  const type = promoted(value.type);
  const operand = convert(value, type);
  if (operator === '+') return operand;
  if (operator === '-' && operand.kind === 'literal') {
    const { value: given } = operand;
    const negated =
      typeof given === 'bigint'
        ? BigInt.asIntN(64, -given)
        : unboxedName(type) === 'int'
          ? -Number(given) | 0
          : -Number(given);
    return { ...operand, value: negated, node };
  }
  return { kind: 'unary', operator, operand, type, node };
}

/** Whether a variable that starts here could count to the end of its range only in a thousand million steps. */
export function isModest(value: Expression): boolean {
  if (value.kind === 'convert') return isModest(value.operand);
  if (value.kind === 'literal') return Math.abs(Number(value.value)) < 2 ** 30;
  if (value.kind === 'binary') return value.operator === '-' && isModest(value.left) && isModest(value.right);
  return isSize(value);
}

/** Whether it is the length of something in memory, or a place in one. */
export function isSize(value: Expression): boolean {
  if (value.kind === 'intrinsic') return value.name === 'length';
  return (
    value.kind === 'call' &&
    !!value.method.owner.library &&
    unboxedName(value.type) === 'int' &&
    ['length', 'size', 'indexOf', 'lastIndexOf', 'ordinal'].includes(value.method.name)
  );
}

function assignment(
  target: Expression,
  value: Expression,
  operator: string,
  node: Node,
  isPostfix?: boolean,
): Expression {
  const variable = target.kind === 'local' ? target.variable : target.kind === 'field' ? target.field : null;
  if (variable) {
    variable.isReassigned = true;
    variable.isWide ||= operator !== '++' && operator !== '--' && !(operator === '=' && isModest(value));
  }
  return { kind: 'assign', target, value, operator, isPostfix, type: target.type, node };
}

function compound(target: Expression, operator: string, operand: Expression, node: Node): Expression {
  const result = binary(operator, { kind: 'current', type: target.type, node }, operand, node);
  const narrow = unboxedName(target.type);
  return convert(narrow ? convert(result, primitive(narrow)) : result, target.type);
}

export function bindAssignment(node: Node, scope: Scope): Expression {
  const [operator] = node.tokens;
  const target = bindExpression(node.get('left'), scope);
  if (operator !== '=')
    return assignment(
      target,
      compound(target, operator.slice(0, -1), bindExpression(node.get('right'), scope), node),
      operator,
      node,
    );
  return assignment(
    target,
    convert(bindExpression(node.get('right'), scope, target.type), target.type),
    operator,
    node,
  );
}

export function bindUpdate(node: Node, scope: Scope): Expression {
  const [operator] = node.tokens;
  const target = bindExpression(node.children[0], scope);
  const value = compound(target, operator[0], { kind: 'literal', value: 1, type: INT, node }, node);
  return assignment(target, value, operator, node, node.children[0].start === node.start);
}

const NARROW: Record<string, [number, number] | undefined> = {
  byte: [-128, 127],
  short: [-32768, 32767],
  char: [0, 65535],
};

/** The value of an `int` literal, or of a final field that is one. NaN for anything else. */
function intConstant(value: Expression): number {
  if (value.type.kind !== 'primitive' || value.type.name !== 'int') return NaN;
  if (value.kind === 'literal') return Number(value.value);
  return Number((value.kind === 'field' && value.field.isFinal && value.field.declarator?.find('value')?.text) || NaN);
}

/** The type of a choice among values: the branches of `?:`, or the results of a switch. */
export function typeOfChoice(values: readonly Expression[], expected?: Type): Type {
  const names = new Set(values.map(({ type }) => unboxedName(type)));
  const isBoxed = values.every(({ type }) => type.kind !== 'primitive');
  if (names.size === 1 && !names.has(null)) return isBoxed ? values[0].type : primitive(unboxedName(values[0].type)!);
  if (values.every(({ type }) => isNumeric(type))) {
    // A constant takes the type of a `char`, `short` or `byte` beside it, if that can hold it.
    const narrow = values.map(({ type }) => NARROW[unboxedName(type)!]).find((range) => range);
    const others = values.filter(
      (value) => !(narrow && intConstant(value) >= narrow[0] && intConstant(value) <= narrow[1]),
    );
    const isOneType =
      others.length > 0 && others.every(({ type }) => unboxedName(type) === unboxedName(others[0].type));
    return isOneType ? primitive(unboxedName(others[0].type)!) : promoted(...values.map(({ type }) => type));
  }
  const common = values.map(({ type }) => boxed(type)).reduce(commonType);
  const isVague =
    new Set(values.map(({ type }) => (type.kind === 'class' ? type.symbol : type.kind))).size > 1 &&
    !values.some(({ type }) => type.kind === 'null');
  return expected?.kind === 'class' && isVague ? expected : common;
}

export function bindConditional(node: Node, scope: Scope, expected?: Type): Expression {
  const test = convert(bindExpression(node.get('condition'), scope), BOOLEAN);
  const branches = ['consequence', 'alternative'].map((role) => bindExpression(node.get(role), scope, expected));
  const type = typeOfChoice(branches, expected);
  return {
    kind: 'conditional',
    test,
    then: convert(branches[0], type),
    otherwise: convert(branches[1], type),
    type,
    node,
  };
}
