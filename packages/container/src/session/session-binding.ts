import { IllegalStateException } from '@nodelet/java';
import { type Awaitable, type HttpSession, HttpSessionEvent } from '@nodelet/servlet-api';
import { isPromise } from '@nodelet/servlet-api/internal/awaitable';
import { formatSetCookie } from '../response/set-cookie.js';
import { RequestRefusedException } from '../settings/limits.js';
import type { SessionCall } from './host.js';
import type { RequestedIds } from './requested-ids.js';
import { Session } from './session.js';
import { sessionCookie, sessionCookieName } from './session-cookie.js';
import { newSessionId } from './session-id.js';
import type { SessionManager } from './session-manager.js';
import { type SessionState, StoreUnavailableException } from './session-store.js';

/** A browser sends one cookie for each path and domain that has set one. More than this is no browser. */
const MOST_CANDIDATES = 8;

type Storing = 'save' | 'release';

async function storeAll(sessions: SessionManager, how: Storing, states: readonly SessionState[]): Promise<void> {
  await Promise.all(states.map(async (state) => sessions[how](state)));
}

/** Ties one request to its session. */
export class SessionBinding {
  requestedId: string | null = null;
  requestedBy: 'COOKIE' | 'URL' | null = null;
  readonly #call: SessionCall;
  #state: SessionState | null = null;
  /** Whether the request counts among the users of `#state`. */
  #isHolding = false;
  /** Sessions that this request has invalidated, whose clearing up it still waits for. */
  #earlier: SessionState[] | null = null;
  /** The store could not be asked. Only a request that wants the session fails for it. */
  #failure: { error: unknown } | null = null;
  #isOver = false;

  constructor(call: SessionCall) {
    this.#call = call;
  }

  /** The live session, if there is one. */
  get state(): SessionState | null {
    if (this.#failure) throw this.#failure.error;
    return this.#state !== null && Session.isLive(this.#state) ? this.#state : null;
  }

  get isReachable(): boolean {
    return this.#failure === null;
  }

  /** The request's last save has begun. */
  get isReleased(): boolean {
    return this.#state !== null && !this.#isHolding;
  }

  get isRequestedIdValid(): boolean {
    return this.state?.id === this.requestedId;
  }

  load({ by, ids }: RequestedIds): Awaitable {
    this.requestedBy = by;
    try {
      return this.#tryFrom(ids, 0)?.catch((error) => this.#notLoaded(error));
    } catch (error) {
      this.#notLoaded(error);
    }
  }

  get(create: boolean): HttpSession | null {
    const state = this.state ?? (create ? this.#create() : null);
    return state && Session.of(state, this.#call.application);
  }

  changeId(): string {
    const { state } = this;
    if (state === null) throw new IllegalStateException('The request has no session whose id could change.');
    this.#checkNotOver("change a session's id");
    const { application } = this.#call;
    const { listeners } = application;
    const oldId = state.id;
    state.id = newSessionId();
    application.sessions.store.rename(state, oldId);
    if (this.requestedId !== null) this.requestedId = state.id;
    this.#announce(state.id);
    const event = new HttpSessionEvent(Session.of(state, application));
    this.#call.waitFor(listeners.notify(listeners.sessionId, (listener) => listener.sessionIdChanged(event, oldId)));
    return state.id;
  }

  save(): Awaitable {
    return this.#store('save');
  }

  /** An error page may use the session after that, so it can be called again. */
  release(): Awaitable {
    if (!this.#isHolding) return this.#failure ? undefined : this.save();
    this.#isHolding = false;
    const storing = this.#store('release');
    this.#earlier = null;
    return storing;
  }

  /** The request is over, though a timer may still hold it. Lets go of a session that came after the last `release`. */
  end(): void {
    this.#isOver = true;
    if (this.#isHolding) this.release()?.catch(this.#call.application.logStray);
  }

  #store(how: Storing): Awaitable {
    if (this.#state === null) return;
    const { sessions } = this.#call.application;
    const work = this.#earlier ? storeAll(sessions, how, [...this.#earlier, this.#state]) : sessions[how](this.#state);
    if (isPromise(work)) return work.catch((error) => this.#notStored(error));
  }

  #notLoaded(error: unknown): void {
    this.#failure = { error };
  }

  /** The client must not take the response for a success, nor give up its cookie for an id that leads nowhere. */
  #notStored(error: unknown): never {
    const { output } = this.#call;
    output.retract();
    output.head.headers.remove('Location');
    if (error instanceof StoreUnavailableException) this.#failure = { error };
    if (error instanceof RequestRefusedException) this.#setCookie(null);
    throw error;
  }

  /** Nothing would tell the client of a new id, or let go of a new session so that it can expire. */
  #checkNotOver(what: string): void {
    if (this.#isOver) throw new IllegalStateException(`Cannot ${what} after the request has ended.`);
  }

  #tryFrom(ids: readonly string[], index: number): Awaitable {
    this.requestedId = ids[index];
    const state = this.#call.application.sessions.acquire(ids[index]);
    return isPromise(state) ? state.then((found) => this.#tried(ids, index, found)) : this.#tried(ids, index, state);
  }

  #tried(ids: readonly string[], index: number, state: SessionState | null): Awaitable {
    this.#state = state;
    this.#isHolding = state !== null;
    if (state === null && index + 1 < Math.min(ids.length, MOST_CANDIDATES)) return this.#tryFrom(ids, index + 1);
  }

  #create(): SessionState {
    const { application, output } = this.#call;
    const { sessions, listeners } = application;
    this.#checkNotOver('create a session');
    if (output.committed && sessions.tracksBy('COOKIE')) {
      throw new IllegalStateException('Cannot create a session after the response has been committed.');
    }
    const state = sessions.create();
    if (this.#isHolding) (this.#earlier ??= []).push(this.#state!);
    this.#state = state;
    this.#isHolding = true;
    this.#announce(state.id);
    const event = new HttpSessionEvent(Session.of(state, application));
    this.#call.waitFor(listeners.notify(listeners.session, (listener) => listener.sessionCreated?.(event)));
    return state;
  }

  /** Past the application's view of the response, since an include may start a session too. */
  #announce(id: string): void {
    const { application, output, exchange } = this.#call;
    if (output.committed || !application.sessions.tracksBy('COOKIE')) return;
    this.#setCookie(formatSetCookie(sessionCookie(application, id, exchange.secure)));
  }

  #setCookie(header: string | null): void {
    const { headers } = this.#call.output.head;
    const start = `${sessionCookieName(this.#call.application.model)}=`;
    const others = headers.values('Set-Cookie').filter((other) => !other.startsWith(start));
    headers.remove('Set-Cookie');
    for (const each of header === null ? others : [...others, header]) headers.add('Set-Cookie', each);
  }
}
