/** The maps of section 2.4 of Jakarta Pages. */
import { UnsupportedOperationException } from '@nodelet/java';
import { HashSet } from '@nodelet/java/util';
import type { PageContext } from '../api/page-context.js';
import { toText } from './coercion.js';
import { MapView } from './collection-views.js';
import { APPLICATION_SCOPE, PAGE_SCOPE, REQUEST_SCOPE, SESSION_SCOPE } from './scopes.js';

interface ImplicitObject {
  get(context: PageContext, name: string): unknown;
  names(context: PageContext): Iterable<string>;
  set?(context: PageContext, name: string, value: unknown): void;
}

function scope(id: number): ImplicitObject {
  const exists = (context: PageContext): boolean => id !== SESSION_SCOPE || context.getSession() !== null;
  return {
    get: (context, name) => (exists(context) ? context.getAttribute(name, id) : null),
    names: (context) => (exists(context) ? context.getAttributeNamesInScope(id) : []),
    set: (context, name, value) => context.setAttribute(name, value, id),
  };
}

const parameterNames = (context: PageContext): Iterable<string> => context.getRequest().getParameterNames();
const headerNames = (context: PageContext): Iterable<string> => context.getRequest().getHeaderNames();

export const IMPLICIT = {
  pageScope: scope(PAGE_SCOPE),
  requestScope: scope(REQUEST_SCOPE),
  sessionScope: scope(SESSION_SCOPE),
  applicationScope: scope(APPLICATION_SCOPE),
  param: { get: (context, name) => context.getRequest().getParameter(name), names: parameterNames },
  paramValues: { get: (context, name) => context.getRequest().getParameterValues(name), names: parameterNames },
  header: { get: (context, name) => context.getRequest().getHeader(name), names: headerNames },
  headerValues: { get: (context, name) => [...context.getRequest().getHeaders(name)], names: headerNames },
  cookie: {
    get: (context, name) => (context.getRequest().getCookies() ?? []).find((cookie) => cookie.getName() === name),
    names: (context) => (context.getRequest().getCookies() ?? []).map((cookie) => cookie.getName()),
  },
  initParam: {
    get: (context, name) => context.getServletContext().getInitParameter(name),
    names: (context) => context.getServletContext().getInitParameterNames(),
  },
} satisfies Record<string, ImplicitObject>;

/** An implicit object as a value. Its entries come in the order of Java's `HashSet`, as on Tomcat. */
export function implicitMap(context: PageContext, which: keyof typeof IMPLICIT): unknown {
  const object: ImplicitObject = IMPLICIT[which];
  const get = (key: unknown): unknown => (key === null ? null : (object.get(context, toText(key)) ?? null));
  const set = (key: unknown, value: unknown): void => {
    if (!object.set) throw new UnsupportedOperationException(`${which} cannot be changed`);
    object.set(context, toText(key), value);
  };
  const keys = (): Iterable<string> => {
    const names = new HashSet<string>();
    names.addAll(object.names(context));
    return names;
  };
  return new MapView({ keys, get, set, has: (key) => get(key) !== null, delete: (key) => set(key, null) });
}
