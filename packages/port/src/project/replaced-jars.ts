/** Versions of a Java library differ, so the library that stands in for it is told which one the project was built with. */
import { basename } from 'node:path';
import { BuildFiles } from './build-files.js';
import { filesUnder } from './files.js';
import type { Survey } from './survey.js';

export const REPLACED_JARS = 'WEB-INF/replaced-jars.txt';

/** The jars whose names begin with one of `starts`, as `name-version`: the deployed ones, else those of the build, else any. */
export function replacedJars({ layout, compiled }: Survey, starts: readonly string[]): string[] {
  const isPassedOver = (path: string): boolean => /^(\.|node_modules$|target$|build$)/.test(basename(path));
  const replaced = (names: string[]): string[] =>
    [...new Set(names.filter((name) => starts.some((start) => name.startsWith(start))))].sort();
  const named = (files: Iterable<string>): string[] =>
    replaced([...files].filter((file) => file.endsWith('.jar')).map((file) => basename(file, '.jar')));
  const declared = replaced(new BuildFiles(layout.project).dependencies);
  const deployed = named(compiled);
  return deployed.length > 0
    ? deployed
    : declared.length > 0
      ? declared
      : named(filesUnder(layout.project, isPassedOver));
}
