/** What a library declares under `nodelet.library` in its package.json. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { didYouMean, formatProblem } from '@nodelet/support/problems';
import { decodeText, locator } from '@nodelet/support/text-file';

export const MANIFEST_VERSION = 1;

export interface Library {
  /** The name that it is imported by. */
  readonly name: string;
  readonly folder: string;
  /** For each Java package that it has classes of, the module that exports them. */
  readonly modules: ReadonlyMap<string, string>;
  /** How the names of the jars begin whose work it does. */
  readonly jars: readonly string[];
  /** What the report says of a missing class, by the class's name or a package above it. */
  readonly advice: Readonly<Record<string, string>>;
  /** An error that points at the declaration, and at a key in it. */
  fault(message: string, key?: string): Error;
}

const KEYS = ['version', 'packages', 'jars', 'advice'];
const JAVA_NAME = /^[\p{L}_$][\p{L}\p{N}_$]*(\.[\p{L}_$][\p{L}\p{N}_$]*)*$/u;
const SUBPATH = /^\.(\/(?!\.\.?(\/|$))[\w.@-]+)*$/;
const EXAMPLE = '{ "version": 1, "packages": { "com.acme.text": "." } }';

type Fields = Record<string, unknown>;
const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';

function check(declared: unknown, fault: Library['fault']): asserts declared is Declared {
  if (!isRecord(declared)) throw fault(`"library" must be an object, such as ${EXAMPLE}.`);
  const { version, packages, jars = [], advice = {} } = declared;
  // A later version may have keys that this one does not know.
  if (Number.isInteger(version) && (version as number) > MANIFEST_VERSION) {
    const message = `the library's declaration is of version ${version as number}, and this Nodelet reads version ${MANIFEST_VERSION}.`;
    throw fault(`${message} Upgrade Nodelet, or install an earlier release of the library.`, 'version');
  }
  for (const key of Object.keys(declared).filter((each) => !KEYS.includes(each)))
    throw fault(`a library has no "${key}".${didYouMean(key, KEYS) || ` It has ${KEYS.join(', ')}.`}`, key);
  if (version !== MANIFEST_VERSION) throw fault(`the library needs "version": ${MANIFEST_VERSION}.`, 'version');
  if (!isRecord(packages) || Object.keys(packages).length === 0)
    throw fault(`"packages" must give a module for each Java package, as in ${EXAMPLE}.`, 'packages');
  for (const [name, subpath] of Object.entries(packages)) {
    if (!JAVA_NAME.test(name)) throw fault(`"${name}" is no Java package. Write one like com.acme.text.`, name);
    if (typeof subpath !== 'string' || !SUBPATH.test(subpath))
      throw fault(`${JSON.stringify(subpath)} is no module of this package. Write "." or one like "./text".`, name);
  }
  if (!Array.isArray(jars) || !jars.every(isText))
    throw fault('"jars" must list how the names of jars begin, such as ["acme-text"].', 'jars');
  if (!isRecord(advice) || !Object.entries(advice).every(([name, text]) => JAVA_NAME.test(name) && isText(text)))
    throw fault('"advice" must give a sentence for each Java package or class that it names.', 'advice');
}

interface Declared {
  packages: Record<string, string>;
  jars?: string[];
  advice?: Record<string, string>;
}

/**
 * Null if the folder is no package, or the package is no library.
 * @param name what it is installed as, where that may differ from its own name
 * @throws Error that names the file and line, if the declaration is wrong
 */
export function readLibrary(folder: string, name?: string): Library | null {
  const file = join(folder, 'package.json');
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch {
    return null;
  }
  const text = bytes.includes(0) || bytes.includes('"nodelet"') ? decodeText(bytes).text : '';
  const start = text.search(/"nodelet"\s*:\s*\{/);
  if (start < 0) return null;
  const faultAt = (offset: number, message: string): Error =>
    new Error(formatProblem({ severity: 'error', ...locator(file, text)(offset), message }));
  const fault: Library['fault'] = (message, key) =>
    faultAt(Math.max(start, key === undefined ? 0 : text.indexOf(JSON.stringify(key), start)), message);
  let all: { name?: string; nodelet?: Fields };
  try {
    all = JSON.parse(text) as typeof all;
  } catch (error) {
    const { message } = error as Error;
    throw faultAt(Number(/position (\d+)/.exec(message)?.[1] ?? 0), `this is not JSON (${message}). Correct it.`);
  }
  const { library, ...others } = all.nodelet ?? {};
  if (library === undefined) {
    const stray = Object.keys(others).find((key) => KEYS.includes(key) || didYouMean(key, ['library']));
    if (stray) throw fault(`a library is declared as "nodelet": { "library": ${EXAMPLE} }.`, stray);
    return null;
  }
  check(library, fault);
  name ??= all.name ?? '';
  const modules = Object.entries(library.packages).map(([each, subpath]) => [each, name + subpath.slice(1)] as const);
  return { name, folder, modules: new Map(modules), jars: library.jars ?? [], advice: library.advice ?? {}, fault };
}
