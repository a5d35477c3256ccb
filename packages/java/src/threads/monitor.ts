import { AsyncLocalStorage } from 'node:async_hooks';
import { IllegalStateException } from '../core/exceptions.js';

interface Hold {
  readonly lock: unknown;
  /** Null while the lock is not held. */
  release: (() => void) | null;
}

const held = new AsyncLocalStorage<readonly Hold[]>();
/** For each lock in use, what resolves when its last waiter is done. */
const queues = new Map<unknown, Promise<void>>();

/** Joins the queue for a lock. Returns what to wait for, if it is taken. */
function enter(hold: Hold): Promise<void> | undefined {
  const before = queues.get(hold.lock);
  const done = new Promise<void>((resolve) => {
    hold.release = () => {
      hold.release = null;
      if (queues.get(hold.lock) === done) queues.delete(hold.lock);
      resolve();
    };
  });
  queues.set(hold.lock, done);
  return before;
}

function holdOn(lock: unknown): Hold | undefined {
  return held.getStore()?.find((hold) => hold.release && hold.lock === lock);
}

/** Runs `body` when no other holds `lock`, and holds it until `body` has settled. The holder may enter again. */
export async function synchronized<T>(lock: unknown, body: () => T | Promise<T>): Promise<T> {
  if (holdOn(lock)) return body();
  const hold: Hold = { lock, release: null };
  const turn = enter(hold);
  if (turn) await turn;
  try {
    return await held.run([...(held.getStore() ?? []), hold], body);
  } finally {
    hold.release?.();
  }
}

/** `lock()` of a lock that no ported code holds across a wait. */
export function lockNow(lock: { tryLock(): boolean }): true {
  if (lock.tryLock()) return true;
  throw new IllegalStateException(
    'This lock is held across a wait, which the port did not foresee. Write "await lock.lock()" here.',
  );
}

/** Gives `lock` up, if it is held, until `pause` has settled. */
export async function releasedDuring(lock: unknown, pause: Promise<unknown>): Promise<void> {
  const hold = holdOn(lock);
  hold?.release?.();
  try {
    await pause;
  } finally {
    if (hold) await enter(hold);
  }
}

/** Runs `task` as another thread would: holding none of the caller's locks. */
export function withoutLocks<T>(task: () => T): T {
  return held.getStore() ? held.run([], task) : task();
}
