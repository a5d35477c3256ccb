import type { Awaitable } from '@nodelet/servlet-api';
import { isPromise } from '@nodelet/servlet-api/internal/awaitable';
import { HandedPromise } from '@nodelet/servlet-api/internal/handed-promise';

/** A promise that a scope waits for, as it does for those that the application chains to it. */
class Kept<T> extends HandedPromise<T> {
  readonly scope: Scope;
  readonly onDropped: (() => void) | undefined;

  constructor(work: Promise<T>, scope: Scope, onDropped: (() => void) | undefined) {
    super(work);
    this.scope = scope;
    this.onDropped = onDropped;
  }

  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    const next = super.then(onValue, onError);
    // `await` passes both. With one, this is a chain of the application's own, and its end may be dropped in turn.
    return onValue && onError ? next : this.scope.keep(next);
  }

  override finally(cleanUp?: (() => void) | null): Promise<T> {
    return this.scope.keep(super.finally(cleanUp));
  }
}

/**
 * One call into the application. Java code never waits for `doFilter` or `forward`, so the scope does: it is over when
 * the call has returned and every promise handed out during it has settled. The rejection of a promise that the
 * application dropped becomes the failure of the call.
 */
export class Scope {
  readonly #parent: Scope | null;
  readonly #onStray: (error: unknown) => void;
  #handed: Kept<unknown>[] | null = null;
  #over = false;

  /** `onStray` hears of work that failed after every scope was over. */
  constructor(parent: Scope | null, onStray: (error: unknown) => void) {
    this.#parent = parent;
    this.#onStray = onStray;
  }

  /** The innermost scope, from this one outwards, that is not over; the outermost if all are. */
  get open(): Scope {
    return this.#over && this.#parent ? this.#parent.open : this;
  }

  /** The promise to hand to the application in place of `work`. */
  keep<T>(work: Promise<T>, onDropped?: () => void): Promise<T> {
    const scope = this.open;
    if (work instanceof Kept && work.scope === scope && !work.isTaken) return work;
    const handed = new Kept(work, scope, onDropped);
    if (!scope.#over) (scope.#handed ??= []).push(handed);
    else void handed.outcome.then((failure) => failure && !handed.isTaken && this.#onStray(failure.error));
    return handed;
  }

  /** Ends the scope of a call that returned `result`. */
  close(result: Awaitable): Awaitable {
    if (this.#handed !== null || isPromise(result)) return this.#join(result);
    this.#over = true;
  }

  /** Ends the scope of a call that threw. */
  fail(error: unknown): Awaitable {
    if (this.#handed !== null) return this.#join(Promise.reject(error));
    this.#over = true;
    throw error;
  }

  async #join(result: Awaitable): Promise<void> {
    let failure: { error: unknown } | null = null;
    try {
      await result;
    } catch (error) {
      failure = { error };
    }
    // The list may grow meanwhile.
    for (const handed of this.#handed ?? []) {
      const outcome = await handed.outcome;
      if (handed.isTaken) continue;
      handed.onDropped?.();
      if (outcome && failure) this.#onStray(outcome.error);
      failure ??= outcome;
    }
    this.#over = true;
    if (failure) throw failure.error;
  }
}
