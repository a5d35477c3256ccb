/** What code can find out of a class: its name if it is anonymous or local, and whether it may be cloned. */
import type { ClassSymbol } from '../model/symbols.js';
import { type Part, routinesOf, walk } from '../model/tree.js';
import { ancestors, descendsFrom, isObject } from '../model/types.js';

/** `Outer$1` and `Outer$1Local`, numbered as javac does: in the order of the source, but a class after its arguments. */
export function nameLocalClasses(classes: readonly ClassSymbol[]): void {
  const inner = new Map<ClassSymbol | null, ClassSymbol[]>();
  for (const symbol of classes) {
    const { outer } = symbol.source!;
    if (!inner.has(outer)) inner.set(outer, []);
    inner.get(outer)!.push(symbol);
  }
  const name = (outer: ClassSymbol): void => {
    const counts = new Map<string, number>();
    for (const symbol of inner.get(outer)?.toSorted((a, b) => a.source!.node.end - b.source!.node.end) ?? []) {
      const isMember = outer.nested.get(symbol.name) === symbol;
      if (!isMember) counts.set(symbol.name, (counts.get(symbol.name) ?? 0) + 1);
      symbol.source!.binaryName = `${outer.source!.binaryName}$${isMember ? '' : counts.get(symbol.name)}${symbol.name}`;
      name(symbol);
    }
  };
  inner.get(null)?.forEach(name);
}

export function findInspected(classes: readonly ClassSymbol[], parts: readonly Part[]): Set<ClassSymbol> {
  const asked = new Set<ClassSymbol | null>();
  for (const part of parts) {
    if (part.kind !== 'call' || !part.target) continue;
    const { method, target } = part;
    if (method.name === 'getClass' && target.type.kind === 'class' && !isObject(target.type))
      asked.add(target.type.symbol);
    // Every `equals` asks an Object for its class, but only to compare it with its own.
    const named =
      /^(get\w*Name|isAnonymousClass)$/.test(method.name) &&
      target.kind === 'call' &&
      target.method.name === 'getClass' &&
      target.target!.type;
    if (named && (named.kind !== 'class' || isObject(named))) asked.add(null);
  }
  return new Set(classes.filter((symbol) => asked.has(null) || ancestors(symbol).some((each) => asked.has(each))));
}

/** Returns the classes that have to say that they are `Cloneable`. */
export function checkClones(classes: readonly ClassSymbol[]): Set<ClassSymbol> {
  const isCloneable = (symbol: ClassSymbol | null): boolean => !!symbol && descendsFrom(symbol, 'java.lang.Cloneable');
  const checking = new Set<ClassSymbol>();
  for (const symbol of classes.filter((each) => each.source!.node.text.includes('clone') && !isCloneable(each))) {
    for (const part of routinesOf(symbol).flatMap((routine) => [...walk(routine)])) {
      if (part.kind !== 'intrinsic' || part.name !== 'clone') continue;
      Object.assign(part, { name: 'checkedClone' });
      checking.add(symbol);
    }
  }
  const allowsClone = (symbol: ClassSymbol): boolean =>
    isCloneable(symbol) && !isCloneable(symbol.superclass) && ancestors(symbol).some((each) => checking.has(each));
  return new Set(checking.size > 0 ? classes.filter(allowsClone) : []);
}
