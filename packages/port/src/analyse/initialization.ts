/** When a class is initialized, and what can be seen of it before that is done. */
import type { ClassSymbol, Field } from '../model/symbols.js';
import { type Construction, contains, type Expression, ownParts, type Part, type Routine } from '../model/tree.js';
import { ancestors, isString } from '../model/types.js';

/** Calls of the library that give the same whenever they are made, and do not fail. */
const HARMLESS =
  /^(of|asList|compile|getLogger|getLog|ofPattern|valueOf|getName|getSimpleName|unmodifiable\w+|synchronized\w+|empty\w*)$/;

export function initialValue(field: Field): Expression | null {
  const [statement] = field.initializer?.body ?? [];
  return statement?.kind === 'return' ? statement.value : null;
}

const constants = new WeakMap<Field, boolean>();

/** Whether Java's compiler would know its value, so that using it initializes no class. */
export function isConstant(field: Field): boolean {
  if (!field.isFinal || !(field.type.kind === 'primitive' || isString(field.type))) return false;
  if (field.owner.library) return true;
  if (!constants.has(field)) {
    constants.set(field, false);
    const value = initialValue(field);
    const isFixed = (part: Part): boolean =>
      part.kind === 'field'
        ? part.field.isStatic && isConstant(part.field)
        : ['literal', 'unary', 'binary', 'concat', 'convert', 'conditional'].includes(part.kind);
    constants.set(field, value !== null && !contains(value, (part) => !isFixed(part)));
  }
  return constants.get(field)!;
}

/** Whether it makes no difference that it runs when the module loads, and not when its class is first used. */
function isHarmless(routine: Routine, symbol: ClassSymbol, earlier: ReadonlySet<Field>): boolean {
  return [...ownParts(routine)].every((part) => {
    switch (part.kind) {
      case 'field':
        if (!part.field.isStatic || part.field.owner.library) return true;
        // A constructor would read a constant from its field, which may come later.
        return routine.isStatic && (isConstant(part.field) || earlier.has(part.field));
      case 'assign':
        return part.target.kind === 'field' && !part.target.field.isStatic;
      case 'call':
        return !!part.method.owner.library && part.method.waits === 'never' && HARMLESS.test(part.method.name);
      case 'classLiteral':
        return (
          part.of.kind !== 'dynamic' &&
          (part.of.kind !== 'class' || !part.of.symbol.source || part.of.symbol === symbol)
        );
      case 'new':
        if (part.body || part.symbol.library?.module?.match(/\/(io|net|nio|text)/)) return false;
        // These read the clock or the default time zone, or start a thread.
        if (/^java\.util\.(Date|\w*Calendar|Timer)$/.test(part.symbol.qualifiedName)) return false;
        return !!part.symbol.library || (part.symbol === symbol && (!routine.isStatic || hasPlainInstances(symbol)));
      case 'binary':
        return !['/', '%'].includes(part.operator) || part.right.kind === 'literal';
      case 'convert':
        return !part.isCast || part.type.kind === 'primitive';
      default:
        return !['dynamic', 'intrinsic', 'instanceof', 'throw', 'element', 'try', 'switch'].includes(part.kind);
    }
  });
}

function hasPlainInstances(symbol: ClassSymbol): boolean {
  const routines = [
    ...symbol.source!.initializers.filter(({ isStatic }) => !isStatic),
    ...symbol.members.constructors.map(({ routine }) => routine!),
  ];
  return (
    !symbol.superclass?.source &&
    routines.every((routine) => !routine.failure && isHarmless(routine, symbol, new Set()))
  );
}

/** Those with default methods, from the farthest. */
export function interfacesInitializedBy(symbol: ClassSymbol): ClassSymbol[] {
  const hasDefaults = ({ methods }: ClassSymbol): boolean =>
    methods.some(({ isAbstract, isStatic }) => !isAbstract && !isStatic);
  const above = symbol.kind === 'interface' ? [] : ancestors(symbol).toReversed();
  return above.filter((each) => each.kind === 'interface' && each.source?.isLazy && hasDefaults(each));
}

