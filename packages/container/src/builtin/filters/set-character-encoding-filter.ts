import {
  type Awaitable,
  type FilterChain,
  GenericFilter,
  type ServletRequest,
  type ServletResponse,
} from '@nodelet/servlet-api';
import { InitParameters } from '../init-parameters.js';

/** Sets the character encoding of requests: of those that have none, or with `ignore` of all. */
export class SetCharacterEncodingFilter extends GenericFilter {
  #encoding: string | null = null;
  #overrides = false;

  override init(): void {
    const parameters = new InitParameters(this);
    this.#encoding = parameters.encoding('encoding');
    this.#overrides = parameters.flag('ignore', false);
    parameters.reportOthers();
  }

  doFilter(request: ServletRequest, response: ServletResponse, chain: FilterChain): Awaitable {
    if (this.#encoding !== null && (this.#overrides || request.getCharacterEncoding() === null)) {
      request.setCharacterEncoding(this.#encoding);
    }
    return chain.doFilter(request, response);
  }
}
