/** Which classes take what from which. */
import type { ClassSymbol, Method } from '../../model/symbols.js';
import type { Routine } from '../../model/tree.js';
import { ancestors } from '../../model/types.js';
import { listed } from './call-sites.js';

export class Hierarchy {
  readonly #below = new Map<ClassSymbol, ClassSymbol[]>();
  /** The classes without a constructor of their own, by what making one runs in the superclass. */
  readonly #heirs = new Map<Routine | ClassSymbol, ClassSymbol[]>();

  constructor(readonly classes: readonly ClassSymbol[]) {
    for (const symbol of classes) {
      for (const above of ancestors(symbol)) listed(this.#below, above).push(symbol);
      if (symbol.members.constructors.length > 0 || symbol.source!.nesting === 'anonymous') continue;
      for (const callee of [symbol.superclass, symbol.source!.delegation?.method?.routine])
        if (callee) listed(this.#heirs, callee).push(symbol);
    }
  }

  /** A class and all that extend or implement it. */
  below(symbol: ClassSymbol): readonly ClassSymbol[] {
    return this.#below.get(symbol) ?? [];
  }

  madeThrough(callee: Routine | ClassSymbol): readonly ClassSymbol[] {
    return this.#heirs.get(callee) ?? [];
  }

  /** The classes on whose instances a call of its family runs this method. */
  usersOf(method: Method): ClassSymbol[] {
    const own = (symbol: ClassSymbol): Method | undefined =>
      symbol.members.methods.get(method.name)?.find((each) => each.family === method.family && !each.isAbstract);
    return this.below(method.owner).filter((symbol) => ancestors(symbol).find(own) === method.owner);
  }

  overridersOf(method: Method): Method[] {
    return this.below(method.owner)
      .flatMap(({ members }) => members.methods.get(method.name) ?? [])
      .filter((each) => each !== method && each.family === method.family);
  }
}
