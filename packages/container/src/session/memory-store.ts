import { type Limits, pastLimit } from '../settings/limits.js';
import { SessionState, type SessionStore } from './session-store.js';

/** Sessions in this process: every request shares the same objects, as in one JVM. */
export class MemoryStore implements SessionStore {
  readonly isLasting = false;
  readonly #states = new Map<string, SessionState>();
  readonly #limits: Limits;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  get isEmpty(): boolean {
    return this.#states.size === 0;
  }

  get size(): number {
    return this.#states.size;
  }

  get states(): Iterable<SessionState> {
    return this.#states.values();
  }

  open(): void {
    // After a reload, each would keep the earlier application alive, with its servlets and attributes.
    for (const state of this.#states.values()) state.face = null;
  }

  load(id: string): SessionState | null {
    return this.#states.get(id) ?? null;
  }

  create(id: string, now: number, maxInactiveInterval: number): SessionState {
    if (this.#states.size >= this.#limits.maxSessions)
      throw pastLimit(503, 'There would be more sessions than', this.#limits, 'maxSessions');
    const state = new SessionState(id, now, maxInactiveInterval);
    this.#states.set(id, state);
    return state;
  }

  /** Whatever the limit, as the session exists already. */
  restore(state: SessionState): void {
    this.#states.set(state.id, state);
  }

  rename(state: SessionState, oldId: string): void {
    this.#states.delete(oldId);
    this.#states.set(state.id, state);
  }

  save(): void {}

  remove(state: SessionState): void {
    this.#states.delete(state.id);
  }

  takeExpired(now: number): SessionState[] {
    const expired: SessionState[] = [];
    for (const state of this.#states.values()) if (state.isExpired(now)) expired.push(state);
    for (const state of expired) this.remove(state);
    return expired;
  }

  close(): SessionState[] {
    const states = [...this.#states.values()];
    this.#states.clear();
    return states;
  }
}
