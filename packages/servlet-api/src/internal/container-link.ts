import type { Awaitable } from '../servlet/awaitable.js';
import type { ServletRequest } from '../servlet/servlet-request.js';
import { isPromise } from './awaitable.js';

/** What the API's own classes need from the container that made a request. */
export interface ContainerLink {
  readonly allowsTrace: boolean;
  /** Keeps the response open until `work` settles, even if the caller drops the promise that this returns. */
  keepOpen<T>(work: Promise<T>, call: string): Promise<T>;
}

export const CONTAINER_LINK = Symbol('container link');

interface MaybeLinked {
  [CONTAINER_LINK]?: ContainerLink;
  getRequest?(): MaybeLinked;
}

/** Null for a request that no container made, such as a test's mock. */
export function linkOf(request: ServletRequest): ContainerLink | null {
  let at = request as MaybeLinked | undefined;
  while (at && !at[CONTAINER_LINK]) at = at.getRequest?.();
  return at?.[CONTAINER_LINK] ?? null;
}

/** Hands a result to code that may have been written the Java way, and so may drop it. */
export function keepOpen<T>(request: ServletRequest, result: Awaitable<T>, call: string): Awaitable<T> {
  return isPromise(result) ? (linkOf(request)?.keepOpen(result, call) ?? result) : result;
}
