import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { textOf } from './build-files.js';
import { emptyFoldersUnder, filesUnder, isFolder, isWithin } from './files.js';
import { findLayout, hasTwin, isAside, isPage, isScript, type Layout } from './layout.js';

/** What a project holds, and where each file goes. */
export interface Survey {
  readonly layout: Layout;
  /** Java sources, by absolute path. */
  readonly sources: string[];
  /** Every file that carries over, pages included: its path in the application, and where it is now. */
  readonly carried: Map<string, string>;
  /** By their paths in the application, which may save files in them. */
  readonly emptyFolders: string[];
  /** Compiled classes and libraries, which cannot carry over. */
  readonly compiled: string[];
}

/** A path with its links resolved, as far as it exists. */
function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPath(dirname(path)), basename(path));
}

/** A path as messages give it: from the project, with forward slashes. */
export function displayPath(layout: Layout, path: string): string {
  return relative(layout.project, path).replaceAll(sep, '/');
}

function checkTarget(project: string, out: string, force: boolean): void {
  if (isWithin(out, project)) throw new Error(`${out} holds the project itself. Give another folder as --out.`);
  if (!existsSync(out)) return;
  if (!isFolder(out)) throw new Error(`${out} is a file. Give a folder as --out.`);
  if (!force && readdirSync(out).length > 0) {
    throw new Error(`${out} already exists and is not empty. Give another folder, or --force to write over its files.`);
  }
}

/** A project with no build may keep its sources anywhere, such as beside the pages. They must not be served. */
function takeLooseSources({ layout, carried, sources }: Survey, out: string): void {
  if ([...carried.keys()].some((path) => path.startsWith('WEB-INF/classes/') && isScript(path))) return;
  for (const [path, file] of carried) if (path.endsWith('.java') && carried.delete(path)) sources.push(file);
  const { project, webRoot, classRoots } = layout;
  const isPassedOver = (path: string): boolean =>
    isAside(path) || [out, webRoot, ...classRoots].includes(join(project, path));
  if (webRoot !== project)
    for (const file of filesUnder(project, isPassedOver)) if (file.endsWith('.java')) sources.push(join(project, file));
}

/** Puts the descriptor in its place, so that it counts and is not served. */
function takeDescriptor({ layout, carried }: Survey, isLoose: boolean): void {
  const descriptor = layout.descriptor ?? (isLoose && !carried.has('WEB-INF/web.xml') && carried.get('web.xml'));
  if (!descriptor) return;
  for (const [path, file] of carried) if (file === descriptor) carried.delete(path);
  carried.set('WEB-INF/web.xml', descriptor);
}

/**
 * @param copiesPackages whether the `node_modules` of WEB-INF carry over
 * @throws Error if there is nothing to port, or if `out` must not be written
 */
export function survey(directory: string, target: string, force: boolean, copiesPackages = true): Survey {
  if (!isFolder(directory)) {
    throw new Error(`${directory} is not a folder. Give the folder of the Java project, which holds its sources.`);
  }
  const out = realPath(resolve(target));
  const layout = findLayout(realpathSync(directory));
  const { project, webRoot, classRoots, overlays } = layout;
  checkTarget(project, out, force);
  if (webRoot === out || [...classRoots, ...overlays].some((root) => isWithin(out, root))) {
    throw new Error(`${out} holds files of the project. Give another folder as --out.`);
  }

  const found: Survey = { layout, sources: [], carried: new Map(), emptyFolders: [], compiled: [] };
  // Without src/main, `src/test` is a package like any other.
  const leftOut = isFolder(join(project, 'src/main')) ? [join(project, 'src/test')] : [];
  // Those of a project that is already Nodelet's are not served, and are installed from its package.json.
  if (webRoot !== null && /"nodelet"\s*:\s*\{/.test(textOf(join(webRoot, 'package.json'))))
    leftOut.push(join(webRoot, 'node_modules'));
  const take = (root: string, prefix: string): void => {
    const elsewhere = [out, webRoot, ...classRoots, ...overlays, ...leftOut].filter((other) => other !== root);
    const isElsewhere = (path: string): boolean =>
      elsewhere.includes(join(root, path)) ||
      (!copiesPackages && /^WEB-INF\/(classes\/)?node_modules$/.test(prefix + path));
    if (prefix === '') found.emptyFolders.push(...emptyFoldersUnder(root, isElsewhere));
    for (const file of filesUnder(root, isElsewhere)) {
      const path = join(root, file);
      const isClassPath = prefix !== '' || file.startsWith('WEB-INF/lib/');
      if (isClassPath && file.endsWith('.java')) {
        if (!hasTwin(path) && !file.endsWith('-info.java')) found.sources.push(path);
      } else if (isClassPath && /\.(class|jar)$/.test(file)) found.compiled.push(path);
      else if (!found.carried.has(prefix + file)) found.carried.set(prefix + file, path);
    }
  };
  for (const root of classRoots) take(root, 'WEB-INF/classes/');
  for (const root of webRoot === null ? overlays : [webRoot, ...overlays]) take(root, '');

  const hasRoots = found.sources.length > 0;
  if (!hasRoots) takeLooseSources(found, out);
  takeDescriptor(found, !hasRoots && found.sources.length > 0);
  if (found.sources.length > 0) return found;
  const files = [...found.carried.keys()];
  const hasScripts = files.some((file) => file.startsWith('WEB-INF/classes/') && isScript(file));
  if (!hasScripts && found.compiled.some((file) => file.endsWith('.class'))) {
    throw new Error(
      `${directory} has compiled .class files but no .java files. Porting needs the sources: give the project that ` +
        'builds the application, or put its sources under WEB-INF/classes.',
    );
  }
  if (!files.some((file) => isPage(file) || file === 'WEB-INF/web.xml')) {
    throw new Error(
      `${directory} has no Java sources and no JSP pages. Sources are looked for in src/main/java, src/java, src and ` +
        'WEB-INF/classes, and where the files of Maven or an IDE say.',
    );
  }
  return found;
}
