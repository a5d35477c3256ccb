/** `instanceof`, and patterns. */
import { areConfusable } from '../analyse/boxes.js';
import { knownBox } from '../analyse/flows.js';
import type { Type } from '../model/symbols.js';
import type { Expression, Pattern } from '../model/tree.js';
import {
  ancestors,
  describe,
  functionalMethod,
  isClass,
  isFunctionType,
  isObject,
  isSubtype,
  unboxedName,
} from '../model/types.js';
import * as ts from '../output/build.js';
import { missingClass, unsupported } from '../resolve/advice.js';
import { type Context, defaultValue, temporary } from './context.js';
import { classValue } from './conversions.js';
import { lower } from './expressions.js';
import { isBytes, lowerType } from './types.js';

/** A function that tells whether an element of an array is of a type. */
function elementTest(type: Type, context: Context): ts.Expression {
  const each = ts.name('each');
  const asking = (test: ts.Expression): ts.Expression => ts.arrow([{ name: 'each' }], test);
  if (type.kind === 'primitive')
    return asking(ts.binary(ts.prefix('typeof', each), '===', ts.prefix('typeof', defaultValue(type))));
  const test = isObject(type) ? null : typeTest(each, type, context);
  return asking(test ? ts.or([ts.isNull(each), test]) : ts.TRUE);
}

/** An interface of the library that is only a type is known by its methods. */
function methodsTest(value: ts.Expression, type: Type, { module }: Context): ts.Expression | null {
  const methods =
    type.kind === 'class' && type.symbol.library ? ancestors(type.symbol).flatMap((symbol) => symbol.methods) : [];
  if (methods.length === 0) return null;
  const required = methods.filter(({ isAbstract }) => isAbstract).slice(0, 3);
  const tests = (required.length > 0 ? required : methods).map(({ scriptName }) =>
    module.call('isFunctional', value, ts.string(scriptName)),
  );
  return ts.and([ts.isOfKind(value, 'object'), ...(required.length > 0 ? tests : [ts.or(tests)])]);
}

/** Whether a value is of a type; null if that cannot be told at run time. */
export function typeTest(value: ts.Expression, type: Type, context: Context): ts.Expression | null {
  const { module } = context;
  if (isClass(type, 'java.lang.String')) return ts.isOfKind(value, 'string');
  if (unboxedName(type) === 'boolean') return ts.isOfKind(value, 'boolean');
  if (isObject(type)) return ts.isNotNull(value);
  if (isBytes(type)) return ts.binary(value, 'instanceof', ts.name('Uint8Array'));
  if (type.kind === 'array') {
    const elements = isObject(type.element) ? [] : [ts.invoke(value, 'every', [elementTest(type.element, context)])];
    return ts.and([ts.builtIn('Array.isArray', value), ...elements]);
  }
  if (isClass(type, 'java.lang.CharSequence')) return module.call('isCharSequence', value);
  if (isFunctionType(type)) return module.call('isFunctional', value, ts.string(functionalMethod(type)!.name));
  const test = classValue(type, context);
  return test ? ts.binary(value, 'instanceof', test) : methodsTest(value, type, context);
}

function checkedTest(value: ts.Expression, given: Type, pattern: Pattern, context: Context): ts.Expression {
  const { module } = context;
  const { type, node } = pattern;
  if (type.kind === 'missing') throw missingClass(node, type.name);
  if (isClass(type, 'java.io.Serializable') || isClass(type, 'java.lang.Cloneable')) {
    context.note(node, `Objects keep no trace of ${describe(type)}, so all but null pass for it here.`);
    return ts.isNotNull(value);
  }
  if (given.kind !== 'open' && isSubtype(given, type)) return ts.isNotNull(value);
  if (areConfusable(given, type)) return ts.FALSE;
  if (isFunctionType(type))
    context.note(node, `A lambda keeps no trace of its interface, so any lambda passes for ${describe(type)} here.`);
  if (pattern.kind === 'typePattern' && type.kind === 'array' && !isBytes(type))
    return module.call(
      'isArrayOf',
      value,
      ts.array(pattern.elements!.map(ts.string)),
      elementTest(type.element, context),
    );
  const test = typeTest(isFunctionType(given) ? module.call('objectOf', value) : value, type, context);
  if (!test) throw unsupported(node, `A test for ${describe(type)}, of which objects keep no trace,`);
  return test;
}

function componentTests(
  record: ts.Expression,
  { type, parts }: Pattern & { kind: 'recordPattern' },
  context: Context,
): ts.Expression[] {
  const { fields, methods } = type.symbol.members;
  const components = [...fields.values()].filter(({ isStatic }) => !isStatic);
  return parts.map((part, index) => {
    const { result, scriptName } = methods
      .get(components[index].name)!
      .find(({ parameters }) => parameters.length === 0)!;
    const isInferred = result.kind === 'variable' && !isObject(part.type) && part.node.text.startsWith('var');
    return lowerPattern(ts.invoke(record, scriptName), isInferred ? part.type : result, part, context, true);
  });
}

/**
 * A test that also assigns the pattern's variables.
 * @param value can be worked out many times
 * @param isPart whether it is a component of a record, where a pattern of the component's own type takes null too
 */
export function lowerPattern(
  value: ts.Expression,
  given: Type,
  pattern: Pattern,
  context: Context,
  isPart = false,
): ts.Expression {
  const isTotal =
    isPart &&
    pattern.kind === 'typePattern' &&
    (given.kind === 'primitive' || (given.kind !== 'open' && isSubtype(given, pattern.type)));
  const tests = isTotal ? [] : [checkedTest(value, given, pattern, context)];
  if (pattern.kind === 'typePattern' && !pattern.variable) return ts.and(tests);
  const type = lowerType(pattern.type, context);
  const narrowed = isTotal ? value : ts.as(value, type);
  if (pattern.kind === 'recordPattern') return ts.and([...tests, ...componentTests(narrowed, pattern, context)]);
  const name = context.locals.widen(pattern.variable!);
  context.hoisted.push(ts.declare('let', { name, type }));
  return ts.and([...tests, ts.sequence([ts.assign(ts.name(name), narrowed), ts.TRUE])]);
}

export function isSimple(value: Expression): boolean {
  return (
    value.kind === 'local' ||
    value.kind === 'this' ||
    (value.kind === 'field' && (!value.target || isSimple(value.target)))
  );
}

export function lowerInstanceOf(
  { operand, pattern }: Expression & { kind: 'instanceof' },
  context: Context,
): ts.Expression {
  const box = knownBox(operand);
  const value =
    operand.kind === 'convert' && box ? ts.as(lower(operand, context), ts.UNKNOWN) : lower(operand, context);
  const isOneTest =
    pattern.kind === 'typePattern' &&
    !pattern.variable &&
    pattern.type.kind === 'class' &&
    pattern.type.symbol.kind !== 'interface';
  if (isSimple(operand) || isOneTest) return lowerPattern(value, box ?? operand.type, pattern, context);
  const held = temporary(context, 'tested', ts.UNKNOWN);
  return ts.sequence([ts.assign(held, value), lowerPattern(held, box ?? operand.type, pattern, context)]);
}
