import { ExchangeDecorator } from '../connector/decorator.js';
import type { Exchange, ExchangeHandler, Handling, HeaderList } from '../connector/exchange.js';
import { sendableStatus } from '../connector/framing.js';

/** What nginx logs for a client that left before it had an answer. */
const CLIENT_CLOSED = 499;

/** A request whose response has ended, in whatever way. */
export interface Outcome {
  readonly exchange: Exchange;
  /** Null if it reached no application. */
  readonly handling: Handling | null;
  readonly status: number;
  /** Of the body, as handed to the connector. */
  readonly bytes: number;
  readonly seconds: number;
}

export interface Observer {
  begun?(): void;
  /** Called once for each request. */
  ended(outcome: Outcome): void;
}

export function observedBy(observers: readonly Observer[]): (next: ExchangeHandler) => ExchangeHandler {
  return (next) => (exchange) => next(new ObservedExchange(exchange, observers));
}

class ObservedExchange extends ExchangeDecorator {
  readonly #observers: readonly Observer[];
  readonly #began = performance.now();
  #handling: Handling | null = null;
  #status = 0;
  #bytes = 0;
  #reported = false;

  constructor(inner: Exchange, observers: readonly Observer[]) {
    super(inner);
    this.#observers = observers;
    for (const observer of observers) observer.begun?.();
  }

  override attribute(handling: Handling): void {
    this.#handling = handling;
  }

  override detach(onAbort: () => void): void {
    super.detach(() => {
      this.#report(this.#status || CLIENT_CLOSED);
      onAbort();
    });
  }

  // Each reports first: a connector may not know the client's address once the response has ended.

  override send(status: number, headers: HeaderList, body: string | Uint8Array): void {
    this.#bytes = Buffer.byteLength(body);
    this.#report(status);
    super.send(status, headers, body);
  }

  override sendWithoutBody(status: number, headers: HeaderList, contentLength: number): void {
    this.#report(status);
    super.sendWithoutBody(status, headers, contentLength);
  }

  override start(status: number, headers: HeaderList, contentLength: number): void {
    this.#status = status;
    super.start(status, headers, contentLength);
  }

  override write(chunk: Uint8Array): boolean {
    this.#bytes += chunk.length;
    return super.write(chunk);
  }

  override end(trailers?: HeaderList): void {
    this.#report(this.#status);
    super.end(trailers);
  }

  override abort(): void {
    this.#report(this.#status || 500);
    super.abort();
  }

  #report(status: number): void {
    if (this.#reported) return;
    this.#reported = true;
    const outcome = {
      exchange: this.inner,
      handling: this.#handling,
      status: sendableStatus(status),
      bytes: this.#bytes,
      seconds: (performance.now() - this.#began) / 1000,
    };
    for (const observer of this.#observers) observer.ended(outcome);
  }
}
