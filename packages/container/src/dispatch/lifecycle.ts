import { areStrandsNeeded, onStrand, type Strand, strandSoFar } from '@nodelet/java/internal/waiting';
import { type Awaitable, ServletRequestEvent } from '@nodelet/servlet-api';
import { andThen, inTurn, isPromise } from '@nodelet/servlet-api/internal/awaitable';
import type { Application, RequestInFlight } from '../application/application.js';
import type { Exchange } from '../connector/exchange.js';
import { BodyIntake, type IntakeListener } from '../request/body-intake.js';
import { bodyTooLarge, LiveBody, type StoredBody } from '../request/body-source.js';
import { ClientAbortException } from '../response/output.js';
import type { Diversion } from '../security/diversion.js';
import { admit } from './admission.js';
import { Call, type Conductor } from './call.js';
import { logFailure, showFailure, showSentError } from './error-pages.js';
import { handlingOf } from './handling.js';
import { runChain } from './invocation.js';

/**
 * Leads one request through its steps: admission, body, filters and servlet, asynchronous rounds, error page, end.
 * Each step calls the next directly unless it has to wait, so a request that never waits makes no promise.
 *
 * The steps of every request are passed as bare methods, and pass over `andThen` where there is nothing to wait for.
 * docs/architecture.md has what each of the two gains.
 */
export class Lifecycle implements Conductor, IntakeListener, RequestInFlight {
  slot = -1;
  readonly #call: Call;
  #diversion: Diversion | null = null;
  #intake: BodyIntake | null = null;
  #requestEvent: ServletRequestEvent | null = null;
  #strand: Strand | null = null;
  #detached = false;
  #over = false;

