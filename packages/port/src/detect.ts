/** What the container has to know of a folder before it runs it. Every start runs this, so it loads no parser. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, isFolder, isWithin } from './project/files.js';
import { findLayout, hasJava, hasTwin, isPage, isScript } from './project/layout.js';
import { filesOfJavaPages } from './project/page-language.js';

/** What shows that an application with no classes is at home on Node. */
const OF_NODE = ['WEB-INF/package.json', 'WEB-INF/node_modules', 'WEB-INF/tsconfig.json', 'node_modules'];

/**
 * How much of a folder has to be ported before it can run.
 * @returns `all` for a Java project, and for Java sources or compiled classes with no translation beside them. For an
 *   application that runs where it is, the paths of its Java pages and of what they include, which may be none.
 */
export function javaIn(directory: string): 'all' | string[] {
  if (!isFolder(directory)) return [];
  const { project, webRoot, classRoots } = findLayout(directory);
  const classes = join(project, 'WEB-INF', 'classes');
  const files = [...filesUnder(classes, isPackages)];
  if (files.some((file) => file.endsWith('.java') && !file.endsWith('-info.java') && !hasTwin(join(classes, file)))) {
    return 'all';
  }
  const hasScripts = files.some(isScript);
  if (!hasScripts && (files.some((file) => file.endsWith('.class')) || classRoots.some(hasJava))) return 'all';
  if (webRoot !== project)
    return webRoot !== null && (isFolder(join(webRoot, 'WEB-INF')) || hasPages(webRoot)) ? 'all' : [];
  const others = [...filesUnder(project, (path) => isPackages(path) || path === 'WEB-INF/classes')];
  const pages = filesOfJavaPages(project, others.filter(isPage));
  const isOnNode =
    hasScripts ||
    (OF_NODE.some((path) => existsSync(join(project, path))) && !others.some((path) => path.endsWith('.java')));
  return pages.length === 0 || isOnNode ? pages : 'all';
}

/** Whether a folder has Java in it, as classes or in pages, which has to be ported before it can run. */
export function needsPorting(directory: string): boolean {
  const java = javaIn(directory);
  return java === 'all' || java.length > 0;
}

/** The folder that is served, and those outside `directory` that the port reads too. */
export function foldersOf(directory: string): { webRoot: string; others: string[] } {
  const { project, webRoot, classRoots, overlays } = findLayout(directory);
  return {
    webRoot: webRoot ?? project,
    others: [...classRoots, ...overlays].filter((root) => !isWithin(project, root)),
  };
}

function isPackages(path: string): boolean {
  return path.endsWith('node_modules');
}

function hasPages(folder: string): boolean {
  for (const file of filesUnder(folder, isPackages)) if (isPage(file)) return true;
  return false;
}
