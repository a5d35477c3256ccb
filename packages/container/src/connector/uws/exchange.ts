import type { BodyListener, Endpoint, Exchange, HeaderList } from '../exchange.js';
import { declaredLength, firstValue } from '../framing.js';
import type { Batched } from './batches.js';
import type { UwsConnections } from './connections.js';
import { answerEarly } from './early-answer.js';
import type { Bytes, UwsResponse } from './library.js';
import { RequestBody } from './request-body.js';
import { ResponseHead } from './response-head.js';
import { ResponseStream } from './response-stream.js';
import { UwsSocket } from './socket.js';

const CLOSE = '\r\nConnection: close';

/** A longer body may not fit into the socket. It goes as a stream, so that we know until when it is under way. */
const LONG_BODY = 32 * 1024;

/** A request body that is likely to come in one read with its head. */
const SMALL_BODY = 16 * 1024;

/**
 * An exchange on uWebSockets.js.
 *
 * A whole response, or the end of a stream, that is given during one of the library's callbacks is kept until that
 * callback returns, and one that is given in a batch until the batch ends. The client's address, which is dear to fetch
 * and cannot be had once the response has ended, so stays within reach of a filter that logs it.
 */
export class UwsExchange implements Exchange, Batched {
  readonly method: string;
  readonly path: string;
  readonly query: string | null;
  readonly bodyLength: number;
  aborted = false;

  readonly #socket: UwsSocket;
  readonly #headers: HeaderList;
  readonly #local: Endpoint;
  #body: RequestBody | null = null;
  #stream: ResponseStream | null = null;
  #onAbort: (() => void) | null = null;
  /** The caller has said all that it has to say. */
  #finished = false;
  #held = false;
  /** The stream's end is yet to be handed over. */
  #endIsDue = false;

  // A whole response that is yet to be handed over.
  #head: ResponseHead | null = null;
  #content: Bytes | null = null;
  #contentLength = -1;

  constructor(
    res: UwsResponse,
    method: string,
    path: string,
    query: string | null,
    headers: HeaderList,
    local: Endpoint,
    connections: UwsConnections,
  ) {
    this.method = method;
    this.path = path;
    this.query = query;
    this.bodyLength = declaredLength(headers);
    this.#socket = new UwsSocket(res, connections);
    this.#headers = headers;
    this.#local = local;
  }

  get protocol(): string {
    return 'HTTP/1.1';
  }

  get secure(): boolean {
    return this.#socket.connections.secure;
  }

  get isSmall(): boolean {
    return this.bodyLength >= 0 && this.bodyLength <= SMALL_BODY;
  }

