/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- exposeGetters adds these */
import type { Enumeration, long } from '@nodelet/java';
import { exposeGetters, type GetterProperties } from '../internal/properties.js';
import { ServletRequestWrapper } from '../servlet/servlet-request-wrapper.js';
import type { Awaitable } from '../servlet/awaitable.js';
import type { Cookie } from './cookie.js';
import type { HttpServletMapping } from './http-servlet-mapping.js';
import type { HttpServletResponse } from './http-servlet-response.js';
import type { HttpSession } from './http-session.js';
import type { Part } from './part.js';
import type { HttpServletRequest, HttpServletRequestMethods, Principal } from './http-servlet-request.js';

export interface HttpServletRequestWrapper extends GetterProperties<HttpServletRequestMethods> {}

export class HttpServletRequestWrapper extends ServletRequestWrapper implements HttpServletRequest {
  #http(): HttpServletRequest {
    return super.getRequest() as HttpServletRequest;
  }

  getMethod(): string {
    return this.#http().getMethod();
  }

  getRequestURI(): string {
    return this.#http().getRequestURI();
  }

  getRequestURL(): string {
    return this.#http().getRequestURL();
  }

  getContextPath(): string {
    return this.#http().getContextPath();
  }

  getServletPath(): string {
    return this.#http().getServletPath();
  }

  getPathInfo(): string | null {
    return this.#http().getPathInfo();
  }

  getPathTranslated(): string | null {
    return this.#http().getPathTranslated();
  }

  getQueryString(): string | null {
    return this.#http().getQueryString();
  }

  getHttpServletMapping(): HttpServletMapping {
    return this.#http().getHttpServletMapping();
  }

  getHeader(name: string): string | null {
    return this.#http().getHeader(name);
  }

  getHeaders(name: string): Enumeration<string> {
    return this.#http().getHeaders(name);
  }

  getHeaderNames(): Enumeration<string> {
    return this.#http().getHeaderNames();
  }

  getIntHeader(name: string): number {
    return this.#http().getIntHeader(name);
  }

  getDateHeader(name: string): long {
    return this.#http().getDateHeader(name);
  }

  getTrailerFields(): Map<string, string> {
    return this.#http().getTrailerFields();
  }

  isTrailerFieldsReady(): boolean {
    return this.#http().isTrailerFieldsReady();
  }

  getCookies(): Cookie[] | null {
    return this.#http().getCookies();
  }

  getSession(create: true): HttpSession;
  getSession(create: boolean): HttpSession | null;
  getSession(): HttpSession;
  getSession(create = true): HttpSession | null {
    return this.#http().getSession(create);
  }

  changeSessionId(): string {
    return this.#http().changeSessionId();
  }

  getRequestedSessionId(): string | null {
    return this.#http().getRequestedSessionId();
  }

  isRequestedSessionIdValid(): boolean {
    return this.#http().isRequestedSessionIdValid();
  }

  isRequestedSessionIdFromCookie(): boolean {
    return this.#http().isRequestedSessionIdFromCookie();
  }

  isRequestedSessionIdFromURL(): boolean {
    return this.#http().isRequestedSessionIdFromURL();
  }

  /** @deprecated */
  isRequestedSessionIdFromUrl(): boolean {
    return this.#http().isRequestedSessionIdFromUrl();
  }

  getAuthType(): string | null {
    return this.#http().getAuthType();
  }

  getRemoteUser(): string | null {
    return this.#http().getRemoteUser();
  }

  getUserPrincipal(): Principal | null {
    return this.#http().getUserPrincipal();
  }

  isUserInRole(role: string): boolean {
    return this.#http().isUserInRole(role);
  }

  /** @dispatches */
  authenticate(response: HttpServletResponse): Awaitable<boolean> {
    return this.#http().authenticate(response);
  }

  /** @dispatches */
  login(username: string, password: string): Awaitable {
    return this.#http().login(username, password);
  }

  logout(): void {
    this.#http().logout();
  }

  getParts(): Part[] {
    return this.#http().getParts();
  }

  getPart(name: string): Part | null {
    return this.#http().getPart(name);
  }

  /** @deprecated */
  newPushBuilder(): null {
    return this.#http().newPushBuilder();
  }
}
exposeGetters(HttpServletRequestWrapper);
