import { javaInterface } from '@nodelet/java/internal/lang';
import type { Awaitable } from './awaitable.js';
import type { ServletContext } from './servlet-context.js';
import type { ServletRequest } from './servlet-request.js';

export class EventObject<Source> {
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  getSource(): Source {
    return this.#source;
  }
}

export class ServletContextEvent extends EventObject<ServletContext> {
  getServletContext(): ServletContext {
    return this.getSource();
  }
}

export class ServletContextAttributeEvent extends ServletContextEvent {
  readonly #attribute: { name: string; value: unknown };

  constructor(context: ServletContext, name: string, value: unknown) {
    super(context);
    this.#attribute = { name, value };
  }

  getName(): string {
    return this.#attribute.name;
  }

  /** Of a replaced attribute, the old value. */
  getValue(): unknown {
    return this.#attribute.value;
  }
}

export class ServletRequestEvent extends ServletContextEvent {
  readonly #request: ServletRequest;

  constructor(context: ServletContext, request: ServletRequest) {
    super(context);
    this.#request = request;
  }

  getServletRequest(): ServletRequest {
    return this.#request;
  }
}

export class ServletRequestAttributeEvent extends ServletRequestEvent {
  readonly #name: string;
  readonly #value: unknown;

  constructor(context: ServletContext, request: ServletRequest, name: string, value: unknown) {
    super(context, request);
    this.#name = name;
    this.#value = value;
  }

  getName(): string {
    return this.#name;
  }

  /** Of a replaced attribute, the old value. */
  getValue(): unknown {
    return this.#value;
  }
}

export interface ServletContextListener {
  contextInitialized?(event: ServletContextEvent): Awaitable;
  contextDestroyed?(event: ServletContextEvent): Awaitable;
}
export const ServletContextListener = javaInterface<ServletContextListener>(
  'jakarta.servlet.ServletContextListener',
  'contextInitialized',
  'contextDestroyed',
);

export interface ServletRequestListener {
  requestInitialized?(event: ServletRequestEvent): Awaitable;
  requestDestroyed?(event: ServletRequestEvent): Awaitable;
}
export const ServletRequestListener = javaInterface<ServletRequestListener>(
  'jakarta.servlet.ServletRequestListener',
  'requestInitialized',
  'requestDestroyed',
);

/**
 * The three kinds of attribute listener share their method names. A class that has these methods hears of every scope
 * unless it says which it implements: `static interfaces = [HttpSessionAttributeListener]`.
 */
export interface AttributeListener<Event> {
  attributeAdded?(event: Event): Awaitable;
  attributeRemoved?(event: Event): Awaitable;
  attributeReplaced?(event: Event): Awaitable;
}
export const ATTRIBUTE_METHODS = ['attributeAdded', 'attributeRemoved', 'attributeReplaced'] as const;

export type ServletContextAttributeListener = AttributeListener<ServletContextAttributeEvent>;
export const ServletContextAttributeListener = javaInterface<ServletContextAttributeListener>(
  'jakarta.servlet.ServletContextAttributeListener',
  ...ATTRIBUTE_METHODS,
);

export type ServletRequestAttributeListener = AttributeListener<ServletRequestAttributeEvent>;
export const ServletRequestAttributeListener = javaInterface<ServletRequestAttributeListener>(
  'jakarta.servlet.ServletRequestAttributeListener',
  ...ATTRIBUTE_METHODS,
);
