import { createRequire } from 'node:module';
import { join } from 'node:path';
import { DEFAULT_LIMITS } from '../../settings/limits.js';

// The part of uWebSockets.js that is used here. It is optional, so its own types may be absent at build time.

export type Bytes = string | Uint8Array;

/** Dead once the handler returns. */
export interface UwsRequest {
  getCaseSensitiveMethod(): string;
  getUrl(): string;
  getQuery(): string | undefined;
  getHeader(name: string): string;
  forEach(visit: (name: string, value: string) => void): void;
}

/** Every method throws once the response has ended or the connection has closed. */
export interface UwsResponse {
  writeStatus(status: Bytes): void;
  write(chunk: Bytes): boolean;
  tryEnd(chunk: Bytes, totalSize: number): [ok: boolean, done: boolean];
  getWriteOffset(): number;
  end(body?: Bytes, closeConnection?: boolean): void;
  endWithoutBody(): void;
  close(): void;
  cork(writes: () => void): void;
  pause(): void;
  resume(): void;
  onAborted(listener: () => void): void;
  onData(listener: (chunk: ArrayBuffer, last: boolean) => void): void;
  getRemoteAddress(): ArrayBuffer;
}

export interface UwsApp {
  any(pattern: string, handler: (res: UwsResponse, req: UwsRequest) => void): void;
  listen(host: string, port: number, options: number, done: (socket: object | false) => void): void;
  /** Hears of each connection that opens, with 1, and that closes, with -1. */
  filter(listener: (res: unknown, change: number) => void): void;
  close(): void;
}

export interface UwsLibrary {
  readonly LIBUS_LISTEN_EXCLUSIVE_PORT: number;
  App(): UwsApp;
  SSLApp(files: { cert_file_name: string; key_file_name: string; passphrase?: string }): UwsApp;
  us_listen_socket_close(socket: object): void;
  us_socket_local_port(socket: object): number;
}

export type UwsSearch = { library: UwsLibrary } | { problem: string; remedy: string };

const NAME = 'uWebSockets.js';

let loadedWith: number | null = null;

/** The largest request head that the library can still be made to take. */
export function headRoom(): number {
  return loadedWith ?? Infinity;
}

/** Loads the first copy that works, looking from each of `origins`: by default the container, then the user's project. */
export function loadUws(
  origins: readonly string[] = [import.meta.url, join(process.cwd(), 'index.js')],
  maxHeaderSize = DEFAULT_LIMITS.maxHeaderSize,
): UwsSearch {
  // Read once, as the binary loads. It is above our own limit, because the library refuses without telling us.
  if (loadedWith === null) process.env.UWS_HTTP_MAX_HEADERS_SIZE = String(maxHeaderSize * 4);
  let failure: string | null = null;
  for (const origin of origins) {
    const require = createRequire(origin);
    try {
      const library = require(NAME) as UwsLibrary;
      loadedWith ??= maxHeaderSize * 4;
      return { library };
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code !== 'MODULE_NOT_FOUND') failure ??= reasonIn(message);
    }
  }
  if (failure === null) {
    return {
      problem: `${NAME} is not installed`,
      remedy: 'Install it (npm install uNetworking/uWebSockets.js#v20.52.0)',
    };
  }
  return {
    problem: `${NAME} does not load on Node ${process.versions.node} here (${failure})`,
    remedy: 'Install a release of it that suits this Node and this system',
  };
}

/** The library wraps the real error in a paragraph of its own. */
function reasonIn(message: string): string {
  const glibc = /GLIBC_([\d.]+)' not found/.exec(message);
  if (glibc !== null) return `it needs glibc ${glibc[1]}`;
  if (message.includes('Cannot find module')) return 'it has no binary for this version and platform';
  return (/^Error: (.*)/m.exec(message)?.[1] ?? message.split('\n')[0]).trim();
}
