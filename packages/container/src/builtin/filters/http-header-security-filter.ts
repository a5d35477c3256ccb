import {
  type Awaitable,
  type FilterChain,
  HttpFilter,
  type HttpServletRequest,
  type HttpServletResponse,
} from '@nodelet/servlet-api';
import { InitParameters } from '../init-parameters.js';

/** Sets the headers that ask a browser to keep to HTTPS, to refuse framing and not to guess at media types. */
export class HttpHeaderSecurityFilter extends HttpFilter {
  #strictTransport: string | null = null;
  readonly #headers: [name: string, value: string][] = [];

  override init(): void {
    const parameters = new InitParameters(this);
    const strictTransport =
      `max-age=${Math.max(0, parameters.integer('hstsMaxAgeSeconds', 0))}` +
      (parameters.flag('hstsIncludeSubDomains', false) ? ';includeSubDomains' : '') +
      (parameters.flag('hstsPreload', false) ? ';preload' : '');
    if (parameters.flag('hstsEnabled', true)) this.#strictTransport = strictTransport;

    const framing = readFraming(parameters);
    if (parameters.flag('antiClickJackingEnabled', true)) this.#headers.push(['X-Frame-Options', framing]);
    if (parameters.flag('blockContentTypeSniffingEnabled', true))
      this.#headers.push(['X-Content-Type-Options', 'nosniff']);
    if (parameters.flag('xssProtectionEnabled', false)) this.#headers.push(['X-XSS-Protection', '1; mode=block']);
    parameters.refuseOthers();
  }

  override doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Awaitable {
    if (this.#strictTransport !== null && request.isSecure()) {
      response.setHeader('Strict-Transport-Security', this.#strictTransport);
    }
    for (const [name, value] of this.#headers) response.setHeader(name, value);
    return chain.doFilter(request, response);
  }
}

function readFraming(parameters: InitParameters): string {
  const option = parameters.choice('antiClickJackingOption', ['DENY', 'SAMEORIGIN', 'ALLOW-FROM'], 'DENY');
  const uri = parameters.text('antiClickJackingUri') ?? '';
  if (option !== 'ALLOW-FROM') return option;
  if (!/^[!-~]+$/.test(uri))
    parameters.refuse('antiClickJackingUri', 'ALLOW-FROM needs the URI that may frame the pages.');
  return `${option} ${uri}`;
}
