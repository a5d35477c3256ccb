import { setJavaName } from '@nodelet/java/internal/lang';
import {
  type Awaitable,
  HttpServlet,
  type HttpServletRequest,
  type HttpServletResponse,
  RequestDispatcher,
  ServletException,
} from '@nodelet/servlet-api';
import { andThen, inTurn, isPromise, orElse } from '@nodelet/servlet-api/internal/awaitable';
import { PageError } from '../parser/source.js';
import type { Page } from '../runtime/page.js';
import { Engine } from './engine.js';
import { type Files, resolvePath } from '../sources/files.js';
import { isTagFile } from '../sources/property-groups.js';

interface Entry {
  /** A page that does not compile stays so until its files change. */
  state: Awaitable<Page | PageError>;
  /** What it was compiled from, if changes to that matter. */
  readonly watched: Files | null;
}

/** Serves the page that a request's path names, or the one page of its init parameter `jspFile`. */
export class JspServlet extends HttpServlet {
  readonly #entries = new Map<string, Entry>();
  #file: string | null = null;

  override init(): Awaitable {
    const file = this.getInitParameter('jspFile');
    if (file === null) return;
    this.#file = resolvePath(file) ?? file;
    const state = this.#entry(this.#file)?.state;
    // The servlet stays in service, so that a request shows the fault and a corrected page is picked up.
    return andThen(state, (page) => {
      if (page === undefined) this.log(`There is no page "${file}".`);
      else if (page instanceof PageError) this.log(page.message);
    });
  }

  override service(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    const path = this.#file ?? pathOf(request);
    const state = this.#entry(path)?.state;
    if (state === undefined) return notFound(path, request, response);
    return isPromise(state) ? state.then((page) => serve(page, request, response)) : serve(state, request, response);
  }

  override destroy(): Awaitable {
    const entries = [...this.#entries.values()];
    this.#entries.clear();
    return inTurn(entries, (entry) => this.#retire(entry));
  }

  /** Null if there is no such page. */
  #entry(path: string): Entry | null {
    const known = this.#entries.get(path);
    if (known && (known.watched === null || isPromise(known.state) || !known.watched.hasChanged())) return known;
    this.#entries.delete(path);
    if (known) void this.#retire(known);

    const engine = Engine.of(this.getServletContext());
    const linker = engine.linker();
    const { files } = linker.units;
    if (resolvePath(path) !== path || isTagFile(path) || !files.isFile(path)) return null;
    const start = (page: Page): Awaitable<Page> => andThen(page.init(), () => page);
    const state = orElse<Page | PageError>(
      () => andThen(linker.page(path, this.getServletConfig()), start),
      keepPageError,
    );
    const entry: Entry = { state, watched: engine.development ? files : null };
    this.#entries.set(path, entry);
    if (isPromise(state)) {
      state.then(
        (page) => (entry.state = page),
        () => this.#entries.delete(path),
      );
    }
    return entry;
  }

  #retire({ state }: Entry): Awaitable {
    return orElse(
      () => andThen(state, (page) => (page instanceof PageError ? undefined : page.destroy())),
      (error) => this.log('jspDestroy failed.', error),
    );
  }
}
setJavaName(JspServlet, 'org.apache.jasper.servlet.JspServlet');

function keepPageError(error: unknown): PageError {
  if (error instanceof PageError) return error;
  throw error;
}

function serve(page: Page | PageError, request: HttpServletRequest, response: HttpServletResponse): Awaitable {
  if (page instanceof PageError) throw new ServletException(page.message);
  return page.service(request, response);
}

function pathOf(request: HttpServletRequest): string {
  const included = request.getAttribute<string>(RequestDispatcher.INCLUDE_SERVLET_PATH);
  if (included === null) return request.getServletPath() + (request.getPathInfo() ?? '');
  return included + (request.getAttribute<string>(RequestDispatcher.INCLUDE_PATH_INFO) ?? '');
}

function notFound(path: string, request: HttpServletRequest, response: HttpServletResponse): void {
  const message = `JSP file [${path}] not found`;
  // An included resource cannot set the status.
  if (request.getAttribute(RequestDispatcher.INCLUDE_REQUEST_URI) !== null) throw new ServletException(message);
  response.sendError(404, message);
}
