/** Tells the container the Java types that decide how it converts and prints what passes through a bean. */
import { libraryOverloads, simpleErasure } from '../library/overloads.js';
import type { Method, Type } from '../model/symbols.js';
import { ancestors, describe, isObject, isString, isVoid, unboxedName } from '../model/types.js';
import * as ts from '../output/build.js';
import type { Context } from './context.js';

/** As Java writes it. Of the library's classes only those of `java.lang` and the collections go without a package. */
function javaType(type: Type): string {
  if (type.kind === 'array') return `${javaType(type.element)}[]`;
  if (type.kind === 'variable') return 'Object';
  if (type.kind === 'missing') return type.name;
  if (type.kind !== 'class') return describe(type);
  const { name, qualifiedName, library } = type.symbol;
  if (type.args.length > 0) return `${name}<${type.args.map(javaType).join(', ')}>`;
  return library && !qualifiedName.startsWith('java.lang.') ? qualifiedName : name;
}

/** The type that a property's getter gives, and those that its setters take. */
interface Accessors {
  given?: Type;
  readonly taken: Type[];
}

function accessorsOf(methods: readonly Method[]): [property: string, Accessors][] {
  const found = new Map<string, Accessors>();
  for (const { name, parameters, result } of methods) {
    const [, verb, rest] = /^(get|is|set)(\P{Ll}.*|.\p{Lu}.*)$/u.exec(name) ?? [];
    const isSetter = verb === 'set';
    if (!verb || parameters.length !== Number(isSetter) || (!isSetter && isVoid(result))) continue;
    const property = /^\p{Lu}{2}/u.test(rest) ? rest : rest[0].toLowerCase() + rest.slice(1);
    const accessors = found.get(property) ?? { taken: [] };
    found.set(property, accessors);
    if (isSetter) accessors.taken.push(parameters[0]);
    else accessors.given = result;
  }
  return [...found];
}

/** Java's beans ignore a setter that takes neither the getter's type nor a subtype of it. */
function hasOnlyOtherSetters({ given, taken }: Accessors): boolean {
  const fits = (type: Type, wanted: Type): boolean =>
    type.kind === 'class' && wanted.kind === 'class'
      ? isObject(wanted) || ancestors(type.symbol).includes(wanted.symbol)
      : javaType(type) === javaType(wanted) || (type.kind !== 'primitive' && javaType(wanted) === 'Object');
  return given !== undefined && taken.length > 0 && !taken.some((type) => fits(type, given));
}

function propertyTypes(accessors: [string, Accessors][]): Map<string, ts.Expression> {
  // A string is returned as it is, so only one that is set needs its type told.
  const told = accessors.filter(([, { given, taken }]) => taken.length > 0 || !isString(given!));
  return new Map(told.map(([property, { given, taken }]) => [property, ts.string(javaType(given ?? taken[0]))]));
}

function methodTypes(methods: readonly Method[], { calledByEL }: Context): Map<string, ts.Expression> {
  const matters = ({ name, parameters, result, varargs, isStatic }: Method): boolean => {
    const isAccessor =
      new RegExp(`^${parameters.length === 0 ? '(get|is)' : 'set'}\\P{Ll}`, 'u').test(name) && parameters.length < 2;
    const isAlone = methods.every(
      (other) =>
        other.name !== name || other.parameters === parameters || other.parameters.length !== parameters.length,
    );
    return (
      calledByEL.has(name) &&
      (isStatic || !isAccessor) &&
      !varargs &&
      isAlone &&
      (parameters.length > 0 || /^(double|float)$/.test(unboxedName(result) ?? ''))
    );
  };
  const list = ({ result, parameters }: Method): ts.Expression =>
    ts.array([result, ...parameters].map((type) => ts.string(javaType(type))));
  return new Map(methods.filter(matters).map((method) => [`${method.name}/${method.parameters.length}`, list(method)]));
}

/** The overloads of a library method that have no dispatcher, and that their number of parameters tells from all others. */
function methodNames(
  methods: readonly Method[],
  { calledByEL, symbol, overloads }: Context,
): Map<string, ts.Expression> {
  const isAlone = ({ name, parameters: { length } }: Method): boolean =>
    [...methods, ...libraryOverloads(symbol.type, name)].filter(
      (other) => other.name === name && other.parameters.length === length,
    ).length === 1;
  const renamed = methods.filter(
    (method) =>
      calledByEL.has(method.name) &&
      method.scriptName !== method.name &&
      !(method.isStatic || method.varargs || overloads.dispatched.has(method.family!)) &&
      isAlone(method),
  );
  return new Map(
    renamed.map(({ name, parameters, scriptName }) => [`${name}/${parameters.length}`, ts.string(scriptName)]),
  );
}

/** A tag library names a function by its Java name and the types of its parameters. */
function functionNames(methods: readonly Method[], { functionsOfEL }: Context): [string, ts.Expression][] {
  return methods
    .filter(({ isStatic, name, scriptName }) => isStatic && functionsOfEL.has(name) && scriptName !== name)
    .map(({ name, parameters, scriptName }) => [
      `${name}(${parameters.map(simpleErasure).join()})`,
      ts.string(scriptName),
    ]);
}

export function lowerBeanTypes(context: Context): ts.Member[] {
  const { symbol } = context;
  if (symbol.source!.nesting === 'anonymous' || symbol.kind === 'interface') return [];
  const methods = symbol.methods.filter(({ access }) => access === 'public');
  const table = (name: string, type: ts.Type, entries: Map<string, ts.Expression>): ts.Member[] => {
    const properties = [...entries].map(([key, value]) => ({ key, value }));
    return entries.size > 0
      ? [ts.field(['static'], name, ts.type('Record', [ts.STRING, type]), ts.object(properties))]
      : [];
  };
  const accessors = accessorsOf(methods.filter(({ isStatic }) => !isStatic));
  const readOnly = accessors.filter(([, each]) => hasOnlyOtherSetters(each)).map(([property]) => property);
  return [
    ...table('propertyTypes', ts.STRING, propertyTypes(accessors)),
    ...staticNames('readOnlyProperties', readOnly),
    ...table('methodTypes', ts.arrayOf(ts.STRING), methodTypes(methods, context)),
    ...table('methodNames', ts.STRING, new Map([...methodNames(methods, context), ...functionNames(methods, context)])),
  ];
}

/** A static list of names for the container to read, unless it would be empty. */
export function staticNames(name: string, names: readonly string[]): ts.Member[] {
  return names.length > 0 ? [ts.field(['static'], name, ts.arrayOf(ts.STRING), ts.array(names.map(ts.string)))] : [];
}
