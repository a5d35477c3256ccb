import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { DrainOptions, Exchange, ExchangeHandler } from './exchange.js';

/** In milliseconds. */
const POLL_INTERVAL = 5;

/** What a connector knows of its connections. */
export interface Drainable {
  /** What takes its requests. A drain puts another in its place for a while. */
  handler: ExchangeHandler;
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
  await closePort(connections, Math.min(grace, deadline - Date.now()));
  for (let lastBusy = Date.now(); connections.open > 0; await sleep(POLL_INTERVAL)) {
    const now = Date.now();
    if (connections.isBusy()) lastBusy = now;
    else if (now - lastBusy >= grace) break;
    if (now >= deadline) return !connections.isBusy();
    connections.closeIdle?.(grace);
  }
  return true;
}

/**
 * Closing a listening socket resets the connections in its queue, and a client that has had its answer joins that queue
 * again at once. So new requests wait until the queue has run dry and the port has closed, in the other workers too.
 */
async function closePort(connections: Drainable, grace: number): Promise<void> {
  const { handler } = connections;
  const held: Exchange[] = [];
  connections.handler = (exchange) => {
    exchange.detach(() => {});
    held.push(exchange);
  };
  await lull(connections, grace / 10, grace / 2);
  connections.stopAccepting();
  if (connections.open > 0) await sleep(grace / 5);
  connections.announceEnd();
  connections.handler = handler;
  for (const exchange of held) if (!exchange.aborted) handler(exchange);
}

/** Waits until no connection has come for `length`, or `longest` has passed. */
async function lull(connections: Drainable, length: number, longest: number): Promise<void> {
  const start = performance.now();
  for (let latest = start; performance.now() - start < longest;) {
    const { accepted } = connections;
    await sleep(1);
    // The time is taken before the look at the sockets, since this process may have been kept waiting.
    const now = performance.now();
    await nextTurn();
    if (connections.accepted !== accepted) latest = performance.now();
    else if (now - latest >= length) return;
  }
}
