/** How types relate to each other. */
import type { ClassSymbol, ClassType, Method, PrimitiveName, Type, TypeVariable } from './symbols.js';

export const primitive = (name: PrimitiveName): Type => ({ kind: 'primitive', name });
export const INT = primitive('int');
export const BOOLEAN = primitive('boolean');
export const VOID = primitive('void');
export const NULL: Type = { kind: 'null' };
export const OPEN: Type = { kind: 'open' };
export const DYNAMIC: Type = { kind: 'dynamic' };

export type Bindings = Map<TypeVariable, Type>;

/** From the narrowest. A `char` widens to `int` and beyond, and nothing widens to it. */
const NUMERIC: readonly string[] = ['byte', 'short', 'char', 'int', 'long', 'float', 'double'];
export const BOXES: Readonly<Record<PrimitiveName, string>> = {
  boolean: 'Boolean',
  byte: 'Byte',
  short: 'Short',
  char: 'Character',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
  void: 'Object',
};
const UNBOXED = new Map(Object.entries(BOXES).map(([name, box]) => [`java.lang.${box}`, name as PrimitiveName]));
UNBOXED.delete('java.lang.Object');

export function isClass(type: Type, qualifiedName: string): boolean {
  return type.kind === 'class' && type.symbol.qualifiedName === qualifiedName;
}

export const isString = (type: Type): boolean => isClass(type, 'java.lang.String');
export const isObject = (type: Type): boolean => isClass(type, 'java.lang.Object');
export const primitiveName = (type: Type): PrimitiveName | null => (type.kind === 'primitive' ? type.name : null);
export const isVoid = (type: Type): boolean => primitiveName(type) === 'void';

/** The primitive that a type is, or is the box of. */
export function unboxedName(type: Type): PrimitiveName | null {
  if (type.kind === 'variable') return type.bounds[0] ? unboxedName(type.bounds[0]) : null;
  return type.kind === 'class' ? (UNBOXED.get(type.symbol.qualifiedName) ?? null) : primitiveName(type);
}

export function isNumeric(type: Type): boolean {
  return NUMERIC.includes(unboxedName(type) ?? '');
}

export function widens(from: PrimitiveName, to: PrimitiveName): boolean {
  return from === to || (to !== 'char' && NUMERIC.includes(from) && NUMERIC.indexOf(from) < NUMERIC.indexOf(to));
}

/** The type that Java does arithmetic on these in. */
export function promoted(...types: Type[]): Type {
  return primitive(NUMERIC[Math.max(3, ...types.map((type) => NUMERIC.indexOf(unboxedName(type)!)))] as PrimitiveName);
}

export function substitute(type: Type, bindings: Bindings): Type {
  const each = (types: readonly Type[]): Type[] => types.map((inner) => substitute(inner, bindings));
  switch (type.kind) {
    case 'variable':
      return bindings.get(type) ?? type;
    case 'array':
      return { kind: 'array', element: substitute(type.element, bindings) };
    case 'class':
    case 'native':
      return type.args.length === 0 ? type : { ...type, args: each(type.args) };
    case 'union':
      return { kind: 'union', options: each(type.options) };
    case 'function': {
      const { parameters, result } = type.method;
      return {
        ...type,
        method: { ...type.method, parameters: each(parameters), result: substitute(result, bindings) },
      };
    }
    default:
      return type;
  }
}

export function bindingsOf({ symbol, args }: ClassType): Bindings {
  return new Map(symbol.header.variables.map((variable, index) => [variable, args[index] ?? OPEN]));
}

interface Ancestry {
  readonly types: Type[];
  readonly classes: readonly ClassSymbol[];
}

function ancestryOf(types: Type[]): Ancestry {
  return { types, classes: types.flatMap((type) => (type.kind === 'class' ? [type.symbol] : [])) };
}

/** A class and all above it, in terms of its own type variables: classes first, from the nearest. */
function ancestry(symbol: ClassSymbol): Ancestry {
  return symbol.derived(findAncestry, alone);
}

