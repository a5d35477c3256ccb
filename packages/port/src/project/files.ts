import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';

/** Folders of tools, which hold nothing of the application. */
const TOOL_FOLDERS = new Set(['.git', '.svn', '.hg', 'CVS', '.idea', '.settings', '__MACOSX', '.types']);

/** macOS puts a `._` file beside each file that it copies to another kind of disk. */
const isOfTool = (name: string): boolean => TOOL_FOLDERS.has(name) || name.startsWith('._');

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/**
 * The files under `root`, in a fixed order, as paths from it with forward slashes. A symbolic link counts if it leads
 * to a file within `root`.
 */
export function* filesUnder(root: string, skip: (path: string) => boolean = () => false, at = ''): Generator<string> {
  if (at === '' && !isFolder(root)) return;
  const entries = readdirSync(join(root, at), { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const entry of entries) {
    const path = at + entry.name;
    if (isOfTool(entry.name) || skip(path)) continue;
    if (entry.isDirectory()) yield* filesUnder(root, skip, `${path}/`);
    else if (entry.isFile() || (entry.isSymbolicLink() && leadsToFileIn(root, join(root, path)))) yield path;
  }
}

/** The folders under `root` that hold nothing at all, as paths from it. */
export function* emptyFoldersUnder(root: string, skip: (path: string) => boolean, at = ''): Generator<string> {
  const entries = readdirSync(join(root, at), { withFileTypes: true }).filter(({ name }) => !isOfTool(name));
  if (entries.length === 0 && at !== '') yield at.slice(0, -1);
  for (const entry of entries)
    if (entry.isDirectory() && !skip(at + entry.name)) yield* emptyFoldersUnder(root, skip, `${at}${entry.name}/`);
}

function leadsToFileIn(root: string, link: string): boolean {
  try {
    return statSync(link).isFile() && isWithin(realpathSync(root), realpathSync(link));
  } catch {
    return false;
  }
}
