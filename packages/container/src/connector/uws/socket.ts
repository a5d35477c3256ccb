import { formatAddress, UNKNOWN_ENDPOINT } from '../address.js';
import type { Endpoint } from '../exchange.js';
import { lastFields } from '../framing.js';
import { SWEEP_INTERVAL, type UwsConnections } from './connections.js';
import type { UwsResponse } from './library.js';

/**
 * Has the library poll the socket, and winds its timer back. `resume` restores the events that the latest `pause` saw,
 * on whichever socket, so one goes just before it.
 */
function restart(res: UwsResponse): void {
  res.pause();
  res.resume();
}

const READY = Promise.resolve();
const fetchRemote = (socket: UwsSocket): unknown => socket.remote();

function fetchRemoteSoon(socket: UwsSocket): void {
  void READY.then(() => socket.res && process.nextTick(fetchRemote, socket));
}

/** The one owner of the library's response object, which must not be touched once it has ended or been aborted. */
export class UwsSocket {
  /** Null once the response has ended or the connection has closed. */
  res: UwsResponse | null;
  readonly connections: UwsConnections;
  /** The library is calling us about this socket, and has corked it. */
  corked = true;
  /** More of the request body is to come. */
  expectsBody = false;
  /** The client is not taking the response as fast as it is written. */
  blocked = false;
  /** Some of the response has been written. */
  answered = false;
  /** Its place among the sockets that linger. */
  slot = -1;

  #paused = false;

  #stalledFor = 0;
  #remote: Endpoint | null = null;

  constructor(res: UwsResponse, connections: UwsConnections) {
    this.res = res;
    this.connections = connections;
  }

  remote(): Endpoint {
    if (this.#remote === null && this.res !== null) {
      this.#remote = { address: formatAddress(new Uint8Array(this.res.getRemoteAddress())), port: 0 };
    }
    return this.#remote ?? UNKNOWN_ENDPOINT;
  }

  /**
   * Fetches the address while it can be had, for a response that is still open once the promises that are ready have run.
   * That call was a fifth of the cost of an `async` servlet with nothing to wait for.
   */
  keepRemote(): void {
    if (this.#remote === null && this.res !== null) fetchRemoteSoon(this);
  }

  /** Runs `writes` if the response is still open, in one system call. */
  write(writes: (res: UwsResponse) => void): void {
    const res = this.res;
    if (res === null) return;
    this.resume();
    if (this.corked) writes(res);
    else res.cork(writes.bind(null, res));
  }

  /** Stops reading. That stops the library's writing too, so it is not done while a write waits. */
  pause(): void {
    if (this.res === null || this.blocked) return;
    this.#paused = true;
    this.res.pause();
  }

  resume(): void {
    if (!this.#paused) return;
    this.#paused = false;
    if (this.res !== null) restart(this.res);
  }

  /** Notes that the client has sent or taken something. */
  progress(): void {
    this.#stalledFor = 0;
  }

  /** Puts our own stall timeout in the place of the library's, for a response that outlives the read that began it. */
  linger(): void {
    if (this.slot === -1 && this.res !== null) this.connections.add(this);
  }

  sweep(): void {
    const res = this.res;
    if (res === null || this.#paused) return;
    this.#stalledFor = this.expectsBody || this.blocked ? this.#stalledFor + SWEEP_INTERVAL : 0;
    const { guard } = this.connections;
    const stall = this.blocked ? 'writeTimeout' : 'bodyTimeout';
    if (this.#stalledFor <= guard.patience(stall)) return restart(res);
    guard.report(stall);
    // As a status line, which leaves the response unfinished, so that the exchange hears of the close.
    if (!this.answered) this.write(() => res.writeStatus(`408 Request Timeout\r\n${lastFields()}`));
    res.close();
  }

  /** Closes the connection on the next turn, when what is corked has gone out. */
  breakOff(): void {
    setImmediate(() => this.res?.close());
  }

  /** To be called as the response ends or the connection closes. */
  release(): void {
    this.res = null;
    this.connections.delete(this);
  }
}
