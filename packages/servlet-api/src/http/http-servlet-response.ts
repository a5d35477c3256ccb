import type { long } from '@nodelet/java';
import { javaInterface } from '@nodelet/java/internal/lang';
import type { GetterProperties } from '../internal/properties.js';
import type { ServletResponse } from '../servlet/servlet-response.js';
import type { Cookie } from './cookie.js';
import * as statusCodes from './status-codes.js';

export type TrailerSupplier = () => Map<string, string> | Record<string, string> | null;

export interface HttpServletResponseMethods {
  getStatus(): number;
  /** The `message` of old code is ignored. */
  setStatus(status: number, message?: string): void;
  sendError(status: number, message?: string | null): void;
  /** 302, with the buffer cleared, unless told otherwise. */
  sendRedirect(location: string, statusOrClearBuffer?: number | boolean, clearBuffer?: boolean): void;
  containsHeader(name: string): boolean;
  getHeader(name: string): string | null;
  getHeaders(name: string): string[];
  getHeaderNames(): string[];
  /** A null value removes the header. */
  setHeader(name: string, value: string | null): void;
  addHeader(name: string, value: string | null): void;
  setIntHeader(name: string, value: number): void;
  addIntHeader(name: string, value: number): void;
  setDateHeader(name: string, date: long): void;
  addDateHeader(name: string, date: long): void;
  addCookie(cookie: Cookie): void;
  getTrailerFields(): TrailerSupplier | null;
  setTrailerFields(supplier: TrailerSupplier | null): void;
  /** Adds the session id if the session is tracked by URL. */
  encodeURL(url: string): string;
  encodeRedirectURL(url: string): string;
  /** @deprecated Use `encodeURL`. */
  encodeUrl(url: string): string;
  /** @deprecated Use `encodeRedirectURL`. */
  encodeRedirectUrl(url: string): string;
}

type StatusCodes = typeof statusCodes;

/** Each getter also reads as a property, and `response.status = 404` calls the setter. */
export interface HttpServletResponse
  extends ServletResponse, HttpServletResponseMethods, GetterProperties<HttpServletResponseMethods>, StatusCodes {}

export const HttpServletResponse = Object.freeze({
  ...javaInterface<HttpServletResponse>('jakarta.servlet.http.HttpServletResponse', 'sendError'),
  ...statusCodes,
});
