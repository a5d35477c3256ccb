import { closeSync, lstatSync, openSync, unlinkSync, writeSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputStream, IOException } from '@nodelet/java';
import { type Charset, findCharset } from '@nodelet/support/charset';
import { byteRange, readChunk } from '@nodelet/java/internal/io';
import type { Part } from '@nodelet/servlet-api';
import type { Spool } from '../spool/spool.js';
import { headerParameter, headerParameters } from './header-parameters.js';
import { decodeComponent } from './parameters.js';

/** By name in lower case, with one byte in each character. */
export type PartHeaders = Record<string, string[] | undefined>;

/** A part as it arrived: nothing is decoded until the application has had its chance to name the encoding. */
export interface RawPart {
  readonly headers: PartHeaders;
  readonly spool: Spool;
  readonly extents: { start: number; length: number }[];
  size: number;
}

class PartStream extends InputStream {
  readonly #part: RawPart;
  #extent = 0;
  #offset = 0;
  #left: number;

  constructor(part: RawPart) {
    super();
    this.#part = part;
    this.#left = part.size;
  }

  read(target?: Uint8Array, offset?: number, length?: number): number {
    if (this.#left === 0) return -1;
    const extent = this.#part.extents[this.#extent];
    const space = (target ? byteRange(target, offset, length) : new Uint8Array(1)).subarray(
      0,
      extent.length - this.#offset,
    );
    this.#part.spool.copyTo(space, extent.start + this.#offset);
    this.#left -= space.length;
    this.#offset += space.length;
    if (this.#offset === extent.length) [this.#extent, this.#offset] = [this.#extent + 1, 0];
    return target ? space.length : space[0];
  }

  override available(): number {
    return this.#left;
  }
}

/** A part of an upload must not pass for the whole. A link or a device is left where it is. */
function removeCutOff(path: string): void {
  try {
    if (lstatSync(path).isFile()) unlinkSync(path);
  } catch {
    // The failure to write is the one to report.
  }
}

export class UploadedPart implements Part {
  readonly #raw: RawPart;
  readonly #charset: Charset;
  readonly #folder: () => string;
  #deleted = false;

  constructor(raw: RawPart, charset: Charset, folder: () => string) {
    this.#raw = raw;
    this.#charset = charset;
    this.#folder = folder;
  }

  /** A part that is not `form-data` with a name is no part of the form. */
  get isFormData(): boolean {
    return /^\s*form-data/i.test(this.getHeader('content-disposition') ?? '') && this.#disposition('name') !== null;
  }

  getName(): string {
    return this.#disposition('name')!;
  }

  getSubmittedFileName(): string | null {
    // RFC 8187: filename*=UTF-8''na%C3%AFve.txt
    const [, charsetName = '', encoded = ''] = /^([^']*)'[^']*'(.*)$/.exec(this.#disposition('filename*') ?? '') ?? [];
    const charset = findCharset(charsetName);
    return (charset && decodeComponent(encoded.replaceAll('+', '%2B'), charset)) ?? this.#disposition('filename');
  }

  getContentType(): string | null {
    return this.getHeader('content-type');
  }

  getSize(): number {
    return this.#raw.size;
  }

  getInputStream(): InputStream {
    if (this.#deleted) throw new IOException(`The part "${this.getName()}" has been deleted.`);
    return new PartStream(this.#raw);
  }

  getHeader(name: string): string | null {
    return this.getHeaders(name)[0] ?? null;
  }

  getHeaders(name: string): string[] {
    return (this.#raw.headers[name.toLowerCase()] ?? []).map((value) =>
      this.#charset.decode(Buffer.from(value, 'latin1')),
    );
  }

  getHeaderNames(): string[] {
    return Object.keys(this.#raw.headers);
  }

  write(fileName: string): void {
    const source = this.getInputStream();
    const path = resolve(this.#folder(), fileName);
    let file = -1;
    try {
      file = openSync(path, 'w');
      for (let chunk; (chunk = readChunk(source)) !== null;) {
        for (let done = 0; done < chunk.length;) done += writeSync(file, chunk, done);
      }
    } catch (error) {
      if (file !== -1) removeCutOff(path);
      throw new IOException(`The part cannot be written: ${(error as Error).message}`, error);
    } finally {
      if (file !== -1) closeSync(file);
    }
  }

  delete(): void {
    this.#deleted = true;
  }

  /** The content of a field, in its own character set if it names one. */
  text(): string {
    const own = findCharset(headerParameter(this.getContentType(), 'charset') ?? '');
    return (own ?? this.#charset).decode(this.getInputStream().readAllBytes());
  }

  /** Only `\"` and `\\` are escapes: old browsers send a Windows path with its backslashes bare. */
  #disposition(name: string): string | null {
    const parameters = headerParameters(this.getHeader('content-disposition') ?? '');
    return parameters.find((parameter) => parameter.name === name)?.value.replace(/\\(["\\])/g, '$1') ?? null;
  }
}
