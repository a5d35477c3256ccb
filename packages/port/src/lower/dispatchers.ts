/**
 * Each overload has a name of its own. Under Java's name stands a method that chooses among them at run time, for EL,
 * reflection and new TypeScript to call.
 */
import { type Visible, visibleMethods } from '../analyse/families.js';
import type { ClassSymbol, Family, Method, Type, Variable } from '../model/symbols.js';
import { ancestors, erasure, isNumeric, isObject, primitiveName, unboxedName } from '../model/types.js';
import * as ts from '../output/build.js';
import { Fit, fit } from '../resolve/conversions.js';
import { Untranslatable } from '../syntax/node.js';
import { callAsOwner } from './calls.js';
import type { Context } from './context.js';
import { lowerMergedMethods } from './merged-methods.js';
import { enter, signatureOf, throwing } from './methods.js';
import { typeTest } from './patterns.js';
import { restName } from './varargs.js';

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];

/** For each place the name that all overloads give their parameter there, or else `first`, `second` and so on. */
export function sharedNames(lists: readonly (readonly string[])[], count: number): string[] {
  const shared = Array.from({ length: count }, (_, index) => {
    const names = new Set(lists.flatMap((list) => list[index] ?? []));
    return names.size === 1 ? [...names][0] : null;
  });
  const isUsable = (name: string | null, index: number): name is string =>
    name !== null && shared.indexOf(name) === index && !/^argument\d/.test(name) && !ORDINALS.includes(name);
  return shared.map((name, index) => (isUsable(name, index) ? name : (ORDINALS[index] ?? `argument${index + 1}`)));
}

function valueTest(value: ts.Expression, type: Type, context: Context): ts.Expression | null {
  const name = unboxedName(type);
  if (name === 'char')
    return ts.and([ts.isOfKind(value, 'string'), ts.binary(ts.member(value, 'length'), '===', ts.number(1))]);
  if (name === 'double' || name === 'float')
    return ts.or([ts.isOfKind(value, 'number'), ts.binary(value, 'instanceof', ts.name('Number'))]);
  const isWhole = ts.builtIn('Number.isInteger', value);
  if (name === 'long') return ts.or([isWhole, ts.isOfKind(value, 'bigint')]);
  return isNumeric(type) ? isWhole : typeTest(value, type, context);
}

/** The library and EL may give a `double` in its box. */
export const unboxed = (value: ts.Expression, type: Type): ts.Expression | null =>
  /^(double|float)$/.test(primitiveName(type) ?? '') ? ts.builtIn('Number', value) : null;

/** Whether an argument suits a parameter; null if any may. */
export function argumentTest(value: ts.Expression, type: Type, context: Context): ts.Expression | null {
  const test = isObject(type) ? null : valueTest(value, type, context);
  return test && (type.kind === 'primitive' ? test : ts.or([ts.isNull(value), test]));
}

/** The overloads that a class has, by name, each as its nearest declaration. */
function overloadsIn(symbol: ClassSymbol | null, { overloads }: Context): Map<string, Visible[]> {
  const byName = new Map<string, Visible[]>();
  const seen = new Set<Family>();
  for (const visible of symbol?.source ? visibleMethods(symbol) : []) {
    const family = visible.method.family!;
    if (!overloads.dispatched.has(family) || family.inherited.length > 0 || seen.has(family)) continue;
    seen.add(family);
    const key = `${visible.method.isStatic ? 'static ' : ''}${visible.method.name}`;
    byName.set(key, [...(byName.get(key) ?? []), visible]);
  }
  return byName;
}

/** Each before those that would also take its arguments. */
function narrowestFirst<T extends Visible>(overloads: readonly T[]): T[] {
  const narrower = (a: Visible, b: Visible): boolean =>
    a.parameters.every((type, index) => b.parameters[index] && fit(type, b.parameters[index], false) <= Fit.Boxed);
  const rank = (a: Visible): number =>
    Number(a.method.varargs) * 100 +
    overloads.filter((b) => a !== b && a.parameters.length === b.parameters.length && narrower(b, a)).length;
  return overloads.toSorted((a, b) => rank(a) - rank(b));
}

