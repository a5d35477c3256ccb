/** Expressions. */
import { initialValue, isConstant } from '../analyse/initialization.js';
import { isInline, topOf } from '../analyse/inventory.js';
import { boxed } from '../library/library.js';
import type { ClassSymbol, Type } from '../model/symbols.js';
import type { Expression } from '../model/tree.js';
import { describe, isClass, primitiveName, unboxedName } from '../model/types.js';
import * as ts from '../output/build.js';
import { unsupported } from '../resolve/advice.js';
import type { Node } from '../syntax/node.js';
import { lowerBinary, lowerUnary } from './arithmetic.js';
import { lowerAssignment, lowerElement } from './assignments.js';
import { isOnPage, lowerCall, staticHome } from './calls.js';
import { type Context, defaultValue, knowing } from './context.js';
import { classValue, lowerConversion } from './conversions.js';
import { lowerNew } from './creation.js';
import { isNeverNull, isPure, shownBy } from './facts.js';
import { lowerLambda } from './functions.js';
import { lowerIntrinsic } from './intrinsics.js';
import { lowerInstanceOf } from './patterns.js';
import { lowerConcat } from './strings.js';
import { lowerSwitchExpression } from './switches.js';
import { isBytes, lowerType } from './types.js';
import { firstUse } from './waiting.js';

type Of<Kind extends Expression['kind']> = Expression & { kind: Kind };

function signed(digits: string): ts.Expression {
  return digits.startsWith('-') ? ts.prefix('-', ts.number(digits.slice(1))) : ts.number(digits);
}

export function lowerLiteral(value: Of<'literal'>['value'], type: Type, node: Node, context: Context): ts.Expression {
  if (typeof value === 'string') return ts.string(value);
  if (typeof value !== 'number' && typeof value !== 'bigint') return ts.name(String(value));
  const number = Number(value);
  if (typeof value === 'bigint' && !Number.isSafeInteger(number)) {
    const digits = /^0x[\da-f_]+L$/i.test(node.text) && !node.text.includes('__') ? node.text.slice(0, -1) : value;
    return context.module.call('longOf', signed(`${digits}n`));
  }
  if (number < 0 || Object.is(number, -0)) return ts.prefix('-', lowerLiteral(-number, type, node, context));
  if (primitiveName(type) === 'float' && !Number.isInteger(number * 1024))
    return ts.builtIn('Math.fround', ts.number(shortestFloat(number)));
  const written = node.text.replace(/l$/i, '');
  const isAsWritten =
    /^(0[xb][\da-f]+|[1-9]\d*)(_[\da-f]+)*$/i.test(written) && Number(written.replaceAll('_', '')) === number;
  return ts.number(isAsWritten ? written : number);
}

function shortestFloat(value: number): number {
  for (let digits = 1; digits < 9; digits++)
    if (Math.fround(Number(value.toPrecision(digits))) === value) return Number(value.toPrecision(digits));
  return value;
}

/** The field of an inner class that holds its enclosing instance. */
export const outerField = (inner: ClassSymbol): string => `outer${inner.source!.outer!.name}`;

function lowerThis(wanted: ClassSymbol, context: Context): ts.Expression {
  if (wanted.source!.nesting === 'page') return wanted.name === '$Page' ? ts.name('page') : ts.THIS;
  let value = ts.THIS;
  for (let at = context.symbol; at !== wanted; at = at.source!.outer!) {
    if (isInline(at)) value = context.outers.get(at)!();
    else value = value === ts.THIS && context.isEarly ? ts.name(outerField(at)) : ts.member(value, outerField(at));
  }
  return value;
}

function lowerLocal({ variable, type }: Of<'local'>, context: Context): ts.Expression {
  const { locals, module } = context;
  const value = locals.read(variable);
  if (!variable.isGiven) return value;
  // A page's compiler gives what was thrown as it is, and a number without its box.
  if (ts.isName(value, 'exception')) return module.call('exceptionOf', value);
  const isPlain = type.kind === 'class' && ['double', 'float'].includes(unboxedName(type)!);
  return isPlain ? module.call('castToBox', value, classValue(type, context)!) : value;
}

export function lowerField(read: Of<'field'>, context: Context): ts.Expression {
  const { field, target, node } = read;
  const { owner, scriptName } = field;
  const isEarlier = owner === context.symbol && context.routine.field && field.declarator!.start < node.start;
  // Java's compiler puts in the value of every constant. Here that is done where its class may not be there yet.
  const isMissing = (): boolean => !isEarlier && (context.module.declares(owner) || context.mayLoadLater(topOf(owner)));
  const needsValue = owner.source && (isInline(owner) ? field.isStatic : context.isLoading && isMissing());
  if (needsValue && isConstant(field)) return lower(initialValue(field)!, context);
  if (isOnPage(field)) return ts.name(scriptName);
  if (target) return ts.member(lower(target, context), scriptName);
  if (isClass(owner.type, 'java.lang.Math')) return ts.path(`Math.${scriptName}`);
  if (owner.source?.nesting === 'anonymous') throw unsupported(node, 'A static variable in an anonymous class');
  return ts.member(firstUse(read, context) ?? staticHome(owner, undefined, context), scriptName);
}