  /** `path` is canonical, and inside the application. */
  constructor(application: Application, exchange: Exchange, path: string) {
    this.#call = new Call(application, exchange, path, this);
    exchange.attribute?.(handlingOf(this.#call));
  }

  start(): void {
    if (areStrandsNeeded) this.#strand = new Map();
    this.#inApplication(this.#begin);
    if (!this.#over) this.detach();
  }

  detach(): void {
    if (this.#detached) return;
    this.#detached = true;
    this.#call.application.inFlight.add(this);
    this.#call.exchange.detach(() => this.#disconnected());
    if (this.#call.output.closed) this.outputClosed();
  }

  broken(reason: unknown): void {
    logFailure(this.#call, reason);
    this.#call.output.abort();
    this.#disconnected();
  }

  outputClosed(): void {
    // A request that never waits ends in a moment anyway.
    if (this.#detached) setImmediate(() => this.#sendEarly());
  }

  cutShort(): void {
    this.#call.output.abort();
    this.#disconnected();
  }

  bodyStored(body: StoredBody): void {
    this.#call.content.body = body;
    this.#inApplication(this.#enter);
  }

  bodyRefused(reason: unknown): void {
    this.#call.output.head.headers.set('Connection', 'close');
    this.#inApplication(() => this.#failed(reason));
  }

  /** For a step that the connector sets off. */
  #inApplication(step: (this: this) => void): void {
    this.#call.application.loader.classPath.run(step, this);
  }

  /** Runs `action`, then `next`; if `action` fails, `recover` instead. */
  #step(
    action: (this: this) => unknown,
    next: (this: this) => void,
    recover: (this: this, error: unknown) => void = this.#failed,
  ): void {
    let result: unknown;
    try {
      result = areStrandsNeeded ? this.#onStrand(action) : action.call(this);
    } catch (error) {
      return recover.call(this, error);
    }
    if (!isPromise(result)) return next.call(this);
    result.then(next.bind(this), recover.bind(this)).catch(this.#call.application.logStray);
  }

  /**
   * A step may be set off by the connector, so each enters the strand anew. Only a request that came before the first
   * `ThreadLocal` has none yet.
   */
  #onStrand(action: (this: this) => unknown): unknown {
    return onStrand((this.#strand ??= strandSoFar()), action.bind(this));
  }

  #begin(): void {
    this.#step(this.#admit, this.#receive);
  }

  #admit(): Awaitable {
    const verdict = admit(this.#call);
    if (verdict !== null) return andThen(verdict, (diversion) => void (this.#diversion = diversion));
  }

  #receive(): void {
    const { exchange, route, settings, output, usedContent } = this.#call;
    const limit = this.#diversion ? this.#diversion.bodyLimit : 'maxBodySize';
    if (output.gone) return this.#finish();
    if (exchange.bodyLength === 0 || !limit) {
      // The parts of a request that was saved for a login are all there, but not yet split.
      const replayed = usedContent?.multipart;
      if (replayed) return replayed.end(() => this.#enter());
      return this.#enter();
    }
    const { content } = this.#call;
    if (!this.#diversion && route.target.streamsRequestBody) {
      if (exchange.bodyLength > settings.limits[limit]) return this.bodyRefused(bodyTooLarge(settings.limits, limit));
      this.detach();
      content.body = new LiveBody(exchange, settings.limits);
      return this.#enter();
    }
    this.#intake = new BodyIntake(settings, limit, this.#diversion ? null : content.expectParts(), this);
    this.#intake.start(exchange);
  }

  #enter(): void {
    const isHeard = this.#call.application.listeners.request.length > 0;
    this.#step(isHeard ? this.#announceAndRun : this.#runTarget, this.#dispatched);
  }

  #announceAndRun(): Awaitable {
    const { application, request } = this.#call;
    const listeners = application.listeners.request;
    const event = (this.#requestEvent = new ServletRequestEvent(application.context, request));
    return andThen(
      inTurn(listeners, (listener) => listener.requestInitialized?.(event)),
      () => this.#runTarget(),
    );
  }

  #runTarget(): Awaitable {
    const call = this.#call;
    return this.#diversion
      ? this.#diversion.run(call)
      : runChain(call.dispatch, call.route.path, call.request, call.response);
  }

  #dispatched(): void {
    const { async, sentError } = this.#call;
    if (async?.isStarted) this.#step(this.#nextRound, this.#dispatched);
    else if (sentError) this.#step(this.#showSentError, this.#shown, this.#giveUp);
    else this.#finish();
  }

  #nextRound(): Awaitable {
    return this.#call.async!.nextRound();
  }

  #showSentError(): Awaitable {
    return showSentError(this.#call);
  }

  #failed(error: unknown): void {
    const call = this.#call;
    const { async } = call;
    if (async?.isStarted) this.#step(() => async.recover(error), this.#dispatched);
    else this.#step(() => showFailure(call, error), this.#shown, this.#giveUp);
  }

  /** An error page may be asynchronous too. There is no second page for what goes wrong in its dispatches. */
  #shown(): void {
    if (this.#call.async?.isStarted) this.#step(this.#nextRound, this.#shown, this.#giveUp);
    else this.#finish();
  }

  #giveUp(error: unknown): void {
    this.broken(error);
    this.#finish();
  }

  #finish(): void {
    this.#step(this.#windUp, this.#send, this.#failedLate);
  }

  /** What must be over before the client can see the end of the response. */
  #windUp(): Awaitable {
    if (this.#call.async === null && this.#requestEvent === null) return this.#settle();
    return andThen(this.#tellOfEnd(), () => this.#settle());
  }

  #tellOfEnd(): Awaitable {
    const { async, application } = this.#call;
    const { listeners } = application;
    const event = this.#requestEvent;
    if (event === null) return async?.ended();
    return andThen(async?.ended(), () =>
      listeners.notify(listeners.request.toReversed(), (listener) => listener.requestDestroyed?.(event)),
    );
  }

  #settle(): Awaitable {
    const closing = this.#call.scope.close();
    return isPromise(closing) ? closing.then(() => this.#releaseSession()) : this.#releaseSession();
  }

  #releaseSession(): Awaitable {
    return this.#call.usedSession?.release();
  }

  #failedLate(error: unknown): void {
    const call = this.#call;
    this.#step(
      () => andThen(showFailure(call, error), () => this.#releaseSession()),
      this.#send,
      (second) => {
        this.broken(second);
        this.#send();
      },
    );
  }

  #sendEarly(): void {
    const { output, usedSession } = this.#call;
    if (!this.#over && !usedSession?.isReleased)
      this.#step(
        () => andThen(usedSession?.save(), () => output.end(() => {})),
        () => {},
        (error) => this.broken(error),
      );
  }

  #send(): void {
    this.#call.dispose();
    try {
      this.#call.output.end(() => this.#ended());
    } catch (error) {
      this.broken(error);
      this.#ended();
    }
  }

  #ended(): void {
    this.#over = true;
    this.#call.application.inFlight.delete(this);
  }

  #disconnected(): void {
    const { output, usedContent, async } = this.#call;
    const reason = new ClientAbortException();
    output.disconnected();
    if (usedContent?.body instanceof LiveBody) usedContent.body.end(reason);
    async?.interrupt(reason);
    this.#intake?.fail(reason);
  }
}
