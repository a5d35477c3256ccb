import { chainValues, setChainValue, startTracking } from './chain-local.js';
import { setJavaPackage } from '../core/class.js';
import { isMain, Thread } from './thread.js';

/** A value for each started thread. In a request, a value is seen by the code that set it and all that follows from that. */
export class ThreadLocal<T> {
  readonly #ofThreads = new WeakMap<Thread, T | undefined>();

  constructor() {
    startTracking();
  }

  static withInitial<T>(supplier: () => T): ThreadLocal<T> {
    const local = new ThreadLocal<T>();
    local.initialValue = supplier;
    return local;
  }

  protected initialValue(): T {
    return null as T;
  }

  #read(): T | undefined {
    return isMain(Thread.currentThread())
      ? (chainValues().get(this) as T)
      : this.#ofThreads.get(Thread.currentThread());
  }

  #write(value: T | undefined): void {
    if (isMain(Thread.currentThread())) setChainValue(this, value);
    else this.#ofThreads.set(Thread.currentThread(), value);
  }

  get(): T {
    if (this.#read() === undefined) this.set(this.initialValue());
    return this.#read()!;
  }

  set(value: T): void {
    this.#write(value ?? (null as T));
  }

  remove(): void {
    this.#write(undefined);
  }
}
setJavaPackage('java.lang', { ThreadLocal });
