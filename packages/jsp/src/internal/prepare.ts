import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { ServletContext } from '@nodelet/servlet-api';
import type * as Preload from '../engine/preload.js';

const PAGE = /\.(jsp[xf]?|tag[xf]?)$/;
/** A bean, an import, or an included file that this search does not read. */
const MAY_NAME_CLASSES = /useBean|\bimport\b|\binclude\s+file\s*=\s*(?!["'][^"']*\.jsp[xf]?["'])/;

function mayNameClasses(file: string): boolean {
  // Zeros are dropped so that UTF-16 reads as ASCII.
  return (
    file.endsWith('.tld') ||
    (PAGE.test(file) && MAY_NAME_CLASSES.test(readFileSync(file, 'latin1').replaceAll('\0', '')))
  );
}

/**
 * What an application's start has to do for its pages, or null if none of its `files` can name a class of its own. Only
 * such classes take waiting for, so without them the compiler need not be loaded until a page is asked for.
 */
export function preparationOf(context: ServletContext, files: Iterable<string>): typeof Preload | null {
  const isNeeded = context.getJspConfigDescriptor() !== null || [...files].some(mayNameClasses);
  return isNeeded ? (createRequire(import.meta.url)('../engine/preload.js') as typeof Preload) : null;
}
