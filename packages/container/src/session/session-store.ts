import type { Awaitable } from '@nodelet/servlet-api';
import type { SessionHost } from './host.js';
import { RequestRefusedException } from '../settings/limits.js';

/** The store logs its own trouble, once, so a request that fails with this is not logged. */
export class StoreUnavailableException extends RequestRefusedException {
  override readonly isLogged = false;

  constructor() {
    super(503, 'Sessions are not available at the moment. Try again shortly.');
  }
}

/** All that is kept of a session. */
export class SessionState {
  id: string;
  readonly creationTime: number;
  lastAccessedTime: number;
  /** In seconds; 0 or less for never. */
  maxInactiveInterval: number;
  isNew = true;
  readonly attributes: Map<string, unknown>;
  /** The container's own plain data, such as who has logged in. */
  notes: Map<string, unknown> | null = null;
  /** Requests of this process that are using it. */
  users = 0;
  /** The `HttpSession` that stands for it in this process. */
  face: object | null = null;

  constructor(id: string, creationTime: number, maxInactiveInterval: number, attributes = new Map<string, unknown>()) {
    this.id = id;
    this.attributes = attributes;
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
 * Where the sessions of one application live. A request loads a state, changes it in place and saves it. The Servlet
 * API's own methods cannot wait, so what `create`, `rename` and `remove` do is only sure to last once it has been saved.
 */
export interface SessionStore {
  /** Known to hold nothing, so that a request need not be searched for an id. */
  readonly isEmpty: boolean;
  /** Its sessions outlast `close`. */
  readonly isLasting: boolean;
  /** For a shared store, the last count seen. */
  readonly size: number;
  /** Once the application's listeners have started, and again after each reload. */
  open(application: SessionHost): Awaitable;
  /**
   * The state, expired or not.
   * @throws StoreUnavailableException
   */
  load(id: string): Awaitable<SessionState | null>;
  /** @throws RequestRefusedException if no more can be held, or the store is down */
  create(id: string, now: number, maxInactiveInterval: number): SessionState;
  /** The state's id has changed, and the old one must no longer work. */
  rename(state: SessionState, oldId: string): void;
  remove(state: SessionState): void;
  /** Also of a state that has been removed. */
  save(state: SessionState): Awaitable;
  /** Removes the expired states, and gives each to one caller only. */
  takeExpired(now: number): Awaitable<SessionState[]>;
  /** Returns the states that end with the store. */
  close(): Awaitable<SessionState[]>;
}
