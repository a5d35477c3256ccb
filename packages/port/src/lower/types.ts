/** Java's types as TypeScript writes them. */
import type { ClassSymbol, Type, TypeVariable } from '../model/symbols.js';
import { isFunctionType, isObject, isString, primitiveName, unboxedName } from '../model/types.js';
import * as ts from '../output/build.js';
import type { Context } from './context.js';

type Typing = Pick<Context, 'module' | 'generics'>;

/** Strings and numbers belong to these in Java, which no type of the library can say. */
const UNTYPED = /^java\.(lang\.(Comparable|Number|Cloneable|Class|CharSequence)|io\.Serializable)$/;

export const isBytes = (type: Type): boolean => type.kind === 'array' && primitiveName(type.element) === 'byte';

export function isNameable(symbol: ClassSymbol): boolean {
  if (symbol.library)
    return symbol.library.module !== null && symbol.library.isType && !UNTYPED.test(symbol.qualifiedName);
  return symbol.kind !== 'annotation' && symbol.source!.nesting !== 'anonymous' && symbol.source!.nesting !== 'page';
}

export function typeArguments(type: Type & { kind: 'class' }, context: Typing): ts.Type[] {
  return type.symbol.header.variables.map((_, index) =>
    type.args[index] ? lowerType(type.args[index], context) : ts.ANY,
  );
}

export function lowerType(type: Type, context: Typing): ts.Type {
  const { module } = context;
  const unboxed = type.kind === 'variable' ? null : unboxedName(type);
  if (unboxed === 'boolean' || unboxed === 'void') return ts.type(unboxed);
  if (unboxed && (type.kind === 'primitive' || (unboxed !== 'double' && unboxed !== 'float')))
    return module.typeAlias(unboxed);
  switch (type.kind) {
    case 'array':
      return isBytes(type) ? ts.type('Uint8Array') : ts.arrayOf(lowerType(type.element, context));
    case 'variable':
      return context.generics.includes(type) ? ts.type(type.name) : ts.ANY;
    case 'class':
      if (isString(type)) return ts.STRING;
      if (isObject(type)) return ts.UNKNOWN;
      return isNameable(type.symbol)
        ? ts.type(module.nameOf(type.symbol, false), typeArguments(type, context))
        : ts.ANY;
    default:
      return ts.ANY;
  }
}

export const lowerTypes = (types: readonly Type[], context: Typing): ts.Type[] =>
  types.map((type) => lowerType(type, context));

/** The declaration of type variables, which must already be among the context's. */
export function typeParameters(variables: readonly TypeVariable[], context: Typing): ts.TypeParameter[] {
  return variables.map(({ name, bounds }) => {
    // An object may stand for one of the library's functions.
    const types = lowerTypes(
      bounds.filter((bound) => !isFunctionType(bound)),
      context,
    );
    return { name, bounds: types.filter((type) => !ts.isAny(type) && !ts.isUnknown(type)) };
  });
}
