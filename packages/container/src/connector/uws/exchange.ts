// Imported, because the global is a getter that costs more than a small copy.
import { Buffer } from 'node:buffer';
import type { BodyListener, Endpoint, Exchange, HeaderList } from '../exchange.js';
import { declaredLength, firstValue } from '../framing.js';
import { RequestBody } from '../request-body.js';
import { ResponseHead } from '../response-head.js';
import { headSize, NO_BODY } from './cork-gauge.js';
import { answerEarly, answerLast } from './last-answer.js';
import type { Bytes, UwsResponse } from './library.js';
import { ResponseStream } from './response-stream.js';
import type { UwsSocket } from './socket.js';

const CLOSE = '\r\nConnection: close';

/** A longer body may not fit into the socket. It goes as a stream, so that we know until when it is under way. */
const LONG_BODY = 32 * 1024;

/** About what the library adds to a head. */
const OTHER_FIELDS = 100;

/** A request body that is likely to come in one read with its head. */
const SMALL_BODY = 16 * 1024;

/**
 * An exchange on uWebSockets.js.
 *
 * A whole response, or the end of a stream, that is given during one of the library's callbacks is kept until that
 * callback returns. The client's address, which is dear to fetch and cannot be had once the response has ended, so
 * stays within reach of a filter that logs it.
 */
export class UwsExchange implements Exchange {
  readonly method: string;
  readonly path: string;
  readonly query: string | null;
  readonly bodyLength: number;
  aborted = false;

  readonly #socket: UwsSocket;
  readonly #headers: HeaderList;
  readonly #local: Endpoint;
  #stream: ResponseStream | null = null;
  /** For a stream that may yet turn out to be an empty response. */
  #streamHead: ResponseHead | null = null;
  #onAbort: (() => void) | null = null;
  /** The caller has said all that it has to say. */
  #finished = false;
  /** The stream's end is yet to be handed over. */
  #endIsDue = false;

  // A whole response that is yet to be handed over.
  #head: ResponseHead | null = null;
  #content: Bytes | null = null;
  /** In bytes: of the content, or else the length to declare, if any. */
  #contentLength = -1;

  constructor(
    socket: UwsSocket,
    method: string,
    path: string,
    query: string | null,
    headers: HeaderList,
    local: Endpoint,
  ) {
    this.method = method;
    this.path = path;
    this.query = query;
    this.bodyLength = declaredLength(headers);
    this.#socket = socket;
    this.#headers = headers;
    this.#local = local;
  }

  get protocol(): string {
    return 'HTTP/1.1';
  }

