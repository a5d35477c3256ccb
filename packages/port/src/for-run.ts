import { writeApplication } from './keep/write.js';
import { survey } from './project/survey.js';
import type { Assessment } from './report/assess.js';
import { Report } from './report/report.js';
import { addSourceMaps } from './source-maps.js';
import { translateProject } from './translate-project.js';

export interface RunPort {
  readonly project: string;
  readonly out: string;
  /** Write the translated pages alone, for an application that runs where it is. */
  readonly onlyPages: boolean;
}

/** Ports for one run: with source maps that name the Java files, and with no project files or packages. */
export async function portForRun({ project, out, onlyPages }: RunPort): Promise<Assessment> {
  const found = survey(project, out, false, false);
  const { translation, assessment } = await translateProject(found, out, new Report());
  addSourceMaps(translation, found);
  writeApplication(onlyPages ? { carried: new Map(), emptyFolders: [] } : found, translation.files, out);
  return assessment;
}
