/** The values that an `int` may have. They tell where a sum cannot overflow, and where an index needs no check. */
import { initialValue, isConstant } from '../analyse/initialization.js';
import type { Variable } from '../model/symbols.js';
import { contains, type Expression, type Part, type Statement, walk } from '../model/tree.js';
import { primitiveName } from '../model/types.js';
import { isSize } from '../resolve/operators.js';
import type { Context } from './context.js';
import { type Counter, type Fact, isFixed, mayChange, variableOf } from './facts.js';

export type Range = readonly [least: number, most: number];

export const INT_RANGE: Range = [-(2 ** 31), 2 ** 31 - 1];
/** A variable that starts small and only counts is taken not to get to the very end. */
const COUNTED: Range = [-(2 ** 31) + 2 ** 24, 2 ** 31 - 2 ** 24];
const NARROW: Record<string, Range | undefined> = { byte: [-128, 127], short: [-32768, 32767], char: [0, 65535] };

export const fits = ([least, most]: Range): boolean => least >= INT_RANGE[0] && most <= INT_RANGE[1];

export function rangeOfResult([aLeast, aMost]: Range, operator: string, [bLeast, bMost]: Range): Range {
  if (operator === '+') return [aLeast + bLeast, aMost + bMost];
  if (operator === '-') return [aLeast - bMost, aMost - bLeast];
  const ends = [aLeast * bLeast, aLeast * bMost, aMost * bLeast, aMost * bMost];
  return [Math.min(...ends), Math.max(...ends)];
}

const counterOf = (variable: Variable, known: readonly Fact[]): Counter | undefined =>
  known.find((fact): fact is Counter => fact.kind === 'counter' && fact.variable === variable);

/** What also held when a variable that is never assigned again got its value. */
const lasting = (known: readonly Fact[]): Fact[] => known.filter((fact) => fact.kind === 'counter' && fact.isOwn);

/** Null unless it is a sum or a difference that cannot overflow. */
function rangeOfSum(value: Expression, known: readonly Fact[], depth: number): Range | null {
  if (value.kind !== 'binary' || !/^[+-]$/.test(value.operator) || primitiveName(value.type) !== 'int') return null;
  const range = rangeOfResult(
    rangeOf(value.left, known, depth + 1),
    value.operator,
    rangeOf(value.right, known, depth + 1),
  );
  return fits(range) ? range : null;
}

function rangeOfBinary(value: Expression & { kind: 'binary' }, known: readonly Fact[], depth: number): Range {
  const { operator, left, right } = value;
  if (right.kind !== 'literal' || !/^[%&/]$/.test(operator)) return rangeOfSum(value, known, depth) ?? INT_RANGE;
  const bound = Math.abs(Number(right.value));
  if (operator === '%') return [-bound, bound];
  if (operator === '&') return Number(right.value) >= 0 ? [0, bound] : INT_RANGE;
  const [least, most] = Number(right.value) > 0 ? rangeOf(left, known, depth + 1) : INT_RANGE;
  return bound > 1 ? [Math.floor(least / bound), Math.ceil(most / bound)] : INT_RANGE;
}

/** Variables that are sums of earlier ones would take exponential time to follow to their end. */
const MAX_DEPTH = 8;

export function rangeOf(value: Expression, known: readonly Fact[], depth = 0): Range {
  if (value.kind === 'literal') return typeof value.value === 'number' ? [value.value, value.value] : NARROW.char!;
  if (value.kind === 'convert') return NARROW[primitiveName(value.operand.type) ?? ''] ?? INT_RANGE;
  if (isSize(value)) return [value.kind === 'intrinsic' ? 0 : -1, 2 ** 30 - 1];
  if (depth > MAX_DEPTH) return INT_RANGE;
  if (value.kind === 'binary') return rangeOfBinary(value, known, depth);
  if (value.kind === 'field' && isConstant(value.field) && initialValue(value.field))
    return rangeOf(initialValue(value.field)!, [], depth + 1);
  if (value.kind !== 'local') return INT_RANGE;
  const { isReassigned, initial, isWide } = value.variable;
  if (!isReassigned && initial) return rangeOf(initial, lasting(known), depth + 1);
  return counterOf(value.variable, known)?.range ?? (isWide ? INT_RANGE : COUNTED);
}

