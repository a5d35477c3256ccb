import type { Exchange } from '../connector/exchange.js';
import { canonicalPath, encodePath } from '../mapping/canonical-path.js';
import { sendStatusPage } from '../response/status-page.js';
import type { Log } from '../settings/log.js';
import type { Site } from './site.js';

/** Hands each request to the application with the longest matching context path. */
export class Host {
  readonly #sites: readonly Site[];
  readonly #log: Log;

  constructor(sites: readonly Site[], log: Log) {
    this.#sites = sites.toSorted((a, b) => b.path.length - a.path.length);
    this.#log = log;
  }

  readonly handle = (exchange: Exchange): void => {
    try {
      this.#route(exchange);
    } catch (error) {
      this.#log({ level: 'error', message: `${exchange.method} ${exchange.path} failed in the container.`, error });
      exchange.abort();
    }
  };

  #route(exchange: Exchange): void {
    const { query } = exchange;
    const path = query !== null && query.includes('#') ? null : canonicalPath(exchange.path);
    if (path === null) {
      if (exchange.path === '*' && exchange.method === 'OPTIONS')
        return exchange.send(200, ['Allow', 'GET, HEAD, POST, PUT, DELETE, OPTIONS'], '');
      return sendStatusPage(exchange, 400, 'The path is malformed or ambiguous.');
    }
    for (const site of this.#sites) {
      const { length } = site.path;
      if (length === 0) return site.handle(exchange, path);
      if (!path.startsWith(site.path)) continue;
      if (path.charCodeAt(length) === 0x2f) return site.handle(exchange, path.slice(length));
      if (path.length === length)
        return exchange.send(302, ['Location', `${encodePath(path)}/${query === null ? '' : `?${query}`}`], '');
    }
    sendStatusPage(exchange, 404, 'No application is served at this path.');
  }
}
