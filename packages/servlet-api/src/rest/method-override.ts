import { HttpFilter } from '../http/http-filter.js';
import { HttpServlet } from '../http/http-servlet.js';
import type { HttpServletRequest } from '../http/http-servlet-request.js';
import { HttpServletRequestWrapper } from '../http/http-servlet-request-wrapper.js';
import type { HttpServletResponse } from '../http/http-servlet-response.js';
import type { Awaitable } from '../servlet/awaitable.js';
import type { FilterChain } from '../servlet/filter.js';

/** The init parameter that renames the request parameter. */
const PARAMETER_SETTING = 'methodParameter';

class OverriddenRequest extends HttpServletRequestWrapper {
  readonly #method: string;

  constructor(request: HttpServletRequest, method: string) {
    super(request);
    this.#method = method;
  }

  override getMethod(): string {
    return this.#method;
  }
}

/** Only a POST is overridden: a link that a crawler follows must never delete anything. */
function asMeant(request: HttpServletRequest, parameter: string | null): HttpServletRequest {
  if (request.getMethod() !== 'POST') return request;
  const meant = request
    .getParameter(parameter ?? 'method')
    ?.trim()
    .toUpperCase();
  return meant === 'PUT' || meant === 'DELETE' ? new OverriddenRequest(request, meant) : request;
}

/** Lets an HTML form reach `doPut` and `doDelete`, by a POST with the parameter `method=put` or `method=delete`. */
export abstract class MethodOverrideServlet extends HttpServlet {
  override service(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    return super.service(asMeant(request, this.getInitParameter(PARAMETER_SETTING)), response);
  }
}

/** Does what `MethodOverrideServlet` does, for a servlet that has another superclass. */
export class MethodOverrideFilter extends HttpFilter {
  override doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Awaitable {
    return chain.doFilter(asMeant(request, this.getInitParameter(PARAMETER_SETTING)), response);
  }
}
