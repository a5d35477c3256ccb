import { log } from '../core/log-sink.js';
import { setJavaPackage } from '../core/class.js';
import { IllegalArgumentException, IllegalStateException } from '../core/exceptions.js';
import type { int, long } from '../core/primitives.js';
import { Thread } from '../threads/thread.js';
import { ThreadPoolExecutor } from './concurrent/executors.js';
import type { Future } from './concurrent/futures.js';
import { TimeUnit } from './concurrent/time-unit.js';

/** Null for a task that was cancelled before it was scheduled. */
const schedules = new WeakMap<TimerTask, Future<unknown> | null>();

export abstract class TimerTask {
  abstract run(): void | Promise<void>;

  cancel(): boolean {
    if (!schedules.has(this)) schedules.set(this, null);
    return schedules.get(this)?.cancel(false) ?? false;
  }
}

/** As in Java, its tasks run one at a time, and one that throws ends it. */
export class Timer {
  readonly #executor: ThreadPoolExecutor;
  readonly #futures = new Set<Future<unknown>>();

  constructor(isDaemon?: boolean);
  constructor(name: string, isDaemon?: boolean);
  constructor(first?: string | boolean) {
    this.#executor = new ThreadPoolExecutor(
      1,
      (task) => new Thread(task, typeof first === 'string' ? first : 'Timer-0'),
    );
  }

  schedule(task: TimerTask, when: long | Date, period?: long): void {
    this.#add(task, when, period, 'scheduleWithFixedDelay');
  }

  scheduleAtFixedRate(task: TimerTask, when: long | Date, period: long): void {
    this.#add(task, when, period, 'scheduleAtFixedRate');
  }

  #add(
    task: TimerTask,
    when: long | Date,
    period: long | undefined,
    repeat: 'scheduleWithFixedDelay' | 'scheduleAtFixedRate',
  ): void {
    if (+when < 0) throw new IllegalArgumentException('Negative delay.');
    if (period !== undefined && period <= 0) throw new IllegalArgumentException('Non-positive period.');
    if (this.#executor.isShutdown()) throw new IllegalStateException('Timer already cancelled.');
    if (schedules.has(task)) throw new IllegalStateException('Task already scheduled or cancelled');
    const run = async (): Promise<void> => {
      try {
        await task.run();
      } catch (error) {
        log('error', 'java.util.Timer', `Exception in thread "${Thread.currentThread().getName()}"`, error);
        this.cancel();
      }
    };
    const [delay, unit] = [typeof when === 'object' ? when.getTime() - Date.now() : when, TimeUnit.MILLISECONDS];
    const future =
      period === undefined
        ? this.#executor.schedule(run, delay, unit)
        : this.#executor[repeat](run, delay, period, unit);
    schedules.set(task, future);
    this.#futures.add(future);
    void future
      .get()
      .catch(() => {})
      .finally(() => this.#futures.delete(future));
  }

  cancel(): void {
    this.#executor.shutdown();
    for (const future of this.#futures) future.cancel(false);
  }

  /** A cancelled task has been dropped already. */
  purge(): int {
    return 0;
  }
}
setJavaPackage('java.util', { Timer, TimerTask });
