import type { Awaitable } from '../servlet/awaitable.js';
import { type FilterChain, GenericFilter } from '../servlet/filter.js';
import type { HttpServletRequest } from './http-servlet-request.js';
import type { HttpServletResponse } from './http-servlet-response.js';

export abstract class HttpFilter extends GenericFilter {
  /** @dispatches */
  doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Awaitable {
    return chain.doFilter(request, response);
  }
}
