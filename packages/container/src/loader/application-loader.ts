import { createRequire } from 'node:module';
import { basename, extname, join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type Class, type ClassLoader, ClassNotFoundException } from '@nodelet/java';
import { ClassPath } from '@nodelet/java/internal/class-path';
import { setJavaName, setSourceFile } from '@nodelet/java/internal/lang';
import { builtInClass } from './built-ins.js';
import { ClassFiles, LIBRARY } from './class-files.js';
import { installHooks } from './install.js';
import { libraryModules } from './libraries.js';
import { ON_BEHALF, ON_MODULE, tagged, tagOf } from './module-tag.js';

type Exports = Record<string, unknown>;

/** Weak, so that a reload frees the earlier loader. */
const loadersByTag = new Map<string, WeakRef<ApplicationLoader>>();
const collected = new FinalizationRegistry<string>((tag) => loadersByTag.delete(tag));
let lastTag = 0;

/** Names the classes that a file exports after its place in `WEB-INF/classes`, and records where they came from. */
function nameClasses(files: ClassFiles, file: string, exports: Exports): void {
  const prefix = files.packageOf(file);
  for (const key of Object.getOwnPropertyNames(exports)) {
    let value: unknown;
    try {
      value = exports[key];
    } catch {
      // A re-export from a module in an import cycle, which has not run yet and will name the class itself.
    }
    if (typeof value !== 'function') continue;
    if (prefix !== null) setJavaName(value, prefix + (key === 'default' ? basename(file, extname(file)) : key));
    setSourceFile(value, file);
  }
}

Object.defineProperty(globalThis, Symbol.for(ON_MODULE), {
  value(url: string, exports: Exports, locals: Exports) {
    const loader = loadersByTag.get(tagOf(url)!)?.deref();
    // A timer of an application that has stopped can still import.
    if (loader === undefined) return;
    const { files, modules } = loader;
    const file = fileURLToPath(url);
    nameClasses(files, file, exports);
    modules.set(file, { exports, locals });
  },
});

/** The exports of a module, those of CommonJS among them. */
function flatten(exports: Exports): Exports {
  const inner = exports.default;
  return typeof inner === 'object' && inner !== null ? { ...exports, ...inner } : exports;
}

/**
 * The libraries load parts of themselves with `require`, which Node refuses while an `import()` of a module that they
 * share is under way. So an application's import must never be the first to reach them.
 */
function requireAll(libraries: Iterable<string>): void {
  for (const library of libraries) {
    try {
      createRequire(import.meta.url)(library);
    } catch {
      // The import that names it reports it, with its place.
    }
  }
}

/** Loads the classes of one application, as modules of its own. */
export class ApplicationLoader implements ClassLoader {
  readonly files: ClassFiles;
  /** Open until the loader's owner closes it. */
  readonly classPath: ClassPath;
  /** In the URL of each of its modules. */
  readonly tag = String(++lastTag);
  /** The ES modules that have run, by file, with the classes that they keep to themselves. */
  readonly modules = new Map<string, { exports: Exports; locals: Exports }>();

  #hasImported = false;

  constructor(applicationRoot: string) {
    this.files = new ClassFiles(applicationRoot);
    this.classPath = new ClassPath(this.files.folder);
    loadersByTag.set(this.tag, new WeakRef(this));
    collected.register(this, this.tag);
    // CommonJS modules are kept by file name, whatever their URL.
    const { cache } = createRequire(import.meta.url);
    const own = join(this.files.root, 'WEB-INF', sep);
    for (const file of Object.keys(cache))
      if (file.startsWith(own) && !file.includes('node_modules', own.length)) delete cache[file];
  }

  async loadClass(name: string): Promise<Class> {
    if (name.includes('#')) return this.#loadFromPackage(name);
    // A nested class may be a member of its outer class, or an export beside it.
    const [outer, ...nested] = this.files.find(name) ? [name] : name.split('$');
    const file = this.files.find(outer);
    if (file === null) {
      const builtIn = builtInClass(name);
      if (builtIn) return builtIn();
      const provided = await this.#loadFromLibrary(name);
      if (provided) return provided;
      throw this.files.notFound(name);
    }
    const exports = await this.loadFile(file);
    const simpleName = outer.slice(outer.lastIndexOf('.') + 1);
    const main = typeof exports[simpleName] === 'function' ? exports[simpleName] : exports.default;
    const found = nested.reduce((owner, member) => (owner as Exports | undefined)?.[member] ?? exports[member], main);
    if (typeof found === 'function') return found as Class;
    throw new ClassNotFoundException(missingExport(this.files.shown(file), nested.at(-1) ?? simpleName));
  }

  async loadFile(file: string): Promise<Exports> {
    const exports = flatten(await this.importModule(pathToFileURL(file).href, file));
    nameClasses(this.files, file, exports);
    return exports;
  }

  importModule(specifier: string, importer: string): Promise<Exports> {
    if (!this.#hasImported) requireAll(this.files.libraries());
    this.#hasImported = true;
    requireAll(specifier.match(LIBRARY) ?? []);
    installHooks();
    const request = JSON.stringify([specifier, tagged(pathToFileURL(importer).href, this.tag)]);
    return this.classPath.run(() => import(ON_BEHALF + encodeURIComponent(request)) as Promise<Exports>);
  }

  /** The modules that may have the classes of a Java package, in the order that they count. */
  libraryModules(javaPackage: string): string[] {
    return libraryModules(this.files.folder, javaPackage);
  }

  async #loadFromLibrary(name: string): Promise<Class | null> {
    const [, javaPackage, path] = /^(.+)\.(\p{Lu}[^.]*)$/u.exec(name) ?? [];
    for (const specifier of path ? this.libraryModules(javaPackage) : []) {
      const exports = flatten(await this.importModule(specifier, join(this.files.folder, 'index.js')));
      const found = path
        .split('$')
        .reduce<unknown>(
          (owner, member) => (Object.hasOwn(owner ?? {}, member) ? (owner as Exports)[member] : null),
          exports,
        );
      if (typeof found === 'function') return found as Class;
    }
    return null;
  }

  async #loadFromPackage(name: string): Promise<Class> {
    const hash = name.lastIndexOf('#');
    const [specifier, key] = [name.slice(0, hash), name.slice(hash + 1) || 'default'];
    let exports: Exports;
    try {
      exports = flatten(await this.importModule(specifier, join(this.files.folder, 'index.js')));
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code !== 'ERR_MODULE_NOT_FOUND' || !message.includes(`'${specifier}'`)) throw error;
      throw new ClassNotFoundException(
        `the package "${specifier}" was not found. Install it in WEB-INF, or in a folder above that.`,
      );
    }
    if (typeof exports[key] === 'function') return exports[key] as Class;
    throw new ClassNotFoundException(
      `the package "${specifier}" exports no class "${key}". It has ${Object.keys(exports).join(', ')}.`,
    );
  }
}

export function missingExport(file: string, name: string): string {
  return `${file} does not export the class. Write "export default class ${name}" or "export class ${name}".`;
}
