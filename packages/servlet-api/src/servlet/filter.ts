import { javaInterface } from '@nodelet/java/internal/lang';
import { type ComponentConfig, CONFIG, configOf, Configured } from '../internal/configured.js';
import type { Awaitable } from './awaitable.js';
import type { ServletRequest } from './servlet-request.js';
import type { ServletResponse } from './servlet-response.js';

export interface FilterConfig extends ComponentConfig {
  getFilterName(): string;
}

export interface FilterChain {
  /** Has finished on return unless something that it ran waits; then it returns a promise. */
  doFilter(request: ServletRequest, response: ServletResponse): Awaitable;
}

export interface Filter {
  init?(config: FilterConfig): Awaitable;
  doFilter(request: ServletRequest, response: ServletResponse, chain: FilterChain): Awaitable;
  destroy?(): Awaitable;
}
export const Filter = javaInterface<Filter>('jakarta.servlet.Filter', 'doFilter');

export abstract class GenericFilter extends Configured<FilterConfig> implements Filter, FilterConfig {
  abstract doFilter(request: ServletRequest, response: ServletResponse, chain: FilterChain): Awaitable;

  getFilterConfig(): FilterConfig {
    return this[CONFIG]!;
  }

  getFilterName(): string {
    return configOf(this).getFilterName();
  }
}
