import { chmodSync, copyFileSync } from 'node:fs';
import type { SessionHost } from '../host.js';
import { DeploymentError } from '../../settings/deployment-error.js';
import type { Limits } from '../../settings/limits.js';
import { MemoryStore } from '../memory-store.js';
import type { Stored } from '../serial/format.js';
import { classNamesIn } from '../serial/reader.js';
import { Serializer } from '../serial/serializer.js';
import { SessionState, type SessionStore } from '../session-store.js';
import { readSessions, type SessionRecord } from './session-file.js';
import type { Shelf } from './shelf.js';

/** Sessions in memory, which wait in a file while the application is stopped. */
export class FileStore implements SessionStore {
  readonly isLasting = true;
  /** The latest `close` could not write its sessions. */
  isLost = false;
  readonly #shelf: Shelf;
  readonly #memory: MemoryStore;
  /** Null while the application is stopped. */
  #running: { application: SessionHost; serializer: Serializer } | null = null;

  constructor(shelf: Shelf, limits: Limits) {
    this.#shelf = shelf;
    this.#memory = new MemoryStore(limits);
  }

  get isEmpty(): boolean {
    return this.#memory.isEmpty;
  }

  get size(): number {
    return this.#memory.size;
  }

  async open(application: SessionHost): Promise<void> {
    const serializer = new Serializer(application);
    let { file } = this.#shelf;
    try {
      for (file of this.#shelf.take()) await this.#restoreAll(file, application, serializer);
    } catch (error) {
      this.#memory.close();
      this.#shelf.putBack();
      throw new DeploymentError(
        `The sessions in ${file} cannot be read: ${(error as Error).message}. Correct that, or move the file away.`,
      );
    }
    for (const state of [...this.#memory.states])
      await serializer.tell('sessionDidActivate', state, [...state.attributes.values()]);
    this.#running = { application, serializer };
  }

  load(id: string): SessionState | null {
    return this.#inUse().load(id);
  }

  create(id: string, now: number, maxInactiveInterval: number): SessionState {
    return this.#inUse().create(id, now, maxInactiveInterval);
  }

  rename(state: SessionState, oldId: string): void {
    this.#inUse().rename(state, oldId);
  }

  remove(state: SessionState): void {
    this.#inUse().remove(state);
  }

  save(): void {}

  takeExpired(now: number): SessionState[] {
    return this.#inUse().takeExpired(now);
  }

  async close(): Promise<SessionState[]> {
    if (this.#running === null) return [];
    const { serializer } = this.#running;
    this.#dropIfForfeited();
    const expired = this.#memory.takeExpired(Date.now());
    for (const state of [...this.#memory.states])
      await serializer.tell('sessionWillPassivate', state, [...state.attributes.values()]);
    this.#writeAll(serializer);
    return expired;
  }

  /** For a process that exits with no `close`. No listener is called: one of them may be why it has to. */
  rescue(): void {
    if (this.#running === null || this.#shelf.isStocked) return;
    const { application, serializer } = this.#running;
    try {
      this.#writeAll(serializer);
    } catch (error) {
      application.log('error', (error as Error).message);
    }
  }

  #writeAll(serializer: Serializer): void {
    this.#dropIfForfeited();
    const states = this.#memory.close();
    this.#running = null;
    this.isLost = false;
    try {
      if (states.length === 0) this.#shelf.clear();
      else this.#shelf.store(states.length, recordsOf(states, serializer));
    } catch (error) {
      this.isLost = true;
      const message = `${this.#shelf.file} cannot be written: ${(error as Error).message}. Sessions lost: ${states.length}.`;
      throw new Error(message, { cause: error });
    }
  }

  /**
   * The file stays until the sessions are first used, so that a start that is broken off loses nothing. From then on it
   * is out of date, and after a crash it would bring back those who have logged out.
   */
  #inUse(): MemoryStore {
    if (this.#shelf.isStocked) {
      this.#dropIfForfeited();
      this.#shelf.clear();
    }
    return this.#memory;
  }

  /** A session that lived in two processes could outlast its logout. */
  #dropIfForfeited(): void {
    if (!this.#shelf.isForfeited) return;
    this.#memory.close();
    this.#shelf.putBack();
  }

  async #restoreAll(file: string, application: SessionHost, serializer: Serializer): Promise<void> {
    let lost = 0;
    const damage = await readSessions(file, async (record) => {
      await serializer.load(classNamesIn([record.attributes, record.notes]));
      const state = new SessionState(record.id, record.created, record.timeout);
      state.lastAccessedTime = record.accessed;
      state.isNew = false;
      lost += restore(record.attributes, state.attributes, serializer);
      if (record.notes.length > 0)
        lost += restore(record.notes, (state.notes = new Map<string, unknown>()), serializer);
      this.#memory.restore(state);
    });
    if (damage !== null || lost > 0) {
      const aside = `${file}.${Date.now()}.damaged`;
      copyFileSync(file, aside);
      chmodSync(aside, 0o600);
      const problem = damage ?? 'has attributes that cannot be restored';
      application.log('warn', `${file} ${problem}. Sessions restored: ${this.size}. The file is kept as ${aside}.`);
    }
  }
}

/** Returns how many were lost. */
function restore(stored: [string, Stored][], into: Map<string, unknown>, serializer: Serializer): number {
  const reader = serializer.reader();
  for (const [name, value] of stored) {
    try {
      into.set(name, reader.read(name, value));
    } catch (error) {
      serializer.warnUnreadable(name, error);
    }
  }
  return stored.length - into.size;
}

function* recordsOf(states: readonly SessionState[], serializer: Serializer): Generator<SessionRecord> {
  const store = (values: Map<string, unknown> | null): [string, Stored][] => {
    const writer = serializer.writer();
    return [...(values ?? [])].flatMap(([name, value]): [string, Stored][] => {
      try {
        return [[name, writer.write(name, value)]];
      } catch (error) {
        serializer.warnOnce(`${(error as Error).message} The session is kept without it.`);
        return [];
      }
    });
  };
  for (const { id, creationTime, lastAccessedTime, maxInactiveInterval, attributes, notes } of states) {
    // JSON has no infinity.
    const timeout = Number.isFinite(maxInactiveInterval) ? maxInactiveInterval : 0;
    yield {
      id,
      created: creationTime,
      accessed: lastAccessedTime,
      timeout,
      attributes: store(attributes),
      notes: store(notes),
    };
  }
}
