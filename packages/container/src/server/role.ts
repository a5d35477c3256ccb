import type { SessionStoreFactory } from '../session/stores.js';
import type { Interruption } from './interruption.js';
import type { Pool } from './layers.js';

/** What a worker has in common with the others. */
export interface Team extends Pool {
  /** Waits until every worker is ready to listen. */
  port(): Promise<number>;
  /** Null if each worker opens the chosen store for itself. */
  sessionStores(): Promise<SessionStoreFactory> | null;
}

/** What `run` adds to a server that has a process to itself. */
export interface Role {
  readonly interruption?: Interruption;
  readonly team?: Team;
  /** Milliseconds that a stop leaves idle connections open. */
  readonly grace?: number;
}
