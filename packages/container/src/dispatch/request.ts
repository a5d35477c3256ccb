/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- the interface adds the properties */
import {
  type BufferedReader,
  type Enumeration,
  enumeration,
  IllegalArgumentException,
  IllegalStateException,
  type Locale,
} from '@nodelet/java';
import { parseJavaInt } from '@nodelet/java/internal/numbers';
import {
  type AsyncContext,
  type Awaitable,
  type Cookie,
  DispatcherType,
  type HttpServletMapping,
  type HttpServletRequest,
  type HttpServletResponse,
  type HttpSession,
  type Part,
  type Principal,
  type RequestDispatcher,
  type ServletConnection,
  type ServletContext,
  type ServletInputStream,
  type ServletRequest,
  type ServletResponse,
} from '@nodelet/servlet-api';
import { CONTAINER_LINK, keepOpen } from '@nodelet/servlet-api/internal/container-link';
import { parseHttpDate } from '@nodelet/servlet-api/internal/http-date';
import { exposeGetters } from '@nodelet/servlet-api/internal/properties';
import { attributeKey } from '../events/attributes.js';
import { asyncBlockerOf, AsyncRequest } from './async-request.js';
import type { Call } from './call.js';
import type { Dispatch } from './dispatch.js';
import { contextPathIn, encodePath } from '../mapping/canonical-path.js';
import { ServletMapping } from '../mapping/route.js';
import { authenticate, hasRole, identityOf, logIn, logOut } from '../security/identity.js';
import { UserPrincipal } from '../session/user-principal.js';
import { formatOrigin, headerNames, headerValues, originOf } from '../request/head.js';
import { acceptedLocales } from '../request/locales.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Request extends HttpServletRequest {}

/** What an application sees of a request during one dispatch: a thin face over the call's parts. */
export class Request {
  readonly #dispatch: Dispatch;
  readonly #call: Call;

  constructor(dispatch: Dispatch) {
    this.#dispatch = dispatch;
    this.#call = dispatch.call;
  }

  get [CONTAINER_LINK](): Dispatch {
    return this.#dispatch;
  }

  getMethod(): string {
    return this.#call.head.method;
  }

  getProtocol(): string {
    return this.#call.exchange.protocol;
  }

  getRequestURI(): string {
    return this.#dispatch.address.uri;
  }

