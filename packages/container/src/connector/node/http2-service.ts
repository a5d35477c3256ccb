import { constants, createServer, type ServerHttp2Session, type ServerHttp2Stream } from 'node:http2';
import type { Server, Socket } from 'node:net';
import { Server as TlsServer, type TLSSocket } from 'node:tls';
import type { ExchangeHandler, HeaderList } from '../exchange.js';
import { framingFault } from '../framing.js';
import type { Guard } from '../guard.js';
import { Http2Exchange } from './http2-exchange.js';

/** How a client that knows us to speak HTTP/2 begins, without TLS (RFC 9113, 3.4). */
const PREFACE = 'PRI * HTTP/2.0';
const MAX_STREAMS = 100;

/** Takes those of a server's connections that speak HTTP/2, and leaves the rest to it. */
export class Http2Service {
  readonly #guard: Guard;
  readonly #handler: ExchangeHandler;
  readonly #sessions = new Set<ServerHttp2Session>();
  #streams = 0;
  #ending = false;

  constructor(server: Server, guard: Guard, handler: ExchangeHandler) {
    this.#guard = guard;
    this.#handler = handler;
    // Above our limit, since the library resets a stream that is past its own, where we would answer 431.
    const headRoom = guard.limits.maxHeaderSize * 4;
    const http2 = createServer({
      settings: { maxConcurrentStreams: MAX_STREAMS, maxHeaderListSize: headRoom },
      maxHeaderListPairs: Math.ceil(headRoom / 32),
      maxSendHeaderBlockLength: Math.max(headRoom, 1024 * 1024),
      // In megabytes. Responses that wait for the client count, and each stream may have one whole.
      maxSessionMemory: MAX_STREAMS + 10,
    });
    http2.on('session', (session) => this.#open(session));

    const event = server instanceof TlsServer ? 'secureConnection' : 'connection';
    const [http1] = server.listeners(event) as ((socket: Socket) => void)[];
    const route = (socket: Socket, isHttp2: boolean): void =>
      isHttp2 ? void http2.emit('connection', socket) : http1.call(server, socket);
    server.off(event, http1).on(event, (socket: Socket) => {
      if (event === 'connection') this.#sniff(socket, route);
      else route(socket, (socket as TLSSocket).alpnProtocol === 'h2');
    });
  }

  isBusy(): boolean {
    return this.#streams > 0;
  }

  /** GOAWAY tells the client which of its requests are being answered; it may send the rest elsewhere. */
  announceEnd(): void {
    this.#ending = true;
    for (const session of this.#sessions) session.close();
  }

  #sniff(socket: Socket, route: (socket: Socket, isHttp2: boolean) => void): void {
    const drop = (): void => void socket.destroy();
    const timer = setTimeout(drop, this.#guard.limits.headerTimeout * 1000).unref();
    let seen = Buffer.alloc(0);
    const look = (chunk: Buffer): void => {
      seen = Buffer.concat([seen, chunk]);
      const start = seen.toString('latin1', 0, PREFACE.length);
      if (start.length < PREFACE.length && PREFACE.startsWith(start)) return;
      clearTimeout(timer);
      socket.off('data', look).off('end', drop).pause().unshift(seen);
      // node:http asks for half-open sockets, and node:http2 would never close one.
      socket.allowHalfOpen = start !== PREFACE;
      route(socket, start === PREFACE);
      if (start !== PREFACE) socket.resume();
    };
    socket.on('data', look).on('end', drop).on('error', drop);
    socket.once('close', () => clearTimeout(timer));
  }

  #open(session: ServerHttp2Session): void {
    let streams = 0;
    const idle = setTimeout(() => {
      if (streams === 0) session.destroy();
    }, this.#guard.limits.keepAliveTimeout * 1000).unref();
    this.#sessions.add(session);
    session.once('close', () => {
      clearTimeout(idle);
      this.#sessions.delete(session);
    });
    session.on('stream', (stream: ServerHttp2Stream, _fields: unknown, _flags: unknown, raw: HeaderList) => {
      streams++;
      this.#streams++;
      // Whatever went wrong, the exchange hears of it as the stream closes.
      stream.on('error', () => {});
      stream.once('close', () => {
        this.#streams--;
        if (--streams === 0 && !session.destroyed) idle.refresh();
      });
      this.#serve(stream, raw);
    });
    if (this.#ending) session.close();
  }

  #serve(stream: ServerHttp2Stream, raw: HeaderList): void {
    if (stream.session === undefined) return stream.close(constants.NGHTTP2_REFUSED_STREAM);
    const exchange = new Http2Exchange(stream, raw, this.#guard);
    const size = raw.reduce((sum, text) => sum + text.length + 2, 0);
    const tooLarge = size > this.#guard.limits.maxHeaderSize;
    if (tooLarge) this.#guard.report('maxHeaderSize');
    const fault = tooLarge ? 431 : exchange.method === 'CONNECT' ? 501 : framingFault(exchange.headers());
    if (fault === 0) this.#handler(exchange);
    else exchange.send(fault, [], '');
  }
}
