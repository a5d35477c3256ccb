import { CHUNKED, NO_BODY, PAD_NAME } from './cork-gauge.js';
import type { Bytes, UwsResponse } from './library.js';
import type { UwsSocket } from './socket.js';

/** The most that is handed to the library at once, and so the most that it holds for a slow client. */
const SLICE = 64 * 1024;

/** The longest wait, in milliseconds, before a full socket is tried again. */
const MAX_RETRY_DELAY = 64;

/** How long, in milliseconds, the head of an event stream waits for a first event to travel with. */
const FIRST_EVENT_WAIT = 100;

/**
 * A response body sent in parts.
 *
 * A full socket is tried again on a timer. The library's `onWritable` serves only for the end: while it is set, the
 * library stops sending what it has buffered, and it cannot be unset, so the end of a burst would wait for the next write.
 */
export class ResponseStream {
  readonly #socket: UwsSocket;
  /** Or `CHUNKED`, or `NO_BODY`. */
  readonly #length: number;
  readonly #queue: Uint8Array[] = [];
  /** Null once it has been sent. The library cannot finish a head without a byte of the body. */
  #head: Bytes | null;
  #ending = false;
  /** The last chunk did not all fit into the socket. */
  #full = false;
  /** And the library has had no chance to send the rest since. */
  #stillFull = false;
  #hasSent = false;
  #isWaiting = false;
  #retryDelay = 1;
  #drainListeners: (() => void)[] = [];

  constructor(socket: UwsSocket, head: Bytes, length: number) {
    this.#socket = socket;
    this.#head = head;
    this.#length = length;
  }

  /** Nothing has been written to it. */
  get isEmpty(): boolean {
    return this.#head !== null && this.#queue.length === 0;
  }

  /** Gets the head to a client that waits for events, if none comes soon, with a blank line, which clients skip. */
  openEventStream(): void {
    setTimeout(() => {
      if (this.isEmpty) this.write(Buffer.from('\n'));
    }, FIRST_EVENT_WAIT).unref();
  }

  write(chunk: Uint8Array): boolean {
    if (chunk.length > 0 && this.#length !== 0) this.#queue.push(chunk);
    if (!this.#isWaiting) this.#flush();
    return !this.#isWaiting;
  }

  onDrain(listener: () => void): void {
    if (this.#isWaiting) this.#drainListeners.push(listener);
    else setImmediate(listener);
  }

  end(last: Uint8Array = new Uint8Array()): void {
    this.#ending = true;
    this.write(last);
  }

  /** For an empty stream, whose response is sent in another way. */
  cancel(): void {
    this.#head = null;
  }

  #flush(): void {
    const socket = this.#socket;
    let isDone = false;
    socket.blocked = false;
    socket.write((res) => (isDone = this.#sendQueue(res) && (!this.#ending || this.#finish(res))));
    if (socket.res === null) this.#queue.length = 0;
    if (socket.res === null || isDone) return;
    this.#isWaiting = true;
    // If the socket is not full, the cork is.
    if (!socket.blocked) return void setImmediate(() => this.#retry());
    setTimeout(() => this.#retry(), this.#retryDelay);
    this.#retryDelay = Math.min(this.#retryDelay * 2, MAX_RETRY_DELAY);
  }

  #retry(): void {
    this.#isWaiting = false;
    this.#flush();
    if (!this.#isWaiting) for (const listener of this.#drainListeners.splice(0)) listener();
  }

  /** False if some of it is left. The library sends what it has taken by itself; the next write finds out whether it has. */
  #sendQueue(res: UwsResponse): boolean {
    const socket = this.#socket;
    while (this.#queue.length > 0 && socket.res !== null) {
      if (socket.blocked || !this.#sendHead(res)) return false;
      if (this.#length !== CHUNKED) this.#sendPart(res);
      else if (!this.#sendChunk(res)) return false;
    }
    socket.blocked = false;
    return true;
  }

  /** False if it has to wait. */
  #sendHead(res: UwsResponse): boolean {
    const head = this.#head;
    if (head === null) return true;
    const body = this.#length > 0 ? Math.min(this.#queue[0].length, this.#length) : 0;
    const blanks = this.#socket.gauge?.admitHead(head.length, this.#length, body) ?? 0;
    if (blanks < 0) return false;
    res.writeStatus(head);
    if (blanks > 0) res.writeHeader(PAD_NAME, ' '.repeat(blanks));
    this.#head = null;
    return (this.#socket.answered = true);
  }

  /** The library takes all of a chunk even when the socket is full, so a full socket is tried with one byte. */
  #sendChunk(res: UwsResponse): boolean {
    const wanted = Math.min(this.#queue[0].length, this.#full ? 1 : SLICE);
    const size = this.#socket.gauge?.admitChunk(wanted) ?? wanted;
    if (size === 0) return false;
    const fits = res.write(this.#queue[0].subarray(0, size));
    this.#full = this.#stillFull = !fits;
    if (!fits) queueMicrotask(() => (this.#stillFull = false));
    this.#sent(size, fits, fits);
    return true;
  }

  #sendPart(res: UwsResponse): void {
    const before = res.getWriteOffset();
    const part = this.#queue[0].subarray(0, this.#length - before);
    this.#socket.gauge?.addBody(part.length);
    const [fits, done] = res.tryEnd(part, this.#length);
    if (done) return this.#socket.release();
    const taken = res.getWriteOffset() - before;
    this.#sent(taken, fits, taken > 0);
  }

  #sent(count: number, fits: boolean, hasMoved: boolean): void {
    const socket = this.#socket;
    if (count === this.#queue[0].length) this.#queue.shift();
    else this.#queue[0] = this.#queue[0].subarray(count);
    socket.blocked = !fits;
    this.#hasSent ||= hasMoved;
    socket.isBehind = !this.#hasSent;
    if (hasMoved) socket.progress();
    if (fits) this.#retryDelay = 1;
  }

  /** False if it has to wait. */
  #finish(res: UwsResponse): boolean {
    const socket = this.#socket;
    if (socket.res === null) return true;
    // A body short of its declared length must not look whole.
    if (this.#length > 0) socket.breakOff();
    else if (this.#stillFull) this.#finishWhenWritable(res);
    else if (this.#sendHead(res)) this.#handOverEnd(res);
    else return false;
    return true;
  }

  /** Once it has the end, the library gives the client ten seconds in place of our time-out, and tells nothing. */
  #finishWhenWritable(res: UwsResponse): void {
    const socket = this.#socket;
    socket.blocked = true;
    res.onWritable(() => {
      socket.write(() => this.#handOverEnd(res));
      return true;
    });
  }

  #handOverEnd(res: UwsResponse): void {
    const socket = this.#socket;
    if (this.#full) socket.connections.leftFlushing();
    if (this.#length === CHUNKED) socket.gauge?.endChunks();
    socket.release();
    if (this.#length === NO_BODY) res.endWithoutBody();
    else res.end();
  }
}
