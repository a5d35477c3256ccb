// Imported, because the global is a getter that costs more than a small copy.
import { Buffer } from 'node:buffer';
import type { BodyListener } from '../exchange.js';
import type { UwsSocket } from './socket.js';

/** What may wait for a reader before the socket is paused. */
const HIGH_WATER = 64 * 1024;

/** What may wait at all. It is reached only where the socket cannot be paused. */
const LIMIT = 16 * 1024 * 1024;

/** Holds what the library pushes of a request body until the listener wants it. */
export class RequestBody {
  readonly #socket: UwsSocket;
  #waiting: Buffer[] = [];
  #waitingBytes = 0;
  #listener: BodyListener | null = null;
  #complete: boolean;
  #paused = false;
  #flowing = false;
  #closed = false;

  constructor(socket: UwsSocket, empty: boolean) {
    this.#socket = socket;
    this.#complete = empty;
  }

  get isComplete(): boolean {
    return this.#complete;
  }

  /** `chunk` is valid only during the call. */
  receive(chunk: ArrayBuffer, last: boolean): void {
    const socket = this.#socket;
    socket.expectsBody = !last;
    if (this.#closed) return;
    if (chunk.byteLength > 0) {
      const copy = Buffer.allocUnsafe(chunk.byteLength);
      copy.set(new Uint8Array(chunk));
      // Most bodies are one chunk, and a push would make room for seventeen.
      if (this.#waiting.length === 0) this.#waiting = [copy];
      else this.#waiting.push(copy);
      this.#waitingBytes += copy.length;
      socket.progress();
    }
    this.#complete = last;
    if (last || !socket.connections.secure) this.#flow();
    else this.#flowSoon();
    if (last) {
      socket.resume();
    } else if (this.#waitingBytes > LIMIT) {
      this.close();
      socket.res?.close();
    } else if (this.#waitingBytes > HIGH_WATER) {
      socket.pause();
    }
    // While the application is not reading, a silent client is not to blame.
    if (this.#paused || this.#listener === null) socket.expectsBody = false;
  }

  read(listener: BodyListener): void {
    this.#listener = listener;
    if (!this.#paused) this.resume();
  }

  pause(): void {
    this.#paused = true;
    this.#socket.expectsBody = false;
  }

  resume(): void {
    this.#paused = false;
    this.#socket.expectsBody = !this.#complete && this.#listener !== null;
    this.#flow();
    if (this.#waitingBytes <= HIGH_WATER) this.#socket.resume();
  }

  /** The listener hears no more. */
  close(): void {
    this.#closed = true;
    this.#waiting.length = 0;
    this.#waitingBytes = 0;
  }

  /** Under TLS, a write from inside a long read makes the library lose the rest of that read, and drop the connection. */
  #flowSoon(): void {
    setImmediate(() => {
      if (!this.#paused && !this.#closed) this.resume();
    });
  }

  #flow(): void {
    const listener = this.#listener;
    if (listener === null || this.#flowing) return;
    this.#flowing = true;
    while (!this.#paused && this.#waiting.length > 0) {
      const chunk = this.#waiting.shift()!;
      this.#waitingBytes -= chunk.length;
      listener.data(chunk);
    }
    this.#flowing = false;
    if (this.#paused || !this.#complete || this.#closed) return;
    this.#closed = true;
    listener.end();
  }
}
