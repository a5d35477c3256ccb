import { Buffer } from 'node:buffer';
import { writeSync, writevSync } from 'node:fs';
import type { Socket } from 'node:net';
import { handleOf } from './llhttp.js';

const flush = (output: SocketOutput): void => output.flush();

/** Writes to a socket in as few system calls as it can. Text is Latin-1 unless it says otherwise. */
export class SocketOutput {
  readonly #socket: Socket;
  /** -1 under TLS, and on Windows. */
  readonly #descriptor: number;
  #isGathering = false;

  constructor(socket: Socket) {
    this.#socket = socket;
    this.#descriptor = 'encrypted' in socket ? -1 : (handleOf(socket).fd ?? -1);
  }

  /** `size` is that of `text` in bytes. */
  send(text: string, encoding: 'latin1' | 'utf8' = 'latin1', size = text.length): void {
    let sent = 0;
    try {
      if (this.#isClear()) sent = writeSync(this.#descriptor, text, null, encoding);
    } catch {
      // The socket is full or broken, and its stream deals with either.
    }
    if (sent === 0) this.#socket.write(text, encoding);
    else if (sent < size) this.#socket.write(Buffer.from(text, encoding).subarray(sent));
  }

  sendBoth(head: string, body: Uint8Array): void {
    const parts = [Buffer.from(head, 'latin1'), body];
    let sent = 0;
    try {
      if (this.#isClear()) sent = writevSync(this.#descriptor, parts);
    } catch {
      // As above.
    }
    for (const part of parts) {
      if (sent < part.length) this.gather(part.subarray(sent));
      sent = Math.max(0, sent - part.length);
    }
    this.flush();
  }

  /** Sends `data` with whatever else is gathered in this tick. */
  gather(data: string | Uint8Array): void {
    if (!this.#isGathering) {
      this.#isGathering = true;
      this.#socket.cork();
      process.nextTick(flush, this);
    }
    this.#socket.write(data, 'latin1');
  }

  flush(): void {
    if (!this.#isGathering) return;
    this.#isGathering = false;
    this.#socket.uncork();
  }

  /** False while so much waits for the client that no more should be written. */
  hasRoom(): boolean {
    const socket = this.#socket;
    if (socket.writableLength < socket.writableHighWaterMark) return true;
    this.flush();
    return socket.writableLength < socket.writableHighWaterMark;
  }

  /** Calls `listener` once, on a later turn, unless the connection closes first. */
  onRoom(listener: () => void): void {
    if (this.hasRoom()) setImmediate(listener);
    else this.#socket.once('drain', listener);
  }

  /** Nothing waits in the stream, so a whole response can go past it, straight to the socket. */
  #isClear(): boolean {
    const socket = this.#socket;
    return this.#descriptor >= 0 && socket.writableLength === 0 && socket.writable;
  }
}
