import { type Enumeration, enumeration, IllegalStateException } from '@nodelet/java';
import {
  type Awaitable,
  type HttpSession,
  HttpSessionBindingEvent,
  HttpSessionBindingListener,
  type HttpSessionContext,
  HttpSessionEvent,
  type ServletContext,
} from '@nodelet/servlet-api';
import { andThen, inTurn } from '@nodelet/servlet-api/internal/awaitable';
import type { SessionHost } from './host.js';
import { attributeKey, changeAttribute } from '../events/attributes.js';
import type { SessionState } from './session-store.js';

/** What an application sees of a session. The static methods are the container's side, out of a page's reach. */
export class Session implements HttpSession {
  readonly #state: SessionState;
  readonly #application: SessionHost;
  /** While it is ending, its listeners can still read it. */
  #phase: 'live' | 'ending' | 'ended' = 'live';
  /** Listeners and the store, still at work for a method that could not wait for them. */
  #unfinished: Promise<unknown> | undefined;

  private constructor(state: SessionState, application: SessionHost) {
    this.#state = state;
    this.#application = application;
  }

  static of(state: SessionState, application: SessionHost): Session {
    const { face } = state;
    return face instanceof Session && face.#application === application
      ? face
      : (state.face = new Session(state, application));
  }

  static isLive(state: SessionState): boolean {
    return !(state.face instanceof Session) || state.face.#phase === 'live';
  }

  static unfinished(state: SessionState): Promise<unknown> | undefined {
    return state.face instanceof Session ? state.face.#unfinished : undefined;
  }

  /** Tells the listeners, then unbinds the attributes (Servlet 6.1, 7.4 and 11.3). */
  static end(session: Session): Awaitable {
    if (session.#phase !== 'live') return;
    session.#phase = 'ending';
    const { listeners } = session.#application;
    const event = new HttpSessionEvent(session);
    return andThen(
      listeners.notify(listeners.session.toReversed(), (listener) => listener.sessionDestroyed?.(event)),
      () => {
        session.#phase = 'ended';
        return inTurn([...session.#state.attributes.keys()], (name) => session.#change(name, null));
      },
    );
  }

  #valid(): SessionState {
    if (this.#phase === 'ended') throw new IllegalStateException('The session has been invalidated.');
    return this.#state;
  }

  getId(): string {
    return this.#state.id;
  }

  isNew(): boolean {
    return this.#valid().isNew;
  }

  getCreationTime(): number {
    return this.#valid().creationTime;
  }

  getLastAccessedTime(): number {
    return this.#valid().lastAccessedTime;
  }

  getMaxInactiveInterval(): number {
    return this.#state.maxInactiveInterval;
  }

  setMaxInactiveInterval(seconds: number): void {
    this.#state.maxInactiveInterval = seconds;
    this.#application.sessions.saveIfIdle(this.#state);
  }

  getServletContext(): ServletContext {
    return this.#application.context;
  }

  getAttribute<T>(name: string): T | null {
    return (this.#valid().attributes.get(name) ?? null) as T | null;
  }

  getAttributeNames(): Enumeration<string> {
    return enumeration(this.#valid().attributes.keys());
  }

  setAttribute(name: string, value: unknown): void {
    this.#valid();
    this.#remember(this.#change(attributeKey(name), value));
    this.#application.sessions.saveIfIdle(this.#state);
  }

  removeAttribute(name: string): void {
    this.setAttribute(name, null);
  }

  invalidate(): void {
    this.#application.sessions.store.remove(this.#valid());
    this.#remember(Session.end(this));
    this.#application.sessions.saveIfIdle(this.#state);
  }

  getAccessor(): HttpSession.Accessor {
    const { id } = this.#valid();
    return { access: (consumer) => this.#application.sessions.access(id, consumer) };
  }

  getValue(name: string): unknown {
    return this.getAttribute(name);
  }

  getValueNames(): string[] {
    return [...this.getAttributeNames()];
  }

  putValue(name: string, value: unknown): void {
    this.setAttribute(name, value);
  }

  removeValue(name: string): void {
    this.removeAttribute(name);
  }

  getSessionContext(): HttpSessionContext {
    return { getSession: () => null, getIds: () => enumeration([]) };
  }

  #remember(work: Awaitable): void {
    if (!work) return;
    const all = (this.#unfinished = Promise.all([this.#unfinished, work]));
    const forget = (): void => void (this.#unfinished === all && (this.#unfinished = undefined));
    all.then(forget, (error) => {
      this.#application.logStray(error);
      forget();
    });
  }

  /** A value hears that it is bound before it can be got, and that it is unbound after it no longer can. */
  #change(name: string, value: unknown): Awaitable {
    const { attributes } = this.#state;
    const { listeners } = this.#application;
    const old = attributes.get(name);
    const bound = value !== old && value instanceof HttpSessionBindingListener;
    const unbound = value !== old && old instanceof HttpSessionBindingListener;
    if (!bound && !unbound && listeners.sessionAttribute.length === 0)
      return void changeAttribute(attributes, name, value);
    const event = (subject: unknown): HttpSessionBindingEvent => new HttpSessionBindingEvent(this, name, subject);
    const binding = listeners.notify(bound ? [value] : [], (listener) => listener.valueBound?.(event(value)));
    const change = changeAttribute(attributes, name, value);
    const steps = [
      () => binding,
      () => listeners.notify(unbound ? [old] : [], (listener) => listener.valueUnbound?.(event(old))),
      () =>
        change &&
        listeners.notify(listeners.sessionAttribute, (listener) => listener[change.method]?.(event(change.value))),
    ];
    return inTurn(steps, (step) => step());
  }
}
