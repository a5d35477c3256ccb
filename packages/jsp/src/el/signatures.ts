/** Methods with Java signatures: picks among overloads, converts the arguments and types the result. */
import { elementsOf, isMap } from '@nodelet/java/internal/collections';
import { coerce } from './coercion.js';
import { ELException } from './exceptions.js';
import { callLambda, isLambda } from './lambda.js';
import { DOUBLE, LONG, numberKind, typed } from './numbers.js';
import { type Callable, isPlainObject } from './types.js';

type Implementation = (...args: never[]) => unknown;

interface Overload {
  readonly parameters: readonly string[];
  readonly variadic: boolean;
  readonly returns: string | null;
  readonly run: Callable;
}

const REFUSED = Symbol('refused');

/** Types that take only their own kind of value. `Lambda` and `Iterable` stand for many of Java's interfaces. */
const ACCEPTS: Record<string, (value: unknown) => boolean> = {
  Lambda: isLambda,
  Iterable: (value) => typeof value === 'object' && value !== null && elementsOf(value) !== null,
  Locale: (value) => typeof value === 'object' && value !== null && 'toLanguageTag' in value,
  Map: (value) => isMap(value) || isPlainObject(value),
  null: (value) => value === null,
  Date: (value) => value instanceof Date,
};

function isExact(value: unknown, type: string): boolean {
  if (type === 'String' || type === 'boolean') return typeof value === type.toLowerCase();
  if (type === 'int' || type === 'long') return numberKind(value) === LONG;
  return type === 'double' ? numberKind(value) === DOUBLE : (ACCEPTS[type]?.(value) ?? false);
}

/** An overload that would cut off a fraction comes last. */
function fit(value: unknown, type: string): number {
  if (isExact(value, type)) return 1;
  return (type === 'int' || type === 'long') && numberKind(value) === DOUBLE ? -1 : 0;
}

function convert(value: unknown, type: string): unknown {
  if (ACCEPTS[type]?.(value) === false) return REFUSED;
  if (type === 'Lambda')
    return (...args: unknown[]) =>
      callLambda(
        value,
        args.map((arg) => arg ?? null),
      );
  try {
    return coerce(value, type);
  } catch (error) {
    if (error instanceof ELException && !isExact(value, type)) return REFUSED;
    throw error;
  }
}

function typeAt({ parameters }: Overload, at: number): string {
  return parameters[Math.min(at, parameters.length - 1)];
}

export class MethodTable {
  readonly #overloads = new Map<string, Overload[]>();

  /** Keys are signatures, `name(int,String...):double`. An instance method gets its object as a first argument. */
  constructor(methods: Record<string, Implementation> = {}) {
    for (const [signature, run] of Object.entries(methods)) this.#add(signature, run as Callable);
  }

  /** Adds the static methods of `owner` with these signatures, which white space separates. */
  delegate(owner: object, signatures: string): this {
    return this.#addEach(signatures, (name, args) => (owner as Record<string, Callable>)[name](...args));
  }

  /** Adds methods that the object has itself, and that need only their arguments converted. */
  forward(signatures: string): this {
    return this.#addEach(signatures, (name, [self, ...args]) => (self as Record<string, Callable>)[name](...args));
  }

  names(): Iterable<string> {
    return this.#overloads.keys();
  }

  has(name: string): boolean {
    return this.#overloads.has(name);
  }

  /** Calls the overload that fits best. Gives undefined if none does. */
  call(name: string, self: readonly unknown[], args: readonly unknown[]): unknown {
    const candidates = (this.#overloads.get(name) ?? []).filter(({ parameters: { length }, variadic }) =>
      variadic ? args.length >= length - 1 : args.length === length,
    );
    const score = (overload: Overload): number =>
      args.reduce<number>((sum, arg, at) => sum + fit(arg, typeAt(overload, at)), 0);
    if (candidates.length > 1) candidates.sort((a, b) => score(b) - score(a));
    for (const overload of candidates) {
      const converted = args.map((arg, at) => convert(arg, typeAt(overload, at)));
      if (!converted.includes(REFUSED)) return typed(overload.run(...self, ...converted), overload.returns);
    }
    return undefined;
  }

  #addEach(signatures: string, run: (name: string, args: unknown[]) => unknown): this {
    for (const signature of signatures.trim().split(/\s+/)) {
      const name = signature.slice(0, signature.indexOf('('));
      this.#add(signature, (...args) => run(name, args));
    }
    return this;
  }

  #add(signature: string, run: Callable): void {
    const [name, list, returns] = signature.split(/\(|\):?/);
    const parameters = list === '' ? [] : list.replace('...', '').split(',');
    const overload = { parameters, variadic: list.endsWith('...'), returns: returns || null, run };
    this.#overloads.set(name, [...(this.#overloads.get(name) ?? []), overload]);
  }
}
