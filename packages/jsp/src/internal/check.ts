import { join } from 'node:path';
import { formatProblem, type Problem } from '@nodelet/support/problems';
import type { JspConfigDescriptor } from '@nodelet/servlet-api';
import { toExecutable } from '../compiler/executable.js';
import { generate } from '../compiler/module.js';
import { type Unit, Units } from '../compiler/unit.js';
import { Files } from '../sources/files.js';
import { withModules } from '../engine/linker.js';
import { type Libraries, Modules } from '../sources/modules.js';
import { pageFiles } from '../engine/page-files.js';
import { fileIn } from '../sources/translated-pages.js';
import { PageError } from '../parser/source.js';

export interface CheckOptions {
  readonly root: string;
  readonly jspConfig: JspConfigDescriptor | null;
  /** Of the deployment descriptor, such as `2.4`. */
  readonly version: string;
  /** A folder with the translations of its Java pages. */
  readonly translatedPages?: string;
  readonly libraries?: Libraries;
}

/** Compiles every page and tag file and reads every TLD, and runs none of the application's code. */
export async function checkPages({
  root,
  jspConfig,
  version,
  translatedPages,
  libraries,
}: CheckOptions): Promise<Problem[]> {
  const files = new Files(root, { locate: (path) => fileIn(translatedPages, path) ?? join(root, path) });
  const units = new Units(files, new Modules(root, null, libraries), {
    config: jspConfig,
    version: Number.parseFloat(version),
  });
  const byPath = new Map<string, Problem[]>();
  for (const path of pageFiles(files, jspConfig).filter((file) => !/\.(jsp|tag)f$/.test(file))) {
    try {
      byPath.set(path, doubts(await withModules(units, () => compile(units, path))));
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
      byPath.set(path, [error.problem]);
    }
  }
  // A file that others include may lean on them, and has been checked as a part of them.
  for (const [path, pages] of units.includers) {
    if ([...pages].some((page) => !units.includers.has(page))) byPath.delete(path);
  }
  const inTlds = units.libraries.tldPaths().flatMap((path) => units.libraries.tld(path).problems.list);
  const problems = [...inTlds, ...[...byPath.values()].flat()];
  return [...new Map(problems.map((problem) => [formatProblem(problem), problem])).values()];
}

function compile(units: Units, path: string): Unit {
  const unit = units.get(path);
  toExecutable(generate(unit, units), units.files.root);
  return unit;
}

function doubts({ files }: Unit): Problem[] {
  return files.flatMap(({ source, doubt }) =>
    doubt ? [{ ...source.locate(doubt.offset), severity: 'warning' as const, message: doubt.message }] : [],
  );
}
