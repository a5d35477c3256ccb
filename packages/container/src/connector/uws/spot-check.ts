const MIB = 1024 * 1024;

/**
 * The library buffers whole responses without a bound, for a client that pipelines and does not read, and does not say
 * how much it holds or for whom. So after some megabytes one response is sent in a way that such a client does not
 * survive. The distance is drawn by chance, so that no client can steer the check to another connection.
 */
export class SpotCheck {
  readonly #least: number;
  #left = 0;

  /** Checks come after `least` MiB, and before twice that. */
  constructor(least: number) {
    this.#least = least * MIB;
    this.#draw();
  }

  /** Counts a response, and tells whether it is the one. */
  isDue(bytes: number): boolean {
    if ((this.#left -= bytes) > 0) return false;
    this.#draw();
    return true;
  }

  #draw(): void {
    this.#left = Math.round(this.#least * (1 + Math.random()));
  }
}
