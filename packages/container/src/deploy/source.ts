import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import type { Problem } from '@nodelet/support/problems';
import { foldersOf, javaIn } from '@nodelet/port/detect';
import type { RunPort } from '@nodelet/port/internal/for-run';
import { packageFolders } from '@nodelet/port/internal/libraries';
import { DeploymentError } from '../settings/deployment-error.js';
import { DEFAULT_LIMITS } from '../settings/limits.js';

/** What the port left untranslated or has to say: each thing, and the same by cause for a log. */
export interface Ported {
  readonly problems: readonly Problem[];
  readonly warnings: readonly string[];
}

/** The folder that an application runs from. */
export interface Source {
  readonly directory: string;
  /** Null if no port was needed. */
  readonly ported: Ported | null;
  /** Set if the application runs where it is: the folder that has the translations of its Java pages. */
  readonly translatedPages?: string;
  /** Removes what was unpacked or ported. */
  dispose(): void;
}

/** The name that an application is served under beside others: its folder's or archive's, with `#` for a slash. */
export function nameOf(path: string): string {
  return basename(resolve(path))
    .replace(/\.war$/i, '')
    .replace(/##.*/, '')
    .replaceAll('#', '/');
}

async function portAside(workerData: RunPort): Promise<Ported> {
  const { Worker } = await import('node:worker_threads');
  const thread = new Worker(new URL('port-thread.js', import.meta.url), { workerData, execArgv: [] });
  const [ported] = (await once(thread, 'message')) as [Ported];
  await thread.terminate();
  return ported;
}

/**
 * Makes a folder in `work` from which Node finds the packages that it finds from the application's classes, and in the same order: a
 * link to each `node_modules`, one folder within the other.
 */
function besidePackagesOf(directory: string, work: string): string {
  return packageFolders(join(foldersOf(realpathSync(directory)).webRoot, 'WEB-INF/classes')).reduceRight(
    (folder, packages) => {
      mkdirSync(folder, { recursive: true });
      symlinkSync(packages, join(folder, 'node_modules'), 'junction');
      return join(folder, 'in');
    },
    work,
  );
}

/** Takes a folder as it is, unpacks a `.war`, and ports whichever of them holds Java. */
export async function openSource(path: string, maxWarSize = DEFAULT_LIMITS.maxWarSize): Promise<Source> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats)
    throw new DeploymentError(
      `${path} does not exist. Give an application's folder or .war file, or make one with "nodelet init ${path}".`,
    );
  if (stats.isFile() && !/\.(war|zip)$/i.test(path)) {
    const advice = path.endsWith('.xml')
      ? `Give the folder that holds WEB-INF, and add --descriptor ${path} if need be.`
      : 'Give one of those.';
    throw new DeploymentError(`${path} is neither a folder nor a .war file. ${advice}`);
  }
  if (basename(resolve(path)) === 'WEB-INF' && !existsSync(join(path, 'WEB-INF'))) {
    throw new DeploymentError(
      `${path} is an application's private folder, which must not be served. Give ${dirname(resolve(path))}.`,
    );
  }
  let work: string | null = null;
  const inWork = (name: string): string => join((work ??= mkdtempSync(join(tmpdir(), 'nodelet-work-'))), name);
  const dispose = (): void => void (work && rmSync(work, { recursive: true, force: true }));
  try {
    let directory = resolve(path);
    if (stats.isFile())
      await (await import('./war.js')).extractWar(path, (directory = inWork('unpacked')), { maxBytes: maxWarSize });
    const java = javaIn(directory);
    if (java !== 'all') {
      if (java.length === 0) return { directory, ported: null, dispose };
      const out = inWork('pages');
      return {
        directory,
        translatedPages: out,
        ported: await portAside({ project: directory, out, onlyPages: true }),
        dispose,
      };
    }
    const out = join(besidePackagesOf(directory, inWork('ported')), 'application');
    return { directory: out, ported: await portAside({ project: directory, out, onlyPages: false }), dispose };
  } catch (error) {
    dispose();
    const { message, syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw new DeploymentError(message);
    throw new DeploymentError(
      `${path} cannot be prepared in ${tmpdir()}: ${message}. Check the permissions and the free space, or set TMPDIR.`,
    );
  }
}
