import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, isFolder } from './project/files.js';
import { findLayout, hasJava, hasTwin, isPage, isScript } from './project/layout.js';
import { pageLanguage } from './project/page-language.js';

/**
 * Whether a folder has to go through `port` before it can run: a Java project, Java sources or compiled classes with
 * no translation beside them, or pages with Java in them.
 */
export function needsPorting(directory: string): boolean {
  if (!isFolder(directory)) return false;
  const { project, webRoot, classRoots } = findLayout(directory);
  const classes = join(project, 'WEB-INF', 'classes');
  const files = [...filesUnder(classes, isPackages)];
  if (files.some((file) => file.endsWith('.java') && !file.endsWith('-info.java') && !hasTwin(join(classes, file)))) {
    return true;
  }
  if (!files.some(isScript)) {
    if (files.some((file) => file.endsWith('.class')) || classRoots.some(hasJava)) return true;
  }
  if (webRoot !== project) return webRoot !== null && (isFolder(join(webRoot, 'WEB-INF')) || hasPages(webRoot));
  const pages = [...filesUnder(project, (path) => isPackages(path) || path === 'WEB-INF/classes')].filter(isPage);
  // Zeros are dropped so that UTF-16 reads as ASCII.
  const languages = pages.map((file) => pageLanguage(readFileSync(join(project, file), 'latin1').replaceAll('\0', '')));
  // Java is a page's default, but a fragment has the language of the page that includes it.
  return languages.includes('java') || (languages.includes('either') && !languages.includes('script'));
}

function isPackages(path: string): boolean {
  return path.endsWith('node_modules');
}

function hasPages(folder: string): boolean {
  for (const file of filesUnder(folder, isPackages)) if (isPage(file)) return true;
  return false;
}
