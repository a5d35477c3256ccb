import { type HttpServletMapping, MappingMatch } from '@nodelet/servlet-api';
import { kindOf } from './pattern-table.js';

/** The servlet that a path leads to, and how the path divides. */
export class Route<Target> {
  readonly target: Target;
  readonly pattern: string;
  /** Inside the application, with the welcome file if one was chosen. */
  readonly path: string;
  readonly servletPath: string;
  readonly pathInfo: string | null;

  constructor(target: Target, pattern: string, path: string, servletPath = path) {
    this.target = target;
    this.pattern = pattern;
    this.path = path;
    this.servletPath = servletPath;
    this.pathInfo = servletPath.length === path.length ? null : path.slice(servletPath.length);
  }
}

const MATCHES = {
  root: MappingMatch.CONTEXT_ROOT,
  default: MappingMatch.DEFAULT,
  exact: MappingMatch.EXACT,
  extension: MappingMatch.EXTENSION,
  prefix: MappingMatch.PATH,
};

/** A route as the application sees it. */
export class ServletMapping implements HttpServletMapping {
  readonly #route: Route<{ readonly name: string }>;

  constructor(route: Route<{ readonly name: string }>) {
    this.#route = route;
  }

  getMappingMatch(): MappingMatch {
    return MATCHES[kindOf(this.#route.pattern)];
  }

  getMatchValue(): string {
    const { pattern, path } = this.#route;
    switch (kindOf(pattern)) {
      case 'exact':
        return path.slice(1);
      case 'extension':
        return path.slice(1, 1 - pattern.length);
      case 'prefix':
        return path.slice(pattern.length - 1);
      default:
        return '';
    }
  }

  getPattern(): string {
    return this.#route.pattern;
  }

  getServletName(): string {
    return this.#route.target.name;
  }
}
