import type { Locale, PrintWriter, long } from '@nodelet/java';
import { javaInterface } from '@nodelet/java/internal/lang';
import type { GetterProperties } from '../internal/properties.js';
import type { ServletOutputStream } from './streams.js';

export interface ServletResponseMethods {
  getCharacterEncoding(): string;
  /** Has no effect after `getWriter`. */
  setCharacterEncoding(encoding: string | null): void;
  getContentType(): string | null;
  setContentType(type: string | null): void;
  setContentLength(length: number): void;
  setContentLengthLong(length: long): void;
  getLocale(): Locale;
  setLocale(locale: Locale | null): void;
  getOutputStream(): ServletOutputStream;
  getWriter(): PrintWriter;
  getBufferSize(): number;
  setBufferSize(size: number): void;
  flushBuffer(): void;
  resetBuffer(): void;
  /** Once it is, the status and headers no longer change. */
  isCommitted(): boolean;
  reset(): void;
}

/** Each getter also reads as a property: `response.writer`. */
export interface ServletResponse extends ServletResponseMethods, GetterProperties<ServletResponseMethods> {}
export const ServletResponse = javaInterface<ServletResponse>('jakarta.servlet.ServletResponse', 'flushBuffer');
