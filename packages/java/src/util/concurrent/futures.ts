import { setJavaPackage } from '../../core/class.js';
import type { long } from '../../core/primitives.js';
import { after, type Runnable, Thread, Waiters } from '../../threads/thread.js';
import type { Throwable } from '../../core/throwable.js';
import { caught } from '../../core/caught.js';
import { CancellationException, CompletionException, ExecutionException, TimeoutException } from './exceptions.js';
import { millisOf, type TimeUnit } from './time-unit.js';

/** @method call */
export type Callable<T> = () => T | Promise<T>;

export interface Executor {
  execute(task: Runnable): void;
}

type Outcome<T> =
  { readonly value: T; readonly error?: undefined } | { readonly value?: undefined; readonly error: Throwable };

/** `Future`, and also `ScheduledFuture`. */
export class Future<T> {
  protected outcome: Outcome<T> | null = null;
  readonly #waiters = new Waiters();
  readonly #listeners: (() => void)[] = [];

  protected settle(outcome: Outcome<T>): boolean {
    if (this.outcome) return false;
    this.outcome = outcome;
    this.#waiters.wakeAll();
    for (const listener of this.#listeners.splice(0)) listener();
    return true;
  }

  protected whenSettled(listener: (outcome: Outcome<T>) => void): void {
    if (this.outcome) listener(this.outcome);
    else this.#listeners.push(() => listener(this.outcome!));
  }

  /** Calls `task` now, and passes on what it gives or throws, at once unless it gives a promise. */
  protected static attempt<R>(task: Callable<R>, done: (outcome: Outcome<R>) => unknown): void | Promise<void> {
    const fail = (error: unknown): void => void done({ error: caught(error) });
    const succeed = (value: R): void => void done({ value: value ?? (null as R) });
    let result;
    try {
      result = task();
    } catch (error) {
      return fail(error);
    }
    return result instanceof Promise ? result.then(succeed, fail) : succeed(result);
  }

  isDone(): boolean {
    return this.outcome !== null;
  }

  isCancelled(): boolean {
    return this.outcome?.error instanceof CancellationException;
  }

  cancel(_mayInterrupt: boolean): boolean {
    return this.settle({ error: new CancellationException() });
  }

  async get(timeout?: long, unit?: TimeUnit): Promise<T> {
    if (!(await this.#waiters.until(() => this.isDone(), millisOf(timeout, unit)))) throw new TimeoutException();
    const { value, error } = this.outcome!;
    if (!error) return value;
    throw this.isCancelled()
      ? error
      : new ExecutionException(error instanceof CompletionException ? (error.getCause() ?? error) : error);
  }
}

export class FutureTask<T> extends Future<T> {
  readonly #task: Callable<T>;
  #runner: Thread | null = null;

  constructor(task: Callable<T>) {
    super();
    this.#task = task;
    this.whenSettled(() => this.whenDone());
  }

  /**
   * For a subclass to override. It is called once, however the task ends. This and the next leave Java's names free,
   * as a subclass in TypeScript may have given them to fields.
   * @java done
   */
  protected whenDone(): void {}

  /** @java set */
  protected setOutcome(value: T): void {
    this.settle({ value });
  }

  protected setException(error: Throwable): void {
    this.settle({ error });
  }

  /** @dispatches */
  run(): void | Promise<void> {
    return this.runThen((value) => this.setOutcome(value));
  }

  /** Runs the task, and leaves it to `next` whether this is then done. A failure always ends it. */
  protected runThen(next: (value: T) => unknown): void | Promise<void> {
    if (this.isDone()) return;
    this.#runner = Thread.currentThread();
    return Future.attempt(this.#task, (outcome) => {
      this.#runner = null;
      return outcome.error ? this.setException(outcome.error) : next(outcome.value);
    });
  }

  override cancel(mayInterrupt: boolean): boolean {
    const isCancelled = super.cancel(mayInterrupt);
    if (isCancelled && mayInterrupt) this.#runner?.interrupt();
    return isCancelled;
  }
}

const NEW_THREAD: Executor = { execute: (task) => new Thread(task).start() };
const SAME_THREAD: Executor = { execute: (task) => void task() };

const wrapped = (error: Throwable): Throwable =>
  error instanceof CompletionException ? error : new CompletionException(error);

function valueOf<T>({ value, error }: Outcome<T>): T {
  if (error) throw error;
  return value;
}

/** Each function that is given to it may be `async`. */
export class CompletableFuture<T> extends Future<T> {
  static completedFuture<T>(value: T): CompletableFuture<T> {
    const future = new CompletableFuture<T>();
    future.complete(value);
    return future;
  }

  static failedFuture<T>(error: Throwable): CompletableFuture<T> {
    const future = new CompletableFuture<T>();
    future.completeExceptionally(error);
    return future;
  }

  static supplyAsync<T>(supplier: Callable<T>, executor?: Executor): CompletableFuture<T> {
    return CompletableFuture.completedFuture(null).thenApplyAsync(() => supplier(), executor);
  }

  static runAsync(task: Runnable, executor?: Executor): CompletableFuture<void> {
    return CompletableFuture.supplyAsync(task, executor);
  }

  static allOf(...futures: CompletableFuture<unknown>[]): CompletableFuture<void> {
    return futures.reduce<CompletableFuture<void>>(
      (all, next) => all.thenCombine(next, () => {}),
      CompletableFuture.completedFuture(null as unknown as void),
    );
  }

  static anyOf(...futures: CompletableFuture<unknown>[]): CompletableFuture<unknown> {
    const first = new CompletableFuture<unknown>();
    for (const future of futures) future.whenSettled((outcome) => first.#follow(outcome));
    return first;
  }

  #follow(outcome: Outcome<T>): void {
    this.settle(outcome.error ? { error: wrapped(outcome.error) } : outcome);
  }

  #then<R>(step: (outcome: Outcome<T>) => R | Promise<R>, executor = SAME_THREAD): CompletableFuture<R> {
    const next = new CompletableFuture<R>();
    this.whenSettled((outcome) =>
      executor.execute(() =>
        Future.attempt(
          () => step(outcome),
          (result) => next.#follow(result),
        ),
      ),
    );
    return next;
  }

  /** The future that a future of a future ends in. */
  static #flatten<R>(outer: CompletableFuture<CompletableFuture<R>>): CompletableFuture<R> {
    const next = new CompletableFuture<R>();
    outer.whenSettled(({ value, error }) =>
      error ? next.#follow({ error }) : value.whenSettled((outcome) => next.#follow(outcome)),
    );
    return next;
  }