const variablesOf = ({ method, parameters }: Visible): Variable[] =>
  parameters.map((type, index) => ({ name: method.parameterNames![index], type }));

/** An overload, with its signature in TypeScript. */
interface Option extends Visible {
  readonly signature: ts.Signature;
}

/** What a dispatcher is given. */
interface Given {
  readonly parameters: ts.Parameter[];
  /** The array, or the like, of all arguments. */
  readonly all: ts.Expression;
  at(index: number): { value: ts.Expression; type: ts.Type };
}

function givenTo(options: readonly Option[]): Given {
  const counts = options.map(({ parameters }) => parameters.length);
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  const { name } = options[0].method;
  // A method is a bean's getter or setter only if it declares few enough parameters.
  const isAccessor = name.startsWith('set') ? least < 2 && most > 1 : /^(get|is)/.test(name) && least === 0;
  if (isAccessor || options.some(({ method }) => method.varargs)) {
    const all = ts.name('args');
    return {
      parameters: [{ name: 'args', type: ts.arrayOf(ts.UNKNOWN), isRest: true }],
      all,
      at: (index) => ({ value: ts.index(all, ts.number(index)), type: ts.UNKNOWN }),
    };
  }
  const lists = options.map(({ signature }) => signature.parameters);
  const names = lists.map((list) => list.map((parameter) => parameter.name));
  const isGeneric = options.some(({ method }) => method.variables.length > 0);
  const parameters = sharedNames(names, most).map((each, index) => {
    const types = lists.flatMap((list) => list[index]?.type ?? []);
    const isShared = !isGeneric && types.every((type) => ts.isSame(type, types[0]));
    return { name: each, type: isShared ? types[0] : ts.UNKNOWN, isOptional: index >= least };
  });
  return {
    parameters,
    all: ts.name('arguments'),
    at: (index) => ({ value: ts.name(parameters[index].name), type: parameters[index].type }),
  };
}

function testsFor(option: Option, options: readonly Option[], given: Given, context: Context): ts.Expression[] {
  const { method, parameters } = option;
  const rivals = options.filter(
    (other) => other !== option && (other.parameters.length === parameters.length || other.method.varargs),
  );
  const differs = (type: Type, index: number): boolean =>
    rivals.some((other) => other.method.varargs || erasure(other.parameters[index]) !== erasure(type));
  const count = ts.binary(ts.member(given.all, 'length'), method.varargs ? '>=' : '===', ts.number(method.required));
  const tests = parameters.slice(0, method.required).flatMap((type, index) => {
    const { value, type: declared } = given.at(index);
    // Where Java has two types and TypeScript one, it would take the test for a mistake.
    const tested = ts.isUnknown(declared) ? value : ts.as(value, ts.ANY);
    return (differs(type, index) && argumentTest(tested, type, context)) || [];
  });
  return [count, ...tests];
}

function forward({ method, parameters, signature }: Option, given: Given, { module }: Context): ts.Expression {
  const args = signature.parameters.map(({ type: own, isRest }, index) => {
    // The method's type variables mean nothing here.
    const type = method.variables.length > 0 ? (isRest ? ts.arrayOf(ts.ANY) : ts.ANY) : own!;
    if (isRest) return ts.spread(ts.as(ts.invoke(given.all, 'slice', [ts.number(index)]), type));
    const { value, type: declared } = given.at(index);
    return ts.isSame(declared, type) ? value : (unboxed(value, parameters[index]) ?? ts.as(value, type));
  });
  return ts.invoke(method.isStatic ? module.classOf(method.owner) : ts.THIS, method.scriptName, args);
}

