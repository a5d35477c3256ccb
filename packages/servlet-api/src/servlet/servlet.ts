import { javaInterface } from '@nodelet/java/internal/lang';
import { type ComponentConfig, CONFIG, configOf, Configured } from '../internal/configured.js';
import type { Awaitable } from './awaitable.js';
import type { ServletRequest } from './servlet-request.js';
import type { ServletResponse } from './servlet-response.js';

export interface ServletConfig extends ComponentConfig {
  getServletName(): string;
}

/**
 * A class with `static streamsRequestBody = true` is called before the request body has arrived, and reads it with
 * `for await` or a `ReadListener`.
 */
export interface Servlet {
  init?(config: ServletConfig): Awaitable;
  service(request: ServletRequest, response: ServletResponse): Awaitable;
  destroy?(): Awaitable;
  getServletConfig?(): ServletConfig | null;
  getServletInfo?(): string;
}
export const Servlet = javaInterface<Servlet>('jakarta.servlet.Servlet', 'service');

export abstract class GenericServlet extends Configured<ServletConfig> implements Servlet, ServletConfig {
  abstract service(request: ServletRequest, response: ServletResponse): Awaitable;

  getServletConfig(): ServletConfig {
    return this[CONFIG]!;
  }

  getServletInfo(): string {
    return '';
  }

  getServletName(): string {
    return configOf(this).getServletName();
  }

  /** Writes to the application's log, under the servlet's name. */
  log(message: string, error?: unknown): void {
    this.getServletContext().log(`${this.getServletName()}: ${message}`, error);
  }
}
