import { closeSync, openSync, read, readSync } from 'node:fs';
import { type Awaitable, IOException } from '@nodelet/servlet-api';
import type { ByteRange } from './ranges.js';

const PIECE = 128 * 1024;

/** Where a body goes. */
export interface Sink {
  write(bytes: Buffer): void;
  /** Rejects once the client has gone. */
  drain(): Promise<void>;
}

/** A body: bytes of its own and ranges of a file, in turn. */
export type Parts = readonly (Buffer | ByteRange)[];

export function sendFromMemory(content: Buffer, parts: Parts, sink: Sink): void {
  for (const part of parts) sink.write(Buffer.isBuffer(part) ? part : content.subarray(part.start, part.end));
}

/** Has finished on return if `atOnce`; otherwise it goes at the client's pace, a piece at a time. */
export function sendFromDisk(file: string, parts: Parts, sink: Sink, atOnce: boolean): Awaitable {
  const fd = openSync(file, 'r');
  if (!atOnce) return stream(fd, parts, sink).finally(() => closeSync(fd));
  try {
    for (const { bytes, position } of pieces(parts)) {
      if (position !== null) checkFilled(bytes, readSync(fd, bytes, 0, bytes.length, position));
      sink.write(bytes);
    }
  } finally {
    closeSync(fd);
  }
}

async function stream(fd: number, parts: Parts, sink: Sink): Promise<void> {
  for (const { bytes, position } of pieces(parts)) {
    if (position !== null) checkFilled(bytes, await readAt(fd, bytes, position));
    sink.write(bytes);
    await sink.drain();
  }
}

function readAt(fd: number, bytes: Buffer, position: number): Promise<number> {
  return new Promise((resolve, reject) => {
    read(fd, bytes, 0, bytes.length, position, (error, count) => (error ? reject(error) : resolve(count)));
  });
}

/** Each piece is ready to send, or is to be filled from a position in the file. */
function* pieces(parts: Parts): Generator<{ bytes: Buffer; position: number | null }> {
  for (const part of parts) {
    if (Buffer.isBuffer(part)) {
      yield { bytes: part, position: null };
      continue;
    }
    for (let position = part.start; position < part.end; position += PIECE) {
      yield { bytes: Buffer.allocUnsafe(Math.min(PIECE, part.end - position)), position };
    }
  }
}

function checkFilled(bytes: Buffer, count: number): void {
  if (count < bytes.length) throw new IOException('The file became shorter while it was being sent.');
}
