/** Text that gathers in a string until it reaches a limit. It is what every `out` writes to. */
export class TextBuffer {
  text = '';
  /** The length at which `overflow` is called. */
  limit: number;
  readonly #overflow: () => void;
  #setAside: { text: string; limit: number } | null = null;

  constructor(limit: number, overflow: () => void) {
    this.limit = limit;
    this.#overflow = overflow;
  }

  put(text: string): void {
    if ((this.text += text).length >= this.limit) this.#overflow();
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }

  get held(): boolean {
    return this.#setAside !== null;
  }

  /** Until `release`, what is written stays apart from what came before, and goes nowhere. */
  hold(): void {
    this.#setAside = { text: this.take(), limit: this.limit };
    this.limit = NO_LIMIT;
  }

  release(): void {
    ({ text: this.text, limit: this.limit } = this.#setAside!);
    this.#setAside = null;
  }
}

/** Longer than any string, and still a small integer to the engine. */
export const NO_LIMIT = 2 ** 30 - 1;

/** The key of a writer's buffer. It is a symbol so that no expression can reach it. */
export const BUFFER = Symbol('buffer');
