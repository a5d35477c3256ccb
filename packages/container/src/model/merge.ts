import { urlPatternFault } from './url-pattern.js';
import type { ComponentModel, ServletMappingModel, SessionModel, WebAppModel } from './web-app.js';

const JSP_SERVLET = 'jsp';

function union<V>(app: Map<string, V>, defaults: Map<string, V>): Map<string, V> {
  return new Map([...defaults, ...app]);
}

/** The application's items, after those of the defaults that it does not replace. */
function overriding<T>(app: T[], defaults: T[], key: (item: T) => unknown): T[] {
  const taken = new Set(app.map(key));
  return [...defaults.filter((item) => !taken.has(key(item))), ...app];
}

/** A redefined servlet or filter keeps what it does not say, so `default` can be given one init-param and no class. */
function mergeComponents<T extends ComponentModel>(app: T[], defaults: T[]): T[] {
  const merged = app.map((own) => {
    const base = defaults.find(({ name }) => name === own.name);
    if (!base) return own;
    const said = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== null));
    const className = 'jspFile' in own && own.jspFile ? null : (own.className ?? base.className);
    return { ...base, ...said, className, initParams: union(own.initParams, base.initParams) };
  });
  return overriding(merged, defaults, ({ name }) => name);
}

function mergeSession(app: SessionModel, defaults: SessionModel): SessionModel {
  const [own, base] = [app.cookie, defaults.cookie];
  return {
    timeoutMinutes: app.timeoutMinutes ?? defaults.timeoutMinutes,
    trackingModes: app.trackingModes.length > 0 ? app.trackingModes : defaults.trackingModes,
    cookie: {
      name: own.name ?? base.name,
      domain: own.domain ?? base.domain,
      path: own.path ?? base.path,
      httpOnly: own.httpOnly ?? base.httpOnly,
      secure: own.secure ?? base.secure,
      maxAge: own.maxAge ?? base.maxAge,
      attributes: union(own.attributes, base.attributes),
    },
  };
}

/** What a JSP property group matches is a JSP, even if a servlet is mapped to the very same pattern. */
function jspMappings(model: WebAppModel): ServletMappingModel[] {
  if (!model.servlets.some(({ name }) => name === JSP_SERVLET)) return [];
  const patterns = model.jspPropertyGroups.flatMap((group) => group.urlPatterns);
  return [...new Map(patterns.map((pattern) => [pattern.value, pattern])).values()]
    .filter((pattern) => urlPatternFault(pattern.value) === null)
    .map((pattern) => ({ servletName: { value: JSP_SERVLET, at: pattern.at }, pattern }));
}

/** The application on top of the container's defaults. The result shares nothing with either. */
export function withDefaults(app: WebAppModel, defaults: WebAppModel): WebAppModel {
  const byPattern = ({ pattern }: ServletMappingModel): string => pattern.value;
  const model: WebAppModel = {
    ...app,
    requestEncoding: app.requestEncoding ?? defaults.requestEncoding,
    responseEncoding: app.responseEncoding ?? defaults.responseEncoding,
    contextParams: union(app.contextParams, defaults.contextParams),
    envEntries: overriding(app.envEntries, defaults.envEntries, ({ name }) => name),
    listeners: overriding(app.listeners, defaults.listeners, ({ value }) => value),
    servlets: mergeComponents(app.servlets, defaults.servlets),
    servletMappings: overriding(app.servletMappings, defaults.servletMappings, byPattern),
    filters: mergeComponents(app.filters, defaults.filters),
    filterMappings: overriding(app.filterMappings, defaults.filterMappings, ({ filterName }) => filterName.value),
    errorPages: overriding(app.errorPages, defaults.errorPages, (page) => page.exceptionType ?? page.status),
    welcomeFiles: app.welcomeFiles ?? defaults.welcomeFiles,
    mimeTypes: union(app.mimeTypes, defaults.mimeTypes),
    localeEncodings: union(app.localeEncodings, defaults.localeEncodings),
    session: mergeSession(app.session, defaults.session),
    constraints: [...defaults.constraints, ...app.constraints],
    denyUncoveredMethods: app.denyUncoveredMethods || defaults.denyUncoveredMethods,
    roles: [...new Set([...defaults.roles, ...app.roles])],
    login: app.login ?? defaults.login,
    taglibs: union(app.taglibs, defaults.taglibs),
    jspPropertyGroups: [...app.jspPropertyGroups, ...defaults.jspPropertyGroups],
  };
  model.servletMappings = overriding(jspMappings(model), model.servletMappings, byPattern);
  return structuredClone(model);
}
