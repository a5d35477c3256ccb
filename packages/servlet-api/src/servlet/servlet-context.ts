import type { ClassLoader, Enumeration, InputStream } from '@nodelet/java';
import { javaInterface } from '@nodelet/java/internal/lang';
import type { SessionTrackingMode } from './enums.js';
import type { Filter } from './filter.js';
import type { JspConfigDescriptor } from './jsp-config.js';
import type { FilterRegistration, ServletRegistration, SessionCookieConfig } from './registration.js';
import type { RequestDispatcher } from './request-dispatcher.js';
import type { Servlet } from './servlet.js';

/** One running application. The methods that configure it work only while its context listeners are starting. */
export interface ServletContext {
  getContextPath(): string;
  /** This application's context, if the path is in it; otherwise null. */
  getContext(uriPath: string): ServletContext | null;
  getServletContextName(): string | null;
  getServerInfo(): string;
  getVirtualServerName(): string;
  getMajorVersion(): number;
  getMinorVersion(): number;
  getEffectiveMajorVersion(): number;
  getEffectiveMinorVersion(): number;
  getClassLoader(): ClassLoader;
  getJspConfigDescriptor(): JspConfigDescriptor | null;
  log(message: string, error?: unknown): void;
  /** @deprecated Give the message first. */
  log(error: Error, message: string): void;

  getMimeType(file: string): string | null;
  /** What a folder holds, folders with a closing slash; null if there is no such folder. */
  getResourcePaths(path: string): Set<string> | null;
  getResource(path: string): URL | null;
  getResourceAsStream(path: string): InputStream | null;
  getRealPath(path: string): string | null;
  getRequestDispatcher(path: string): RequestDispatcher | null;
  getNamedDispatcher(name: string): RequestDispatcher | null;

  getInitParameter(name: string): string | null;
  getInitParameterNames(): Enumeration<string>;
  setInitParameter(name: string, value: string): boolean;
  getAttribute<T = unknown>(name: string): T | null;
  getAttributeNames(): Enumeration<string>;
  setAttribute(name: string, value: unknown): void;
  removeAttribute(name: string): void;

  /** Null if the name is taken. */
  addServlet(name: string, servlet: string | Servlet | (new () => Servlet)): ServletRegistration.Dynamic | null;
  addJspFile(name: string, jspFile: string): ServletRegistration.Dynamic | null;
  /**
   * @reflects constructors
   * @inTurn createInTurn
   */
  createServlet<T extends Servlet>(type: new () => T): T;
  getServletRegistration(name: string): ServletRegistration | null;
  getServletRegistrations(): Map<string, ServletRegistration>;
  /** Null if the name is taken. */
  addFilter(name: string, filter: string | Filter | (new () => Filter)): FilterRegistration.Dynamic | null;
  /**
   * @reflects constructors
   * @inTurn createInTurn
   */
  createFilter<T extends Filter>(type: new () => T): T;
  getFilterRegistration(name: string): FilterRegistration | null;
  getFilterRegistrations(): Map<string, FilterRegistration>;
  /** A class name, a class or an instance. */
  addListener(listener: string | object): void;
  /**
   * @reflects constructors
   * @inTurn createInTurn
   */
  createListener<T extends object>(type: new () => T): T;
  declareRoles(...roleNames: string[]): void;

  getSessionCookieConfig(): SessionCookieConfig;
  setSessionTrackingModes(modes: Iterable<SessionTrackingMode>): void;
  getDefaultSessionTrackingModes(): Set<SessionTrackingMode>;
  getEffectiveSessionTrackingModes(): Set<SessionTrackingMode>;
  /** In minutes. */
  getSessionTimeout(): number;
  setSessionTimeout(minutes: number): void;
  getRequestCharacterEncoding(): string | null;
  setRequestCharacterEncoding(encoding: string | null): void;
  getResponseCharacterEncoding(): string | null;
  setResponseCharacterEncoding(encoding: string | null): void;

  /** @deprecated Always null. */
  getServlet(name: string): null;
  /** @deprecated Always empty. */
  getServlets(): Enumeration<Servlet>;
  /** @deprecated Always empty. */
  getServletNames(): Enumeration<string>;
}

export const ServletContext = Object.freeze({
  ...javaInterface<ServletContext>('jakarta.servlet.ServletContext', 'getServletContextName'),
  /** The attribute that holds the path of the application's own temporary folder. */
  TEMPDIR: 'jakarta.servlet.context.tempdir',
  ORDERED_LIBS: 'jakarta.servlet.context.orderedLibs',
});
