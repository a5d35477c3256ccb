import type { Throwable, long } from '@nodelet/java';
import { javaInterface } from '@nodelet/java/internal/lang';
import type { Awaitable } from './awaitable.js';
import type { ServletContext } from './servlet-context.js';
import type { ServletRequest } from './servlet-request.js';
import type { ServletResponse } from './servlet-response.js';

/** Keeps a response open after the servlet has returned, until `complete`, `dispatch` or the timeout. */
export interface AsyncContext {
  getRequest(): ServletRequest;
  getResponse(): ServletResponse;
  hasOriginalRequestAndResponse(): boolean;
  dispatch(path?: string): void;
  dispatch(context: ServletContext, path: string): void;
  complete(): void;
  /** Runs `task` soon, after the current dispatch has had its turn. */
  start(task: (() => unknown) | { run(): unknown }): void;
  addListener(listener: AsyncListener, request?: ServletRequest, response?: ServletResponse): void;
  /**
   * @reflects constructors
   * @inTurn createInTurn
   */
  createListener<T extends AsyncListener>(type: new () => T): T;
  /** In milliseconds; 30,000 unless set, and none if 0 or less. */
  setTimeout(timeout: long): void;
  getTimeout(): long;
}

export const AsyncContext = Object.freeze({
  ...javaInterface<AsyncContext>('jakarta.servlet.AsyncContext', 'hasOriginalRequestAndResponse'),
  ASYNC_REQUEST_URI: 'jakarta.servlet.async.request_uri',
  ASYNC_CONTEXT_PATH: 'jakarta.servlet.async.context_path',
  ASYNC_MAPPING: 'jakarta.servlet.async.mapping',
  ASYNC_PATH_INFO: 'jakarta.servlet.async.path_info',
  ASYNC_SERVLET_PATH: 'jakarta.servlet.async.servlet_path',
  ASYNC_QUERY_STRING: 'jakarta.servlet.async.query_string',
});

export interface AsyncListener {
  onComplete?(event: AsyncEvent): Awaitable;
  onTimeout?(event: AsyncEvent): Awaitable;
  onError?(event: AsyncEvent): Awaitable;
  onStartAsync?(event: AsyncEvent): Awaitable;
}

export class AsyncEvent {
  readonly #context: AsyncContext;
  readonly #request: ServletRequest | null;
  readonly #response: ServletResponse | null;
  readonly #throwable: Throwable | null;

  constructor(context: AsyncContext, throwable?: Throwable);
  constructor(
    context: AsyncContext,
    request: ServletRequest | null,
    response: ServletResponse | null,
    throwable?: Throwable | null,
  );
  constructor(
    context: AsyncContext,
    second: ServletRequest | Throwable | null = null,
    response: ServletResponse | null = null,
    throwable: Throwable | null = null,
  ) {
    this.#context = context;
    this.#request = second instanceof Error ? null : second;
    this.#response = response;
    this.#throwable = second instanceof Error ? second : throwable;
  }

  getAsyncContext(): AsyncContext {
    return this.#context;
  }

  getSuppliedRequest(): ServletRequest | null {
    return this.#request;
  }

  getSuppliedResponse(): ServletResponse | null {
    return this.#response;
  }

  getThrowable(): Throwable | null {
    return this.#throwable;
  }
}
