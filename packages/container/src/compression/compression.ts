import { gzipSync } from 'node:zlib';
import { negotiate } from '../builtin/static/precompressed.js';
import { ExchangeDecorator } from '../connector/decorator.js';
import type { Exchange, ExchangeHandler, HeaderList } from '../connector/exchange.js';
import { headerValues } from '../request/head.js';
import { GzipEncoder } from './gzip-encoder.js';

const OFFERS = [{ name: 'gzip', suffix: '' }];

/** Text, but for event streams, which proxies hold back once they are compressed. */
const COMPRESSIBLE =
  /^(text\/(?!event-stream)[\w.+-]+|application\/(json|(x-)?javascript|xml|wasm)|\w+\/[\w.-]+\+(json|xml))\s*(;|$)/i;

/** Compresses text of `minSize` bytes or more, or of unknown length, for clients that accept gzip. */
export function compressing(minSize: number): (next: ExchangeHandler) => ExchangeHandler {
  return (next) => (exchange) => next(new CompressingExchange(exchange, minSize));
}

/** All the values of a response header, whose name may be in any case. */
function valueOf(headers: HeaderList, name: string): string {
  return headers.filter((_, index) => index % 2 === 1 && headers[index - 1].toLowerCase() === name).join(', ');
}

function without(headers: HeaderList, name: string): HeaderList {
  return headers.filter((_, index) => headers[index - (index % 2)].toLowerCase() !== name);
}

function withVary(headers: HeaderList): HeaderList {
  const vary = valueOf(headers, 'vary');
  if (/(^|,)\s*(accept-encoding|\*)\s*(,|$)/i.test(vary)) return headers;
  return [...without(headers, 'vary'), 'Vary', vary === '' ? 'Accept-Encoding' : `${vary}, Accept-Encoding`];
}

/** Whether the headers vouch for the very bytes, or ask that they be left alone. */
function isFixed(headers: HeaderList): boolean {
  return (
    /^(?!W\/)./.test(valueOf(headers, 'etag')) ||
    /\bno-transform\b/i.test(valueOf(headers, 'cache-control')) ||
    headers.some((name, index) => index % 2 === 0 && /^(content-(encoding|md5)|((content|repr)-)?digest)$/i.test(name))
  );
}

class CompressingExchange extends ExchangeDecorator {
  readonly #minSize: number;
  #compresses = false;
  #encoder: GzipEncoder | null = null;

  constructor(inner: Exchange, minSize: number) {
    super(inner);
    this.#minSize = Math.max(minSize, 1);
  }

  override send(status: number, headers: HeaderList, body: string | Uint8Array): void {
    const head = this.#decide(status, headers, Buffer.byteLength(body));
    super.send(status, head, this.#compresses ? gzipSync(body) : body);
  }

  /** HEAD is told what GET would be, but for the length, which only compressing could give. */
  override sendWithoutBody(status: number, headers: HeaderList, contentLength: number): void {
    const head = this.#decide(status, headers, contentLength);
    super.sendWithoutBody(status, head, this.#compresses ? -1 : contentLength);
  }

  override start(status: number, headers: HeaderList, contentLength: number): void {
    const head = this.#decide(status, headers, contentLength);
    if (this.#compresses) this.#encoder = new GzipEncoder();
    super.start(status, head, this.#compresses ? -1 : contentLength);
  }

  override write(chunk: Uint8Array): boolean {
    return super.write(this.#encoder === null ? chunk : this.#encoder.encode(chunk));
  }

  override end(trailers?: HeaderList): void {
    if (this.#encoder !== null) super.write(this.#encoder.finish());
    this.#encoder = null;
    super.end(trailers);
  }

  /** Sets `#compresses`, and returns the headers to send. */
  #decide(status: number, headers: HeaderList, length: number): HeaderList {
    this.#compresses = false;
    // It stands for a response whose type and length it does not tell, and must repeat that one's Vary.
    if (status === 304) return isFixed(headers) ? headers : withVary(headers);
    if (status < 200 || status === 204 || status === 205) return headers;
    if (status !== 206 && length >= 0 && length < this.#minSize) return headers;
    if (!COMPRESSIBLE.test(valueOf(headers, 'content-type')) || isFixed(headers)) return headers;
    const accepted = negotiate(OFFERS, headerValues(this.headers(), 'accept-encoding').join(',')) !== null;
    // A range counts the plain bytes, so it is sent plain, and none is offered of a compressed body.
    if (!accepted || status === 206) return withVary(headers);
    this.#compresses = true;
    return [...without(withVary(headers), 'accept-ranges'), 'Content-Encoding', 'gzip'];
  }
}
