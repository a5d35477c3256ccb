/** Every place that may have to wait, listed under what it would wait for. */
import type { ClassSymbol, Family, Method, Type } from '../../model/symbols.js';
import { type Call, type Construction, type Expression, ownParts, type Routine, routinesOf } from '../../model/tree.js';
import { ancestors, isSubtype, supertypes } from '../../model/types.js';
import type { Place } from '../flows.js';
import { type Cause, Level, nameOfMethod } from './chain.js';
import { argumentsOf, calledAs, conductOf, dispatches, formOf, takesPromises } from './conduct.js';

export type CallSite = Place & { readonly part: Call & Expression };
export type LibrarySite = Place & { readonly part: (Call | Construction) & Expression };

export interface Lambda {
  readonly value: Expression & { kind: 'lambda' };
  readonly around: Routine;
  /** The library's method that it is written as an argument of, if that cannot wait for it. */
  readonly refuser?: Method;
}

export function listed<K, V>(map: Map<K, V[]>, key: K): V[] {
  if (!map.has(key)) map.set(key, []);
  return map.get(key)!;
}

/** The class that a call's object is declared as. */
function receiverOf({ target, method }: Call): ClassSymbol {
  const classes = supertypes(target!.type).flatMap((type) => (type.kind === 'class' ? [type.symbol] : []));
  return classes.find((symbol) => ancestors(symbol).includes(method.owner)) ?? method.owner;
}

export class CallSites {
  /** What waits because the library says so. */
  readonly seeds: [Place, Cause][] = [];
  /** The calls that can run only one routine, and each `new` under its class as well. */
  readonly direct = new Map<Routine | ClassSymbol, Place[]>();
  /** The other calls of methods: under their family, or for the library's their name, and then their object's class. */
  readonly virtual = new Map<Family | string, Map<ClassSymbol, CallSite[]>>();
  /** The calls whose object may be a lambda, or an anonymous class that is followed as one. */
  readonly abstract: CallSite[] = [];
  readonly ofLibrary: LibrarySite[] = [];
  /** The calls that reach code by its name, each with the type that it expects. */
  readonly reflective: (CallSite & { readonly expected: Type })[] = [];
  readonly lambdas = new Map<Routine, Lambda>();
  readonly blocks: Place[] = [];
  readonly takings: CallSite[] = [];
  /** Calls such as that of `AutoCloseable.close`, which block if one of the library's classes in use does there. */
  readonly #open: CallSite[] = [];
  readonly #inUse = new Set<ClassSymbol>();

  static of(classes: readonly ClassSymbol[]): CallSites {
    const sites = new CallSites();
    for (const symbol of classes) for (const routine of routinesOf(symbol)) sites.#survey(routine);
    for (const site of sites.#open) sites.#seedOpen(site);
    return sites;
  }

  #seed(place: Place, level: Level, name: string): void {
    this.seeds.push([place, { level, name }]);
  }

  #seedOpen(site: CallSite): void {
    const { method, target } = site.part;
    const blocking = [...this.#inUse]
      .flatMap((symbol) => ancestors(symbol).flatMap(({ members }) => members.methods.get(method.name) ?? []))
      .find(({ waits, owner }) => waits === 'always' && isSubtype(owner.type, target!.type));
    if (blocking) this.#seed(site, Level.Blocks, nameOfMethod(blocking));
  }

  #survey(routine: Routine): void {
    const refusers = new Map<Expression, Method>();
    const casts = new Map<Expression, Type>();
    for (const part of ownParts(routine)) {
      if (part.kind === 'lambda') {
        this.lambdas.set(part.routine, { value: part, around: routine, refuser: refusers.get(part) });
        this.#survey(part.routine);
      } else if (part.kind === 'synchronized') this.blocks.push({ part, routine });
      else if (part.kind === 'convert' && part.isCast) casts.set(part.operand, part.type);
      else if (part.kind === 'intrinsic' && part.name === 'loadClass')
        this.#seed({ part, routine }, Level.Blocks, 'Class.forName of a computed name, which has to load a module');
      else if (part.kind === 'intrinsic' && part.name === 'yield')
        this.#seed({ part, routine }, Level.Blocks, 'the other threads, as this loop watches what they do');
      else if (part.kind === 'call') this.#addCall({ part, routine }, casts.get(part) ?? part.type);
      else if (part.kind === 'new')
        for (const callee of [part.symbol, part.method?.routine, part.body])
          if (callee) listed(this.direct, callee).push({ part, routine });
      if (part.kind !== 'call' && part.kind !== 'new') continue;
      if (part.type.kind === 'class' && part.type.symbol.library) this.#inUse.add(part.type.symbol);
      if (!part.method?.owner.library) continue;
      const { method } = part;
      this.ofLibrary.push({ part, routine });
      for (const { value, declared } of argumentsOf(part)) {
        const called = calledAs(declared);
        if (called && !takesPromises(called) && !formOf(method) && !conductOf(method).defers)
          refusers.set(value, method);
      }
    }
  }

  #addCall(site: CallSite, expected: Type): void {
    const { method, isSuper, target } = site.part;
    const conduct = conductOf(method);
    if ((method.isAbstract || method.owner.kind === 'interface') && target) this.abstract.push(site);
    if (conduct.locks && method.waits === 'always') this.takings.push(site);
    else if (method.waits === 'always') this.#seed(site, Level.Blocks, nameOfMethod(method));
    else if (dispatches(method)) this.#seed(site, Level.Dispatches, nameOfMethod(method));
    else if (conduct.reflects) this.reflective.push({ ...site, expected });
    else if (conduct.mayWait && target && !isSuper) this.#open.push(site);

    // The library's `init(config)` calls the `init()` that the application may have.
    const isOwnInit = isSuper && !method.family && method.name === 'init' && site.part.args.length === 1;
    if (method.form === 'function') return;
    if (!target || method.isStatic || (isSuper && !isOwnInit)) {
      if (method.routine) listed(this.direct, method.routine).push(site);
      return;
    }
    const key = method.family ?? method.name;
    if (!this.virtual.has(key)) this.virtual.set(key, new Map());
    listed(this.virtual.get(key)!, isOwnInit ? site.routine.symbol : receiverOf(site.part)).push(site);
  }
}
