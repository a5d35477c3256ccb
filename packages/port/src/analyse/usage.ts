/** How the code of one class uses the others, where that decides how those are declared. */
import type { ClassSymbol, Field, Method } from '../model/symbols.js';
import { type Expression, routinesOf, walk } from '../model/tree.js';

export interface Usage {
  /** The types that code names at run time, as `instanceof` does. */
  readonly tested: ReadonlySet<ClassSymbol>;
  /** The members that another class uses in a way that TypeScript's `private` or `protected` would refuse. */
  readonly exposed: ReadonlySet<Field | Method>;
}

function isThisOf(symbol: ClassSymbol, value: Expression | null): boolean {
  return value?.kind === 'convert' && !value.isCast
    ? isThisOf(symbol, value.operand)
    : value?.kind === 'this' && value.symbol === symbol;
}

export function findUsage(classes: readonly ClassSymbol[]): Usage {
  const [tested, exposed] = [new Set<ClassSymbol>(), new Set<Field | Method>()];
  for (const symbol of classes) {
    for (const part of [...symbol.source!.decorators, ...routinesOf(symbol)].flatMap((root) => [...walk(root)])) {
      const type = part.kind === 'typePattern' ? part.type : part.kind === 'classLiteral' ? part.of : null;
      if (type?.kind === 'class') tested.add(type.symbol);
      if (part.kind !== 'field' && part.kind !== 'call') continue;
      const member = part.kind === 'field' ? part.field : part.method;
      if (member.owner !== symbol && (member.access === 'private' || !isThisOf(symbol, part.target)))
        exposed.add(member);
    }
  }
  return { tested, exposed };
}