/** By how much a value may exceed the length of an array: -1 for its last index, and Infinity if that is not known. */
function excess(value: Expression, array: Expression, known: readonly Fact[], depth = 0): number {
  if (depth > MAX_DEPTH) return Infinity;
  if (value.kind === 'intrinsic' && value.name === 'length')
    return variableOf(value.args[0]) === variableOf(array) ? 0 : Infinity;
  if (value.kind === 'binary') {
    const [least, most] = rangeOf(value.right, known);
    const left = excess(value.left, array, known, depth + 1);
    // A quotient is no more than a length that it is taken of.
    if (value.operator === '/') return least > 0 && rangeOf(value.left, known)[0] >= 0 ? left : Infinity;
    return rangeOfSum(value, known, 0) ? left + (value.operator === '+' ? most : -least) : Infinity;
  }
  if (value.kind !== 'local') return Infinity;
  const counter = counterOf(value.variable, known);
  if (counter) return counter.limit ? excess(counter.limit, array, known, depth + 1) + counter.offset : Infinity;
  if (value.variable.isReassigned || !isFixed(array)) return Infinity;
  const made = array.kind === 'local' ? array.variable.initial : undefined;
  if (made?.kind === 'newArray' && variableOf(made.lengths[0]) === value.variable) return 0;
  return value.variable.initial ? excess(value.variable.initial, array, lasting(known), depth + 1) : Infinity;
}

/** The length that an array has at least. */
function leastLength(array: Expression): number {
  const made = array.kind === 'local' && !array.variable.isReassigned ? array.variable.initial : undefined;
  if (made?.kind === 'array') return made.elements.length;
  return made?.kind === 'newArray' ? rangeOf(made.lengths[0], [])[0] : 0;
}

export function isWithinBounds(array: Expression, index: Expression, { known }: { known: readonly Fact[] }): boolean {
  const [least, most] = rangeOf(index, known);
  return !!variableOf(array) && least >= 0 && (most < leastLength(array) || excess(index, array, known) < 0);
}

type Loop = Statement & { kind: 'for' };

/** The value that a loop gives a variable before its first round. */
function startOf({ setup }: Loop, variable: Variable): Expression | null {
  const [only] = setup;
  if (setup.length !== 1) return null;
  if (only.kind === 'declare') return only.declarators.find((each) => each.variable === variable)?.value ?? null;
  const first = only.kind === 'evaluate' && only.value;
  return first && first.kind === 'assign' && first.operator === '=' && variableOf(first.target) === variable
    ? first.value
    : null;
}

/** What `i++`, `i--`, `i += 2` or `i -= 2` adds; 0 for anything else. */
export function strideOf(step: Expression): number {
  if (step.kind !== 'assign') return 0;
  const { operator, value } = step;
  if (operator === '++' || operator === '--') return operator === '++' ? 1 : -1;
  if (!/^[+-]=$/.test(operator) || value.kind !== 'binary' || value.right.kind !== 'literal') return 0;
  return primitiveName(value.type) === 'int' && typeof value.right.value === 'number'
    ? Number(`${operator[0]}1`) * value.right.value
    : 0;
}

/** The variables that an expression reads. */
function readBy(value: Expression): Variable[] {
  return [...walk(value)].flatMap((part) =>
    part.kind === 'local' ? part.variable : part.kind === 'field' ? part.field : [],
  );
}

/** What holds in the body of a loop such as `for (int i = 0; i < a.length; i++)`, whose step cannot overflow. */
export function counterIn(loop: Loop, context: Context): Counter | null {
  const { known } = context;
  const { test, steps, setup, body } = loop;
  if (test?.kind !== 'binary' || test.left.kind !== 'local' || primitiveName(test.left.type) !== 'int') return null;
  const { variable } = test.left;
  const assigns = (root: Part): boolean =>
    contains(root, (part) => part.kind === 'assign' && variableOf(part.target) === variable);
  const own = steps.filter(assigns);
  const stride =
    own.length === 1 && own[0].kind === 'assign' && variableOf(own[0].target) === variable ? strideOf(own[0]) : 0;
  const start = startOf(loop, variable);
  const isStrict = test.operator.length === 1;
  if (!start || stride === 0 || !(stride > 0 ? /^<=?$/ : /^>=?$/).test(test.operator)) return null;
  if (variable.isGiven || assigns(test) || assigns(body) || assigns(start)) return null;
  const [from, to] = [rangeOf(start, known), rangeOf(test.right, known)];
  const range: Range = stride > 0 ? [from[0], to[1] - Number(isStrict)] : [to[0] + Number(isStrict), from[1]];
  if (range[0] > range[1] || !fits([range[0] + stride, range[1] + stride])) return null;
  // Going up, the test has just been made. Going down, the start was worked out before all the rounds.
  const limit = stride > 0 ? test.right : start;
  const reads = readBy(limit);
  const isSteady = !reads.includes(variable) && !mayChange(stride > 0 ? test : { ...loop, setup: [] }, reads, context);
  return {
    kind: 'counter',
    variable,
    range,
    step: own[0],
    isOwn: setup[0].kind === 'declare',
    limit: isSteady ? limit : null,
    offset: stride > 0 ? -Number(isStrict) : 0,
    reads,
  };
}
