import { createRequire } from 'node:module';
import type { HeaderList } from '../exchange.js';
import { NON_ASCII, sendableStatus } from '../framing.js';
import type { Bytes } from './library.js';

const statusLines = new Map([[200, '200 OK']]);

/** Such as `404 Not Found`. */
export function statusLine(status: number): string {
  const code = sendableStatus(status);
  let line = statusLines.get(code);
  if (line === undefined) {
    // Not imported: a start on uWebSockets.js has no other need of node:http.
    const { STATUS_CODES } = createRequire(import.meta.url)('node:http') as typeof import('node:http');
    line = `${code} ${STATUS_CODES[code] ?? ''}`;
    statusLines.set(code, line);
  }
  return line;
}

/** A status line and headers as one piece of text, so that they cross into the library in one call. */
export class ResponseHead {
  static #latest = new ResponseHead(200, []);

  /** The head asks for the connection to be closed. `Connection: close` itself is not in the text. */
  readonly closes: boolean = false;
  readonly #status: number;
  readonly #headers: HeaderList;
  readonly #text: string;
  readonly #ascii: boolean;

  /** One response is often headed like the one before, and comparing is cheaper than joining. */
  static of(status: number, headers: HeaderList): ResponseHead {
    const latest = ResponseHead.#latest;
    return latest.#matches(status, headers) ? latest : (ResponseHead.#latest = new ResponseHead(status, headers));
  }

  private constructor(status: number, headers: HeaderList) {
    let text = statusLine(status);
    for (let i = 0; i < headers.length; i += 2) {
      const name = headers[i];
      // The library writes a Date of its own, whatever it is given.
      if (isNamed(name, 'date')) continue;
      if (isNamed(name, 'connection') && /\bclose\b/i.test(headers[i + 1])) this.closes = true;
      else text += `\r\n${name}: ${headers[i + 1]}`;
    }
    this.#status = status;
    this.#headers = headers.slice();
    this.#text = text;
    this.#ascii = !NON_ASCII.test(text);
  }

  get isEventStream(): boolean {
    return /\r\ncontent-type: text\/event-stream/i.test(this.#text);
  }

  /** What to pass to `writeStatus`. Each line of `more` begins with CRLF. */
  encode(more: string): Bytes {
    // The library would write a string as UTF-8.
    return this.#ascii ? this.#text + more : Buffer.from(this.#text + more, 'latin1');
  }

  #matches(status: number, headers: HeaderList): boolean {
    const known = this.#headers;
    if (status !== this.#status || headers.length !== known.length) return false;
    for (let i = 0; i < known.length; i++) if (headers[i] !== known[i]) return false;
    return true;
  }
}

function isNamed(name: string, lowerCase: string): boolean {
  return name.length === lowerCase.length && name.toLowerCase() === lowerCase;
}