function lowerClassLiteral({ of, node }: Of<'classLiteral'>, context: Context): ts.Expression {
  if (of.kind === 'primitive') context.note(node, `${describe(of)}.class is ${describe(boxed(of))}.class here.`);
  const value = classValue(boxed(of), context);
  if (!value) throw unsupported(node, `The class object of ${describe(of)}`);
  return value;
}

function lowerDynamic({ target, name, args }: Of<'dynamic'>, context: Context): ts.Expression {
  const object = lower(target!, context);
  if (name === 'new') return ts.construct(object, lowerAll(args!, context));
  return args ? ts.invoke(object, name, lowerAll(args, context)) : ts.member(object, name);
}

function lowerArray({ type, elements }: Of<'array'>, context: Context): ts.Expression {
  const values = lowerAll(elements, context);
  return isBytes(type) ? ts.call(ts.path('Uint8Array.of'), values) : ts.array(values);
}

function lowerNewArray({ lengths, type }: Of<'newArray'>, context: Context): ts.Expression {
  const sizes = lowerAll(lengths, context);
  const innermost = lengths.slice(1).reduce((each) => (each as Type & { kind: 'array' }).element, type);
  const { element } = innermost as Type & { kind: 'array' };
  if (!isBytes(innermost))
    return ts.call(context.module.helper('newArray'), [defaultValue(element), ...sizes], [lowerType(element, context)]);
  const rows = (inner: ts.Expression, size: ts.Expression): ts.Expression =>
    ts.builtIn('Array.from', ts.object([{ key: 'length', value: size }]), ts.arrow([], inner));
  return sizes.slice(0, -1).reduceRight(rows, ts.construct(ts.name('Uint8Array'), sizes.slice(-1)));
}

function lowerConditional({ test, then, otherwise }: Of<'conditional'>, context: Context): ts.Expression {
  const branch = (value: Expression, outcome: boolean): ts.Expression =>
    lower(value, knowing(context, shownBy(test, outcome, value, context)));
  return ts.conditional(lower(test, context), branch(then, true), branch(otherwise, false));
}

function lowerAnnotation({ symbol, names, args }: Of<'annotation'>, context: Context): ts.Expression {
  // These take a list, where Java lets a lone value stand for one.
  const values = args.map((value, index) =>
    names[index] === 'initParams' && value.kind !== 'array' ? ts.array([lower(value, context)]) : lower(value, context),
  );
  const decorator = context.module.classOf(symbol);
  if (args.length === 0) return /^(WebListener|MultipartConfig)$/.test(symbol.name) ? decorator : ts.call(decorator);
  if (names.join() === 'value') return ts.call(decorator, values);
  return ts.call(decorator, [ts.object(names.map((key, index) => ({ key, value: values[index] })))]);
}

/** In a chain of several lines, Java's stack has the line of the member's name. */
function originOf({ node }: Expression): Node {
  if (node.type === 'method_invocation') return node.find('name') ?? node;
  return node.type === 'field_access' ? (node.find('field') ?? node) : node;
}

export function lower(value: Expression, context: Context): ts.Expression {
  const qualifier = 'qualifier' in value ? value.qualifier : undefined;
  if (!qualifier || (isPure(qualifier) && (value.kind !== 'classLiteral' || isNeverNull(qualifier, context))))
    return ts.at(originOf(value), lowerForm(value, context));
  const first =
    value.kind === 'classLiteral'
      ? context.module.call('nonNull', lower(qualifier, context))
      : lower(qualifier, context);
  return ts.at(originOf(value), ts.sequence([first, lowerForm(value, context)]));
}

export function lowerAll(values: readonly Expression[], context: Context): ts.Expression[] {
  return values.map((value) => lower(value, context));
}

/** A value that Java throws for if it is null, where JavaScript would not. */
export function lowerNonNull(value: Expression, context: Context): ts.Expression {
  const lowered = lower(value, context);
  return isNeverNull(value, context) ? lowered : context.module.call('nonNull', lowered);
}

function lowerForm(value: Expression, context: Context): ts.Expression {
  switch (value.kind) {
    case 'literal':
      return lowerLiteral(value.value, value.type, value.node, context);
    case 'local':
      return lowerLocal(value, context);
    case 'field':
      return lowerField(value, context);
    case 'this':
      return lowerThis(value.symbol, context);
    case 'current':
      return context.current!;
    case 'classLiteral':
      return firstUse(value, context) ?? lowerClassLiteral(value, context);
    case 'call':
      return lowerCall(value, context);
    case 'new':
      return lowerNew(value, context);
    case 'intrinsic':
      return lowerIntrinsic(value, context);
    case 'dynamic':
      return lowerDynamic(value, context);
    case 'array':
      return lowerArray(value, context);
    case 'newArray':
      return lowerNewArray(value, context);
    case 'element':
      return lowerElement(value, context);
    case 'unary':
      return lowerUnary(value, context);
    case 'binary':
      return lowerBinary(value, context);
    case 'concat':
      return lowerConcat(value.parts, context);
    case 'assign':
      return lowerAssignment(value, context, { isUsed: true });
    case 'conditional':
      return lowerConditional(value, context);
    case 'convert':
      return lowerConversion(value, context);
    case 'instanceof':
      return lowerInstanceOf(value, context);
    case 'lambda':
      return lowerLambda(value, context);
    case 'annotation':
      return lowerAnnotation(value, context);
    case 'switch':
      return lowerSwitchExpression(value, context);
  }
}
