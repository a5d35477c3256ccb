import { caught } from '../../core/caught.js';
import type { Throwable } from '../../core/throwable.js';
import { log } from '../../core/log-sink.js';
import { setJavaPackage } from '../../core/class.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import type { int, long } from '../../core/primitives.js';
import { after, type Runnable, Thread, Waiters } from '../../threads/thread.js';
import { ArrayList } from '../collections/array-list.js';
import type { List } from '../collections/list.js';
import type { BlockingQueue } from './queues.js';
import { RejectedExecutionException } from './exceptions.js';
import { type Callable, type Executor, type Future, FutureTask } from './futures.js';
import { millisOf, type TimeUnit } from './time-unit.js';

/** @method newThread */
export type ThreadFactory = (task: Runnable) => Thread;

/** A task that is handed to an executor when its time comes, once or again and again. */
class ScheduledTask<T> extends FutureTask<T> {
  #stopTimer = (): void => {};

  /** @param nextTime when to run after a run that was due at a time; null for a task that runs once */
  constructor(
    task: Callable<T>,
    readonly nextTime: ((due: number) => number) | null,
    readonly start: (task: Runnable) => void,
    onEnd: () => void,
  ) {
    super(task);
    this.whenSettled(() => {
      this.#stopTimer();
      onEnd();
    });
  }

  runAt(due: number): void {
    const run = (): void | Promise<void> =>
      this.nextTime ? this.runThen(() => this.isDone() || this.runAt(this.nextTime!(due))) : this.run();
    // A schedule alone does not keep the process alive once the server has closed.
    this.#stopTimer = after(due - performance.now(), () => this.start(run), this.nextTime === null);
  }
}

let pools = 0;

/**
 * `ThreadPoolExecutor`, and also `ExecutorService` and its scheduled kind. Its size is the number of tasks that may be
 * under way, and so waiting, at once.
 */
export class ThreadPoolExecutor implements Executor {
  readonly #size: int;
  readonly #factory: ThreadFactory;
  readonly #queue: Runnable[] = [];
  readonly #workers = new Set<Thread>();
  readonly #scheduled = new Set<ScheduledTask<unknown>>();
  readonly #idle = new Waiters();
  readonly #bounds: { readonly most: int; readonly queued: int };
  #isShutdown = false;
  #hasEnded = false;

  constructor(size: int, factory?: ThreadFactory);
  constructor(
    size: int,
    most: int,
    keepAlive: long,
    unit: TimeUnit,
    queue: BlockingQueue<Runnable>,
    factory?: ThreadFactory,
  );
  constructor(size: int, ...rest: unknown[]) {
    const [pool, most] = [++pools, typeof rest[0] === 'number' ? rest[0] : size];
    if (size < 0 || most < 1) throw new IllegalArgumentException();
    this.#size = Math.max(size, 1);
    this.#bounds = { most, queued: (rest[3] as BlockingQueue<Runnable> | undefined)?.remainingCapacity() ?? Infinity };
    this.#factory =
      (rest.find((part) => typeof part === 'function') as ThreadFactory | undefined) ??
      ((task) => new Thread(task, `pool-${pool}-thread-${this.#workers.size + 1}`));
  }

  #checkOpen(): void {
    if (this.#isShutdown) throw new RejectedExecutionException('The executor has been shut down');
  }

  execute(task: Runnable): void {
    this.#checkOpen();
    this.#enqueue(task);
  }

