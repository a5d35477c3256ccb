import { type Reader, Writer } from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';
import { stringOf } from '@nodelet/java/internal/values';

/** A page's `out`. */
export abstract class JspWriter extends Writer {
  static readonly NO_BUFFER = 0;
  static readonly DEFAULT_BUFFER = -1;
  static readonly UNBOUNDED_BUFFER = -2;

  protected bufferSize: number;
  protected autoFlush: boolean;

  protected constructor(bufferSize: number, autoFlush: boolean) {
    super();
    this.bufferSize = bufferSize;
    this.autoFlush = autoFlush;
  }

  print(value: unknown): void {
    this.write(stringOf(value));
  }

  println(...value: [unknown?]): void {
    this.write(value.length === 0 ? '\n' : `${stringOf(value[0])}\n`);
  }

  newLine(): void {
    this.write('\n');
  }

  /**
   * Drops what is buffered.
   * @throws IOException if some output has already left the buffer
   */
  abstract clear(): void;
  /** Drops what is buffered, whatever has left before. */
  abstract clearBuffer(): void;
  /** How many more characters the buffer can take. */
  abstract getRemaining(): number;

  getBufferSize(): number {
    return this.bufferSize;
  }

  isAutoFlush(): boolean {
    return this.autoFlush;
  }
}

/** Holds the output of a tag's body for its handler. */
export abstract class BodyContent extends JspWriter {
  readonly #enclosing: JspWriter;

  protected constructor(enclosing: JspWriter) {
    super(JspWriter.UNBOUNDED_BUFFER, false);
    this.#enclosing = enclosing;
  }

  abstract getString(): string;
  abstract getReader(): Reader;
  abstract writeOut(out: Writer): void;

  clearBody(): void {
    this.clear();
  }

  getEnclosingWriter(): JspWriter {
    return this.#enclosing;
  }
}

setJavaPackage('jakarta.servlet.jsp', { JspWriter });
setJavaPackage('jakarta.servlet.jsp.tagext', { BodyContent });
