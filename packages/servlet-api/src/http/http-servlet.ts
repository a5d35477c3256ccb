import { IllegalArgumentException, type long } from '@nodelet/java';
import { andThen } from '../internal/awaitable.js';
import { keepOpen, linkOf } from '../internal/container-link.js';
import type { Awaitable } from '../servlet/awaitable.js';
import { GenericServlet } from '../servlet/servlet.js';
import type { HttpServletRequest } from './http-servlet-request.js';
import type { HttpServletResponse } from './http-servlet-response.js';
import { SC_BAD_REQUEST, SC_METHOD_NOT_ALLOWED, SC_NOT_IMPLEMENTED, SC_NOT_MODIFIED } from './status-codes.js';

const PRIVATE_HEADER = /^(authorization|proxy-authorization|cookie|forwarded|x-forwarded)/i;

/** Override the `do…` methods for the HTTP methods that the servlet answers. Any of them may be `async`. */
export abstract class HttpServlet extends GenericServlet {
  /** @deprecated The init parameter has no effect: the container always counts and drops the body of a HEAD. */
  static readonly LEGACY_DO_HEAD = 'jakarta.servlet.http.legacyDoHead';

  /** @dispatches */
  service(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    const result = this.#dispatch(request, response);
    return this.service === HttpServlet.prototype.service ? result : keepOpen(request, result, 'super.service');
  }

  protected doGet(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    this.#refuse(request, response);
  }

  /**
   * Runs `doGet`. The container drops the body and sends its length.
   * @dispatches
   */
  protected doHead(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    return this.doGet(request, response);
  }

  protected doPost(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    this.#refuse(request, response);
  }

  protected doPut(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    this.#refuse(request, response);
  }

  protected doPatch(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    this.#refuse(request, response);
  }

  protected doDelete(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    this.#refuse(request, response);
  }

  protected doOptions(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    response.setHeader('Allow', this.#allowedMethods(request));
  }

  protected doTrace(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    let echo = `TRACE ${request.getRequestURI()} ${request.getProtocol()}\r\n`;
    for (const name of request.getHeaderNames()) {
      if (this.isSensitiveHeader(name)) continue;
      for (const value of request.getHeaders(name)) echo += `${name}: ${value}\r\n`;
    }
    response.setContentType('message/http');
    response.setContentLength(echo.length);
    response.getOutputStream().print(echo);
  }

  /** Whether a header is left out of the echo of a TRACE, where a script could read it. */
  protected isSensitiveHeader(name: string): boolean {
    return PRIVATE_HEADER.test(name);
  }

  /** When what a GET would return last changed, in milliseconds since 1970; negative if that is not known. */
  protected getLastModified(_request: HttpServletRequest): Awaitable<long> {
    return -1;
  }

  #dispatch(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    const method = request.getMethod();
    switch (method) {
      case 'GET':
      case 'HEAD': {
        const modified = this.getLastModified(request);
        if (modified === -1) return this.#read(method, -1, request, response);
        return andThen(modified, (time) => this.#read(method, time ?? -1, request, response));
      }
      case 'POST':
        return this.doPost(request, response);
      case 'PUT':
        return this.doPut(request, response);
      case 'PATCH':
        return this.doPatch(request, response);
      case 'DELETE':
        return this.doDelete(request, response);
      case 'OPTIONS':
        return this.doOptions(request, response);
      case 'TRACE':
        return this.doTrace(request, response);
      default:
        response.sendError(SC_NOT_IMPLEMENTED, `This server does not know the method ${method}.`);
    }
  }

  #read(
    method: 'GET' | 'HEAD',
    modified: number,
    request: HttpServletRequest,
    response: HttpServletResponse,
  ): Awaitable {
    if (modified >= 0) {
      // HTTP dates have no milliseconds.
      if (method === 'GET' && modifiedSince(request) >= Math.floor(modified / 1000) * 1000) {
        return response.setStatus(SC_NOT_MODIFIED);
      }
      if (!response.containsHeader('Last-Modified')) response.setDateHeader('Last-Modified', modified);
    }
    return method === 'GET' ? this.doGet(request, response) : this.doHead(request, response);
  }

  #refuse(request: HttpServletRequest, response: HttpServletResponse): void {
    const message = `This URL does not take ${request.getMethod()} requests.`;
    // HTTP/1.0 has no 405.
    if (/^HTTP\/(0\.9|1\.0)$/.test(request.getProtocol())) return response.sendError(SC_BAD_REQUEST, message);
    response.setHeader('Allow', this.#allowedMethods(request));
    response.sendError(SC_METHOD_NOT_ALLOWED, message);
  }

  #allowedMethods(request: HttpServletRequest): string {
    const base = HttpServlet.prototype;
    const allowed = {
      GET: this.doGet !== base.doGet,
      HEAD: this.doGet !== base.doGet || this.doHead !== base.doHead,
      PATCH: this.doPatch !== base.doPatch,
      POST: this.doPost !== base.doPost,
      PUT: this.doPut !== base.doPut,
      DELETE: this.doDelete !== base.doDelete,
      TRACE: linkOf(request)?.allowsTrace ?? true,
      OPTIONS: true,
    };
    return Object.entries(allowed)
      .flatMap(([method, isAllowed]) => (isAllowed ? [method] : []))
      .join(', ');
  }
}

function modifiedSince(request: HttpServletRequest): number {
  try {
    return request.getDateHeader('If-Modified-Since');
  } catch (error) {
    if (error instanceof IllegalArgumentException) return -1;
    throw error;
  }
}
