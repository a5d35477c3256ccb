import type { Awaitable, Filter, FilterChain, HttpServletRequest, HttpServletResponse } from '@nodelet/servlet-api';

export class EncodingFilter implements Filter {
  doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Awaitable {
    request.setCharacterEncoding('UTF-8');
    return chain.doFilter(request, response);
  }
}
