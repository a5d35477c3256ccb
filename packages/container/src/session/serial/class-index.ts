import { createRequire } from 'node:module';
import { relative, sep } from 'node:path';
import { getJavaName } from '@nodelet/java/internal/lang';
import type { ApplicationLoader } from '../../loader/application-loader.js';
import { filesBelow } from '../../loader/class-files.js';
import { LIBRARY_CLASSES } from './jdk-kinds.js';
import type { Constructor } from './kind.js';

const SCRIPT = /(?<!\.d)\.(m?[jt]s|cjs)$/;

/** Without running a getter, as that would initialize a class. */
function classesIn(owner: object): [string, Constructor][] {
  return Object.getOwnPropertyNames(owner).flatMap((key) => {
    const value: unknown = Object.getOwnPropertyDescriptor(owner, key)!.value;
    return typeof value === 'function' && value.prototype ? [[key, value] as [string, Constructor]] : [];
  });
}

/**
 * The classes that a stored value can name: those at the top level of a file in `WEB-INF/classes`, exported or not, and
 * their static members. `com.acme.Cart` is the main class of its file, and `com.acme.Cart$Line` any other in it. A name
 * is only ever looked up, never turned into a path.
 */
export class ClassIndex {
  readonly #loader: ApplicationLoader;
  readonly #types = new Map<string, Constructor>();
  readonly #names = new Map<Constructor, string>();
  readonly #indexed = new Set<string>();
  /** Names for which loading is over, with the reason if it failed. */
  readonly #tried = new Map<string, string>();
  #files: Map<string, string> | null = null;

  constructor(loader: ApplicationLoader) {
    this.#loader = loader;
    for (const type of LIBRARY_CLASSES) this.#add(getJavaName(type), type);
  }

  nameOf(type: Constructor): string | null {
    if (!this.#names.has(type)) this.#catchUp();
    return this.#names.get(type) ?? null;
  }

  /** Whether `typeOf` can answer without a `load`. */
  isSettled(name: string): boolean {
    return this.#types.has(name) || this.#tried.has(name);
  }

  find(name: string): Constructor | undefined {
    return this.#types.get(name);
  }

  typeOf(name: string): Constructor {
    const type = this.#types.get(name);
    if (type) return type;
    throw new Error(`the class ${name} ${this.#tried.get(name) || 'is not in WEB-INF/classes'}`);
  }

  async load(name: string): Promise<void> {
    const { folder } = this.#loader.files;
    const files = (this.#files ??= new Map(
      [...filesBelow(folder)].filter((file) => SCRIPT.test(file)).map((file) => [this.#moduleName(file), file]),
    ));
    const parts = name.split('$');
    while (parts.length > 0 && !files.has(parts.join('$'))) parts.pop();
    const file = files.get(parts.join('$'));
    let failure = '';
    try {
      if (file !== undefined) {
        const exports = await this.#loader.loadFile(file);
        this.#index(file, { ...exports, ...this.#loader.modules.get(file)?.locals });
      }
    } catch (error) {
      failure = `cannot be loaded: ${String(error)}`;
    }
    this.#tried.set(name, failure);
  }

  #moduleName(file: string): string {
    return relative(this.#loader.files.folder, file).replace(SCRIPT, '').replaceAll(sep, '.');
  }

  /** Takes in the modules that have run since the last time. */
  #catchUp(): void {
    const { files, modules } = this.#loader;
    const isNew = (file: string): boolean =>
      !this.#indexed.has(file) &&
      file.startsWith(files.folder + sep) &&
      !file.includes('node_modules', files.folder.length);
    for (const [file, { exports, locals }] of modules) if (isNew(file)) this.#index(file, { ...exports, ...locals });
    for (const [file, module] of Object.entries(createRequire(import.meta.url).cache))
      if (isNew(file) && module?.loaded)
        this.#index(file, { ...(module.exports as object), default: module.exports as unknown });
  }

  #index(file: string, members: object): void {
    this.#indexed.add(file);
    const module = this.#moduleName(file);
    const simpleName = module.slice(module.lastIndexOf('.') + 1);
    const classes = classesIn(members);
    const mainKey = classes.some(([key]) => key === simpleName) ? simpleName : 'default';
    const found = classes.map(([key, type]) => [key === mainKey ? module : `${module}$${key}`, type] as const);
    const seen = new Set<Constructor>();
    for (const [name, type] of found.sort(([a], [b]) => a.length - b.length)) {
      const javaName = getJavaName(type);
      if (javaName.startsWith(`${module}$`)) this.#add(javaName, type);
      this.#add(name, type);
      if (!seen.has(type)) found.push(...classesIn(type).map(([key, member]) => [`${name}$${key}`, member] as const));
      seen.add(type);
    }
  }

  #add(name: string, type: Constructor): void {
    if (!this.#types.has(name)) this.#types.set(name, type);
    if (this.#types.get(name) !== type) return;
    if (!this.#names.has(type) || name === getJavaName(type)) this.#names.set(type, name);
  }
}
