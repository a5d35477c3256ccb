/**
 * Keeps a second process out of a folder of sessions. Process ids cannot: in each container the server may be process 1.
 *
 * Each process that wants the folder puts a claim of its own in it, and then looks at the others' claims. Two that come
 * at once see each other, so both cannot win; and as no name is used twice, a dead claim can be removed with no race.
 */
import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { open, utimes } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DeploymentError } from '../../settings/deployment-error.js';
import type { Log } from '../../settings/log.js';
import { Beacon, isLit } from './beacon.js';
import { holderOfPidFile, removePidFile, writePidFile } from './pid-file.js';

const CLAIM = /^nodelet\.([\da-f]+)\.lock$/;
const VERSION = 1;
const ATTEMPTS = 4;

// All in milliseconds.
/** A holder touches its claim this often, for those who cannot reach its beacon. */
const PULSE = 1000;
/** They take it for dead once they have watched it for this long, */
const LEASE = 5000;
/** or at once if it is this old. The clocks of two machines differ by less. */
const ANCIENT = 120_000;

interface Claim {
  readonly version: number;
  /** Only for messages. */
  readonly pid: number;
  readonly host: string;
  /** From where its beacon can be reached; null if it has none. */
  readonly place: string | null;
}

const claimFile = (directory: string, token: string): string => join(directory, `nodelet.${token}.lock`);

/** Equal for processes that see a folder through the same kernel and file system, in whatever container. */
function placeOf(directory: string): string {
  const boot = '/proc/sys/kernel/random/boot_id';
  return `${existsSync(boot) ? readFileSync(boot, 'latin1').trim() : hostname()} ${statSync(directory).dev}`;
}

/** Empty for one that is being written, or is another user's. */
function readClaim(file: string): Partial<Claim> {
  try {
    return Object(JSON.parse(readFileSync(file, 'utf8'))) as Claim;
  } catch {
    return {};
  }
}

/** Null if it is gone. Opening it makes NFS ask the server. */
async function touchedAt(file: string): Promise<number | null> {
  await open(file).then(
    (handle) => handle.close(),
    () => {},
  );
  return statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? null;
}

async function hasPulse(file: string): Promise<boolean> {
  const first = await touchedAt(file);
  if (first === null || Date.now() - first > ANCIENT) return false;
  for (let waited = 0; waited < LEASE; waited += 100) {
    await sleep(100);
    const latest = await touchedAt(file);
    if (latest !== first) return latest !== null;
  }
  return false;
}

function removeClaim(directory: string, token: string): void {
  Beacon.clear(directory, token);
  rmSync(claimFile(directory, token), { force: true });
}

/** Names a living process with another claim than `own`, if there is one. Dead claims are removed. */
async function rivalIn(directory: string, own: string): Promise<string | null> {
  const tokens = readdirSync(directory).flatMap((name) => CLAIM.exec(name)?.[1] ?? []);
  const look = async (token: string): Promise<string | null> => {
    const file = claimFile(directory, token);
    const { pid, host, place } = readClaim(file);
    const isAlive = (await isLit(directory, token, place === placeOf(directory))) ?? (await hasPulse(file));
    if (isAlive)
      return pid === undefined ? 'Another process' : `Process ${pid}${host === hostname() ? '' : ` on ${host}`}`;
    removeClaim(directory, token);
    return null;
  };
  const rivals = await Promise.all(tokens.filter((token) => token !== own).map(look));
  return rivals.find((rival) => rival !== null) ?? holderOfPidFile(directory);
}

export class FolderLock {
  readonly #directory: string;
  readonly #token = randomBytes(8).toString('hex');
  #beacon: Beacon | null = null;
  #pulse: NodeJS.Timeout | undefined;
  #hasWon = false;

  private constructor(directory: string) {
    this.#directory = directory;
  }

  /** @throws DeploymentError if another process has the folder */
  static async take(directory: string, log: Log): Promise<FolderLock> {
    for (let attempt = 1; ; attempt++) {
      const lock = new FolderLock(directory);
      let rival;
      try {
        rival = await lock.#contend(log);
      } finally {
        if (!lock.#hasWon) lock.release();
      }
      if (rival === null) return lock;
      if (attempt === ATTEMPTS)
        throw new DeploymentError(
          `${rival} keeps its sessions in ${directory}. Stop it, or give this one another folder. Only Redis can be shared.`,
        );
      // The rival may have stepped back too.
      await sleep(Math.random() * 100 * attempt);
    }
  }

  /** False once a process that could not see this one live has taken the folder over. */
  get isHeld(): boolean {
    return existsSync(claimFile(this.#directory, this.#token));
  }

  release(): void {
    clearInterval(this.#pulse);
    if (this.#hasWon && this.isHeld) removePidFile(this.#directory);
    this.#hasWon = false;
    this.#beacon?.close();
    removeClaim(this.#directory, this.#token);
  }

  async #contend(log: Log): Promise<string | null> {
    const directory = this.#directory;
    const file = claimFile(directory, this.#token);
    // First the beacon, as a claim whose beacon is dark is dead.
    this.#beacon = await Beacon.light(directory, this.#token);
    const place = this.#beacon && placeOf(directory);
    const claim: Claim = { version: VERSION, pid: process.pid, host: hostname(), place };
    writeFileSync(file, `${JSON.stringify(claim)}\n`, { flag: 'wx', mode: 0o600 });
    this.#pulse = setInterval(() => void this.#touch(file, log), PULSE).unref();
    const rival = await rivalIn(directory, this.#token);
    if (rival !== null) return rival;
    writePidFile(directory);
    this.#hasWon = true;
    return null;
  }

  async #touch(file: string, log: Log): Promise<void> {
    try {
      await utimes(file, new Date(), new Date());
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || !this.#hasWon) return;
      clearInterval(this.#pulse);
      this.#hasWon = false;
      const message = `The lock on ${this.#directory} was removed, or taken over while this process did not answer. Its sessions go on, and are stored at its stop, for the next start.`;
      log({ level: 'error', message });
    }
  }
}
