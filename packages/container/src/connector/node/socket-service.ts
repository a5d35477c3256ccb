import type { Socket } from 'node:net';
import type { ExchangeHandler } from '../exchange.js';
import type { Guard } from '../guard.js';
import { Connection, type Wait } from './connection.js';
import type { Http1Service } from './connector.js';
import type { Llhttp } from './llhttp.js';

/** What the latest sweep saw of a connection. */
interface Watch {
  wait: Wait | null;
  progress: number;
  /** In milliseconds, counted by sweeps. */
  waited: number;
  /** While draining: when it was first seen idle. */
  idleSince: number;
}

/** Serves HTTP/1 on sockets. One timer holds them all to their time limits, so that a request sets none. */
export class SocketService implements Http1Service {
  readonly llhttp: Llhttp;
  readonly guard: Guard;
  readonly handler: ExchangeHandler;
  readonly keepAliveFields: string;
  /** Each response is to be its connection's last. */
  isEnding = false;

  readonly #connections = new Map<Connection, Watch>();
  /** In milliseconds, as is the interval. */
  readonly #patience: Record<Wait, number>;
  readonly #interval: number;
  #sweeper: NodeJS.Timeout | undefined;

  constructor(llhttp: Llhttp, guard: Guard, handler: ExchangeHandler) {
    const { headerTimeout, keepAliveTimeout } = guard.limits;
    this.llhttp = llhttp;
    this.guard = guard;
    this.handler = handler;
    this.keepAliveFields = `Connection: keep-alive\r\nKeep-Alive: timeout=${Math.floor(keepAliveTimeout)}\r\n`;
    this.#patience = {
      headerTimeout: headerTimeout * 1000,
      // A client that goes by the announced time must not meet the close.
      keepAliveTimeout: keepAliveTimeout * 1000 + Math.min(keepAliveTimeout * 100, 1000),
      bodyTimeout: guard.patience('bodyTimeout'),
      writeTimeout: guard.patience('writeTimeout'),
    };
    this.#interval = Math.min(Math.ceil(Math.min(headerTimeout, keepAliveTimeout) * 125), 500);
  }

  accept(socket: Socket): void {
    if (socket.destroyed) return;
    const connection = new Connection(socket, this);
    this.#connections.set(connection, { wait: null, progress: 0, waited: 0, idleSince: 0 });
    // After the sockets have had their turn: what came while this process was kept busy came in time.
    this.#sweeper ??= setInterval(() => setImmediate(() => this.#sweep()), this.#interval).unref();
    connection.open();
  }

  forget(connection: Connection): void {
    this.#connections.delete(connection);
  }

  isBusy(): boolean {
    for (const connection of this.#connections.keys()) if (connection.isBusy) return true;
    return false;
  }

  announceEnd(): void {
    this.isEnding = true;
  }

  closeIdle(time: number): void {
    const now = Date.now();
    for (const [connection, watch] of this.#connections) {
      if (connection.isBusy) watch.idleSince = 0;
      else if (now - (watch.idleSince ||= now) >= time) connection.sever();
    }
  }

  closeAll(): void {
    for (const connection of this.#connections.keys()) connection.sever();
  }

  #sweep(): void {
    for (const [connection, watch] of this.#connections) {
      const { wait } = connection;
      const progress = wait === null ? 0 : connection.progress(wait);
      watch.waited = wait === watch.wait && progress === watch.progress ? watch.waited + this.#interval : 0;
      watch.wait = wait;
      watch.progress = progress;
      if (wait !== null && watch.waited >= this.#patience[wait]) connection.timeOut(wait);
    }
    if (this.#connections.size > 0) return;
    clearInterval(this.#sweeper);
    this.#sweeper = undefined;
  }
}
