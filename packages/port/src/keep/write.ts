/** Writes the application into its folder. */
import { copyFileSync, mkdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Survey } from '../project/survey.js';

/** With its time, which clients see as Last-Modified. */
function copyCarried(from: string, to: string): void {
  const { atime, mtime } = statSync(from);
  copyFileSync(from, to);
  utimesSync(to, atime, mtime);
}

/** @returns the paths of all the files */
export function writeApplication(
  { carried, emptyFolders }: Pick<Survey, 'carried' | 'emptyFolders'>,
  files: ReadonlyMap<string, string | Uint8Array>,
  out: string,
): string[] {
  const paths = [...new Set([...carried.keys(), ...files.keys()])];
  for (const path of paths) {
    const target = join(out, path);
    mkdirSync(dirname(target), { recursive: true });
    // What is there may be a link, which must not be written through.
    rmSync(target, { force: true });
    if (files.has(path)) writeFileSync(target, files.get(path)!);
    else copyCarried(carried.get(path)!, target);
  }
  for (const path of emptyFolders) if (!paths.includes(path)) mkdirSync(join(out, path), { recursive: true });
  return paths;
}
