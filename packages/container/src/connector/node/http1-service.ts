import { type IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from 'node:http';
import { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import type { ExchangeHandler } from '../exchange.js';
import { framingFault, lastFields, requestLineSize } from '../framing.js';
import type { Guard, Stall } from '../guard.js';
import { closeWhenQuiet } from '../linger.js';
import { NodeExchange } from '../node-exchange.js';
import { sever } from '../sever.js';

const REQUEST_LINE = /^[\w!#$%&'*+.^`|~-]+ \S+ HTTP\/1\.[01]\r?\n/;

interface ParseError extends NodeJS.ErrnoException {
  rawPacket?: Buffer;
  bytesParsed?: number;
}

/** A connection that has carried a request. */
interface Connection {
  latest: ServerResponse;
  /** While draining: when it was first seen idle. */
  idleSince: number;
}

/** Turns a server's HTTP/1 requests into exchanges, and refuses those that cannot be. */
export class Http1Service {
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

  severUnfinished(): void {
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
    const tooLarge = headSize(req) > this.#guard.limits.maxHeaderSize;
    if (tooLarge) this.#guard.report('maxHeaderSize');
    const fault = tooLarge ? 431 : framingFault(exchange.headers());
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

  #malformed(error: ParseError, socket: Socket): void {
    if (this.#refused.has(socket)) return;
    this.#refused.add(socket);
    const res = this.#connections.get(socket)?.latest;
    const status = statusFor(error);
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
    if (res.writableFinished) return void socket.destroy();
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

/** Node's own limit counts only the target, names and values, and so lets a head of many short lines be far larger. */
function headSize({ method, url, rawHeaders }: IncomingMessage): number {
  let size = requestLineSize(method!, url!.length);
  for (const text of rawHeaders) size += text.length + 2;
  return size;
}

/** What a silent client is keeping us waiting for; null if the silence is the application's. */
function stallOf(socket: Socket, res: ServerResponse): Stall | null {
  if (socket.writableLength > 0) return 'writeTimeout';
  return !res.req.complete && res.req.readableFlowing === true ? 'bodyTimeout' : null;
}

function statusFor({ code, rawPacket, bytesParsed }: ParseError): number {
  if (code === 'HPE_HEADER_OVERFLOW') return 431;
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') return 408;
  if (rawPacket === undefined || (code !== 'HPE_INVALID_METHOD' && code !== 'HPE_INVALID_CONSTANT')) return 400;
  // The parser stops at a method that it does not know, though the request may be well formed.
  const text = rawPacket.toString('latin1');
  return REQUEST_LINE.test(text.slice(text.lastIndexOf('\n', bytesParsed) + 1)) ? 501 : 400;
}

function refuse(socket: Duplex, status: number): void {
  socket.on('error', () => socket.destroy());
  if (!socket.writable) return void socket.destroy();
  socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${lastFields()}\r\n`, () => socket.destroy());
}
