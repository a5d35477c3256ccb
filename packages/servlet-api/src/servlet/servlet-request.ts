import type { BufferedReader, Enumeration, Locale, long } from '@nodelet/java';
import { javaInterface } from '@nodelet/java/internal/lang';
import type { GetterProperties } from '../internal/properties.js';
import type { AsyncContext } from './async-context.js';
import type { DispatcherType } from './enums.js';
import type { RequestDispatcher } from './request-dispatcher.js';
import type { ServletContext } from './servlet-context.js';
import type { ServletResponse } from './servlet-response.js';
import type { ServletInputStream } from './streams.js';

export interface ServletConnection {
  getConnectionId(): string;
  getProtocol(): string;
  getProtocolConnectionId(): string;
  isSecure(): boolean;
}

export interface ServletRequestMethods {
  getAttribute<T = unknown>(name: string): T | null;
  getAttributeNames(): Enumeration<string>;
  setAttribute(name: string, value: unknown): void;
  removeAttribute(name: string): void;
  getCharacterEncoding(): string | null;
  /** Decides how the body is decoded. Call it before the first parameter is read. */
  setCharacterEncoding(encoding: string | null): void;
  /** -1 if it is not known. */
  getContentLength(): number;
  getContentLengthLong(): long;
  getContentType(): string | null;
  getInputStream(): ServletInputStream;
  getReader(): BufferedReader;
  /** From the query, then from a posted form. */
  getParameter(name: string): string | null;
  getParameterNames(): Enumeration<string>;
  getParameterValues(name: string): string[] | null;
  getParameterMap(): ReadonlyMap<string, string[]>;
  getProtocol(): string;
  getScheme(): string;
  isSecure(): boolean;
  getServerName(): string;
  getServerPort(): number;
  getRemoteAddr(): string;
  /** The address: no name is looked up. */
  getRemoteHost(): string;
  getRemotePort(): number;
  getLocalName(): string;
  getLocalAddr(): string;
  getLocalPort(): number;
  getLocale(): Locale;
  getLocales(): Enumeration<Locale>;
  /** A path without a leading slash is relative to the current one. */
  getRequestDispatcher(path: string): RequestDispatcher | null;
  getServletContext(): ServletContext;
  getDispatcherType(): DispatcherType;
  startAsync(request?: ServletRequest, response?: ServletResponse): AsyncContext;
  isAsyncStarted(): boolean;
  isAsyncSupported(): boolean;
  getAsyncContext(): AsyncContext;
  getRequestId(): string;
  getProtocolRequestId(): string;
  getServletConnection(): ServletConnection;
  /** @deprecated Ask the `ServletContext`. */
  getRealPath(path: string): string | null;
}

/** Each getter also reads as a property: `request.contentType`. */
export interface ServletRequest extends ServletRequestMethods, GetterProperties<ServletRequestMethods> {}
export const ServletRequest = javaInterface<ServletRequest>('jakarta.servlet.ServletRequest', 'getParameter');
