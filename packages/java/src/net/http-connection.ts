import type { InputStream } from '../io/byte-streams.js';
import { setJavaPackage } from '../core/class.js';
import type { int, long } from '../core/primitives.js';
import { named, URLConnection } from './connection.js';
import { ProtocolException } from './exceptions.js';
import { exchange, type Headers, type Response } from './exchange.js';
import { URL } from './url.js';

const METHODS = ['GET', 'POST', 'HEAD', 'OPTIONS', 'PUT', 'DELETE', 'TRACE'];
const MOST_REDIRECTS = 20;

export class HttpURLConnection extends URLConnection {
  static readonly HTTP_OK: int = 200;
  static readonly HTTP_CREATED: int = 201;
  static readonly HTTP_ACCEPTED: int = 202;
  static readonly HTTP_NO_CONTENT: int = 204;
  static readonly HTTP_PARTIAL: int = 206;
  static readonly HTTP_MULT_CHOICE: int = 300;
  static readonly HTTP_MOVED_PERM: int = 301;
  static readonly HTTP_MOVED_TEMP: int = 302;
  static readonly HTTP_SEE_OTHER: int = 303;
  static readonly HTTP_NOT_MODIFIED: int = 304;
  static readonly HTTP_BAD_REQUEST: int = 400;
  static readonly HTTP_UNAUTHORIZED: int = 401;
  static readonly HTTP_FORBIDDEN: int = 403;
  static readonly HTTP_NOT_FOUND: int = 404;
  static readonly HTTP_BAD_METHOD: int = 405;
  static readonly HTTP_NOT_ACCEPTABLE: int = 406;
  static readonly HTTP_CLIENT_TIMEOUT: int = 408;
  static readonly HTTP_CONFLICT: int = 409;
  static readonly HTTP_GONE: int = 410;
  static readonly HTTP_PRECON_FAILED: int = 412;
  static readonly HTTP_ENTITY_TOO_LARGE: int = 413;
  static readonly HTTP_UNSUPPORTED_TYPE: int = 415;
  static readonly HTTP_INTERNAL_ERROR: int = 500;
  static readonly HTTP_NOT_IMPLEMENTED: int = 501;
  static readonly HTTP_BAD_GATEWAY: int = 502;
  static readonly HTTP_UNAVAILABLE: int = 503;
  static readonly HTTP_GATEWAY_TIMEOUT: int = 504;

  static #followsRedirects = true;

  readonly #abort = new AbortController();
  #method = 'GET';
  #follows = HttpURLConnection.#followsRedirects;

  static setFollowRedirects(follows: boolean): void {
    HttpURLConnection.#followsRedirects = follows;
  }

  getInstanceFollowRedirects(): boolean {
    return this.#follows;
  }

  setInstanceFollowRedirects(follows: boolean): void {
    this.#follows = follows;
  }

  getRequestMethod(): string {
    return this.#method === 'GET' && this.requestBody ? 'POST' : this.#method;
  }

  setRequestMethod(method: string): void {
    if (!METHODS.includes(method)) throw new ProtocolException(`Invalid HTTP method: ${method}`);
    this.#method = method;
  }

  /** The body is always sent whole, with its length, so this and `setChunkedStreamingMode` only check their timing. */
  setFixedLengthStreamingMode(_length: long): void {
    this.checkUnsent();
  }

  setChunkedStreamingMode(_chunkSize: int): void {
    this.checkUnsent();
  }

  #headers(): Headers {
    const defaults: [string, string][] = [
      ['User-Agent', 'Java/17'],
      ['Accept', 'text/html, image/gif, image/jpeg, */*; q=0.2'],
    ];
    if (this.requestBody && this.getRequestMethod() === 'POST')
      defaults.push(['Content-Type', 'application/x-www-form-urlencoded']);
    const own = this.requestHeaders.filter(([name]) => !/^(host|content-length|transfer-encoding)$/i.test(name));
    return [...own, ...defaults.filter(([name]) => !own.some(named(name)))];
  }

  protected override async fetch(): Promise<Response> {
    for (let count = 0; count < MOST_REDIRECTS; count++) {
      const request = {
        url: this.url,
        method: this.getRequestMethod(),
        headers: this.#headers(),
        body: this.requestBody?.toByteArray() ?? null,
      };
      const response = await exchange(
        { ...request, connectTimeout: this.getConnectTimeout(), readTimeout: this.getReadTimeout() },
        this.#abort.signal,
      );
      if (!this.#redirect(response)) return response;
    }
    throw new ProtocolException(`Server redirected too many  times (${MOST_REDIRECTS})`);
  }

  /** Turns this into the request that a response redirects to, if it is to be followed. */
  #redirect({ status, headers }: Response): boolean {
    const location = headers.findLast(named('location'))?.[1];
    if (!this.#follows || location === undefined || ![300, 301, 302, 303, 307].includes(status)) return false;
    const target = new URL(this.url, location);
    if (target.getProtocol() !== this.url.getProtocol()) return false;
    if (this.getRequestMethod() === 'POST' && status !== 307)
      [this.#method, this.requestBody, this.requestHeaders] = ['GET', null, []];
    if (target.getAuthority() !== this.url.getAuthority()) {
      this.requestHeaders = this.requestHeaders.filter(([name]) => !/^(authorization|cookie2?)$/i.test(name));
    }
    this.url = target;
    return true;
  }

  async getResponseCode(): Promise<int> {
    return (await this.response()).status;
  }

  async getResponseMessage(): Promise<string | null> {
    return (await this.response()).message || null;
  }

  getErrorStream(): InputStream | null {
    return this.received && this.received.status >= 400 && this.received.body.length > 0
      ? this.bodyOf(this.received)
      : null;
  }

  disconnect(): void {
    if (!this.received) this.#abort.abort();
  }
}
setJavaPackage('java.net', { HttpURLConnection });

export function connectionFor(url: URL): URLConnection {
  return url.getProtocol().startsWith('http') ? new HttpURLConnection(url) : new URLConnection(url);
}
