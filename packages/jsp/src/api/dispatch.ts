import { IllegalStateException, IOException, PrintWriter, RuntimeException, Throwable } from '@nodelet/java';
import { asThrowable } from '@nodelet/java/internal/lang';
import {
  type Awaitable,
  type HttpServletRequest,
  type HttpServletResponse,
  HttpServletResponseWrapper,
  RequestDispatcher,
  ServletException,
  type ServletOutputStream,
} from '@nodelet/servlet-api';
import { andFinally, andThen } from '@nodelet/servlet-api/internal/awaitable';
import { JspException } from './exceptions.js';
import type { JspWriter } from './jsp-writer.js';
import { PageContext } from './page-context.js';
import type { Visit } from '../runtime/context.js';

const { INCLUDE_SERVLET_PATH, INCLUDE_PATH_INFO, ERROR_EXCEPTION } = RequestDispatcher;

/** The response that an included resource sees: its writer leads into the page's `out`. */
class IncludedResponse extends HttpServletResponseWrapper {
  readonly #out: JspWriter;
  readonly #writer: PrintWriter;

  constructor(response: HttpServletResponse, out: JspWriter) {
    super(response);
    this.#out = out;
    this.#writer = new IncludedWriter(out);
  }

  override getWriter(): PrintWriter {
    return this.#writer;
  }

  override getOutputStream(): ServletOutputStream {
    throw new IllegalStateException('A resource that a page includes must use getWriter(), not getOutputStream().');
  }

  override resetBuffer(): void {
    this.#out.clearBuffer();
  }
}

/** Servlets close their writer by habit. The page still has more to say. */
class IncludedWriter extends PrintWriter {
  override close(): void {}
}

/** A path from the application's root, for one that may be relative to the page. */
export function fromRoot(request: HttpServletRequest, path: string): string {
  if (path.startsWith('/')) return path;
  const included = request.getAttribute<string>(INCLUDE_SERVLET_PATH);
  const base = included ?? request.getServletPath();
  const isFolder = included !== null && request.getAttribute(INCLUDE_PATH_INFO) !== null;
  const folder = isFolder ? base : base.slice(0, Math.max(0, base.lastIndexOf('/')));
  return `${folder.replace(/[%?;#]/g, encodeURIComponent)}/${path}`;
}

export function dispatcherFor({ request }: Visit, path: string): RequestDispatcher {
  const dispatcher = request.getRequestDispatcher(fromRoot(request, path));
  if (dispatcher === null) throw new ServletException(`The path "${path}" leads outside the application.`);
  return dispatcher;
}

export function include(visit: Visit, path: string, flush: boolean): Awaitable {
  const { current, base } = visit.output;
  if (flush && current === base) current.flush();
  return dispatcherFor(visit, path).include(visit.request, new IncludedResponse(visit.response, current));
}

export function forward(visit: Visit, path: string): Awaitable {
  const { request, output } = visit;
  try {
    output.current.clearBuffer();
    output.base.clear();
  } catch (error) {
    throw new IllegalStateException(`The page cannot forward to "${path}", as it has already sent output.`, error);
  }
  let { response } = visit;
  while (response instanceof IncludedResponse) response = response.getResponse() as HttpServletResponse;
  const dispatcher = dispatcherFor(visit, path);
  const included = request.getAttribute(INCLUDE_SERVLET_PATH);
  if (included === null) return dispatcher.forward(request, response);
  request.removeAttribute(INCLUDE_SERVLET_PATH);
  return andFinally(
    () => dispatcher.forward(request, response),
    () => request.setAttribute(INCLUDE_SERVLET_PATH, included),
  );
}

export function errorOf(request: HttpServletRequest): Throwable | null {
  const error = request.getAttribute(ERROR_EXCEPTION) ?? request.getAttribute(PageContext.EXCEPTION);
  return error === null ? null : asThrowable(error);
}

/** Shows the page's `errorPage`, or throws what a servlet may throw. */
export function handlePageError(visit: Visit, thrown: unknown): Awaitable {
  const { request, response, errorPage, page } = visit;
  // An error page that fails, or is its own error page, must not go round for ever.
  if (errorPage === null || request.getAttribute(SHOWING_ERROR) === errorPage) throw asServletError(thrown);
  const attributes = Object.entries({
    [SHOWING_ERROR]: errorPage,
    [PageContext.EXCEPTION]: asThrowable(thrown),
    [ERROR_EXCEPTION]: asThrowable(thrown),
    [RequestDispatcher.ERROR_STATUS_CODE]: 500,
    [RequestDispatcher.ERROR_REQUEST_URI]: request.getRequestURI(),
    [RequestDispatcher.ERROR_SERVLET_NAME]: page.getServletName(),
  });
  for (const [name, value] of attributes) request.setAttribute(name, value);
  const shown =
    response.isCommitted() || !canClear(visit) ? include(visit, errorPage, true) : forward(visit, errorPage);
  return andThen(shown, () => attributes.forEach(([name]) => request.removeAttribute(name)));
}

const SHOWING_ERROR = 'nodelet.jsp.errorPage';

function canClear({ output }: Visit): boolean {
  try {
    output.base.clear();
    return true;
  } catch {
    return false;
  }
}

function asServletError(error: unknown): unknown {
  if (!(error instanceof Throwable)) return error;
  if (error instanceof IOException || error instanceof ServletException) return error;
  if (error instanceof RuntimeException) return error;
  const cause = error instanceof JspException ? error.getCause() : null;
  return new ServletException(error.toString(), cause ?? error);
}
