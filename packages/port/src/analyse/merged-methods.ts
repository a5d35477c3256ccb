/**
 * Where the project overrides a library method that stands for several of Java's overloads. Each override gets a name
 * of its own. The topmost class of the project then has the library's method, as a dispatcher among them.
 */
import { delegatingNames, type Step, stepsOf } from '../library/delegation.js';
import { libraryOverloads, type Overload } from '../library/overloads.js';
import type { ClassSymbol, Family, Type } from '../model/symbols.js';
import { type Call, type Expression, routinesOf, walk } from '../model/tree.js';
import { ancestors, isClass, isObject, isString, isSubtype, primitiveName, unboxedName } from '../model/types.js';
import { Fit, fit } from '../resolve/conversions.js';
import { bestOverload } from '../resolve/overloads.js';
import { libraryMethods, overriddenOverload, visibleMethods } from './families.js';

/** A class that extends the library's, with all that the project has below it. */
export class Heir {
  /** By the library's name for them, in the order that a dispatcher tries them. */
  readonly overloads = new Map<string, Overload[]>();
  /** The project's overrides, by key. */
  readonly families = new Map<string, Set<Family>>();
  /** The names that need a dispatcher. */
  readonly dispatched = new Set<string>();
  /** The keys of the overloads that are called by their own names, whether or not they are overridden. */
  readonly called = new Set<string>();

  constructor(
    readonly root: ClassSymbol,
    readonly classes: ClassSymbol[],
  ) {}

  find(key: string): Overload {
    return [...this.overloads.values()].flat().find((overload) => overload.key === key)!;
  }

  /** Whether the library's class has code for it. */
  hasCode({ name, scriptName }: Overload): boolean {
    const methods = libraryMethods(this.root, name);
    return methods.some((each) => each.scriptName === scriptName && each.owner.kind === 'class' && !each.isAbstract);
  }

  #overrides(name: string): boolean {
    return [...this.families.keys()].some((key) => key.startsWith(`${name}(`));
  }

  #matters(step: Step): boolean {
    if (!('calls' in step)) return this.#overrides('direct' in step ? step.avoids : step.piecewise);
    return this.#overrides(step.calls.split('(')[0]) || this.steps(step.calls).length > 0;
  }

  /** What Java's class does for an overload. None where the library's method does as well. */
  steps(key: string): readonly Step[] {
    const steps = stepsOf(this.root, key);
    const [first] = steps;
    const isOwnWork =
      steps.length === 1 &&
      'calls' in first &&
      first.calls.startsWith(key.slice(0, key.indexOf('(') + 1)) &&
      this.effectOf(first.calls) === '';
    return !isOwnWork && steps.some((step) => this.#matters(step)) ? steps : [];
  }

  /** The same for two overloads if it makes no difference which is called. Empty if the library's method is run. */
  effectOf(key: string): string {
    if (this.families.has(key)) return key;
    const effects = this.steps(key).map((step) => {
      if (!('calls' in step)) return JSON.stringify(step);
      const effect = this.effectOf(step.calls) || step.calls.split('(')[0];
      return step.given === 'same' || step.given === 'text' ? effect : `${step.given} ${effect}`;
    });
    return effects.join(';');
  }

  /** Whether the library calls this overload, and Java's class goes on from it to one that looks the same. */
  isEntry({ key, name }: Overload): boolean {
    const [step] = stepsOf(this.root, key);
    return !!step && 'calls' in step && step.given === 'same' && step.calls.startsWith(`${name}(`);
  }

  /** Those that a dispatcher can reach: not `print(char)`, as `print(String)` takes every string. */
  reachable(name: string): Overload[] {
    const all = this.overloads.get(name)!;
    const hides = (a: Overload, b: Overload): boolean =>
      a.parameters.length === b.parameters.length &&
      (this.isEntry(a) || a.parameters.every((type, index) => kindOf(type) === kindOf(b.parameters[index])));
    return all.filter((each, index) => !all.slice(0, index).some((earlier) => hides(earlier, each)));
  }
}

const isText = (type: Type): boolean => isString(type) || isClass(type, 'java.lang.CharSequence');

const PRIMITIVES = ['boolean', 'int', 'long', 'short', 'byte', 'double', 'float', 'char'];

/** What can be told of a value at run time. */
function kindOf(type: Type): unknown {
  const name = primitiveName(type);
  if (isText(type) || name === 'char') return 'text';
  if (name) return name === 'boolean' ? name : name === 'double' || name === 'float' ? 'fraction' : 'whole';
  return type.kind === 'class' ? type.symbol : type;
}

