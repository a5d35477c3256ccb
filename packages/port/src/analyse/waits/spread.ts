/** Spreads waiting from the calls that block to all that can run them, until nothing changes. */
import type { ClassSymbol, Method } from '../../model/symbols.js';
import { type Call, contains, type Expression, type Part, type Routine, routinesOf } from '../../model/tree.js';
import { ancestors, isSubtype, isVoid } from '../../model/types.js';
import { Untranslatable } from '../../syntax/node.js';
import type { Place } from '../flows.js';
import type { Laziness } from '../laziness.js';
import { type CallSites, listed } from './call-sites.js';
import { type Cause, chainOf, Level, nameOf, nameOfMethod } from './chain.js';
import { type ClassUse, classUsesIn } from './class-uses.js';
import { conductOf, type Form, formOf } from './conduct.js';
import { Contention } from './contention.js';
import { Functions } from './functions.js';
import { Hierarchy } from './hierarchy.js';
import { isFunctional } from './holders.js';
import { ADVICE, blocked, obstacleTo } from './obstacles.js';
import { tailCalls } from './tail-calls.js';

export class Findings {
  /** The routines that may give a promise, and the classes whose instance initializers or implied constructor wait. */
  readonly causes = new Map<Routine | ClassSymbol, Cause>();
  /** All that a routine waits at, for whatever reason. */
  readonly waits = new Map<Routine, Set<Part>>();
  /** The calls, `new`s and `synchronized`s that themselves wait. */
  readonly awaited = new Set<Part>();
  /** The parts that wait for a class to be initialized. */
  readonly firstUses = new Map<Part, ClassSymbol>();
  /** The classes whose initialization waits. */
  readonly slowClasses = new Set<ClassSymbol>();
  /** The classes with a constructor that waits in the arguments of its `this(…)` or `super(…)`. */
  readonly earlyClasses = new Set<ClassSymbol>();
  readonly forms = new Map<Call, Form>();
  /** What was translated without a wait that it may need. */
  readonly doubts: Untranslatable[] = [];
  /** The members that cannot be translated. */
  readonly refusals = new Map<Routine, Untranslatable>();
}

interface News {
  readonly place: Place;
  readonly cause: Cause;
  readonly form?: Form;
  /** The class that the place waits for, if it is not for a call. */
  readonly initializes?: ClassSymbol;
}

/** An anonymous class that could have been a lambda is followed as one. */
function isFollowed(symbol: ClassSymbol): boolean {
  return (
    symbol.source!.nesting === 'anonymous' && !symbol.superclass && ancestors(symbol).slice(1, 2).some(isFunctional)
  );
}

class Spread {
  readonly found = new Findings();
  /** First in, first out, so that the chain that a report shows is a short one. */
  readonly #news: News[] = [];
  readonly #sites: CallSites;
  readonly #laziness: Laziness;
  readonly #hierarchy: Hierarchy;
  readonly #functions: Functions;
  readonly #uses = new Map<ClassSymbol, ClassUse[]>();
  /** For lists of places, the level that they have been told of. */
  readonly #told = new Map<object, Level>();

