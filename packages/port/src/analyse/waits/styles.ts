/** How each function that may give a promise is declared. */
import type { Family } from '../../model/symbols.js';
import type { Part, Routine } from '../../model/tree.js';
import { ancestors, isVoid } from '../../model/types.js';
import { type Lambda, listed } from './call-sites.js';
import { Level } from './chain.js';
import type { Findings } from './spread.js';
import { tailCalls } from './tail-calls.js';

/**
 * `tail` is not async, but is declared to give a value or a promise. Either it returns what its last call returns, and
 * so is synchronous whenever that is, or something that overrides it waits.
 */
export type Style = 'plain' | 'tail' | 'async';

function ownStyle(routine: Routine, { causes, waits }: Findings): Style {
  const tails: Set<Part> = tailCalls(routine);
  const parts = [...(waits.get(routine) ?? [])];
  const isTail =
    (routine.role === 'method' || routine.role === 'lambda') &&
    causes.get(routine)!.level === Level.Dispatches &&
    (parts.length === 0 ||
      (routine.symbol.source!.nesting !== 'page' && isVoid(routine.result) && parts.every((part) => tails.has(part))));
  return isTail ? 'tail' : 'async';
}

/** TypeScript wants the result of an override to fit that of the method which it overrides. */
function align({ methods }: Family, lambdas: readonly Routine[], styles: Map<Routine, Style>): void {
  const isAsync = (routine: Routine): boolean => styles.get(routine) === 'async';
  const above = new Map(methods.map((method) => [method.owner, method]));
  const overridden = new Set<Routine>();
  for (const { owner, routine } of methods) {
    for (const other of ancestors(owner)
      .slice(1)
      .flatMap((each) => above.get(each)?.routine ?? [])) {
      overridden.add(other);
      if (isAsync(other)) styles.set(routine!, 'async');
    }
  }
  const concrete = methods.filter(({ isAbstract }) => !isAbstract);
  const allWait =
    concrete.some(({ owner }) => owner.source!.nesting !== 'anonymous') &&
    [...concrete.map(({ routine }) => routine!), ...lambdas].every(isAsync);
  for (const { routine, isAbstract } of methods) {
    if (styles.has(routine!)) continue;
    if (isAbstract) styles.set(routine!, allWait ? 'async' : 'tail');
    else if (overridden.has(routine!)) styles.set(routine!, 'tail');
  }
}

export function stylesOf(found: Findings, lambdas: ReadonlyMap<Routine, Lambda>): Map<Routine, Style> {
  const styles = new Map<Routine, Style>();
  const families = new Set<Family>();
  for (const routine of found.causes.keys()) {
    if (routine.kind !== 'routine') continue;
    // A constructor that only calls one that waits has nothing to wait for itself.
    if (routine.role !== 'constructor' || found.waits.has(routine)) styles.set(routine, ownStyle(routine, found));
    if (routine.method?.family) families.add(routine.method.family);
  }
  const lambdasOf = new Map<Family | undefined, Routine[]>();
  for (const routine of lambdas.keys()) listed(lambdasOf, routine.method!.family).push(routine);
  for (const family of families) align(family, lambdasOf.get(family) ?? [], styles);
  return styles;
}
