import { once } from 'node:events';
import { createServer, isIP } from 'node:net';
import { expandAddress } from '../address.js';
import { drain, type Drainable } from '../drain.js';
import type { Connector, Endpoint, ExchangeHandler, ListenOptions } from '../exchange.js';
import { framingFault, requestLineSize } from '../framing.js';
import { Guard } from '../guard.js';
import { Batches } from './batches.js';
import { UwsConnections } from './connections.js';
import { UwsExchange } from './exchange.js';
import type { UwsLibrary } from './library.js';
import { readHeaders, refuse } from './request-head.js';

export async function listenWithUws(
  uws: UwsLibrary,
  options: ListenOptions,
  handler: ExchangeHandler,
): Promise<Connector> {
  // Resolved here, so that a name means the address that it means to node:http.
  const host = isIP(options.host)
    ? options.host
    : (await (await import('node:dns/promises')).lookup(options.host)).address;
  const guard = new Guard(options);
  const connections = new UwsConnections(guard, options.tls !== undefined);
  const app = options.tls ? (await import('./tls-app.js')).tlsApp(uws, options.tls) : uws.App();
  app.filter((_res, change) => connections.count(change));
  const socket = await new Promise<object | false>((resolve) => {
    app.listen(host, options.port, options.sharesPort ? 0 : uws.LIBUS_LISTEN_EXCLUSIVE_PORT, resolve);
  });
  if (socket === false) {
    app.close();
    throw await whyNot(host, options.port);
  }
  const local: Endpoint = { address: expandAddress(host), port: uws.us_socket_local_port(socket) };

  const { maxHeaderSize } = guard.limits;
  const batches = new Batches<UwsExchange>(connections, (exchange) => drainable.handler(exchange));
  app.any('/*', (res, req) => {
    const path = req.getUrl();
    const query = req.getQuery() ?? null;
    const method = req.getCaseSensitiveMethod();
    const lineSize = requestLineSize(method, path.length + (query === null ? 0 : query.length + 1));
    const headers = readHeaders(req, lineSize, maxHeaderSize);
    if (headers === null) {
      guard.report('maxHeaderSize');
      return refuse(res, 431);
    }
    const fault = framingFault(headers);
    if (fault !== 0) return refuse(res, fault);
    const exchange = new UwsExchange(res, method, path, query, headers, local, connections);
    if (exchange.isSmall && batches.takes(exchange)) return;
    drainable.handler(exchange);
    exchange.afterHandler();
  });

  let closing: Promise<void> | undefined;
  let listening = true;
  const drainable: Drainable = {
    handler,
    get accepted() {
      return connections.accepted;
    },
    get open() {
      return connections.open;
    },
    isBusy: () => connections.isBusy(),
    stopAccepting() {
      // The library frees the socket as it closes it.
      if (listening && closing === undefined) uws.us_listen_socket_close(socket);
      listening = false;
    },
    announceEnd: () => void (connections.ending = true),
  };
  return {
    name: 'uWebSockets.js',
    port: local.port,
    drain: (timing) => drain(drainable, timing),
    // On a later turn: the caller may be inside one of the library's callbacks, with a response still corked.
    close: () => (closing ??= new Promise((resolve) => setImmediate(resolve)).then(() => app.close())),
  };
}

/** The library gives no reason for a failure to listen, so Node is asked to try the same. */
async function whyNot(host: string, port: number): Promise<unknown> {
  const probe = createServer();
  try {
    await once(probe.listen(port, host), 'listening');
    probe.close();
    return new Error('uWebSockets.js could not open it');
  } catch (error) {
    return error;
  }
}