const alone = ({ type }: ClassSymbol): Ancestry => ancestryOf([type]);

function findAncestry(symbol: ClassSymbol): Ancestry {
  const { superclass, interfaces } = symbol.header;
  const all = [symbol.type, ...[...(superclass ? [superclass] : []), ...interfaces].flatMap(supertypes)];
  // Of an interface that is reached twice the later stays, so that it comes after every interface that extends it.
  const byClass = new Map(all.toReversed().map((type) => [type.kind === 'class' ? type.symbol : type, type]));
  const unique = [...byClass.values()].reverse();
  const isFirst = (type: Type): boolean =>
    type.kind === 'class' && (type.symbol === symbol || type.symbol.kind !== 'interface');
  return ancestryOf([...unique.filter(isFirst), ...unique.filter((type) => !isFirst(type))]);
}

/** A type and all above it, without `Object`. */
export function supertypes(type: Type): Type[] {
  if (type.kind === 'variable') return type.bounds.flatMap(supertypes);
  if (type.kind !== 'class') return [type];
  const { types } = ancestry(type.symbol);
  if (type.symbol.header.variables.length === 0) return types;
  const bindings = bindingsOf(type);
  return types.map((each) => substitute(each, bindings));
}

export function ancestors(symbol: ClassSymbol): readonly ClassSymbol[] {
  return ancestry(symbol).classes;
}

export function descendsFrom(symbol: ClassSymbol, qualifiedName: string): boolean {
  return ancestors(symbol).some((ancestor) => ancestor.qualifiedName === qualifiedName);
}

export function asSuper(type: Type, symbol: ClassSymbol): ClassType | undefined {
  return supertypes(type).find((each): each is ClassType => each.kind === 'class' && each.symbol === symbol);
}

/** What a `for` loop over it gives. */
export function elementType(type: Type): Type | null {
  if (type.kind === 'array') return type.element;
  if (type.kind === 'dynamic') return type;
  for (const each of supertypes(type)) {
    if (each.kind === 'native' || (each.kind === 'class' && isClass(each, 'java.lang.Iterable')))
      return each.args[0] ?? OPEN;
  }
  return null;
}

function onlyAbstractMethod(symbol: ClassSymbol): Method | null {
  const seen = new Set(['equals(java.lang.Object)', 'toString()', 'hashCode()']);
  const isNew = (key: string): boolean => !seen.has(key) && !!seen.add(key);
  const abstract = supertypes(symbol.type).flatMap((owner) => {
    if (owner.kind !== 'class') return [];
    const signature = ({ name, parameters }: Method): string =>
      `${name}(${parameters.map((each) => erasure(substitute(each, bindingsOf(owner)))).join()})`;
    // Within the library an override may declare other types than what it overrides.
    const isFirst = (method: Method): boolean =>
      (!!owner.symbol.source || isNew(`${method.name}/${method.parameters.length}`)) && isNew(signature(method));
    return owner.symbol.methods.filter((method) => isFirst(method) && method.isAbstract);
  });
  return abstract.length === 1 ? abstract[0] : null;
}

/** The one method of a functional interface. */
export function functionalMethod(type: Type): Method | null {
  if (type.kind === 'function') return type.method;
  if (type.kind !== 'class' || type.symbol.kind !== 'interface') return null;
  return type.symbol.derived(onlyAbstractMethod);
}

/** Whether its values are JavaScript functions. */
export function isFunctionType(type: Type): boolean {
  return (
    type.kind === 'function' ||
    (type.kind === 'class' && !!type.symbol.library && functionalMethod(type)?.form === 'function')
  );
}

/** What the library need not declare of its classes, as no code depends on it. */
export const MARKERS = /^java\.(lang\.(Object|Comparable|Cloneable|CharSequence)|io\.Serializable)$/;

