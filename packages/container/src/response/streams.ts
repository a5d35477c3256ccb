import { type Characters, IllegalStateException, PrintWriter, Writer } from '@nodelet/java';
import { byteRange, textOf } from '@nodelet/java/internal/io';
import { asThrowable } from '@nodelet/java/internal/lang';
import { ServletOutputStream, type WriteListener } from '@nodelet/servlet-api';
import type { IoScheduler } from '../request/input-stream.js';
import { ClientAbortException, type Output } from './output.js';

/**
 * Always gives the event loop a turn, so that a loop that feeds a fast client cannot starve other requests. It rejects
 * once the client has gone, which ends such a loop; a caller that does not look is not troubled with that.
 */
function drain(output: Output): Promise<void> {
  const drained = new Promise<void>((resolve, reject) => {
    const settle = (): void => (output.gone ? reject(new ClientAbortException()) : resolve());
    output.whenReady(() => setImmediate(settle));
  });
  drained.catch(() => {});
  return drained;
}

class OutputWriter extends Writer {
  readonly #output: Output;

  constructor(output: Output) {
    super();
    this.#output = output;
  }

  write(data: Characters, offset?: number, length?: number): void {
    this.#output.writeText(textOf(data, offset, length));
  }

  override flush(): void {
    this.#output.flush();
  }

  override close(): void {
    this.#output.close();
  }

  drain(): Promise<void> {
    return drain(this.#output);
  }
}

export function newResponseWriter(output: Output): PrintWriter {
  return new PrintWriter(new OutputWriter(output));
}

export class ResponseOutputStream extends ServletOutputStream {
  readonly #output: Output;
  readonly #scheduler: () => IoScheduler;
  #listener: WriteListener | null = null;
  #armed = false;

  constructor(output: Output, scheduler: () => IoScheduler) {
    super();
    this.#output = output;
    this.#scheduler = scheduler;
  }

  write(data: number | Uint8Array, offset?: number, length?: number): void {
    if (typeof data === 'number') this.#output.writeBytes(Uint8Array.of(data));
    else this.#output.writeBytes(byteRange(typeof data === 'string' ? Buffer.from(data) : data, offset, length));
  }

  override flush(): void {
    this.#output.flush();
  }

  override close(): void {
    this.#output.close();
  }

  override drain(): Promise<void> {
    return drain(this.#output);
  }

  isReady(): boolean {
    if (this.#output.isReady && !this.#output.gone) return true;
    this.#arm();
    return false;
  }

  setWriteListener(listener: WriteListener): void {
    this.#scheduler().checkAsync('setWriteListener');
    if (this.#listener) throw new IllegalStateException('The response already has a WriteListener.');
    this.#listener = listener;
    this.#arm();
  }

  #arm(): void {
    const listener = this.#listener;
    if (listener === null || this.#armed) return;
    this.#armed = true;
    const notify = (): unknown => {
      this.#armed = false;
      if (this.#output.gone) throw new ClientAbortException();
      return listener.onWritePossible();
    };
    this.#output.whenReady(() => this.#scheduler().schedule(notify, (error) => listener.onError(asThrowable(error))));
  }
}
