/**
 * The first release locks a folder with a file that names its process. That is still respected, and still written, so that an
 * upgrade or a step back on one machine does not put two processes in one folder.
 */
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A last word, which that release does not read, for a file whose writer has a claim to be judged by. */
const HAS_CLAIM = 'claimed';

const fileIn = (directory: string): string => join(directory, 'nodelet.lock');

/** When a process began, where the system tells. It sets the process apart from a later one with the same id. */
function birthOf(pid: number): string {
  try {
    return readFileSync(`/proc/${pid}/stat`, 'latin1').split(') ').at(-1)!.split(' ')[19];
  } catch {
    return '';
  }
}

/** Names the process of that release that holds the folder, if this one can see it. */
export function holderOfPidFile(directory: string): string | null {
  try {
    const [id, birth = '', mark] = readFileSync(fileIn(directory), 'latin1').trim().split(' ');
    const pid = Number(id);
    if (mark === HAS_CLAIM || !(pid > 0) || pid === process.pid) return null;
    return exists(pid) && [birth, ''].includes(birthOf(pid)) ? `Process ${pid}` : null;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null;
    throw error;
  }
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

export function writePidFile(directory: string): void {
  removePidFile(directory);
  writeFileSync(fileIn(directory), `${process.pid} ${birthOf(process.pid)} ${HAS_CLAIM}\n`, { mode: 0o600 });
}

export function removePidFile(directory: string): void {
  rmSync(fileIn(directory), { force: true });
}
