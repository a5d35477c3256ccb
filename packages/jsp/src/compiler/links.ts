import { asThrowable } from '@nodelet/java/internal/lang';
import { didYouMean } from '@nodelet/support/problems';
import { classesIn, isProvided } from '../sources/modules.js';
import { fail, type Span } from '../parser/nodes.js';
import type { Units } from './unit.js';

/** A tag file that generated code calls. The linker puts the compiled one in its place. */
export class TagFileLink {
  readonly path: string;

  constructor(path: string) {
    this.path = path;
  }
}

/** What generated code needs from outside: classes, functions and tag files. It knows them as `$links[n]`. */
export class Links {
  readonly values: unknown[] = [];
  readonly #units: Units;
  readonly #codes = new Map<unknown, string>();

  constructor(units: Units) {
    this.#units = units;
  }

  /** The code for a value. */
  to(value: unknown, key = value): string {
    if (!this.#codes.has(key)) this.#codes.set(key, `$links[${this.values.push(value) - 1}]`);
    return this.#codes.get(key)!;
  }

  toTagFile(path: string): string {
    return this.to(new TagFileLink(path), path);
  }

  /** Undefined if it is not loaded yet, or no code may be loaded. */
  classNamed(name: string, at: Span): object | undefined {
    const { modules, files } = this.#units;
    if (!modules.runsCode && !isProvided(name) && !name.includes('#')) {
      const [, javaPackage = '', simple = name] = /^(.*?)\.?([A-Z][^.]*|[^.]+$)/.exec(name) ?? [];
      const names = classesIn(files, javaPackage);
      const isOfLibrary = modules.libraryPackages(javaPackage).length > 0;
      if (!isOfLibrary && !names.includes(simple) && !names.includes(simple.split('$')[0])) {
        fail(at, `The class ${name} is not in WEB-INF/classes.${didYouMean(simple, names)}`);
      }
    }
    return this.loading(`class ${name}`, at, () => modules.classNamed(name));
  }

  /** Reports at `at` what went wrong in loading something. */
  loading<T>(what: string, at: Span, get: () => T): T {
    try {
      return get();
    } catch (error) {
      return fail(at, `The ${what} cannot be loaded. ${asThrowable(error).getMessage()}`);
    }
  }
}
