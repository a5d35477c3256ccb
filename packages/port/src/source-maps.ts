/** Leads stacks and debuggers from a translation back to the Java. */
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { originsPath, type PageOrigins, sourceMapComment } from '@nodelet/support/source-map';
import { originsOf } from './print/source-map.js';
import { isPage } from './project/layout.js';
import { displayPath, type Survey } from './project/survey.js';
import type { Translation } from './translate.js';

/**
 * A class ends with its map. A page is compiled once more, and may be served as it is, so its map is a file of its own
 * for the page compiler to read.
 */
export function addSourceMaps({ files, mapped }: Translation, { layout, carried }: Survey): void {
  const urlOf = (file: string): string => pathToFileURL(resolve(layout.project, file)).href;
  const paths = new Map([...carried].map(([path, file]) => [displayPath(layout, file), path]));
  const add = (path: string, shown: string[], lines: PageOrigins['lines']): void => {
    const origins: PageOrigins = {
      sources: shown.map(urlOf),
      names: shown.map((file) => paths.get(file) ?? file),
      lines,
    };
    files.set(originsPath(path), JSON.stringify(origins));
  };
  for (const [shown, path] of paths) if (isPage(path)) add(path, [shown], []);
  for (const [path, text] of mapped) {
    const isClass = typeof files.get(path) === 'string';
    const { files: shown, lines } = originsOf(text, isClass ? /\r\n?|[\n\u2028\u2029]/g : /\r\n?|\n/g);
    if (isClass) files.set(path, `${text.text}${sourceMapComment({ sources: shown.map(urlOf), lines })}\n`);
    else add(path, shown, lines);
  }
}
