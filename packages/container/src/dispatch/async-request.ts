import { IllegalArgumentException, IllegalStateException } from '@nodelet/java';
import { asThrowable } from '@nodelet/java/internal/lang';
import {
  type AsyncContext,
  AsyncEvent,
  type AsyncListener,
  type Awaitable,
  HttpServletRequest,
  SC_INTERNAL_SERVER_ERROR,
  type ServletContext,
  type ServletRequest,
  type ServletResponse,
} from '@nodelet/servlet-api';
import { andThen, orElse } from '@nodelet/servlet-api/internal/awaitable';
import { ClientAbortException } from '../response/output.js';
import type { Call } from './call.js';
import { type Address, addressAttributes, type Dispatch } from './dispatch.js';
import { addressOf, Dispatcher } from './dispatcher.js';
import { logFailure, showFailure, showStatus } from './error-pages.js';
import { Invocation } from './invocation.js';

const DEFAULT_TIMEOUT = 30_000;
const LONGEST_TIMER = 2 ** 31 - 1;
const ASYNC_ATTRIBUTES = addressAttributes('async');

interface Subscription {
  readonly listener: AsyncListener;
  readonly request: ServletRequest | null;
  readonly response: ServletResponse | null;
}

/** The filter or servlet that rules out `startAsync` for the code that is running now, if any does. */
export function asyncBlockerOf(dispatch: Dispatch): string | null {
  const scope = dispatch.scope.open;
  if (scope instanceof Invocation) return scope.asyncBlocker;
  return dispatch.servlet.model.asyncSupported ? null : dispatch.servlet.name;
}

/**
 * The asynchronous life of a request (Servlet 6.1, 2.3.3.3). Whatever is asked of it waits until the current dispatch
 * has returned and the lifecycle calls `nextRound`.
 */
export class AsyncRequest {
  isStarted = false;
  /** What the application holds. */
  readonly context: AsyncContext;
  readonly #call: Call;
  #request: ServletRequest;
  #response: ServletResponse;
  #supplied = false;
  #lastAddress: Address;
  readonly #subscriptions: Subscription[] = [];
  #timeout = DEFAULT_TIMEOUT;
  #timer: NodeJS.Timeout | undefined;
  /** How this round ends, once the application has said. */
  #outcome: Address | 'complete' | null = null;
  #trouble: { error: unknown } | 'timeout' | null = null;
  #tasks: (() => unknown)[] = [];
  #wake: (() => void) | null = null;
  #isOver = false;
  #knowsOfDeparture = false;

