/** The names in one TypeScript file, and the imports that they need. */
import { posix } from 'node:path';
import { exportsOf } from '../analyse/exports.js';
import { classesIn, topOf } from '../analyse/inventory.js';
import type { ClassSymbol, Variable } from '../model/symbols.js';
import { routinesOf, walk } from '../model/tree.js';
import * as ts from '../output/build.js';

const KEYWORDS =
  'arguments await debugger delete eval export function in let of typeof undefined var with yield NaN Infinity';
/** The globals and type names that the output uses. */
const GLOBALS =
  'Array Boolean Iterator Math Number Object Promise Record Symbol Uint8Array any never number object string symbol unknown bigint';
const RESERVED = new Set(`${KEYWORDS} ${GLOBALS}`.split(' '));
const RUNTIME = '@nodelet/java/runtime';

export const labelName = (name: string): string => (RESERVED.has(name) ? `${name}_` : name);

/** Where a top-level class goes, from WEB-INF/classes and without an extension. */
export function pathOf(top: ClassSymbol): string {
  return top.qualifiedName.replaceAll('.', '/');
}

/** Every variable that the code of a class declares, but for those of patterns. */
export function variablesIn(symbol: ClassSymbol, withPatterns: boolean): Variable[] {
  return routinesOf(symbol).flatMap((routine) =>
    [...walk(routine)].flatMap((part) => {
      if (part.kind === 'routine') return part.parameters;
      return 'variable' in part &&
        part.variable &&
        part.kind !== 'local' &&
        (withPatterns || part.kind !== 'typePattern')
        ? [part.variable]
        : [];
    }),
  );
}

interface Import {
  readonly from: string;
  readonly name: string;
  readonly local: string;
  isValue: boolean;
}

export class Module {
  /** The top-level classes whose files this one loads. */
  readonly dependencies = new Set<ClassSymbol>();
  readonly #own = new Map<ClassSymbol, string>();
  readonly #imports = new Map<string, Import>();
  readonly #taken: Set<string>;
  readonly #variableNames: Set<string>;

  /**
   * @param tops the top-level classes that it declares
   * @param path as `pathOf` gives it, or null for a page
   * @param given the names that are in scope without being declared
   */
  constructor(
    tops: readonly ClassSymbol[],
    readonly path: string | null,
    given: readonly string[] = [],
  ) {
    this.#taken = new Set([...RESERVED, ...given]);
    const classes = tops.flatMap(classesIn);
    const variables = classes.flatMap((symbol) => variablesIn(symbol, true));
    this.#variableNames = new Set(variables.map(({ name }) => name));
    for (const top of tops) for (const [symbol, name] of exportsOf(top)) this.#own.set(symbol, this.claim(name));
    for (const symbol of classes)
      if (symbol.source!.nesting === 'local') this.#own.set(symbol, this.claim(symbol.name));
  }

  /** Takes a name at the top level of the file. */
  claim(wanted: string): string {
    let name = wanted;
    while (this.#taken.has(name)) name += '_';
    this.#taken.add(name);
    return name;
  }

  declares(symbol: ClassSymbol): boolean {
    return this.#own.has(symbol);
  }

  isFree(name: string): boolean {
    return !this.#taken.has(name);
  }

  /** A variable keeps its name unless that would hide a class of this file, or is JavaScript's. */
  variableName({ name, isGiven }: Variable): string {
    let own = name;
    while (!isGiven && (this.#taken.has(own) || (own !== name && this.#variableNames.has(own)))) own += '_';
    return own;
  }

  #import(from: string, name: string, isValue: boolean, alternative: string): string {
    const key = `${from} ${name}`;
    let entry = this.#imports.get(key);
    if (!entry) {
      let local = name === '*' ? alternative : name;
      for (let count = 1; this.#taken.has(local) || this.#variableNames.has(local); count++)
        local = alternative + (count > 1 ? count : '');
      this.#taken.add(local);
      this.#imports.set(key, (entry = { from, name, local, isValue }));
    }
    entry.isValue ||= isValue;
    return entry.local;
  }

  /** A function of the run-time library. */
  helper(name: string): ts.Expression {
    return ts.name(this.#import(RUNTIME, name, true, `$${name}`));
  }

  /** A call of such a function. */
  call(name: string, ...args: ts.Expression[]): ts.Expression {
    return ts.call(this.helper(name), args);
  }

  typeAlias(name: string, from = RUNTIME, args: readonly ts.Type[] = []): ts.Type {
    return ts.type(this.#import(from, name, false, `$${name}`), args);
  }

  /** How this file names the file of a class, given as `pathOf` gives it. */
  specifier(path: string): string {
    if (this.path === null) return `/WEB-INF/classes/${path}.js`;
    const relative = posix.relative(posix.dirname(`/${this.path}`), `/${path}`);
    return `${relative.startsWith('../') ? '' : './'}${relative}.js`;
  }

  /** A class that the application has in TypeScript already. */
  script(qualifiedName: string): ts.Expression {
    const name = qualifiedName.slice(qualifiedName.lastIndexOf('.') + 1);
    const namespace = this.#import(this.specifier(qualifiedName.replaceAll('.', '/')), '*', true, name);
    return this.call('classIn', ts.name(namespace), ts.string(name));
  }

  /** A class as a value. */
  classOf(symbol: ClassSymbol): ts.Expression {
    return ts.path(this.nameOf(symbol));
  }

  nameOf(symbol: ClassSymbol, isValue = true): string {
    const own = this.#own.get(symbol);
    if (own) return own;
    if (symbol.library) {
      const [first, ...rest] = symbol.library.path;
      return [this.#import(symbol.library.module!, first, isValue, `Java${first}`), ...rest].join('.');
    }
    const top = topOf(symbol);
    const name = exportsOf(top).get(symbol)!;
    if (isValue) this.dependencies.add(top);
    const prefix = top === symbol ? (symbol.source!.packageName.split('.').at(-1) ?? '') : top.name;
    return this.#import(this.specifier(pathOf(top)), name, isValue, `${prefix}_${name}`);
  }

  /** The import statements. A page is not type-checked, so it imports values only. */
  imports(): ts.Statement[] {
    const byModule = new Map<string, Import[]>();
    for (const entry of this.#imports.values()) {
      const key = entry.name === '*' ? `${entry.from} *` : entry.from;
      if (entry.isValue || this.path !== null) byModule.set(key, [...(byModule.get(key) ?? []), entry]);
    }
    const order = (a: string, b: string): number =>
      Number(b.startsWith('@')) - Number(a.startsWith('@')) || a.localeCompare(b, 'en');
    return [...byModule.keys()].sort(order).map((key) => {
      const entries = byModule.get(key)!.sort((a, b) => order(a.name, b.name));
      const [{ from, name: first, local: alias }] = entries;
      if (first === '*') return { kind: 'importAll', alias, from };
      const specifiers = entries.map(({ name, local, isValue }) => ({ name, alias: local, isType: !isValue }));
      return { kind: 'import', specifiers, from };
    });
  }
}
