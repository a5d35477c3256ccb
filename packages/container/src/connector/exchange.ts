import type { Limits } from '../settings/limits.js';
import type { SpoolBudget } from '../spool/spool.js';

/** Header names and values in turn: `['Content-Type', 'text/plain', …]`. A name may repeat. */
export type HeaderList = readonly string[];

/** One end of a connection. A port that the connector cannot tell is 0. */
export interface Endpoint {
  readonly address: string;
  readonly port: number;
}

/** Takes a request body as it arrives. After a disconnect neither method is called again. */
export interface BodyListener {
  /** The chunk is the listener's to keep. */
  data(chunk: Buffer): void;
  end(): void;
}

/** What is serving a request. */
export interface Handling {
  readonly contextPath: string;
  readonly servletName: string;
  /** Who has logged in, as far as is known by now. */
  user(): string | null;
}

/**
 * One request and its response, in HTTP's terms alone.
 *
 * A handler either finishes the response before it returns or calls `detach` first. The response is one `send`, one
 * `sendWithoutBody`, or `start`, any number of `write`s and `end`. Once it is finished, or the client has gone, every
 * call that would send something does nothing; no call ever throws for that reason.
 *
 * The connector frames the response: the caller passes no `Content-Length` or `Transfer-Encoding`. It adds `Date`
 * (once), honours a `Connection: close` among the headers, and deals with a request body that nobody read. Header
 * names are tokens and values are Latin-1 without control characters; the caller has made sure of it.
 */
export interface Exchange {
  /** As sent, in its own case. */
  readonly method: string;
  /** The request target up to any `?`, not decoded; of an absolute-form target, its path. */
  readonly path: string;
  /** What follows the `?`, not decoded; null without one. */
  readonly query: string | null;
  /** Such as `HTTP/1.1`. */
  readonly protocol: string;
  readonly secure: boolean;
  /** The declared length of the body: 0 without a body, -1 if it is chunked. */
  readonly bodyLength: number;
  /** The client went away before the response was finished. */
  readonly aborted: boolean;

  /** The first value of a header, read as Latin-1. `name` is in lower case. */
  header(name: string): string | null;
  /** Every header in the order sent, names in lower case. */
  headers(): HeaderList;
  /** The trailer fields, once the body has ended. */
  trailers(): HeaderList;
  remote(): Endpoint;
  local(): Endpoint;

  /** Keeps the exchange usable after the handler returns. The latest `onAbort` is called, at most once. */
  detach(onAbort: () => void): void;

  /** Starts the body flowing. It may be called at any time, even long after `detach`: nothing that came earlier is lost. */
  readBody(listener: BodyListener): void;
  pauseBody(): void;
  resumeBody(): void;

  /** The whole response. A string is sent as UTF-8. */
  send(status: number, headers: HeaderList, body: string | Uint8Array): void;
  /** A response to HEAD, or of a status that has no body. `Content-Length` is left out if `contentLength` is -1. */
  sendWithoutBody(status: number, headers: HeaderList, contentLength: number): void;
  /** Sends the status and headers now. The body is chunked if `contentLength` is -1. */
  start(status: number, headers: HeaderList, contentLength: number): void;
  /**
   * Always takes the whole chunk, which the caller does not change afterwards. After `false`, the caller waits for
   * `onDrain` before it writes more.
   */
  write(chunk: Uint8Array): boolean;
  /** Calls `listener` once, when the client has taken what was written. */
  onDrain(listener: () => void): void;
  /** Ends the response once all that was written has gone out. A connector that cannot send trailers drops them. */
  end(trailers?: HeaderList): void;
  /** Breaks the connection, after sending what it can of what was written, so that the body does not look whole. */
  abort(): void;

  /** Only an exchange that is being logged or counted has this. It is told what takes the request. */
  attribute?(handling: Handling): void;
}

/** Never throws. */
export type ExchangeHandler = (exchange: Exchange) => void;

export interface ListenOptions {
  readonly host: string;
  /** 0 picks a free port. */
  readonly port: number;
  readonly limits?: Limits;
  /** The keep-alive time-out is the user's own, and no connector may put its own in its place. */
  readonly choseKeepAlive?: boolean;
  readonly spoolBudget?: SpoolBudget;
  readonly tls?: Credentials;
  /** Serves HTTP/2 beside HTTP/1.1. */
  readonly http2?: boolean;
  /** Other workers listen on the same port. */
  readonly sharesPort?: boolean;
  /** Hears of clients that go past a limit. */
  readonly warn?: (message: string) => void;
}

/** A certificate chain and its key, as PEM text. */
export interface Credentials {
  readonly cert: string;
  readonly key: string;
  readonly passphrase: string | undefined;
}

export interface DrainOptions {
  /** As `Date.now()` counts. */
  readonly deadline: number;
  /** Milliseconds that an idle connection is left open, for a request that is already on its way. */
  readonly grace: number;
}

/** A listening socket. */
export interface Connector {
  /** `uWebSockets.js`, or `node:http` for the Node connector. */
  readonly name: string;
  readonly port: number;
  /**
   * Stops listening, and waits while the open connections finish: each is answered, told to close and then closed.
   * False if a request outlasted the deadline. `close` comes next.
   */
  drain(options: DrainOptions): Promise<boolean>;
  /** Stops listening and closes every connection. */
  close(): Promise<void>;
}
