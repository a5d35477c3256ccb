import { once } from 'node:events';
import { type AddressInfo, createServer, Server, type Socket } from 'node:net';
import { drain, type Drainable } from '../drain.js';
import type { Connector, ExchangeHandler, ListenOptions } from '../exchange.js';
import { Guard } from '../guard.js';
import { type Llhttp, loadLlhttp } from './llhttp.js';
import { SocketService } from './socket-service.js';

/** What serves a port's HTTP/1 connections. The first three methods are those of `Drainable`. */
export interface Http1Service {
  isBusy(): boolean;
  announceEnd(): void;
  closeIdle(time: number): void;
  closeAll(): void;
}

/** Without `llhttp`, node:http serves in place of our own connections. */
export async function listenWithNode(
  options: ListenOptions,
  handler: ExchangeHandler,
  llhttp: Llhttp | null = loadLlhttp(),
): Promise<Connector> {
  const guard = new Guard(options);
  const serve: ExchangeHandler = (exchange) => connections.handler(exchange);
  const [server, http1] =
    llhttp === null
      ? await (await import('./fallback-service.js')).fallbackServer(tlsSettings(options, guard), guard, serve)
      : await socketServer(tlsSettings(options, guard), new SocketService(llhttp, guard, serve));
  const http2 = options.http2 ? new (await import('./http2-service.js')).Http2Service(server, guard, serve) : null;

  // Under TLS these are the sockets beneath, which exist before the handshake.
  const sockets = new Set<Socket>();
  let accepted = 0;
  server.on('connection', (socket: Socket) => {
    accepted++;
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
  });

  await once(server.listen({ port: options.port, host: options.host, exclusive: !options.sharesPort }), 'listening');
  server.on('error', (error) => guard.warn(`A connection could not be accepted: ${error.message}`));
  const connections: Drainable = {
    handler,
    get accepted() {
      return accepted;
    },
    get open() {
      return sockets.size;
    },
    isBusy: () => http1.isBusy() || http2?.isBusy() === true,
    // node:http's own close would drop idle connections at once, with any request that is on its way.
    stopAccepting: () => void Server.prototype.close.call(server),
    announceEnd() {
      http1.announceEnd();
      http2?.announceEnd();
    },
    closeIdle: (time) => http1.closeIdle(time),
  };
  return {
    name: 'node:http',
    port: (server.address() as AddressInfo).port,
    drain: (timing) => drain(connections, timing),
    async close() {
      http1.closeAll();
      server.close();
      await Promise.all([...sockets].map((socket) => new Promise((done) => socket.once('close', done).destroy())));
    },
  };
}

export type TlsSettings = import('node:tls').TlsOptions | null;

function tlsSettings({ tls, http2 }: ListenOptions, { limits }: Guard): TlsSettings {
  if (tls === undefined) return null;
  const ALPNProtocols = http2 ? ['h2', 'http/1.1'] : ['http/1.1'];
  return { ...tls, ALPNProtocols, handshakeTimeout: Math.ceil(limits.headerTimeout * 1000) };
}

async function socketServer(tls: TlsSettings, service: SocketService): Promise<[Server, Http1Service]> {
  const settings = { allowHalfOpen: true, noDelay: true };
  const accept = (socket: Socket): void => service.accept(socket);
  if (tls === null) return [createServer(settings, accept), service];
  const server = (await import('node:tls')).createServer({ ...settings, ...tls }, accept);
  return [server.on('tlsClientError', (_error, socket) => socket.destroy()), service];
}
