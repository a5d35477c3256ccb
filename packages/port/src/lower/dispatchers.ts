/**
 * Ported code calls each overload by a name of its own. Under Java's name stands a method that chooses among them at
 * run time, for the container, EL and new TypeScript to call.
 */
import { libraryMethods, type Visible, visibleMethods } from '../analyse/families.js';
import { plainName } from '../analyse/member-names.js';
import type { ClassSymbol, Family, Method, Type, Variable } from '../model/symbols.js';
import { ancestors, descendsFrom, isNumeric, isObject, unboxedName } from '../model/types.js';
import * as ts from '../output/build.js';
import { Fit, fit } from '../resolve/conversions.js';
import { Untranslatable } from '../syntax/node.js';
import { callAsOwner } from './calls.js';
import type { Context } from './context.js';
import { enter, signatureOf, throwing } from './methods.js';
import { typeTest } from './patterns.js';
import { restName } from './varargs.js';

const ARGS = ts.name('args');
const argument = (index: number): ts.Expression => ts.index(ARGS, ts.number(index));
const restOfAny = (name: string): ts.Parameter => ({ name, type: ts.arrayOf(ts.ANY), isRest: true });

function valueTest(value: ts.Expression, type: Type, context: Context): ts.Expression | null {
  const name = unboxedName(type);
  if (name === 'char')
    return ts.and([ts.isOfKind(value, 'string'), ts.binary(ts.member(value, 'length'), '===', ts.number(1))]);
  if (name === 'double' || name === 'float') return ts.isOfKind(ts.call(ts.optional(value, 'valueOf')), 'number');
  return isNumeric(type) ? ts.builtIn('Number.isInteger', value) : typeTest(value, type, context);
}

/** Whether an argument suits a parameter; null if any may. */
function argumentTest(value: ts.Expression, type: Type, context: Context): ts.Expression | null {
  const test = isObject(type) ? null : valueTest(value, type, context);
  return test && (type.kind === 'primitive' ? test : ts.or([ts.isNull(value), test]));
}

/** The overloads that a class has, by name, each as its nearest declaration. */
function overloadsIn(symbol: ClassSymbol | null, { overloads }: Context): Map<string, Visible[]> {
  const byName = new Map<string, Visible[]>();
  const seen = new Set<Family>();
  for (const visible of symbol?.source ? visibleMethods(symbol) : []) {
    const family = visible.method.family!;
    if (!overloads.dispatched.has(family) || seen.has(family)) continue;
    seen.add(family);
    const key = `${visible.method.isStatic ? 'static ' : ''}${plainName(family)}`;
    byName.set(key, [...(byName.get(key) ?? []), visible]);
  }
  return byName;
}

/** Where the library has the forms that the class does not override. */
function fallback(symbol: ClassSymbol, name: string, context: Context): ts.Statement | null {
  const forms = libraryMethods(symbol, name).filter(({ owner, form }) => owner.kind === 'class' && form === 'plain');
  if (forms.length === 0) return null;
  if (!forms[0].isAbstract) {
    const parameters = [{ name: 'args', type: ts.arrayOf(ts.UNKNOWN), isRest: true }];
    const inherited = ts.as(ts.member(ts.SUPER, name), { kind: 'functionType', parameters, result: ts.UNKNOWN });
    return ts.returns(ts.invoke(inherited, 'apply', [ts.THIS, ARGS]));
  }
  if (name !== 'read' && name !== 'write') return null;
  return ts.returns(context.module.call(name === 'read' ? 'inheritedRead' : 'inheritedWrite', ts.THIS, ARGS));
}

/** Each before those that would also take its arguments. */
function narrowestFirst(overloads: readonly Visible[]): Visible[] {
  const narrower = (a: Visible, b: Visible): boolean =>
    a.parameters.every((type, index) => b.parameters[index] && fit(type, b.parameters[index], false) <= Fit.Boxed);
  const rank = (a: Visible): number =>
    Number(a.method.varargs) * 100 +
    overloads.filter((b) => a !== b && a.parameters.length === b.parameters.length && narrower(b, a)).length;
  return overloads.toSorted((a, b) => rank(a) - rank(b));
}

