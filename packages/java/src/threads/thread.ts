import { AsyncLocalStorage } from 'node:async_hooks';
import { log } from '../core/log-sink.js';
import { outsideInitializers } from './initialization-lock.js';
import { withoutLocks } from './monitor.js';
import { setJavaPackage } from '../core/class.js';
import { IllegalThreadStateException, InterruptedException } from '../core/errors.js';
import { IllegalArgumentException } from '../core/exceptions.js';
import type { int, long } from '../core/primitives.js';
import { currentResources, type ResourceLoader } from '../io/resources.js';

/** @method run */
export type Runnable = () => void | Promise<void>;

const running = new AsyncLocalStorage<Thread>();
/** What wakes each thread that is waiting, when it is interrupted. */
const wakers = new WeakMap<Thread, () => void>();
const LONGEST_TIMER = 2 ** 31 - 1;
let main: Thread | undefined;
let count = 0;

export const isMain = (thread: Thread): boolean => thread === main;

/** `setTimeout` for any delay. Returns what cancels it. */
export function after(millis: number, action: () => void, keepsAlive = true): () => void {
  const end = performance.now() + Number(millis);
  let timer: NodeJS.Timeout;
  const arm = (): void => {
    // Node's timers may fire a fraction of a millisecond early; Java's never do.
    timer = setTimeout(
      () => (performance.now() < end ? arm() : action()),
      Math.min(Math.max(Math.ceil(end - performance.now()), 0), LONGEST_TIMER),
    );
    if (!keepsAlive) timer.unref();
  };
  arm();
  return () => clearTimeout(timer);
}

/** Those who wait for something. Every blocking method is built on this. */
export class Waiters {
  readonly #waiting = new Set<() => void>();

  /** Resolves to true when woken, and to false after `millis`. @throws InterruptedException */
  wait(millis = Infinity, message?: string): Promise<boolean> {
    const thread = Thread.currentThread();
    return new Promise((resolve, reject) => {
      const end = (isWoken: boolean): void => {
        cancel?.();
        this.#waiting.delete(wake);
        wakers.delete(thread);
        resolve(isWoken);
      };
      const wake = (): void => end(true);
      const interrupt = (): void => {
        running.run(thread, () => Thread.interrupted());
        reject(new InterruptedException(message));
        end(false);
      };
      const cancel = millis === Infinity ? null : after(millis, () => end(false), !thread.isDaemon());
      this.#waiting.add(wake);
      // Requests share the main thread, so one that marks it must not break the waits of the others.
      if (thread === main) return;
      if (thread.isInterrupted()) interrupt();
      else wakers.set(thread, interrupt);
    });
  }

  /** Waits until `attempt` succeeds, trying it at once and at each wake. False if `millis` pass first. */
  async until(attempt: () => boolean, millis = Infinity): Promise<boolean> {
    const end = performance.now() + Number(millis);
    while (!attempt()) if (!(await this.wait(end - performance.now()))) return false;
    return true;
  }

  wakeOne(): void {
    const [first] = this.#waiting;
    first?.();
  }

  wakeAll(): void {
    for (const wake of [...this.#waiting]) wake();
  }
}

/** A task on the event loop. It runs beside others only while it waits. */
export class Thread {
  static readonly MIN_PRIORITY: int = 1;
  static readonly NORM_PRIORITY: int = 5;
  static readonly MAX_PRIORITY: int = 10;

  readonly #id = ++count;
  readonly #target: Runnable | null;
  readonly #joiners = new Waiters();
  #name: string;
  #state: 'new' | 'alive' | 'ended' = 'new';
  #isInterrupted = false;
  #isDaemon = false;
  #priority = Thread.NORM_PRIORITY;

  constructor(name?: string);
  constructor(target: Runnable | null, name?: string);
  constructor(first?: Runnable | string | null, name?: string) {
    this.#target = typeof first === 'function' ? first : null;
    this.#name = typeof first === 'string' ? first : (name ?? `Thread-${this.#id - 1}`);
  }

  /** Outside any started thread this is one thread named `main`. */
  static currentThread(): Thread {
    return running.getStore() ?? (main ??= new Thread('main'));
  }

  static async sleep(millis: long): Promise<void> {
    if (millis < 0) throw new IllegalArgumentException('timeout value is negative');
    await new Waiters().wait(millis, 'sleep interrupted');
  }

  static yield(): Promise<void> {
    return new Promise((resolve) => setImmediate(resolve));
  }

  static interrupted(): boolean {
    const thread = Thread.currentThread();
    const was = thread.#isInterrupted;
    thread.#isInterrupted = false;
    return was;
  }

  /** @dispatches */
  run(): void | Promise<void> {
    return this.#target?.();
  }

  start(): void {
    if (this.#state !== 'new') throw new IllegalThreadStateException();
    this.#state = 'alive';
    setImmediate(() => void withoutLocks(() => outsideInitializers(() => running.run(this, () => this.#live()))));
  }

  async #live(): Promise<void> {
    try {
      await this.run();
    } catch (error) {
      log('error', 'java.lang.Thread', `Exception in thread "${this.#name}"`, error);
    }
    this.#state = 'ended';
    this.#joiners.wakeAll();
  }

  async join(millis: long = 0): Promise<void> {
    await this.#joiners.until(() => !this.isAlive(), millis || Infinity);
  }

  interrupt(): void {
    if (this === main) return;
    this.#isInterrupted = true;
    wakers.get(this)?.();
  }

  isInterrupted(): boolean {
    return this.#isInterrupted;
  }

  isAlive(): boolean {
    return this.#state === 'alive' || this === main;
  }

  getId(): long {
    return this.#id;
  }

  getName(): string {
    return this.#name;
  }

  setName(name: string): void {
    this.#name = name;
  }

  isDaemon(): boolean {
    return this.#isDaemon;
  }

  /** The timers of a daemon do not keep the process alive. */
  setDaemon(isDaemon: boolean): void {
    this.#isDaemon = isDaemon;
  }

  getPriority(): int {
    return this.#priority;
  }

  setPriority(priority: int): void {
    this.#priority = priority;
  }

  getContextClassLoader(): ResourceLoader {
    return currentResources();
  }

  toString(): string {
    return `Thread[${this.#name},${this.#priority},main]`;
  }
}

setJavaPackage('java.lang', { Thread });
