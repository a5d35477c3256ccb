import { createRequire } from 'node:module';
import type { Class } from '@nodelet/java';

const require = createRequire(import.meta.url);

const DEFAULT_SERVLET = 'org.apache.catalina.servlets.DefaultServlet';
export const INVOKER_SERVLET = 'org.apache.catalina.servlets.InvokerServlet';
export const JSP_SERVLET = 'org.apache.jasper.servlet.JspServlet';

const FILTERS = 'org.apache.catalina.filters';

/** Tomcat's classes that descriptors name, and the modules that export ours under the same simple names. */
const BUILT_INS = new Map([
  [DEFAULT_SERVLET, '../builtin/default-servlet.js'],
  [INVOKER_SERVLET, '../builtin/invoker-servlet.js'],
  [JSP_SERVLET, '@nodelet/jsp'],
  [`${FILTERS}.AddDefaultCharsetFilter`, '../builtin/filters/add-default-charset-filter.js'],
  [`${FILTERS}.CorsFilter`, '../builtin/filters/cors-filter.js'],
  [`${FILTERS}.ExpiresFilter`, '../builtin/filters/expires-filter.js'],
  [`${FILTERS}.HttpHeaderSecurityFilter`, '../builtin/filters/http-header-security-filter.js'],
  [`${FILTERS}.RemoteAddrFilter`, '../builtin/filters/remote-addr-filter.js'],
  [`${FILTERS}.SetCharacterEncodingFilter`, '../builtin/filters/set-character-encoding-filter.js'],
]);

const simpleName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

/** Gives a function that loads the class. It does not wait, so even the first forward to a page has finished on return. */
export function builtInClass(name: string): (() => Class) | undefined {
  const module = BUILT_INS.get(name);
  return module === undefined ? undefined : () => (require(module) as Record<string, Class>)[simpleName(name)];
}

/** What to say of a class that was not found, if it is in one of Tomcat's packages, where no user would add it. */
export function missingBuiltIn(name: string): string | null {
  if (!/^org\.apache\.(catalina|jasper|tomcat)\./.test(name)) return null;
  const names = [...BUILT_INS.keys()];
  const meant = names.find((known) => simpleName(known).toLowerCase() === simpleName(name).toLowerCase());
  const advice = meant
    ? `Did you mean "${meant}"?`
    : `Remove it, or write your own in its place. These are built in: ${names.map(simpleName).join(', ')}.`;
  return `class "${name}" was not found among those of Tomcat's that Nodelet has. ${advice}`;
}

/** Every application has these two, and many never use one, so they are loaded by the first request for them. */
export function loadsOnDemand(name: string): boolean {
  return name === DEFAULT_SERVLET || name === JSP_SERVLET;
}
