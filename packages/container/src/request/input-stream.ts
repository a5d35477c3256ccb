import { IllegalStateException, IOException } from '@nodelet/java';
import { byteRange, readChunk } from '@nodelet/java/internal/io';
import { asThrowable } from '@nodelet/java/internal/lang';
import { type ReadListener, ServletInputStream } from '@nodelet/servlet-api';
import type { BodySource } from './body-source.js';

/** Runs the callbacks of non-blocking I/O as part of an asynchronous request. */
export interface IoScheduler {
  /** @throws IllegalStateException unless the request is asynchronous */
  checkAsync(what: string): void;
  /** Runs `callback` once the container has control. What it throws goes to `onError`, and then ends the request. */
  schedule(callback: () => unknown, onError: (error: unknown) => unknown): void;
}

export class RequestInputStream extends ServletInputStream {
  readonly #body: BodySource;
  readonly #scheduler: IoScheduler;
  #listener: ReadListener | null = null;
  #closed = false;
  /** A callback is due, or will be when more arrives. */
  #armed = false;
  #announcedEnd = false;

  constructor(body: BodySource, scheduler: IoScheduler) {
    super();
    this.#body = body;
    this.#scheduler = scheduler;
  }

  read(target?: Uint8Array, offset?: number, length?: number): number {
    const body = this.#body;
    if (this.#closed) throw new IOException('The input stream is closed.');
    if (body.available === 0) {
      if (body.failure)
        throw body.failure instanceof IOException ? body.failure : new IOException(body.failure.message, body.failure);
      if (body.ended) return -1;
      throw new IllegalStateException(
        'The body is still arriving. Read it with "for await", or while isReady() is true.',
      );
    }
    const space = (target ? byteRange(target, offset, length) : new Uint8Array(1)).subarray(0, body.available);
    body.take(space);
    if (body.available === 0) this.#arm();
    return target ? space.length : space[0];
  }

  override available(): number {
    return this.#body.available;
  }

  override close(): void {
    this.#closed = true;
  }

  isFinished(): boolean {
    return this.#body.available === 0 && this.#body.ended && !this.#body.failure;
  }

  isReady(): boolean {
    return this.#body.available > 0 || (this.#listener === null && this.#body.ended);
  }

  setReadListener(listener: ReadListener): void {
    this.#scheduler.checkAsync('setReadListener');
    if (this.#listener) throw new IllegalStateException('The request already has a ReadListener.');
    this.#listener = listener;
    this.#arm();
  }

  override async *[Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    for (;;) {
      while (this.#body.available === 0 && !this.#body.ended)
        await new Promise<void>((wake) => this.#body.onChange(wake));
      const chunk = readChunk(this);
      if (chunk === null) return;
      yield chunk;
    }
  }

  #arm(): void {
    const listener = this.#listener;
    if (listener === null || this.#armed || this.#announcedEnd) return;
    this.#armed = true;
    const schedule = (): void =>
      this.#scheduler.schedule(
        () => this.#notify(listener),
        (error) => listener.onError(asThrowable(error)),
      );
    if (this.#body.available > 0 || this.#body.ended) schedule();
    else this.#body.onChange(schedule);
  }

  #notify(listener: ReadListener): unknown {
    this.#armed = false;
    if (this.#body.available > 0) return listener.onDataAvailable();
    if (this.#body.failure) throw this.#body.failure;
    this.#announcedEnd = true;
    return listener.onAllDataRead();
  }
}
