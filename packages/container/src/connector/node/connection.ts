import { AsyncResource } from 'node:async_hooks';
import type { Socket } from 'node:net';
import { expandAddress } from '../address.js';
import type { Endpoint } from '../exchange.js';
import { lastFields } from '../framing.js';
import type { Guard } from '../guard.js';
import { closeWhenQuiet } from '../linger.js';
import type { BodySupply } from '../request-body.js';
import { statusLine } from '../response-head.js';
import { reset } from '../sever.js';
import { type RequestHead, type RequestListener, RequestReader } from './request-reader.js';
import { SocketExchange } from './socket-exchange.js';
import { SocketOutput } from './socket-output.js';
import type { SocketService } from './socket-service.js';

/** The bytes that are read of requests that wait for their turn, before the client is held back. */
const READ_AHEAD = 64 * 1024;

/** What a connection is waiting for its client to do, by the name of the limit. */
export type Wait = 'headerTimeout' | 'keepAliveTimeout' | 'bodyTimeout' | 'writeTimeout';

/** One HTTP/1 connection. Its requests are served in turn, each once the client has room for the response. */
export class Connection implements RequestListener, BodySupply {
  readonly service: SocketService;
  readonly guard: Guard;
  readonly output: SocketOutput;
  readonly secure: boolean;
  readonly remote: Endpoint;
  readonly local: Endpoint;

  readonly #socket: Socket;
  readonly #reader: RequestReader;
  /** What no request has run in, so that one does not see the thread-local values of the one before. */
  readonly #context = new AsyncResource('NodeletConnection');
  #current: SocketExchange | null = null;
  /** The current request, or an answered one whose body is still arriving. */
  #served: SocketExchange | null = null;
  readonly #waiting: SocketExchange[] = [];
  /** The request whose body is arriving. It may be waiting, current or answered. */
  #arriving: SocketExchange | null = null;
  #requests = 0;
  /** The socket's count of bytes when no request was last waiting. */
  #readAheadFrom = -1;
  /** The status that ends the connection once the requests before have been answered. */
  #refusal = 0;
  #isTurnDue = false;
  #clientHasEnded = false;
  #isClosing = false;

