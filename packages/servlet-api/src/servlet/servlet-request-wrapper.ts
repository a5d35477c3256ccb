/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- exposeGetters adds these */
import type { BufferedReader, Class, Enumeration, JavaInterface, Locale, long } from '@nodelet/java';
import { exposeGetters, type GetterProperties } from '../internal/properties.js';
import type { AsyncContext } from './async-context.js';
import type { DispatcherType } from './enums.js';
import type { RequestDispatcher } from './request-dispatcher.js';
import type { ServletContext } from './servlet-context.js';
import type { ServletResponse } from './servlet-response.js';
import type { ServletInputStream } from './streams.js';
import type { ServletConnection, ServletRequest, ServletRequestMethods } from './servlet-request.js';
import { isOrIsA, present } from './wrapping.js';

export interface ServletRequestWrapper extends GetterProperties<ServletRequestMethods> {}

/** Passes every call on to the request that it wraps. A subclass overrides the ones that it means to change. */
export class ServletRequestWrapper implements ServletRequest {
  #wrapped: ServletRequest;

  constructor(request: ServletRequest) {
    this.#wrapped = present(request);
  }

  getRequest(): ServletRequest {
    return this.#wrapped;
  }

  setRequest(request: ServletRequest): void {
    this.#wrapped = present(request);
  }

  /** Whether this wraps the given request, or one of the given class, at any depth. */
  isWrapperFor(wanted: ServletRequest | Class | JavaInterface<unknown>): boolean {
    const inner = this.#wrapped;
    return isOrIsA(inner, wanted) || (inner instanceof ServletRequestWrapper && inner.isWrapperFor(wanted));
  }

  getAttribute<T = unknown>(name: string): T | null {
    return this.#wrapped.getAttribute<T>(name);
  }

  getAttributeNames(): Enumeration<string> {
    return this.#wrapped.getAttributeNames();
  }

  setAttribute(name: string, value: unknown): void {
    this.#wrapped.setAttribute(name, value);
  }

  removeAttribute(name: string): void {
    this.#wrapped.removeAttribute(name);
  }

  getCharacterEncoding(): string | null {
    return this.#wrapped.getCharacterEncoding();
  }

  setCharacterEncoding(encoding: string | null): void {
    this.#wrapped.setCharacterEncoding(encoding);
  }

  getContentLength(): number {
    return this.#wrapped.getContentLength();
  }

  getContentLengthLong(): long {
    return this.#wrapped.getContentLengthLong();
  }

  getContentType(): string | null {
    return this.#wrapped.getContentType();
  }

  getInputStream(): ServletInputStream {
    return this.#wrapped.getInputStream();
  }

  getReader(): BufferedReader {
    return this.#wrapped.getReader();
  }

  getParameter(name: string): string | null {
    return this.#wrapped.getParameter(name);
  }

  getParameterNames(): Enumeration<string> {
    return this.#wrapped.getParameterNames();
  }

  getParameterValues(name: string): string[] | null {
    return this.#wrapped.getParameterValues(name);
  }

  getParameterMap(): ReadonlyMap<string, string[]> {
    return this.#wrapped.getParameterMap();
  }

  getProtocol(): string {
    return this.#wrapped.getProtocol();
  }

  getScheme(): string {
    return this.#wrapped.getScheme();
  }

  isSecure(): boolean {
    return this.#wrapped.isSecure();
  }

  getServerName(): string {
    return this.#wrapped.getServerName();
  }

  getServerPort(): number {
    return this.#wrapped.getServerPort();
  }

  getRemoteAddr(): string {
    return this.#wrapped.getRemoteAddr();
  }

  getRemoteHost(): string {
    return this.#wrapped.getRemoteHost();
  }

  getRemotePort(): number {
    return this.#wrapped.getRemotePort();
  }

  getLocalName(): string {
    return this.#wrapped.getLocalName();
  }

  getLocalAddr(): string {
    return this.#wrapped.getLocalAddr();
  }

  getLocalPort(): number {
    return this.#wrapped.getLocalPort();
  }

  getLocale(): Locale {
    return this.#wrapped.getLocale();
  }

  getLocales(): Enumeration<Locale> {
    return this.#wrapped.getLocales();
  }

  getRequestDispatcher(path: string): RequestDispatcher | null {
    return this.#wrapped.getRequestDispatcher(path);
  }

  getServletContext(): ServletContext {
    return this.#wrapped.getServletContext();
  }

  getDispatcherType(): DispatcherType {
    return this.#wrapped.getDispatcherType();
  }

  startAsync(request?: ServletRequest, response?: ServletResponse): AsyncContext {
    return this.#wrapped.startAsync(request, response);
  }

  isAsyncStarted(): boolean {
    return this.#wrapped.isAsyncStarted();
  }

  isAsyncSupported(): boolean {
    return this.#wrapped.isAsyncSupported();
  }

  getAsyncContext(): AsyncContext {
    return this.#wrapped.getAsyncContext();
  }

  getRequestId(): string {
    return this.#wrapped.getRequestId();
  }

  getProtocolRequestId(): string {
    return this.#wrapped.getProtocolRequestId();
  }

  getServletConnection(): ServletConnection {
    return this.#wrapped.getServletConnection();
  }

  /** @deprecated */
  getRealPath(path: string): string | null {
    return this.#wrapped.getRealPath(path);
  }
}
exposeGetters(ServletRequestWrapper, 'getRequest');
