import {
  type Awaitable,
  type FilterChain,
  HttpFilter,
  type HttpServletRequest,
  type HttpServletResponse,
  SC_FORBIDDEN,
} from '@nodelet/servlet-api';
import { InitParameters } from '../init-parameters.js';

/** Lets a request through, or refuses it, by the client's address. With neither `allow` nor `deny` it refuses all. */
export class RemoteAddrFilter extends HttpFilter {
  #allow: RegExp | null = null;
  #deny: RegExp | null = null;
  #denyStatus: number = SC_FORBIDDEN;

  override init(): void {
    const parameters = new InitParameters(this);
    this.#allow = readPattern(parameters, 'allow');
    this.#deny = readPattern(parameters, 'deny');
    this.#denyStatus = parameters.integer('denyStatus', SC_FORBIDDEN);
    if (this.#denyStatus < 200 || this.#denyStatus > 599)
      parameters.refuse('denyStatus', 'Use an HTTP status, such as 404.');
    parameters.refuseOthers();
  }

  override doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Awaitable {
    if (this.#admits(request.getRemoteAddr())) return chain.doFilter(request, response);
    response.sendError(this.#denyStatus);
  }

  #admits(address: string): boolean {
    // The address of a client that has already gone may be unknown, and must not slip past `deny`.
    if (address === '' || this.#deny?.test(address)) return false;
    return this.#allow === null ? this.#deny !== null : this.#allow.test(address);
  }
}

function readPattern(parameters: InitParameters, name: string): RegExp | null {
  const text = parameters.text(name);
  if (!text) return null;
  // Java lets any punctuation be escaped. The `u` flag does not, but it refuses the syntax that only Java has, which
  // would otherwise be taken for plain letters.
  const source = text.replace(/\\([^a-z\d])/gi, (_, mark: string) => `\\u{${mark.charCodeAt(0).toString(16)}}`);
  try {
    return new RegExp(`^(?:${new RegExp(source, 'u').source})$`, 'u');
  } catch {
    return parameters.refuse(
      name,
      String.raw`Use a regular expression that JavaScript knows, such as 127\.\d+\.\d+\.\d+.`,
    );
  }
}
