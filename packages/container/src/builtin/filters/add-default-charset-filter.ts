import {
  type Awaitable,
  type FilterChain,
  HttpFilter,
  type HttpServletRequest,
  type HttpServletResponse,
  HttpServletResponseWrapper,
} from '@nodelet/servlet-api';
import { InitParameters } from '../init-parameters.js';

const ALIASES = new Map([
  ['', 'ISO-8859-1'],
  ['default', 'ISO-8859-1'],
  ['system', 'UTF-8'],
]);

/** Names a character set in each `text/*` response that names none, so that no browser guesses one. */
export class AddDefaultCharsetFilter extends HttpFilter {
  #encoding = '';

  override init(): void {
    const parameters = new InitParameters(this);
    this.#encoding = ALIASES.get(parameters.text('encoding')?.toLowerCase() ?? '') ?? parameters.encoding('encoding')!;
    parameters.reportOthers();
  }

  override doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Awaitable {
    return chain.doFilter(request, new CharsetResponse(response, this.#encoding));
  }
}

class CharsetResponse extends HttpServletResponseWrapper {
  #encoding: string | null;

  constructor(response: HttpServletResponse, encoding: string) {
    super(response);
    this.#encoding = encoding;
  }

  override setContentType(type: string | null): void {
    const bare = this.#encoding !== null && type?.startsWith('text/') && !/charset=/i.test(type);
    super.setContentType(bare ? `${type};charset=${this.#encoding}` : type);
    if (!bare && type !== null && /charset=/i.test(type)) this.#encoding = this.getCharacterEncoding();
  }

  override setCharacterEncoding(encoding: string | null): void {
    super.setCharacterEncoding(encoding);
    this.#encoding = encoding;
  }

  override setHeader(name: string, value: string | null): void {
    if (name.toLowerCase() === 'content-type') this.setContentType(value);
    else super.setHeader(name, value);
  }

  override addHeader(name: string, value: string | null): void {
    if (value !== null && name.toLowerCase() === 'content-type') this.setContentType(value);
    else super.addHeader(name, value);
  }
}
