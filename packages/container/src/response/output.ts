import { Buffer } from 'node:buffer';
import { IllegalStateException, IOException } from '@nodelet/java';
import { setJavaName } from '@nodelet/java/internal/lang';
import type { TrailerSupplier } from '@nodelet/servlet-api';
import type { HeaderList } from '../connector/exchange.js';
import type { WebAppModel } from '../model/web-app.js';
import { ResponseBuffer } from './buffer.js';
import { headerKey, safeHeaderValue } from './headers.js';
import { Outlet, type OutletOwner } from './outlet.js';
import { ResponseHead } from './response-head.js';

const DEFAULT_BUFFER_SIZE = 8192;
/** No character set takes more bytes for one UTF-16 unit. */
const MOST_BYTES_PER_UNIT = 4;
/** Bytes that are worth a system call of their own. */
const BLOCK = 2048;
/** How long a flushed response to HEAD may run on, so that its length can be told, before it is taken to be endless. */
const HEAD_PATIENCE = 2000;

/** The client has gone. It is no fault of the application, and is not logged as one. */
export class ClientAbortException extends IOException {
  constructor() {
    super('The client has closed the connection.');
  }
}
setJavaName(ClientAbortException, 'org.apache.catalina.connector.ClientAbortException');

/** Buffers that their owner never changes, and that can be sent without a copy. */
export const unchanging = new WeakSet<Uint8Array>();

export interface OutputOwner extends OutletOwner {
  /** The application has closed the response, which can be sent although the request goes on. */
  outputClosed(): void;
}

/**
 * - `open`: anything can still change.
 * - `committed`: the status and headers are final.
 * - `filled`: closed only by reaching its declared length, with all of it still in the buffer.
 * - `closed`: nothing more can be written.
 */
type Stage = 'open' | 'committed' | 'filled' | 'closed';

function statusHasBody(status: number): boolean {
  return status >= 200 && status !== 204 && status !== 205 && status !== 304;
}

/** The body of a response, with Java's rules for buffering, committing and closing (Servlet 6.1, 5.1 and 5.7). */
export class Output {
  head: ResponseHead;
  readonly buffer = new ResponseBuffer();
  bufferSize = DEFAULT_BUFFER_SIZE;
  trailers: TrailerSupplier | null = null;
  /** Over for the application, as after `sendError`, a redirect or a forward; the container may still reset it. */
  suspended = false;
  /** Nobody is listening any more. */
  gone = false;
  readonly #owner: OutputOwner;
  readonly #model: WebAppModel;
  #stage: Stage = 'open';
  #outlet: Outlet | null = null;
  /** Bytes that have left the buffer. */
  #passed = 0;
  /** How long `buffer.loose` may grow before it has to be measured. */
  #slack = DEFAULT_BUFFER_SIZE / MOST_BYTES_PER_UNIT;
  #ended = false;
  #patience: NodeJS.Timeout | null = null;

  constructor(owner: OutputOwner, model: WebAppModel) {
    this.#owner = owner;
    this.#model = model;
    this.head = new ResponseHead(model);
  }

  get committed(): boolean {
    return this.#stage !== 'open';
  }

  get filled(): boolean {
    return this.#stage === 'filled';
  }

  get closed(): boolean {
    return this.#stage === 'closed' || this.#stage === 'filled';
  }

  /** What `isCommitted` tells the application. */
  get sealed(): boolean {
    return this.committed || this.suspended;
  }

  get isReady(): boolean {
    return this.#outlet?.isReady ?? true;
  }

