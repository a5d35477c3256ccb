import type { Guard } from '../guard.js';
import { Roster } from '../roster.js';
import type { UwsSocket } from './socket.js';
import { SpotCheck } from './spot-check.js';

/** In milliseconds, and well inside the 8 seconds after which the library may close a connection that it finds slow. */
export const SWEEP_INTERVAL = 1000;

/** How long the library goes on with the end of a response, for a client that takes none of it. */
const LIBRARY_PATIENCE = 12_000;

/** What can be known of one port's connections. The library counts them, but shows only those with a request. */
export class UwsConnections {
  readonly guard: Guard;
  readonly secure: boolean;
  readonly bodies = new SpotCheck(1);
  /** Rarer, since the check of a response without a body costs any client its connection. */
  readonly bareHeads = new SpotCheck(4);
  accepted = 0;
  open = 0;
  /** Each response is to be its connection's last. */
  ending = false;
  /** All are being closed. */
  closing = false;
  /** On a build that loses writes, the socket that the library last called about. */
  latest: UwsSocket | null = null;
  /** Those whose response has outlived the read that began it. */
  readonly #lingering = new Roster<UwsSocket>();
  #sweeper: NodeJS.Timeout | null = null;
  #flushingUntil = 0;

  constructor(guard: Guard, secure: boolean) {
    this.guard = guard;
    this.secure = secure;
  }

  /** `change` is 1 or -1. */
  count(change: number): void {
    this.open += change;
    if (change > 0) this.accepted++;
  }

  add(socket: UwsSocket): void {
    this.#lingering.add(socket);
    this.#sweeper ??= setInterval(() => this.#sweep(), SWEEP_INTERVAL).unref();
  }

  delete(socket: UwsSocket): void {
    this.#lingering.delete(socket);
  }

  /** A response has ended with some of it still in the library, which does not tell when that has gone out. */
  leftFlushing(): void {
    this.#flushingUntil = Date.now() + LIBRARY_PATIENCE;
  }

  isBusy(): boolean {
    return this.#lingering.size > 0 || Date.now() < this.#flushingUntil;
  }

  #sweep(): void {
    for (const socket of this.#lingering) socket.sweep();
    if (this.#lingering.size > 0) return;
    clearInterval(this.#sweeper!);
    this.#sweeper = null;
  }
}
