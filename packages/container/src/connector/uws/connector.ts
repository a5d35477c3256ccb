import { once } from 'node:events';
import { createServer, isIP } from 'node:net';
import { expandAddress } from '../address.js';
import { drain, type Drainable } from '../drain.js';
import type { Connector, Endpoint, ExchangeHandler, ListenOptions } from '../exchange.js';
import { framingFault, requestLineSize } from '../framing.js';
import { Guard } from '../guard.js';
import { UwsConnections } from './connections.js';
import { CONTINUE_SIZE, CorkGauge } from './cork-gauge.js';
import { UwsExchange } from './exchange.js';
import { refuse } from './last-answer.js';
import type { UwsApp, UwsBuild, UwsRequest, UwsResponse } from './library.js';
import { isRequestLine, readHeaders } from './request-head.js';
import { UwsSocket } from './socket.js';

export async function listenWithUws(
  { library: uws, losesWrites }: UwsBuild,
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
  const port = await new Promise<object | false>((resolve) => {
    app.listen(host, options.port, options.sharesPort ? 0 : uws.LIBUS_LISTEN_EXCLUSIVE_PORT, resolve);
  });
  if (port === false) {
    app.close();
    throw await whyNot(host, options.port);
  }
  const local: Endpoint = { address: expandAddress(host), port: uws.us_socket_local_port(port) };

  const { maxHeaderSize } = guard.limits;
  const serve = (res: UwsResponse, req: UwsRequest, gauge: CorkGauge | null): void => {
    const socket = new UwsSocket(res, connections, gauge);
    if (gauge !== null) connections.latest = socket;
    const path = req.getUrl();
    const query = req.getQuery() ?? null;
    const method = req.getCaseSensitiveMethod();
    const lineSize = requestLineSize(method, path.length + (query === null ? 0 : query.length + 1));
    const headers = readHeaders(req, lineSize, maxHeaderSize);
    if (headers === null) {
      guard.report('maxHeaderSize');
      return refuse(res, 431);
    }
    const fault = isRequestLine(method, path, query) ? framingFault(headers) : 400;
    if (fault !== 0) return refuse(res, fault);
    const exchange = new UwsExchange(socket, method, path, query, headers, local);
    drainable.handler(exchange);
    exchange.afterHandler();
  };
  if (losesWrites) routeWithGauges(app, connections, serve);
  else app.any('/*', (res, req) => serve(res, req, null));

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
      if (listening && closing === undefined) uws.us_listen_socket_close(port);
      listening = false;
    },
    announceEnd: () => void (connections.ending = true),
  };
  return {
    name: 'uWebSockets.js',
    port: local.port,
    drain: (timing) => drain(drainable, timing),
    // On a later turn: the caller may be inside one of the library's callbacks, with a response still corked.
    close() {
      connections.closing = true;
      return (closing ??= new Promise((resolve) => setImmediate(resolve)).then(() => app.close()));
    },
  };
}

/** Each route that sees a request gets a handle of its own, so the first is kept as a twin and passes the request on. */
function routeWithGauges(
  app: UwsApp,
  connections: UwsConnections,
  serve: (res: UwsResponse, req: UwsRequest, gauge: CorkGauge) => void,
): void {
  let twin: UwsResponse | null = null;
  const gaugeWith = (handle: UwsResponse | null): CorkGauge => {
    const { latest } = connections;
    return new CorkGauge(handle, latest?.res === null ? latest.gauge : null);
  };
  app.any('/*', (res, req) => {
    // Each route would send a `100 Continue` of its own.
    if (req.getHeader('expect') === '100-continue') {
      const gauge = gaugeWith(null);
      gauge.add(CONTINUE_SIZE);
      return serve(res, req, gauge);
    }
    twin = res;
    req.setYield(true);
  });
  app.any('/**', (res, req) => serve(res, req, gaugeWith(twin)));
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
