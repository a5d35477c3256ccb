/** Java initializes a class on its first use. That is copied wherever it could show. */
import type { ClassSymbol, Field } from '../model/symbols.js';
import { type Construction, contains, ownParts, type Part, type Routine } from '../model/tree.js';
import { ancestors } from '../model/types.js';
import { callsProject, isConstant } from './initialization.js';

/** Calls of the library that give the same whenever they are made, and do not fail. */
const HARMLESS =
  /^(of|asList|compile|getLogger|getLog|ofPattern|valueOf|getName|getSimpleName|unmodifiable\w+|synchronized\w+|empty\w*)$/;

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

function hasEffects(symbol: ClassSymbol): boolean {
  const earlier = new Set<Field>();
  return symbol.source!.initializers.some((routine) => {
    if (!routine.isStatic || routine.failure || (routine.field && isConstant(routine.field))) return false;
    if (!routine.field || !isHarmless(routine, symbol, earlier)) return true;
    earlier.add(routine.field);
    return false;
  });
}

/** The classes whose static initializers wait for their first use. */
export class Laziness {
  readonly #classes: ReadonlySet<ClassSymbol>;

  constructor(classes: ReadonlySet<ClassSymbol>) {
    this.#classes = classes;
  }

  has(symbol: ClassSymbol): boolean {
    return this.#classes.has(symbol);
  }

  /** Those with default methods, from the farthest. */
  interfacesInitializedBy(symbol: ClassSymbol): ClassSymbol[] {
    const hasDefaults = ({ methods }: ClassSymbol): boolean =>
      methods.some(({ isAbstract, isStatic }) => !isAbstract && !isStatic);
    const above = symbol.kind === 'interface' ? [] : ancestors(symbol).toReversed();
    return above.filter((each) => each.kind === 'interface' && this.has(each) && hasDefaults(each));
  }

  /** Whether it may show that Java initializes the class of a `new` before it works out the arguments. */
  precedesArguments({ symbol, args }: Construction, from: ClassSymbol): boolean {
    if (!this.has(symbol) || symbol === from || symbol.kind === 'enum') return false;
    const reachesOut = (part: Part): boolean =>
      (part.kind === 'call' && callsProject(part) && part.method.owner !== symbol) ||
      (part.kind === 'field' &&
        part.field.isStatic &&
        part.field.owner !== symbol &&
        !isConstant(part.field) &&
        part.field.owner.kind !== 'enum');
    return (
      args.some((each) => contains(each, callsProject)) &&
      symbol.source!.initializers.some((routine) => routine.isStatic && contains(routine, reachesOut))
    );
  }
}

export function findLaziness(classes: readonly ClassSymbol[]): Laziness {
  const lazy = new Set(classes.filter(hasEffects));
  const laziness = new Laziness(lazy);
  // The first use of a class initializes its superclass too.
  const isAfterLazy = (symbol: ClassSymbol): boolean =>
    ancestors(symbol).some((above) => above.kind !== 'interface' && lazy.has(above));
  for (const symbol of classes) {
    const hasStatics =
      symbol.methods.some(({ isStatic }) => isStatic) ||
      [...symbol.members.fields.values()].some((field) => field.isStatic && !isConstant(field));
    if ((hasStatics && isAfterLazy(symbol)) || laziness.interfacesInitializedBy(symbol).length > 0) lazy.add(symbol);
  }
  return laziness;
}
