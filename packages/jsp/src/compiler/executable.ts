import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Esbuild from 'esbuild';
import * as $el from '../el/runtime.js';
import type { Exports } from '../sources/modules.js';
import * as $rt from '../runtime/index.js';
import type { Definition, Page } from '../runtime/page.js';
import { awaitToYield } from './await-to-yield.js';
import { functionName, type Generated } from './module.js';

/** Runs the top level of a page or tag file. `links` are the values for its `$links`. */
export type Executable = (links: unknown[], page: Page | null) => Definition;

type Factory = (...values: unknown[]) => void;

/** What JavaScript would accept with another meaning than TypeScript's (type arguments), or cannot run as it is. */
const NEEDS_ESBUILD = /(?<!=)>\s*[(`]|\bawait\b/;

let serial = 0;

/**
 * Turns generated code into a function, without running any of it.
 * @throws PageError for a syntax error in a script, or a module that cannot be loaded
 */
export function toExecutable(generated: Generated, root: string): Executable {
  const { unit, code, scripts } = generated;
  const parameters = ['$rt', '$el', '$links', '$define', 'require', 'page', ...scripts.classes.keys()];
  const [head, tail] = [`(function (${parameters.join(', ')}) { 'use strict'; {`, '} })'];
  const source = code.withMap(root);
  const evaluate = (text: string): Factory =>
    // Node finds the source map of evaluated code by its URL, and only `eval` and `Function` record one.
    (0, eval)(`${text}\n//# sourceURL=${pathToFileURL(join(root, unit.path)).href}?${serial++}`) as () => void;

  let factory: Factory | undefined;
  const modules = new Map<string, Exports | undefined>();
  if (scripts.modules.length === 0 && !NEEDS_ESBUILD.test(scripts.text)) {
    // Most scripts are JavaScript already, and esbuild costs a process.
    try {
      factory = evaluate(`${head}${source}\n${tail}`);
    } catch (error) {
      if (!scripts.present) throw error;
    }
  }
  if (!factory) {
    const script = transpile(generated, source, head, tail);
    // An import of nothing but types is gone by now, and need not exist.
    scripts.modules.forEach(
      (load, i) => script.includes(`require("$module${i}")`) && modules.set(`$module${i}`, load()),
    );
    try {
      factory = evaluate(scripts.awaits ? awaitToYield(script, functionName(unit)) : script);
    } catch (error) {
      return unit.page.source.fail(0, `The scripts of this file cannot run: ${(error as Error).message}`);
    }
  }

  return bind(factory, modules, [...scripts.classes.values()]);
}

/** Apart from `toExecutable`, so that a running page does not keep its source and its tree alive. */
function bind(factory: Factory, modules: Map<string, Exports | undefined>, classes: unknown[]): Executable {
  const require = (name: string): object => asCommonJs(name, modules.get(name));
  return (links, page) => {
    let definition!: Definition;
    const define = (defined: Definition): void => void (definition = defined);
    factory($rt, $el, links, define, require, page, ...classes);
    return definition;
  };
}

function transpile({ code }: Generated, source: string, banner: string, footer: string): string {
  const { transformSync } = createRequire(import.meta.url)('esbuild') as typeof Esbuild;
  try {
    return transformSync(source, {
      loader: 'ts',
      format: 'cjs',
      target: 'node20',
      supported: { 'for-await': false, 'dynamic-import': false },
      tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
      sourcemap: 'inline',
      sourcesContent: false,
      logLevel: 'silent',
      banner,
      footer,
    }).code;
  } catch (error) {
    const [fault] = (error as Partial<Esbuild.TransformFailure>).errors ?? [];
    if (!fault) throw error;
    const line = Math.min(fault.location?.line ?? 1, code.lines.length) - 1;
    const { source: file, start, verbatim } = code.origins[line];
    if (!verbatim && /"(yield|await)"/.test(fault.text)) {
      return file.fail(start, 'This tag cannot be inside a function that a scriptlet opens. Use a for loop.');
    }
    if (!verbatim)
      return file.fail(start, `${fault.text}. Check that the scripts before this point close what they open.`);
    const column = Buffer.from(code.lines[line]).subarray(0, fault.location?.column).toString().length;
    return file.fail(Math.min(start + column, file.text.length), `${fault.text}.`);
  }
}

/** A module as esbuild's output expects it, with its bindings still live. */
function asCommonJs(name: string, exports: Exports | undefined): object {
  if (exports === undefined)
    throw new Error(`"${name}" cannot be loaded from here. Use an import statement in <%! %>.`);
  const members = Object.keys(exports).map((key) => [key, { enumerable: true, get: () => exports[key] }] as const);
  return Object.defineProperties({}, { ...Object.fromEntries(members), __esModule: { value: true } });
}
