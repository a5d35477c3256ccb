/** Finds a copy of uWebSockets.js, and what it gets wrong, without loading it into this process. */
import { readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cacheKey, readCached, writeCached } from '../../settings/cache.js';
import { DEFAULT_LIMITS } from '../../settings/limits.js';
import { loadLibrary } from './library.js';
import { type Fault, parseVerdict, type Verdict } from './verdict.js';

const NAME = 'uWebSockets.js';
const RELEASE = 'v20.69.0';
const TRIAL = fileURLToPath(new URL('trial.js', import.meta.url));
/** To be raised when the trial changes, so that earlier verdicts are not used. */
const TRIAL_VERSION = '1';
/** In milliseconds. */
const TRIAL_TIMEOUT = 15_000;

export type UwsSearch = { entry: string; faults: readonly Fault[] } | { problem: string };

/** No sound release has a binary for Node 20. */
export const HOW_TO_INSTALL = `run "npm install uNetworking/${NAME}#${RELEASE}" on Node 22, 24 or 26 (on Linux it needs glibc 2.38)`;

/** Looks from each of `origins`: by default the container, then the user's project. A sound copy is preferred. */
export async function findUws(
  origins: readonly string[] = [import.meta.url, join(process.cwd(), 'index.js')],
): Promise<UwsSearch> {
  let unsound: UwsSearch | undefined;
  let reason: string | undefined;
  for (const entry of new Set(origins.flatMap(entryFrom))) {
    const verdict = await verdictOn(entry);
    if ('unloadable' in verdict) reason ??= verdict.unloadable;
    else if (verdict.faults.length === 0) return { entry, faults: [] };
    else unsound ??= { entry, faults: verdict.faults };
  }
  if (unsound !== undefined) return unsound;
  if (reason === undefined) return { problem: `${NAME} is not installed` };
  return { problem: `${NAME} does not load on Node ${process.versions.node} here (${reason})` };
}

function entryFrom(origin: string): string[] {
  try {
    return [createRequire(origin).resolve(NAME)];
  } catch {
    return [];
  }
}

/** For a process that starts many servers and has no cache. */
const verdicts = new Map<string, Verdict>();

async function verdictOn(entry: string): Promise<Verdict> {
  const key = cacheKey(NAME, TRIAL_VERSION, process.execPath, process.version, ...identityOf(entry));
  const known = verdicts.get(key) ?? parseVerdict(readCached(key));
  if (known !== null && ('faults' in known || !loadsNow(entry))) return known;
  const verdict = await tryOut(entry);
  // The machine may have been too busy, so that is not remembered.
  if (verdict === null) return { faults: ['untried'] };
  verdicts.set(key, verdict);
  writeCached(key, JSON.stringify(verdict));
  return verdict;
}

/** What changes when the copy is replaced: its entry, and the binaries for this Node. */
function identityOf(entry: string): string[] {
  const folder = dirname(entry);
  const binaries = readdirSync(folder).filter((name) => name.endsWith(`_${process.versions.modules}.node`));
  return [entry, ...binaries.map((name) => join(folder, name))].map((file) => {
    const { size, mtimeMs } = statSync(file);
    return `${file} ${size} ${mtimeMs}`;
  });
}

/** An upgrade of the system can make a copy load. This one is known to fail without harm. */
function loadsNow(entry: string): boolean {
  try {
    return Boolean(loadLibrary(entry, DEFAULT_LIMITS.maxHeaderSize));
  } catch {
    return false;
  }
}

/** In a process of its own, which a bad build can end. Null if that gave no verdict. */
async function tryOut(entry: string): Promise<Verdict | null> {
  const { execFile } = await import('node:child_process');
  // A debugger, a preloaded agent or a cluster's mark would be the server's own.
  const env = { ...process.env, NODE_OPTIONS: '', NODE_UNIQUE_ID: undefined };
  return new Promise((resolve) => {
    try {
      execFile(process.execPath, [TRIAL, entry], { env, timeout: TRIAL_TIMEOUT, killSignal: 'SIGKILL' }, (_, output) =>
        resolve(parseVerdict(output.trimEnd().split('\n').at(-1)!)),
      );
    } catch {
      // Node's permission model can forbid it.
      resolve(null);
    }
  });
}
