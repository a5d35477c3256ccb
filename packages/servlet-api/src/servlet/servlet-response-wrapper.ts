/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- exposeGetters adds these */
import type { Class, JavaInterface, Locale, PrintWriter, long } from '@nodelet/java';
import { exposeGetters, type GetterProperties } from '../internal/properties.js';
import type { ServletResponse, ServletResponseMethods } from './servlet-response.js';
import type { ServletOutputStream } from './streams.js';
import { isOrIsA, present } from './wrapping.js';

export interface ServletResponseWrapper extends GetterProperties<ServletResponseMethods> {}

/** Passes every call on to the response that it wraps. A subclass overrides the ones that it means to change. */
export class ServletResponseWrapper implements ServletResponse {
  #wrapped: ServletResponse;

  constructor(response: ServletResponse) {
    this.#wrapped = present(response);
  }

  getResponse(): ServletResponse {
    return this.#wrapped;
  }

  setResponse(response: ServletResponse): void {
    this.#wrapped = present(response);
  }

  /** Whether this wraps the given response, or one of the given class, at any depth. */
  isWrapperFor(wanted: ServletResponse | Class | JavaInterface<unknown>): boolean {
    const inner = this.#wrapped;
    return isOrIsA(inner, wanted) || (inner instanceof ServletResponseWrapper && inner.isWrapperFor(wanted));
  }

  getCharacterEncoding(): string {
    return this.#wrapped.getCharacterEncoding();
  }

  setCharacterEncoding(encoding: string | null): void {
    this.#wrapped.setCharacterEncoding(encoding);
  }

  getContentType(): string | null {
    return this.#wrapped.getContentType();
  }

  setContentType(type: string | null): void {
    this.#wrapped.setContentType(type);
  }

  setContentLength(length: number): void {
    this.#wrapped.setContentLength(length);
  }

  setContentLengthLong(length: long): void {
    this.#wrapped.setContentLengthLong(length);
  }

  getLocale(): Locale {
    return this.#wrapped.getLocale();
  }

  setLocale(locale: Locale | null): void {
    this.#wrapped.setLocale(locale);
  }

  getOutputStream(): ServletOutputStream {
    return this.#wrapped.getOutputStream();
  }

  getWriter(): PrintWriter {
    return this.#wrapped.getWriter();
  }

  getBufferSize(): number {
    return this.#wrapped.getBufferSize();
  }

  setBufferSize(size: number): void {
    this.#wrapped.setBufferSize(size);
  }

  flushBuffer(): void {
    this.#wrapped.flushBuffer();
  }

  resetBuffer(): void {
    this.#wrapped.resetBuffer();
  }

  isCommitted(): boolean {
    return this.#wrapped.isCommitted();
  }

  reset(): void {
    this.#wrapped.reset();
  }
}
exposeGetters(ServletResponseWrapper, 'getResponse');
