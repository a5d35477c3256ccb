import { readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { ClassNotFoundException } from '@nodelet/java';
import { didYouMean } from '@nodelet/support/problems';
import { EXTENSIONS, isFile } from './hooks.js';
import { installedLibrary } from './libraries.js';
import { readSource } from './transform.js';

const CLASS_NAME = /^[\p{L}\p{N}_$-]+(\.[\p{L}\p{N}_$-]+)*$/u;
const SCRIPT = /(?<!\.d)\.(m?[jt]s|cjs)$/;
export const LIBRARY = /@nodelet\/(?!container|port)[\w/-]+/g;
const PACKAGE = /(?<=\bfrom\s*['"])(?!@nodelet\/|node:)(?:@[\w.-]+\/)?\w[\w.-]*/g;
const DECORATED = /\b(Web(Servlet|Filter|Listener)|ServletSecurity|MultipartConfig)\b/;

/** The files below `folder`, outside `node_modules`. Links are followed, each folder once. */
export function* filesBelow(folder: string, seen = new Set<string>()): Generator<string> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory() || seen.has(realpathSync(folder))) return;
  seen.add(realpathSync(folder));
  for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (entry.isFile() || (entry.isSymbolicLink() && isFile(path))) yield path;
    else if (entry.name !== 'node_modules' && !entry.name.startsWith('.')) yield* filesBelow(path, seen);
  }
}

/** Whether a file of the same name comes before it, as `Foo.ts` does before the `Foo.js` compiled from it. */
function isShadowed(file: string): boolean {
  return EXTENSIONS.map((extension) => file.replace(SCRIPT, extension)).find(isFile) !== file;
}

/** What has to be known of a source file before any is run. */
interface Mentions {
  readonly file: string;
  /** The line of its first decorator. */
  readonly decoratedAt: number | null;
  readonly libraries: string[];
  readonly packages: string[];
}

function mentionsIn(file: string): Mentions {
  const source = readSource(file);
  const lines = DECORATED.test(source) ? source.split('\n') : [];
  const applied = lines.findIndex((text) => DECORATED.test(text) && /^\s*(export .*)?@/.test(text));
  const index = applied === -1 ? lines.findIndex((text) => DECORATED.test(text)) : applied;
  return {
    file,
    decoratedAt: index === -1 ? null : index + 1,
    libraries: source.match(LIBRARY) ?? [],
    packages: source.match(PACKAGE) ?? [],
  };
}

/** The source files in `WEB-INF/classes`, by Java name. */
export class ClassFiles {
  readonly root: string;
  readonly folder: string;
  #mentions: Mentions[] | null = null;

  constructor(applicationRoot: string) {
    this.root = realpathSync(applicationRoot);
    this.folder = join(this.root, 'WEB-INF', 'classes');
  }

  /** A path as the user knows it: from the application's root. */
  shown(file: string): string {
    const inside = relative(this.root, file);
    return inside.startsWith('..') ? file : inside.replaceAll(sep, '/');
  }

  /** The package of a file with its closing dot, or null if the file is elsewhere. */
  packageOf(file: string): string | null {
    const inside = relative(this.folder, dirname(file));
    return inside.startsWith('..') ? null : inside && `${inside.replaceAll(sep, '.')}.`;
  }

  find(name: string): string | null {
    if (!CLASS_NAME.test(name)) return null;
    return EXTENSIONS.map((extension) => this.#stem(name) + extension).find(isFile) ?? null;
  }

  notFound(name: string): ClassNotFoundException {
    if (!CLASS_NAME.test(name)) {
      return new ClassNotFoundException(`"${name}" is no class name. Write one like com.acme.Foo, or package#Export.`);
    }
    const tried = EXTENSIONS.map((extension) => this.shown(this.#stem(name) + extension)).join(', ');
    const names = this.#scripts().map((file) => this.#nameOf(file));
    const moved = names.find((other) => other.split('.').pop() === name.split('.').pop());
    const advice = isFile(`${this.#stem(name)}.class`)
      ? ' There is only a .class file: run "nodelet port" on the Java sources.'
      : didYouMean(name, names) ||
        (moved ? ` Did you mean "${moved}"?` : ' Add one of these files, or correct the name.');
    return new ClassNotFoundException(`class "${name}" was not found. Tried ${tried}.${advice}`);
  }

  /** The files that mention a decorator, so that no other has to be run to find out. */
  decorated(): { file: string; line: number }[] {
    return this.#survey().flatMap(({ file, decoratedAt: line }) =>
      line === null || isShadowed(file) ? [] : [{ file, line }],
    );
  }

  /** The entry points of the container's libraries that the files mention, or the user's libraries that they import. */
  libraries(): Set<string> {
    const packages = new Set(this.#survey().flatMap((each) => each.packages));
    const files = [...packages].flatMap((name) => {
      const folder = installedLibrary(this.folder, name);
      return folder === null ? [] : [...filesBelow(folder)].filter((file) => SCRIPT.test(file));
    });
    return new Set([...this.#survey(), ...files.map(mentionsIn)].flatMap(({ libraries }) => libraries));
  }

  #scripts(): string[] {
    return [...filesBelow(this.folder)].filter((file) => SCRIPT.test(file));
  }

  #survey(): Mentions[] {
    return (this.#mentions ??= this.#scripts().map(mentionsIn));
  }

  #stem(name: string): string {
    return join(this.folder, ...name.split('.'));
  }

  #nameOf(file: string): string {
    return relative(this.folder, file).replace(SCRIPT, '').replaceAll(sep, '.');
  }
}