  writeText(text: string): void {
    if (this.#refusesWrites()) return;
    if ((this.buffer.loose += text).length > this.#slack) this.review();
  }

  writeBytes(bytes: Uint8Array): void {
    if (this.#refusesWrites()) return;
    if (bytes.length >= BLOCK && this.#outlet?.isSpilling && this.#spill(bytes)) return;
    // Copied, because Java code fills one array again and again.
    this.buffer.addBytes(unchanging.has(bytes) ? (bytes as Buffer) : Buffer.from(bytes));
    this.review();
  }

  /** Acts on a buffer that has overflowed or a content length that has been reached. */
  review(): void {
    const { buffer } = this;
    const { contentLength } = this.head;
    buffer.measure(false);
    const unwritten = contentLength < 0 ? Infinity : contentLength - this.#passed - buffer.size;
    if (unwritten <= 0 && (contentLength > 0 || buffer.size > 0)) {
      const fits = !this.committed && buffer.size <= this.bufferSize;
      this.close();
      if (fits) this.#stage = 'filled';
      return;
    }
    if (buffer.size > this.bufferSize) this.#pass();
    this.#slack = Math.floor(Math.min(this.bufferSize - buffer.size, unwritten - 1) / MOST_BYTES_PER_UNIT);
  }

  flush(): void {
    if (this.filled) return this.close();
    if (this.#refusesWrites()) return;
    // The head would be the whole response, which must wait for the session to be stored.
    if (this.head.contentLength === 0) return this.close();
    this.buffer.measure(false);
    this.#pass();
    if (this.#outlet === null) this.#patience ??= setTimeout(() => this.#giveUpOnLength(), HEAD_PATIENCE);
  }

  close(): void {
    if (this.suspended) return;
    const wasClosed = this.closed;
    this.#stage = 'closed';
    if (!wasClosed) this.#owner.outputClosed();
  }

  whenReady(listener: () => void): void {
    if (this.#outlet) this.#outlet.whenReady(listener);
    else listener();
  }

  setBufferSize(size: number): void {
    if (this.sealed || !this.buffer.isEmpty) {
      throw new IllegalStateException('The buffer size cannot change once something has been written.');
    }
    // As on Tomcat, the buffer only ever grows.
    this.bufferSize = Math.max(this.bufferSize, size);
  }

  /** `what` is the call that needs an uncommitted response. */
  resetBuffer(what: string): void {
    if (this.sealed) throw new IllegalStateException(`Cannot call ${what} after the response has been committed.`);
    this.buffer.clear();
  }

  resetHead(): void {
    this.head = new ResponseHead(this.#model);
    this.trailers = null;
  }

  /** Sends what is left, and calls `done` when the connector has it all. A second call only waits. */
  end(done: () => void): void {
    if (this.#ended || this.gone) return this.whenReady(done);
    const { exchange } = this.#owner;
    const { head, buffer } = this;
    this.#ended = true;
    this.#stage = 'closed';
    if (this.#patience) clearTimeout(this.#patience);
    if (this.#isBodiless()) {
      buffer.measure(true);
      this.#sendHeadAlone(head.contentLength >= 0 ? head.contentLength : this.#passed + buffer.size);
    } else if (this.#outlet === null && this.trailers === null && this.#isWhole()) {
      exchange.send(head.status, head.seal(), buffer.takeAll());
    } else {
      return this.#endStream(done);
    }
    done();
  }

  /** Breaks the connection, so that what has been sent does not look like a whole response. */
  abort(): void {
    if (!this.gone) this.#owner.exchange.abort();
    this.disconnected();
  }

  /** Takes back a response that has turned out to be untrue: for an error page if none of it has left, else for good. */
  retract(): void {
    if (this.#ended || this.gone) return;
    if (this.#outlet) return this.abort();
    this.#stage = 'open';
    this.#passed = 0;
  }

  abortAfterFlush(): void {
    if (!this.gone && this.#outlet?.isReady && this.head.contentLength < 0) this.flush();
    this.abort();
  }

  disconnected(): void {
    this.gone = true;
    this.#commit();
    if (this.#patience) clearTimeout(this.#patience);
    this.buffer.clear();
    this.#outlet?.stop();
  }

  #commit(): void {
    if (this.#stage === 'open') this.#stage = 'committed';
  }

  #refusesWrites(): boolean {
    if (this.closed || this.suspended) return true;
    if (this.gone) throw new ClientAbortException();
    return false;
  }

  #isBodiless(): boolean {
    return this.#owner.exchange.method === 'HEAD' || !statusHasBody(this.head.status);
  }

  /** Whether the buffer is the whole body, and small enough to hand over without minding the client's pace. */
  #isWhole(): boolean {
    if (this.head.contentLength < 0) return this.buffer.size <= 1024 * 1024;
    this.buffer.measure(true);
    return this.buffer.size === this.head.contentLength && this.buffer.size <= 1024 * 1024;
  }

  #sendHeadAlone(length: number): void {
    const { status } = this.head;
    const hasBody = statusHasBody(status);
    this.#owner.exchange.sendWithoutBody(status, this.head.seal(), hasBody ? length : status === 205 ? 0 : -1);
  }

  #giveUpOnLength(): void {
    this.#sendHeadAlone(this.head.contentLength);
    // First, so that the connection, whose response is whole, is not broken.
    this.disconnected();
    this.#owner.broken(new ClientAbortException());
  }

  /** Commits, and passes on what the buffer holds. Without a body to send, it only counts. */
  #pass(): void {
    const { head } = this;
    let bytes = this.buffer.takeBytes();
    if (head.contentLength >= 0) bytes = bytes.subarray(0, head.contentLength - this.#passed);
    this.#passed += bytes.length;
    this.#commit();
    if (this.#isBodiless()) return;
    if (this.#outlet === null) {
      this.#outlet = new Outlet(this.#owner);
      this.#owner.exchange.start(head.status, head.seal(), head.contentLength);
    }
    this.#outlet.write(bytes);
  }

  /**
   * Passes a block on with no copy, unless it ends the response. A loop that never waits makes copies faster than they
   * are collected.
   */
  #spill(bytes: Uint8Array): boolean {
    const { contentLength } = this.head;
    if (contentLength >= 0 && this.#passed + this.buffer.size + bytes.length >= contentLength) return false;
    if (this.buffer.size > 0) this.#pass();
    this.#passed += bytes.length;
    this.#outlet!.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    return true;
  }

  #endStream(done: () => void): void {
    const { head, buffer } = this;
    buffer.measure(true);
    if (this.#outlet === null && this.trailers === null && head.contentLength < 0) head.contentLength = buffer.size;
    this.#pass();
    if (this.#passed >= head.contentLength) return this.#outlet!.end(this.#trailerList(), done);
    this.#owner.broken(
      new IOException(`The response has ${this.#passed} bytes, but its Content-Length says ${head.contentLength}.`),
    );
    done();
  }

  #trailerList(): HeaderList | undefined {
    const fields = this.trailers?.();
    if (!fields) return undefined;
    const entries =
      fields instanceof Map || Symbol.iterator in fields
        ? [...(fields as Map<string, string>)]
        : Object.entries(fields);
    return entries.flatMap(([name, value]) => [headerKey(name) && name, safeHeaderValue(String(value))]);
  }
}
