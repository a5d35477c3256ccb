/** Tells the container the Java types that decide how it converts and prints what passes through a bean. */
import type { Method, Type } from '../model/symbols.js';
import { describe, isString, isVoid, unboxedName } from '../model/types.js';
import { quote } from '../print/text.js';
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

function propertyTypes(methods: readonly Method[]): Map<string, string> {
  const types = new Map<string, string>();
  for (const { name, parameters, result } of methods) {
    const [, verb, rest] = /^(get|is|set)(\P{Ll}.*|.\p{Lu}.*)$/u.exec(name) ?? [];
    const isSetter = verb === 'set';
    if (!verb || parameters.length !== Number(isSetter)) continue;
    const property = /^\p{Lu}{2}/u.test(rest) ? rest : rest[0].toLowerCase() + rest.slice(1);
    // A string is returned as it is, so only one that is set needs its type told.
    if (isSetter ? types.has(property) : isString(result) || isVoid(result)) continue;
    types.set(property, quote(javaType(isSetter ? parameters[0] : result)));
  }
  return types;
}

function methodTypes(methods: readonly Method[], { calledByEL }: Context): Map<string, string> {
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
  const list = ({ result, parameters }: Method): string =>
    `[${[result, ...parameters].map((type) => quote(javaType(type))).join(', ')}]`;
  return new Map(methods.filter(matters).map((method) => [`${method.name}/${method.parameters.length}`, list(method)]));
}

export function lowerBeanTypes(context: Context): string[] {
  const { symbol } = context;
  if (symbol.source!.nesting === 'anonymous' || symbol.kind === 'interface') return [];
  const methods = symbol.methods.filter(({ access }) => access === 'public');
  const table = (name: string, type: string, entries: Map<string, string>): string[] =>
    entries.size > 0
      ? [
          `static ${name}: Record<string, ${type}> = { ${[...entries].map(([key, value]) => `${quote(key)}: ${value}`).join(', ')} };\n`,
        ]
      : [];
  return [
    ...table('propertyTypes', 'string', propertyTypes(methods.filter(({ isStatic }) => !isStatic))),
    ...table('methodTypes', 'string[]', methodTypes(methods, context)),
  ];
}
