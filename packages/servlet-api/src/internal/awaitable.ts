import type { Awaitable } from '../servlet/awaitable.js';

export function isPromise<T>(value: Awaitable<T>): value is Promise<T> {
  return typeof value === 'object' && typeof (value as Partial<Promise<T>> | null)?.then === 'function';
}

/** Calls `next` with the value: at once if it is there, else when it comes. */
export function andThen<T, R>(value: Awaitable<T>, next: (value: T) => Awaitable<R>): Awaitable<R> {
  return isPromise(value) ? value.then(next) : next(value);
}

/** `try { body } finally { cleanUp }`, synchronous unless `body` returns a promise. */
export function andFinally<T>(body: () => Awaitable<T>, cleanUp: () => void): Awaitable<T> {
  let result: Awaitable<T> | undefined;
  try {
    result = body();
    return isPromise(result) ? Promise.resolve(result).finally(cleanUp) : result;
  } finally {
    if (!isPromise(result)) cleanUp();
  }
}

/** `try { body } catch { recover }`, synchronous unless one of them returns a promise. */
export function orElse<T>(body: () => Awaitable<T>, recover: (error: unknown) => Awaitable<T>): Awaitable<T> {
  let result: Awaitable<T>;
  try {
    result = body();
  } catch (error) {
    return recover(error);
  }
  return isPromise(result) ? result.then(undefined, recover) : result;
}

/** Calls `action` for each item in turn, waiting only where it returns a promise. */
export function inTurn<T>(items: readonly T[], action: (item: T) => unknown, from = 0): Awaitable {
  for (let i = from; i < items.length; i++) {
    const result = action(items[i]);
    if (isPromise(result)) return result.then(() => inTurn(items, action, i + 1));
  }
}
