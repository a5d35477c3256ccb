import { createRequire } from 'node:module';

// The part of uWebSockets.js that is used here. It is optional, so its own types may be absent at build time.

export type Bytes = string | Uint8Array;

/** Dead once the handler returns. */
export interface UwsRequest {
  getCaseSensitiveMethod(): string;
  getUrl(): string;
  getQuery(): string | undefined;
  getHeader(name: string): string;
  setYield(toNextRoute: boolean): void;
  forEach(visit: (name: string, value: string) => void): void;
}

/** Every method throws once the response has ended or the connection has closed. */
export interface UwsResponse {
  writeStatus(status: Bytes): void;
  writeHeader(name: string, value: string): void;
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
  /** While it is set, the library sends nothing of what it holds. */
  onWritable(listener: () => boolean): void;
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

export interface UwsBuild {
  readonly library: UwsLibrary;
  /** It throws a write away if the socket is full. */
  readonly losesWrites: boolean;
}

/** The library's own limit on a request head, where nothing has set another. */
const OWN_HEAD_LIMIT = 4096;
/** How far above our limit its own is put, because it refuses without telling us. */
const HEAD_MARGIN = 256 * 1024;

const load = createRequire(import.meta.url);

/** The largest request head that the copy at `entry` can still be made to take. It reads its limit once, as it loads. */
export function headRoom(entry: string): number {
  return entry in load.cache ? Number(process.env.UWS_HTTP_MAX_HEADERS_SIZE ?? OWN_HEAD_LIMIT) : Infinity;
}

/** Throws if the copy at `entry` does not load. */
export function loadLibrary(entry: string, maxHeaderSize: number): UwsLibrary {
  if (!(entry in load.cache)) process.env.UWS_HTTP_MAX_HEADERS_SIZE = String(maxHeaderSize + HEAD_MARGIN);
  return load(entry) as UwsLibrary;
}

/** Why a copy did not load. The library wraps the real error in a paragraph of its own. */
export function reasonIn({ message }: Error): string {
  const glibc = /GLIBC_([\d.]+)' not found/.exec(message);
  if (glibc !== null) return `it needs glibc ${glibc[1]}`;
  if (message.includes('Cannot find module')) return 'it has no binary for this version and platform';
  return (/^Error: (.*)/m.exec(message)?.[1] ?? message.split('\n')[0]).trim();
}
