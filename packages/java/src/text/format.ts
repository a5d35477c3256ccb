import { setJavaPackage } from '../core/class.js';
import type { int } from '../core/primitives.js';
import { Exception } from '../core/throwable.js';

export class ParseException extends Exception {
  readonly #offset: int;

  constructor(message: string, errorOffset: int) {
    super(message);
    this.#offset = errorOffset;
  }

  getErrorOffset(): int {
    return this.#offset;
  }
}

export class ParsePosition {
  #index: int;
  #errorIndex = -1;

  constructor(index: int) {
    this.#index = index;
  }

  getIndex(): int {
    return this.#index;
  }

  setIndex(index: int): void {
    this.#index = index;
  }

  getErrorIndex(): int {
    return this.#errorIndex;
  }

  setErrorIndex(index: int): void {
    this.#errorIndex = index;
  }
}

export abstract class Format {
  abstract format(value: unknown): string;
}
setJavaPackage('java.text', { Format, ParseException, ParsePosition });

/** Runs a parser at `position`, or without one from the start, where failure throws. */
export function parseWith<T>(
  what: string,
  text: string,
  position: ParsePosition | undefined,
  parser: (at: ParsePosition) => T | null,
): T | null {
  const at = position ?? new ParsePosition(0);
  const result = parser(at);
  if (!position && at.getIndex() === 0) throw new ParseException(`Unparseable ${what}: "${text}"`, at.getErrorIndex());
  return result;
}
