/**
 * Node's module hooks for application code. They are written to serve both ways of registering: in the same thread
 * where Node has `registerHooks`, and in the loader's thread before that. The latter is why they import so little.
 */
import { realpathSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import { libraryPackageAt, libraryPackageSource } from './libraries.js';
import { ON_BEHALF, ON_MODULE, tagged, tagOf } from './module-tag.js';
import { isCommonJs, readSource, transform, transformSync } from './transform.js';

type Eventually<T> = T | Promise<T>;
interface Resolved {
  url: string;
  shortCircuit?: boolean;
}
interface Loaded {
  format?: string | null;
  source?: string;
  shortCircuit?: boolean;
}
interface Context {
  parentURL?: string;
  conditions?: string[];
}

export const EXTENSIONS = ['.ts', '.mts', '.js', '.mjs', '.cjs'];
const COMPILED = /\.(m?[jt]s|cjs|json)$/;
const IS_PATH = /^(\.{0,2}\/|file:)/;

function then<T, R>(value: Eventually<T>, next: (value: T) => R): Eventually<R> {
  return value instanceof Promise ? value.then(next) : next(value);
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** As TypeScript has it: `./Bar.js` may be `Bar.ts`, and the extension may be left out. */
function findFile(path: string): string | undefined {
  const guesses = [
    path.replace(/\.(m?)js$/, '.$1ts'),
    path,
    ...['', '/index'].flatMap((tail) => EXTENSIONS.map((end) => path + tail + end)),
  ];
  return guesses.find(isFile);
}

/** The one module of the API that each application has its own instance of. What it imports is shared. */
function isNaming(url: string): boolean {
  return url.includes('/servlet-api/dist/naming.js');
}

export function resolve(
  given: string,
  context: Context,
  next: (specifier: string, context: Context) => Eventually<Resolved>,
): Eventually<Resolved> {
  const [specifier, parentURL] = given.startsWith(ON_BEHALF)
    ? (JSON.parse(decodeURIComponent(given.slice(ON_BEHALF.length))) as [string, string])
    : [given, context.parentURL];
  const tag = tagOf(parentURL);
  if (tag !== null && isNaming(parentURL!)) return next(specifier, context);
  const file =
    tag !== null && IS_PATH.test(specifier) ? findFile(fileURLToPath(new URL(specifier, parentURL))) : undefined;
  if (file && COMPILED.test(file))
    return { url: tagged(pathToFileURL(realpathSync(file)).href, tag!), shortCircuit: true };
  const provided = tag !== null && IS_PATH.test(specifier) && !file && libraryPackageAt(new URL(specifier, parentURL));
  if (provided) return { url: tagged(provided, tag), shortCircuit: true };
  // From the container's own place, so that every application and library shares one HttpServlet.
  const from = specifier.startsWith('@nodelet/') ? import.meta.url : parentURL;
  return then(next(specifier, { ...context, parentURL: from }), (found) => {
    const isOwn = specifier.startsWith('#') || isNaming(found.url) || /\.m?ts$/.test(found.url);
    return tag !== null && isOwn && found.url.startsWith('file:')
      ? { url: tagged(found.url, tag), shortCircuit: true }
      : found;
  });
}

/**
 * An object literal of the classes that compiled code declares and does not export, so that a session store can name
 * them. A line of a template string may look like one, hence the `typeof`.
 */
function localClassesOf(code: string): string {
  const names = code.match(
    /(?<=^class )[\p{Lu}_$][\p{L}\d_$]*|(?<=^(?:const|let|var) )\p{Lu}[\p{L}\d_$]*(?= = (?:class\b|_\p{Lu}))/gmu,
  );
  return `{ ${(names ?? []).map((name) => `${name}: typeof ${name} === 'function' && ${name}`).join(', ')} }`;
}

export function load(
  url: string,
  context: Context,
  next: (url: string, context: Context) => Eventually<Loaded>,
): Eventually<Loaded> {
  if (tagOf(url) === null || isNaming(url)) return next(url, context);
  const file = fileURLToPath(url);
  const provided = libraryPackageSource(file);
  if (provided) return { format: 'module', source: provided, shortCircuit: true };
  const source = readSource(file);
  if (file.endsWith('.json')) return { format: 'json', source, shortCircuit: true };
  if (isCommonJs(file, source)) return next(url, { ...context, format: 'commonjs' } as Context);
  const self = JSON.stringify(`./${encodeURIComponent(basename(file))}`);
  const handOver = (code: string): string =>
    `import * as $nodeletSelf from ${self}; globalThis[Symbol.for('${ON_MODULE}')](import.meta.url, $nodeletSelf, ${localClassesOf(code)});\n`;
  return then(isMainThread ? transformSync(file, source) : transform(file, source), (code) => ({
    format: 'module',
    source: code.replace(/^(?=\/\/# sourceMappingURL=.*\n?(?![^]))/m, () => handOver(code)),
    shortCircuit: true,
  }));
}
