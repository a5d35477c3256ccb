/** Takes the news that a function waits to the calls that it can reach, be they the project's or the library's. */
import type { ClassSymbol, Method, Type } from '../../model/symbols.js';
import type { Call, Expression } from '../../model/tree.js';
import { describe, functionalMethod, isSubtype, supertypes } from '../../model/types.js';
import type { Place } from '../flows.js';
import type { CallSite, CallSites, LibrarySite } from './call-sites.js';
import { Cell } from './cells.js';
import { type Cause, nameOfMethod } from './chain.js';
import {
  argumentsOf,
  calledAs,
  conductOf,
  type Form,
  formOf,
  isDeferring,
  passesOn,
  takesPromises,
} from './conduct.js';
import { ValueFlow } from './value-flow.js';

/** A value that waits when it is used. */
interface Token {
  readonly type: Type;
  /** The method of it that waits. Null for a stream and its like, which wait when their functions are called. */
  readonly method: Method | null;
  readonly cause: Cause;
}

export interface Consequences {
  /** A call waits; in that form, if it is the library's. */
  waits(place: Place, cause: Cause, form?: Form): void;
  /** A call of the library takes that form, and gives something that waits. */
  takesForm(call: Call, form: Form): void;
  cannotWait(place: Place, cause: Cause, obstacle: string): void;
}

function declaredType(value: Expression): Type {
  return value.kind === 'convert' && !value.isCast ? declaredType(value.operand) : value.type;
}

/** A container mixes all that is in it, so much of what comes out of one cannot be what is meant. */
function mayBe({ type }: Token, wanted: Type): boolean {
  return type.kind !== 'class' || wanted.kind !== 'class' || supertypes(type).some((each) => isSubtype(each, wanted));
}

function implementsCall({ method }: Token, called: Method): boolean {
  if (method?.name !== called.name) return false;
  return !method.family || (called.family ? method.family === called.family : method.family.inherited.length > 0);
}

const isFunction = ({ method }: Token): boolean =>
  !!method && [method, ...(method.family?.inherited ?? [])].some(({ form }) => form === 'function');

export class Functions {
  readonly #flow: ValueFlow<Token>;
  readonly #consequences: Consequences;
  readonly #keys = new Map<ClassSymbol | Type, Map<Method | null, object[]>>();

  private constructor(flow: ValueFlow<Token>, consequences: Consequences) {
    this.#flow = flow;
    this.#consequences = consequences;
  }

  static of(classes: readonly ClassSymbol[], sites: CallSites, consequences: Consequences): Functions {
    const functions = new Functions(ValueFlow.of(classes), consequences);
    for (const site of sites.abstract) functions.#watchCall(site);
    for (const site of sites.ofLibrary) functions.#watchLibrary(site);
    return functions;
  }

  /** A lambda, or what a call of the library gives, waits. */
  valueWaits(value: Expression, cause: Cause): void {
    const method = isDeferring(value.type)
      ? null
      : value.kind === 'lambda'
        ? value.method
        : functionalMethod(value.type);
    this.#send(this.#flow.valueOf(value), { type: value.type, method, cause });
  }

  /** @param method null if the instances keep a function that waits */
  instancesWait(symbol: ClassSymbol, method: Method | null, cause: Cause): void {
    this.#send(this.#flow.instancesOf(symbol), { type: symbol.type, method, cause });
  }

  #send(cell: Cell<Token> | null, token: Token): void {
    const kind = token.type.kind === 'class' ? token.type.symbol : token.type;
    const byMethod = this.#keys.get(kind) ?? new Map<Method | null, object[]>();
    const byLevel = byMethod.get(token.method) ?? [];
    this.#keys.set(kind, byMethod.set(token.method, byLevel));
    cell?.send(token, (byLevel[token.cause.level] ??= {}));
  }

  #watch(value: Expression, isWanted: (token: Token) => boolean, then: (cause: Cause) => void): void {
    const type = declaredType(value);
    this.#flow.valueOf(value)?.listen((token) => isWanted(token) && mayBe(token, type) && then(token.cause));
  }

  #watchCall(site: CallSite): void {
    const { target, method } = site.part;
    this.#watch(
      target!,
      (token) => implementsCall(token, method),
      (cause) => this.#consequences.waits(site, cause),
    );
  }

  #watchLibrary(site: LibrarySite): void {
    const { part } = site;
    const isKeeper = ({ method }: Token): boolean => method === null;
    const given = (type: Type) => (cause: Cause) => this.#given(site, cause, type);
    if (part.kind === 'call' && part.target && isDeferring(part.target.type) && formOf(part.method))
      this.#watch(part.target, isKeeper, given(part.target.type));
    for (const { value, declared } of argumentsOf(part)) {
      const called = calledAs(declared);
      if (isDeferring(declared)) this.#watch(value, isKeeper, given(declared));
      if (!called || (takesPromises(called) && !formOf(part.method!))) continue;
      this.#watch(value, isFunction, given(declaredType(value)));
      if (
        declared.kind === 'function'
          ? !mayGiveStream(called.result)
          : !(declared.kind === 'class' && declared.args.some(isDeferring))
      )
        continue;
      // As that of `flatMap`, the function need not wait for what it gives to do so.
      const results = new Cell<Token>();
      this.#flow.valueOf(value)?.loadInto(results);
      results.listen((token) => isKeeper(token) && given(token.type)(token.cause));
    }
  }

  #given(site: LibrarySite, next: Cause, type: Type): void {
    const { part } = site;
    const form = part.kind === 'call' && formOf(part.method);
    if (part.kind === 'new' || !(form || conductOf(part.method).defers)) {
      const name = type.kind === 'class' && type.symbol.name === '' ? describe(supertypes(type)[1]) : describe(type);
      return this.#consequences.cannotWait(site, next, `the library, which is given this ${name},`);
    }
    if (form && !passesOn(part)) return this.#consequences.waits(site, next, form);
    if (form) this.#consequences.takesForm(part, form);
    // One step for a whole pipeline.
    const isStage = part.target && isDeferring(part.target.type) && isDeferring(type);
    this.valueWaits(part, isStage ? next : { level: next.level, name: nameOfMethod(part.method), at: part.node, next });
  }
}

const mayGiveStream = (type: Type): boolean => isDeferring(type) || (type.kind === 'variable' && type.name === 'this');
