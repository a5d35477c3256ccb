import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rm, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** The folder's name is the format's version. */
const FORMAT = 'modules-v1';
const LIFE = 30 * 24 * 3600 * 1000;

let pruned = false;

function folder(): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'nodelet', FORMAT);
}

export function cacheKey(...inputs: string[]): string {
  return createHash('sha256').update(inputs.join('\0')).digest('hex');
}

export function readCached(key: string): string | null {
  try {
    return readFileSync(join(folder(), key), 'utf8');
  } catch {
    return null;
  }
}

/** Keeps what a later start then need not work out again, such as compiled code. */
export function writeCached(key: string, text: string): void {
  let draft: string | undefined;
  try {
    const cache = folder();
    mkdirSync(cache, { recursive: true, mode: 0o700 });
    draft = join(cache, randomUUID());
    writeFileSync(draft, text);
    renameSync(draft, join(cache, key));
    if (pruned) return;
    pruned = true;
    for (const name of readdirSync(cache))
      if (statSync(join(cache, name)).mtimeMs < Date.now() - LIFE) rmSync(join(cache, name));
  } catch {
    // A read-only home or a full disk costs start-up time, nothing else.
    if (draft !== undefined) rm(draft, () => {});
  }
}
