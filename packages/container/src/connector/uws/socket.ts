import { formatAddress, UNKNOWN_ENDPOINT } from '../address.js';
import type { Endpoint } from '../exchange.js';
import { STALL_TIMEOUT } from '../limits.js';
import type { UwsResponse } from './library.js';

/** Well inside the 8 seconds after which the library may close a connection that it finds slow. */
const SWEEP_INTERVAL = 3000;

const lingering = new Set<UwsSocket>();
let sweeper: NodeJS.Timeout | null = null;

function sweep(): void {
  for (const socket of lingering) socket.sweep();
  if (lingering.size > 0) return;
  clearInterval(sweeper!);
  sweeper = null;
}

/**
 * Has the library poll the socket, and winds its timer back. `resume` restores the events that the latest `pause` saw,
 * on whichever socket, so one goes just before it.
 */
function restart(res: UwsResponse): void {
  res.pause();
  res.resume();
}

/** The one owner of the library's response object, which must not be touched once it has ended or been aborted. */
export class UwsSocket {
  /** Null once the response has ended or the connection has closed. */
  res: UwsResponse | null;
  /** The library is calling us about this socket, and has corked it. */
  corked = true;
  /** More of the request body is to come. */
  expectsBody = false;
  /** The client is not taking the response as fast as it is written. */
  blocked = false;

  #paused = false;
  #lingers = false;
  #stalledFor = 0;
  #remote: Endpoint | null = null;

  constructor(res: UwsResponse) {
    this.res = res;
  }

  remote(): Endpoint {
    if (this.#remote === null && this.res !== null) {
      this.#remote = { address: formatAddress(new Uint8Array(this.res.getRemoteAddress())), port: 0 };
    }
    return this.#remote ?? UNKNOWN_ENDPOINT;
  }

  /** Runs `writes` if the response is still open, in one system call. */
  write(writes: (res: UwsResponse) => void): void {
    const res = this.res;
    if (res === null) return;
    this.resume();
    if (this.corked) writes(res);
    else res.cork(() => writes(res));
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
    if (this.#lingers || this.res === null) return;
    this.#lingers = true;
    lingering.add(this);
    sweeper ??= setInterval(sweep, SWEEP_INTERVAL).unref();
  }

  sweep(): void {
    const res = this.res;
    if (res === null || this.#paused) return;
    this.#stalledFor = this.expectsBody || this.blocked ? this.#stalledFor + SWEEP_INTERVAL : 0;
    if (this.#stalledFor > STALL_TIMEOUT) return res.close();
    restart(res);
  }

  /** Closes the connection on the next turn, when what is corked has gone out. */
  breakOff(): void {
    setImmediate(() => this.res?.close());
  }

  /** To be called as the response ends or the connection closes. */
  release(): void {
    this.res = null;
    if (this.#lingers) lingering.delete(this);
  }
}
