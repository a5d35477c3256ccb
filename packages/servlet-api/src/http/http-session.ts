import type { Enumeration, long } from '@nodelet/java';
import { javaInterface } from '@nodelet/java/internal/lang';
import type { Awaitable } from '../servlet/awaitable.js';
import { ATTRIBUTE_METHODS, type AttributeListener, EventObject } from '../servlet/events.js';
import type { ServletContext } from '../servlet/servlet-context.js';

export interface HttpSession {
  getId(): string;
  isNew(): boolean;
  getCreationTime(): long;
  getLastAccessedTime(): long;
  /** In seconds; 0 or less means that it never expires. */
  getMaxInactiveInterval(): number;
  setMaxInactiveInterval(seconds: number): void;
  getServletContext(): ServletContext;
  getAttribute<T = unknown>(name: string): T | null;
  getAttributeNames(): Enumeration<string>;
  setAttribute(name: string, value: unknown): void;
  removeAttribute(name: string): void;
  invalidate(): void;
  /** A handle for using the session outside a request. */
  getAccessor(): HttpSession.Accessor;
  /** @deprecated Use `getAttribute`. */
  getValue(name: string): unknown;
  /** @deprecated Use `getAttributeNames`. */
  getValueNames(): string[];
  /** @deprecated Use `setAttribute`. */
  putValue(name: string, value: unknown): void;
  /** @deprecated Use `removeAttribute`. */
  removeValue(name: string): void;
  /** @deprecated Knows of no session. */
  getSessionContext(): HttpSessionContext;
}
export const HttpSession = javaInterface<HttpSession>('jakarta.servlet.http.HttpSession', 'getMaxInactiveInterval');

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested interface
export declare namespace HttpSession {
  interface Accessor {
    /** Counts as an access, as a request does. */
    access(consumer: (session: HttpSession) => Awaitable): Awaitable;
  }
}

/** @deprecated */
export interface HttpSessionContext {
  getSession(id: string): null;
  getIds(): Enumeration<string>;
}

export class HttpSessionEvent extends EventObject<HttpSession> {
  getSession(): HttpSession {
    return this.getSource();
  }
}

export class HttpSessionBindingEvent extends HttpSessionEvent {
  readonly #binding: [name: string, value: unknown];

  constructor(session: HttpSession, name: string, value: unknown = null) {
    super(session);
    this.#binding = [name, value];
  }

  getName(): string {
    return this.#binding[0];
  }

  /** Of a replaced attribute, the old value. */
  getValue(): unknown {
    return this.#binding[1];
  }
}

export interface HttpSessionListener {
  sessionCreated?(event: HttpSessionEvent): Awaitable;
  sessionDestroyed?(event: HttpSessionEvent): Awaitable;
}
export const HttpSessionListener = javaInterface<HttpSessionListener>(
  'jakarta.servlet.http.HttpSessionListener',
  'sessionCreated',
  'sessionDestroyed',
);

export interface HttpSessionIdListener {
  sessionIdChanged(event: HttpSessionEvent, oldSessionId: string): Awaitable;
}
export const HttpSessionIdListener = javaInterface<HttpSessionIdListener>(
  'jakarta.servlet.http.HttpSessionIdListener',
  'sessionIdChanged',
);

export type HttpSessionAttributeListener = AttributeListener<HttpSessionBindingEvent>;
export const HttpSessionAttributeListener = javaInterface<HttpSessionAttributeListener>(
  'jakarta.servlet.http.HttpSessionAttributeListener',
  ...ATTRIBUTE_METHODS,
);

/** Implemented by an attribute's value; it needs no declaration. */
export interface HttpSessionBindingListener {
  valueBound?(event: HttpSessionBindingEvent): Awaitable;
  valueUnbound?(event: HttpSessionBindingEvent): Awaitable;
}
export const HttpSessionBindingListener = javaInterface<HttpSessionBindingListener>(
  'jakarta.servlet.http.HttpSessionBindingListener',
  'valueBound',
  'valueUnbound',
);

/** Implemented by an attribute's value, to hear when its session leaves memory and comes back. */
export interface HttpSessionActivationListener {
  sessionWillPassivate?(event: HttpSessionEvent): Awaitable;
  sessionDidActivate?(event: HttpSessionEvent): Awaitable;
}
export const HttpSessionActivationListener = javaInterface<HttpSessionActivationListener>(
  'jakarta.servlet.http.HttpSessionActivationListener',
  'sessionWillPassivate',
  'sessionDidActivate',
);
