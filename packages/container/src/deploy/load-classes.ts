import { fileURLToPath } from 'node:url';
import { type Class, ClassNotFoundException } from '@nodelet/java';
import { stackTraceOf } from '@nodelet/java/internal/lang';
import type { Location, Problems } from '@nodelet/java/internal/problems';
import { loadsOnDemand } from '../builtin/index.js';
import type { ApplicationLoader } from '../loader/application-loader.js';
import type { ClassFiles } from '../loader/class-files.js';
import { parseSyntaxError } from '../loader/transform.js';
import type { Located, WebAppModel } from '../model/web-app.js';

/** The first place in a stack that is in the application. */
export function placeOf(error: unknown, files: ClassFiles): Location | null {
  for (const [, path, line, column] of stackTraceOf(error).matchAll(
    /((?:file:\/\/|\/|\w:\\)[^?\n()]*?)(?:\?nodelet=\d+)?:(\d+)(?::(\d+))?/g,
  )) {
    const file = path.startsWith('file:') ? fileURLToPath(path) : path;
    if (file.startsWith(files.root) && !file.includes('node_modules', files.root.length)) {
      return { file: files.shown(file), line: Number(line), column: Number(column ?? 1) };
    }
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
      reportLoadFailure(loader.files, at, error, problems);
    }
  }
}
