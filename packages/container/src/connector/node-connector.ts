import { once } from 'node:events';
import { createServer, STATUS_CODES, type ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import type { Connector, ExchangeHandler, ListenOptions } from './exchange.js';
import { framingFault } from './framing.js';
import { MAX_HEAD_SIZE, STALL_TIMEOUT } from './limits.js';
import { NodeExchange } from './node-exchange.js';

const KEEP_ALIVE_TIMEOUT = 20_000;
const REQUEST_LINE = /^[\w!#$%&'*+.^`|~-]+ \S+ HTTP\/1\.[01]\r?\n/;

interface ParseError extends NodeJS.ErrnoException {
  rawPacket?: Buffer;
  bytesParsed?: number;
}

export async function listenWithNode(options: ListenOptions, handler: ExchangeHandler): Promise<Connector> {
  const latest = new WeakMap<Duplex, ServerResponse>();
  const refused = new WeakSet<Duplex>();
  // Node's limit on the time for a whole request would cut long uploads short; the stall timeout stands in for it.
  const settings = { maxHeaderSize: MAX_HEAD_SIZE, requestTimeout: 0, headersTimeout: STALL_TIMEOUT };

  const server = createServer(settings, (req, res) => {
    if (refused.has(req.socket)) return;
    latest.set(req.socket, res);
    const exchange = new NodeExchange(req, res);
    const fault = framingFault(exchange.headers());
    if (fault === 0) return handler(exchange);
    refused.add(req.socket);
    exchange.send(fault, ['Connection', 'close'], '');
  });
  server.keepAliveTimeout = KEEP_ALIVE_TIMEOUT;
  server.maxHeadersCount = 0;
  server.setTimeout(STALL_TIMEOUT, (socket: Socket) => {
    if (waitsForClient(socket, latest.get(socket))) socket.destroy();
  });
  server.on('connect', (_req, socket) => refuse(socket, 501));
  server.on('clientError', (error: ParseError, socket) => {
    if (refused.has(socket)) return;
    refused.add(socket);
    const res = latest.get(socket);
    const status = statusFor(error);
    if (res === undefined || res.writableFinished) refuse(socket, status);
    else if (res.req.complete && socket.writable) res.once('finish', () => refuse(socket, status));
    else if (res.headersSent) socket.destroy();
    else refuse(socket, status);
  });

  await once(server.listen(options.port, options.host), 'listening');
  return {
    name: 'node:http',
    port: (server.address() as AddressInfo).port,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

/** Whether a silent connection is the client's doing, and not the application's. */
function waitsForClient(socket: Socket, res: ServerResponse | undefined): boolean {
  if (res === undefined || res.writableEnded || socket.writableLength > 0) return true;
  return !res.req.complete && res.req.readableFlowing === true;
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
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nDate: ${new Date().toUTCString()}\r\n`;
  socket.end(`${head}Connection: close\r\nContent-Length: 0\r\n\r\n`, () => socket.destroy());
}
