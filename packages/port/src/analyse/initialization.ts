/** What fields start with, and what can be seen of an object before that is done. */
import type { ClassSymbol, Field } from '../model/symbols.js';
import { contains, type Expression, ownParts, type Part, type Routine } from '../model/tree.js';
import { ancestors, isString } from '../model/types.js';

export function initialValue(field: Field): Expression | null {
  const [statement] = field.initializer?.body ?? [];
  return statement?.kind === 'return' ? statement.value : null;
}

/** Whether Java's compiler would know its value, so that using it initializes no class. */
export function isConstant(field: Field): boolean {
  if (!field.isFinal || !(field.type.kind === 'primitive' || isString(field.type))) return false;
  return !!field.owner.library || isFixed(field, new Map());
}

/** @param met the fields that this question has led to, each false until it is found to be constant */
function isFixed(field: Field, met: Map<Field, boolean>): boolean {
  if (met.has(field)) return met.get(field)!;
  met.set(field, false);
  const value = initialValue(field);
  const isKnown = (part: Part): boolean => {
    if (part.kind !== 'field')
      return ['literal', 'unary', 'binary', 'concat', 'convert', 'conditional'].includes(part.kind);
    const { isStatic, isFinal, type, owner } = part.field;
    return (
      isStatic &&
      isFinal &&
      (type.kind === 'primitive' || isString(type)) &&
      (!!owner.library || isFixed(part.field, met))
    );
  };
  met.set(field, value !== null && !contains(value, (part) => !isKnown(part)));
  return met.get(field)!;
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
export function initializesOutOfOrder(symbol: ClassSymbol, isLazy: boolean): boolean {
  const routines = symbol.source!.initializers.filter(({ isStatic, failure }) => !isStatic && !failure);
  // A later field that is static has its value, but TypeScript takes it for one that has not.
  const later = (routine: Routine, part: Part): boolean =>
    part.kind === 'field' && part.field.owner === symbol && part.field.declarator!.start >= routine.node.start;
  // With no `super()` to wait for, JavaScript runs them before the constructor has initialized the class.
  const isAhead = (part: Part): boolean =>
    isLazy &&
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

function exposesItself({ source, members }: ClassSymbol): boolean {
  const initializers = source!.initializers.filter(({ isStatic }) => !isStatic);
  return [...initializers, ...members.constructors.map(({ routine }) => routine!)].some(exposesThis);
}

/** Whether the constructor of a superclass may call a method of this class, before its fields exist. */
export function isSeenEarly(symbol: ClassSymbol): boolean {
  return ancestors(symbol).some((above) => above !== symbol && above.source && above.derived(exposesItself));
}

export const callsProject = (part: Part): boolean =>
  (part.kind === 'call' && !!part.method.owner.source) || (part.kind === 'new' && !!part.symbol.source);