  constructor(call: Call) {
    this.#call = this.#lastAddress = call;
    this.#request = call.request;
    this.#response = call.response;
    this.context = {
      getRequest: () => this.#usable(this.#request),
      getResponse: () => this.#usable(this.#response),
      hasOriginalRequestAndResponse: () =>
        !this.#supplied || (this.#request === call.request && this.#response === call.response),
      dispatch: (first?: string | ServletContext, second?: string) =>
        this.#decide(this.#addressOf(typeof first === 'string' ? first : second)),
      complete: () => this.#decide('complete'),
      start: (task) => this.#start(typeof task === 'function' ? task : () => task.run()),
      addListener: (listener, request, response) =>
        void this.#subscriptions.push({ listener, request: request ?? null, response: response ?? null }),
      createListener: (type) => new type(),
      setTimeout: (timeout) => void (this.#timeout = timeout),
      getTimeout: () => this.#timeout,
    };
  }

  start(dispatch: Dispatch, request?: ServletRequest, response?: ServletResponse): AsyncContext {
    const call = this.#call;
    const blocker = asyncBlockerOf(dispatch);
    if (blocker !== null)
      throw new IllegalStateException(`"${blocker}" does not support startAsync. Set its async-supported to true.`);
    if (this.isStarted) throw new IllegalStateException('startAsync has already been called in this dispatch.');
    if (call.output.closed || !(dispatch.scope.open instanceof Invocation)) {
      throw new IllegalStateException(
        'startAsync cannot be called once the response is closed or the dispatch has returned.',
      );
    }
    this.isStarted = true;
    this.#outcome = null;
    this.#supplied = request !== undefined;
    this.#request = request ?? call.request;
    this.#response = response ?? call.response;
    // Listeners hear of a new round, and have to add themselves again to hear more.
    call.waitFor(this.#tell('onStartAsync', this.#subscriptions.splice(0)));
    return this.context;
  }

  /** Waits for the application to complete or dispatch, or for trouble, and acts on it. */
  nextRound(): Awaitable {
    return this.#outcome === 'complete' ? this.#carryOut() : this.#awaitOutcome();
  }

  async #awaitOutcome(): Promise<void> {
    // The client may have left before this round began, and then nothing else would end it.
    if (this.#call.output.gone) this.#trouble ??= { error: new ClientAbortException() };
    if (this.#timeout > 0)
      this.#timer = setTimeout(() => this.#interruptWith('timeout'), Math.min(Number(this.#timeout), LONGEST_TIMER));
    while (this.#outcome === null && (this.#tasks.length > 0 || this.#trouble === null)) {
      const task = this.#tasks.shift();
      if (task) task();
      else await new Promise<void>((wake) => (this.#wake = wake));
    }
    clearTimeout(this.#timer);
    const trouble = this.#trouble;
    this.#trouble = null;
    if (this.#outcome !== null) return this.#carryOut();
    if (trouble !== 'timeout') return this.recover(trouble!.error);
    await this.#tell('onTimeout', this.#subscriptions);
    if (this.#outcome === null) await showStatus(this.#call, SC_INTERNAL_SERVER_ERROR, 'The request timed out.');
    return this.#carryOut();
  }

  /** The listeners may still save the request; otherwise it goes to the error page. */
  async recover(error: unknown): Promise<void> {
    const isLastRound = this.#knowsOfDeparture;
    this.#knowsOfDeparture = this.#call.output.gone;
    this.#outcome = null;
    try {
      await this.#tell('onError', this.#subscriptions, error);
      if (this.#outcome === null) await showFailure(this.#call, error);
      else logFailure(this.#call, error);
    } finally {
      this.isStarted = false;
    }
    // A listener that answers each error with a dispatch would otherwise go round for ever.
    if (isLastRound) this.#outcome = 'complete';
    return this.#carryOut();
  }

  /** As on Tomcat, `sendError` ends the request, unless the code that called it goes on to say how. */
  errorSent(): void {
    setImmediate(() => this.#decide('complete'));
  }

  interrupt(error: unknown): void {
    this.#interruptWith({ error });
  }

  schedule(callback: () => unknown, onError: (error: unknown) => unknown): void {
    const fail = (error: unknown): Awaitable<unknown> =>
      andThen(
        orElse(() => onError(error), this.#call.application.logStray),
        () => this.interrupt(error),
      );
    this.#tasks.push(() => orElse(callback, fail));
    this.#wake?.();
  }

  ended(): Awaitable {
    this.isStarted = false;
    return andThen(this.#tell('onComplete', this.#subscriptions.splice(0)), () => void (this.#isOver = true));
  }

  /** Unlike an I/O callback, a task runs even if the request completes first. */
  #start(task: () => unknown): void {
    setImmediate(() =>
      orElse(task, (error) => (this.isStarted ? this.interrupt(error) : logFailure(this.#call, error))),
    );
  }

  #interruptWith(trouble: { error: unknown } | 'timeout'): void {
    this.#trouble ??= trouble;
    this.#wake?.();
  }

  #usable<T>(value: T): T {
    // After a disconnect the application could not have known, and its writes go nowhere.
    if (this.#isOver && !this.#call.exchange.aborted)
      throw new IllegalStateException('The asynchronous request has completed.');
    return value;
  }

  #decide(outcome: Address | 'complete'): void {
    if (this.isStarted && this.#outcome === null) {
      this.#outcome = outcome;
      this.#wake?.();
    } else if (outcome !== 'complete') {
      throw new IllegalStateException('The asynchronous request has already been completed or dispatched.');
    }
  }

  #addressOf(path: string | undefined): Address {
    const { application } = this.#call;
    const request = this.#request;
    if (path === undefined && !(this.#supplied && request instanceof HttpServletRequest)) {
      return { uri: this.#lastAddress.uri, query: null, route: this.#lastAddress.route };
    }
    path ??= (request as HttpServletRequest)
      .getRequestURI()
      .slice((request as HttpServletRequest).getContextPath().length);
    const address = path.startsWith('/') ? addressOf(application, path) : null;
    if (address === null)
      throw new IllegalArgumentException(`Cannot dispatch to "${path}". Give a path from the application's root.`);
    return address;
  }

  #carryOut(): Awaitable {
    const call = this.#call;
    const address = this.#outcome;
    this.isStarted = false;
    this.#tasks = [];
    if (address === null || address === 'complete') return;
    for (const [name, read] of ASYNC_ATTRIBUTES) call.attributes.set(name, read(call, call));
    this.#lastAddress = address;
    return Dispatcher.send(
      new Dispatcher(address.route.target, address),
      'ASYNC',
      call.dispatch,
      this.#request,
      this.#response,
    );
  }

  #tell(method: keyof AsyncListener, subscriptions: readonly Subscription[], error?: unknown): Awaitable {
    if (subscriptions.length === 0) return;
    const throwable = method === 'onError' ? asThrowable(error) : null;
    return this.#call.application.listeners.notify([...subscriptions], ({ listener, request, response }) =>
      listener[method]?.(new AsyncEvent(this.context, request, response, throwable)),
    );
  }
}
