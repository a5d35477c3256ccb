/** The types whose values are followed: functions, what keeps functions for later, and whatever may contain those. */
import type { ClassSymbol, Type } from '../../model/symbols.js';
import { ancestors, functionalMethod, isFunctionType, isObject, supertypes } from '../../model/types.js';
import { isDeferring } from './conduct.js';

/** One of the library's functions, or an interface of the project's that a lambda can implement. */
export function isFunctional(symbol: ClassSymbol): boolean {
  return symbol.source ? functionalMethod(symbol.type) !== null : isFunctionType(symbol.type);
}

export class Holders {
  readonly #followed = new Map<ClassSymbol, boolean>();
  /** The classes whose contents are being looked at, as one may mention itself. */
  readonly #open = new Set<ClassSymbol>();

  constructor(classes: readonly ClassSymbol[]) {
    // A function may be held as any of its superclasses.
    for (const symbol of classes.filter((each) => this.#isFollowed(each)))
      for (const above of ancestors(symbol)) this.#followed.set(above, true);
  }

  includes(type: Type): boolean {
    if (type.kind === 'primitive' || type.kind === 'null' || type.kind === 'missing') return false;
    if (type.kind === 'array') return this.includes(type.element);
    if (type.kind === 'native') return type.args.some((each) => this.includes(each));
    if (type.kind !== 'class' || isObject(type) || this.#isFollowed(type.symbol)) return true;
    if (type.symbol.library && type.symbol.header.variables.length > 0)
      return type.args.length === 0 || type.args.some((each) => this.includes(each));
    if (this.#open.has(type.symbol)) return false;
    this.#open.add(type.symbol);
    const isContainer = supertypes(type)
      .slice(1)
      .some(
        (above) =>
          (above.kind === 'native' || (above.kind === 'class' && above.symbol.library)) && this.#contains(above),
      );
    this.#open.delete(type.symbol);
    return isContainer;
  }

  #contains(type: Type & { kind: 'class' | 'native' }): boolean {
    if (type.args.length > 0) return type.args.some((each) => this.includes(each));
    return type.kind === 'class' && type.symbol.header.variables.length > 0;
  }

  #isFollowed(symbol: ClassSymbol): boolean {
    if (!this.#followed.has(symbol))
      this.#followed.set(symbol, isDeferring(symbol.type) || ancestors(symbol).some(isFunctional));
    return this.#followed.get(symbol)!;
  }
}
