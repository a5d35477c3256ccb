/** The members that a class needs in TypeScript and did not need in Java. */
import { visibleMethods } from '../analyse/families.js';
import { langType } from '../library/library.js';
import type { ClassSymbol, ClassType, Type } from '../model/symbols.js';
import { ancestors, descendsFrom, elementType, isFunctionType } from '../model/types.js';
import * as ts from '../output/build.js';
import { functionOf } from '../resolve/lambdas.js';
import { lowerBeanTypes } from './bean-types.js';
import { idleListening, missingService } from './components.js';
import { lowerTags } from './constructor-tags.js';
import { type Context, isTested } from './context.js';
import { lowerDefaults, lowerMissingMethods } from './dispatchers.js';
import { outerField } from './expressions.js';
import { lowerTransient } from './fields.js';
import { isNameable, lowerType } from './types.js';

const ITERATOR = ts.path('Symbol.iterator');

/** The interfaces that TypeScript can be told of. The library's functional ones are types of functions. */
export function interfacesOf({ header }: ClassSymbol): ClassType[] {
  const isDeclarable = (type: Type): type is ClassType =>
    type.kind === 'class' && !isFunctionType(type) && (isNameable(type.symbol) || type.symbol.name === 'Comparable');
  return header.interfaces.filter(isDeclarable);
}

/** What `instanceof`, and the container, cannot tell from a class's methods. */
function interfaceList(context: Context): ts.Member[] {
  const { symbol, module } = context;
  const isListed = (each: ClassSymbol): boolean =>
    each.kind === 'interface' && (each.source ? isTested(each, context) : /.AttributeListener$/.test(each.name));
  const listed = ancestors(symbol).slice(1).filter(isListed);
  if (listed.every((each) => symbol.superclass && ancestors(symbol.superclass).includes(each))) return [];
  const list = ts.array(listed.map((each) => module.classOf(each)));
  const type = ts.arrayOf(ts.UNKNOWN);
  // A getter, as an interface in an import cycle with this class may not be defined yet.
  return listed.some(({ source }) => source)
    ? [ts.method(['static', 'get'], 'interfaces', { parameters: [], result: type }, [ts.returns(list)])]
    : [ts.field(['static'], 'interfaces', type, list)];
}

/** The signatures of the library's functional interfaces that an abstract type inherits, which TypeScript knows as no methods. */
export function inheritedFunctions(context: Context, modifiers: readonly ts.Modifier[]): ts.Member[] {
  const { symbol, waiting } = context;
  return symbol.header.interfaces.filter(isFunctionType).flatMap((type) => {
    const { method, parameters, result } = functionOf(type)!;
    if (!symbol.source!.isAbstract || visibleMethods(symbol).some((each) => each.method.scriptName === method.name))
      return [];
    const signature = {
      parameters: parameters.map((each, index) => ({ name: 'abcd'[index], type: lowerType(each, context) })),
      result: waiting.mayWait(method) ? ts.ANY : lowerType(result, context),
    };
    return [ts.method(modifiers, method.name, signature, null)];
  });
}

/** Whether the class has code for a method, as it has not for a default method of the library's interfaces. */
const hasCodeFor = (symbol: ClassSymbol, name: string): boolean =>
  ancestors(symbol).some((each) => (each.source || each.kind === 'class') && each.members.methods.has(name));

function forEach(context: Context): ts.Member {
  const parameters = [{ name: 'element', type: lowerType(elementType(context.symbol.type)!, context) }];
  const action: ts.Parameter = { name: 'action', type: { kind: 'functionType', parameters, result: ts.VOID } };
  const loop = ts.forOf(
    ts.declare('const', { name: 'element' }),
    ts.THIS,
    ts.evaluate(ts.call(ts.name('action'), [ts.name('element')])),
  );
  return ts.method([], 'forEach', { parameters: [action], result: ts.VOID }, [loop]);
}

/** What `for … of` needs, and the default methods of `Iterable` and `Iterator`. */
function iteration(context: Context): ts.Member[] {
  const { symbol, module } = context;
  const { methods } = symbol.members;
  const members: ts.Member[] = [];
  const iterator = methods.get('iterator')?.find(({ parameters }) => parameters.length === 0);
  if (iterator && descendsFrom(symbol, 'java.lang.Iterable')) {
    const body = [ts.returns(module.call('iterate', ts.invoke(ts.THIS, iterator.scriptName)))];
    members.push(ts.method([], ITERATOR, { parameters: [] }, body));
    if (!hasCodeFor(symbol, 'forEach')) members.push(forEach(context));
  }
  const isIterating = symbol.kind !== 'interface' && (methods.has('hasNext') || methods.has('next'));
  if (isIterating && descendsFrom(symbol, 'java.util.Iterator') && !hasCodeFor(symbol, 'remove')) {
    const refusal = ts.construct(module.classOf(langType('UnsupportedOperationException').symbol), [
      ts.string('remove'),
    ]);
    members.push(ts.method([], 'remove', { parameters: [], result: ts.VOID }, [ts.throws(refusal)]));
  }
  if (!iterator && methods.has('hasMoreElements') && descendsFrom(symbol, 'java.util.Enumeration')) {
    const next = ts.evaluate(ts.prefix('yield', ts.invoke(ts.THIS, 'nextElement')));
    members.push(
      ts.method(['*'], ITERATOR, { parameters: [] }, [ts.whileLoop(ts.invoke(ts.THIS, 'hasMoreElements'), next)]),
    );
  }
  return members;
}

/** What makes `instanceof` work for an interface. */
function instanceTest(context: Context): ts.Member[] {
  const { symbol, module } = context;
  if (symbol.kind !== 'interface' || !isTested(symbol, context)) return [];
  const result: ts.Type = {
    kind: 'predicate',
    name: 'value',
    type: lowerType({ kind: 'class', symbol, args: [] }, context),
  };
  const body = [ts.returns(module.call('implementsInterface', ts.name('value'), ts.THIS))];
  return [
    ts.method(
      ['static'],
      ts.path('Symbol.hasInstance'),
      { parameters: [{ name: 'value', type: ts.UNKNOWN }], result },
      body,
    ),
  ];
}

/** What a class tells the run-time library and the container about itself. It goes before Java's members. */
export function leadingMembers(context: Context): ts.Member[] {
  const { symbol, module } = context;
  const { nesting, outer, binaryName } = symbol.source!;
  const members = [
    ...lowerTags(symbol),
    ...interfaceList(context),
    ...lowerBeanTypes(context),
    ...lowerTransient(symbol),
  ];
  if (context.checks.cloneable.has(symbol)) members.push(ts.field(['static'], 'cloneable', undefined, ts.TRUE));
  if (nesting === 'anonymous' && context.checks.inspected.has(symbol))
    members.push(ts.staticBlock([ts.evaluate(module.call('localClass', ts.THIS, ts.string(binaryName)))]));
  if (nesting === 'inner')
    members.push(ts.field(['declare', 'readonly'], outerField(symbol), lowerType(outer!.type, context)));
  return members;
}

/** The methods that go after Java's members. */
export function trailingMembers(context: Context): ts.Member[] {
  const { symbol } = context;
  return [
    ...inheritedFunctions(context, ['abstract']),
    ...lowerDefaults(context),
    ...lowerMissingMethods(context),
    ...iteration(context),
    ...idleListening(symbol, interfacesOf(symbol), context),
    ...missingService(context),
    ...instanceTest(context),
  ];
}
