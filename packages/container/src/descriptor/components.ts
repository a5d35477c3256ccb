/** Servlets, filters, listeners, their mappings, and parameters. */
import type { XmlElement } from '@nodelet/support/xml';
import { newFilter, newServlet } from '../model/web-app.js';
import type {
  DispatcherName,
  FilterMappingModel,
  FilterModel,
  Located,
  MultipartModel,
  ServletMappingModel,
  ServletModel,
} from '../model/web-app.js';
import { lastChild, type Values } from './values.js';

const DISPATCHERS: DispatcherName[] = ['REQUEST', 'FORWARD', 'INCLUDE', 'ERROR', 'ASYNC'];

/** As on Tomcat, the last of a repeated context-param counts, but the first of a repeated init-param. */
export function readParams(
  parent: XmlElement,
  kind: 'context-param' | 'init-param',
  values: Values,
): Map<string, string> {
  const params = new Map<string, string>();
  const [severity, winner] = kind === 'context-param' ? (['error', 'last'] as const) : (['warning', 'first'] as const);
  for (const element of parent.childrenNamed(kind)) {
    const name = values.required(element, 'param-name', element.child('param-name') ? 'warning' : severity);
    const value = values.optional(element, 'param-value');
    if (!name) continue;
    if (!value) {
      values.problems[severity](element.at, `${kind} "${name.value}" has no <param-value>. Add one; it may be empty.`);
      continue;
    }
    if (params.has(name.value)) {
      values.problems.warning(name.at, `${kind} "${name.value}" is given twice, and the ${winner} counts. Remove one.`);
      if (winner === 'first') continue;
    }
    params.set(name.value, value.value);
  }
  return params;
}

function readMultipart(element: XmlElement, values: Values): MultipartModel {
  const limit = (name: string): number =>
    Math.max(-1, values.integer(element, name, 'a number of bytes, or -1 for no limit', 64) ?? -1);
  return {
    location: values.text(element, 'location') ?? '',
    maxFileSize: limit('max-file-size'),
    maxRequestSize: limit('max-request-size'),
    fileSizeThreshold: Math.max(0, values.integer(element, 'file-size-threshold', 'a number of bytes') ?? 0),
  };
}

function readServlet(element: XmlElement, name: Located, values: Values): ServletModel {
  const servlet = newServlet(name.value, element.at);
  servlet.className = values.filled(element, 'servlet-class');
  servlet.jspFile = values.path(values.filled(element, 'jsp-file'));
  if (servlet.className && servlet.jspFile) {
    const message = `servlet "${name.value}" also has a jsp-file, so its servlet-class is ignored. Remove one.`;
    values.problems.warning(servlet.className.at, message);
    servlet.className = null;
  }
  servlet.initParams = readParams(element, 'init-param', values);
  servlet.asyncSupported = values.boolean(element, 'async-supported');
  servlet.enabled = values.boolean(element, 'enabled') ?? true;
  // The schemas allow an empty one.
  servlet.loadOnStartup =
    lastChild(element, 'load-on-startup')?.text.trim() === ''
      ? 0
      : values.integer(element, 'load-on-startup', 'its place in the order of starting, such as 1');
  const runAs = lastChild(element, 'run-as');
  if (runAs) {
    servlet.runAs = values.text(runAs, 'role-name');
    values.problems.warning(runAs.at, '<run-as> has no effect, as there are no enterprise beans to call. Remove it.');
  }
  for (const reference of element.childrenNamed('security-role-ref')) {
    const role = values.required(reference, 'role-name');
    if (role) servlet.roleRefs.set(role.value, values.text(reference, 'role-link') ?? role.value);
  }
  const multipart = lastChild(element, 'multipart-config');
  servlet.multipart = multipart && readMultipart(multipart, values);
  return servlet;
}

export function readServlets(root: XmlElement, values: Values): ServletModel[] {
  const servlets = new Map<string, ServletModel>();
  for (const element of root.childrenNamed('servlet')) {
    const name = values.required(element, 'servlet-name');
    if (!name) continue;
    const earlier = servlets.get(name.value);
    if (earlier) {
      const message = `servlet "${name.value}" replaces the one on line ${earlier.at.line}. Rename or remove one.`;
      values.problems.warning(name.at, message);
    }
    servlets.set(name.value, readServlet(element, name, values));
  }
  return [...servlets.values()];
}

export function readServletMappings(root: XmlElement, values: Values): ServletMappingModel[] {
  const mappings = new Map<string, ServletMappingModel>();
  for (const element of root.childrenNamed('servlet-mapping')) {
    const servletName = values.required(element, 'servlet-name');
    if (!element.child('url-pattern')) values.required(element, 'url-pattern');
    if (!servletName) continue;
    for (const pattern of values.patterns(element)) {
      const key = JSON.stringify([servletName.value, pattern.value]);
      const earlier = mappings.get(key);
      if (earlier) {
        const where = `to "${servletName.value}" on line ${earlier.pattern.at.line}`;
        values.problems.error(pattern.at, `url-pattern "${pattern.value}" is already mapped ${where}. Remove one.`);
      } else mappings.set(key, { servletName, pattern });
    }
  }
  return [...mappings.values()];
}

export function readFilters(root: XmlElement, values: Values): FilterModel[] {
  const filters = new Map<string, FilterModel>();
  for (const element of root.childrenNamed('filter')) {
    const name = values.required(element, 'filter-name');
    if (!name) continue;
    const earlier = filters.get(name.value);
    if (earlier) {
      const message = `filter "${name.value}" is already declared on line ${earlier.at.line}. Rename or remove one.`;
      values.problems.error(name.at, message);
      continue;
    }
    filters.set(name.value, {
      ...newFilter(name.value, element.at),
      className: values.filled(element, 'filter-class'),
      initParams: readParams(element, 'init-param', values),
      asyncSupported: values.boolean(element, 'async-supported'),
    });
  }
  return [...filters.values()];
}

export function readFilterMappings(root: XmlElement, values: Values): FilterMappingModel[] {
  return root.childrenNamed('filter-mapping').flatMap((element) => {
    const filterName = values.required(element, 'filter-name');
    if (!element.child('url-pattern') && !element.child('servlet-name')) {
      values.problems.error(
        element.at,
        '<filter-mapping> applies to nothing. Add a <url-pattern> or a <servlet-name>.',
      );
    }
    // For filters alone, Tomcat takes "*" for every path.
    const urlPatterns = values.patterns(element).map(({ value, at }) => ({ value: value === '*' ? '/*' : value, at }));
    const named = element
      .childrenNamed('dispatcher')
      .flatMap((dispatcher) => values.choice(dispatcher, DISPATCHERS, 'warning')?.value ?? []);
    const dispatchers: DispatcherName[] = named.length > 0 ? [...new Set(named)] : ['REQUEST'];
    return filterName
      ? { filterName, urlPatterns, servletNames: values.all(element, 'servlet-name'), dispatchers }
      : [];
  });
}

/** A class that is named twice is one listener. */
export function readListeners(root: XmlElement, values: Values): Located[] {
  const listeners = new Map<string, Located>();
  for (const element of root.childrenNamed('listener')) {
    if (!element.child('listener-class')) values.required(element, 'listener-class', 'warning');
    for (const { value, at } of values.all(element, 'listener-class')) {
      if (value === '') values.problems.error(at, '<listener-class> is empty. Name a class, or remove the <listener>.');
      else if (listeners.has(value)) values.problems.warning(at, `listener ${value} is made only once. Remove one.`);
      else listeners.set(value, { value, at });
    }
  }
  return [...listeners.values()];
}
