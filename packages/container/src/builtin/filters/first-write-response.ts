import type { Characters } from '@nodelet/java';
import { HttpServletResponseWrapper, PrintWriter, ServletOutputStream, type WriteListener } from '@nodelet/servlet-api';

/** A response that is told when its body begins: the last moment at which headers can surely be set. */
export abstract class FirstWriteResponse extends HttpServletResponseWrapper {
  #begun = false;
  #stream: WatchedStream | null = null;
  #writer: WatchedWriter | null = null;

  protected abstract beforeBody(): void;

  /** Calls `beforeBody`, unless that has been done. */
  readonly begin = (): void => {
    if (this.#begun) return;
    this.#begun = true;
    this.beforeBody();
  };

  override getOutputStream(): ServletOutputStream {
    const out = super.getOutputStream();
    return this.#stream?.out === out ? this.#stream : (this.#stream = new WatchedStream(out, this.begin));
  }

  override getWriter(): PrintWriter {
    const out = super.getWriter();
    return this.#writer?.out === out ? this.#writer : (this.#writer = new WatchedWriter(out, this.begin));
  }
}

class WatchedWriter extends PrintWriter {
  constructor(
    readonly out: PrintWriter,
    private readonly begin: () => void,
  ) {
    super(out);
  }

  override write(data: Characters, offset?: number, length?: number): void {
    this.begin();
    this.out.write(data, offset, length);
  }

  override flush(): void {
    this.begin();
    this.out.flush();
  }

  override close(): void {
    this.begin();
    this.out.close();
  }

  override checkError(): boolean {
    this.begin();
    return this.out.checkError();
  }
}

class WatchedStream extends ServletOutputStream {
  constructor(
    readonly out: ServletOutputStream,
    private readonly begin: () => void,
  ) {
    super();
  }

  write(data: number | Uint8Array, offset?: number, length?: number): void {
    this.begin();
    this.out.write(data, offset, length);
  }

  override flush(): void {
    this.begin();
    this.out.flush();
  }

  override close(): void {
    this.begin();
    this.out.close();
  }

  override drain(): Promise<void> {
    return this.out.drain();
  }

  isReady(): boolean {
    return this.out.isReady();
  }

  setWriteListener(listener: WriteListener): void {
    this.out.setWriteListener(listener);
  }
}
