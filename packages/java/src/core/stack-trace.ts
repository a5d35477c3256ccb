import type { int } from './primitives.js';

/** One frame of a JavaScript stack, under Java's names. */
export class StackTraceElement {
  readonly #frame: readonly [string, string, string | null, int];

  constructor(className: string, method: string, file: string | null, line: int) {
    this.#frame = [className, method, file, line];
  }

  getClassName(): string {
    return this.#frame[0];
  }

  getMethodName(): string {
    return this.#frame[1];
  }

  getFileName(): string | null {
    return this.#frame[2];
  }

  getLineNumber(): int {
    return this.#frame[3];
  }

  toString(): string {
    const [className, method, file, line] = this.#frame;
    return `${className}.${method}(${file === null ? 'Unknown Source' : line < 0 ? file : `${file}:${line}`})`;
  }
}

/** The frames of an error's stack that have a place in a file. A function outside a class has its file for a class. */
export function framesOf({ stack = '' }: Error): StackTraceElement[] {
  return Array.from(
    stack.matchAll(/^ {4}at (?:async )?(?:(.*?) \()?(.*):(\d+):\d+\)?$/gm),
    ([, name = '<anonymous>', path, line]) => {
      const file = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1).split('?')[0];
      const parts = name.replace(/^new (.*)/, '$1.<init>').split('.');
      const method = parts.pop()!;
      return new StackTraceElement(parts.join('.') || file.split('.')[0], method, file, Number(line));
    },
  );
}
