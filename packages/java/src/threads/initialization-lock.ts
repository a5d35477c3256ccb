/** Who may use a class while its static initializer waits: section 12.4.2 of the Java Language Specification. */
import { AsyncLocalStorage } from 'node:async_hooks';

/** A request or thread, for as long as it is inside a static initializer. */
interface Holder {
  /** How many initializers it is inside. */
  depth: number;
  /** The lock of another that it is waiting for. */
  wanted: InitializationLock | null;
}

const holders = new AsyncLocalStorage<Holder | null>();
let underWay = 0;

function currentHolder(): Holder | null {
  const holder = holders.getStore();
  return holder && holder.depth > 0 ? holder : null;
}

export class InitializationLock {
  readonly #holder = currentHolder() ?? { depth: 0, wanted: null };
  #release!: () => void;
  readonly #released = new Promise<void>((resolve) => (this.#release = resolve));

  async holdDuring(initializer: () => Promise<void>): Promise<void> {
    underWay++;
    this.#holder.depth++;
    try {
      await holders.run(this.#holder, initializer);
    } finally {
      this.#holder.depth--;
      // While it is enabled, it slows every promise.
      if (--underWay === 0) holders.disable();
      this.#release();
    }
  }

  /**
   * What to wait for. Nothing for the holder, which sees the class as far as it has come. Two that each need the
   * other's class would hang a JVM; here the second goes on, as it would have if one thread had done both.
   */
  turn(): Promise<void> | undefined {
    const asker = currentHolder();
    if (!asker) return this.#released;
    if (this.#dependsOn(asker)) return undefined;
    asker.wanted = this;
    return this.#released.then(() => void (asker.wanted = null));
  }

  #dependsOn(holder: Holder): boolean {
    const { wanted } = this.#holder;
    return this.#holder === holder || (wanted !== null && wanted.#dependsOn(holder));
  }
}

/** Runs `task` as another thread would: inside none of the caller's static initializers. */
export function outsideInitializers<T>(task: () => T): T {
  return holders.getStore() ? holders.run(null, task) : task();
}
