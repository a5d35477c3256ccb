import { findCharset } from '@nodelet/support/charset';
import { headerParameters } from '../request/header-parameters.js';
import { safeHeaderValue } from './headers.js';

/** A content type with its character set taken out, since the two are set apart and put together when sent. */
export class ContentType {
  static readonly #parsed = new Map<string, ContentType>();

  readonly charset: string | null;
  readonly #rest: string;
  #lastCharset: string | null = null;
  #lastHeader: string;

  private constructor(text: string) {
    const parameters = headerParameters(text);
    this.charset = parameters.find(({ name }) => name === 'charset')?.value || null;
    const others = parameters
      .filter(({ name }) => name !== 'charset')
      .map(({ start, end }) => text.slice(start + 1, end).trim());
    this.#rest =
      others.length < parameters.length ? [text.slice(0, parameters[0].start).trim(), ...others].join(';') : text;
    this.#lastHeader = this.#rest;
  }

  /** An application uses few content types, over and over. */
  static of(text: string): ContentType {
    const parsed = ContentType.#parsed;
    let type = parsed.get(text);
    if (type) return type;
    if (parsed.size >= 500) parsed.clear();
    parsed.set(text, (type = new ContentType(safeHeaderValue(text))));
    return type;
  }

  with(charset: string | null): string {
    if (charset === this.#lastCharset) return this.#lastHeader;
    this.#lastCharset = charset;
    return (this.#lastHeader =
      charset === null || !findCharset(charset) ? this.#rest : `${this.#rest};charset=${charset}`);
  }
}
