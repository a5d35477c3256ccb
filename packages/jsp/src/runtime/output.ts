import { IllegalStateException, type Writer } from '@nodelet/java';
import type { Awaitable } from '@nodelet/servlet-api';
import { andThen, inTurn, isPromise } from '@nodelet/servlet-api/internal/awaitable';
import { HandedPromise } from '@nodelet/servlet-api/internal/handed-promise';
import type { Context } from './context.js';
import { Journal } from './journal.js';
import { BodyWriter, type Out, type PageWriter } from './writers.js';

/**
 * A compiled page, fragment or tag file at work. It yields whatever may be a promise, and is resumed with the value:
 * at once if it is not one.
 */
export type Steps = Generator<unknown, void, unknown>;

/** Work that had to wait, and what its caller went on to do without waiting for it. */
interface Backlog {
  readonly work: Promise<void>;
  /** The `out` of the caller, and the one that the work had reached. */
  readonly held: Out;
  readonly suspended: Out;
  readonly journal: Journal;
  readonly later: (() => Awaitable)[];
}

/** The stack of writers of one request to a page, and the order in which things reach them. */
export class Output {
  readonly base: PageWriter;
  current: Out;
  #running = 0;
  #backlog: Backlog | null = null;
  #strays: Promise<void>[] | null = null;

  constructor(base: PageWriter) {
    this.current = this.base = base;
  }

  push(target: Writer | null = null): BodyWriter {
    return (this.current = new BodyWriter(this.current, target));
  }

  pop(): Out {
    if (!(this.current instanceof BodyWriter)) throw new IllegalStateException('popBody was called with no pushBody.');
    return (this.current = this.current.getEnclosingWriter() as Out);
  }

  /** Runs to the end, synchronously for as long as no step gives a promise. */
  run(steps: Steps, value?: unknown, failed = false): Awaitable {
    for (;;) {
      let step: IteratorResult<unknown>;
      this.#running++;
      try {
        step = failed ? steps.throw(value) : steps.next(value);
      } catch (error) {
        if (this.#backlog === null) throw error;
        const rethrow = (): never => {
          throw error;
        };
        return this.#catchUp().then(rethrow, rethrow);
      } finally {
        this.#running--;
      }
      value = step.value;
      failed = false;
      if (this.#backlog !== null) value = Promise.all([value, this.#catchUp()]).then(([result]) => result);
      if (step.done) return isPromise(value) ? Promise.resolve(value).then(() => {}) : undefined;
      if (isPromise(value)) {
        return Promise.resolve(value).then(
          (result) => this.run(steps, result),
          (error) => this.run(steps, error, true),
        );
      }
    }
  }

  /**
   * Starts an include or a fragment for code that may be written the Java way, and so may not wait for it. If it has to
   * wait, what the caller writes, sets and starts next is kept back until it has finished. `ifDropped` is called then if the
   * caller never looked at the promise.
   */
  inOrder(context: Context, start: () => Awaitable, ifDropped?: () => void): Awaitable {
    const backlog = this.#backlog;
    if (backlog !== null) {
      const repeat = backlog.journal.cut();
      let begin: (work: Awaitable) => void;
      const { promise, done } = watch(new Promise((resolve) => (begin = resolve)), ifDropped);
      backlog.later.push(() => {
        repeat();
        begin((async () => start())());
        return done;
      });
      return promise;
    }
    const held = this.current;
    const work = start();
    if (!isPromise(work)) return;
    const { promise, done } = watch(work, ifDropped);
    if (this.#running === 0) (this.#strays ??= []).push(done);
    else {
      this.#backlog = { work: done, held, suspended: this.current, journal: new Journal(held, context), later: [] };
      this.current = held;
    }
    return promise;
  }

  /** Waits for work that an async handler started and left behind. */
  finish(): Awaitable {
    return this.#strays === null ? undefined : inTurn(this.#strays, (work) => work);
  }

  #catchUp(): Promise<void> {
    const { work, held, suspended, journal, later } = this.#backlog!;
    const repeat = journal.close();
    const reached = this.current;
    this.#backlog = null;
    this.current = suspended;
    return work.then(() =>
      andThen(
        inTurn(later, (job) => job()),
        () => {
          repeat();
          if (reached !== held) this.current = reached;
        },
      ),
    );
  }
}

/**
 * `promise` is for the caller. `done` follows it, but fails only if the caller has not looked at `promise`, since a
 * caller that has will deal with the error itself.
 */
function watch(work: Promise<void>, ifDropped?: () => void): { promise: Promise<void>; done: Promise<void> } {
  const promise = new HandedPromise(work);
  const done = promise.outcome.then((failure) => {
    if (promise.isTaken) return;
    if (failure) throw failure.error;
    ifDropped?.();
  });
  // It is looked at only when the page has got that far.
  done.catch(() => {});
  return { promise, done };
}
