import { ExchangeDecorator } from '../connector/decorator.js';
import type { Endpoint, Exchange, ExchangeHandler, HeaderList } from '../connector/exchange.js';
import { firstValue } from '../connector/framing.js';
import { DeploymentError } from '../settings/deployment-error.js';
import { HOST } from '../request/head.js';
import { forwardedHops, type Hop, parseNode, xForwardedHops } from './hops.js';
import { TrustedProxies } from './trusted-proxies.js';

/**
 * Shows a request that a trusted proxy passed on as its client sent it. Only one family of headers is read, since a
 * proxy that writes one lets a client's own of the other through.
 */
export function behindProxies(entries: readonly string[], family: string): (next: ExchangeHandler) => ExchangeHandler {
  if (family !== 'x-forwarded' && family !== 'forwarded')
    throw new DeploymentError(`"${family}" names no proxy headers. Choose x-forwarded or forwarded.`);
  const proxies = new TrustedProxies(entries);
  const hopsOf = family === 'forwarded' ? forwardedHops : xForwardedHops;
  return (next) => (exchange) =>
    next(
      proxies.has(exchange.remote().address)
        ? new ForwardedExchange(exchange, hopsOf(exchange.headers()), proxies)
        : exchange,
    );
}

function isPort(text: string | undefined): text is string {
  return text !== undefined && /^[1-9]\d{0,4}$/.test(text) && Number(text) <= 65535;
}

class ForwardedExchange extends ExchangeDecorator {
  readonly #remote: Endpoint;
  readonly #secure: boolean;
  readonly #headers: HeaderList;

  /** Goes outwards from the nearest proxy for as long as each got the request from another that is trusted. */
  constructor(inner: Exchange, hops: Iterable<Hop>, proxies: TrustedProxies) {
    super(inner);
    this.#remote = inner.remote();
    this.#secure = inner.secure;
    let host: string | undefined;
    let port: string | undefined;
    for (const hop of hops) {
      if (/^https?$/i.test(hop.proto ?? '')) this.#secure = hop.proto!.length === 5;
      if (HOST.test(hop.host ?? '')) host = hop.host;
      if (isPort(hop.port)) port = hop.port;
      const client = parseNode(hop.for ?? '');
      if (client === null) break;
      this.#remote = client;
      if (!proxies.has(client.address)) break;
    }
    if (port !== undefined) {
      const name = HOST.exec(host ?? inner.header('host') ?? '')?.[1];
      if (name !== undefined) host = port === (this.#secure ? '443' : '80') ? name : `${name}:${port}`;
    }
    this.#headers = host === undefined ? inner.headers() : withHost(inner.headers(), host);
  }

  override get secure(): boolean {
    return this.#secure;
  }

  override header(name: string): string | null {
    return firstValue(this.#headers, name);
  }

  override headers(): HeaderList {
    return this.#headers;
  }

  override remote(): Endpoint {
    return this.#remote;
  }
}

function withHost(headers: HeaderList, host: string): HeaderList {
  const at = headers.findIndex((name, index) => index % 2 === 0 && name === 'host');
  return headers.toSpliced(Math.max(at, 0), at < 0 ? 0 : 2, 'host', host);
}
