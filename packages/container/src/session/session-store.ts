import type { Awaitable } from '@nodelet/servlet-api';

/** All that is kept of a session. */
export class SessionState {
  id: string;
  readonly creationTime: number;
  lastAccessedTime: number;
  /** In seconds; 0 or less for never. */
  maxInactiveInterval: number;
  isNew = true;
  readonly attributes = new Map<string, unknown>();
  /** The container's own plain data, such as who has logged in. */
  notes: Map<string, unknown> | null = null;
  /** Requests of this process that are using it. */
  users = 0;
  /** The `HttpSession` that stands for it in this process. */
  face: object | null = null;

  constructor(id: string, creationTime: number, maxInactiveInterval: number) {
    this.id = id;
    this.creationTime = this.lastAccessedTime = creationTime;
    this.maxInactiveInterval = maxInactiveInterval;
  }

  isExpired(now: number): boolean {
    return (
      this.users === 0 && this.maxInactiveInterval > 0 && now - this.lastAccessedTime >= this.maxInactiveInterval * 1000
    );
  }
}

/**
 * Where the sessions of one application live. A request loads a state, changes it in place and saves it. Only `load`,
 * `save`, `remove` and the clearing up may wait, because the Servlet API's own methods cannot.
 */
export interface SessionStore {
  /** Known to hold nothing, so that a request need not be searched for an id. */
  readonly isEmpty: boolean;
  /** The state, expired or not. */
  load(id: string): Awaitable<SessionState | null>;
  /** @throws RequestRefusedException if no more can be held */
  add(state: SessionState): void;
  /** The state's id has changed, and the old one must no longer work. */
  rename(state: SessionState, oldId: string): void;
  save(state: SessionState): Awaitable;
  remove(state: SessionState): Awaitable;
  /** Removes the expired states, and gives each to one caller only. */
  takeExpired(now: number): Awaitable<SessionState[]>;
  /** Returns the states that end with the store. */
  close(): Awaitable<SessionState[]>;
}
