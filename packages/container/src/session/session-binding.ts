import { IllegalStateException } from '@nodelet/java';
import { type Awaitable, type HttpSession, HttpSessionEvent } from '@nodelet/servlet-api';
import { andThen, inTurn, isPromise } from '@nodelet/servlet-api/internal/awaitable';
import type { Call } from '../dispatch/call.js';
import { cookieValues } from '../request/cookies.js';
import { formatSetCookie } from '../response/set-cookie.js';
import { sessionCookie, sessionCookieName } from './cookie-config.js';
import { Session } from './session.js';
import { newSessionId } from './session-manager.js';
import type { SessionState } from './session-store.js';
import { sessionIdInPath } from './url-rewriting.js';

/** A browser sends one cookie for each path and domain that has set one. More than this is no browser. */
const MOST_CANDIDATES = 8;

/** Ties one request to its session. */
export class SessionBinding {
  requestedId: string | null = null;
  requestedBy: 'COOKIE' | 'URL' | null = null;
  readonly #call: Call;
  #state: SessionState | null = null;
  /** Sessions that this request has invalidated, whose clearing up it still waits for. */
  #earlier: SessionState[] | null = null;
  /** The store could not be asked. Only a request that wants the session fails for it. */
  #failure: { error: unknown } | null = null;
  #released = false;

  constructor(call: Call) {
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

  get isRequestedIdValid(): boolean {
    return this.state?.id === this.requestedId;
  }

  load(): Awaitable {
    const { application, exchange } = this.#call;
    const { sessions } = application;
    const header = sessions.tracksBy('COOKIE') ? exchange.header('cookie') : null;
    const name = header === null ? '' : sessionCookieName(application.model);
    let ids = header === null ? [] : cookieValues(header, name);
    if (header !== null && ids.length === 0) ids = cookieValues(this.#allCookieHeaders(), name);
    const inPath =
      ids.length === 0 && sessions.tracksBy('URL') ? sessionIdInPath(exchange.path, application.model) : null;
    if (inPath !== null) ids = [inPath];
    if (ids.length === 0) return;
    this.requestedBy = inPath === null ? 'COOKIE' : 'URL';
    const loading = this.#tryFrom(ids, 0);
    if (isPromise(loading)) return loading.catch((error: unknown) => void (this.#failure = { error }));
  }

  get(create: boolean): HttpSession | null {
    const state = this.state ?? (create ? this.#create() : null);
    return state && Session.of(state, this.#call.application);
  }

  changeId(): string {
    const { state } = this;
    if (state === null) throw new IllegalStateException('The request has no session whose id could change.');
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
    const { sessions } = this.#call.application;
    if (this.#state) return sessions.save(this.#state);
  }

  release(): Awaitable {
    if (this.#released || this.#state === null) return;
    this.#released = true;
    const { sessions } = this.#call.application;
    if (this.#earlier === null) return sessions.release(this.#state);
    return inTurn([...this.#earlier, this.#state], (state) => sessions.release(state));
  }

  #allCookieHeaders(): string {
    return this.#call.exchange
      .headers()
      .filter((_, index, all) => index % 2 === 1 && all[index - 1] === 'cookie')
      .join(';');
  }

  #tryFrom(ids: readonly string[], index: number): Awaitable {
    this.requestedId = ids[index];
    return andThen(this.#call.application.sessions.acquire(ids[index]), (state) => {
      this.#state = state;
      if (state === null && index + 1 < Math.min(ids.length, MOST_CANDIDATES)) return this.#tryFrom(ids, index + 1);
    });
  }

  #create(): SessionState {
    const { application, output } = this.#call;
    const { sessions, listeners } = application;
    if (output.committed && sessions.tracksBy('COOKIE')) {
      throw new IllegalStateException('Cannot create a session after the response has been committed.');
    }
    const state = sessions.create();
    if (this.#state) (this.#earlier ??= []).push(this.#state);
    this.#state = state;
    this.#announce(state.id);
    const event = new HttpSessionEvent(Session.of(state, application));
    this.#call.waitFor(listeners.notify(listeners.session, (listener) => listener.sessionCreated?.(event)));
    return state;
  }

  /** Past the application's view of the response, since an include may start a session too. */
  #announce(id: string): void {
    const { application, output, exchange } = this.#call;
    if (output.committed || !application.sessions.tracksBy('COOKIE')) return;
    const cookie = sessionCookie(application, id, exchange.secure);
    const { headers } = output.head;
    const others = headers.values('Set-Cookie').filter((header) => !header.startsWith(`${cookie.getName()}=`));
    headers.remove('Set-Cookie');
    for (const header of [...others, formatSetCookie(cookie)]) headers.add('Set-Cookie', header);
  }
}
