import { setJavaPackage } from '../../core/class.js';
import { IllegalArgumentException, UnsupportedOperationException } from '../../core/exceptions.js';
import type { int, long } from '../../core/primitives.js';
import { Waiters } from '../../threads/thread.js';
import { Random } from '../random.js';
import { millisOf, type TimeUnit } from './time-unit.js';

export class CountDownLatch {
  readonly #waiters = new Waiters();
  #count: int;

  constructor(count: int) {
    if (count < 0) throw new IllegalArgumentException('count < 0');
    this.#count = count;
  }

  getCount(): long {
    return this.#count;
  }

  countDown(): void {
    if (this.#count > 0 && --this.#count === 0) this.#waiters.wakeAll();
  }

  await(): Promise<void>;
  await(timeout: long, unit: TimeUnit): Promise<boolean>;
  await(timeout?: long, unit?: TimeUnit): Promise<boolean | void> {
    return this.#waiters.until(() => this.#count === 0, millisOf(timeout, unit));
  }
}

export class Semaphore {
  readonly #waiters = new Waiters();
  #permits: int;

  constructor(permits: int, _isFair?: boolean) {
    this.#permits = permits;
  }

  availablePermits(): int {
    return this.#permits;
  }

  async acquire(permits: int = 1): Promise<void> {
    await this.#waiters.until(() => this.tryAcquire(permits));
  }

  tryAcquire(permits?: int): boolean;
  tryAcquire(timeout: long, unit: TimeUnit): Promise<boolean>;
  tryAcquire(first: long = 1, unit?: TimeUnit): boolean | Promise<boolean> {
    if (unit) return this.#waiters.until(() => this.tryAcquire(), millisOf(first, unit));
    if (this.#permits < first) return false;
    this.#permits -= first;
    return true;
  }

  release(permits: int = 1): void {
    this.#permits += permits;
    this.#waiters.wakeAll();
  }
}

let shared: ThreadLocalRandom | undefined;

export class ThreadLocalRandom extends Random {
  static current(): ThreadLocalRandom {
    return (shared ??= new ThreadLocalRandom());
  }

  override setSeed(_seed: long): void {
    throw new UnsupportedOperationException();
  }
}
setJavaPackage('java.util.concurrent', { CountDownLatch, Semaphore, ThreadLocalRandom });