  constructor(socket: Socket, service: SocketService) {
    this.service = service;
    this.guard = service.guard;
    this.output = new SocketOutput(socket);
    this.secure = 'encrypted' in socket;
    this.remote = { address: expandAddress(socket.remoteAddress ?? ''), port: socket.remotePort ?? 0 };
    this.local = { address: expandAddress(socket.localAddress ?? ''), port: socket.localPort ?? 0 };
    this.#socket = socket;
    this.#reader = new RequestReader(service.llhttp, socket, this.guard.limits.maxHeaderSize, this);
    socket.on('error', () => socket.destroy());
    socket.once('end', () => this.#clientEnds()).once('close', () => this.#closed());
  }

  /** Begins with what the socket has read already. */
  open(): void {
    const early = this.#socket.read() as Buffer | null;
    if (early !== null) this.#reader.feed(early);
  }

  get isBusy(): boolean {
    return this.#current !== null || this.#waiting.length > 0 || this.#socket.writableLength > 0;
  }

  /** Null if the client is not to blame for any delay. */
  get wait(): Wait | null {
    if (this.#socket.writableLength > 0) return 'writeTimeout';
    if (this.#isClosing || this.#reader.isHeld) return null;
    if (this.#arriving?.body!.isAwaited) return 'bodyTimeout';
    if (this.isBusy) return null;
    return this.#reader.isInHead || this.#requests === 0 ? 'headerTimeout' : 'keepAliveTimeout';
  }

  /** A number that changes when the client does what is waited for. */
  progress(wait: Wait): number {
    const socket = this.#socket;
    if (wait === 'writeTimeout') return socket.bytesWritten - socket.writableLength - this.#reader.unsent;
    return wait === 'bodyTimeout' ? socket.bytesRead : this.#requests;
  }

  timeOut(wait: Wait): void {
    // Browsers open connections that they never use.
    const isIdle = wait === 'keepAliveTimeout' || (wait === 'headerTimeout' && !this.#reader.isInHead);
    if (!isIdle) this.guard.report(wait);
    if (isIdle || wait === 'writeTimeout') return this.sever();
    this.refuse(408);
    this.readEnds();
  }

  headArrives(head: RequestHead): void {
    const exchange = new SocketExchange(this, head);
    this.#requests++;
    this.#waiting.push(exchange);
    if (exchange.body !== null) this.#arriving = exchange;
  }

  bodyArrives(chunk: Buffer): void {
    this.#arriving!.body!.add(chunk);
  }

  requestEnds(trailers: string[] | null): void {
    const exchange = this.#arriving;
    if (exchange === null) return;
    this.#arriving = null;
    exchange.body!.isComplete = true;
    if (trailers !== null) exchange.trailerFields = trailers;
  }

  refuse(status: number): void {
    if (status === 431) this.guard.report('maxHeaderSize');
    this.#refusal = status;
    if (this.#arriving === null || this.#arriving !== this.#waiting.at(-1)) return;
    this.#waiting.pop();
    this.#arriving = null;
  }

  readEnds(): void {
    if (this.#isClosing || this.#socket.destroyed) return;
    this.#served?.body?.flow();
    const broken = this.#refusal === 0 ? null : this.#arriving;
    if (broken !== null) return this.#endWithBroken(broken);
    if (!this.#isTurnDue) this.#takeTurn();
    this.bodyTaken();
  }

  bodyTaken(): void {
    const socket = this.#socket;
    if (this.#isClosing || socket.destroyed) return;
    if (this.#waiting.length === 0) this.#readAheadFrom = -1;
    else if (this.#readAheadFrom < 0) this.#readAheadFrom = socket.bytesRead;
    const isAhead = this.#readAheadFrom >= 0 && socket.bytesRead - this.#readAheadFrom > READ_AHEAD;
    this.#reader.hold(isAhead || this.#arriving?.body!.isFull === true);
  }

  bodyLost(): void {
    this.sever();
  }

  responseEnds(exchange: SocketExchange): void {
    this.#current = null;
    if (!exchange.keepsAlive) return this.#close();
    if (exchange !== this.#arriving) this.#served = null;
    if (this.#waiting.length > 0 || this.#refusal !== 0 || this.#clientHasEnded) this.#takeTurnSoon();
    if (this.#reader.isHeld) this.bodyTaken();
  }

  /** Closes on the next turn, when what was written has had its chance. */
  breakOff(): void {
    this.#isClosing = true;
    this.output.flush();
    setImmediate(() => this.sever());
  }

  sever(): void {
    if (this.#current?.endsWithConnection) reset(this.#socket);
    else this.#socket.destroy();
  }

  #takeTurn(): void {
    if (this.#current !== null || this.#isClosing || this.#socket.destroyed) return;
    if (this.#waiting.length === 0) {
      if (this.#refusal !== 0) this.#sendRefusal();
      else if (this.#clientHasEnded) this.#close();
    } else if (this.output.hasRoom()) {
      this.#serve(this.#waiting.shift()!);
    } else {
      this.#takeTurnSoon();
    }
  }

  #takeTurnSoon(): void {
    this.#isTurnDue = true;
    const takeTurn = (): void => {
      this.#isTurnDue = false;
      this.#takeTurn();
      this.bodyTaken();
    };
    const afresh = (): unknown => this.#context.runInAsyncScope(setImmediate, null, takeTurn);
    if (this.output.hasRoom()) afresh();
    else this.output.onRoom(afresh);
  }

  #serve(exchange: SocketExchange): void {
    this.#current = this.#served = exchange;
    const expectation = exchange.protocol === 'HTTP/1.1' ? exchange.header('expect') : null;
    if (expectation !== null) {
      if (!/(^|\W)100-continue($|\W)/i.test(expectation)) return exchange.send(417, [], '');
      this.output.send('HTTP/1.1 100 Continue\r\n\r\n');
    }
    this.service.handler(exchange);
    if (this.#clientHasEnded) this.#giveUpSoon(exchange);
  }

  /** A client that has only stopped sending cannot be told from one that has gone. It gets the answers that need no wait. */
  #clientEnds(): void {
    this.#clientHasEnded = true;
    if (this.#current !== null) return this.#giveUpSoon(this.#current);
    if (!this.#isTurnDue) this.#takeTurn();
  }

  #giveUpSoon(exchange: SocketExchange): void {
    setImmediate(() => {
      if (this.#current !== exchange) return;
      if (exchange.hasStarted) return this.sever();
      this.#close();
      exchange.disconnect();
    });
  }

  /** The body of a request that is being served, or has been, cannot be read to its end. */
  #endWithBroken(exchange: SocketExchange): void {
    if (exchange !== this.#current) this.#close();
    else if (exchange.hasStarted) this.sever();
    else this.#sendRefusal();
    exchange.disconnect();
  }

  #sendRefusal(): void {
    this.output.send(`HTTP/1.1 ${statusLine(this.#refusal)}\r\n${lastFields()}\r\n`);
    this.#close();
  }

  /** Once all that was written has gone out, and the client has stopped sending. */
  #close(): void {
    const socket = this.#socket;
    if (this.#isClosing || socket.destroyed) return;
    const maySendMore = this.#arriving !== null || this.#waiting.length > 0 || this.#refusal !== 0;
    this.#isClosing = true;
    this.#current = null;
    this.#waiting.length = 0;
    this.#reader.discard();
    const destroy = (): void => void socket.destroy();
    const linger = (): void => closeWhenQuiet(() => socket.bytesRead, destroy);
    socket.end(maySendMore || this.#reader.isInHead ? linger : destroy);
  }

  #closed(): void {
    this.#reader.close();
    this.service.forget(this);
    this.#waiting.length = 0;
    this.#current = null;
    this.#served?.disconnect();
  }
}
