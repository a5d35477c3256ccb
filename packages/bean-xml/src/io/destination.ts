import { IOException, OutputStream, type Writer } from '@nodelet/java';
import { getCharset } from '@nodelet/java/internal/charset';
import type { Charset } from '@nodelet/support/charset';
import { writeChunk } from '@nodelet/java/internal/io';

/** Where markup goes. */
export interface Destination {
  /** Null where every character can be written. */
  readonly canEncode: ((character: string) => boolean) | null;
  write(markup: string): void;
  /** Called when a bean or a declaration is complete. */
  pause(): void;
  flush(): void;
  close(): void;
}

const BUFFER_LENGTH = 8192;

function encodability(charset: Charset): Destination['canEncode'] {
  if (/^utf/i.test(charset.name)) return null;
  // Bytes that stand for nothing decode as U+FFFD, so it would seem to survive the round trip.
  const known = new Map([['\ufffd', false]]);
  return (character) => {
    if (!known.has(character)) known.set(character, charset.decode(charset.encode(character)) === character);
    return known.get(character)!;
  };
}

/** Gathers markup, and hands it to `send` as bytes in large pieces. */
function buffered(charset: Charset, send: (bytes: Buffer) => void): Pick<Destination, 'write' | 'flush'> {
  const encoder = charset.newEncoder();
  let waiting = '';
  const flush = (): void => {
    const markup = waiting;
    waiting = '';
    if (markup !== '') send(encoder.write(markup));
  };
  const write = (markup: string): void => {
    waiting += markup;
    if (waiting.length >= BUFFER_LENGTH) flush();
  };
  return { write, flush };
}

function toOutputStream(out: OutputStream, charset: Charset): Destination {
  const buffer = buffered(charset, (bytes) => writeChunk(out, bytes));
  return {
    canEncode: encodability(charset),
    write: buffer.write,
    pause() {},
    flush() {
      buffer.flush();
      out.flush();
    },
    close() {
      buffer.flush();
      out.close();
    },
  };
}

function toNodeStream(out: NodeJS.WritableStream, charset: Charset): Destination {
  const { write, flush } = buffered(charset, (bytes) => {
    // Node would report this as an 'error' event, which ends the process if nothing listens.
    if (out.writable === false) throw new IOException('Stream closed');
    out.write(bytes);
  });
  const close = (): void => {
    flush();
    if (out !== process.stdout && out !== process.stderr) out.end();
  };
  return { canEncode: encodability(charset), write, pause: flush, flush, close };
}

function toWriter(out: Writer, charset: Charset): Destination {
  return {
    canEncode: encodability(charset),
    write: (markup) => out.write(markup),
    pause() {},
    flush: () => out.flush(),
    close: () => out.close(),
  };
}

/** @throws UnsupportedEncodingException */
export function destinationOf(out: Writer | OutputStream | NodeJS.WritableStream, encoding: string): Destination {
  const charset = getCharset(encoding);
  if (out instanceof OutputStream) return toOutputStream(out, charset);
  return 'end' in out ? toNodeStream(out, charset) : toWriter(out, charset);
}
