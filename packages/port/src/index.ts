import { copyFileSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Problem } from '@nodelet/java/internal/problems';
import { displayPath, survey } from './project/survey.js';

export interface PortOptions {
  /** The folder of a Java project, or of an application with its sources. */
  project: string;
  /** Becomes the root of a deployable application. */
  out: string;
  /** Write over the files in `out`. */
  force?: boolean;
  onProgress?: (done: number, total: number) => void;
}

export interface PortReport {
  /** What could not be translated. */
  problems: Problem[];
  /** What was translated, but deserves a look. */
  notes: Problem[];
  /** How many top-level classes were written. */
  classes: number;
  /** How many pages and tag files had Java in them. */
  pages: number;
}

/** @throws Error with one clear message if it refuses: `out` is in use, or there are no sources */
export function port({ project, out, force = false }: PortOptions): Promise<PortReport> {
  const { layout, sources, carried } = survey(project, out, force);
  for (const [path, from] of carried) {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    copyFileSync(from, join(out, path));
  }
  const problems = sources.map((source): Problem => {
    const message = 'This version does not translate Java. Write the class in TypeScript.';
    return { severity: 'error', file: displayPath(layout, source), line: 1, column: 1, message };
  });
  return Promise.resolve({ problems, notes: [], classes: 0, pages: 0 });
}
