/** An application that runs where it is has its Java pages read from a folder of their translations. */
import { statSync } from 'node:fs';
import { join } from 'node:path';

const folders = new WeakMap<object, string>();

export function useTranslatedPages(loader: object, folder: string): void {
  folders.set(loader, folder);
}

export function translatedPagesOf(loader: object): string | undefined {
  return folders.get(loader);
}

/** The file that such a folder has for a path from the application's root, if it has one. */
export function fileIn(folder: string | undefined, path: string): string | null {
  if (folder === undefined) return null;
  const file = join(folder, join('/', path));
  try {
    return statSync(file).isFile() ? file : null;
  } catch {
    return null;
  }
}