function hasMethodsOf(from: Type, to: ClassSymbol): boolean {
  const own = supertypes(from).flatMap((type) => (type.kind === 'class' ? [type.symbol] : []));
  const wanted = ancestors(to).flatMap((symbol) => symbol.methods.filter(({ isAbstract }) => isAbstract));
  return wanted.length > 0 && wanted.every(({ name }) => own.some(({ members }) => members.methods.has(name)));
}

/** Between reference types, leaving their arguments aside. */
export function isSubtype(from: Type, to: Type): boolean {
  if (from.kind === 'primitive' || to.kind === 'primitive') return primitiveName(from) === primitiveName(to);
  if (from.kind === 'null' || to.kind === 'open' || from === to || isObject(to)) return true;
  if (to.kind === 'variable') return to.bounds.every((bound) => bound.kind === 'opaque' || isSubtype(from, bound));
  if (to.kind === 'union') return to.options.some((option) => isSubtype(from, option));
  if (to.kind === 'missing') return supertypes(from).some((type) => type.kind === 'missing' && type.name === to.name);
  if (to.kind === 'array') return from.kind === 'array' && isSubtype(from.element, to.element);
  if (to.kind === 'native') return to.name === 'Iterable' && from.kind !== 'array' && elementType(from) !== null;
  if (to.kind === 'function') {
    return supertypes(from).some(
      (type) => isFunctionType(type) && functionalMethod(type)!.required <= to.method.parameters.length,
    );
  }
  if (to.kind !== 'class') return false;
  if (asSuper(from, to.symbol)) return true;
  const { qualifiedName, library, kind } = to.symbol;
  if (!library) return false;
  if (qualifiedName === 'java.lang.Iterable') return from.kind !== 'array' && elementType(from) !== null;
  if (qualifiedName === 'java.lang.Number') return isNumeric(from) && unboxedName(from) !== 'char';
  if (qualifiedName === 'java.lang.CharSequence')
    return from.kind === 'class' && /^java\.lang\.String/.test(from.symbol.qualifiedName);
  if (MARKERS.test(qualifiedName))
    return from.kind === 'array' || (from.kind === 'class' && !!from.symbol.library && !isObject(from));
  if (isFunctionType(to))
    return from.kind === 'function' || (from.kind === 'class' && isSameFunction(from.symbol, to.symbol));
  const isAlias = to.symbol.methods.length === 0 && to.symbol.header.interfaces.length === 1;
  return (
    kind === 'interface' && (isAlias ? isSubtype(from, to.symbol.header.interfaces[0]) : hasMethodsOf(from, to.symbol))
  );
}

/** The library does not say that a UnaryOperator is a Function. */
function isSameFunction(from: ClassSymbol, to: ClassSymbol): boolean {
  const [a, b] = [from, to].map((symbol) => (symbol.library ? functionalMethod(symbol.type) : null));
  return a?.form === 'function' && a.name === b?.name && a.parameters.length === b.parameters.length;
}

/** As Java writes it, without package or arguments. */
export function describe(type: Type): string {
  if (type.kind === 'array') return `${describe(type.element)}[]`;
  if (type.kind === 'class') return type.symbol.name || 'an anonymous class';
  if (type.kind === 'missing') return type.name.slice(type.name.lastIndexOf('.') + 1);
  return 'name' in type && type.name ? type.name : type.kind === 'null' ? 'null' : 'Object';
}

/** What tells one overload from another. */
export function erasure(type: Type): string {
  if (type.kind === 'variable') return type.bounds[0] ? erasure(type.bounds[0]) : 'java.lang.Object';
  if (type.kind === 'array') return `${erasure(type.element)}[]`;
  if (type.kind === 'class') return type.symbol.qualifiedName;
  // The package of a missing class is unknown where it came through a wildcard.
  if (type.kind === 'missing') return type.name.slice(type.name.lastIndexOf('.') + 1);
  return type.kind === 'primitive' ? type.name : 'java.lang.Object';
}

export function mentions(type: Type, test: (type: Type) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === 'array') return mentions(type.element, test);
  return 'args' in type && type.args.some((inner) => mentions(inner, test));
}
