import {
  type Awaitable,
  type FilterChain,
  HttpFilter,
  type HttpServletRequest,
  type HttpServletResponse,
  SC_FORBIDDEN,
} from '@nodelet/servlet-api';
import { InitParameters, splitList } from '../init-parameters.js';
import { addVary } from '../vary.js';

type Kind = 'simple' | 'actual' | 'pre_flight' | 'not_cors' | 'invalid';

const DEFAULT_METHODS = 'GET,POST,HEAD,OPTIONS';
const DEFAULT_HEADERS =
  'Origin,Accept,X-Requested-With,Content-Type,Access-Control-Request-Method,Access-Control-Request-Headers';
const FORM_TYPE = /^(application\/x-www-form-urlencoded|multipart\/form-data|text\/plain)\s*(;|$)/i;
const ORIGIN = /^(null|file:\/\/[^%]*|[a-z][a-z\d+.-]*:[\w!#$&'()*+,./:;=?@[\]~-]+)$/i;

/** Cross-origin resource sharing. It answers preflight requests itself, and refuses what is not allowed with 403. */
export class CorsFilter extends HttpFilter {
  #anyOrigin = false;
  #origins: string[] = [];
  #methods: string[] = [];
  #headers: string[] = [];
  #exposed: string[] = [];
  #maxAge = 0;
  #credentials = false;
  #decorates = true;

  override init(): void {
    const parameters = new InitParameters(this);
    this.#origins = parameters.list('cors.allowed.origins');
    this.#anyOrigin = this.#origins.length === 1 && this.#origins[0] === '*';
    this.#methods = inJavaOrder(parameters.list('cors.allowed.methods', DEFAULT_METHODS));
    this.#headers = inJavaOrder(
      parameters.list('cors.allowed.headers', DEFAULT_HEADERS).map((name) => name.toLowerCase()),
    );
    this.#exposed = inJavaOrder(parameters.list('cors.exposed.headers'));
    this.#maxAge = parameters.integer('cors.preflight.maxage', 1800);
    this.#credentials = parameters.flag('cors.support.credentials', false);
    this.#decorates = parameters.flag('cors.request.decorate', true);
    if (this.#anyOrigin && this.#credentials) {
      parameters.refuse(
        'cors.allowed.origins',
        'With cors.support.credentials, any site could act as the user. List the origins.',
      );
    }
    parameters.reportOthers();
  }

  override doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Awaitable {
    const kind = kindOf(request);
    if (this.#decorates) decorate(request, kind);
    if (kind !== 'not_cors' && !this.#allows(request, kind)) {
      response.setStatus(SC_FORBIDDEN);
      response.setContentType('text/plain');
      return response.resetBuffer();
    }
    // A cache must not give the answer for one origin, or for none, to another.
    if (!this.#anyOrigin) addVary(response, 'Origin');
    if (kind !== 'not_cors') this.#grant(request, response);
    if (kind !== 'pre_flight') return chain.doFilter(request, response);
  }

  #allows(request: HttpServletRequest, kind: Kind): boolean {
    if (kind === 'invalid' || !(this.#anyOrigin || this.#origins.includes(request.getHeader('origin')!))) return false;
    if (kind !== 'pre_flight') return this.#methods.includes(request.getMethod());
    const headers = splitList(request.getHeader('access-control-request-headers')?.toLowerCase() ?? '');
    const method = request.getHeader('access-control-request-method')!;
    return this.#methods.includes(method) && headers.every((name) => this.#headers.includes(name));
  }

  #grant(request: HttpServletRequest, response: HttpServletResponse): void {
    response.setHeader('Access-Control-Allow-Origin', this.#anyOrigin ? '*' : request.getHeader('origin'));
    if (this.#credentials) response.setHeader('Access-Control-Allow-Credentials', 'true');
    if (this.#exposed.length > 0) response.setHeader('Access-Control-Expose-Headers', this.#exposed.join(','));
    if (request.getMethod() !== 'OPTIONS') return;
    addVary(response, 'Access-Control-Request-Method');
    addVary(response, 'Access-Control-Request-Headers');
    if (this.#maxAge > 0) response.setIntHeader('Access-Control-Max-Age', this.#maxAge);
    response.setHeader('Access-Control-Allow-Methods', this.#methods.join(','));
    if (this.#headers.length > 0) response.setHeader('Access-Control-Allow-Headers', this.#headers.join(','));
  }
}

/**
 * The order of a Java HashSet. It means nothing, but with it the headers are Tomcat's to the byte. Our own HashSet would
 * bring all of java.util into the start.
 */
function inJavaOrder(items: string[]): string[] {
  const distinct = [...new Set(items)];
  const buckets = Math.max(16, 2 ** Math.ceil(Math.log2(distinct.length / 0.75)));
  const bucketOf = (item: string): number => {
    const hash = [...item].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) | 0, 0);
    return (hash ^ (hash >>> 16)) & (buckets - 1);
  };
  return distinct.sort((a, b) => bucketOf(a) - bucketOf(b));
}

function kindOf(request: HttpServletRequest): Kind {
  const origin = request.getHeader('origin');
  if (origin === null) return 'not_cors';
  if (!ORIGIN.test(origin)) return 'invalid';
  if (isOwnOrigin(request, origin)) return 'not_cors';
  switch (request.getMethod()) {
    case 'GET':
    case 'HEAD':
      return 'simple';
    case 'POST':
      return FORM_TYPE.test(request.getContentType() ?? 'text/plain') ? 'simple' : 'actual';
    case 'OPTIONS':
      return request.getHeader('access-control-request-method') === null ? 'actual' : 'pre_flight';
    default:
      return 'actual';
  }
}

function isOwnOrigin(request: HttpServletRequest, origin: string): boolean {
  const scheme = request.getScheme();
  const port = request.getServerPort();
  const base = `${scheme}://${request.getServerName()}`;
  return origin === `${base}:${port}` || (origin === base && port === (scheme === 'https' ? 443 : 80));
}

function decorate(request: HttpServletRequest, kind: Kind): void {
  if (kind === 'invalid') return;
  request.setAttribute('cors.isCorsRequest', kind !== 'not_cors');
  if (kind === 'not_cors') return;
  request.setAttribute('cors.request.origin', request.getHeader('origin'));
  request.setAttribute('cors.request.type', kind);
  if (kind === 'pre_flight')
    request.setAttribute('cors.request.headers', request.getHeader('access-control-request-headers') ?? '');
}
