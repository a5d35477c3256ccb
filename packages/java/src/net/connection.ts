import {
  ByteArrayInputStream,
  ByteArrayOutputStream,
  type InputStream,
  type OutputStream,
} from '../io/byte-streams.js';
import { FileInputStream } from '../io/file-streams.js';
import { setJavaPackage } from '../core/class.js';
import {
  FileNotFoundException,
  IllegalArgumentException,
  IllegalStateException,
  IOException,
} from '../core/exceptions.js';
import type { int, long } from '../core/primitives.js';
import { ArrayList } from '../util/collections/array-list.js';
import { HashMap } from '../util/collections/hash-map.js';
import type { List } from '../util/collections/list.js';
import type { JMap } from '../util/collections/map.js';
import { ProtocolException } from './exceptions.js';
import type { Headers, Response } from './exchange.js';
import { URLDecoder } from './url-coding.js';
import type { URL } from './url.js';
import { mediaTypeOf } from './media-types.js';

export function named(name: string): (header: Headers[number]) => boolean {
  return ([other]) => other.toLowerCase() === name.toLowerCase();
}

/** The request is sent when something is first asked of the response. What can ask that returns a promise. */
export class URLConnection {
  protected url: URL;
  protected requestHeaders: Headers = [];
  protected requestBody: ByteArrayOutputStream | null = null;
  /** Set once the response has arrived. */
  protected received: Response | null = null;
  #response: Promise<Response> | null = null;
  #stream: InputStream | null = null;
  #settings = { connectTimeout: 0, readTimeout: 0, doInput: true, doOutput: false, useCaches: true };

  constructor(url: URL) {
    this.url = url;
  }

  protected fetch(): Promise<Response> {
    if (this.url.getProtocol() !== 'file')
      throw new IOException(`Only http, https and file URLs can be opened, not ${this.url.toString()}`);
    const file = new FileInputStream(URLDecoder.decode(this.url.getPath().replaceAll('+', '%2B')));
    const body = file.readAllBytes();
    file.close();
    return Promise.resolve({
      status: 200,
      message: 'OK',
      statusLine: null,
      headers: [['content-length', String(body.length)]],
      body,
    });
  }

  protected async response(): Promise<Response> {
    return (this.received = await (this.#response ??= this.fetch()));
  }

  protected checkUnsent(): void {
    if (this.#response) throw new IllegalStateException('Already connected');
  }

  protected bodyOf({ body }: Response): InputStream {
    return (this.#stream ??= new ByteArrayInputStream(body));
  }

  getURL(): URL {
    return this.url;
  }

  /** With output, the body is still to be written, so the request waits. */
  async connect(): Promise<void> {
    if (!this.getDoOutput()) await this.response();
  }

  setRequestProperty(name: string, value: string | null): void {
    const others = this.requestHeaders.filter((header) => !named(name)(header));
    this.addRequestProperty(name, value);
    this.requestHeaders = [...others, this.requestHeaders.at(-1)!];
  }

  addRequestProperty(name: string, value: string | null): void {
    this.checkUnsent();
    if (/[\r\n]/.test(name + value))
      throw new IllegalArgumentException(`Illegal character(s) in message header value: ${value}`);
    this.requestHeaders = [...this.requestHeaders, [name, value ?? '']];
  }

  getRequestProperty(name: string): string | null {
    return this.requestHeaders.findLast(named(name))?.[1] ?? null;
  }

  getOutputStream(): OutputStream {
    if (!this.getDoOutput())
      throw new ProtocolException('cannot write to a URLConnection if doOutput=false - call setDoOutput(true)');
    if (this.#response) throw new ProtocolException('Cannot write output after reading input.');
    return (this.requestBody ??= new ByteArrayOutputStream());
  }

  async getInputStream(): Promise<InputStream> {
    const response = await this.response();
    if (response.status === 404 || response.status === 410) throw new FileNotFoundException(this.url.toString());
    if (response.status >= 400)
      throw new IOException(`Server returned HTTP response code: ${response.status} for URL: ${this.url.toString()}`);
    return this.bodyOf(response);
  }

  /** The status line comes first, with no name. As in Java, a failed request has no headers and throws nothing. */
  async #fields(): Promise<(readonly [string | null, string])[]> {
    const response = await this.response().catch(() => null);
    return [...(response?.statusLine ? [[null, response.statusLine] as const] : []), ...(response?.headers ?? [])];
  }

  async getHeaderField(nameOrIndex: string | int | null): Promise<string | null> {
    const fields = await this.#fields();
    const field =
      typeof nameOrIndex === 'number'
        ? fields[nameOrIndex]
        : fields.findLast(([name]) => name?.toLowerCase() === nameOrIndex?.toLowerCase());
    return field?.[1] ?? null;
  }

  async getHeaderFieldKey(index: int): Promise<string | null> {
    return (await this.#fields())[index]?.[0] ?? null;
  }

  async getHeaderFields(): Promise<JMap<string | null, List<string>>> {
    const fields = new HashMap<string | null, List<string>>();
    for (const [name, value] of (await this.#fields()).reverse())
      fields.computeIfAbsent(name, () => new ArrayList()).add(value);
    return fields;
  }

  async getHeaderFieldInt(name: string, fallback: int): Promise<int> {
    return this.getHeaderFieldLong(name, fallback);
  }

  async getHeaderFieldLong(name: string, fallback: long): Promise<long> {
    const value = (await this.getHeaderField(name)) ?? '';
    return /^-?\d{1,15}$/.test(value) ? Number(value) : fallback;
  }

  async getHeaderFieldDate(name: string, fallback: long): Promise<long> {
    return Date.parse((await this.getHeaderField(name)) ?? '') || fallback;
  }

  getContentType(): Promise<string | null> {
    return this.getHeaderField('content-type');
  }

  getContentEncoding(): Promise<string | null> {
    return this.getHeaderField('content-encoding');
  }

  getContentLength(): Promise<int> {
    return this.getHeaderFieldInt('content-length', -1);
  }

  getContentLengthLong(): Promise<long> {
    return this.getHeaderFieldLong('content-length', -1);
  }

  getDate(): Promise<long> {
    return this.getHeaderFieldDate('date', 0);
  }

  getExpiration(): Promise<long> {
    return this.getHeaderFieldDate('expires', 0);
  }

  getLastModified(): Promise<long> {
    return this.getHeaderFieldDate('last-modified', 0);
  }

  setIfModifiedSince(millis: long): void {
    this.setRequestProperty('If-Modified-Since', new Date(millis).toUTCString());
  }

  getConnectTimeout(): int {
    return this.#settings.connectTimeout;
  }

  setConnectTimeout(value: int): void {
    this.#settings.connectTimeout = value;
  }

  getReadTimeout(): int {
    return this.#settings.readTimeout;
  }

  setReadTimeout(value: int): void {
    this.#settings.readTimeout = value;
  }

  getDoInput(): boolean {
    return this.#settings.doInput;
  }

  setDoInput(value: boolean): void {
    this.#settings.doInput = value;
  }

  getDoOutput(): boolean {
    return this.#settings.doOutput;
  }

  setDoOutput(value: boolean): void {
    this.#settings.doOutput = value;
  }

  getUseCaches(): boolean {
    return this.#settings.useCaches;
  }

  setUseCaches(value: boolean): void {
    this.#settings.useCaches = value;
  }

  static guessContentTypeFromName(name: string): string | null {
    return mediaTypeOf(name);
  }
}
setJavaPackage('java.net', { URLConnection });
