import type { Log } from '../settings/log.js';

/** Ends a start that has been overtaken by a request to stop. */
export class Interrupted extends Error {}

/** A request to stop, which may come at any time. */
export class Interruption {
  /** Settles when the stop is asked for. */
  readonly asked: Promise<void>;
  isAsked = false;
  readonly #seconds: number;
  readonly #log: Log;
  #resolve!: () => void;

  /** A step of the start that is under way gets `seconds` to finish, so that it can be undone. */
  constructor(seconds: number, log: Log) {
    this.asked = new Promise((resolve) => (this.#resolve = resolve));
    this.#seconds = seconds;
    this.#log = log;
  }

  readonly ask = (): void => {
    this.isAsked = true;
    this.#resolve();
  };

  /** Runs a step of the start. @throws Interrupted if a stop was asked for before its end */
  async attempt<T>(step: () => Promise<T>): Promise<T> {
    if (this.isAsked) throw new Interrupted();
    const running = step();
    await Promise.race([running, this.asked]);
    if (!this.isAsked) return running;
    let timer: NodeJS.Timeout | undefined;
    const overdue = new Promise((resolve) => (timer = setTimeout(resolve, this.#seconds * 1000, OVERDUE)));
    if ((await Promise.race([running, overdue]).finally(() => clearTimeout(timer))) === OVERDUE)
      this.#log({
        level: 'warn',
        message: `Gave up waiting for the start after ${this.#seconds} s (--shutdown-timeout).`,
      });
    throw new Interrupted();
  }
}

const OVERDUE = Symbol('overdue');
