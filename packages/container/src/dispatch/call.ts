import { IllegalStateException, type PrintWriter } from '@nodelet/java';
import { type ServletOutputStream, ServletRequestAttributeEvent } from '@nodelet/servlet-api';
import type { Application } from '../application/application.js';
import { type AttributeChange, Attributes } from '../events/attributes.js';
import type { ServletHolder } from '../application/servlet-holder.js';
import type { Exchange } from '../connector/exchange.js';
import type { Route } from '../mapping/route.js';
import { type ContentOwner, RequestContent } from '../request/content.js';
import type { RequestHead } from '../request/head.js';
import type { IoScheduler } from '../request/input-stream.js';
import { Request } from './request.js';
import { Output, type OutputOwner } from '../response/output.js';
import { Response } from './response.js';
import type { GuardedCall, Identity } from '../security/guarded-call.js';
import { requestedIds } from '../session/requested-ids.js';
import { SessionBinding } from '../session/session-binding.js';
import type { Settings } from '../settings/settings.js';
import type { AsyncRequest } from './async-request.js';
import { type Address, Dispatch } from './dispatch.js';
import { Scope } from './scope.js';

let calls = 0;

/** What the parts of a request tell whoever leads it from start to end. */
export type Conductor = Omit<OutputOwner, 'exchange' | 'settings'>;

/** Everything that belongs to one request and its response, over all its dispatches. Parts are made on first use. */
export class Call implements ContentOwner, OutputOwner, GuardedCall, Address {
  readonly id = ++calls;
  readonly application: Application;
  readonly settings: Settings;
  readonly exchange: Exchange;
  /** Canonical, inside the application. */
  readonly path: string;
  readonly route: Route<ServletHolder>;
  readonly output: Output;
  /** Outlasts every filter and servlet. */
  readonly scope: Scope;
  /** The dispatch from the client, with its request and response. */
  readonly dispatch: Dispatch;
  readonly request: Request;
  readonly response: Response;
  head: RequestHead;
  writer: PrintWriter | null = null;
  stream: ServletOutputStream | null = null;
  /** Set by `sendError`, until the error page takes it up. */
  sentError: { message: string | null } | null = null;
  /** A forward has returned, so what has been written is a whole page. */
  isForwarded = false;
  async: AsyncRequest | null = null;
  identity: Identity | null | undefined = undefined;
  usedContent: RequestContent | null = null;
  usedSession: SessionBinding | null = null;
  usedAttributes: Attributes | null = null;
  readonly #conductor: Conductor;
  #isOver = false;

  constructor(application: Application, exchange: Exchange, path: string, conductor: Conductor) {
    this.application = application;
    this.settings = application.settings;
    this.exchange = this.head = exchange;
    this.path = path;
    this.route = application.mapper.map(path);
    this.#conductor = conductor;
    this.output = new Output(this, application.model);
    this.scope = new Scope(null, application.logStray);
    this.dispatch = new Dispatch(this, 'REQUEST', this.route.target, this, null);
    this.request = new Request(this.dispatch);
    this.response = new Response(this, false);
  }

  get uri(): string {
    return this.exchange.path;
  }

  get query(): string | null {
    return this.exchange.query;
  }

  get content(): RequestContent {
    return (this.usedContent ??= new RequestContent(this));
  }

  get session(): SessionBinding {
    if (this.usedSession) return this.usedSession;
    this.usedSession = new SessionBinding(this);
    const requested = requestedIds(this);
    // Only a remote store has to wait, and then the session was loaded before the first filter.
    if (requested) void this.usedSession.load(requested);
    if (this.#isOver) this.usedSession.end();
    return this.usedSession;
  }

  get attributes(): Attributes {
    const isHeard = this.application.listeners.requestAttribute.length > 0;
    return (this.usedAttributes ??= new Attributes(isHeard ? this.#attributeChanged.bind(this) : null));
  }

  /** Lets go of the body and the session. */
  dispose(): void {
    this.#isOver = true;
    this.usedContent?.dispose();
    this.usedSession?.end();
  }

  waitFor(work: void | Promise<void>): void {
    if (work) void this.scope.keep(work);
  }

  scheduler(): IoScheduler {
    return {
      checkAsync: (what) => {
        if (!this.async?.isStarted) throw new IllegalStateException(`Call startAsync before ${what}.`);
      },
      schedule: (callback, onError) => this.async?.schedule(callback, onError),
    };
  }

  detach(): void {
    this.#conductor.detach();
  }

  broken(reason: unknown): void {
    this.#conductor.broken(reason);
  }

  outputClosed(): void {
    this.#conductor.outputClosed();
  }

  /** For the log. */
  toString(): string {
    return `${this.exchange.method} ${this.exchange.path}`;
  }

  #attributeChanged(method: AttributeChange, name: string, value: unknown): void {
    const { listeners, context } = this.application;
    const event = new ServletRequestAttributeEvent(context, this.request, name, value);
    this.waitFor(listeners.notify(listeners.requestAttribute, (listener) => listener[method]?.(event)));
  }
}
