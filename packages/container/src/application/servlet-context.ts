import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  ByteArrayInputStream,
  type ClassLoader,
  type Enumeration,
  enumeration,
  IllegalArgumentException,
  type InputStream,
} from '@nodelet/java';
import {
  type Filter,
  type FilterRegistration,
  type JspConfigDescriptor,
  type RequestDispatcher,
  type Servlet,
  ServletContext,
  ServletContextAttributeEvent,
  type ServletRegistration,
  type SessionCookieConfig,
  SessionTrackingMode,
} from '@nodelet/servlet-api';
import { normalizePath } from '../mapping/canonical-path.js';
import { mediaTypeOf } from '../resources/media-types.js';
import type { Resource } from '../resources/web-root.js';
import { CookieConfig } from './cookie-config.js';
import { version } from '../settings/version.js';
import type { Application } from './application.js';
import { attributeKey, Attributes } from '../events/attributes.js';
import { jspConfigOf } from './jsp-config.js';
import { IN_CODE } from './registry.js';

/** What an application sees of itself. */
export class ApplicationContext implements ServletContext {
  readonly #application: Application;
  readonly #attributes: Attributes;

  constructor(application: Application) {
    const { listeners } = application;
    this.#application = application;
    this.#attributes = new Attributes((method, name, value) => {
      void listeners.notify(listeners.contextAttribute, (listener) =>
        listener[method]?.(new ServletContextAttributeEvent(this, name, value)),
      );
    });
    if (application.settings.dev) this.setAttribute('nodelet.development', true);
  }

  getContextPath(): string {
    return this.#application.contextPath;
  }

  getContext(uriPath: string): ServletContext | null {
    return `${uriPath}/`.startsWith(`${this.#application.path}/`) ? this : null;
  }

  getServletContextName(): string | null {
    return this.#application.model.displayName;
  }

  getServerInfo(): string {
    return `Nodelet/${version()}`;
  }

  getVirtualServerName(): string {
    return 'Nodelet/localhost';
  }

  getMajorVersion(): number {
    return 6;
  }

  getMinorVersion(): number {
    return 1;
  }

  getEffectiveMajorVersion(): number {
    return Number(this.#application.model.version.split('.')[0]);
  }

  getEffectiveMinorVersion(): number {
    return Number(this.#application.model.version.split('.')[1] ?? 0);
  }

  getClassLoader(): ClassLoader {
    return this.#application.loader;
  }

  getJspConfigDescriptor(): JspConfigDescriptor | null {
    return jspConfigOf(this.#application.model);
  }

  log(first: string | Error, second?: unknown): void {
    const [message, error] = first instanceof Error ? [second, first] : [first, second ?? undefined];
    this.#application.log(error === undefined ? 'info' : 'error', String(message), error);
  }

  getMimeType(file: string): string | null {
    const dot = file?.lastIndexOf('.') ?? -1;
    if (dot < 0) return null;
    const extension = file.slice(dot + 1).toLowerCase();
    return this.#application.model.mimeTypes.get(extension) ?? mediaTypeOf(extension);
  }

  getResourcePaths(path: string): Set<string> | null {
    if (!path.startsWith('/'))
      throw new IllegalArgumentException(`The resource path "${path}" must start with a slash.`);
    const folder = normalizePath(`${path}/`);
    const names = folder === null ? null : this.#application.root.list(folder);
    return names?.length ? new Set(names.map((name) => folder + name)) : null;
  }

  getResource(path: string): URL | null {
    const resource = this.#find(path);
    return resource && pathToFileURL(resource.file);
  }

  getResourceAsStream(path: string): InputStream | null {
    const resource = path == null ? null : this.#find(path);
    return resource && !resource.isDirectory ? new ByteArrayInputStream(readFileSync(resource.file)) : null;
  }

  getRealPath(path: string): string | null {
    const normal = path == null ? null : normalizePath(`/${path}`);
    return normal && this.#application.root.realPath(normal);
  }

  getRequestDispatcher(path: string): RequestDispatcher | null {
    if (path == null) return null;
    if (path !== '' && !path.startsWith('/'))
      throw new IllegalArgumentException(`The path "${path}" must start with a slash.`);
    return this.#application.dispatchers.byPath(path || '/');
  }

  getNamedDispatcher(name: string): RequestDispatcher | null {
    return this.#application.dispatchers.byName(name);
  }

  getInitParameter(name: string): string | null {
    return this.#application.model.contextParams.get(name) ?? null;
  }

  getInitParameterNames(): Enumeration<string> {
    return enumeration(this.#application.model.contextParams.keys());
  }

  setInitParameter(name: string, value: string): boolean {
    const { contextParams } = this.#application.registry.change('setInitParameter');
    return !contextParams.has(name) && contextParams.set(name, value).has(name);
  }

  getAttribute<T>(name: string): T | null {
    const value = this.#attributes.get(name);
    return (value ??
      (attributeKey(name) === ServletContext.TEMPDIR ? this.#application.temporaryFolder() : null)) as T | null;
  }

  getAttributeNames(): Enumeration<string> {
    return enumeration(new Set([ServletContext.TEMPDIR, ...this.#attributes.names()]));
  }

  setAttribute(name: string, value: unknown): void {
    this.#attributes.set(name, value);
  }

  removeAttribute(name: string): void {
    this.#attributes.set(name, null);
  }

  addServlet(name: string, servlet: string | Servlet | (new () => Servlet)): ServletRegistration.Dynamic | null {
    return this.#application.registry.addServlet(name, servlet);
  }

  addJspFile(name: string, jspFile: string): ServletRegistration.Dynamic | null {
    return this.#application.registry.addJspFile(name, jspFile);
  }

  createServlet<T extends Servlet>(type: new () => T): T {
    return new type();
  }

  getServletRegistration(name: string): ServletRegistration | null {
    return this.getServletRegistrations().get(name) ?? null;
  }

  getServletRegistrations(): Map<string, ServletRegistration> {
    return this.#application.registry.servletRegistrations();
  }

  addFilter(name: string, filter: string | Filter | (new () => Filter)): FilterRegistration.Dynamic | null {
    return this.#application.registry.addFilter(name, filter);
  }

  createFilter<T extends Filter>(type: new () => T): T {
    return new type();
  }

  getFilterRegistration(name: string): FilterRegistration | null {
    return this.getFilterRegistrations().get(name) ?? null;
  }

  getFilterRegistrations(): Map<string, FilterRegistration> {
    return this.#application.registry.filterRegistrations();
  }

  addListener(listener: string | object): void {
    this.#application.registry.addListener(listener);
  }

  createListener<T extends object>(type: new () => T): T {
    return new type();
  }

  declareRoles(...roleNames: string[]): void {
    this.#application.registry.change('declareRoles').roles.push(...roleNames);
  }

  getSessionCookieConfig(): SessionCookieConfig {
    return new CookieConfig(this.#application.registry);
  }

  setSessionTrackingModes(modes: Iterable<SessionTrackingMode>): void {
    const names = [...modes].map(String);
    const usable = names.filter((name) => name === 'COOKIE' || name === 'URL');
    if (usable.length < names.length)
      throw new IllegalArgumentException('Sessions can be tracked by COOKIE and URL only.');
    this.#application.registry.change('setSessionTrackingModes').session.trackingModes = usable.map((value) => ({
      value,
      at: IN_CODE,
    }));
  }

  getDefaultSessionTrackingModes(): Set<SessionTrackingMode> {
    return new Set([SessionTrackingMode.COOKIE]);
  }

  getEffectiveSessionTrackingModes(): Set<SessionTrackingMode> {
    return new Set(
      (['COOKIE', 'URL'] as const)
        .filter((mode) => this.#application.sessions.tracksBy(mode))
        .map((mode) => SessionTrackingMode[mode]),
    );
  }

  getSessionTimeout(): number {
    return this.#application.model.session.timeoutMinutes ?? 0;
  }

  setSessionTimeout(minutes: number): void {
    this.#application.registry.change('setSessionTimeout').session.timeoutMinutes = minutes;
  }

  getRequestCharacterEncoding(): string | null {
    return this.#application.model.requestEncoding;
  }

  setRequestCharacterEncoding(encoding: string | null): void {
    this.#application.registry.change('setRequestCharacterEncoding').requestEncoding = encoding && String(encoding);
  }

  getResponseCharacterEncoding(): string | null {
    return this.#application.model.responseEncoding;
  }

  setResponseCharacterEncoding(encoding: string | null): void {
    this.#application.registry.change('setResponseCharacterEncoding').responseEncoding = encoding && String(encoding);
  }

  getServlet(): null {
    return null;
  }

  getServlets(): Enumeration<Servlet> {
    return enumeration([]);
  }

  getServletNames(): Enumeration<string> {
    return enumeration([]);
  }

  /** As on Tomcat, the leading slash may be left out. */
  #find(path: string): Resource | null {
    const normal = normalizePath(`/${path}`);
    if (normal === null) throw new IllegalArgumentException(`The resource path "${path}" leaves the application.`);
    return this.#application.root.find(normal);
  }
}
