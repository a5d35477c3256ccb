/** How much of the time for a class each stage takes, roughly. A page is counted at once. */
const SHARES = { parse: 2, resolve: 1, lower: 2, format: 5 };
const WHOLE = 10;

/** Tells how far the port has got, in files' worth of work. */
export class Progress {
  #work = 0;
  #told = 0;

  constructor(
    private readonly sources: number,
    private readonly pages: number,
    private readonly tell: (done: number, total: number) => void,
  ) {}

  /** Counts one of `count` equal steps of a stage. */
  step(stage: keyof typeof SHARES | 'pages', count: number): void {
    this.#work += stage === 'pages' ? this.pages / count : (this.sources * SHARES[stage]) / WHOLE / count;
    this.#reach(Math.min(Math.floor(this.#work), this.sources + this.pages - 1));
  }

  finish(): void {
    this.#reach(this.sources + this.pages);
  }

  #reach(done: number): void {
    if (done > this.#told) this.tell((this.#told = done), this.sources + this.pages);
  }
}
