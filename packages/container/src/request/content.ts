import { resolve } from 'node:path';
import { BufferedReader, IllegalStateException, InputStreamReader } from '@nodelet/java';
import { getCharset } from '@nodelet/java/internal/charset';
import { type Charset, findCharset, ISO_8859_1, UTF_8 } from '@nodelet/support/charset';
import { type Cookie, ServletException } from '@nodelet/servlet-api';
import type { Exchange } from '../connector/exchange.js';
import type { ServletModel, WebAppModel } from '../model/web-app.js';
import { pastLimit } from '../settings/limits.js';
import type { Settings } from '../settings/settings.js';
import { Spool } from '../spool/spool.js';
import { type BodySource, StoredBody } from './body-source.js';
import { parseCookies } from './cookies.js';
import { headerValues, type RequestHead } from './head.js';
import { hasMediaType, headerParameter } from './header-parameters.js';
import { type IoScheduler, RequestInputStream } from './input-stream.js';
import { MultipartReader } from './multipart-reader.js';
import { Parameters } from './parameters.js';
import { UploadedPart } from './part.js';

/** What has to be known of a request in order to decode what it carries. */
export interface ContentOwner {
  readonly head: RequestHead;
  readonly exchange: Exchange;
  readonly settings: Settings;
  readonly application: { readonly model: WebAppModel; temporaryFolder(): string };
  readonly route: {
    readonly target: { readonly name: string; readonly model: ServletModel; readonly streamsRequestBody: boolean };
  };
  scheduler(): IoScheduler;
}

/** What a request carries, as a stream, as text, as parameters, parts or cookies. Each is decoded on first use. */
export class RequestContent {
  body: BodySource | null = null;
  multipart: MultipartReader | null = null;
  readonly #owner: ContentOwner;
  #encoding: string | null = null;
  #stream: RequestInputStream | null = null;
  #reader: BufferedReader | null = null;
  #parameters: Parameters | null = null;
  #parameterFailure: Error | null = null;
  #cookies: Cookie[] | null = null;
  #parts: UploadedPart[] | null = null;

  constructor(owner: ContentOwner) {
    this.#owner = owner;
  }

  get encoding(): string | null {
    const { head, application } = this.#owner;
    return (
      this.#encoding ?? headerParameter(head.header('content-type'), 'charset') ?? application.model.requestEncoding
    );
  }

  setEncoding(name: string | null): void {
    if (this.#reader === null) this.#encoding = name === null ? null : getCharset(name).name;
  }

  stream(): RequestInputStream {
    if (this.#reader) throw new IllegalStateException('getReader() has already been called for this request.');
    this.body ??= new StoredBody(new Spool(this.#owner.settings.spoolBudget));
    return (this.#stream ??= new RequestInputStream(this.body, this.#owner.scheduler()));
  }

  reader(): BufferedReader {
    if (this.#reader) return this.#reader;
    if (this.#stream) throw new IllegalStateException('getInputStream() has already been called for this request.');
    const { name } = getCharset(this.encoding ?? ISO_8859_1.name);
    return (this.#reader = new BufferedReader(new InputStreamReader(this.stream(), name)));
  }

  parameters(): Parameters {
    if (this.#parameters) return this.#parameters;
    if (this.#parameterFailure) throw this.#parameterFailure;
    try {
      return (this.#parameters = this.#readParameters());
    } catch (error) {
      // The form has been consumed, so a second try would seem to succeed without it.
      throw (this.#parameterFailure = error as Error);
    }
  }

  /** The reader that the body is to be fed to, if the request is an upload and its servlet takes those. */
  expectParts(): MultipartReader | null {
    const { head, route, settings } = this.#owner;
    const config = route.target.model.multipart;
    const type = config && head.header('content-type');
    if (!type || !hasMediaType(type, 'multipart/form-data')) return null;
    return (this.multipart = new MultipartReader(type, head.bodyLength, config, settings));
  }

  parts(): UploadedPart[] {
    const { multipart } = this;
    if (multipart === null) return this.#noParts();
    if (multipart.failure) throw multipart.failure;
    const folder = (): string => resolve(this.#owner.application.temporaryFolder(), multipart.config.location);
    const charset = this.#charset();
    return (this.#parts ??= multipart.parts
      .map((raw) => new UploadedPart(raw, charset, folder))
      .filter((part) => part.isFormData));
  }

  cookies(): Cookie[] {
    return (this.#cookies ??= parseCookies(
      headerValues(this.#owner.head.headers(), 'cookie'),
      this.#owner.settings.limits,
    ));
  }

  dispose(): void {
    this.body?.dispose();
    this.multipart?.dispose();
  }

  /** As on Tomcat, a client that names a character set that nobody knows gets the default one. */
  #charset(): Charset {
    const fallback = this.#owner.application.model.requestEncoding;
    return findCharset(this.encoding ?? '') ?? findCharset(fallback ?? '') ?? ISO_8859_1;
  }

  #readParameters(): Parameters {
    const { head, exchange, settings } = this.#owner;
    const parameters = new Parameters(settings.limits);
    if (exchange.query !== null) parameters.addEncoded(exchange.query, UTF_8);
    if (!(this.body instanceof StoredBody) || this.#stream) return parameters;
    if (this.multipart) {
      this.#addFields(parameters);
    } else if (
      head.method === 'POST' &&
      hasMediaType(head.header('content-type'), 'application/x-www-form-urlencoded')
    ) {
      this.#checkFormSize(this.body.available);
      parameters.addEncoded(this.body.takeAll().toString('latin1'), this.#charset());
    }
    return parameters;
  }

  #addFields(parameters: Parameters): void {
    // Filters read parameters in passing. The failure is for the servlet, which asks for the parts.
    if (this.multipart?.failure && !this.multipart.isOverwhelmed) return;
    const fields = this.parts().filter((part) => part.getSubmittedFileName() === null);
    this.#checkFormSize(fields.reduce((total, field) => total + field.getSize(), 0));
    for (const field of fields) parameters.add(field.getName(), field.text());
  }

  #checkFormSize(size: number): void {
    const { limits } = this.#owner.settings;
    if (size > limits.maxFormSize) throw pastLimit(413, 'The form has more bytes than', limits, 'maxFormSize');
  }

  /** An upload with no body has no parts. Anything else is no upload, and this says why. */
  #noParts(): [] {
    const servlet = this.#owner.route.target;
    const type = this.#owner.head.header('content-type');
    if (servlet.model.multipart === null) {
      throw new IllegalStateException(
        `The servlet "${servlet.name}" takes no uploads. Give it a multipart-config or @MultipartConfig.`,
      );
    }
    if (servlet.streamsRequestBody)
      throw new IllegalStateException('A servlet that streams its request body has no parts.');
    if (hasMediaType(type, 'multipart/form-data')) return [];
    throw new ServletException(`The request is ${type ?? 'without a content type'}, not multipart/form-data.`);
  }
}
