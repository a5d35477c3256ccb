import { CharConversionException, InputStream, OutputStream, type Throwable } from '@nodelet/java';
import { readChunk, valueOf, writeChunk } from '@nodelet/java/internal/io';
import type { Awaitable } from './awaitable.js';

export interface ReadListener {
  onDataAvailable(): Awaitable;
  onAllDataRead(): Awaitable;
  onError(error: Throwable): Awaitable;
}

export interface WriteListener {
  onWritePossible(): Awaitable;
  onError(error: Throwable): Awaitable;
}

export abstract class ServletInputStream extends InputStream implements AsyncIterable<Uint8Array> {
  abstract isFinished(): boolean;
  abstract isReady(): boolean;
  abstract setReadListener(listener: ReadListener): void;

  /** Reads up to and including a line feed. Returns the number of bytes read, or -1 at the end. */
  readLine(target: Uint8Array, offset: number, length: number): number {
    let count = 0;
    for (let byte = 0; count < length && byte !== 0x0a && (byte = this.read()) !== -1;) target[offset + count++] = byte;
    return count === 0 && length > 0 ? -1 : count;
  }

  // eslint-disable-next-line @typescript-eslint/require-await -- a stream that holds its bytes has nothing to wait for
  async *[Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    for (let chunk; (chunk = readChunk(this)) !== null;) yield chunk;
  }
}

export abstract class ServletOutputStream extends OutputStream {
  abstract isReady(): boolean;
  abstract setWriteListener(listener: WriteListener): void;

  /** Resolves when the client can take more. A long response awaits this between writes. */
  drain(): Promise<void> {
    // A turn of the event loop, so that a loop that writes through a wrapper cannot starve other requests.
    return new Promise((resolve) => setImmediate(resolve));
  }

  /** Writes text as ISO-8859-1. For other text use the response's writer. */
  print(value: unknown): void {
    const text = valueOf(value);
    const beyond = /[\u0100-\uffff]/.exec(text);
    if (beyond) throw new CharConversionException(`"${beyond[0]}" is not in ISO-8859-1. Print text with getWriter().`);
    writeChunk(this, Buffer.from(text, 'latin1'));
  }

  /** Ends the line with CRLF. */
  println(...value: [unknown?]): void {
    this.print(value.length === 0 ? '\r\n' : `${valueOf(value[0])}\r\n`);
  }
}
