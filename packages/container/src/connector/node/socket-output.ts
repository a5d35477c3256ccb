import type { Socket } from 'node:net';

const flush = (output: SocketOutput): void => output.flush();

/** Writes to a socket in as few system calls as it can. Text is Latin-1 unless it says otherwise. */
export class SocketOutput {
  readonly #socket: Socket;
  #isGathering = false;

  constructor(socket: Socket) {
    this.#socket = socket;
  }

  send(text: string, encoding: 'latin1' | 'utf8'): void {
    this.#socket.write(text, encoding);
  }

  /** A string `body` is UTF-8. */
  sendBoth(head: string, body: string | Uint8Array): void {
    const socket = this.#socket;
    socket.cork();
    socket.write(head, 'latin1');
    socket.write(body);
    socket.uncork();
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
}
