/**
 * Requests share one thread, so what owns a lock is a chain of calls and awaits. `AsyncLocalStorage.enterWith` cannot
 * mark one: before Node 24 its mark stays on the connection, for the next request to inherit.
 */
import { createHook, executionAsyncResource } from 'node:async_hooks';
import type { Thread } from '../../../lang/thread.js';

/** One taking of a lock. */
export interface Ticket {
  readonly thread: Thread;
  count: number;
  /** Its owner has not come back from `await lock()` yet, so whoever runs now is somebody else. */
  isPending: boolean;
}

const NONE: readonly Ticket[] = [];
const carried = new WeakMap<object, readonly Ticket[]>();

const hook = createHook({
  init(_id, _type, _trigger, resource: object) {
    const tickets = carried.get(executionAsyncResource());
    if (tickets) carried.set(resource, tickets);
  },
});

/** It slows every promise a little, so it starts with the first lock that is made. */
export function startTracking(): void {
  hook.enable();
}

export function currentTickets(): readonly Ticket[] {
  return carried.get(executionAsyncResource()) ?? NONE;
}

/** Gives `ticket` to the running code, and to what that code goes on to await. */
export function carry(ticket: Ticket): void {
  const resource = executionAsyncResource();
  carried.set(resource, [...currentTickets().filter(({ count, isPending }) => count > 0 && !isPending), ticket]);
  queueMicrotask(() =>
    carried.set(
      resource,
      (carried.get(resource) ?? NONE).filter((other) => other !== ticket),
    ),
  );
}
