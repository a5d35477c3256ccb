import { accessSync, constants } from 'node:fs';
import { getCharset } from '@nodelet/java/internal/charset';
import { UTF_8 } from '@nodelet/support/charset';
import {
  type Awaitable,
  DispatcherType,
  type HttpServletRequest,
  type HttpServletResponse,
  IllegalStateException,
  PrintWriter,
  SC_BAD_REQUEST,
  SC_NOT_MODIFIED,
  SC_OK,
  SC_PARTIAL_CONTENT,
  SC_REQUESTED_RANGE_NOT_SATISFIABLE,
  type ServletOutputStream,
  ServletResponseWrapper,
} from '@nodelet/servlet-api';
import { andThen } from '@nodelet/servlet-api/internal/awaitable';
import { addVary } from '../vary.js';
import { checkPreconditions, rangeIsCurrent } from './conditions.js';
import { type Coding, negotiate } from './precompressed.js';
import { type ByteRange, contentRange, multipartBody, parseRanges } from './ranges.js';
import type { StaticFile, StaticFiles } from './static-files.js';
import { isText, type TextRules, TextSink } from './text-sink.js';
import { type Parts, sendFromDisk, sendFromMemory, type Sink } from './transfer.js';

/** The biggest file that is sent before a forward, or a chain with a wrapped response, returns. */
const MAX_SENT_AT_ONCE = 16 * 1024 * 1024;

const WHOLE: readonly ByteRange[] = [];

export interface StaticSettings extends TextRules {
  readonly files: StaticFiles;
  readonly codings: readonly Coding[];
  readonly acceptRanges: boolean;
  /** The character set of a response for which none has been chosen. */
  readonly responseEncoding: string;
}

/** Answers one request with one file. */
export class FileResponse {
  readonly #settings: StaticSettings;
  readonly #request: HttpServletRequest;
  readonly #response: HttpServletResponse;
  readonly #dispatch: DispatcherType;
  readonly #file: StaticFile;
  /** What is sent: the file, or a compressed copy of it. */
  #source: StaticFile;
  #coding: string | null = null;
  /** Null if the source is too big to keep in memory. */
  #bytes: Buffer | null = null;

  constructor(settings: StaticSettings, file: StaticFile, request: HttpServletRequest, response: HttpServletResponse) {
    this.#settings = settings;
    this.#request = request;
    this.#response = response;
    this.#dispatch = request.getDispatcherType();
    this.#file = this.#source = file;
  }

