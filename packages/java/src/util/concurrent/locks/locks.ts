import { setJavaPackage } from '../../../core/class.js';
import { IllegalMonitorStateException } from '../../../core/errors.js';
import type { int, long } from '../../../core/primitives.js';
import { Thread, Waiters } from '../../../threads/thread.js';
import { millisOf, type TimeUnit } from '../time-unit.js';
import { chainValues, setChainValue, startTracking } from '../../../threads/chain-local.js';

/** One taking of a lock, which the chain of calls and awaits that asked for it carries. */
interface Ticket {
  readonly thread: Thread;
  count: int;
  /** Its owner has not come back from `await lock()` yet, so whoever runs now is somebody else. */
  isPending: boolean;
}

/** `ReentrantLock`, and also `Lock`. */
export class ReentrantLock {
  readonly #waiters = new Waiters();
  #holder: Ticket | null = null;

  constructor(_isFair?: boolean) {
    startTracking();
  }

  isLocked(): boolean {
    return this.#holder !== null;
  }

  isHeldByCurrentThread(): boolean {
    return (
      this.#holder?.thread === Thread.currentThread() &&
      !this.#holder.isPending &&
      chainValues().get(this) === this.#holder
    );
  }

  getHoldCount(): int {
    return this.isHeldByCurrentThread() ? this.#holder!.count : 0;
  }

  #ticket(): Ticket {
    if (this.isHeldByCurrentThread()) return this.#holder!;
    const ticket = { thread: Thread.currentThread(), count: 0, isPending: false };
    setChainValue(this, ticket);
    return ticket;
  }

  #take(ticket: Ticket): boolean {
    if (this.#holder !== null && this.#holder !== ticket) return false;
    (this.#holder = ticket).count++;
    return true;
  }

  /** @locks */
  async lock(): Promise<void> {
    await this.#wait(Infinity);
  }

  /** @locks */
  lockInterruptibly(): Promise<void> {
    return this.lock();
  }

  async #wait(millis: number, ticket = this.#ticket()): Promise<boolean> {
    ticket.isPending = true;
    const isTaken = await this.#waiters.until(() => this.#take(ticket), millis);
    ticket.isPending = false;
    return isTaken;
  }

  tryLock(): boolean;
  /** @locks */
  tryLock(timeout: long, unit: TimeUnit): Promise<boolean>;
  tryLock(timeout?: long, unit?: TimeUnit): boolean | Promise<boolean> {
    return unit ? this.#wait(millisOf(timeout, unit)) : this.#take(this.#ticket());
  }

  /** @unlocks */
  unlock(): void {
    if (this.#holder === null) throw new IllegalMonitorStateException();
    if (--this.#holder.count > 0) return;
    this.#holder = null;
    this.#waiters.wakeOne();
  }

  newCondition(): Condition {
    return new Condition(async (pause) => {
      const ticket = this.#holder;
      if (ticket === null) throw new IllegalMonitorStateException();
      const { count } = ticket;
      ticket.count = 1;
      this.unlock();
      try {
        return await pause();
      } finally {
        await this.#wait(Infinity, ticket);
        ticket.count = count;
      }
    });
  }
}

type Unlocked = (pause: () => Promise<boolean>) => Promise<boolean>;

export class Condition {
  readonly #waiters = new Waiters();
  readonly #unlocked: Unlocked;

  constructor(unlocked: Unlocked) {
    this.#unlocked = unlocked;
  }

  await(): Promise<void>;
  await(timeout: long, unit: TimeUnit): Promise<boolean>;
  await(timeout?: long, unit?: TimeUnit): Promise<boolean | void> {
    return this.#unlocked(() => this.#waiters.wait(millisOf(timeout, unit)));
  }

  signal(): void {
    this.#waiters.wakeOne();
  }

  signalAll(): void {
    this.#waiters.wakeAll();
  }
}

/** Readers exclude each other too, which shows only when one waits while it holds the lock. */
export class ReentrantReadWriteLock {
  readonly #lock = new ReentrantLock();

  constructor(_isFair?: boolean) {}

  readLock(): ReentrantLock {
    return this.#lock;
  }

  writeLock(): ReentrantLock {
    return this.#lock;
  }
}
setJavaPackage('java.util.concurrent.locks', { Condition, ReentrantLock, ReentrantReadWriteLock });

export { ReentrantLock as Lock, ReentrantReadWriteLock as ReadWriteLock };
