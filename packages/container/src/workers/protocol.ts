import type { Replies } from '../session/remote/backend.js';

/** Holds a worker's number, from 1. Only the primary sets it. */
export const WORKER_VARIABLE = 'NODELET_WORKER_NUMBER';

/** In seconds. */
export const DEFAULT_WORKER_TIMEOUT = 30;

/** Tells a worker's watchdog to log where the worker is stuck, and to end it. With no watchdog, it just ends it. */
export const DISMISSAL = 'SIGALRM';

/** Where a worker is listening. */
export interface Listening {
  readonly url: string;
  readonly urls: readonly string[];
  readonly port: number;
  readonly connector: string;
}

/** What a worker can ask of the primary. */
export interface PrimaryCalls {
  /** Whether it has missed a `stop`, which is lost on a process that does not listen yet. */
  isStopping(): boolean;
  /** The worker's applications are ready. Answered once the port can be opened. */
  port(): Promise<number>;
  listening(where: Listening): void;
  failed(message: string): void;
  /** A call of `SessionBackend`, for the application at `path`. */
  sessions(path: string, name: keyof Replies, args: unknown[]): unknown;
  /** The worker is done with an application's sessions. True if it is the last of a stop, and so has to end them. */
  leave(path: string): boolean;
  /** Whether the session store is up for every worker, given whether it is for this one. */
  isStoreAvailable(here: boolean): boolean;
  /** What each worker that answers says of its databases. */
  allDatabases(): Promise<(boolean | null)[]>;
  /** The figures of every worker that answers. */
  allMetrics(): Promise<object[]>;
}

/** What the primary can ask of a worker. */
export interface WorkerCalls {
  stop(): void;
  /** Shows that it still answers, and tells whether the session store is up for it. */
  ping(): boolean;
  metrics(): Promise<object>;
  /** Whether its pools reach their databases; null if it has none. */
  databases(): Promise<boolean | null>;
}
