/** Assignments, increments and the elements of arrays. */
import type { Expression } from '../model/tree.js';
import { isString, primitiveName } from '../model/types.js';
import * as ts from '../output/build.js';
import { lowerOffset } from './arithmetic.js';
import { type Context, temporary } from './context.js';
import { lower, lowerField } from './expressions.js';
import { isNeverNull, isPure } from './facts.js';
import { isWithinBounds } from './ranges.js';
import { lowerConcat } from './strings.js';
import { isBytes, lowerType } from './types.js';
import { firstUse, thenInitialized } from './waiting.js';

type Assignment = Expression & { kind: 'assign' };

/** Something that can be assigned to. */
interface Place {
  /** What must be worked out first, and only once. */
  readonly setup: ts.Expression[];
  read(): ts.Expression;
  write(value: ts.Expression): ts.Expression;
  /** Set if JavaScript's own compound operators can be used on it. */
  readonly plain?: ts.Expression;
}

function plainPlace(plain: ts.Expression, setup: ts.Expression[] = []): Place {
  return { setup, plain, read: () => plain, write: (value) => ts.assign(plain, value) };
}

/** A part of a place, in a variable if working it out twice would show. */
function once(
  part: Expression,
  value: ts.Expression,
  name: string,
  setup: ts.Expression[],
  context: Context,
): ts.Expression {
  if (isPure(part)) return value;
  const held = temporary(context, name, lowerType(part.type, context));
  setup.push(ts.assign(held, value));
  return held;
}

function fieldPlace(target: Expression & { kind: 'field' }, context: Context, isReadToo: boolean): Place {
  const setup: ts.Expression[] = [];
  if (target.target && !isPure(target.target)) {
    const given = lower(target.target, context);
    const object = isReadToo ? once(target.target, given, 'object', setup, context) : given;
    return plainPlace(ts.member(object, target.field.scriptName), setup);
  }
  if (target.qualifier && !isPure(target.qualifier)) setup.push(lower(target.qualifier, context));
  const ready = firstUse(target, context);
  // The copy has no first use, so the place can be named twice.
  return plainPlace(lowerField({ ...target }, { ...context, isLoading: false }), ready ? [...setup, ready] : setup);
}

function elementPlace(target: Expression & { kind: 'element' }, context: Context, isReadToo: boolean): Place {
  const { module } = context;
  const setup: ts.Expression[] = [];
  const part = (of: Expression, value: ts.Expression, name: string): ts.Expression =>
    isReadToo ? once(of, value, name, setup, context) : value;
  const array = part(target.array, lower(target.array, context), 'array');
  const index = part(target.index, lowerIndex(target.index, context), 'index');
  const place: Place = isWithinBounds(target.array, target.index, context)
    ? plainPlace(ts.index(array, index), setup)
    : {
        setup,
        read: () => module.call('at', array, index),
        write: (value) => module.call('setAt', array, index, value),
      };
  return isBytes(target.array.type)
    ? { ...place, plain: undefined, read: () => module.call('toByte', place.read()) }
    : place;
}

function placeOf(target: Expression, context: Context, isReadToo: boolean): Place {
  if (target.kind === 'local') return plainPlace(context.locals.read(target.variable));
  if (target.kind === 'field') return fieldPlace(target, context, isReadToo);
  return target.kind === 'element' ? elementPlace(target, context, isReadToo) : plainPlace(lower(target, context));
}

/** An index that overflowed would have been out of bounds long before. */
function lowerIndex(index: Expression, context: Context): ts.Expression {
  return index.kind === 'assign'
    ? lowerAssignment(index, context, { isUsed: true, isBounded: true })
    : lowerOffset(index, context);
}

export function lowerElement(element: Expression, context: Context): ts.Expression {
  return placeOf(element, context, false).read();
}

/** An `int` field outlives a call, and in a busy server can count to the end of its range in days. */
function onlyCounts({ target, type }: Assignment): boolean {
  if (target.kind === 'local') return !target.variable.isWide;
  return target.kind === 'field' && primitiveName(type) === 'long' && !target.field.isWide;
}

export interface Use {
  /** Whether anything takes its value. */
  readonly isUsed: boolean;
  /** Whether something else keeps an increment from overflowing. */
  readonly isBounded?: boolean;
}

/** JavaScript's own `++` or `--`, where that is exact. */
function plainCount(
  assignment: Assignment,
  operand: ts.Expression,
  { checks }: Context,
  { isUsed, isBounded }: Use,
): ts.Expression | null {
  const { target, operator, isPostfix, type } = assignment;
  if (operator !== '++' && operator !== '--') return null;
  const primitive = primitiveName(type);
  const isCounter = target.kind === 'field' && checks.counters.has(target.field);
  const isSafe =
    primitive === 'double' ||
    type.kind === 'dynamic' ||
    (primitive === 'int' && isBounded && !isCounter) ||
    ((primitive === 'int' || primitive === 'long') && onlyCounts(assignment));
  const count: ts.Expression = { kind: isPostfix ? 'postfix' : 'prefix', operator, operand };
  if (isSafe) return count;
  if (primitive === 'int' && isCounter) return isUsed ? ts.binary(count, '|', ts.number(0)) : count;
  return null;
}

function plainAppend({ value, type }: Assignment, plain: ts.Expression, context: Context): ts.Expression | null {
  if (value.kind !== 'concat' || !isString(type)) return null;
  const [, added] = value.parts;
  const isText = isString(added.type) && isNeverNull(added, context);
  return ts.assign(plain, isText ? lower(added, context) : lowerConcat([added], context), '+=');
}

/** The steps of `x += y`, `x++` and their kin. */
function compound(assignment: Assignment, place: Place, context: Context, use: Use): ts.Expression[] {
  const { value, isPostfix, type } = assignment;
  const { plain } = place;
  const direct = plain && (plainCount(assignment, plain, context, use) ?? plainAppend(assignment, plain, context));
  if (direct) return [direct];
  if (use.isUsed && isPostfix) {
    const before = temporary(context, 'before', lowerType(type, context));
    return [ts.assign(before, place.read()), place.write(lower(value, { ...context, current: before })), before];
  }
  const result = lower(value, { ...context, current: place.read() });
  const isOneOperation =
    value.kind === 'binary' &&
    value.left.kind === 'current' &&
    primitiveName(type) !== 'boolean' &&
    result.kind === 'binary' &&
    result.operator === value.operator;
  return [
    plain && isOneOperation && ts.isSame(result.left, plain)
      ? ts.assign(plain, result.right, `${result.operator}=`)
      : place.write(result),
  ];
}

function assigned(assignment: Assignment, context: Context): ts.Expression {
  const symbol = context.waiting.firstUseAt(assignment);
  const value = lower(assignment.value, context);
  return symbol ? thenInitialized(value, symbol, context) : value;
}

export function lowerAssignment(assignment: Assignment, context: Context, use: Use): ts.Expression {
  const { target, operator, node } = assignment;
  const place = placeOf(target, context, operator !== '=');
  const steps =
    operator === '=' ? [place.write(assigned(assignment, context))] : compound(assignment, place, context, use);
  return ts.at(node, ts.sequence([...place.setup, ...steps]));
}
