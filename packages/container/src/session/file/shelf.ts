import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type SessionRecord, writeSessions } from './session-file.js';

/**
 * The files of one application's sessions. There is one, unless two processes have used the folder at once, which no
 * lock can rule out among machines. So a process replaces or removes only files that it has read, and otherwise stores
 * its sessions beside them, in a file that the next start reads too.
 */
export class Shelf {
  readonly file: string;
  readonly #lock: { readonly isHeld: boolean };
  /** The files whose sessions this process has taken. */
  #taken: string[] = [];

  constructor(file: string, lock: { readonly isHeld: boolean }) {
    this.file = file;
    this.#lock = lock;
  }

  /** The sessions that were taken are still in their files. */
  get isStocked(): boolean {
    return this.#taken.length > 0;
  }

  /** Another process has read those files since, and the sessions are now its own. */
  get isForfeited(): boolean {
    return this.isStocked && !this.#lock.isHeld;
  }

  /** The files to read. They stay until `clear` or `store`. */
  take(): readonly string[] {
    const [folder, name] = [dirname(this.file), basename(this.file)];
    const isOurs = (each: string): boolean => each === name || (each.startsWith(`${name}.`) && each.endsWith('.more'));
    const names = this.#lock.isHeld ? readdirSync(folder).filter(isOurs).sort() : [];
    return (this.#taken = names.map((each) => join(folder, each)));
  }

  /** Leaves the files as they are. */
  putBack(): void {
    this.#taken = [];
  }

  clear(): void {
    for (const file of this.#taken) rmSync(file, { force: true });
    this.putBack();
  }

  store(count: number, records: Iterable<SessionRecord>): void {
    const isAnothers = existsSync(this.file) && statSync(this.file).isFile() && !this.#taken.includes(this.file);
    const target = isAnothers || !this.#lock.isHeld ? `${this.file}.${randomBytes(8).toString('hex')}.more` : this.file;
    writeSessions(target, count, records);
    this.#taken = this.#taken.filter((file) => file !== target);
    this.clear();
  }
}
