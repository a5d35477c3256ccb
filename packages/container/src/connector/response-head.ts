import type { HeaderList } from './exchange.js';
import { NON_ASCII, sendableStatus } from './framing.js';

/** Such as `Not Found`; empty for a status that has none. */
export function reasonOf(status: number): string {
  // Not imported: from Node 22 on, an import of node:http also loads fetch, TLS and HTTP/2, which take some megabytes.
  return status === 200 ? 'OK' : (process.getBuiltinModule('node:http').STATUS_CODES[status] ?? '');
}

/** Such as `404 Not Found`. */
export function statusLine(status: number): string {
  const code = sendableStatus(status);
  return code === 200 ? '200 OK' : `${code} ${reasonOf(code)}`;
}

/** A status and the caller's headers as one piece of text. */
export class ResponseHead {
  static #latest = new ResponseHead(200, []);

  /** From the status code on, with no last line break. `Date` and `Connection: close` are not in it. */
  readonly text: string;
  readonly isAscii: boolean;
  readonly date: string | null = null;
  /** It asks for the connection to be closed. */
  readonly closes: boolean = false;
  /** It has a `Connection` or `Keep-Alive` header of its own. */
  readonly speaksOfConnection: boolean = false;
  readonly #status: number;
  readonly #headers: HeaderList;

  /** One response is often headed like the one before, and comparing is cheaper than joining. */
  static of(status: number, headers: HeaderList): ResponseHead {
    const latest = ResponseHead.#latest;
    return latest.#matches(status, headers) ? latest : (ResponseHead.#latest = new ResponseHead(status, headers));
  }

  private constructor(status: number, headers: HeaderList) {
    let text = statusLine(status);
    for (let i = 0; i < headers.length; i += 2) {
      const name = headers[i];
      const value = headers[i + 1];
      const isConnection = isNamed(name, 'connection');
      if (isConnection || isNamed(name, 'keep-alive')) this.speaksOfConnection = true;
      if (isNamed(name, 'date') && !NON_ASCII.test(value)) this.date = value;
      else if (isConnection && /\bclose\b/i.test(value)) this.closes = true;
      else text += `\r\n${name}: ${value}`;
    }
    this.#status = status;
    this.#headers = headers.slice();
    this.text = text;
    this.isAscii = !NON_ASCII.test(text);
  }

  get isEventStream(): boolean {
    return /\r\ncontent-type: text\/event-stream/i.test(this.text);
  }

  /** The text and `more`, as a string only where that is the same in every encoding. */
  encode(more: string): string | Buffer {
    return this.isAscii ? this.text + more : Buffer.from(this.text + more, 'latin1');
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
