import type { Enumeration, Throwable, Writer } from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';
import {
  type Awaitable,
  type HttpServletRequest,
  type HttpServletResponse,
  type HttpSession,
  RequestDispatcher,
  type Servlet,
  type ServletConfig,
  type ServletContext,
} from '@nodelet/servlet-api';
import * as scopes from '../el/scopes.js';
import { ELContext } from './el.js';
import type { BodyContent, JspWriter } from './jsp-writer.js';

const elContexts = new WeakMap<JspContext, ELContext>();

/** The attributes of the four scopes, and the current `out`. Without a scope, a method means the page's. */
export abstract class JspContext {
  abstract getAttribute<T = unknown>(name: string, scope?: number): T | null;
  /** A null value removes the attribute. */
  abstract setAttribute(name: string, value: unknown, scope?: number): void;
  /** Without a scope, removes it from all four. */
  abstract removeAttribute(name: string, scope?: number): void;
  /** Looks in the page, the request, the session and the application, in that order. */
  abstract findAttribute<T = unknown>(name: string): T | null;
  /** The first scope that has the attribute, or 0. */
  abstract getAttributesScope(name: string): number;
  abstract getAttributeNamesInScope(scope: number): Enumeration<string>;
  abstract getOut(): JspWriter;
  /** Sends output to `writer`, or to a new buffer, until `popBody`. */
  abstract pushBody(writer?: Writer | null): BodyContent;
  abstract popBody(): JspWriter;

  getELContext(): ELContext {
    if (!elContexts.has(this)) elContexts.set(this, new ELContext(this));
    return elContexts.get(this)!;
  }
}

export abstract class PageContext extends JspContext {
  static readonly PAGE_SCOPE = scopes.PAGE_SCOPE;
  static readonly REQUEST_SCOPE = scopes.REQUEST_SCOPE;
  static readonly SESSION_SCOPE = scopes.SESSION_SCOPE;
  static readonly APPLICATION_SCOPE = scopes.APPLICATION_SCOPE;

  static readonly PAGE = 'jakarta.servlet.jsp.jspPage';
  static readonly PAGECONTEXT = 'jakarta.servlet.jsp.jspPageContext';
  static readonly REQUEST = 'jakarta.servlet.jsp.jspRequest';
  static readonly RESPONSE = 'jakarta.servlet.jsp.jspResponse';
  static readonly CONFIG = 'jakarta.servlet.jsp.jspConfig';
  static readonly SESSION = 'jakarta.servlet.jsp.jspSession';
  static readonly OUT = 'jakarta.servlet.jsp.jspOut';
  static readonly APPLICATION = 'jakarta.servlet.jsp.jspApplication';
  static readonly EXCEPTION = 'jakarta.servlet.jsp.jspException';

  abstract getPage(): Servlet;
  abstract getRequest(): HttpServletRequest;
  abstract getResponse(): HttpServletResponse;
  /** Null in a page that says `session="false"`. */
  abstract getSession(): HttpSession | null;
  abstract getServletConfig(): ServletConfig;
  abstract getServletContext(): ServletContext;
  /** What an error page was called for. */
  abstract getException(): Throwable | null;
  /** A path that does not begin with `/` is relative to the page. */
  abstract forward(path: string): Awaitable;
  /** Flushes `out` first, unless `flush` is false. */
  abstract include(path: string, flush?: boolean): Awaitable;
  /** Goes to the page's `errorPage`, or throws if it has none. */
  abstract handlePageException(error: unknown): Awaitable;

  getErrorData(): ErrorData {
    const request = this.getRequest();
    return new ErrorData(
      request.getAttribute<Throwable>(RequestDispatcher.ERROR_EXCEPTION),
      request.getAttribute<number>(RequestDispatcher.ERROR_STATUS_CODE) ?? 0,
      request.getAttribute<string>(RequestDispatcher.ERROR_REQUEST_URI),
      request.getAttribute<string>(RequestDispatcher.ERROR_SERVLET_NAME),
    );
  }
}

/** What an error page knows of the request that failed. */
export class ErrorData {
  readonly #throwable: Throwable | null;
  readonly #statusCode: number;
  readonly #uri: string | null;
  readonly #servletName: string | null;

  constructor(throwable: Throwable | null, statusCode: number, uri: string | null, servletName: string | null) {
    this.#throwable = throwable;
    this.#statusCode = statusCode;
    this.#uri = uri;
    this.#servletName = servletName;
  }

  getThrowable(): Throwable | null {
    return this.#throwable;
  }

  getStatusCode(): number {
    return this.#statusCode;
  }

  getRequestURI(): string | null {
    return this.#uri;
  }

  getServletName(): string | null {
    return this.#servletName;
  }
}

setJavaPackage('jakarta.servlet.jsp', { ErrorData, JspContext, PageContext });