/** Strings first, as what the library prints comes as one, and each class before those that it extends. */
function inOrder(overloads: readonly Overload[], heir: Heir): Overload[] {
  const place = (type: Type): number => {
    if (isText(type)) return isString(type) ? 0 : 1;
    if (type.kind === 'primitive') return 2 + PRIMITIVES.indexOf(type.name);
    const narrower = overloads.flatMap(({ parameters }) => parameters).filter((each) => isSubtype(each, type));
    return 2 + PRIMITIVES.length + narrower.length;
  };
  const rank = (overload: Overload): number =>
    heir.isEntry(overload) ? -1 : overload.parameters.reduce((sum, type) => sum + place(type), 0);
  return overloads.toSorted((a, b) => a.parameters.length - b.parameters.length || rank(a) - rank(b));
}

/** An argument before it was converted for the library's method. */
export const asWritten = (value: Expression): Expression =>
  value.kind === 'convert' && !value.isCast ? value.operand : value;

/** Whether a dispatcher may find that an argument suits a parameter. */
function maySuit(given: Type, wanted: Type, isPrinted: boolean): boolean {
  const isCharacters = given.kind === 'array' && primitiveName(given.element) === 'char';
  if (isPrinted && isText(wanted) && (isCharacters || kindOf(given) === 'fraction')) return true;
  if (given.kind === 'primitive')
    return kindOf(given) === kindOf(wanted) || (kindOf(given) === 'fraction' && kindOf(wanted) === 'whole');
  if (isText(given) && kindOf(wanted) === 'text') return true;
  if (wanted.kind === 'primitive') return isObject(given) || given.kind !== 'class' || !!unboxedName(given);
  // Any two objects are alike when null, but no overload does anything with a null array.
  return given.kind === 'array' || wanted.kind === 'array' ? fit(given, wanted, false) === Fit.Exact : true;
}

function mayMistake(heir: Heir, overload: Overload, call: Call): boolean {
  const { scriptName, key, name } = overload;
  const all = heir.overloads.get(scriptName)!;
  const earlier = all.slice(0, all.indexOf(heir.find(key)));
  const suits = ({ parameters }: Overload): boolean =>
    parameters.length === call.args.length &&
    parameters.every((type, index) => maySuit(asWritten(call.args[index]).type, type, /^(print|append)/.test(name)));
  return heir
    .reachable(scriptName)
    .some((each) => earlier.includes(each) && heir.effectOf(each.key) !== heir.effectOf(key) && suits(each));
}

/** The library's streams make their other forms of `read` and `write` from an override of the simplest. */
function hasOnlySimplest(heir: Heir, name: string): boolean {
  const keys = [...heir.families.keys()].filter((key) => key.startsWith(`${name}(`));
  const range = heir.find(`${name}(byte[],int,int)`) as Overload | undefined;
  return (
    !!range &&
    keys.join() === (name === 'read' ? 'read()' : 'write(int)') &&
    (!heir.hasCode(range) || stepsOf(heir.root, range.key).length > 0)
  );
}

function heirsOf(classes: readonly ClassSymbol[]): Heir[] {
  const heirs = new Map<ClassSymbol, Heir>();
  for (const symbol of classes) {
    if (symbol.kind === 'interface' || symbol.source!.nesting === 'page') continue;
    const root = ancestors(symbol).findLast(({ source, kind }) => source && kind !== 'interface')!;
    if (!heirs.has(root)) heirs.set(root, new Heir(root, []));
    heirs.get(root)!.classes.push(symbol);
  }
  return [...heirs.values()];
}

function survey(heir: Heir): void {
  const { root, families, overloads } = heir;
  const all = new Map<string, Overload>();
  const add = (symbol: ClassSymbol, name: string): void => {
    for (const overload of libraryOverloads(symbol.type, name))
      if (overload.form !== 'self' && !all.has(overload.key)) all.set(overload.key, overload);
  };
  for (const symbol of heir.classes) {
    for (const visible of visibleMethods(symbol)) {
      const { family, name } = visible.method;
      // The Servlet API tells its two forms of init apart by itself.
      const overload = family!.inherited.length > 0 && name !== 'init' && overriddenOverload(symbol, visible);
      if (!overload || overload.form === 'self') continue;
      if (!families.has(overload.key)) [root, symbol].forEach((each) => add(each, name));
      if (!all.has(overload.key)) all.set(overload.key, overload);
      families.set(overload.key, (families.get(overload.key) ?? new Set()).add(family!));
    }
  }
  if (families.size > 0) for (const name of new Set(delegatingNames(root))) add(root, name);
  for (const name of new Set([...all.values()].map(({ scriptName }) => scriptName))) {
    const isThere = (each: Overload): boolean =>
      each.scriptName === name && (families.has(each.key) || heir.hasCode(each) || /^(read|write)$/.test(name));
    overloads.set(name, inOrder([...all.values()].filter(isThere), heir));
  }
  for (const [name, list] of overloads) {
    const effects = new Set(list.map(({ key }) => heir.effectOf(key)));
    if (effects.size > 1 && !hasOnlySimplest(heir, name)) heir.dispatched.add(name);
  }
}