  send(): Awaitable {
    const response = this.#response;
    const file = this.#file;
    const included = this.#dispatch === DispatcherType.INCLUDE;
    // An included file and an error page are not what the request's conditions and ranges are about.
    const asked = !included && this.#dispatch !== DispatcherType.ERROR;
    if (asked && !this.#meetsPreconditions()) return;
    if (!included && this.#settings.codings.length > 0) this.#chooseCoding();
    const size = this.#load();
    if (asked && this.#settings.acceptRanges) response.setHeader('Accept-Ranges', 'bytes');
    const ranges = asked ? this.#ranges(size) : WHOLE;
    if (ranges === null) return;
    if (asked) {
      response.setHeader('ETag', file.etag);
      response.setHeader('Last-Modified', file.lastModified);
    }

    const encoding = response.getCharacterEncoding();
    if (file.type !== null && response.getContentType() === null) response.setContentType(file.type);
    const out = this.#output();
    const converts = this.#hasOwnEncoding(encoding) && isText(file.type);
    if (included || converts || out instanceof PrintWriter) return this.#sendAsText(out, converts ? encoding : null);

    if (this.#coding !== null) response.setHeader('Content-Encoding', this.#coding);
    if (ranges.length > 0) return this.#sendRanges(ranges, size, out);
    response.setContentLengthLong(size);
    if (this.#bytes !== null) return out.write(this.#bytes);
    if (this.#request.getMethod() !== 'HEAD') return this.#transfer([{ start: 0, end: size }], out);
  }

  #meetsPreconditions(): boolean {
    const status = checkPreconditions(this.#request, this.#file);
    if (status === SC_NOT_MODIFIED) {
      this.#response.setStatus(status);
      this.#response.setHeader('ETag', this.#file.etag);
    } else if (status !== SC_OK) {
      this.#response.sendError(status);
    }
    return status === SC_OK;
  }

  #chooseCoding(): void {
    const offers = this.#settings.codings.flatMap((coding) => {
      const copy = this.#settings.files.find(this.#file.path + coding.suffix, this.#dispatch);
      return copy === null || copy.resource.isDirectory ? [] : [{ copy, ...coding }];
    });
    if (offers.length === 0) return;
    addVary(this.#response, 'accept-encoding');
    const chosen = negotiate(offers, [...this.#request.getHeaders('accept-encoding')].join(','));
    this.#source = chosen?.copy ?? this.#file;
    this.#coding = chosen?.name ?? null;
  }

  /** Gives the size of the source. It throws, before any header is set, if that cannot be read. */
  #load(): number {
    this.#bytes = this.#settings.files.bytesOf(this.#source);
    if (this.#bytes !== null) return this.#bytes.length;
    accessSync(this.#source.resource.file, constants.R_OK);
    return this.#source.resource.size;
  }

  /** Null if the request has been refused. */
  #ranges(size: number): readonly ByteRange[] | null {
    const header = this.#request.getHeader('range');
    if (header === null || size === 0 || this.#request.getMethod() !== 'GET') return WHOLE;
    const current = rangeIsCurrent(this.#request, this.#file);
    if (current === false) return WHOLE;
    const ranges = current === null ? null : parseRanges(header, size);
    if (ranges !== null) return ranges;
    if (current) this.#response.setHeader('Content-Range', `bytes */${size}`);
    this.#response.sendError(current ? SC_REQUESTED_RANGE_NOT_SATISFIABLE : SC_BAD_REQUEST);
    return null;
  }

  #output(): ServletOutputStream | PrintWriter {
    try {
      return this.#response.getOutputStream();
    } catch (error) {
      if (!(error instanceof IllegalStateException)) throw error;
      if (isText(this.#file.type)) return this.#response.getWriter();
      throw new IllegalStateException(
        `${this.#file.path} is not text, and cannot be sent once getWriter() has been called.`,
      );
    }
  }

  /** Whether the application chose `encoding`, which the response had on arrival, so that text has to be put in it. */
  #hasOwnEncoding(encoding: string): boolean {
    if (encoding !== this.#settings.responseEncoding) return true;
    // The default may have been chosen too, which matters only if the files are not in it.
    const { fileEncoding } = this.#settings;
    if (fileEncoding === UTF_8 && encoding === 'UTF-8') return false;
    return this.#response.getContentType()?.endsWith(`charset=${encoding}`) ?? false;
  }

  /** The length is not known beforehand, so there are no ranges, and compressed bytes are of no use. */
  #sendAsText(out: ServletOutputStream | PrintWriter, encoding: string | null): Awaitable {
    this.#source = this.#file;
    const end = this.#load();
    const sink = new TextSink(out, this.#settings, encoding === null ? null : getCharset(encoding));
    return andThen(this.#transfer([{ start: 0, end }], sink), () => sink.end());
  }

  #sendRanges(ranges: readonly ByteRange[], size: number, out: ServletOutputStream): Awaitable {
    const response = this.#response;
    let parts: Parts = ranges;
    response.setStatus(SC_PARTIAL_CONTENT);
    if (ranges.length === 1) {
      response.setHeader('Content-Range', contentRange(ranges[0], size));
    } else {
      const boundary = crypto.randomUUID();
      parts = multipartBody(ranges, size, this.#file.type, boundary);
      response.setContentType(`multipart/byteranges; boundary=${boundary}`);
    }
    response.setContentLengthLong(
      parts.reduce((sum, part) => sum + ('start' in part ? part.end - part.start : part.length), 0),
    );
    return this.#transfer(parts, out);
  }

  #transfer(parts: Parts, sink: Sink): Awaitable {
    if (this.#bytes !== null) return sendFromMemory(this.#bytes, parts, sink);
    const { file, size } = this.#source.resource;
    // Code written the Java way goes on as soon as its include, forward or chain returns.
    const awaited = this.#dispatch === DispatcherType.FORWARD || this.#response instanceof ServletResponseWrapper;
    return sendFromDisk(
      file,
      parts,
      sink,
      this.#dispatch === DispatcherType.INCLUDE || (awaited && size <= MAX_SENT_AT_ONCE),
    );
  }
}
