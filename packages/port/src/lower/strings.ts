/** Text: joining it, printing values as Java does, and the methods of String that JavaScript has too. */
import type { Call, Expression } from '../model/tree.js';
import { descendsFrom, isFunctionType, isString, primitiveName, unboxedName } from '../model/types.js';
import * as ts from '../output/build.js';
import { methodsNamed } from '../resolve/calls.js';
import type { Context } from './context.js';
import { lower, lowerNonNull } from './expressions.js';
import { isNeverNull } from './facts.js';

/** A value for `print` or `append`, which print all but fractions and characters as Java does. */
export function printable(given: Expression, context: Context): ts.Expression {
  const value = given.kind === 'convert' && !given.isCast && given.type.kind !== 'primitive' ? given.operand : given;
  const { type } = value;
  const name = primitiveName(type);
  if (name === 'double' || name === 'float') return context.module.call(`${name}ToString`, lower(value, context));
  if (type.kind === 'array' && primitiveName(type.element) === 'char')
    return ts.invoke(lower(value, context), 'join', [ts.string('')]);
  return lower(given, context);
}

/** Whether a template literal prints it as Java does. */
function printsItself({ type }: Expression): boolean {
  // JavaScript prints only the first 17 digits of a long.
  if (unboxedName(type)) return unboxedName(type) !== 'long';
  if (type.kind !== 'class') return type.kind === 'null';
  if (isString(type) || descendsFrom(type.symbol, 'java.lang.Enum')) return true;
  const [{ owner, isAbstract, form }] = methodsNamed(type, 'toString').filter(({ required }) => required === 0);
  return form === 'plain' && !isAbstract && owner.kind !== 'interface';
}

function interpolated(value: Expression, context: Context): string | ts.Expression {
  const { module } = context;
  if (value.kind === 'literal' && (typeof value.value === 'string' || unboxedName(value.type) === 'int'))
    return String(value.value);
  const lowered = value.type.kind === 'primitive' ? printable(value, context) : lower(value, context);
  if (isFunctionType(value.type)) return module.call('str', module.call('objectOf', lowered));
  return printsItself(value) ? lowered : ts.at(value.node, module.call('str', lowered));
}

/** About as much as fits on a line of its own. The formatter cannot break a literal. */
const WIDTH = 104;

const isLiteral = (part: Expression): boolean => part.kind === 'literal' && typeof part.value === 'string';

function widthOf(parts: readonly Expression[]): number {
  return parts.reduce((sum, part) => sum + part.node.end - part.node.start + (isLiteral(part) ? -2 : 6), 0);
}

/** All in one if they fit, else as the Java had them on its lines, but for a line with no text that fits on the last. */
function linesOf(parts: readonly Expression[]): (readonly Expression[])[] {
  if (widthOf(parts) <= WIDTH) return [parts];
  const written: Expression[][] = [];
  for (const [index, part] of parts.entries()) {
    const previous = parts[index - 1]?.node;
    if (!previous || previous.source.text.slice(previous.end, part.node.start).includes('\n')) written.push([]);
    written.at(-1)!.push(part);
  }
  const lines: Expression[][] = [];
  for (const line of written) {
    const last = lines.at(-1);
    if (last && !(line.some(isLiteral) && last.some(isLiteral)) && widthOf([...last, ...line]) <= WIDTH)
      last.push(...line);
    else lines.push(line);
  }
  return lines;
}

/** Whether `+` makes text of it as a template does. At the start of a sum it must be text already. */
function canStandBare(part: Expression, isFirst: boolean, context: Context): boolean {
  if (!printsItself(part) || /^(double|float)$/.test(primitiveName(part.type) ?? '')) return true;
  return isFirst
    ? isString(part.type) && isNeverNull(part, context)
    : isString(part.type) || part.type.kind === 'primitive';
}

function template(line: readonly Expression[], isFirst: boolean, context: Context): ts.Expression {
  const parts = line.filter((part) => part.kind !== 'literal' || part.value !== '');
  const pieces = parts.map((part) => interpolated(part, context));
  const [only] = pieces;
  if (pieces.every((piece) => typeof piece === 'string')) return ts.at(line[0].node, ts.string(pieces.join('')));
  if (pieces.length === 1 && canStandBare(parts[0], isFirst, context)) return only as ts.Expression;
  return ts.at(line[0].node, ts.template(pieces));
}

export function lowerConcat(parts: readonly Expression[], context: Context): ts.Expression {
  const lines = linesOf(parts);
  // A longer sum is too deep for the formatter.
  const isJoined = lines.length > 200;
  const values = lines.map((line, index) => template(line, isJoined || index === 0, context));
  return isJoined ? ts.invoke(ts.array(values), 'join', [ts.string('')]) : ts.chain('+', values);
}

const isOfString = ({ method, target }: Call): boolean =>
  target !== null && isString(target.type) && method.owner.library !== null;

/** `equals` and `isEmpty`, as comparisons. */
export function stringTest(call: Call, context: Context, operator: '===' | '!=='): ts.Expression | null {
  const { method, args } = call;
  if (!isOfString(call)) return null;
  const target = call.target!;
  if (method.name === 'isEmpty') return ts.binary(ts.member(lower(target, context), 'length'), operator, ts.number(0));
  const [other] = args;
  if (method.name !== 'equals' || !isString(other.type) || (target.kind === 'literal' && other.kind === 'literal'))
    return null;
  if (target.kind === 'literal') return ts.binary(lower(other, context), operator, lower(target, context));
  return ts.binary(lowerNonNull(target, context), operator, lower(other, context));
}

const WITH_ONE_STRING: Record<string, string | undefined> = {
  contains: 'includes',
  startsWith: 'startsWith',
  endsWith: 'endsWith',
  indexOf: 'indexOf',
  lastIndexOf: 'lastIndexOf',
  concat: 'concat',
};

/** JavaScript's own method, where it means the same. */
export function nativeStringCall(call: Call, context: Context): ts.Expression | null {
  if (!isOfString(call)) return null;
  const { name } = call.method;
  const args = call.args.map((each) =>
    each.kind === 'convert' && primitiveName(each.operand.type) === 'char' && !each.isCast ? each.operand : each,
  );
  const isText = (value: Expression): boolean =>
    (isString(value.type) || primitiveName(value.type) === 'char') && isNeverNull(value, context);
  const on = (member: string): ts.Expression =>
    ts.invoke(
      lower(call.target!, context),
      member,
      args.map((each) => lower(each, context)),
    );
  if (args.length === 0 && name === 'length') return ts.member(lower(call.target!, context), 'length');
  if (args.length === 0 && ['toUpperCase', 'toLowerCase', 'toString'].includes(name)) return on(name);
  if (args.length === 1 && WITH_ONE_STRING[name] && isText(args[0])) return on(WITH_ONE_STRING[name]);
  if (
    name === 'replace' &&
    isText(args[0]) &&
    args[1].kind === 'literal' &&
    isText(args[1]) &&
    !String(args[1].value).includes('$')
  )
    return on('replaceAll');
  return stringTest(call, context, '===');
}
