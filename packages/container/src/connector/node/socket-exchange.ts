// Imported, because the global is a getter.
import { Buffer } from 'node:buffer';
import type { BodyListener, Endpoint, Exchange, HeaderList } from '../exchange.js';
import { declaredLength, firstValue, httpDate } from '../framing.js';
import { RequestBody } from '../request-body.js';
import { ResponseHead } from '../response-head.js';
import { originForm } from '../target.js';
import type { Connection } from './connection.js';
import type { RequestHead } from './request-reader.js';

const NO_TRAILERS: HeaderList = [];
const CHUNKED = -1;
const UNTIL_CLOSE = -2;

/** An exchange on a connection of Node's own sockets. */
export class SocketExchange implements Exchange {
  readonly method: string;
  readonly path: string;
  readonly query: string | null;
  readonly protocol: string;
  readonly bodyLength: number;
  aborted = false;

  // For the connection.
  /** Null until somebody asks, for a request without one. */
  body: RequestBody | null;
  trailerFields = NO_TRAILERS;
  /** The connection is to be used again. */
  keepsAlive: boolean;
  hasStarted = false;

  readonly #connection: Connection;
  readonly #headers: HeaderList;
  #onAbort: (() => void) | null = null;
  #finished = false;
  /** How many more bytes the response's body has, or else how its end is shown. */
  #remaining = 0;

  constructor(connection: Connection, { method, target, protocol, headers, keepsAlive }: RequestHead) {
    const local = originForm(target, headers);
    const mark = local.indexOf('?');
    this.method = method;
    this.path = mark < 0 ? local : local.slice(0, mark);
    this.query = mark < 0 ? null : local.slice(mark + 1);
    this.protocol = protocol;
    this.bodyLength = declaredLength(headers);
    this.body = this.bodyLength === 0 ? null : new RequestBody(connection, false);
    this.keepsAlive = keepsAlive;
    this.#connection = connection;
    this.#headers = headers;
  }

  get secure(): boolean {
    return this.#connection.secure;
  }

  /** A client cannot tell this response's end from a close. */
  get endsWithConnection(): boolean {
    return this.#remaining === UNTIL_CLOSE;
  }

  header(name: string): string | null {
    return firstValue(this.#headers, name);
  }

  headers(): HeaderList {
    return this.#headers;
  }

  trailers(): HeaderList {
    return this.trailerFields;
  }

  remote(): Endpoint {
    return this.#connection.remote;
  }

  local(): Endpoint {
    return this.#connection.local;
  }

  detach(onAbort: () => void): void {
    if (this.aborted && this.#onAbort === null) process.nextTick(onAbort);
    this.#onAbort = onAbort;
  }

  readBody(listener: BodyListener): void {
    if (!this.aborted) this.#requestBody().read(listener);
  }

  pauseBody(): void {
    this.#requestBody().pause();
  }

  resumeBody(): void {
    if (!this.aborted) this.#requestBody().resume();
  }

  send(status: number, headers: HeaderList, body: string | Uint8Array): void {
    if (this.#finished || this.hasStarted) return;
    const head = ResponseHead.of(status, headers);
    const size = typeof body === 'string' ? Buffer.byteLength(body) : body.length;
    const text = this.#headText(head, status, size);
    const { output } = this.#connection;
    if (this.#remaining === 0) output.send(text);
    else if (typeof body !== 'string') output.sendBoth(text, body);
    else if (size === body.length) output.send(text + body);
    else if (head.isAscii) output.send(text + body, 'utf8', text.length + size);
    else output.sendBoth(text, Buffer.from(body));
    this.#finish();
  }

  sendWithoutBody(status: number, headers: HeaderList, contentLength: number): void {
    if (this.#finished || this.hasStarted) return;
    this.#connection.output.send(this.#headText(ResponseHead.of(status, headers), 204, contentLength));
    this.#finish();
  }

  start(status: number, headers: HeaderList, contentLength: number): void {
    if (this.#finished || this.hasStarted) return;
    this.#connection.output.gather(this.#headText(ResponseHead.of(status, headers), status, contentLength));
  }

  write(chunk: Uint8Array): boolean {
    const remaining = this.#remaining;
    if (this.#finished || chunk.length === 0 || remaining === 0) return true;
    const { output } = this.#connection;
    if (remaining === CHUNKED) {
      output.gather(`${chunk.length.toString(16)}\r\n`);
      output.gather(chunk);
      output.gather('\r\n');
    } else if (remaining === UNTIL_CLOSE) {
      output.gather(chunk);
    } else {
      this.#remaining = Math.max(0, remaining - chunk.length);
      output.gather(chunk.length > remaining ? chunk.subarray(0, remaining) : chunk);
    }
    return output.hasRoom();
  }

  onDrain(listener: () => void): void {
    if (this.#finished) return;
    this.#connection.output.onRoom(() => {
      if (!this.aborted) listener();
    });
  }

  end(trailers = NO_TRAILERS): void {
    if (this.#finished || !this.hasStarted) return;
    // A body short of its declared length must not look whole.
    if (this.#remaining > 0) return this.abort();
    const { output } = this.#connection;
    if (this.#remaining === CHUNKED) {
      let last = '0\r\n';
      for (let i = 0; i < trailers.length; i += 2) last += `${trailers[i]}: ${trailers[i + 1]}\r\n`;
      output.gather(`${last}\r\n`);
    }
    output.flush();
    this.#finish();
  }

  abort(): void {
    if (this.#finished) return;
    this.#finished = true;
    this.body?.close();
    this.#connection.breakOff();
  }

  /** For the connection to call when no more can be sent or read. */
  disconnect(): void {
    if (this.body?.isComplete === false || !this.#finished) this.body?.close();
    if (this.#finished) return;
    this.#finished = this.aborted = true;
    this.#onAbort?.();
  }

  #requestBody(): RequestBody {
    return (this.body ??= new RequestBody(this.#connection, true));
  }

  /** Settles the framing too. `status` matters here only for whether there can be a body. */
  #headText(head: ResponseHead, status: number, contentLength: number): string {
    const isBodiless = this.method === 'HEAD' || (status >= 100 && status < 200) || status === 204 || status === 304;
    const { service } = this.#connection;
    let framing = '';
    if (contentLength >= 0) {
      framing = `Content-Length: ${contentLength}\r\n`;
      this.#remaining = isBodiless ? 0 : contentLength;
    } else if (!isBodiless) {
      this.#remaining = this.protocol === 'HTTP/1.1' ? CHUNKED : UNTIL_CLOSE;
      if (this.#remaining === CHUNKED) framing = 'Transfer-Encoding: chunked\r\n';
    }
    if (head.closes || service.isEnding || this.endsWithConnection) this.keepsAlive = false;
    if (!this.keepsAlive) framing += 'Connection: close\r\n';
    // As on Tomcat, only a client that has asked is told.
    else if (!head.speaksOfConnection && this.header('connection') !== null) framing += service.keepAliveFields;
    this.hasStarted = true;
    return `HTTP/1.1 ${head.text}\r\nDate: ${head.date ?? httpDate()}\r\n${framing}\r\n`;
  }

  #finish(): void {
    this.#finished = true;
    this.body?.release();
    this.#connection.responseEnds(this);
  }
}
