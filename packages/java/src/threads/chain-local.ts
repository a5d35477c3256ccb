/**
 * Requests share one thread, so what Java ties to a thread is tied here to a chain of calls and awaits.
 * `AsyncLocalStorage.enterWith` cannot mark one: before Node 24 its mark stays on the connection, for the next request
 * to inherit.
 */
import { createHook, executionAsyncResource } from 'node:async_hooks';

type Values = ReadonlyMap<object, unknown>;

const carried = new WeakMap<object, Values | undefined>();
/** The resources whose values are to be put back when the running code is done. */
const changed = new WeakSet<object>();

const hook = createHook({
  init(_id, _type, _trigger, resource: object) {
    const values = carried.get(executionAsyncResource());
    if (values) carried.set(resource, values);
  },
});

/** It slows every promise a little, so it starts with the first lock or thread-local value that is made. */
export function startTracking(): void {
  hook.enable();
}

export function chainValues(): Values {
  return carried.get(executionAsyncResource()) ?? new Map();
}

/** Gives a value, or with undefined none, to the running code and to what that code goes on to await. */
export function setChainValue(key: object, value: unknown): void {
  const resource = executionAsyncResource();
  const before = carried.get(resource);
  const values = new Map(before).set(key, value);
  if (value === undefined) values.delete(key);
  carried.set(resource, values);
  if (changed.has(resource)) return;
  changed.add(resource);
  queueMicrotask(() => changed.delete(resource) && carried.set(resource, before));
}
