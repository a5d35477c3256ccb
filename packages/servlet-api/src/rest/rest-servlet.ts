import { HttpServlet } from '../http/http-servlet.js';
import type { HttpServletRequest } from '../http/http-servlet-request.js';
import type { HttpServletResponse } from '../http/http-servlet-response.js';
import { SC_METHOD_NOT_ALLOWED, SC_NOT_FOUND } from '../http/status-codes.js';
import { keepOpen, linkOf } from '../internal/container-link.js';
import type { Awaitable } from '../servlet/awaitable.js';
import { DispatcherType } from '../servlet/enums.js';
import { RequestDispatcher } from '../servlet/request-dispatcher.js';
import type { ResourceIdentifier } from './resource-identifier.js';

function pathOf(request: HttpServletRequest): string {
  // During an include the request keeps the paths of the including page.
  const isIncluded =
    request.getDispatcherType() === DispatcherType.INCLUDE &&
    request.getAttribute(RequestDispatcher.INCLUDE_SERVLET_PATH) !== null;
  const path = isIncluded ? request.getAttribute(RequestDispatcher.INCLUDE_PATH_INFO) : request.getPathInfo();
  return typeof path === 'string' ? path : '';
}

/**
 * Gives a request to the first resource whose pattern matches its path info. It answers 404 if there is none, and 405
 * with `Allow` if that resource has no handler for the method.
 */
export abstract class RestServlet extends HttpServlet {
  #resources: readonly ResourceIdentifier[] | null = null;

  /** The resources, in the order in which they are tried. It is called once, at the first request. */
  protected abstract resourceIdentifiers(): Iterable<ResourceIdentifier>;

  protected override doGet(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    return this.#route('GET', request, response);
  }

  protected override doPost(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    return this.#route('POST', request, response);
  }

  protected override doPut(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    return this.#route('PUT', request, response);
  }

  protected override doPatch(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    return this.#route('PATCH', request, response);
  }

  protected override doDelete(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    return this.#route('DELETE', request, response);
  }

  protected override doOptions(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    return this.#route('OPTIONS', request, response);
  }

  #route(method: string, request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    const path = pathOf(request);
    for (const resource of (this.#resources ??= [...this.resourceIdentifiers()])) {
      const attributes = resource.match(path);
      if (attributes === null) continue;
      const handler = resource.getHandler(method);
      if (handler === null) return this.#answerWithAllow(method, resource, request, response);
      for (const [name, value] of attributes) request.setAttribute(name, value);
      const result = typeof handler === 'function' ? handler(request, response) : handler.invoke(request, response);
      return keepOpen(request, result, 'A RequestHandler');
    }
    response.sendError(SC_NOT_FOUND, 'No resource has this URL.');
  }

  #answerWithAllow(
    method: string,
    resource: ResourceIdentifier,
    request: HttpServletRequest,
    response: HttpServletResponse,
  ): void {
    const trace = (linkOf(request)?.allowsTrace ?? true) ? ['TRACE'] : [];
    response.setHeader('Allow', [...resource.getMethods(), ...trace, 'OPTIONS'].join(', '));
    if (method !== 'OPTIONS') response.sendError(SC_METHOD_NOT_ALLOWED, `This URL does not take ${method} requests.`);
  }
}
