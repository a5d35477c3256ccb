import type { Exchange, ExchangeHandler } from '../connector/exchange.js';
import { DeploymentError } from '../settings/deployment-error.js';
import type { Log } from '../settings/log.js';

export interface Reply {
  readonly status: number;
  readonly type: string;
  readonly body: string;
}

/** The container's own paths, which come before any application's. */
export class Endpoints {
  readonly #replies = new Map<string, () => Promise<Reply>>();
  readonly #log: Log;

  constructor(log: Log) {
    this.#log = log;
  }

  add(flag: string, path: string, reply: () => Promise<Reply>): void {
    if (!/^(\/[\w~-][\w.~-]*)+$/.test(path) || this.#replies.has(path))
      throw new DeploymentError(`"${path}" cannot be the ${flag}. Give it a path of its own, like /status/health.`);
    this.#replies.set(path, reply);
  }

  readonly layer =
    (next: ExchangeHandler): ExchangeHandler =>
    (exchange) => {
      const reply = this.#replies.get(exchange.path);
      if (reply === undefined) next(exchange);
      else if (exchange.method === 'GET' || exchange.method === 'HEAD') void this.#answer(exchange, reply);
      else exchange.send(405, ['Allow', 'GET, HEAD'], '');
    };

  async #answer(exchange: Exchange, reply: () => Promise<Reply>): Promise<void> {
    exchange.detach(() => {});
    try {
      const { status, type, body } = await reply();
      const headers = ['Content-Type', type, 'Cache-Control', 'no-store'];
      if (exchange.method === 'HEAD') exchange.sendWithoutBody(status, headers, Buffer.byteLength(body));
      else exchange.send(status, headers, body);
    } catch (error) {
      this.#log({ level: 'error', message: `${exchange.path} failed.`, error });
      exchange.send(500, [], '');
    }
  }
}
