/**
 * A promise for code that may be written the Java way, and so may drop it: it knows whether anyone has waited for it.
 * `await` goes through `then`, as this is a subclass.
 */
export class HandedPromise<T> extends Promise<T> {
  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  /** Someone has waited, and so will deal with a failure. */
  isTaken = false;

  /** The failure, or null. It never rejects, and does not count as waiting. */
  readonly outcome: Promise<{ error: unknown } | null> = super.then(
    () => null,
    (error: unknown) => ({ error }),
  );

  constructor(work: Promise<T>) {
    super((resolve, reject) => void work.then(resolve, reject));
  }

  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.isTaken = true;
    return super.then(onValue, onError);
  }
}