  #enqueue(task: Runnable): void {
    if (this.#workers.size >= this.#size && this.#queue.length < this.#bounds.queued)
      return void this.#queue.push(task);
    if (this.#workers.size >= this.#bounds.most) throw new RejectedExecutionException("The executor's queue is full");
    const worker: Thread = this.#factory(async () => {
      for (let next: Runnable | undefined = task; next; next = this.#queue.shift()) {
        try {
          await this.#run(worker, next);
        } catch (error) {
          log('error', 'java.lang.Thread', `Exception in thread "${worker.getName()}"`, error);
        }
        Thread.interrupted();
        // Requests get their turn between tasks.
        await Thread.yield();
      }
      this.#workers.delete(worker);
      this.#changed();
    });
    this.#workers.add(worker);
    worker.start();
  }

  async #run(worker: Thread, task: Runnable): Promise<void> {
    this.beforeExecute(worker, task);
    try {
      await task();
    } catch (error) {
      this.afterExecute(task, caught(error));
      throw error;
    }
    this.afterExecute(task, null);
  }

  #changed(): void {
    this.#idle.wakeAll();
    if (this.#hasEnded || !this.isTerminated()) return;
    this.#hasEnded = true;
    this.whenTerminated();
  }

  /** This and the next two are for a subclass to override. */
  protected beforeExecute(_worker: Thread, _task: Runnable): void {}

  protected afterExecute(_task: Runnable, _failure: Throwable | null): void {}

  /** @java terminated */
  protected whenTerminated(): void {}

  submit<T>(task: Callable<T>): Future<T>;
  submit(task: Runnable): Future<unknown>;
  submit<T>(task: Runnable, result: T): Future<T>;
  submit(task: Callable<unknown>, ...result: unknown[]): Future<unknown> {
    const future = new FutureTask(result.length === 0 ? task : async () => (await task(), result[0]));
    this.execute(() => future.run());
    return future;
  }

  async invokeAll<T>(tasks: Iterable<Callable<T>>): Promise<List<Future<T>>> {
    const futures = Array.from(tasks, (task) => this.submit(task));
    await Promise.allSettled(futures.map((future) => future.get()));
    return new ArrayList(futures);
  }

  #schedule<T>(task: Callable<T>, delay: number, nextTime: ((due: number) => number) | null): Future<T> {
    this.#checkOpen();
    const scheduled: ScheduledTask<T> = new ScheduledTask(
      task,
      nextTime,
      (run) => this.#enqueue(run),
      () => {
        this.#scheduled.delete(scheduled);
        this.#changed();
      },
    );
    this.#scheduled.add(scheduled);
    scheduled.runAt(performance.now() + delay);
    return scheduled;
  }

  schedule<T>(task: Callable<T>, delay: long, unit: TimeUnit): Future<T>;
  schedule(task: Runnable, delay: long, unit: TimeUnit): Future<unknown>;
  schedule(task: Callable<unknown>, delay: long, unit: TimeUnit): Future<unknown> {
    return this.#schedule(task, millisOf(delay, unit), null);
  }

  scheduleAtFixedRate(task: Runnable, delay: long, period: long, unit: TimeUnit): Future<unknown> {
    if (period <= 0) throw new IllegalArgumentException();
    return this.#schedule(task, millisOf(delay, unit), (due) => due + millisOf(period, unit));
  }

  scheduleWithFixedDelay(task: Runnable, delay: long, pause: long, unit: TimeUnit): Future<unknown> {
    if (pause <= 0) throw new IllegalArgumentException();
    return this.#schedule(task, millisOf(delay, unit), () => performance.now() + millisOf(pause, unit));
  }

  shutdown(): void {
    this.#isShutdown = true;
    for (const task of this.#scheduled) if (task.nextTime) task.cancel(false);
    this.#changed();
  }

  shutdownNow(): List<Runnable> {
    this.shutdown();
    for (const task of this.#scheduled) task.cancel(false);
    for (const worker of this.#workers) worker.interrupt();
    return new ArrayList(this.#queue.splice(0));
  }

  isShutdown(): boolean {
    return this.#isShutdown;
  }

  isTerminated(): boolean {
    return this.#isShutdown && this.#workers.size === 0 && this.#scheduled.size === 0;
  }

  awaitTermination(timeout: long, unit: TimeUnit): Promise<boolean> {
    return this.#idle.until(() => this.isTerminated(), millisOf(timeout, unit));
  }

  getActiveCount(): int {
    return this.#workers.size;
  }
}
setJavaPackage('java.util.concurrent', { ThreadPoolExecutor });

export abstract class Executors {
  static newFixedThreadPool(size: int, factory?: ThreadFactory): ThreadPoolExecutor {
    return new ThreadPoolExecutor(size, factory);
  }

  static newSingleThreadExecutor(factory?: ThreadFactory): ThreadPoolExecutor {
    return new ThreadPoolExecutor(1, factory);
  }

  static newCachedThreadPool(factory?: ThreadFactory): ThreadPoolExecutor {
    return new ThreadPoolExecutor(2 ** 31 - 1, factory);
  }

  static newVirtualThreadPerTaskExecutor(): ThreadPoolExecutor {
    return Executors.newCachedThreadPool();
  }

  static newScheduledThreadPool(size: int, factory?: ThreadFactory): ThreadPoolExecutor {
    return new ThreadPoolExecutor(Math.max(size, 1), factory);
  }

  static newSingleThreadScheduledExecutor(factory?: ThreadFactory): ThreadPoolExecutor {
    return new ThreadPoolExecutor(1, factory);
  }

  static defaultThreadFactory(): ThreadFactory {
    return (task) => new Thread(task);
  }
}
