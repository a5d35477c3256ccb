import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The names in an application's top folder that belong to the project around it, such as `.git`: those that its
 * package.json lists under `nodelet.private`.
 * @throws Error if that list cannot be read, as they would then be served
 */
export function privateNames(root: string): ReadonlySet<string> {
  return new Set(['package.json', 'WEB-INF/package.json'].flatMap((path) => namesIn(join(root, path))));
}

function namesIn(file: string): string[] {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch {
    return [];
  }
  // Zeros are dropped so that UTF-16 reads as ASCII.
  const text = bytes
    .toString()
    .replaceAll('\0', '')
    .replace(/^[\ufeff\ufffd]+/, '');
  if (!/"nodelet"\s*:\s*\{/.test(text)) return [];
  let names: unknown;
  try {
    names = (JSON.parse(text) as { nodelet?: { private?: unknown } }).nodelet?.private ?? [];
  } catch (error) {
    throw new Error(`${file} is not JSON (${(error as Error).message}). Correct it.`, { cause: error });
  }
  if (
    Array.isArray(names) &&
    names.every((name): name is string => typeof name === 'string' && /^[^/\\*]+$/.test(name))
  )
    return names;
  throw new Error(`In ${file}, "nodelet.private" must list names in the top folder, such as [".git", "node_modules"].`);
}
