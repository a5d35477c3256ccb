import { type Enumeration, IllegalStateException } from '@nodelet/java';
import type { Awaitable } from '../servlet/awaitable.js';
import type { ServletContext } from '../servlet/servlet-context.js';
import { isPromise } from './awaitable.js';
import { separateInitOverloads } from './overloads.js';

/** What `ServletConfig` and `FilterConfig` have in common. */
export interface ComponentConfig {
  getInitParameter(name: string): string | null;
  getInitParameterNames(): Enumeration<string>;
  getServletContext(): ServletContext;
}

export const CONFIG = Symbol('config');
const INITIALIZING = Symbol('initializing');

/** What `GenericServlet` and `GenericFilter` have in common. */
export abstract class Configured<Config extends ComponentConfig> implements ComponentConfig {
  [CONFIG]: Config | null = null;
  [INITIALIZING]: Awaitable = undefined;

  /** Override `init()`, or `init(config)` and call `super.init(config)`. Either may be `async`. */
  init(config?: Config): Awaitable {
    if (config === undefined) return;
    this[CONFIG] = config;
    separateInitOverloads(this, Configured.prototype);
    // An `init` that is a field of the instance has no overloads, and is already running.
    if (Object.hasOwn(this, 'init')) return;
    const result = (this[INITIALIZING] = this.init());
    // `initialize` reports a rejection; the caller of `super.init(config)` may well drop it.
    if (isPromise(result)) result.then(undefined, () => {});
    return result;
  }

  destroy(): Awaitable {}

  getInitParameter(name: string): string | null {
    return configOf(this).getInitParameter(name);
  }

  getInitParameterNames(): Enumeration<string> {
    return configOf(this).getInitParameterNames();
  }

  getServletContext(): ServletContext {
    return configOf(this).getServletContext();
  }
}

export function configOf<Config extends ComponentConfig>(component: Configured<Config>): Config {
  const config = component[CONFIG];
  if (config === null) {
    throw new IllegalStateException(
      `${component.constructor.name} has no configuration yet. Use it in init() or later.`,
    );
  }
  return config;
}

/** Runs the `init` of a servlet or filter, of any class, to its end. */
export function initialize<Config extends ComponentConfig>(
  component: { init?(config: Config): Awaitable },
  config: Config,
): Awaitable {
  if (!(component instanceof Configured)) return component.init?.(config);
  component[CONFIG] = config;
  separateInitOverloads(component, Configured.prototype);
  const result = component.init(config);
  return isPromise(result) ? result.then(() => component[INITIALIZING]) : component[INITIALIZING];
}
