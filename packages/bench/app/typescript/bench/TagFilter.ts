import type { Awaitable, Filter, FilterChain, HttpServletRequest, HttpServletResponse } from '@nodelet/servlet-api';

export class TagFilter implements Filter {
  doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Awaitable {
    request.setAttribute('tag', 'shop');
    response.setHeader('X-Shop', 'open');
    return chain.doFilter(request, response);
  }
}
