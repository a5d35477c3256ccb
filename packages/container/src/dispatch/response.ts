/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- the interface adds the properties and constants */
import { IllegalArgumentException, IllegalStateException, Locale, type PrintWriter } from '@nodelet/java';
import { getCharset } from '@nodelet/java/internal/charset';
import { type Cookie, HttpServletResponse, type ServletOutputStream, type TrailerSupplier } from '@nodelet/servlet-api';
import { formatHttpDate } from '@nodelet/servlet-api/internal/http-date';
import { exposeGetters } from '@nodelet/servlet-api/internal/properties';
import type { Call } from './call.js';
import { percentEncode } from '../mapping/canonical-path.js';
import { formatOrigin, originOf } from '../request/head.js';
import { withSessionId } from '../session/url-rewriting.js';
import { formatSetCookie } from '../response/set-cookie.js';
import { newResponseWriter, ResponseOutputStream } from '../response/streams.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Response extends HttpServletResponse {}

function checkStatus(status: number): number {
  if (Number.isInteger(status) && status >= 200 && status <= 999) return status;
  throw new IllegalArgumentException(`${status} cannot be the status of a response. Use 200 to 999.`);
}

/** What an application sees of a response. An include gets one of its own, through which the head cannot change. */
export class Response {
  readonly #call: Call;
  readonly #included: boolean;

  constructor(call: Call, included: boolean) {
    this.#call = call;
    this.#included = included;
  }

  #headIsOpen(): boolean {
    return !this.#included && !this.#call.output.sealed;
  }

  getStatus(): number {
    return this.#call.output.head.status;
  }

  setStatus(status: number): void {
    if (this.#headIsOpen()) this.#call.output.head.status = checkStatus(status);
  }

  sendError(status: number, message: string | null = null): void {
    if (this.#included) return;
    const { output } = this.#call;
    output.resetBuffer('sendError');
    output.head.status = checkStatus(status);
    output.suspended = true;
    this.#call.sentError = { message };
    this.#call.async?.errorSent();
  }

  sendRedirect(location: string, statusOrClear?: number | boolean, clearBuffer = statusOrClear !== false): void {
    if (this.#included) return;
    const { output, exchange, uri } = this.#call;
    if (clearBuffer || output.sealed) output.resetBuffer('sendRedirect');
    if (clearBuffer) output.head.contentLength = -1;
    output.head.status = checkStatus(typeof statusOrClear === 'number' ? statusOrClear : 302);
    const encoded = String(location).replace(/[^ -~]+/g, percentEncode);
    const base = exchange.protocol === 'HTTP/1.0' ? formatOrigin(originOf(exchange)) + uri : null;
    // HTTP/1.0 knows no relative Location.
    output.head.headers.set('Location', base && URL.canParse(encoded, base) ? new URL(encoded, base).href : encoded);
    output.suspended = true;
  }

  containsHeader(name: string): boolean {
    return this.getHeaders(name).length > 0;
  }

  getHeader(name: string): string | null {
    return this.getHeaders(name)[0] ?? null;
  }

  getHeaders(name: string): string[] {
    return this.#call.output.head.headerValues(name);
  }

  getHeaderNames(): string[] {
    return this.#call.output.head.headerNames();
  }

  setHeader(name: string, value: string | null): void {
    this.#header(name, value, true);
  }

  addHeader(name: string, value: string | null): void {
    if (value != null) this.#header(name, value, false);
  }

  setIntHeader(name: string, value: number): void {
    this.setHeader(name, String(value));
  }

  addIntHeader(name: string, value: number): void {
    this.addHeader(name, String(value));
  }

  setDateHeader(name: string, date: number): void {
    this.setHeader(name, formatHttpDate(date));
  }

  addDateHeader(name: string, date: number): void {
    this.addHeader(name, formatHttpDate(date));
  }

  addCookie(cookie: Cookie): void {
    if (this.#headIsOpen()) this.#call.output.head.headers.add('Set-Cookie', formatSetCookie(cookie));
  }

  getTrailerFields(): TrailerSupplier | null {
    return this.#call.output.trailers;
  }

  setTrailerFields(supplier: TrailerSupplier | null): void {
    if (this.isCommitted())
      throw new IllegalStateException('Cannot set trailer fields after the response has been committed.');
    if (this.#call.exchange.protocol === 'HTTP/1.0') throw new IllegalStateException('HTTP/1.0 has no trailer fields.');
    this.#call.output.trailers = supplier;
  }

  encodeURL(url: string): string {
    return withSessionId(url, this.#call);
  }

  encodeRedirectURL(url: string): string {
    return this.encodeURL(url);
  }

  encodeUrl(url: string): string {
    return this.encodeURL(url);
  }

  encodeRedirectUrl(url: string): string {
    return this.encodeURL(url);
  }

  getCharacterEncoding(): string {
    return this.#call.output.head.encoding;
  }

  setCharacterEncoding(encoding: string | null): void {
    if (this.#headIsOpen()) this.#call.output.head.setEncoding(encoding == null ? null : String(encoding));
  }

  getContentType(): string | null {
    return this.#call.output.head.contentType;
  }

  setContentType(type: string | null): void {
    if (this.#headIsOpen()) this.#call.output.head.setContentType(type ?? null);
  }

  setContentLength(length: number): void {
    this.setHeader('Content-Length', String(length));
  }

  setContentLengthLong(length: number): void {
    this.setContentLength(length);
  }

  getLocale(): Locale {
    return this.#call.output.head.locale ?? Locale.getDefault();
  }

  setLocale(locale: Locale | null): void {
    if (this.#headIsOpen()) this.#call.output.head.setLocale(locale ?? null);
  }

  getOutputStream(): ServletOutputStream {
    const call = this.#call;
    if (call.writer) throw new IllegalStateException('getWriter() has already been called for this response.');
    return (call.stream ??= new ResponseOutputStream(call.output, () => call.scheduler()));
  }

  getWriter(): PrintWriter {
    const call = this.#call;
    if (call.writer) return call.writer;
    if (call.stream) throw new IllegalStateException('getOutputStream() has already been called for this response.');
    const { output } = call;
    output.buffer.useCharset(getCharset(output.head.encoding));
    if (!output.sealed) output.head.fixEncoding();
    return (call.writer = newResponseWriter(output));
  }

  getBufferSize(): number {
    return this.#call.output.bufferSize;
  }

  setBufferSize(size: number): void {
    if (!this.#included) this.#call.output.setBufferSize(size);
  }

  flushBuffer(): void {
    this.#call.output.flush();
  }

  resetBuffer(): void {
    this.#call.output.resetBuffer('resetBuffer');
  }

  isCommitted(): boolean {
    return this.#call.output.sealed;
  }

  reset(): void {
    if (this.#included && !this.isCommitted()) return;
    const call = this.#call;
    call.output.resetBuffer('reset');
    call.output.resetHead();
    call.writer = call.stream = null;
  }

  #header(name: string, value: string | null, replace: boolean): void {
    if (!name || !this.#headIsOpen()) return;
    const { output } = this.#call;
    const { contentLength } = output.head;
    output.head.setHeader(name, value == null ? null : String(value), replace);
    if (output.head.contentLength !== contentLength) output.review();
  }
}
exposeGetters(Response);
Object.assign(
  Response.prototype,
  Object.fromEntries(Object.entries(HttpServletResponse).filter(([name]) => name.startsWith('SC_'))),
);
