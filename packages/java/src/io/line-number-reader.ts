import { setJavaPackage } from '../core/class.js';
import type { char, int } from '../core/primitives.js';
import { BufferedReader } from './readers.js';

export class LineNumberReader extends BufferedReader {
  #line = 0;
  #markedLine = 0;
  #isWithinLine = false;

  getLineNumber(): int {
    return this.#line;
  }

  setLineNumber(line: int): void {
    this.#line = line;
  }

  override mark(limit: int): void {
    super.mark(limit);
    this.#markedLine = this.#line;
  }

  override reset(): void {
    super.reset();
    this.#line = this.#markedLine;
  }

  override readLine(): string | null {
    const line = super.readLine();
    if (line !== null) this.#line++;
    this.#isWithinLine = false;
    return line;
  }

  /** Any line end is read as one LF. */
  #readOne(): int {
    const unit = super.read();
    if (unit === 13) this.skipIf('\n');
    const isEnd = unit === 13 || unit === 10;
    if (isEnd || (unit === -1 && this.#isWithinLine)) this.#line++;
    this.#isWithinLine = !isEnd && unit !== -1;
    return isEnd ? 10 : unit;
  }

  override read(target?: char[], offset: int = 0, length?: int): int {
    if (target === undefined) return this.#readOne();
    const wanted = length ?? target.length - offset;
    let count = 0;
    for (let unit; count < wanted && (unit = this.#readOne()) !== -1;)
      target[offset + count++] = String.fromCharCode(unit);
    return count === 0 && wanted > 0 ? -1 : count;
  }
}
setJavaPackage('java.io', { LineNumberReader });
