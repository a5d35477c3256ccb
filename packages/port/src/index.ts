import { carryPackages } from './keep/packages.js';
import { packagePath, writeProjectFiles } from './keep/project-files.js';
import { writeApplication } from './keep/write.js';
import { survey } from './project/survey.js';
import type { Assessment } from './report/assess.js';
import { reportOwnProjectFiles } from './report/leftovers.js';
import { Report } from './report/report.js';
import { translateProject } from './translate-project.js';

export type { Cause } from './report/assess.js';

export interface PortOptions {
  /** The folder of a Java project, or of an application with its sources. */
  project: string;
  /** Becomes the root of a deployable application. */
  out: string;
  /** Write over the files in `out`. */
  force?: boolean;
  onProgress?: (done: number, total: number) => void;
}

export interface PortReport extends Assessment {
  /** How many top-level classes were written. */
  classes: number;
  /** How many pages and tag files had Java in them. */
  pages: number;
}

/**
 * @throws Error with one clear message if it refuses: `out` is in use, there are no sources, or a library is wrongly
 *   declared
 */
export async function port({ project, out, force = false, onProgress }: PortOptions): Promise<PortReport> {
  const found = survey(project, out, force);
  const packageAt = packagePath(found.carried);
  const report = new Report();
  reportOwnProjectFiles(found, packageAt, report);
  const { translation, assessment, libraries } = await translateProject(found, out, report, onProgress);
  const own = writeApplication(found, translation.files, out);
  writeProjectFiles(out, { origin: 'ported', own, ...carryPackages(found.layout, out, own, libraries) }, packageAt);
  return { ...assessment, classes: translation.classes, pages: translation.pages };
}
