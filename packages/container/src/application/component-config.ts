import { type Enumeration, enumeration } from '@nodelet/java';
import type { FilterConfig, ServletConfig, ServletContext } from '@nodelet/servlet-api';

/** The configuration that a servlet or filter gets. */
export class ComponentConfig implements ServletConfig, FilterConfig {
  readonly #name: string;
  readonly #parameters: ReadonlyMap<string, string>;
  readonly #context: ServletContext;

  constructor(name: string, parameters: ReadonlyMap<string, string>, context: ServletContext) {
    this.#name = name;
    this.#parameters = parameters;
    this.#context = context;
  }

  getServletName(): string {
    return this.#name;
  }

  getFilterName(): string {
    return this.#name;
  }

  getInitParameter(name: string): string | null {
    return this.#parameters.get(name) ?? null;
  }

  getInitParameterNames(): Enumeration<string> {
    return enumeration(this.#parameters.keys());
  }

  getServletContext(): ServletContext {
    return this.#context;
  }
}
