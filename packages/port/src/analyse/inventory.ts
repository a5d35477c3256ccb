import type { ClassSymbol, Variable } from '../model/symbols.js';
import { contains, type Part, routinesOf, walk } from '../model/tree.js';

/** A class and every class within it: nested, local and anonymous. */
export function classesIn(symbol: ClassSymbol): ClassSymbol[] {
  const inner = [...symbol.nested.values()];
  for (const routine of routinesOf(symbol)) {
    for (const part of walk(routine)) {
      if (part.kind === 'class') inner.push(part.symbol);
      else if (part.kind === 'new' && part.body) inner.push(part.body);
    }
  }
  return [symbol, ...inner.flatMap(classesIn)];
}

/** Whether a part mentions a variable, be it in one of its anonymous or local classes. */
export function isUsedIn(root: Part, variable: Variable): boolean {
  return contains(root, (part) => {
    const inner = part.kind === 'class' ? part.symbol : part.kind === 'new' && part.body;
    return inner
      ? routinesOf(inner).some((routine) => isUsedIn(routine, variable))
      : part.kind === 'local' && part.variable === variable;
  });
}

/** Whether it is declared where it is used, as it sees the variables there. */
export function isInline(symbol: ClassSymbol): boolean {
  return symbol.source!.nesting === 'local' || symbol.source!.nesting === 'anonymous';
}

export function topOf(symbol: ClassSymbol): ClassSymbol {
  return symbol.source!.outer ? topOf(symbol.source!.outer) : symbol;
}
