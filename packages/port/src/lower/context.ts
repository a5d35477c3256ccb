/** What lowering needs to know of the place that it is at. */
import type { Errors } from '../analyse/errors.js';
import type { Laziness } from '../analyse/laziness.js';
import type { Checks } from '../analyse/meaning.js';
import type { Overloads } from '../analyse/member-names.js';
import type { Roles } from '../analyse/roles.js';
import type { Usage } from '../analyse/usage.js';
import type { Waiting } from '../analyse/waiting.js';
import type { ClassSymbol, Type, TypeVariable, Variable } from '../model/symbols.js';
import { type Part, type Routine, type Statement, walk } from '../model/tree.js';
import * as ts from '../output/build.js';
import type { Node } from '../syntax/node.js';
import { type Fact, throughout } from './facts.js';
import type { Module } from './module.js';

/** The results of the passes that look at the whole program. */
export interface Findings {
  readonly usage: Usage;
  readonly checks: Checks;
  readonly roles: Roles;
  readonly overloads: Overloads;
  readonly laziness: Laziness;
  readonly waiting: Waiting;
  readonly errors: Errors;
}

export interface Shared extends Findings {
  readonly module: Module;
  /** Whether the module of a top-level class may not have run yet when this one runs. */
  mayLoadLater(top: ClassSymbol): boolean;
  /** The names of the methods that the EL of some page calls. */
  readonly calledByEL: ReadonlySet<string>;
  /** Those of the static methods that tag libraries declare as functions. */
  readonly functionsOfEL: ReadonlySet<string>;
  /** Reports something that was translated but may not mean quite what it did. */
  note(node: Node, message: string): void;
}

export interface Context extends Shared {
  readonly symbol: ClassSymbol;
  readonly routine: Routine;
  readonly locals: Locals;
  /** Declarations to put before the statement that is being lowered. */
  readonly hoisted: ts.Statement[];
  /** The type variables that TypeScript has in scope. */
  readonly generics: readonly TypeVariable[];
  /** For each local or anonymous class around, how its code names the `this` of the code around it. */
  readonly outers: ReadonlyMap<ClassSymbol, () => ts.Expression>;
  /** What the tests and loops around have shown, and nothing has undone. */
  readonly known: readonly Fact[];
  /** In a page, takes the value of each of its expressions. */
  readonly slots?: Map<number, ts.Expression>;
  /** What a `current` reads. */
  readonly current?: ts.Expression;
  /** Set in code that runs before `super()`. */
  readonly isEarly?: boolean;
  /** Set in code that runs as the module loads, when no other class may be used. */
  readonly isLoading?: boolean;
  /** The jumps that leave the function that a `synchronized` has become, each with its number. */
  readonly exits?: ReadonlyMap<Statement, number>;
}

/** The names within one member. */
export class Locals {
  readonly #names = new Map<Variable, string>();
  readonly #aliases = new Map<Variable, ts.Expression>();
  readonly #used = new Set<string>();
  readonly #matched = new Set<string>();

  constructor(
    private readonly module: Module,
    roots: readonly Part[],
  ) {
    for (const root of roots) this.reserve(root);
  }

  reserve(root: Part): void {
    for (const part of walk(root)) {
      if (part.kind === 'routine') for (const { name } of part.parameters) this.#used.add(name);
      else if (part.kind === 'typePattern' && part.variable) this.#matched.add(part.variable.name);
      else if (part.kind === 'declarator' || part.kind === 'forEach' || part.kind === 'catch')
        this.#used.add(part.variable.name);
    }
  }

  /** A name for something of the translator's own that has a block to itself, and so can be used again. */
  unused(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.#used.has(name) || this.#matched.has(name) || !this.module.isFree(name); count++)
      name = wanted + count;
    return name;
  }

  fresh(wanted: string): string {
    const name = this.unused(wanted);
    this.#used.add(name);
    return name;
  }

  /** Names a variable that is declared in a wider scope than it had in Java. */
  widen(variable: Variable): string {
    const wanted = this.module.variableName(variable);
    const name = this.#used.has(wanted) ? this.fresh(wanted) : wanted;
    this.#used.add(name);
    this.#names.set(variable, name);
    this.#aliases.delete(variable);
    return name;
  }

  /** Lets an expression stand for a variable. */
  alias(variable: Variable, value: ts.Expression): void {
    this.#aliases.set(variable, value);
  }

  read(variable: Variable): ts.Expression {
    return this.#aliases.get(variable) ?? ts.name(this.nameOf(variable));
  }

  nameOf(variable: Variable): string {
    return this.#names.get(variable) ?? this.module.variableName(variable);
  }
}

/** Declares a variable before the current statement. */
export function temporary(context: Context, name: string, type: ts.Type): ts.Expression {
  const fresh = context.locals.fresh(name);
  context.hoisted.push(ts.declare('let', { name: fresh, type }));
  return ts.name(fresh);
}

/** An expression where no statement can come before it. */
export function selfContained(around: Context, lower: (context: Context) => ts.Expression): ts.Expression {
  const context: Context = { ...around, hoisted: [] };
  const value = lower(context);
  if (context.hoisted.length === 0) return value;
  return ts.inPlace([...context.hoisted, ts.returns(value)], context.waiting.styleOf(context.routine) === 'async');
}

/** Declares a variable of the Java with a value, leaving its type to TypeScript. */
export function bind(variable: Variable, value: ts.Expression | undefined, { locals }: Context): ts.Variables {
  return ts.declare(variable.isReassigned ? 'let' : 'const', { name: locals.nameOf(variable), value });
}

export function knowing(context: Context, facts: readonly Fact[]): Context {
  return facts.length === 0 ? context : { ...context, known: [...facts, ...context.known] };
}

/** Without what a part may undo. */
export function during(part: Part, context: Context): Context {
  return context.known.length === 0 ? context : { ...context, known: throughout(part, context.known, context) };
}

/** Whether code asks at run time if something is an instance of a type. */
export function isTested(symbol: ClassSymbol, { usage, checks }: Findings): boolean {
  return usage.tested.has(symbol) || checks.castExactly.has(symbol);
}

export function defaultValue(type: Type): ts.Expression {
  if (type.kind !== 'primitive') return ts.NULL;
  return type.name === 'boolean' ? ts.FALSE : type.name === 'char' ? ts.string('\0') : ts.number(0);
}