  constructor(classes: readonly ClassSymbol[], sites: CallSites, laziness: Laziness) {
    this.#laziness = laziness;
    this.#sites = sites;
    this.#hierarchy = new Hierarchy(classes);
    this.#functions = Functions.of(classes, sites, {
      waits: (place, cause, form) => this.#news.push({ place, cause, form }),
      takesForm: (call, form) => this.found.forms.set(call, form),
      cannotWait: (place, cause, obstacle) => this.#refuse({ place, cause }, obstacle),
    });
  }

  tell(places: readonly Place[] | undefined, cause: Cause): void {
    if (!places || (this.#told.get(places) ?? 0) >= cause.level) return;
    this.#told.set(places, cause.level);
    for (const place of places) this.#news.push({ place, cause });
  }

  /** False if there was nothing to do. */
  settle(): boolean {
    for (const news of this.#news) this.#mark(news);
    return this.#news.splice(0).length > 0;
  }

  #mark(news: News): void {
    const { place, cause, form, initializes } = news;
    const { part, routine } = place;
    const { found } = this;
    const obstacle = obstacleTo(routine, this.#sites.lambdas.get(routine)?.refuser);
    if (obstacle) return this.#refuse(news, obstacle);
    const own = { level: cause.level, name: nameOf(routine), at: part.node, next: cause };
    if (part !== routine.delegation) {
      found.waits.set(routine, (found.waits.get(routine) ?? new Set()).add(part));
      if (initializes) found.firstUses.set(part, initializes);
      else found.awaited.add(part);
      if (form) found.forms.set(part as Call, form);
      if (routine.delegation && contains(routine.delegation, (each) => each === part))
        found.earlyClasses.add(routine.symbol);
    }
    this.raise(routine, own);
  }

  #isNews(callee: Routine | ClassSymbol, cause: Cause): boolean {
    if ((this.found.causes.get(callee)?.level ?? 0) >= cause.level) return false;
    this.found.causes.set(callee, cause);
    return true;
  }

  raise(routine: Routine, cause: Cause): void {
    if (!this.#isNews(routine, cause)) return;
    const { role, symbol, isStatic, parameters } = routine;
    this.tell(this.#sites.direct.get(routine), cause);
    if (role === 'lambda') this.#raiseLambda(routine, cause);
    else if (role === 'method') this.#raiseMethod(routine.method!, cause);
    else if (role === 'constructor') {
      if (parameters.length === 0) this.#tellReflection('constructors', cause, symbol);
      for (const heir of this.#hierarchy.madeThrough(routine)) this.#raiseMaking(heir, cause);
    } else if (isStatic) this.#raiseClass(symbol, cause);
    else this.#raiseMaking(symbol, cause);
  }

  #raiseLambda(routine: Routine, cause: Cause): void {
    const { value } = this.#sites.lambdas.get(routine)!;
    const { type, method } = value;
    this.#functions.valueWaits(value, cause);
    if (type.kind === 'class' && !isFunctional(type.symbol)) this.#tellLibraryCalls(method, type.symbol, cause);
  }

  #raiseMethod(method: Method, cause: Cause): void {
    const { family } = method;
    // Their declared result has to be a promise too.
    for (const each of this.#hierarchy.overridersOf(method))
      this.raise(each.routine!, { level: cause.level, name: `${nameOfMethod(each)}, which overrides it`, next: cause });
    this.#tellReflection('methods', cause);
    const isDeferred = family!.inherited.some((each) => conductOf(each).defers);
    const calls = this.#sites.virtual.get(family!);
    for (const symbol of method.isAbstract ? [method.owner] : this.#hierarchy.usersOf(method)) {
      this.#functions.instancesWait(symbol, isDeferred ? null : method, cause);
      for (const above of isFollowed(symbol) ? [symbol] : ancestors(symbol)) this.tell(calls?.get(above), cause);
      if (family!.inherited.length > 0) this.#tellLibraryCalls(method, symbol, cause);
    }
  }

  /** The calls that reach a class's method through one of the library's types. */
  #tellLibraryCalls({ name }: Method, symbol: ClassSymbol, cause: Cause): void {
    for (const [declared, sites] of this.#sites.virtual.get(name) ?? [])
      if (isSubtype(symbol.type, declared.type)) this.tell(sites, cause);
  }

  #tellReflection(what: string, cause: Cause, made?: ClassSymbol): void {
    for (const site of this.#sites.reflective) {
      const { method } = site.part;
      if (conductOf(method).reflects !== what || (this.#told.get(site) ?? 0) >= cause.level) continue;
      if (made && (made.source!.isAbstract || (site.expected.kind === 'class' && !isSubtype(made.type, site.expected))))
        continue;
      this.#told.set(site, cause.level);
      this.#news.push({ place: site, cause, form: formOf(method) ?? undefined });
    }
  }

  #raiseMaking(symbol: ClassSymbol, cause: Cause): void {
    if (!this.#isNews(symbol, cause)) return;
    this.tell(this.#sites.direct.get(symbol), cause);
    this.#tellReflection('constructors', cause, symbol);
    for (const heir of this.#hierarchy.madeThrough(symbol)) this.#raiseMaking(heir, cause);
  }

  #raiseClass(symbol: ClassSymbol, cause: Cause): void {
    const { slowClasses } = this.found;
    if (slowClasses.has(symbol) || symbol.source!.nesting === 'page') return;
    slowClasses.add(symbol);
    for (const place of this.#usesOf(symbol)) this.#news.push({ place, cause, initializes: symbol });
    this.#tellReflection('constructors', cause, symbol);
    for (const heir of this.#hierarchy.below(symbol))
      if (symbol.kind !== 'interface' || this.#laziness.interfacesInitializedBy(heir).includes(symbol))
        this.#raiseClass(heir, cause);
  }

  /** Few applications have a class that waits, so the uses are listed when the first is found. */
  #usesOf(symbol: ClassSymbol): ClassUse[] {
    if (this.found.slowClasses.size === 1)
      for (const use of this.#hierarchy.classes.flatMap(routinesOf).flatMap(classUsesIn))
        listed(this.#uses, use.symbol).push(use);
    return this.#uses.get(symbol) ?? [];
  }

  #refuse({ place: { part, routine }, cause, initializes }: News, obstacle: string): void {
    const { doubts, refusals } = this.found;
    if (initializes) {
      const reason = `The first use of ${initializes.name} has to wait, but ${obstacle} cannot, so this fails if it comes first. It waits for ${chainOf(cause)}.`;
      doubts.push(new Untranslatable(part.node, reason, 'Use the class before, such as in init().'));
    } else if (
      cause.level === Level.Dispatches &&
      (part.kind === 'synchronized' || ('type' in part && isVoid(part.type)))
    ) {
      const reason = `This may have to wait, but ${obstacle} cannot, so what follows may run early. It waits for ${chainOf(cause)}.`;
      if (!tailCalls(routine).has(part as Expression)) doubts.push(new Untranslatable(part.node, reason, ADVICE));
    } else {
      let member = routine;
      while (this.#sites.lambdas.has(member)) member = this.#sites.lambdas.get(member)!.around;
      if (!refusals.has(member)) refusals.set(member, blocked(part.node, obstacle, cause));
    }
  }
}

/** The methods that stand in for one that blocks, and so have to give a promise whatever they do. */
function promisers(classes: readonly ClassSymbol[]): [Routine, Cause][] {
  return classes
    .flatMap(({ methods }) => methods)
    .flatMap(({ routine, family }): [Routine, Cause][] => {
      const blocking = family?.inherited.find(({ waits }) => waits === 'always');
      return routine && blocking ? [[routine, { level: Level.Blocks, name: nameOfMethod(blocking) }]] : [];
    });
}

/** @param othersWait whether a dispatch may reach something that waits, though no Java blocks */
export function spread(
  classes: readonly ClassSymbol[],
  sites: CallSites,
  laziness: Laziness,
  othersWait: boolean,
): Findings {
  const lock: Cause = { level: Level.Blocks, name: 'a Lock that is held across a wait' };
  const monitor: Cause = { level: Level.Dispatches, name: 'a monitor that is held across a wait' };
  const contention = new Contention(sites.blocks, sites.takings);
  const taken = contention.newlyBlockedTakings(new Map());
  const promising = promisers(classes);
  const blocks = taken.length + promising.length > 0 || sites.seeds.some(([, { level }]) => level === Level.Blocks);
  if (!blocks && !othersWait) return new Findings();

  const state = new Spread(classes, sites, laziness);
  const { found } = state;
  for (const [place, cause] of sites.seeds.toSorted(([, a], [, b]) => b.level - a.level)) state.tell([place], cause);
  state.tell(taken, lock);
  for (const [routine, cause] of promising) state.raise(routine, cause);
  state.settle();
  do {
    state.tell(contention.newlyBlockedTakings(found.waits), lock);
    state.tell(contention.newlyContendedBlocks(found.waits, found.doubts), monitor);
  } while (state.settle());
  return found;
}