/** @param hasRival whether the number of arguments is not enough to choose it */
function branch({ method, parameters }: Visible, hasRival: boolean, context: Context): ts.Statement {
  const count = ts.binary(ts.member(ARGS, 'length'), method.varargs ? '>=' : '===', ts.number(method.required));
  const tested = hasRival ? parameters.slice(0, method.required) : [];
  const tests = tested.flatMap((type, index) => argumentTest(argument(index), type, context) ?? []);
  const args = parameters.map((_, index) =>
    index < method.required ? argument(index) : ts.spread(ts.invoke(ARGS, 'slice', [ts.number(index)])),
  );
  const home = method.isStatic ? context.module.classOf(method.owner) : ts.THIS;
  const chosen = ts.ifThen(ts.and([count, ...tests]), ts.returns(ts.invoke(home, method.scriptName, args)));
  return ts.at(method.node!.find('name') ?? method.node!, chosen);
}

function dispatch(overloads: readonly Visible[], context: Context): ts.Statement[] {
  const { isStatic, name } = overloads[0].method;
  const rest = isStatic ? null : fallback(context.symbol, name, context);
  const hasRival = ({ method, parameters }: Visible): boolean =>
    rest !== null ||
    overloads.some(
      (other) => other.method !== method && (other.parameters.length === parameters.length || other.method.varargs),
    );
  const branches = narrowestFirst(overloads).map((each) => branch(each, hasRival(each), context));
  return [...branches, rest ?? ts.throws(context.module.call('noOverload', ts.string(name), ARGS))];
}

const variablesOf = ({ method, parameters }: Visible): Variable[] =>
  parameters.map((type, index) => ({ name: method.parameterNames![index], type }));

function dispatcher(overloads: readonly Visible[], context: Context): ts.Member[] {
  const { isStatic, name, family } = overloads[0].method;
  const declare = (signature: ts.Signature, code: ts.Statement[] | null): ts.Member =>
    ts.method(ts.modifiers({ static: isStatic }), plainName(family!), signature, code);
  const body = dispatch(overloads, context);
  if (overloads.some(({ method }) => method.family!.inherited.length > 0)) {
    // A stream whose `read` declares no parameter is taken to have only the form without one.
    const isRead = name === 'read' && descendsFrom(context.symbol, 'java.io.InputStream');
    const parameters = [...(isRead ? [{ name: 'first', type: ts.ANY, isOptional: true }] : []), restOfAny('given')];
    const given = isRead ? ts.array([ts.name('first'), ts.spread(ts.name('given'))]) : ts.name('given');
    return [
      declare({ parameters, result: ts.ANY }, [
        ts.constant('args', context.module.call('argumentsOf', given)),
        ...body,
      ]),
    ];
  }
  const signatures = overloads.map((each) =>
    declare(signatureOf(each.method, variablesOf(each), each.result, enter(each.method.routine!, context)), null),
  );
  return [...signatures, declare({ parameters: [restOfAny('args')], result: ts.UNKNOWN }, body)];
}

/** Each with the first of its overloads that the class declares, if it declares one. */
export function lowerDispatchers(context: Context): { first: Method | undefined; members: ts.Member[] }[] {
  const { symbol } = context;
  const inherited = overloadsIn(symbol.superclass, context);
  return [...overloadsIn(symbol, context)].flatMap(([key, overloads]) => {
    const first = overloads.find(({ method }) => method.owner === symbol)?.method;
    const { isStatic } = overloads[0].method;
    const isNew = overloads.length > (inherited.get(key)?.length ?? 0) || (isStatic && first);
    return isNew && (symbol.kind !== 'interface' || isStatic)
      ? [{ first, members: dispatcher(overloads, context) }]
      : [];
  });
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
    return [
      ts.method([], method.scriptName, signature, [ts.returns(callAsOwner(method, [ts.THIS, ...args], context))]),
    ];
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
