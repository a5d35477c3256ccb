import type { IncomingMessage, ServerResponse } from 'node:http';
import { expandAddress } from './address.js';
import type { BodyListener, Endpoint, Exchange, HeaderList } from './exchange.js';
import { declaredLength, firstValue, lowerNames, NON_ASCII, sendableStatus } from './framing.js';
import { restoreBody } from './parsed-body.js';
import { sever } from './sever.js';
import { originForm } from './target.js';

const EMPTY = Buffer.alloc(0);

/** Headers set before us, by middleware, that ours add to. Ours replace any other of the same name. */
const ADDITIVE = /^(set-cookie|vary)$/i;

/** An exchange on node:http's request and response, which may have been through middleware. */
export class NodeExchange implements Exchange {
  readonly method: string;
  readonly path: string;
  readonly query: string | null;
  readonly bodyLength: number;

  readonly #req: IncomingMessage;
  readonly #res: ServerResponse;
  readonly #socket: IncomingMessage['socket'];
  readonly #headers: string[];
  /** The body, if middleware has taken it from the stream. */
  readonly #restored: Buffer | null = null;
  #finished = false;
  #paused = false;
  #reading = false;
  #onAbort: (() => void) | null = null;

  constructor(req: IncomingMessage, res: ServerResponse) {
    this.#req = req;
    this.#res = res;
    this.#socket = req.socket;
    this.#headers = lowerNames(req.rawHeaders.slice());
    this.method = req.method ?? 'GET';
    // A socket remembers its peer once asked, and cannot tell after it has closed.
    void req.socket.remoteAddress;

    const target = originForm(req.url ?? '/', this.#headers);
    const mark = target.indexOf('?');
    this.path = mark < 0 ? target : target.slice(0, mark);
    this.query = mark < 0 ? null : target.slice(mark + 1);

    this.bodyLength = declaredLength(this.#headers);
    if (this.bodyLength !== 0 && req.readableEnded) {
      this.#restored = restoreBody((req as { body?: unknown }).body, this.header('content-type') ?? '');
      this.bodyLength = this.#restored.length;
    }
  }

  get protocol(): string {
    return this.#req.httpVersion === '1.1' ? 'HTTP/1.1' : `HTTP/${this.#req.httpVersion}`;
  }

  get secure(): boolean {
    return 'encrypted' in this.#socket;
  }

  get aborted(): boolean {
    return !this.#finished && this.#socket.destroyed;
  }

  header(name: string): string | null {
    return firstValue(this.#headers, name);
  }

  headers(): HeaderList {
    return this.#headers;
  }

  trailers(): HeaderList {
    return lowerNames(this.#req.rawTrailers.slice());
  }

  remote(): Endpoint {
    return { address: expandAddress(this.#socket.remoteAddress ?? ''), port: this.#socket.remotePort ?? 0 };
  }

  local(): Endpoint {
    return { address: expandAddress(this.#socket.localAddress ?? ''), port: this.#socket.localPort ?? 0 };
  }

  detach(onAbort: () => void): void {
    const watching = this.#onAbort !== null;
    this.#onAbort = onAbort;
    if (watching) return;
    const closed = (): void => {
      if (!this.#finished) this.#onAbort?.();
    };
    if (this.#socket.destroyed) process.nextTick(closed);
    else if (this.#res.socket !== null) this.#res.once('close', closed);
    // A pipelined response that waits for its turn has no socket yet, and is not told when that closes.
    else this.#watchSocket(closed);
  }

  readBody(listener: BodyListener): void {
    const req = this.#req;
    if (this.aborted) return;
    if (req.readableEnded) {
      if (this.#restored?.length) listener.data(this.#restored);
      return listener.end();
    }
    this.#reading = true;
    req.on('data', (chunk: Buffer | string) => {
      if (!this.aborted) listener.data(typeof chunk === 'string' ? Buffer.from(chunk, req.readableEncoding!) : chunk);
    });
    req.once('end', () => {
      if (!this.aborted) listener.end();
    });
    if (this.#paused) req.pause();
    else req.resume();
  }

  pauseBody(): void {
    if (this.#finished) return;
    this.#paused = true;
    if (this.#reading) this.#req.pause();
  }

  resumeBody(): void {
    this.#paused = false;
    if (this.#reading) this.#req.resume();
  }

  send(status: number, headers: HeaderList, body: string | Uint8Array): void {
    // Node joins the head to a string body, and would encode both as UTF-8.
    const data = typeof body === 'string' && headers.some(isNonAscii) ? Buffer.from(body) : body;
    if (this.#writeHead(status, headers, Buffer.byteLength(data))) this.#finish(data);
  }

  sendWithoutBody(status: number, headers: HeaderList, contentLength: number): void {
    if (this.#writeHead(status, headers, contentLength)) this.#finish('');
  }

  start(status: number, headers: HeaderList, contentLength: number): void {
    // Unlike flushHeaders, this sends the head as Latin-1 on every version of Node.
    if (this.#writeHead(status, headers, contentLength)) this.#res.write(EMPTY);
  }

  write(chunk: Uint8Array): boolean {
    return !this.#isOpen() || chunk.length === 0 || this.#res.write(chunk);
  }

  onDrain(listener: () => void): void {
    if (!this.#isOpen()) return;
    if (this.#res.writableNeedDrain) this.#res.once('drain', listener);
    else setImmediate(listener);
  }

  end(trailers: HeaderList = []): void {
    if (!this.#isOpen()) return;
    const fields: [string, string][] = [];
    for (let i = 0; i < trailers.length; i += 2) fields.push([trailers[i], trailers[i + 1]]);
    if (fields.length > 0) this.#res.addTrailers(fields);
    this.#finish('');
  }

  abort(): void {
    if (!this.#isOpen()) return;
    this.#finished = true;
    // Node holds writes back until the next tick.
    setImmediate(() => sever(this.#res));
  }

  #isOpen(): boolean {
    return !this.#finished && !this.#socket.destroyed && !this.#res.writableEnded;
  }

  #watchSocket(closed: () => void): void {
    const socket = this.#socket;
    socket.setMaxListeners(0).once('close', closed);
    this.#res.once('finish', () => socket.off('close', closed));
  }

  /** False if nothing more can be sent. */
  #writeHead(status: number, headers: HeaderList, contentLength: number): boolean {
    const res = this.#res;
    if (!this.#isOpen() || res.headersSent) return false;
    const fields = this.#sendable(status, headers, contentLength);
    // Middleware that wraps writeHead may not know the flat list.
    if (res.getHeaderNames().length === 0 && !Object.hasOwn(res, 'writeHead')) {
      res.writeHead(sendableStatus(status), fields);
      return true;
    }
    for (const name of ['content-length', 'transfer-encoding']) if (res.hasHeader(name)) res.removeHeader(name);
    const replaced = new Set<string>();
    for (let i = 0; i < fields.length; i += 2) {
      const name = fields[i].toLowerCase();
      if (replaced.has(name) || ADDITIVE.test(name)) res.appendHeader(fields[i], fields[i + 1]);
      else res.setHeader(fields[i], fields[i + 1]);
      replaced.add(name);
    }
    res.writeHead(sendableStatus(status));
    return true;
  }

  #sendable(status: number, headers: HeaderList, contentLength: number): string[] {
    const bodiless = this.method === 'HEAD' || status < 200 || status === 204 || status === 304;
    const chunked = contentLength < 0 && !bodiless && this.#req.httpVersion === '1.1';
    const fields: string[] = [];
    for (let i = 0; i < headers.length; i += 2) {
      // Node throws if trailers are announced where there can be none.
      if (chunked || headers[i].length !== 7 || headers[i].toLowerCase() !== 'trailer') {
        fields.push(headers[i], headers[i + 1]);
      }
    }
    // Last, as Node garbles a Latin-1 Content-Disposition that follows it.
    if (contentLength >= 0) fields.push('Content-Length', String(contentLength));
    return fields;
  }

  #finish(data: string | Uint8Array): void {
    this.#finished = true;
    if (data.length === 0) this.#res.end();
    else this.#res.end(data);
    // The next request on the connection lies behind the rest of this one's body.
    if (this.#paused) this.resumeBody();
  }
}

function isNonAscii(text: string): boolean {
  return NON_ASCII.test(text);
}
