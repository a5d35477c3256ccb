import {
  type Awaitable,
  HttpServlet,
  type Servlet,
  type ServletRequest,
  type ServletResponse,
  UnavailableException,
} from '@nodelet/servlet-api';
import { andThen, isPromise, orElse } from '@nodelet/servlet-api/internal/awaitable';
import { initialize } from '@nodelet/servlet-api/internal/configured';
import { guardAsyncHandlers } from '@nodelet/servlet-api/internal/guard-handlers';
import type { ServletModel } from '../model/web-app.js';
import type { Application } from './application.js';
import { ComponentConfig } from './component-config.js';

/** For an `UnavailableException` that gives no estimate. */
const DEFAULT_PAUSE_SECONDS = 60;

/** Exceptions that have taken a servlet out of service, and must not take those that dispatched to it as well. */
const accounted = new WeakSet<UnavailableException>();

/** The one instance of a servlet declaration, from first use to `destroy` (Servlet 6.1, 2.3). */
export class ServletHolder {
  readonly name: string;
  readonly model: ServletModel;
  readonly streamsRequestBody: boolean;
  readonly #application: Application;
  readonly #create: () => Awaitable<Servlet>;
  #instance: Servlet | null = null;
  #starting: Promise<void> | null = null;
  /** A time, `Infinity`, or 0 while it is in service. */
  #unavailableUntil = 0;
  /** Requests that are waiting inside the servlet. */
  #waiting = 0;

  constructor(
    application: Application,
    model: ServletModel,
    create: () => Awaitable<Servlet>,
    streamsRequestBody = false,
  ) {
    this.name = model.name;
    this.model = model;
    this.streamsRequestBody = streamsRequestBody;
    this.#application = application;
    this.#create = create;
  }

  /**
   * Makes the servlet ready. Concurrent callers share one `init`; after one that fails, the next caller tries anew.
   * @throws UnavailableException while it is out of service
   */
  start(): Awaitable {
    if (this.#unavailableUntil !== 0) this.#checkAvailable();
    if (this.#instance === null) return this.#starting ?? this.#beginStart();
  }

  service(request: ServletRequest, response: ServletResponse): Awaitable {
    if (this.#instance === null) this.#checkAvailable();
    let result: Awaitable;
    try {
      result = this.#instance!.service(request, response);
    } catch (error) {
      this.#failed(error);
    }
    if (isPromise(result)) return this.#countWaiting(result);
  }

  async stop(): Promise<void> {
    this.#unavailableUntil = Infinity;
    if (this.#starting) await this.#starting.catch(() => {});
    const servlet = this.#instance;
    this.#instance = null;
    try {
      await servlet?.destroy?.();
    } catch (error) {
      this.#application.log('error', `The servlet "${this.name}" failed in destroy.`, error);
    }
  }

  #beginStart(): Awaitable {
    const result = orElse(
      () => andThen(this.#create(), (servlet) => this.#initialize(servlet)),
      (error) => this.#failed(error),
    );
    if (isPromise(result)) return (this.#starting = result.finally(() => (this.#starting = null)));
  }

  #countWaiting(serving: Promise<void>): Promise<void> {
    this.#waiting++;
    return serving.then(
      () => this.#left(),
      (error) => {
        this.#waiting--;
        this.#failed(error);
      },
    );
  }

  #initialize(servlet: Servlet): Awaitable {
    const { initParams, jspFile } = this.model;
    const parameters = jspFile ? new Map([...initParams, ['jspFile', jspFile.value]]) : initParams;
    guardAsyncHandlers(servlet, HttpServlet.prototype);
    return andThen(initialize(servlet, new ComponentConfig(this.name, parameters, this.#application.context)), () => {
      this.#instance = servlet;
      this.#application.started.push(this);
    });
  }

  #checkAvailable(): void {
    const seconds = Math.ceil((this.#unavailableUntil - Date.now()) / 1000);
    if (seconds <= 0) return void (this.#unavailableUntil = 0);
    const error = new UnavailableException(
      `The servlet "${this.name}" is unavailable.`,
      seconds === Infinity ? undefined : seconds,
    );
    accounted.add(error);
    throw error;
  }

  #left(): void {
    if (--this.#waiting === 0 && this.#unavailableUntil === Infinity) void this.stop();
  }

  #failed(error: unknown): never {
    const isNews = error instanceof UnavailableException && !accounted.has(error);
    if (isNews) {
      const seconds = error.getUnavailableSeconds() > 0 ? error.getUnavailableSeconds() : DEFAULT_PAUSE_SECONDS;
      this.#unavailableUntil = error.isPermanent() ? Infinity : Date.now() + seconds * 1000;
      const span = error.isPermanent() ? 'from now on' : `for ${seconds} s`;
      this.#application.log('warn', `The servlet "${this.name}" is unavailable ${span}: ${error.message}`);
    }
    if (this.#unavailableUntil === Infinity && this.#waiting === 0 && this.#instance) void this.stop();
    if (isNews) this.#checkAvailable();
    throw error;
  }
}
