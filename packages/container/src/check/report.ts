import type { Problem, Problems } from '@nodelet/support/problems';
import { FilterMapper } from '../mapping/filter-mapper.js';
import { kindOf } from '../mapping/pattern-table.js';
import { patternsOf } from '../model/from-annotations.js';
import type { WebAppModel } from '../model/web-app.js';
import { Constraints } from '../security/constraints.js';
import type { CheckedDataSource } from './data-sources.js';

export interface CheckedServlet {
  name: string;
  className: string | null;
  jspFile: string | null;
  urlPatterns: string[];
  initParams: Record<string, string>;
  loadOnStartup: number | null;
}

export interface CheckedFilter {
  name: string;
  className: string | null;
  urlPatterns: string[];
  servletNames: string[];
  dispatchers: string[];
  initParams: Record<string, string>;
}

export interface CheckedRoute {
  pattern: string;
  servlet: string;
  /** The class or the JSP file. */
  target: string | null;
  /** Those that a request from a client passes on its way, if its path is just the pattern. */
  filters: string[];
  /** Who may GET it: null for anyone, or the roles, of which there may be none. */
  roles: string[] | null;
}

/** One `url-pattern` of a `security-constraint`, or of what `@ServletSecurity` stands for. */
export interface CheckedConstraint {
  pattern: string;
  /** Those that it covers. If there are none, it covers all but `omittedMethods`. */
  methods: string[];
  omittedMethods: string[];
  /** As they are written: null for anyone, or the roles, of which there may be none. */
  roles: string[] | null;
  confidential: boolean;
}

/** `servlets`, `filters` and `listeners` are what the application itself declares; `routes` has the defaults too. */
export interface CheckReport {
  servlets: CheckedServlet[];
  filters: CheckedFilter[];
  listeners: string[];
  routes: CheckedRoute[];
  /** They may cover a part of a route, such as a folder of pages, which the route's `roles` cannot show. */
  constraints: CheckedConstraint[];
  dataSources: CheckedDataSource[];
  problems: Problem[];
}

export function reportOn(
  declared: WebAppModel,
  model: WebAppModel,
  problems: Problems,
  dataSources: CheckedDataSource[] = [],
): CheckReport {
  const servlets = declared.servlets.map(({ name, className, jspFile, initParams, loadOnStartup }) => ({
    name,
    className: className?.value ?? null,
    jspFile: jspFile?.value ?? null,
    urlPatterns: patternsOf(declared, name).map(({ value }) => value),
    initParams: Object.fromEntries(initParams),
    loadOnStartup,
  }));
  const filters = declared.filters.map(({ name, className, initParams }) => {
    const mappings = declared.filterMappings.filter(({ filterName }) => filterName.value === name);
    return {
      name,
      className: className?.value ?? null,
      urlPatterns: mappings.flatMap(({ urlPatterns }) => urlPatterns.map(({ value }) => value)),
      servletNames: mappings.flatMap(({ servletNames }) => servletNames.map(({ value }) => value)),
      dispatchers: [...new Set(mappings.flatMap(({ dispatchers }) => dispatchers))],
      initParams: Object.fromEntries(initParams),
    };
  });
  const inFileOrder = problems.list.toSorted(
    (a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column,
  );
  return {
    servlets,
    filters,
    listeners: declared.listeners.map(({ value }) => value),
    routes: routesOf(model),
    constraints: constraintsOf(model),
    dataSources,
    problems: inFileOrder,
  };
}

function constraintsOf(model: WebAppModel): CheckedConstraint[] {
  return model.constraints.flatMap(({ collections, roles, confidential }) =>
    collections.flatMap(({ urlPatterns, methods, omittedMethods }) =>
      urlPatterns.map(({ value: pattern }) => ({ pattern, methods, omittedMethods, roles, confidential })),
    ),
  );
}

const KIND_ORDER = ['root', 'exact', 'prefix', 'extension', 'default'];

/** In the order in which patterns are tried. */
function routesOf(model: WebAppModel): CheckedRoute[] {
  const filters = new FilterMapper(
    model.filterMappings,
    new Map(model.filterMappings.map(({ filterName }) => [filterName.value, filterName.value])),
  );
  const constraints = new Constraints(model);
  const servlets = new Map(model.servlets.map((servlet) => [servlet.name, servlet]));
  const routes = model.servletMappings.map(({ pattern: { value: pattern }, servletName: { value: name } }) => {
    const servlet = servlets.get(name);
    const path = pattern === '/' ? '/*' : pattern.startsWith('/') ? pattern : `/${pattern}`;
    const roles = constraints.find(path, 'GET')?.roles;
    const target = (servlet?.jspFile ?? servlet?.className)?.value ?? null;
    return {
      pattern,
      servlet: name,
      target,
      filters: [...filters.chain(path, name, 'REQUEST')],
      roles: roles ? [...roles] : null,
    };
  });
  const rank = ({ pattern }: CheckedRoute): number => KIND_ORDER.indexOf(kindOf(pattern));
  const depth = ({ pattern }: CheckedRoute): number => (kindOf(pattern) === 'prefix' ? pattern.split('/').length : 0);
  return routes.sort((a, b) => rank(a) - rank(b) || depth(b) - depth(a) || (a.pattern < b.pattern ? -1 : 1));
}