/** Java initializes a class on its first use. That is copied wherever it could show. */
export function markLazyClasses(classes: readonly ClassSymbol[]): void {
  for (const symbol of classes) {
    const earlier = new Set<Field>();
    symbol.source!.isLazy = symbol.source!.initializers.some((routine) => {
      if (!routine.isStatic || routine.failure || (routine.field && isConstant(routine.field))) return false;
      if (!routine.field || !isHarmless(routine, symbol, earlier)) return true;
      earlier.add(routine.field);
      return false;
    });
  }
  // The first use of a class initializes its superclass too.
  const isAfterLazy = (symbol: ClassSymbol): boolean =>
    ancestors(symbol).some(({ source, kind }) => kind !== 'interface' && source?.isLazy);
  for (const symbol of classes) {
    const hasStatics =
      symbol.methods.some(({ isStatic }) => isStatic) ||
      [...symbol.members.fields.values()].some((field) => field.isStatic && !isConstant(field));
    symbol.source!.isLazy ||= (hasStatics && isAfterLazy(symbol)) || interfacesInitializedBy(symbol).length > 0;
  }
}

/** Whether a routine lets other code see the object that is being made. */
function exposesThis(routine: Routine): boolean {
  const parts = [...ownParts(routine)];
  const fieldTargets = new Set<Part | null>(parts.map((part) => (part.kind === 'field' ? part.target : null)));
  return parts.some(
    (part) =>
      (part.kind === 'this' && part.symbol === routine.symbol && !fieldTargets.has(part)) ||
      (part.kind === 'new' && part.body),
  );
}

/** Whether a field may be read or set before its own initializer has run, by one that comes earlier. */
export function initializesOutOfOrder(symbol: ClassSymbol): boolean {
  const routines = symbol.source!.initializers.filter(({ isStatic, failure }) => !isStatic && !failure);
  const later = (routine: Routine, part: Part): boolean =>
    part.kind === 'field' &&
    !part.field.isStatic &&
    part.field.owner === symbol &&
    part.field.declarator!.start >= routine.node.start;
  // With no `super()` to wait for, JavaScript runs them before the constructor has initialized the class.
  const isAhead = (part: Part): boolean =>
    !!symbol.source!.isLazy &&
    !symbol.superclass &&
    (callsProject(part) ||
      (part.kind === 'field' && part.field.isStatic && part.field.owner !== symbol && !isConstant(part.field)));
  return routines.some(
    (routine) =>
      !routine.field ||
      contains(routine, isAhead) ||
      exposesThis(routine) ||
      [...ownParts(routine)].some((part) => later(routine, part)),
  );
}

const exposing = new WeakMap<ClassSymbol, boolean>();

function exposesItself(symbol: ClassSymbol): boolean {
  if (!exposing.has(symbol)) {
    const initializers = symbol.source!.initializers.filter(({ isStatic }) => !isStatic);
    exposing.set(
      symbol,
      [...initializers, ...symbol.members.constructors.map(({ routine }) => routine!)].some(exposesThis),
    );
  }
  return exposing.get(symbol)!;
}

/** Whether the constructor of a superclass may call a method of this class, before its fields exist. */
export function isSeenEarly(symbol: ClassSymbol): boolean {
  return ancestors(symbol).some((above) => above !== symbol && above.source && exposesItself(above));
}

const callsProject = (part: Part): boolean =>
  (part.kind === 'call' && !!part.method.owner.source) || (part.kind === 'new' && !!part.symbol.source);

/** Whether it may show that Java initializes the class of a `new` before it works out the arguments. */
export function precedesArguments({ symbol, args }: Construction, from: ClassSymbol): boolean {
  if (!symbol.source?.isLazy || symbol === from || symbol.kind === 'enum') return false;
  const reachesOut = (part: Part): boolean =>
    (part.kind === 'call' && callsProject(part) && part.method.owner !== symbol) ||
    (part.kind === 'field' &&
      part.field.isStatic &&
      part.field.owner !== symbol &&
      !isConstant(part.field) &&
      part.field.owner.kind !== 'enum');
  return (
    args.some((each) => contains(each, callsProject)) &&
    symbol.source.initializers.some((routine) => routine.isStatic && contains(routine, reachesOut))
  );
}