  get secure(): boolean {
    return this.#socket.connections.secure;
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
    const length = typeof body === 'string' ? Buffer.byteLength(body) : body.length;
    // Some builds send a string as Latin-1 if it can be, so the library is given none but ASCII.
    const content = typeof body === 'string' && length !== body.length ? Buffer.from(body) : body;
    if (length <= LONG_BODY) return this.#respond(ResponseHead.of(status, headers), content, length);
    if (this.#stream !== null) return;
    this.start(status, headers, length);
    this.write(bytesOf(content));
    this.end();
  }

  sendWithoutBody(status: number, headers: HeaderList, contentLength: number): void {
    this.#respond(ResponseHead.of(status, headers), null, contentLength);
  }

  start(status: number, headers: HeaderList, contentLength: number): void {
    if (!this.#isOpen() || this.#stream !== null) return;
    // The last byte of a declared length ends the response, while the caller may still want the address.
    if (contentLength >= 0) this.#socket.remote();
    this.#contentLength = contentLength;
    const head = (this.#streamHead = ResponseHead.of(status, headers));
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
    if (this.#stream.isEmpty && this.#contentLength <= 0) {
      this.#stream.cancel();
      this.#stream = null;
      return this.#respond(this.#streamHead!, '', 0);
    }
    this.#finished = true;
    if (this.#socket.corked) this.#endIsDue = true;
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
    const mindsBody = this.#onAbort !== null || socket.body !== null || this.#head?.closes === true;
    if (res !== null && mindsBody && this.bodyLength !== 0) res.onData(this.#receive.bind(this));
    this.#handOverWhatIsDue();
    socket.corked = false;
    if (socket.res === null) return;
    socket.res.onAborted(this.#closed.bind(this));
    socket.linger();
    // A body of known length is reported on at once, and the response may be finished there.
    if (this.bodyLength <= 0) socket.keepRemote();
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
    const socket = this.#socket;
    if (socket.body !== null) return socket.body;
    socket.body = new RequestBody(socket, this.bodyLength === 0);
    if (socket.res === null && this.bodyLength !== 0) socket.body.release();
    return socket.body;
  }

  /** `chunk` is valid only during the call. */
  #receive(chunk: ArrayBuffer, last: boolean): void {
    const socket = this.#socket;
    const body = this.#requestBody();
    socket.corked = true;
    if (socket.gauge !== null) {
      socket.gauge.readContinues();
      socket.connections.latest = socket;
    }
    if (chunk.byteLength > 0 && !body.isSpent) {
      const copy = Buffer.allocUnsafe(chunk.byteLength);
      copy.set(new Uint8Array(chunk));
      body.add(copy);
      socket.progress();
    }
    body.isComplete = last;
    if (last || !this.secure) body.flow();
    else flowSoon(body, socket);
    // Newer builds go on reading all the same for as long as the client keeps up.
    if (!last && body.isFull) socket.pause();
    else socket.resume();
    this.#handOverWhatIsDue();
    socket.corked = false;
    socket.keepRemote();
  }

  #respond(head: ResponseHead, content: Bytes | null, contentLength: number): void {
    if (!this.#isOpen() || this.#stream !== null) return;
    this.#finished = true;
    this.#head = head;
    this.#content = content;
    this.#contentLength = contentLength;
    if (!this.#socket.corked) this.#handOverWhatIsDue();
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
    const socket = this.#socket;
    const { connections, gauge } = socket;
    const head = this.#head!;
    const content = this.#content;
    const length = this.#contentLength;
    this.#head = this.#content = null;
    if (head.closes && content !== null && this.#maySendMuchMore())
      return answerEarly(socket, this.#requestBody(), head, content);

    const bodySize = content === null ? 0 : length;
    const isChecked = (bodySize === 0 ? connections.bareHeads : connections.bodies).isDue(
      head.text.length + bodySize + OTHER_FIELDS,
    );
    if (isChecked && bodySize === 0) return answerLast(socket, head, length);

    // Given a length, endWithoutBody leaves the response unfinished in some builds, which then end the process.
    const declared = content === null && length >= 0 ? `\r\nContent-Length: ${length}` : '';
    const closes = head.closes || connections.ending;
    const framing = content === null ? NO_BODY : length;
    const closing = closes || this.#clientCloses() ? CLOSE : '';
    // `end` adds the header by itself when it is told to close, unless the client has asked for that.
    const fields = head.encode(content !== null && !this.#clientCloses() ? '' : declared + closing);
    const ownClose = closes && content !== null && !this.#clientCloses() ? CLOSE.length : 0;
    if (isChecked || (gauge !== null && !gauge.takesWhole(headSize(fields.length + ownClose, framing), bodySize))) {
      const stream = (this.#stream = new ResponseStream(socket, head.encode(declared + closing), framing));
      return stream.end(content === null ? undefined : bytesOf(content));
    }
    socket.resume();
    socket.release();
    res.writeStatus(fields);
    if (content === null) res.endWithoutBody();
    else res.end(content, closes);
  }

  #maySendMuchMore(): boolean {
    return (this.bodyLength < 0 || this.bodyLength > SMALL_BODY) && !this.#requestBody().isComplete;
  }

  #closed(): void {
    this.#socket.closed(this.bodyLength === 0 || this.#socket.body?.isComplete === true);
    if (this.#finished) return;
    this.aborted = true;
    this.#onAbort?.();
  }
}

function bytesOf(content: Bytes): Uint8Array {
  return typeof content === 'string' ? Buffer.from(content) : content;
}

/** Under TLS, a write from inside a long read makes the library lose the rest of that read, and drop the connection. */
function flowSoon(body: RequestBody, socket: UwsSocket): void {
  setImmediate(() => {
    body.flow();
    socket.bodyTaken();
  });
}
