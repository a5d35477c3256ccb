/** Where Java blocks, TypeScript waits. This finds the calls that need `await`, and the functions that need `async`. */
import type { ClassSymbol, Method } from '../model/symbols.js';
import { type Call, type Expression, ownParts, type Part, type Routine } from '../model/tree.js';
import { ancestors, descendsFrom } from '../model/types.js';
import type { Untranslatable } from '../syntax/node.js';
import type { Laziness } from './laziness.js';
import { CallSites } from './waits/call-sites.js';
import { chainOf, Level } from './waits/chain.js';
import { argumentsOf, calledAs, type Form, formOf, isDeferring } from './waits/conduct.js';
import { type Findings, spread } from './waits/spread.js';
import { type Style, stylesOf } from './waits/styles.js';

/** What the later passes ask of the findings. */
export class Waiting {
  readonly #found: Findings;
  readonly #styles: ReadonlyMap<Routine, Style>;
  /** The names of the methods for which something of the project's waits. */
  readonly #names: ReadonlySet<string | undefined>;
  readonly #threadLocalMakers: ReadonlySet<ClassSymbol>;

  constructor(found: Findings, styles: ReadonlyMap<Routine, Style>, threadLocalMakers: ReadonlySet<ClassSymbol>) {
    this.#found = found;
    this.#styles = styles;
    this.#names = new Set([...styles.keys()].map(({ method }) => method?.name));
    this.#threadLocalMakers = threadLocalMakers;
  }

  /** What was translated without a wait that it may need. */
  get doubts(): readonly Untranslatable[] {
    return this.#found.doubts;
  }

  styleOf(routine: Routine): Style {
    return this.#styles.get(routine) ?? 'plain';
  }

  /** Whether something that the project gives for a method of the library may wait. */
  mayWait(method: Method): boolean {
    return this.#names.has(method.name);
  }

  /** Whether a call, a `new` or the entry to a `synchronized` is waited for. */
  waitsAt(part: Part): boolean {
    return this.#found.awaited.has(part);
  }

  waitsWithin(routine: Routine, root: Part): boolean {
    const parts = this.#found.waits.get(routine);
    return !!parts && [...ownParts(root)].some((part) => parts.has(part));
  }

  /** How a call of the library is written, if a function that it deals with waits. */
  formOf(call: Call): Form | undefined {
    return this.#found.forms.get(call);
  }

  /** The class whose initialization a part has to wait for. */
  firstUseAt(part: Part): ClassSymbol | undefined {
    return this.#found.firstUses.get(part);
  }

  waitsToInitialize(symbol: ClassSymbol): boolean {
    return this.#found.slowClasses.has(symbol);
  }

  /** Whether a constructor of it, or of a superclass, may leave steps for `construct` to run. */
  constructsLater(symbol: ClassSymbol): boolean {
    const { causes } = this.#found;
    const waits = (each: ClassSymbol): boolean =>
      causes.has(each) || each.members.constructors.some(({ routine }) => causes.has(routine!));
    return causes.size > 0 && ancestors(symbol).some((each) => each.source && waits(each));
  }

  /** Whether `construct` may run a `new` of it more than once, as it waits before there is an object. */
  constructsAgain(symbol: ClassSymbol): boolean {
    return ancestors(symbol).some((each) => this.#found.earlyClasses.has(each));
  }

  /** Whether it makes a `ThreadLocal` later than its module loads, in an application that waits. */
  makesThreadLocals(symbol: ClassSymbol): boolean {
    return this.#threadLocalMakers.has(symbol);
  }

  /** The calls from a routine down to what blocks, if it does. */
  chainFrom(routine: Routine): string | null {
    const cause = this.#found.causes.get(routine);
    return cause?.level === Level.Blocks ? chainOf(cause) : null;
  }
}

/** In a pipeline that waits, a collector whose functions do not must still call them element by element. */
function addInnerForms(call: Call, forms: Map<Call, Form>): void {
  for (const { value, declared } of argumentsOf(call)) {
    let inner: Expression = value;
    while (inner.kind === 'convert') inner = inner.operand;
    if (inner.kind !== 'call' || !inner.method.isStatic || !isDeferring(declared)) continue;
    const form = formOf(inner.method);
    if (form && argumentsOf(inner).some((each) => calledAs(each.declared))) forms.set(inner, form);
  }
}

function threadLocalMakers({ ofLibrary }: CallSites, laziness: Laziness): Set<ClassSymbol> {
  const makers = ofLibrary.filter(
    ({ part }) =>
      (part.kind === 'new' || part.method.isStatic) && descendsFrom(part.method!.owner, 'java.lang.ThreadLocal'),
  );
  const isAtLoad = ({ role, isStatic, symbol }: Routine): boolean =>
    role === 'initializer' && isStatic && !laziness.has(symbol);
  return new Set(makers.flatMap(({ routine }) => (isAtLoad(routine) ? [] : [routine.symbol])));
}

/**
 * It needs the families of methods. A member that would have to wait where it cannot is given its `failure`.
 * @param othersWait whether a dispatch may reach something that waits, though no Java blocks
 */
export function findWaiting(classes: readonly ClassSymbol[], laziness: Laziness, othersWait: boolean): Waiting {
  const sites = CallSites.of(classes);
  const found = spread(classes, sites, laziness, othersWait);
  for (const call of found.forms.keys()) addInnerForms(call, found.forms);
  for (const [routine, failure] of found.refusals) routine.failure ??= failure;
  return new Waiting(
    found,
    stylesOf(found, sites.lambdas),
    found.causes.size > 0 ? threadLocalMakers(sites, laziness) : new Set(),
  );
}
