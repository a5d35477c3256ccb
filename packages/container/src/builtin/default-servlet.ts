import { FileNotFoundException } from '@nodelet/java';
import { getCharset } from '@nodelet/java/internal/charset';
import {
  type Awaitable,
  DispatcherType,
  HttpServlet,
  type HttpServletRequest,
  type HttpServletResponse,
  IllegalStateException,
  RequestDispatcher,
  SC_FORBIDDEN,
  SC_METHOD_NOT_ALLOWED,
  SC_NOT_FOUND,
} from '@nodelet/servlet-api';
import { InitParameters } from './init-parameters.js';
import { FileResponse, type StaticSettings } from './static/file-response.js';
import { renderListing, urlOf } from './static/listing.js';
import { readCodings } from './static/precompressed.js';
import { type StaticFile, StaticFiles } from './static/static-files.js';

/** Serves an application's static files. It stands in for `org.apache.catalina.servlets.DefaultServlet`. */
export class DefaultServlet extends HttpServlet {
  #settings!: StaticSettings;
  #listings = false;
  #allowsPost = true;

  override init(): void {
    const parameters = new InitParameters(this);
    const context = this.getServletContext();
    if (!parameters.flag('readonly', true)) {
      parameters.refuse(
        'readonly',
        'Static files are always read-only here. Remove it, and take PUT and DELETE in a servlet of your own.',
      );
    }
    this.#listings = parameters.flag('listings', false);
    this.#allowsPost = parameters.flag('allowPostAsGet', true);
    this.#settings = {
      files: new StaticFiles(context, context.getRealPath('/')!),
      codings: readCodings(parameters),
      acceptRanges: parameters.flag('useAcceptRanges', true),
      fileEncoding: getCharset(parameters.encoding('fileEncoding') ?? 'UTF-8'),
      mark: parameters.choice('useBomIfPresent', ['true', 'false', 'pass-through'], 'true'),
      responseEncoding: context.getResponseCharacterEncoding() ?? 'ISO-8859-1',
    };
  }

  override service(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    const dispatch = request.getDispatcherType();
    // An error page is sent whatever the method of the request that failed.
    switch (dispatch === DispatcherType.ERROR ? 'GET' : request.getMethod()) {
      case 'GET':
      case 'HEAD':
        return this.doGet(request, response);
      case 'POST':
        if (this.#allowsPost || dispatch !== DispatcherType.REQUEST) return this.doGet(request, response);
        return this.#refuse(request, response);
      case 'OPTIONS':
        return this.#setAllow(response);
      case 'PUT':
      case 'PATCH':
      case 'DELETE':
      case 'TRACE':
        return this.#refuse(request, response);
      default:
        return super.service(request, response);
    }
  }

  protected override doGet(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    const path = pathOf(request);
    const file = this.#settings.files.find(path, request.getDispatcherType());
    if (file === null) return fail(SC_NOT_FOUND, request, response);
    if (file.resource.isDirectory) return this.#sendFolder(file, request, response);
    try {
      return new FileResponse(this.#settings, file, request, response).send();
    } catch (error) {
      const { code, path: unread } = error as NodeJS.ErrnoException;
      if (unread === undefined || (code !== 'ENOENT' && code !== 'EACCES')) throw error;
      fail(code === 'EACCES' ? SC_FORBIDDEN : SC_NOT_FOUND, request, response);
    }
  }

  #sendFolder(folder: StaticFile, request: HttpServletRequest, response: HttpServletResponse): void {
    const dispatch = request.getDispatcherType();
    const contextPath = this.getServletContext().getContextPath();
    if (!folder.path.endsWith('/') && dispatch !== DispatcherType.ERROR) {
      const query = request.getQueryString();
      return response.sendRedirect(urlOf(contextPath, `${folder.path}/`) + (query === null ? '' : `?${query}`));
    }
    if (!this.#listings || dispatch === DispatcherType.ERROR) {
      if (dispatch !== DispatcherType.INCLUDE) fail(SC_NOT_FOUND, request, response);
      return;
    }
    const page = renderListing(contextPath, folder.path, this.#settings.files.children(folder));
    response.setContentType('text/html;charset=UTF-8');
    try {
      response.getWriter().write(page);
    } catch (error) {
      if (!(error instanceof IllegalStateException)) throw error;
      response.getOutputStream().write(Buffer.from(page));
    }
  }

  #setAllow(response: HttpServletResponse): void {
    response.setHeader('Allow', this.#allowsPost ? 'OPTIONS, GET, HEAD, POST' : 'OPTIONS, GET, HEAD');
  }

  #refuse(request: HttpServletRequest, response: HttpServletResponse): void {
    this.#setAllow(response);
    response.sendError(SC_METHOD_NOT_ALLOWED, `This URL does not take ${request.getMethod()} requests.`);
  }
}

/** The path from the application's root, whatever the servlet is mapped to. */
function pathOf(request: HttpServletRequest): string {
  if (request.getDispatcherType() === DispatcherType.INCLUDE) {
    const servletPath = request.getAttribute<string>(RequestDispatcher.INCLUDE_SERVLET_PATH);
    if (servletPath !== null)
      return servletPath + (request.getAttribute<string>(RequestDispatcher.INCLUDE_PATH_INFO) ?? '');
  }
  return request.getServletPath() + (request.getPathInfo() ?? '');
}

function fail(status: number, request: HttpServletRequest, response: HttpServletResponse): void {
  const dispatch = request.getDispatcherType();
  const message = `The resource ${request.getContextPath()}${pathOf(request)} is not available.`;
  // An include cannot set a status (Servlet 6.1, 9.3).
  if (dispatch === DispatcherType.INCLUDE) throw new FileNotFoundException(message);
  if (dispatch !== DispatcherType.ERROR) return response.sendError(status, message);
  response.sendError(request.getAttribute<number>(RequestDispatcher.ERROR_STATUS_CODE) ?? status);
}
