/** Milliseconds between pings, unless the limit is so short that it needs more of them. */
const INTERVAL = 500;
/** Seconds of silence that are worth a warning, */
const SLOW = 5;
/** and after which what a worker last said is out of date. */
const STALE = 2;

export interface Patient {
  ping(): Promise<void>;
  onSlow(seconds: number): void;
  /** After `onSlow`. */
  onBack(): void;
  onDead(): void;
}

/** Notices that a worker has stopped answering. Time is counted in ticks, so a pause of the primary is not blamed on it. */
export class Pulse {
  readonly #limit: number;
  readonly #patient: Patient;
  readonly #interval: number;
  readonly #timer: NodeJS.Timeout;
  /** Milliseconds since the ping that is unanswered; null if there is none. */
  #silence: number | null = null;
  #isSlow = false;

  /** `limit` is in seconds, and 0 for none. */
  constructor(limit: number, patient: Patient) {
    this.#limit = limit * 1000 || Infinity;
    this.#patient = patient;
    this.#interval = Math.min(INTERVAL, Math.ceil(this.#limit / 4));
    this.#timer = setInterval(() => this.#tick(), this.#interval).unref();
  }

  get isSteady(): boolean {
    return (this.#silence ?? 0) < STALE * 1000;
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#isSlow = false;
  }

  #tick(): void {
    if (this.#silence === null) return this.#ping();
    this.#silence += this.#interval;
    if (this.#silence >= this.#limit) {
      this.stop();
      this.#patient.onDead();
    } else if (this.#silence >= SLOW * 1000 && !this.#isSlow) {
      this.#isSlow = true;
      this.#patient.onSlow(SLOW);
    }
  }

  #ping(): void {
    this.#silence = 0;
    this.#patient.ping().then(
      () => {
        if (this.#isSlow) this.#patient.onBack();
        this.#isSlow = false;
        this.#silence = null;
      },
      // A worker whose pipe has closed stays silent, until it exits or reaches the limit.
      () => {},
    );
  }
}