  complete(value: T): boolean {
    return this.settle({ value });
  }

  completeExceptionally(error: Throwable): boolean {
    return this.settle({ error });
  }

  toCompletableFuture(): CompletableFuture<T> {
    return this;
  }

  isCompletedExceptionally(): boolean {
    return this.outcome?.error !== undefined;
  }

  getNow(fallback: T): T {
    if (this.outcome?.error) throw this.isCancelled() ? this.outcome.error : wrapped(this.outcome.error);
    return this.outcome ? this.outcome.value : fallback;
  }

  async join(): Promise<T> {
    await new Promise((resolve) => this.whenSettled(resolve));
    return this.getNow(null as T);
  }

  thenApply<R>(step: (value: T) => R | Promise<R>): CompletableFuture<R> {
    return this.#then((outcome) => step(valueOf(outcome)));
  }

  thenApplyAsync<R>(step: (value: T) => R | Promise<R>, executor: Executor = NEW_THREAD): CompletableFuture<R> {
    return this.#then((outcome) => step(valueOf(outcome)), executor);
  }

  thenAccept(step: (value: T) => void | Promise<void>): CompletableFuture<void> {
    return this.thenApply(step).thenApply(() => {});
  }

  thenAcceptAsync(step: (value: T) => void | Promise<void>, executor?: Executor): CompletableFuture<void> {
    return this.thenApplyAsync(step, executor).thenApply(() => {});
  }

  thenRun(task: Runnable): CompletableFuture<void> {
    return this.thenApply(() => task());
  }

  thenCompose<R>(step: (value: T) => CompletableFuture<R> | Promise<CompletableFuture<R>>): CompletableFuture<R> {
    return CompletableFuture.#flatten(this.thenApply(step));
  }

  thenCombine<U, R>(other: CompletableFuture<U>, step: (mine: T, theirs: U) => R | Promise<R>): CompletableFuture<R> {
    return CompletableFuture.#flatten(
      this.#then((mine) => other.#then((theirs) => step(valueOf(mine), valueOf(theirs)))),
    );
  }

  handle<R>(step: (value: T, error: Throwable | null) => R | Promise<R>): CompletableFuture<R> {
    return this.#then(({ value, error }) => step(value ?? (null as T), error ?? null));
  }

  exceptionally(step: (error: Throwable) => T | Promise<T>): CompletableFuture<T> {
    return this.handle((value, error) => (error ? step(error) : value));
  }

  whenComplete(action: (value: T, error: Throwable | null) => void | Promise<void>): CompletableFuture<T> {
    return this.thenCombine(this.handle(action), (value) => value);
  }

  orTimeout(timeout: long, unit: TimeUnit): this {
    this.whenSettled(after(millisOf(timeout, unit), () => this.completeExceptionally(new TimeoutException())));
    return this;
  }
}
setJavaPackage('java.util.concurrent', { CompletableFuture, Future, FutureTask });
