import type { BodyListener, Endpoint, Exchange, Handling, HeaderList } from './exchange.js';

/** An exchange that passes everything on to another. A subclass changes what it cares about. */
export class ExchangeDecorator implements Exchange {
  readonly method: string;
  readonly path: string;
  readonly query: string | null;
  readonly protocol: string;
  readonly bodyLength: number;
  protected readonly inner: Exchange;

  constructor(inner: Exchange) {
    this.method = inner.method;
    this.path = inner.path;
    this.query = inner.query;
    this.protocol = inner.protocol;
    this.bodyLength = inner.bodyLength;
    this.inner = inner;
  }

  get secure(): boolean {
    return this.inner.secure;
  }

  get aborted(): boolean {
    return this.inner.aborted;
  }

  header(name: string): string | null {
    return this.inner.header(name);
  }

  headers(): HeaderList {
    return this.inner.headers();
  }

  trailers(): HeaderList {
    return this.inner.trailers();
  }

  remote(): Endpoint {
    return this.inner.remote();
  }

  local(): Endpoint {
    return this.inner.local();
  }

  detach(onAbort: () => void): void {
    this.inner.detach(onAbort);
  }

  readBody(listener: BodyListener): void {
    this.inner.readBody(listener);
  }

  pauseBody(): void {
    this.inner.pauseBody();
  }

  resumeBody(): void {
    this.inner.resumeBody();
  }

  send(status: number, headers: HeaderList, body: string | Uint8Array): void {
    this.inner.send(status, headers, body);
  }

  sendWithoutBody(status: number, headers: HeaderList, contentLength: number): void {
    this.inner.sendWithoutBody(status, headers, contentLength);
  }

  start(status: number, headers: HeaderList, contentLength: number): void {
    this.inner.start(status, headers, contentLength);
  }

  write(chunk: Uint8Array): boolean {
    return this.inner.write(chunk);
  }

  onDrain(listener: () => void): void {
    this.inner.onDrain(listener);
  }

  end(trailers?: HeaderList): void {
    this.inner.end(trailers);
  }

  abort(): void {
    this.inner.abort();
  }

  attribute(handling: Handling): void {
    this.inner.attribute?.(handling);
  }
}
