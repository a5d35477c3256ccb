import type { ClassSymbol } from '../model/symbols.js';
import { classesIn, isInline } from './inventory.js';

/** The classes that the file of a top-level class exports, with their names. */
export function exportsOf(top: ClassSymbol): Map<ClassSymbol, string> {
  return top.derived(nameExports);
}

function nameExports(top: ClassSymbol): Map<ClassSymbol, string> {
  const names = new Map<ClassSymbol, string>();
  const taken = new Set<string>();
  for (const symbol of classesIn(top).filter((each) => !isInline(each) && each.kind !== 'annotation')) {
    let name = taken.has(symbol.name) ? `${symbol.source!.outer!.name}$${symbol.name}` : symbol.name;
    while (taken.has(name)) name += '$';
    taken.add(name);
    names.set(symbol, name);
  }
  return names;
}
