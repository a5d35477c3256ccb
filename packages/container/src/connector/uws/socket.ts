import { formatAddress, UNKNOWN_ENDPOINT } from '../address.js';
import type { Endpoint } from '../exchange.js';
import { lastFields } from '../framing.js';
import type { Guard } from '../guard.js';
import type { BodySupply, RequestBody } from '../request-body.js';
import { SWEEP_INTERVAL, type UwsConnections } from './connections.js';
import type { CorkGauge } from './cork-gauge.js';
import type { UwsResponse } from './library.js';
import { currentTurn } from './turn.js';

const PIPELINED =
  'A connection was closed: it sent a request behind an unfinished response, or took none of those that it had ' +
  'asked for. uWebSockets.js cannot hold such a client back; --connector node can.';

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
export class UwsSocket implements BodySupply {
  /** Null once the response has ended or the connection has closed. */
  res: UwsResponse | null;
  readonly connections: UwsConnections;
  /** Null unless the build loses writes. */
  readonly gauge: CorkGauge | null;
  /** Null until some of it has come or been asked for. */
  body: RequestBody | null = null;
  /** The library is calling us about this socket, and has corked it. */
  corked = true;
  /** The client is not taking the response as fast as it is written. */
  blocked = false;
  /** The client has yet to take earlier responses, or is suspected of it. */
  isBehind = false;
  /** Some of the response has been written. */
  answered = false;
  /** Its place among the sockets that linger. */
  slot = -1;

  #paused = false;
  /** The turn in which the handler left the response unfinished. */
  #turn = -1;
  #isOurClose = false;
  #stalledFor = 0;
  #remote: Endpoint | null = null;

  constructor(res: UwsResponse, connections: UwsConnections, gauge: CorkGauge | null) {
    this.res = res;
    this.connections = connections;
    this.gauge = gauge;
  }

  get guard(): Guard {
    return this.connections.guard;
  }

  remote(): Endpoint {
    if (this.#remote === null && this.res !== null) {
      const address = formatAddress(new Uint8Array(this.res.getRemoteAddress()));
      this.#remote = { address, port: 0 };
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
    this.gauge?.writesBegin();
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

  bodyTaken(): void {
    if (!this.body!.isFull) this.resume();
  }

  /** Not at once: the library goes on with the chunks of this read, whether or not it has freed the socket. */
  bodyLost(): void {
    this.breakOff();
  }

  /** Notes that the client has sent or taken something. */
  progress(): void {
    this.#stalledFor = 0;
  }

  /** Puts our own stall timeout in the place of the library's, for a response that outlives the read that began it. */
  linger(): void {
    this.#turn = currentTurn();
    this.connections.add(this);
  }

  sweep(): void {
    const res = this.res;
    if (res === null || this.#paused) return;
    this.#stalledFor = this.body?.isAwaited || this.blocked ? this.#stalledFor + SWEEP_INTERVAL : 0;
    const { guard } = this;
    const stall = this.blocked ? 'writeTimeout' : 'bodyTimeout';
    if (this.#stalledFor <= guard.patience(stall)) return restart(res);
    guard.report(stall);
    // As a status line, which leaves the response unfinished, so that the exchange hears of the close.
    if (!this.answered) this.write(() => res.writeStatus(`408 Request Timeout\r\n${lastFields()}`));
    this.close();
  }

  /** Closes the connection on the next turn, when what is corked has gone out. */
  breakOff(): void {
    this.#isOurClose = true;
    setImmediate(() => this.close());
  }

  close(): void {
    this.#isOurClose = true;
    this.res?.close();
  }

  /**
   * To be called as the connection closes. The library gives no reason, but a client's own close is seen no sooner than
   * the turn after its request.
   */
  closed(hasWholeRequest: boolean): void {
    const isLibrarysDoing = this.isBehind || (hasWholeRequest && this.#turn === currentTurn());
    if (isLibrarysDoing && !this.#isOurClose && !this.connections.closing) this.guard.warn(PIPELINED);
    this.body?.close();
    this.release();
  }

  /** To be called as the response ends or the connection closes. */
  release(): void {
    this.res = null;
    this.connections.delete(this);
    if (this.body !== null) this.#releaseBody(this.body);
  }

  /** Later, since the listener may write, and the library is about to be told that this response has ended. */
  #releaseBody(body: RequestBody): void {
    if (!body.isSpent) process.nextTick(() => body.release());
  }
}
