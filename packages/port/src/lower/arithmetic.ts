/** Operators, with Java's results. */
import type { Expression } from '../model/tree.js';
import { isString, primitiveName, unboxedName } from '../model/types.js';
import * as ts from '../output/build.js';
import { type Context, knowing } from './context.js';
import { lower } from './expressions.js';
import { isPure, shownBy } from './facts.js';
import { fits, INT_RANGE, type Range, rangeOf, rangeOfResult } from './ranges.js';
import { stringTest } from './strings.js';

type Binary = Expression & { kind: 'binary' };

const LONG_HELPERS: Record<string, string> = {
  '+': 'longAdd',
  '-': 'longSub',
  '*': 'longMul',
  '/': 'longDiv',
  '%': 'longRem',
  '&': 'longAnd',
  '|': 'longOr',
  '^': 'longXor',
  '<<': 'longShl',
  '>>': 'longShr',
  '>>>': 'longUshr',
};

/** An exact value, which has yet to be cut to 32 bits if its range needs it. */
interface Exact {
  readonly value: ts.Expression;
  readonly range: Range;
  /** Whether it may be JavaScript's -0. */
  readonly isSigned?: boolean;
}

const cut = (value: ts.Expression): ts.Expression => ts.binary(value, '|', ts.number(0));
const wrapped = ({ value, range, isSigned }: Exact): ts.Expression => (fits(range) && !isSigned ? value : cut(value));
const mayBeZero = ([least, most]: Range): boolean => least <= 0 && most >= 0;

/** A chain of sums and products is cut once, at its end, for as long as a double holds it exactly. */
function exact(value: Expression, context: Context): Exact {
  if (value.kind !== 'binary' || primitiveName(value.type) !== 'int' || !['+', '-', '*'].includes(value.operator))
    return { value: lower(value, context), range: rangeOf(value, context.known) };
  const { operator } = value;
  const [a, b] = [exact(value.left, context), exact(value.right, context)];
  const range = rangeOfResult(a.range, operator, b.range);
  const isSigned =
    a.isSigned ||
    b.isSigned ||
    (operator === '*' && ((a.range[0] < 0 && mayBeZero(b.range)) || (b.range[0] < 0 && mayBeZero(a.range))));
  if (range.every(Number.isSafeInteger)) return { value: ts.binary(a.value, operator, b.value), range, isSigned };
  const result =
    operator === '*' ? ts.builtIn('Math.imul', a.value, b.value) : cut(ts.binary(wrapped(a), operator, wrapped(b)));
  return { value: result, range: INT_RANGE };
}

/** An index such as `i + 1` is out of bounds if it overflows, whether or not it is cut. */
export function lowerOffset(index: Expression, context: Context): ts.Expression {
  const isOffset =
    index.kind === 'binary' &&
    /^[+-]$/.test(index.operator) &&
    index.right.kind === 'literal' &&
    Math.abs(Number(index.right.value)) < 2 ** 20;
  return isOffset
    ? ts.binary(lower(index.left, context), index.operator, lower(index.right, context))
    : lower(index, context);
}

const isNonZero = (value: Expression, { known }: Context): boolean => !mayBeZero(rangeOf(value, known));

function intBinary(value: Binary, context: Context): ts.Expression {
  const { operator, left, right } = value;
  if (['+', '-', '*'].includes(operator)) return wrapped(exact(value, context));
  const [a, b] = [lower(left, context), lower(right, context)];
  const plain = ts.binary(a, operator, b);
  if (operator === '/' || operator === '%') {
    if (!isNonZero(right, context)) return context.module.call(operator === '/' ? 'intDiv' : 'intRem', a, b);
    return operator === '%' && rangeOf(left, context.known)[0] >= 0 ? plain : cut(plain);
  }
  return operator === '>>>' && !(right.kind === 'literal' && Number(right.value) & 31) ? cut(plain) : plain;
}

/** A comparison cannot tell -0 from 0, so a remainder needs no cutting there. */
function comparand(value: Expression, context: Context): ts.Expression {
  const isRemainder =
    value.kind === 'binary' &&
    value.operator === '%' &&
    primitiveName(value.type) === 'int' &&
    isNonZero(value.right, context);
  return isRemainder ? ts.binary(lower(value.left, context), '%', lower(value.right, context)) : lower(value, context);
}

function equality({ operator, left, right, node }: Binary, context: Context): ts.Expression {
  const types = [left.type, right.type];
  const [a, b] = [comparand(left, context), comparand(right, context)];
  if (types.some(({ kind }) => kind === 'null')) return ts.binary(a, operator, b);
  const isByValue =
    types.every(isString) ||
    types.every((type) => type.kind === 'class' && ['int', 'long', 'short'].includes(unboxedName(type)!));
  const isSettled = left.kind === 'literal' && right.kind === 'literal';
  if (isByValue && !isSettled) {
    context.note(
      node,
      `Java's ${operator} asks whether these are the same object; here it compares their values. Check that equals was meant.`,
    );
  }
  // TypeScript refuses to compare what it can see to differ.
  return ts.binary(isSettled ? ts.as(a, ts.UNKNOWN) : a, `${operator}=`, b);
}

/** `&`, `|` and `^` of booleans, which work out both sides. */
function eagerLogic({ operator, right }: Binary, a: ts.Expression, b: ts.Expression): ts.Expression {
  if (operator === '^') return ts.binary(a, '!==', b);
  if (isPure(right)) return ts.binary(a, operator + operator, b);
  return ts.builtIn('Boolean', ts.binary(ts.builtIn('Number', a), operator, ts.builtIn('Number', b)));
}

export function lowerBinary(value: Binary, context: Context): ts.Expression {
  const { operator, left, right } = value;
  if (operator === '==' || operator === '!=') return equality(value, context);
  if (operator === '&&' || operator === '||')
    return ts.binary(
      lower(left, context),
      operator,
      lower(right, knowing(context, shownBy(left, operator === '&&', right, context))),
    );
  const type = primitiveName(value.type);
  if (type === 'int') return intBinary(value, context);
  const [a, b] = [lower(left, context), lower(right, context)];
  if (type === 'long') return context.module.call(LONG_HELPERS[operator], a, b);
  if (type === 'float') return ts.builtIn('Math.fround', ts.binary(a, operator, b));
  return type === 'boolean' && '&|^'.includes(operator) ? eagerLogic(value, a, b) : ts.binary(a, operator, b);
}

export function lowerUnary(
  { operator, operand, type }: Expression & { kind: 'unary' },
  context: Context,
): ts.Expression {
  const negated = operator === '!' && operand.kind === 'call' && stringTest(operand, context, '!==');
  if (negated) return negated;
  const value = lower(operand, context);
  const name = primitiveName(type);
  if (name === 'long') return context.module.call(operator === '-' ? 'longNeg' : 'longNot', value);
  return name === 'int' && operator === '-' ? cut(ts.prefix('-', value)) : ts.prefix(operator, value);
}