/** A call that has to name its overload, as the arguments do not show it at run time. */
export interface ExactCall {
  readonly overload: Overload;
  /** Null if the receiver may be the library's own. */
  readonly heir: Heir | null;
}

export class MergedMethods {
  readonly heirs: readonly Heir[];
  readonly calls = new Map<Call, ExactCall>();
  /** The overrides that go by their overload's own name. */
  readonly renamed = new Set<Family>();
  /** Each overload's own name, by its key. */
  readonly names = new Map<string, string>();
  readonly #byClass: ReadonlyMap<ClassSymbol, Heir>;

  constructor(heirs: readonly Heir[]) {
    this.heirs = heirs;
    this.#byClass = new Map(heirs.flatMap((heir) => heir.classes.map((symbol) => [symbol, heir] as const)));
  }

  heirOf(type: Type): Heir | undefined {
    return type.kind === 'class' ? this.#byClass.get(type.symbol) : undefined;
  }
}

function overloadOf({ target, method, args }: Call): Overload | null {
  return bestOverload(libraryOverloads(target!.type, method.name), args.map(asWritten));
}

function noteSuperCall(merged: MergedMethods, call: Call): void {
  const { target, method } = call;
  const heir = merged.heirOf(target!.type) ?? (target!.kind === 'this' && merged.heirOf(target!.symbol.type));
  const overload = heir && heir.overloads.has(method.scriptName) && overloadOf(call);
  if (!overload || !heir.find(overload.key)) return;
  const { key, scriptName } = overload;
  // What the library makes of the simplest form is not on its class, where `super` looks.
  if (hasOnlySimplest(heir, scriptName) && !heir.families.has(key)) heir.dispatched.add(scriptName);
  if (!heir.dispatched.has(scriptName)) return;
  merged.calls.set(call, { overload, heir });
  if (target!.kind === 'this' && target!.symbol !== heir.root) heir.called.add(key);
}

function noteCall(merged: MergedMethods, call: Call, heirs: readonly Heir[]): void {
  const { type } = call.target!;
  const own = merged.heirOf(type);
  const related = heirs.filter((heir) => heir === own || heir.classes.some((each) => isSubtype(each.type, type)));
  const overload = related.length > 0 && overloadOf(call);
  const having = overload ? related.filter((heir) => heir.find(overload.key)) : [];
  if (!overload || !having.some((heir) => mayMistake(heir, overload, call))) return;
  merged.calls.set(call, { overload, heir: own ?? null });
  for (const heir of having) heir.called.add(overload.key);
}

/** An override that two classes share through an interface has one name in both. */
function markOverloaded({ heirs, renamed }: MergedMethods): void {
  for (let before = -1; before < renamed.size;) {
    before = renamed.size;
    for (const heir of heirs) {
      for (const [key, families] of heir.families) {
        const { scriptName } = heir.find(key);
        if ([...families].some((family) => renamed.has(family))) heir.dispatched.add(scriptName);
        if (heir.dispatched.has(scriptName)) for (const family of families) renamed.add(family);
      }
    }
  }
}

export function findMergedMethods(classes: readonly ClassSymbol[]): MergedMethods {
  const all = heirsOf(classes);
  all.forEach(survey);
  const merged = new MergedMethods(all.filter(({ families }) => families.size > 0));
  markOverloaded(merged);
  const calls = classes
    .flatMap(routinesOf)
    .flatMap((routine) => [...walk(routine)].filter((part) => part.kind === 'call'))
    .filter(({ method, target }) => target && method.owner.library && method.form === 'plain');
  for (const call of calls) if (call.isSuper) noteSuperCall(merged, call);
  markOverloaded(merged);
  const dispatching = merged.heirs.filter(({ dispatched }) => dispatched.size > 0);
  for (const call of calls.filter(({ isSuper }) => !isSuper)) {
    const heirs = dispatching.filter(({ dispatched }) => dispatched.has(call.method.scriptName));
    if (heirs.length > 0) noteCall(merged, call, heirs);
  }
  return merged;
}