  header(name: string): string | null {
    return firstValue(this.#headers, name);
  }

  headers(): HeaderList {
    return this.#headers;
  }

  trailers(): HeaderList {
    return [];
  }

  remote(): Endpoint {
    return this.#socket.remote();
  }

  /** The library cannot tell which interface a connection came in on, but a loopback client came in on that one. */
  local(): Endpoint {
    if (!/^[0.:]+$/.test(this.#local.address)) return this.#local;
    const { address } = this.remote();
    return address === '127.0.0.1' || address === '0:0:0:0:0:0:0:1' ? { address, port: this.#local.port } : this.#local;
  }

  detach(onAbort: () => void): void {
    this.#onAbort = onAbort;
  }

  readBody(listener: BodyListener): void {
    if (!this.aborted) this.#requestBody().read(listener);
  }

  pauseBody(): void {
    this.#requestBody().pause();
  }

  resumeBody(): void {
    this.#requestBody().resume();
  }

  send(status: number, headers: HeaderList, body: string | Uint8Array): void {
    if (body.length <= LONG_BODY) return this.#respond(status, headers, body, -1);
    if (this.#stream !== null) return;
    const bytes = typeof body === 'string' ? Buffer.from(body) : body;
    this.start(status, headers, bytes.length);
    this.write(bytes);
    this.end();
  }

  sendWithoutBody(status: number, headers: HeaderList, contentLength: number): void {
    this.#respond(status, headers, null, contentLength);
  }

  start(status: number, headers: HeaderList, contentLength: number): void {
    if (!this.#isOpen() || this.#stream !== null) return;
    // The last byte of a declared length ends the response, while the caller may still want the address.
    if (contentLength >= 0) this.#socket.remote();
    const head = ResponseHead.of(status, headers);
    this.#stream = new ResponseStream(
      this.#socket,
      head.encode(head.closes || this.#isLast() ? CLOSE : ''),
      contentLength,
    );
    if (contentLength < 0 && head.isEventStream) this.#stream.openEventStream();
  }

  write(chunk: Uint8Array): boolean {
    return !this.#isOpen() || this.#stream === null || this.#stream.write(chunk);
  }

  onDrain(listener: () => void): void {
    if (!this.#isOpen()) return;
    this.#stream?.onDrain(() => {
      if (!this.aborted) listener();
    });
  }

  end(): void {
    if (!this.#isOpen() || this.#stream === null) return;
    this.#finished = true;
    if (this.#socket.corked || this.#held) this.#endIsDue = true;
    else this.#stream.end();
  }

  abort(): void {
    if (!this.#isOpen()) return;
    this.#finished = true;
    this.#socket.breakOff();
  }

  /** For the connector to call as the handler returns. */
  afterHandler(): void {
    const socket = this.#socket;
    const res = socket.res;
    // A response that closes the connection waits for the client to stop sending.
    const mindsBody = this.#onAbort !== null || this.#body !== null || this.#head?.closes === true;
    if (res !== null && mindsBody) this.#listenForBody(res);
    this.#handOverWhatIsDue();
    socket.corked = false;
    if (socket.res === null) return;
    socket.res.onAborted(this.#closed.bind(this));
    socket.linger();
    // A body of known length is reported on at once, and the response may be finished there.
    if (this.bodyLength <= 0) socket.keepRemote();
  }

  hold(): void {
    const res = this.#socket.res!;
    this.#held = true;
    this.#socket.corked = false;
    this.#listenForBody(res);
    res.onAborted(this.#closed.bind(this));
  }

  release(): void {
    const socket = this.#socket;
    this.#held = false;
    this.#handOverWhatIsDue();
    if (socket.res === null) return;
    socket.linger();
    socket.remote();
  }

  #listenForBody(res: UwsResponse): void {
    if (this.bodyLength !== 0) res.onData(this.#receive.bind(this));
  }

  #isOpen(): boolean {
    return !this.#finished && !this.aborted;
  }

  #isLast(): boolean {
    return this.#socket.connections.ending || this.#clientCloses();
  }

  /** The library closes for any Connection header of five letters, and does not say that it will. */
  #clientCloses(): boolean {
    return firstValue(this.#headers, 'connection')?.length === 5;
  }

  #requestBody(): RequestBody {
    return (this.#body ??= new RequestBody(this.#socket, this.bodyLength === 0));
  }

  #receive(chunk: ArrayBuffer, last: boolean): void {
    const socket = this.#socket;
    socket.corked = true;
    this.#requestBody().receive(chunk, last);
    this.#handOverWhatIsDue();
    socket.corked = false;
    if (!this.#held) socket.keepRemote();
  }

  #respond(status: number, headers: HeaderList, content: Bytes | null, contentLength: number): void {
    if (!this.#isOpen() || this.#stream !== null) return;
    this.#finished = true;
    this.#head = ResponseHead.of(status, headers);
    this.#content = content;
    this.#contentLength = contentLength;
    if (!this.#socket.corked && !this.#held) this.#handOverWhatIsDue();
  }

  #handOverWhatIsDue(): void {
    const socket = this.#socket;
    if (socket.res === null) return;
    if (this.#endIsDue) this.#stream!.end();
    else if (this.#head !== null && socket.corked) this.#handOver(socket.res);
    else if (this.#head !== null) socket.write(this.#handOver.bind(this));
    this.#endIsDue = false;
  }

  #handOver(res: UwsResponse): void {
    const head = this.#head!;
    const content = this.#content;
    this.#head = this.#content = null;
    if (head.closes && content !== null && !this.isSmall && !this.#requestBody().isComplete)
      return answerEarly(this.#socket, this.#requestBody(), head, content);
    this.#socket.resume();
    this.#socket.release();
    if (content !== null) {
      res.writeStatus(head.encode(this.#clientCloses() ? CLOSE : ''));
      res.end(content, head.closes || this.#socket.connections.ending);
      return;
    }
    // Given a length, endWithoutBody leaves the response unfinished in some builds, which then end the process.
    const length = this.#contentLength < 0 ? '' : `\r\nContent-Length: ${this.#contentLength}`;
    res.writeStatus(head.encode(head.closes || this.#isLast() ? length + CLOSE : length));
    res.endWithoutBody();
  }

  #closed(): void {
    this.#socket.release();
    this.#body?.close();
    if (this.#finished) return;
    this.aborted = true;
    this.#onAbort?.();
  }
}
