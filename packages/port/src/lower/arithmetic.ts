/** Operators, with Java's results. */
import type { Expression } from '../model/tree.js';
import { isString, primitiveName, unboxedName } from '../model/types.js';
import { type Context, knowing } from './context.js';
import { lower } from './expressions.js';
import { INT_RANGE, isPure, type Range, rangeOf, shownBy } from './facts.js';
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
  readonly text: string;
  readonly range: Range;
  /** Whether it may be JavaScript's -0. */
  readonly isSigned?: boolean;
}

const fits = ([least, most]: Range): boolean => least >= INT_RANGE[0] && most <= INT_RANGE[1];
const wrapped = ({ text, range, isSigned }: Exact): string => (fits(range) && !isSigned ? text : `(${text} | 0)`);

/** A chain of sums and products is cut once, at its end, for as long as a double holds it exactly. */
function exact(value: Expression, context: Context): Exact {
  if (value.kind !== 'binary' || primitiveName(value.type) !== 'int' || !['+', '-', '*'].includes(value.operator)) {
    return { text: lower(value, context), range: rangeOf(value) };
  }
  const [a, b] = [exact(value.left, context), exact(value.right, context)];
  const [[aLeast, aMost], [bLeast, bMost]] = [a.range, b.range];
  const { operator } = value;
  const ends =
    operator === '+'
      ? [aLeast + bLeast, aMost + bMost]
      : operator === '-'
        ? [aLeast - bMost, aMost - bLeast]
        : [aLeast * bLeast, aLeast * bMost, aMost * bLeast, aMost * bMost];
  const range: Range = [Math.min(...ends), Math.max(...ends)];
  const mayBeZero = ([least, most]: Range): boolean => least <= 0 && most >= 0;
  const isSigned =
    a.isSigned ||
    b.isSigned ||
    (operator === '*' && ((aLeast < 0 && mayBeZero(b.range)) || (bLeast < 0 && mayBeZero(a.range))));
  if (range.every(Number.isSafeInteger)) return { text: `(${a.text} ${operator} ${b.text})`, range, isSigned };
  const text = operator === '*' ? `Math.imul(${a.text}, ${b.text})` : `((${wrapped(a)} ${operator} ${wrapped(b)}) | 0)`;
  return { text, range: INT_RANGE };
}

const isNonZero = (value: Expression): boolean => rangeOf(value)[0] > 0 || rangeOf(value)[1] < 0;

function intBinary(value: Binary, context: Context): string {
  const { operator, left, right } = value;
  if (['+', '-', '*'].includes(operator)) return wrapped(exact(value, context));
  const [a, b] = [lower(left, context), lower(right, context)];
  if (operator === '/' || operator === '%') {
    if (!isNonZero(right)) return `${context.module.helper(operator === '/' ? 'intDiv' : 'intRem')}(${a}, ${b})`;
    return operator === '%' && rangeOf(left)[0] >= 0 ? `(${a} % ${b})` : `((${a} ${operator} ${b}) | 0)`;
  }
  return operator === '>>>' && !(right.kind === 'literal' && Number(right.value) & 31)
    ? `((${a} >>> ${b}) | 0)`
    : `(${a} ${operator} ${b})`;
}

/** A comparison cannot tell -0 from 0, so a remainder needs no cutting there. */
function comparand(value: Expression, context: Context): string {
  const isRemainder =
    value.kind === 'binary' && value.operator === '%' && primitiveName(value.type) === 'int' && isNonZero(value.right);
  return isRemainder ? `(${lower(value.left, context)} % ${lower(value.right, context)})` : lower(value, context);
}

function equality({ operator, left, right, node }: Binary, context: Context): string {
  const types = [left.type, right.type];
  const [a, b] = [comparand(left, context), comparand(right, context)];
  if (types.some(({ kind }) => kind === 'null')) return `(${a} ${operator} ${b})`;
  const isByValue =
    types.every(isString) ||
    types.every((type) => type.kind === 'class' && ['int', 'long', 'short'].includes(unboxedName(type)!));
  if (isByValue && !(left.kind === 'literal' && right.kind === 'literal')) {
    context.note(
      node,
      `Java's ${operator} asks whether these are the same object; here it compares their values. Check that equals was meant.`,
    );
  }
  // TypeScript refuses to compare what it can see to differ.
  const isSettled = left.kind === 'literal' && right.kind === 'literal';
  return `(${isSettled ? `(${a} as unknown)` : a} ${operator}= ${b})`;
}

export function lowerBinary(value: Binary, context: Context): string {
  const { operator, left, right } = value;
  if (operator === '==' || operator === '!=') return equality(value, context);
  if (operator === '&&' || operator === '||') {
    return `(${lower(left, context)} ${operator} ${lower(right, knowing(context, shownBy(left, operator === '&&')))})`;
  }
  const type = primitiveName(value.type);
  if (type === 'int') return intBinary(value, context);
  const [a, b] = [lower(left, context), lower(right, context)];
  if (type === 'long') return `${context.module.helper(LONG_HELPERS[operator])}(${a}, ${b})`;
  if (type === 'float') return `Math.fround(${a} ${operator} ${b})`;
  if (type !== 'boolean' || !'&|^'.includes(operator)) return `(${a} ${operator} ${b})`;
  if (operator === '^') return `(${a} !== ${b})`;
  return isPure(right) ? `(${a} ${operator}${operator} ${b})` : `Boolean(Number(${a}) ${operator} Number(${b}))`;
}

export function lowerUnary({ operator, operand, type }: Expression & { kind: 'unary' }, context: Context): string {
  const negated = operator === '!' && operand.kind === 'call' && stringTest(operand, context, '!==');
  if (negated) return negated;
  const text = lower(operand, context);
  const name = primitiveName(type);
  if (name === 'long') return `${context.module.helper(operator === '-' ? 'longNeg' : 'longNot')}(${text})`;
  return name === 'int' && operator === '-' ? `(-(${text}) | 0)` : `(${operator}(${text}))`;
}
