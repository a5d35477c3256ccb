import { unescape } from 'node:querystring';
import { pathToFileURL } from 'node:url';
import { type Class, ClassNotFoundException } from '@nodelet/java';
import { stackTraceOf } from '@nodelet/java/internal/lang';
import type { Location, Problems } from '@nodelet/support/problems';
import { loadsOnDemand, missingBuiltIn } from '../loader/built-ins.js';
import type { ApplicationLoader } from '../loader/application-loader.js';
import type { ClassFiles } from '../loader/class-files.js';
import { parseSyntaxError } from '../loader/transform.js';
import type { Located, WebAppModel } from '../model/web-app.js';

const PLACE_BELOW_ROOT = /^([\\/][^?]*?)(?:\?nodelet=\d+)?:(\d+)(?::(\d+))?/;
/** The port's source maps lead out of the folder that a Java project runs from. */
const PLACE_IN_JAVA = /^ +at (?:.*? \()?((?:\/|\w:\\).*\.java):(\d+):(\d+)\)?$/;

/** The first place in a stack that is in the application. */
export function placeOf(error: unknown, files: ClassFiles): Location | null {
  const rootUrl = pathToFileURL(files.root).href;
  for (const text of stackTraceOf(error).split('\n')) {
    const java = PLACE_IN_JAVA.exec(text);
    if (java) return { file: java[1], line: Number(java[2]), column: Number(java[3]) };
    // From the root on, since a folder's name may hold brackets or anything else that would end a pattern.
    const root = [rootUrl, files.root].find((form) => text.includes(form));
    const place = root && PLACE_BELOW_ROOT.exec(text.slice(text.indexOf(root) + root.length));
    if (!place || place[1].includes('node_modules')) continue;
    const [, path, line, column = 1] = place;
    const file = files.shown(files.root + (root === rootUrl ? unescape(path) : path));
    return { file, line: Number(line), column: Number(column) };
  }
  return null;
}

/** `at` is where the class was named; a fault in the class's own code is reported there instead. */
export function reportLoadFailure(files: ClassFiles, at: Location, error: unknown, problems: Problems): void {
  const syntax = parseSyntaxError(error);
  const [place, message] = syntax
    ? [{ ...syntax, file: files.shown(syntax.file) }, `${syntax.message}. Correct the source.`]
    : error instanceof ClassNotFoundException
      ? [at, error.message]
      : [placeOf(error, files) ?? at, `the class cannot be loaded: ${String(error).replace(/\?nodelet=\d+/g, '')}`];
  const isKnown = problems.list.some(
    (known) => known.message === message && known.file === place.file && known.line === place.line,
  );
  if (!isKnown) problems.error(place, message);
}

export function classNamesOf(model: WebAppModel): Located[] {
  const components = [...model.filters, ...model.servlets.filter(({ enabled }) => enabled)];
  return [...model.listeners, ...components.flatMap(({ className }) => className ?? [])];
}

/** Adds the classes of `names` to `loaded`, and reports each that fails.  */
export async function loadClasses(
  loader: ApplicationLoader,
  names: readonly Located[],
  loaded: Map<string, Class>,
  problems: Problems,
): Promise<void> {
  for (const { value, at } of names) {
    if (loaded.has(value) || loadsOnDemand(value)) continue;
    try {
      loaded.set(value, await loader.loadClass(value));
    } catch (error) {
      const advice = error instanceof ClassNotFoundException && missingBuiltIn(value);
      if (advice) problems.error(at, advice);
      else reportLoadFailure(loader.files, at, error, problems);
    }
  }
}
