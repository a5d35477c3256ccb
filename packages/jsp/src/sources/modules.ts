import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ClassNotFoundException, type ClassLoader } from '@nodelet/java';
import { AsyncMembers } from './async-members.js';
import type { Files } from './files.js';

export type Exports = Record<string, unknown>;

/** Tells which modules may have the classes of a Java package. The container's class loader does. */
export interface Libraries {
  libraryModules?(javaPackage: string): string[];
}

const require = createRequire(import.meta.url);
const PROVIDED = /^(java|javax|jakarta)\./;

/** Whether the container provides a Java package or class, and not the application. */
export function isProvided(name: string): boolean {
  return PROVIDED.test(name);
}

function specifierOf(javaPackage: string): string {
  if (/^\w+\.(servlet\.jsp|el)\b/.test(javaPackage)) return '@nodelet/jsp';
  if (/^\w+\.servlet\b/.test(javaPackage)) return '@nodelet/servlet-api';
  return `@nodelet/java/${javaPackage.replace(/^java\./, '').replaceAll('.', '/')}`;
}

/** The simple names of the classes that an application has in a package. */
export function classesIn(files: Files, javaPackage: string): string[] {
  const names = files.list(`/WEB-INF/classes/${javaPackage.replaceAll('.', '/')}`) ?? [];
  return names.flatMap((name) => /^([^.]+)\.([mc]?[jt]s|java|class)$/.exec(name)?.[1] ?? []);
}

/**
 * The classes and modules that pages use. Loading the application's is asynchronous and compiling is not, so a getter gives undefined for
 * what is not here yet, and notes it. The compiler goes on as best it can, and is run again after `load`.
 */
export class Modules {
  readonly loader: ClassLoader | null;
  readonly #root: string;
  readonly #loaded = new Map<string, { value: unknown } | { error: unknown }>();
  readonly #wanted = new Map<string, () => Promise<unknown>>();
  #asyncMembers: AsyncMembers | undefined;

  /** With no loader, none of the application's code is ever loaded. */
  constructor(
    root: string,
    loader: ClassLoader | null,
    private readonly libraries = loader as Libraries | null,
  ) {
    this.#root = root;
    this.loader = loader;
  }

  get runsCode(): boolean {
    return this.loader !== null;
  }

  get asyncMembers(): AsyncMembers {
    return (this.#asyncMembers ??= this.runsCode ? AsyncMembers.ofClasses(this.#root) : AsyncMembers.NONE);
  }

  /** Whether something has been asked for since the last `load` that the next would bring. */
  get lacking(): boolean {
    return this.#wanted.size > 0;
  }

  /** Never fails: a getter throws the error of its own module. */
  async load(): Promise<void> {
    const wanted = [...this.#wanted];
    this.#wanted.clear();
    // One at a time, as classes that import one another must be initialised in a steady order.
    for (const [key, load] of wanted) {
      try {
        this.#loaded.set(key, { value: await load() });
      } catch (error) {
        this.#loaded.set(key, { error });
      }
    }
  }

  forgetFailures(): void {
    for (const [key, result] of this.#loaded) if ('error' in result) this.#loaded.delete(key);
  }

  #get<T>(key: string, load: () => Promise<T>): T | undefined {
    const result = this.#loaded.get(key);
    if (result === undefined) this.#wanted.set(key, load);
    else if ('error' in result) throw result.error;
    return result?.value as T | undefined;
  }

  /** A package that the container provides; empty if there is none of that name. */
  providedPackage(name: string): Exports {
    try {
      return require(specifierOf(name)) as Exports;
    } catch (error) {
      if (/NOT_FOUND|NOT_EXPORTED/.test((error as NodeJS.ErrnoException).code ?? '')) return {};
      throw error;
    }
  }

  /** What each library that has classes of a Java package exports; undefined for one that is not loaded. */
  libraryPackages(name: string): (Exports | undefined)[] {
    return (this.libraries?.libraryModules?.(name) ?? [])
      .filter((specifier) => specifier !== specifierOf(name))
      .map((specifier) => this.imported(specifier, '/WEB-INF/classes/index.js'));
  }

  /** A class by its Java name. `a.Outer.Inner` is a member of `a.Outer`. */
  classNamed(name: string): object | undefined {
    const [, outer, inner] = /^(.*\.[A-Z]\w*)\.([A-Z]\w*)$/.exec(name) ?? [];
    if (outer && !name.includes('#')) return member(this.classNamed(outer), inner, name);
    if (isProvided(name)) {
      const dot = name.lastIndexOf('.');
      const [javaPackage, simpleName] = [name.slice(0, dot), name.slice(dot + 1)];
      const provided = this.providedPackage(javaPackage);
      const holders = simpleName in provided ? [provided] : [...this.libraryPackages(javaPackage), provided];
      const index = holders.findIndex((holder) => holder === undefined || simpleName in holder);
      return member(holders.at(index), simpleName, name);
    }
    const loader = this.loader;
    return loader ? this.#get(`class ${name}`, () => loader.loadClass(name)) : undefined;
  }

  /** What an `import` statement in the file `from` names. A path that begins with `/` is from the root. */
  imported(specifier: string, from: string): Exports | undefined {
    const loader = this.loader;
    const [path, importer] = specifier.startsWith('/') ? [`.${specifier}`, '/index.jsp'] : [specifier, from];
    const folder = importer.slice(0, importer.lastIndexOf('/'));
    const load = (): Promise<Exports> => loader!.importModule(path, join(this.#root, importer));
    return loader ? this.#get(`module ${folder} ${path}`, load) : undefined;
  }
}

function member(holder: object | undefined, key: string, name: string): object | undefined {
  if (holder === undefined) return undefined;
  const found = (holder as Record<string, object | undefined>)[key];
  if (found === undefined) throw new ClassNotFoundException(`${name} is not among the classes that Nodelet provides.`);
  return found;
}
