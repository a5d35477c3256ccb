import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { DrainOptions } from './exchange.js';

// All in milliseconds.
const POLL_INTERVAL = 5;
/** A turn of the event loop that is shorter than this has served nobody. */
const EMPTY_TURN = 0.2;

/** What a connector knows of its connections. */
export interface Drainable {
  /** Connections so far. */
  readonly accepted: number;
  readonly open: number;
  /** Some request is not yet answered, or some answer not yet with the system. */
  isBusy(): boolean;
  stopAccepting(): void;
  /** From now on, each response says that it is its connection's last. */
  announceEnd(): void;
  /** Closes the connections that have been idle for `time` since the first call. */
  closeIdle?(time: number): void;
}

/** The steps of `Connector.drain`. */
export async function drain(connections: Drainable, { deadline, grace }: DrainOptions): Promise<boolean> {
  await lull(connections, Math.min(deadline, Date.now() + grace));
  connections.stopAccepting();
  // A client that is sent away connects again at once, and must not land in the queue of a worker that is about to stop.
  if (connections.open > 0) await sleep(grace / 5);
  connections.announceEnd();
  for (let lastBusy = Date.now(); connections.open > 0; await sleep(POLL_INTERVAL)) {
    const now = Date.now();
    if (connections.isBusy()) lastBusy = now;
    else if (now - lastBusy >= grace) break;
    if (now >= deadline) return !connections.isBusy();
    connections.closeIdle?.(grace);
  }
  return true;
}

/** Closing a listening socket resets the connections in its queue, so this waits for a moment when there are none. */
async function lull(connections: Drainable, until: number): Promise<void> {
  await nextTurn();
  do {
    const { accepted } = connections;
    const start = performance.now();
    await nextTurn();
    if (connections.accepted === accepted && performance.now() - start < EMPTY_TURN) return;
  } while (Date.now() < until);
}
