import type { Location, Problems } from '@nodelet/support/problems';
import {
  EmptyRoleSemantic,
  type HttpConstraintElement,
  type MultipartConfigElement,
  type ServletSecurityElement,
  TransportGuarantee,
  type WebFilterOptions,
  type WebInitParam,
  type WebServletOptions,
} from '@nodelet/servlet-api';
import type { Annotations } from '@nodelet/servlet-api/internal/annotations';
import {
  type ComponentModel,
  type DispatcherName,
  type Located,
  type MultipartModel,
  newFilter,
  newServlet,
  type ServletModel,
  type WebAppModel,
} from './web-app.js';

/** The name that the container's default descriptor has in locations. */
export const DEFAULTS_FILE = 'default-web.xml';

export function isDefault({ at }: { readonly at: Location }): boolean {
  return at.file === DEFAULTS_FILE;
}

export function patternsOf(model: WebAppModel, servletName: string): Located[] {
  return model.servletMappings
    .filter((mapping) => mapping.servletName.value === servletName)
    .map(({ pattern }) => pattern);
}

function locate<T>(values: T | readonly T[] | undefined, at: Location): Located<T>[] {
  return ([] as T[]).concat(values ?? []).map((value) => ({ value, at }));
}

/** Finds or adds the declaration, and fills in what the descriptor has not said (Servlet 6.1, 8.2.3). */
function declare<T extends ComponentModel>(
  declared: T[],
  fresh: T,
  className: Located,
  options: WebServletOptions | WebFilterOptions,
  problems: Problems,
): T {
  const component = declared.find(({ name }) => name === fresh.name) ?? declared[declared.push(fresh) - 1];
  const rival = component.className;
  if (rival && rival.value !== className.value && /\.[cm]?[jt]s$/.test(rival.at.file)) {
    problems.error(
      className.at,
      `The name "${fresh.name}" is also taken by ${rival.value}. Give each class a name of its own.`,
    );
  }
  component.className ??= className;
  component.asyncSupported ??= options.asyncSupported ?? null;
  const { initParams = [] } = options;
  const entries = Array.isArray(initParams)
    ? initParams.map(({ name, value }: WebInitParam) => [name, value])
    : Object.entries(initParams);
  for (const [name, value] of entries)
    if (!component.initParams.has(name)) component.initParams.set(name, String(value));
  return component;
}

/** Adds what the decorators of one class declare. Where the descriptor speaks of the same name, it has the last word. */
export function mergeAnnotations(
  model: WebAppModel,
  className: Located,
  annotations: Annotations,
  problems: Problems,
): void {
  const { at } = className;
  const { servlet, filter, listener } = annotations;
  if (servlet) {
    const name = servlet.name || className.value;
    const declared = declare(model.servlets, newServlet(name, at), className, servlet, problems);
    declared.loadOnStartup ??= servlet.loadOnStartup ?? null;
    if (patternsOf(model, name).length === 0) {
      const patterns = locate(servlet.value ?? servlet.urlPatterns, at);
      if (patterns.length === 0)
        problems.warning(at, `@WebServlet on ${className.value} has no URL pattern. Write @WebServlet('/path').`);
      model.servletMappings.push(...patterns.map((pattern) => ({ servletName: { value: name, at }, pattern })));
    }
  }
  if (filter) {
    const name = filter.filterName || className.value;
    declare(model.filters, newFilter(name, at), className, filter, problems);
    const urlPatterns = locate(filter.value ?? filter.urlPatterns, at);
    const servletNames = locate(filter.servletNames, at);
    const types = locate(filter.dispatcherTypes, at).map(({ value }) => String(value) as DispatcherName);
    const isMapped = model.filterMappings.some(({ filterName }) => filterName.value === name);
    if (!isMapped && urlPatterns.length + servletNames.length > 0) {
      model.filterMappings.push({
        filterName: { value: name, at },
        urlPatterns,
        servletNames,
        dispatchers: types.length > 0 ? types : ['REQUEST'],
      });
    }
  }
  if (listener && !model.listeners.some(({ value }) => value === className.value)) model.listeners.push(className);
}

export function multipartModel(config: MultipartConfigElement): MultipartModel {
  return {
    location: config.getLocation(),
    maxFileSize: config.getMaxFileSize(),
    maxRequestSize: config.getMaxRequestSize(),
    fileSizeThreshold: config.getFileSizeThreshold(),
  };
}

/**
 * Turns the security of a servlet into constraints on its patterns (Servlet 6.1, 13.4.1). Returns the patterns that
 * are left alone because they have constraints already.
 */
export function applySecurity(
  model: WebAppModel,
  servlet: ServletModel,
  security: ServletSecurityElement,
): Set<string> {
  const constrained = new Set(
    model.constraints.flatMap(({ collections }) =>
      collections.flatMap(({ urlPatterns }) => urlPatterns.map(({ value }) => value)),
    ),
  );
  const patterns = patternsOf(model, servlet.name);
  const urlPatterns = patterns.filter(({ value }) => !constrained.has(value));
  const add = (element: HttpConstraintElement, methods: string[], omittedMethods: string[]): void => {
    const named = element.getRolesAllowed();
    const roles = named.length > 0 || element.getEmptyRoleSemantic() === EmptyRoleSemantic.DENY ? named : null;
    const confidential = element.getTransportGuarantee() === TransportGuarantee.CONFIDENTIAL;
    model.roles.push(...named.filter((role) => !role.startsWith('*') && !model.roles.includes(role)));
    if (urlPatterns.length === 0 || (roles === null && !confidential && methods.length === 0)) return;
    model.constraints.push({
      at: servlet.at,
      collections: [{ urlPatterns, methods, omittedMethods }],
      roles,
      confidential,
    });
  };
  add(security, [], security.getMethodNames());
  for (const method of security.getHttpMethodConstraints()) add(method, [method.getMethodName()], []);
  return new Set(patterns.map(({ value }) => value).filter((pattern) => constrained.has(pattern)));
}