  getRequestURL(): string {
    return formatOrigin(originOf(this.#call.exchange)) + this.getRequestURI();
  }

  getQueryString(): string | null {
    return this.#dispatch.address.query;
  }

  getContextPath(): string {
    return contextPathIn(this.getRequestURI(), this.#call.application.contextPath);
  }

  getServletPath(): string {
    return this.#dispatch.address.route.servletPath;
  }

  getPathInfo(): string | null {
    return this.#dispatch.address.route.pathInfo;
  }

  getPathTranslated(): string | null {
    const pathInfo = this.getPathInfo();
    return pathInfo === null ? null : this.getRealPath(pathInfo);
  }

  getRealPath(path: string): string | null {
    return this.getServletContext().getRealPath(path);
  }

  getHttpServletMapping(): HttpServletMapping {
    return new ServletMapping(this.#dispatch.address.route);
  }

  getScheme(): string {
    return this.isSecure() ? 'https' : 'http';
  }

  isSecure(): boolean {
    return this.#call.exchange.secure;
  }

  getServerName(): string {
    return originOf(this.#call.exchange).host;
  }

  getServerPort(): number {
    return originOf(this.#call.exchange).port;
  }

  getRemoteAddr(): string {
    return this.#call.exchange.remote().address;
  }

  getRemoteHost(): string {
    return this.getRemoteAddr();
  }

  getRemotePort(): number {
    return this.#call.exchange.remote().port;
  }

  getLocalAddr(): string {
    return this.#call.exchange.local().address;
  }

  getLocalName(): string {
    return this.getLocalAddr();
  }

  getLocalPort(): number {
    return this.#call.exchange.local().port;
  }

  getRequestId(): string {
    return this.#call.id.toString(16);
  }

  getProtocolRequestId(): string {
    return '';
  }

  getServletConnection(): ServletConnection {
    const { address, port } = this.#call.exchange.remote();
    return {
      getConnectionId: () => `${address}:${port || this.getRequestId()}`,
      getProtocol: () => (this.getProtocol() === 'HTTP/2.0' ? 'h2' : 'http/1.1'),
      getProtocolConnectionId: () => '',
      isSecure: () => this.isSecure(),
    };
  }

  getHeader(name: string): string | null {
    return this.#call.head.header(name.toLowerCase());
  }

  getHeaders(name: string): Enumeration<string> {
    return enumeration(headerValues(this.#call.head.headers(), name.toLowerCase()));
  }

  getHeaderNames(): Enumeration<string> {
    return enumeration(headerNames(this.#call.head.headers()));
  }

  getIntHeader(name: string): number {
    return parseJavaInt(this.getHeader(name) ?? '-1');
  }

  getDateHeader(name: string): number {
    const text = this.getHeader(name);
    const date = text === null ? -1 : parseHttpDate(text);
    if (date === null) throw new IllegalArgumentException(`The header ${name} is not an HTTP date: ${text}`);
    return date;
  }

  isTrailerFieldsReady(): boolean {
    return this.#call.content.body?.ended ?? true;
  }

  getTrailerFields(): Map<string, string> {
    if (!this.isTrailerFieldsReady())
      throw new IllegalStateException('Trailer fields come after the body. Read it first.');
    const trailers = this.#call.exchange.trailers();
    return new Map([...headerNames(trailers)].map((name) => [name, headerValues(trailers, name).join(',')]));
  }

  getCookies(): Cookie[] | null {
    const cookies = this.#call.content.cookies();
    return cookies.length === 0 ? null : cookies;
  }

  getLocale(): Locale {
    return this.getLocales().nextElement();
  }

  getLocales(): Enumeration<Locale> {
    return enumeration(acceptedLocales([...this.getHeaders('accept-language')]));
  }

  getContentType(): string | null {
    return this.#call.head.header('content-type');
  }

  getContentLength(): number {
    const length = this.getContentLengthLong();
    return length < 2 ** 31 ? length : -1;
  }

  getContentLengthLong(): number {
    const { head } = this.#call;
    return head.bodyLength === 0 && head.header('content-length') === null ? -1 : head.bodyLength;
  }

  getCharacterEncoding(): string | null {
    return this.#call.content.encoding;
  }

  setCharacterEncoding(encoding: string | null): void {
    this.#call.content.setEncoding(encoding == null ? null : String(encoding));
  }

  getInputStream(): ServletInputStream {
    return this.#call.content.stream();
  }

  getReader(): BufferedReader {
    return this.#call.content.reader();
  }

  getParameter(name: string): string | null {
    return this.#dispatch.parameters().first(name);
  }

  getParameterValues(name: string): string[] | null {
    return this.#dispatch.parameters().values.get(name)?.slice() ?? null;
  }

  getParameterNames(): Enumeration<string> {
    return enumeration(this.#dispatch.parameters().values.keys());
  }

  getParameterMap(): ReadonlyMap<string, string[]> {
    return this.#dispatch.parameters().lockedCopy();
  }

  getParts(): Part[] {
    return [...this.#call.content.parts()];
  }

  getPart(name: string): Part | null {
    return this.getParts().find((part) => part.getName() === name) ?? null;
  }

  getAttribute<T>(name: string): T | null {
    const key = attributeKey(name);
    const special =
      this.#dispatch.parent !== null && key.startsWith('jakarta.servlet.') ? this.#dispatch.attribute(key) : null;
    return (special ?? this.#call.usedAttributes?.get(key) ?? null) as T | null;
  }

  getAttributeNames(): Enumeration<string> {
    return enumeration(new Set([...this.#dispatch.attributeNames(), ...this.#call.attributes.names()]));
  }

  setAttribute(name: string, value: unknown): void {
    this.#call.attributes.set(name, value);
  }

  removeAttribute(name: string): void {
    this.#call.attributes.set(name, null);
  }

  getServletContext(): ServletContext {
    return this.#call.application.context;
  }

  getDispatcherType(): DispatcherType {
    return DispatcherType[this.#dispatch.type];
  }

  getRequestDispatcher(path: string): RequestDispatcher | null {
    if (path == null) return null;
    const { dispatchers } = this.#call.application;
    if (path.startsWith('/')) return dispatchers.byPath(path);
    const current = this.#dispatch.currentPath;
    return dispatchers.byPath(encodePath(current.slice(0, current.lastIndexOf('/') + 1)) + path);
  }

  startAsync(request?: ServletRequest, response?: ServletResponse): AsyncContext {
    return (this.#call.async ??= new AsyncRequest(this.#call)).start(this.#dispatch, request, response);
  }

  isAsyncStarted(): boolean {
    return this.#call.async?.isStarted ?? false;
  }

  isAsyncSupported(): boolean {
    return asyncBlockerOf(this.#dispatch) === null;
  }

  getAsyncContext(): AsyncContext {
    if (!this.#call.async?.isStarted)
      throw new IllegalStateException('The request is not asynchronous. Call startAsync first.');
    return this.#call.async.context;
  }

  getSession(create: true): HttpSession;
  getSession(create: boolean): HttpSession | null;
  getSession(): HttpSession;
  getSession(create = true): HttpSession | null {
    return this.#call.session.get(create);
  }

  changeSessionId(): string {
    return this.#call.session.changeId();
  }

  getRequestedSessionId(): string | null {
    return this.#call.session.requestedId;
  }

  isRequestedSessionIdValid(): boolean {
    return this.#call.session.isRequestedIdValid;
  }

  isRequestedSessionIdFromCookie(): boolean {
    return this.#call.session.requestedBy === 'COOKIE';
  }

  isRequestedSessionIdFromURL(): boolean {
    return this.#call.session.requestedBy === 'URL';
  }

  isRequestedSessionIdFromUrl(): boolean {
    return this.isRequestedSessionIdFromURL();
  }

  getAuthType(): string | null {
    return identityOf(this.#call)?.authType ?? null;
  }

  getRemoteUser(): string | null {
    return identityOf(this.#call)?.name ?? null;
  }

  getUserPrincipal(): Principal | null {
    const name = this.getRemoteUser();
    return name === null ? null : new UserPrincipal(name);
  }

  isUserInRole(role: string): boolean {
    return hasRole(this.#call, this.#dispatch.servlet.model, role);
  }

  authenticate(response: HttpServletResponse): Awaitable<boolean> {
    const login = this.#call.application.guard?.login ?? null;
    return keepOpen(this, authenticate(this.#call, login, response), 'authenticate');
  }

  login(username: string, password: string): Awaitable {
    return keepOpen(this, logIn(this.#call, username, password), 'login');
  }

  logout(): void {
    logOut(this.#call);
  }

  newPushBuilder(): null {
    return null;
  }
}
exposeGetters(Request);
