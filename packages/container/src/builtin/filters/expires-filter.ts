import {
  type Awaitable,
  type FilterChain,
  HttpFilter,
  type HttpServletRequest,
  type HttpServletResponse,
} from '@nodelet/servlet-api';
import { andThen } from '@nodelet/servlet-api/internal/awaitable';
import { InitParameters } from '../init-parameters.js';
import { FirstWriteResponse } from './first-write-response.js';
import { endOf, type Lifetime, parseLifetime } from './lifetime.js';

const BY_TYPE = 'ExpiresByType';
const EXCLUDED = 'ExpiresExcludedResponseStatusCodes';

interface Policy {
  /** By media type or major type, in lower case. */
  readonly byType: Map<string, Lifetime>;
  readonly fallback: Lifetime | null;
  readonly excludedStatuses: number[];
}

/** Sets `Expires` and `Cache-Control: max-age` on responses to GET and HEAD, by their media type. */
export class ExpiresFilter extends HttpFilter {
  #policy!: Policy;

  override init(): void {
    const parameters = new InitParameters(this);
    const lifetime = (name: string): Lifetime =>
      parseLifetime(parameters.text(name)!) ??
      parameters.refuse(name, 'Write it like "access plus 1 month 2 days", "modification plus 5 hours" or "A3600".');
    const typed = parameters.names().filter((name) => name.startsWith(BY_TYPE));
    const statuses = parameters.list(EXCLUDED, '304');
    if (!statuses.every((status) => /^\d{3}$/.test(status)))
      parameters.refuse(EXCLUDED, 'List statuses, such as "302, 500".');
    this.#policy = {
      byType: new Map(typed.map((name) => [name.slice(BY_TYPE.length).trim().toLowerCase(), lifetime(name)])),
      fallback: parameters.text('ExpiresDefault') === null ? null : lifetime('ExpiresDefault'),
      excludedStatuses: statuses.map(Number),
    };
    parameters.reportOthers();
  }

  override doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Awaitable {
    if (request.getMethod() !== 'GET' && request.getMethod() !== 'HEAD') return chain.doFilter(request, response);
    const expiring = new ExpiringResponse(response, this.#policy);
    return andThen(chain.doFilter(request, expiring), () => {
      if (!request.isAsyncStarted()) expiring.begin();
    });
  }
}

class ExpiringResponse extends FirstWriteResponse {
  readonly #policy: Policy;
  /** As on Tomcat, only a date set as a date counts, so a static file's lifetime runs from the request. */
  #modified: number | null = null;

  constructor(response: HttpServletResponse, policy: Policy) {
    super(response);
    this.#policy = policy;
  }

  override setDateHeader(name: string, date: number): void {
    super.setDateHeader(name, date);
    if (name.toLowerCase() === 'last-modified') this.#modified = date;
  }

  override addDateHeader(name: string, date: number): void {
    super.addDateHeader(name, date);
    if (name.toLowerCase() === 'last-modified') this.#modified ??= date;
  }

  protected beforeBody(): void {
    const directives = this.getHeaders('Cache-Control');
    if (this.containsHeader('Expires') || /max-age|no-store/i.test(directives.join())) return;
    const lifetime = this.#lifetime();
    if (lifetime === null || this.#policy.excludedStatuses.includes(this.getStatus())) return;
    const now = Date.now();
    const end = endOf(lifetime, lifetime.fromModification ? (this.#modified ?? now) : now);
    this.setHeader('Cache-Control', [...directives, `max-age=${Math.trunc((end - now) / 1000)}`].join(', '));
    this.setDateHeader('Expires', end);
  }

  #lifetime(): Lifetime | null {
    const { byType, fallback } = this.#policy;
    const type = this.getContentType()?.toLowerCase();
    if (type === undefined) return fallback;
    return byType.get(type) ?? byType.get(type.split(';')[0].trim()) ?? byType.get(type.split('/')[0]) ?? fallback;
  }
}
