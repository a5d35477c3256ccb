/** The npm packages that an application imports, which it must still find when it has been ported to another folder. */
import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { packageFolders } from '../library/find.js';
import type { Library } from '../library/manifest.js';
import { isWithin } from '../project/files.js';
import { isPage, isScript, type Layout } from '../project/layout.js';

export interface Dependency {
  readonly name: string;
  /** What a package.json asks the registry or git for, or else the folder or archive that it is in. */
  readonly source: string | { readonly path: string };
}

const IMPORTED =
  /(?<=\b(?:from|import|require)\s*\(?\s*['"])(?!@nodelet\/|node:)(?:@[\w.-]+\/)?\w[\w.-]*|(?<=-class>\s*)(?:@[\w.-]+\/)?\w[\w.-]*(?=[\w./-]*#)/g;

/** The folders from which packages are looked for, upwards: the application's as it is, and as it will be. */
export function packagePlaces({ project, webRoot }: Layout, out: string): string[] {
  return [join(webRoot ?? project, 'WEB-INF/classes'), project, join(out, 'WEB-INF/classes')];
}

/** Where the package of a name is installed, for the modules in any of some folders. */
function installed(name: string, folders: readonly string[]): string | undefined {
  return folders
    .flatMap(packageFolders)
    .map((parent) => join(parent, name))
    .find((folder) => existsSync(folder));
}

/** A name alone could bring someone else's package, so only what the owner has asked the registry for is asked again. */
function sourceOf(name: string, folder: string): Dependency['source'] | null {
  const owner = resolve(folder, name.replace(/[^/]+/g, '..'), '..');
  try {
    const all = JSON.parse(readFileSync(join(owner, 'package.json'), 'utf8').replace(/^\ufeff/, '')) as Record<
      string,
      Record<string, unknown> | undefined
    >;
    const asked = all.dependencies?.[name] ?? all.devDependencies?.[name];
    if (typeof asked !== 'string' || /^(workspace|git\+file):/.test(asked)) return null;
    return /^(file:|link:|\.|\/)/.test(asked) ? { path: resolve(owner, asked.replace(/^(file|link):/, '')) } : asked;
  } catch {
    return null;
  }
}

/**
 * Links into `out` the packages that it cannot import, and lists those that another machine has to install.
 * @param paths those of the files that have been written
 */
export function carryPackages(
  layout: Layout,
  out: string,
  paths: readonly string[],
  libraries: readonly Library[],
): { dependencies: Dependency[]; links: string[] } {
  const root = realpathSync(out);
  const places = packagePlaces(layout, root);
  const mayImport = (path: string): boolean =>
    !path.includes('node_modules/') &&
    (isPage(path) || (path.startsWith('WEB-INF/') && (isScript(path) || /\.(xml|tld|properties)$/.test(path))));
  const texts = paths.filter(mayImport).map((path) => readFileSync(join(root, path), 'latin1'));
  const isNamed = ({ modules }: Library): boolean =>
    [...modules.keys()].some((name) => texts.some((text) => text.includes(`${name}.`)));
  const used = new Set([
    ...texts.flatMap((text) => text.match(IMPORTED) ?? []),
    ...libraries.filter(isNamed).map(({ name }) => name),
  ]);
  const [dependencies, links]: [Dependency[], string[]] = [[], []];
  // A library that nothing names may still be loaded by a computed name.
  for (const name of new Set([...used, ...libraries.map((library) => library.name)])) {
    const folder = installed(name, places);
    if (!folder || name === 'nodelet') continue;
    const real = realpathSync(folder);
    const link = join(root, 'WEB-INF/node_modules', name);
    if (!installed(name, [join(root, 'WEB-INF/classes')])) {
      mkdirSync(dirname(link), { recursive: true });
      rmSync(link, { force: true });
      symlinkSync(relative(dirname(link), real), link, 'junction');
      links.push(relative(root, link).replaceAll(sep, '/'));
    }
    const isCopied = isWithin(root, realpathSync(installed(name, [join(root, 'WEB-INF/classes')])!));
    if (used.has(name) && !isCopied) dependencies.push({ name, source: sourceOf(name, folder) ?? { path: real } });
  }
  return { dependencies, links };
}
