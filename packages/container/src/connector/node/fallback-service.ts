import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import type { ExchangeHandler } from '../exchange.js';
import { lastFields, lowerNames } from '../framing.js';
import type { Guard, Stall } from '../guard.js';
import { closeWhenQuiet } from '../linger.js';
import { NodeExchange } from '../node-exchange.js';
import { statusLine } from '../response-head.js';
import { sever } from '../sever.js';
import type { Http1Service, TlsSettings } from './connector.js';
import type { ParseError } from './llhttp.js';
import { faultOf, statusFor } from './refusals.js';

/** A connection that has carried a request. */
interface Connection {
  latest: ServerResponse;
  /** While draining: when it was first seen idle. */
  idleSince: number;
}

/** A server on node:http, for a Node whose parser cannot be used directly. */
export async function fallbackServer(
  tls: TlsSettings,
  guard: Guard,
  handler: ExchangeHandler,
): Promise<[Server, Http1Service]> {
  const { limits } = guard;
  const headersTimeout = Math.ceil(limits.headerTimeout * 1000);
  const settings = {
    maxHeaderSize: limits.maxHeaderSize,
    // Node's limit on the time for a whole request would cut long uploads short; the stall timeout stands in for it.
    requestTimeout: 0,
    headersTimeout,
    // Node would go on to serve what lies behind such a request.
    requireHostHeader: false,
    connectionsCheckingInterval: Math.min(Math.ceil(headersTimeout / 4), 1000),
    keepAliveTimeout: Math.ceil(limits.keepAliveTimeout * 1000),
  };
  const server = tls ? (await import('node:https')).createServer({ ...settings, ...tls }) : createServer(settings);
  return [server, new FallbackService(server, guard, handler)];
}

/** Turns a server's HTTP/1 requests into exchanges, and refuses those that cannot be. */
class FallbackService implements Http1Service {
  readonly #guard: Guard;
  readonly #handler: ExchangeHandler;
  readonly #connections = new Map<Duplex, Connection>();
  readonly #refused = new WeakSet<Duplex>();
  #ending = false;

  constructor(server: Server, guard: Guard, handler: ExchangeHandler) {
    this.#guard = guard;
    this.#handler = handler;
    server.maxHeadersCount = 0;
    server.on('request', (req, res) => this.#serve(req, res));
    server.on('connect', (_req, socket) => refuse(socket, 501));
    server.on('clientError', (error, socket) => this.#malformed(error, socket as Socket));
    server.setTimeout(Math.min(guard.patience('bodyTimeout'), guard.patience('writeTimeout')), (socket) =>
      this.#silent(socket),
    );
  }

  isBusy(): boolean {
    for (const { latest } of this.#connections.values()) if (!latest.writableFinished) return true;
    return false;
  }

  announceEnd(): void {
    this.#ending = true;
    for (const { latest } of this.#connections.values())
      if (!latest.headersSent) latest.setHeader('Connection', 'close');
  }

  closeIdle(time: number): void {
    const now = Date.now();
    for (const [socket, connection] of this.#connections) {
      if (!connection.latest.writableFinished) connection.idleSince = 0;
      else if (now - (connection.idleSince ||= now) >= time) socket.destroy();
    }
  }

  closeAll(): void {
    for (const { latest } of this.#connections.values()) if (!latest.writableFinished) sever(latest);
  }

  #serve(req: IncomingMessage, res: ServerResponse): void {
    const { socket } = req;
    if (this.#refused.has(socket)) return;
    const known = this.#connections.get(socket);
    if (known !== undefined) {
      known.latest = res;
    } else {
      this.#connections.set(socket, { latest: res, idleSince: 0 });
      socket.once('close', () => this.#connections.delete(socket));
      socket.destroySoon = () => this.#close(socket);
    }
    if (this.#ending) res.setHeader('Connection', 'close');
    const exchange = new NodeExchange(req, res);
    const headers = lowerNames(req.rawHeaders.slice());
    const fault = faultOf(exchange.method, req.url!, exchange.protocol, headers, this.#guard.limits.maxHeaderSize);
    if (fault === 431) this.#guard.report('maxHeaderSize');
    if (fault === 0) return this.#handler(exchange);
    this.#refused.add(socket);
    exchange.send(fault, ['Connection', 'close'], '');
  }

  /** In place of the `destroySoon` with which node:http follows a connection's last response. */
  #close(socket: Socket): void {
    const req = this.#connections.get(socket)?.latest.req;
    if (req === undefined || req.complete || this.#refused.has(socket))
      return Socket.prototype.destroySoon.call(socket);
    this.#refused.add(socket);
    socket.end();
    closeWhenQuiet(
      () => socket.bytesRead,
      () => socket.destroy(),
    );
  }

  #malformed(error: ParseError & { rawPacket?: Buffer }, socket: Socket): void {
    if (this.#refused.has(socket)) return;
    this.#refused.add(socket);
    const res = this.#connections.get(socket)?.latest;
    const status = error.code === 'ERR_HTTP_REQUEST_TIMEOUT' ? 408 : statusFor(error, error.rawPacket);
    if (status === 431) this.#guard.report('maxHeaderSize');
    // Browsers open connections that they never use.
    if (status === 408 && socket.bytesRead === 0) return void socket.destroy();
    if (status === 408) this.#guard.report('headerTimeout');
    if (error.code?.startsWith('ERR_TLS_')) socket.destroy();
    else if (res === undefined || res.writableFinished) refuse(socket, status);
    else if (res.req.complete && socket.writable) res.once('finish', () => refuse(socket, status));
    else if (res.headersSent) socket.destroy();
    else refuse(socket, status);
  }

  #silent(socket: Socket): void {
    const res = this.#connections.get(socket)?.latest;
    // The first head has a timeout of its own.
    if (res === undefined) return;
    if (res.writableFinished) return closeIfStillSilent(socket);
    const stall = stallOf(socket, res);
    if (stall === null) return;
    // A socket has one timer, which starts as the shorter of the two.
    const patience = this.#guard.patience(stall);
    if (patience > (socket.timeout ?? 0)) return void socket.setTimeout(patience);
    this.#guard.report(stall);
    if (stall === 'writeTimeout' || res.headersSent) {
      sever(res);
      // A pipelined response that waits for its turn has no socket yet.
      return void socket.destroy();
    }
    this.#refused.add(socket);
    refuse(socket, 408);
  }
}

/** What a silent client is keeping us waiting for; null if the silence is the application's. */
function stallOf(socket: Socket, res: ServerResponse): Stall | null {
  if (socket.writableLength > 0) return 'writeTimeout';
  return !res.req.complete && res.req.readableFlowing === true ? 'bodyTimeout' : null;
}

/** Timers run before sockets are read, so a request that came while this process was kept busy is yet to be seen. */
function closeIfStillSilent(socket: Socket): void {
  const { bytesRead } = socket;
  setImmediate(() => socket.bytesRead === bytesRead && socket.destroy());
}

function refuse(socket: Duplex, status: number): void {
  socket.on('error', () => socket.destroy());
  if (!socket.writable) return void socket.destroy();
  socket.end(`HTTP/1.1 ${statusLine(status)}\r\n${lastFields()}\r\n`, () => socket.destroy());
}
