import { copyFileSync, mkdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { installedLibraries } from './library/find.js';
import { withLibraries } from './library/library.js';
import { linkLibraries, packagePlaces } from './project/packages.js';
import { survey } from './project/survey.js';
import { tsconfigFiles } from './project/tsconfig.js';
import { assess, type Assessment } from './report/assess.js';
import { formatReport, REPORT_FILE } from './report/format.js';
import { Report } from './report/report.js';
import { translate } from './translate.js';

export interface PortOptions {
  /** The folder of a Java project, or of an application with its sources. */
  project: string;
  /** Becomes the root of a deployable application. */
  out: string;
  /** Write over the files in `out`. */
  force?: boolean;
  onProgress?: (done: number, total: number) => void;
}

export type { Cause } from './report/assess.js';

export interface PortReport extends Assessment {
  /** How many top-level classes were written. */
  classes: number;
  /** How many pages and tag files had Java in them. */
  pages: number;
}

/** @throws Error with one clear message if it refuses: `out` is in use, there are no sources, or a library is wrongly declared */
export async function port({ project, out, force = false, onProgress = () => {} }: PortOptions): Promise<PortReport> {
  const found = survey(project, out, force);
  const libraries = installedLibraries(packagePlaces(found.layout, out));
  const report = new Report();
  const { files, classes, pages, assessment } = await withLibraries(libraries, async () => {
    const translation = await translate(found, report, onProgress);
    return { ...translation, assessment: assess(translation.model, report) };
  });
  for (const [path, text] of tsconfigFiles()) if (!found.carried.has(path)) files.set(path, text);
  files.set(REPORT_FILE, formatReport(assessment));
  for (const path of new Set([...found.carried.keys(), ...files.keys()])) {
    const target = join(out, path);
    mkdirSync(dirname(target), { recursive: true });
    // What is there may be a link, which must not be written through.
    rmSync(target, { force: true });
    if (files.has(path)) writeFileSync(target, files.get(path)!);
    else copyCarried(found.carried.get(path)!, target);
  }
  linkLibraries(libraries, out);
  return { ...assessment, classes, pages };
}

/** With its time, which clients see as Last-Modified. */
function copyCarried(from: string, to: string): void {
  const { atime, mtime } = statSync(from);
  copyFileSync(from, to);
  utimesSync(to, atime, mtime);
}
