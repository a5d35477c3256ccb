/**
 * Modules may import each other, as long as none needs the other while it loads. A class needs its superclass then,
 * so classes that extend each other within an import cycle have to be in one module.
 */
import type { ClassSymbol } from '../model/symbols.js';
import { ancestors } from '../model/types.js';
import { exportsOf } from './exports.js';
import { topOf } from './inventory.js';

type Graph = ReadonlyMap<ClassSymbol, ReadonlySet<ClassSymbol>>;

/** For each class, one class of its strongly connected component, by Kosaraju's two searches. */
export function components(graph: Graph): Map<ClassSymbol, ClassSymbol> {
  const finished: ClassSymbol[] = [];
  const importers = new Map<ClassSymbol, ClassSymbol[]>([...graph.keys()].map((top) => [top, []]));
  const seen = new Set<ClassSymbol>();
  for (const [root, imports] of graph) {
    for (const imported of imports) importers.get(imported)?.push(root);
    const stack = seen.has(root) ? [] : [{ top: root, rest: imports.values() }];
    for (seen.add(root); stack.length > 0;) {
      const { value: next } = stack.at(-1)!.rest.next();
      if (!next) finished.push(stack.pop()!.top);
      else if (graph.has(next) && !seen.has(next)) {
        seen.add(next);
        stack.push({ top: next, rest: graph.get(next)!.values() });
      }
    }
  }
  const component = new Map<ClassSymbol, ClassSymbol>();
  for (const root of finished.reverse()) {
    for (const stack = [root]; stack.length > 0;) {
      const top = stack.pop()!;
      if (component.has(top)) continue;
      component.set(top, root);
      for (const importer of importers.get(top)!) stack.push(importer);
    }
  }
  return component;
}

/** The groups of top-level classes that must share a module, each with a base class first. */
export function tangledClasses(component: ReadonlyMap<ClassSymbol, ClassSymbol>): ClassSymbol[][] {
  const groups = new Map<ClassSymbol, ClassSymbol[]>();
  for (const top of component.keys()) {
    for (const { superclass } of exportsOf(top).keys()) {
      const parent = superclass?.source && topOf(superclass);
      if (!parent || parent === top || component.get(parent) !== component.get(top)) continue;
      const [larger, smaller] = [groups.get(parent) ?? [parent], groups.get(top) ?? [top]].sort(
        (a, b) => b.length - a.length,
      );
      if (larger === smaller) continue;
      for (const member of [larger[0], ...smaller]) groups.set(member, larger);
      larger.push(...smaller);
    }
  }
  return [...new Set(groups.values())].map((group) =>
    group.sort(
      (a, b) => ancestors(a).length - ancestors(b).length || a.qualifiedName.localeCompare(b.qualifiedName, 'en'),
    ),
  );
}
