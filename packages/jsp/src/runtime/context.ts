import {
  type Enumeration,
  enumeration,
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
  type Throwable,
  type Writer,
} from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';
import type {
  Awaitable,
  GenericServlet,
  HttpServletRequest,
  HttpServletResponse,
  HttpSession,
  ServletConfig,
  ServletContext,
} from '@nodelet/servlet-api';
import type { BodyContent, JspWriter } from '../api/jsp-writer.js';
import { PageContext } from '../api/page-context.js';
import { errorOf, forward, handlePageError, include } from '../api/dispatch.js';
import type { Output } from './output.js';

/** One request to a page. The page and the tag files that it calls share it. */
export interface Visit {
  readonly page: GenericServlet;
  readonly application: ServletContext;
  readonly request: HttpServletRequest;
  readonly response: HttpServletResponse;
  readonly session: HttpSession | null;
  readonly output: Output;
  readonly errorPage: string | null;
}

/** Symbols, so that no expression can reach past the public methods. */
export const VISIT = Symbol('visit');
export const PAGE_ATTRIBUTES = Symbol('page attributes');

type Scope = Pick<ServletContext, 'getAttribute' | 'setAttribute' | 'removeAttribute' | 'getAttributeNames'>;

const { PAGE_SCOPE, REQUEST_SCOPE, SESSION_SCOPE, APPLICATION_SCOPE } = PageContext;

const IMPLICIT_OBJECTS = new Map<string, (context: Context) => unknown>([
  [PageContext.PAGE, (context) => context.getPage()],
  [PageContext.PAGECONTEXT, (context) => context],
  [PageContext.REQUEST, (context) => context.getRequest()],
  [PageContext.RESPONSE, (context) => context.getResponse()],
  [PageContext.CONFIG, (context) => context.getServletConfig()],
  [PageContext.SESSION, (context) => context.getSession()],
  [PageContext.OUT, (context) => context.getOut()],
  [PageContext.APPLICATION, (context) => context.getServletContext()],
]);

/** The `pageContext` of a page, or of one call of a tag file, which has a page scope of its own. */
export class Context extends PageContext {
  readonly [VISIT]: Visit;
  [PAGE_ATTRIBUTES] = new Map<string, unknown>();

  constructor(visit: Visit) {
    super();
    this[VISIT] = visit;
  }

  getAttribute<T = unknown>(name: string, scope: number = PAGE_SCOPE): T | null {
    if (scope !== PAGE_SCOPE) return this.#scope(scope).getAttribute<T>(named(name));
    return (this[PAGE_ATTRIBUTES].get(name) ?? implicitObject(this, named(name))) as T | null;
  }

  setAttribute(name: string, value: unknown, scope: number = PAGE_SCOPE): void {
    if (value == null) this.removeAttribute(name, scope);
    else if (scope === PAGE_SCOPE) this[PAGE_ATTRIBUTES].set(named(name), value);
    else this.#scope(scope).setAttribute(named(name), value);
  }

  removeAttribute(name: string, scope?: number): void {
    if (scope === PAGE_SCOPE) this[PAGE_ATTRIBUTES].delete(named(name));
    else if (scope !== undefined) this.#scope(scope).removeAttribute(named(name));
    else
      for (let found; (found = this.#holder(name, scope ?? 0)) !== 0; scope = found) this.removeAttribute(name, found);
  }

  findAttribute<T = unknown>(name: string): T | null {
    return (this[PAGE_ATTRIBUTES].get(name) ?? this.#findBeyondPage(name)) as T | null;
  }

  getAttributesScope(name: string): number {
    return this.#holder(name, 0);
  }

  getAttributeNamesInScope(scope: number): Enumeration<string> {
    return scope === PAGE_SCOPE ? enumeration(this[PAGE_ATTRIBUTES].keys()) : this.#scope(scope).getAttributeNames();
  }

  getOut(): JspWriter {
    return this[VISIT].output.current;
  }

  pushBody(writer?: Writer | null): BodyContent {
    return this[VISIT].output.push(writer);
  }

  popBody(): JspWriter {
    return this[VISIT].output.pop();
  }

  getPage(): GenericServlet {
    return this[VISIT].page;
  }

  getRequest(): HttpServletRequest {
    return this[VISIT].request;
  }

  getResponse(): HttpServletResponse {
    return this[VISIT].response;
  }

  getSession(): HttpSession | null {
    return this[VISIT].session;
  }

  getServletConfig(): ServletConfig {
    return this[VISIT].page.getServletConfig();
  }

  getServletContext(): ServletContext {
    return this[VISIT].application;
  }

  getException(): Throwable | null {
    return errorOf(this.getRequest());
  }

  forward(path: string): Awaitable {
    return this[VISIT].output.inOrder(this, () => forward(this[VISIT], path));
  }

  include(path: string, flush = true): Awaitable {
    return this[VISIT].output.inOrder(this, () => include(this[VISIT], path, flush));
  }

  handlePageException(error: unknown): Awaitable {
    return this[VISIT].output.inOrder(this, () => handlePageError(this[VISIT], error));
  }

  #findBeyondPage(name: string): unknown {
    const { request, application } = this[VISIT];
    return (
      request.getAttribute(named(name)) ??
      this.#inSession(name) ??
      application.getAttribute(name) ??
      this.getAttribute(name)
    );
  }

  /** The first scope past `after` that has the attribute, or 0. */
  #holder(name: string, after: number): number {
    for (let scope = after + 1; scope <= APPLICATION_SCOPE; scope++) {
      if ((scope === SESSION_SCOPE ? this.#inSession(name) : this.getAttribute(name, scope)) != null) return scope;
    }
    return 0;
  }

  /** A search passes over a session that the page has invalidated. */
  #inSession(name: string): unknown {
    try {
      return this[VISIT].session?.getAttribute(name);
    } catch (error) {
      if (error instanceof IllegalStateException) return null;
      throw error;
    }
  }

  #scope(scope: number): Scope {
    const { request, session, application } = this[VISIT];
    if (scope === REQUEST_SCOPE) return request;
    if (scope === APPLICATION_SCOPE) return application;
    if (scope !== SESSION_SCOPE) throw new IllegalArgumentException(`${scope} is not a scope. They run from 1 to 4.`);
    if (session === null)
      throw new IllegalStateException('This page says session="false", so it has no session scope.');
    return session;
  }
}

setJavaPackage('org.apache.jasper.runtime', { PageContextImpl: Context });

function implicitObject(context: Context, name: string): unknown {
  const key = name.startsWith('javax.') ? `jakarta${name.slice('javax'.length)}` : name;
  return IMPLICIT_OBJECTS.get(key)?.(context) ?? null;
}

function named(name: string): string {
  if (name == null) throw new NullPointerException('The name of an attribute cannot be null.');
  return name;
}
