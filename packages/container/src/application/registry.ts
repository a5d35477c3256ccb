import { IllegalArgumentException, IllegalStateException } from '@nodelet/java';
import { getJavaName } from '@nodelet/java/internal/lang';
import type { Location } from '@nodelet/support/problems';
import { ServletContextListener, type ServletSecurityElement } from '@nodelet/servlet-api';
import { type ComponentModel, newFilter, newServlet, type ServletModel, type WebAppModel } from '../model/web-app.js';
import { FilterRegistrar, ServletRegistrar } from './registrations.js';

/** The place of whatever an application declares by calling the API. */
export const IN_CODE: Location = { file: 'ServletContext', line: 0, column: 0 };

/** The programmatic front end to the model, open while the application's context listeners start (Servlet 6.1, 4.4). */
export class Registry {
  isOpen = true;
  listenersStarting = false;
  /** The model has to be validated again. */
  changed = false;
  readonly model: WebAppModel;
  /** The class or instance of a servlet or filter that was not given by name. */
  readonly supplied = new Map<ComponentModel, object>();
  readonly security = new Map<ServletModel, ServletSecurityElement>();
  /** Class names, classes and instances that have not been taken up yet. */
  readonly addedListeners: (string | object)[] = [];
  /** How many filter mappings have asked to come before the descriptor's. */
  earlyFilterMappings = 0;

  constructor(model: WebAppModel) {
    this.model = model;
  }

  /** The model, for the method `what` to change. */
  change(what: string): WebAppModel {
    if (!this.isOpen)
      throw new IllegalStateException(
        `${what} can be called only while the application starts, from contextInitialized.`,
      );
    this.changed = true;
    return this.model;
  }

  addServlet(name: string, given: string | object): ServletRegistrar | null {
    const servlet = this.#claimServlet('addServlet', name);
    if (servlet) this.#supply(servlet, given);
    return servlet && new ServletRegistrar(this, servlet);
  }

  addJspFile(name: string, jspFile: string): ServletRegistrar | null {
    const servlet = this.#claimServlet('addJspFile', name);
    if (servlet) servlet.jspFile = { value: jspFile, at: IN_CODE };
    return servlet && new ServletRegistrar(this, servlet);
  }

  addFilter(name: string, given: string | object): FilterRegistrar | null {
    const filter = claim(this.change('addFilter').filters, name, newFilter);
    if (filter) this.#supply(filter, given);
    return filter && new FilterRegistrar(this, filter);
  }

  addListener(listener: string | object): void {
    this.change('addListener');
    this.checkListener(typeof listener === 'function' ? listener.prototype : listener);
    this.addedListeners.push(listener);
  }

  checkListener(members: unknown): void {
    if (this.listenersStarting && members instanceof ServletContextListener) {
      throw new IllegalArgumentException('It is too late to add a ServletContextListener. Declare it in web.xml.');
    }
  }

  servletRegistrations(): Map<string, ServletRegistrar> {
    return new Map(this.model.servlets.map((servlet) => [servlet.name, new ServletRegistrar(this, servlet)]));
  }

  filterRegistrations(): Map<string, FilterRegistrar> {
    return new Map(this.model.filters.map((filter) => [filter.name, new FilterRegistrar(this, filter)]));
  }

  #claimServlet(what: string, name: string): ServletModel | null {
    const servlet = claim(this.change(what).servlets, name, newServlet);
    return servlet?.jspFile ? null : servlet;
  }

  #supply(component: ComponentModel, given: string | object): void {
    const type = typeof given === 'function' ? given : given.constructor;
    component.className = { value: typeof given === 'string' ? given : getJavaName(type), at: IN_CODE };
    if (typeof given !== 'string') this.supplied.set(component, given);
  }
}

/** A new declaration, or one that the descriptor left without a class; null if the name is taken. */
function claim<T extends ComponentModel>(
  declared: T[],
  name: string,
  create: (name: string, at: Location) => T,
): T | null {
  if (!name) throw new IllegalArgumentException('A servlet or filter needs a name.');
  const existing = declared.find((component) => component.name === name);
  if (existing) return existing.className === null ? existing : null;
  return declared[declared.push(create(name, IN_CODE)) - 1];
}
