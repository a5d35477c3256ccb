import type { Enumeration, long } from '@nodelet/java';
import { javaInterface } from '@nodelet/java/internal/lang';
import type { GetterProperties } from '../internal/properties.js';
import type { ServletRequest } from '../servlet/servlet-request.js';
import type { Awaitable } from '../servlet/awaitable.js';
import type { Cookie } from './cookie.js';
import type { HttpServletMapping } from './http-servlet-mapping.js';
import type { HttpServletResponse } from './http-servlet-response.js';
import type { HttpSession } from './http-session.js';
import type { Part } from './part.js';

export interface Principal {
  getName(): string;
}

export interface HttpServletRequestMethods {
  getMethod(): string;
  /** As the client sent it, not decoded, without the query. */
  getRequestURI(): string;
  getRequestURL(): string;
  getContextPath(): string;
  getServletPath(): string;
  getPathInfo(): string | null;
  getPathTranslated(): string | null;
  getQueryString(): string | null;
  getHttpServletMapping(): HttpServletMapping;
  getHeader(name: string): string | null;
  getHeaders(name: string): Enumeration<string>;
  getHeaderNames(): Enumeration<string>;
  /** -1 without the header; a `NumberFormatException` if it is no integer. */
  getIntHeader(name: string): number;
  /** -1 without the header; an `IllegalArgumentException` if it is no date. */
  getDateHeader(name: string): long;
  getTrailerFields(): Map<string, string>;
  isTrailerFieldsReady(): boolean;
  /** Null, not empty, if there are none. */
  getCookies(): Cookie[] | null;
  getSession(create: true): HttpSession;
  getSession(create: boolean): HttpSession | null;
  getSession(): HttpSession;
  changeSessionId(): string;
  getRequestedSessionId(): string | null;
  isRequestedSessionIdValid(): boolean;
  isRequestedSessionIdFromCookie(): boolean;
  isRequestedSessionIdFromURL(): boolean;
  /** @deprecated Use `isRequestedSessionIdFromURL`. */
  isRequestedSessionIdFromUrl(): boolean;
  getAuthType(): string | null;
  getRemoteUser(): string | null;
  getUserPrincipal(): Principal | null;
  isUserInRole(role: string): boolean;
  /** Returns a promise only if the realm does. */
  authenticate(response: HttpServletResponse): Awaitable<boolean>;
  /** Returns a promise only if the realm does. */
  login(username: string, password: string): Awaitable;
  logout(): void;
  getParts(): Part[];
  getPart(name: string): Part | null;
  /** @deprecated Always null: there is no server push. */
  newPushBuilder(): null;
}

/** Each getter also reads as a property: `request.method`, `request.headerNames`. */
export interface HttpServletRequest
  extends ServletRequest, HttpServletRequestMethods, GetterProperties<HttpServletRequestMethods> {}

export const HttpServletRequest = Object.freeze({
  ...javaInterface<HttpServletRequest>('jakarta.servlet.http.HttpServletRequest', 'getRequestURI'),
  BASIC_AUTH: 'BASIC',
  FORM_AUTH: 'FORM',
  CLIENT_CERT_AUTH: 'CLIENT_CERT',
  DIGEST_AUTH: 'DIGEST',
});