function dispatcher(overloads: readonly Visible[], context: Context): ts.Member[] {
  const { isStatic, name } = overloads[0].method;
  const options = overloads.map((each) => ({
    ...each,
    signature: signatureOf(each.method, variablesOf(each), each.result, enter(each.method.routine!, context)),
  }));
  const given = givenTo(options);
  const branches = narrowestFirst(options).map((option) => {
    const { node } = option.method;
    const test = ts.and(testsFor(option, options, given, context));
    return ts.at(node!.find('name') ?? node!, ts.ifThen(test, ts.returns(forward(option, given, context))));
  });
  const refusal = ts.throws(context.module.call('noOverload', ts.string(name), given.all));
  const declare = (signature: ts.Signature, code: ts.Statement[] | null): ts.Member =>
    ts.method(ts.modifiers({ static: isStatic }), name, signature, code);
  return [
    ...options.map(({ signature }) => declare(signature, null)),
    declare({ parameters: given.parameters, result: ts.UNKNOWN }, [...branches, refusal]),
  ];
}

/** Each with the first of its overloads that the class declares, if it declares one. */
export function lowerDispatchers(context: Context): { first: Method | undefined; members: ts.Member[] }[] {
  const { symbol } = context;
  const inherited = overloadsIn(symbol.superclass, context);
  const own = [...overloadsIn(symbol, context)].flatMap(([key, overloads]) => {
    const first = overloads.find(({ method }) => method.owner === symbol)?.method;
    const { isStatic } = overloads[0].method;
    const isNew = overloads.length > (inherited.get(key)?.length ?? 0) || (isStatic && first);
    return isNew && (symbol.kind !== 'interface' || isStatic)
      ? [{ first, members: dispatcher(overloads, context) }]
      : [];
  });
  return [...own, ...lowerMergedMethods(context)];
}

/** The default methods of interfaces that a class takes as they are. */
export function lowerDefaults(context: Context): ts.Member[] {
  const { symbol } = context;
  const nearest = (of: ClassSymbol | null): Map<Family, Visible> => {
    const all = of?.source ? visibleMethods(of) : [];
    return new Map(all.toReversed().map((visible) => [visible.method.family!, visible]));
  };
  const inherited = nearest(symbol.superclass);
  return [...nearest(symbol)].reverse().flatMap(([family, visible]) => {
    const { method } = visible;
    if (
      method.owner.kind !== 'interface' ||
      method.owner === symbol ||
      method.isAbstract ||
      method.isStatic ||
      inherited.get(family)?.method === method
    )
      return [];
    if (
      family.inherited.some(({ owner, isAbstract }) => owner.kind === 'class' && !isAbstract && owner.name !== 'Object')
    )
      return [];
    const inner = enter(method.routine!, context);
    const variables = variablesOf(visible);
    const args = variables.map((variable, index) =>
      index < method.required ? inner.locals.read(variable) : ts.spread(ts.name(restName(variable, inner))),
    );
    const signature = signatureOf(method, variables, visible.result, inner);
    const call = callAsOwner(method, [ts.THIS, ...args], context);
    // Through `call`, TypeScript takes each type variable for its bound.
    const result = method.variables.length > 0 ? ts.as(call, ts.ANY) : call;
    return [ts.method([], method.scriptName, signature, [ts.returns(result)])];
  });
}

/** What the library's classes leave abstract and a class does not have, as it was written for an older Servlet API. */
export function lowerMissingMethods(context: Context): ts.Member[] {
  const { symbol } = context;
  const { isAbstract, node } = symbol.source!;
  const chain = ancestors(symbol).filter(({ kind }) => kind !== 'interface');
  if (isAbstract || chain.slice(1).some(({ source }) => source && !source.isAbstract)) return [];
  const names = new Set(
    chain.flatMap(({ library, methods }) =>
      methods.flatMap((method) => (library && method.isAbstract ? [method.name] : [])),
    ),
  );
  const isMissing = (name: string): boolean =>
    !chain.some(({ members }) => members.methods.get(name)?.some((method) => !method.isAbstract));
  return [...names].filter(isMissing).map((name) => {
    const failure = new Untranslatable(
      node,
      `The library needs a method ${name} here, which Java did not.`,
      'Write it if it is called.',
    );
    if (!chain.some(({ library }) => library?.module === '@nodelet/servlet-api')) context.note(node, failure.message);
    return ts.method([], name, { parameters: [], result: ts.type('never') }, [throwing(failure, context)]);
  });
}
