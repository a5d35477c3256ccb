import { classesIn, isProvided, type Modules } from '../sources/modules.js';
import type { Files } from '../sources/files.js';

/** An `import` statement at the start of a line or after another statement. The specifier is the second group. */
export const IMPORT_STATEMENT =
  /\bimport(?<=(?:^|[;\r\n])[ \t]{0,80}import)\s*(?:[\p{ID_Continue}$\s{},*]{1,2000}?\bfrom\s*)?(["'])([^"'\n]+)\1[ \t]*;?/gu;

/** What scripts see with no import. */
export const IMPLICIT_PACKAGES = ['jakarta.servlet', 'jakarta.servlet.jsp', 'java.lang'];

/** The entries of an `import` attribute. */
export function importsIn(value: string): string[] {
  return value.split(/[,;]/).flatMap((entry) => entry.trim() || []);
}

/** The words that may be names of classes. */
export function capitalisedWords(text: string): string[] {
  return text.match(/(?<![\p{L}\p{N}_$.])\p{Lu}[\p{L}\p{N}_$]*/gu) ?? [];
}

/** Gives simple names their meaning, as Java's imports do. */
export class ClassImports {
  readonly #files: Files;
  readonly #modules: Modules;
  readonly #single = new Map<string, string>();
  readonly #static = new Map<string, string>();
  readonly #packages: string[] = [];
  readonly #listings = new Map<string, string[]>();

  constructor(entries: Iterable<string>, files: Files, modules: Modules) {
    this.#files = files;
    this.#modules = modules;
    for (const entry of entries) {
      const [, isStatic, holder, name] = /^(static\s+)?([^\s]+)\.([^.]+)$/.exec(entry) ?? [];
      if (name === undefined) continue;
      if (isStatic) this.#static.set(name, holder);
      else if (name === '*') this.#packages.push(holder);
      else this.#single.set(name, entry);
    }
  }

  isImportedByName(name: string): boolean {
    return this.#single.has(name);
  }

  /** The qualified name that a simple one stands for. */
  resolve(name: string, morePackages: readonly string[] = []): string | null {
    const holder = this.#single.has(name)
      ? null
      : ([...this.#packages, ...morePackages].find((it) => this.#has(it, name)) ??
        this.#packages.find((it) => this.#modules.libraryPackages(it).some((exports) => exports && name in exports)));
    return holder ? `${holder}.${name}` : (this.#single.get(name) ?? null);
  }

  /** The class that a member is statically imported from. */
  holderOf(member: string): string | null {
    return this.#static.get(member) ?? null;
  }

  #has(javaPackage: string, name: string): boolean {
    if (isProvided(javaPackage)) return Object.hasOwn(this.#modules.providedPackage(javaPackage), name);
    if (!this.#listings.has(javaPackage)) this.#listings.set(javaPackage, classesIn(this.#files, javaPackage));
    return this.#listings.get(javaPackage)!.includes(name);
  }
}
