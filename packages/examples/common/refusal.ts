import {
  type FilterChain,
  HttpFilter,
  type HttpServletRequest,
  type HttpServletResponse,
  SC_FORBIDDEN,
} from '@nodelet/servlet-api';
import { wantsHtml } from './output.js';

/** Thrown to answer with a 4xx status and a reason that the client can act on. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    reason: string,
  ) {
    super(reason);
  }
}

/** Browsers say when a page of another site makes a request. Such a page must not change anything here. */
function refuseCrossSiteWrites(request: HttpServletRequest): void {
  const reads = ['GET', 'HEAD', 'OPTIONS'].includes(request.getMethod());
  if (!reads && request.getHeader('Sec-Fetch-Site') === 'cross-site') {
    throw new Refusal(SC_FORBIDDEN, 'Pages of other sites may not change anything here.');
  }
}

/** Turns a `Refusal` into an error page for a browser, and into one line of text for anything else. */
export class RefusalFilter extends HttpFilter {
  override async doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain) {
    try {
      refuseCrossSiteWrites(request);
      await chain.doFilter(request, response);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (wantsHtml(request)) return response.sendError(error.status, error.message);
      response.reset();
      response.setStatus(error.status);
      response.setContentType('text/plain;charset=UTF-8');
      response.setHeader('X-Content-Type-Options', 'nosniff');
      response.getWriter().println(error.message);
    }
  }
}
