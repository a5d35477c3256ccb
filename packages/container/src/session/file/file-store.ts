import { chmodSync, existsSync, copyFileSync, rmSync } from 'node:fs';
import type { SessionHost } from '../host.js';
import { DeploymentError } from '../../settings/deployment-error.js';
import type { Limits } from '../../settings/limits.js';
import { MemoryStore } from '../memory-store.js';
import type { Stored } from '../serial/format.js';
import { classNamesIn } from '../serial/reader.js';
import { Serializer } from '../serial/serializer.js';
import { SessionState, type SessionStore } from '../session-store.js';
import { readSessions, type SessionRecord, writeSessions } from './session-file.js';

/** Sessions in memory, which wait in a file while the application is stopped. */
export class FileStore implements SessionStore {
  readonly isLasting = true;
  /** The latest `close` could not write its sessions. */
  isLost = false;
  readonly #file: string;
  readonly #memory: MemoryStore;
  /** Null while the application is stopped. */
  #serializer: Serializer | null = null;
  /**
   * The file stays until the sessions are first used, so that a start that is broken off loses nothing. From then on it
   * is out of date, and after a crash it would bring back those who have logged out.
   */
  #hasFile = false;

  constructor(file: string, limits: Limits) {
    this.#file = file;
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
    try {
      if (existsSync(this.#file)) await this.#restoreAll(application, serializer);
    } catch (error) {
      this.#memory.close();
      throw new DeploymentError(
        `The sessions in ${this.#file} cannot be read: ${(error as Error).message}. Correct that, or move the file away.`,
      );
    }
    this.#serializer = serializer;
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
    const serializer = this.#serializer;
    if (serializer === null) return [];
    this.#serializer = null;
    const expired = this.#memory.takeExpired(Date.now());
    for (const state of [...this.#memory.states])
      await serializer.tell('sessionWillPassivate', state, [...state.attributes.values()]);
    const states = this.#memory.close();
    this.#hasFile = false;
    this.isLost = false;
    if (states.length === 0) rmSync(this.#file, { force: true });
    else await this.#writeAll(states, serializer);
    return expired;
  }

  async #writeAll(states: readonly SessionState[], serializer: Serializer): Promise<void> {
    try {
      await writeSessions(this.#file, states.length, recordsOf(states, serializer));
    } catch (error) {
      this.isLost = true;
      const message = `${this.#file} cannot be written: ${(error as Error).message}. Sessions lost: ${states.length}.`;
      throw new Error(message, { cause: error });
    }
  }

  #inUse(): MemoryStore {
    if (this.#hasFile) rmSync(this.#file, { force: true });
    this.#hasFile = false;
    return this.#memory;
  }

  async #restoreAll(application: SessionHost, serializer: Serializer): Promise<void> {
    let lost = 0;
    const damage = await readSessions(this.#file, async (record) => {
      await serializer.load(classNamesIn([record.attributes, record.notes]));
      const state = new SessionState(record.id, record.created, record.timeout);
      state.lastAccessedTime = record.accessed;
      state.isNew = false;
      lost += restore(record.attributes, state.attributes, serializer);
      if (record.notes.length > 0)
        lost += restore(record.notes, (state.notes = new Map<string, unknown>()), serializer);
      this.#memory.restore(state);
    });
    this.#hasFile = true;
    if (damage !== null || lost > 0) {
      const aside = `${this.#file}.${Date.now()}.damaged`;
      copyFileSync(this.#file, aside);
      chmodSync(aside, 0o600);
      const problem = damage ?? 'has attributes that cannot be restored';
      application.log(
        'warn',
        `${this.#file} ${problem}. Sessions restored: ${this.size}. The file is kept as ${aside}.`,
      );
    }
    for (const state of [...this.#memory.states])
      await serializer.tell('sessionDidActivate', state, [...state.attributes.values()]);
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
