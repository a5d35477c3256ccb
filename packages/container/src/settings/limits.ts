import { IllegalStateException } from '@nodelet/java';

/** Bounds on what clients can make the container hold or do. */
export interface Limits {
  /** Bytes of a request line and its headers. */
  maxHeaderSize: number;
  /** Bytes of a request body. */
  maxBodySize: number;
  /** Bytes of a posted form, or of the fields of a multipart one. */
  maxFormSize: number;
  /** Bytes of a request body that is kept while its sender logs in. */
  maxSavedBodySize: number;
  maxParameters: number;
  maxCookies: number;
  maxParts: number;
  /** Bytes in temporary files, over all requests and responses. */
  maxSpoolSize: number;
  /** Bytes of a deployment descriptor. */
  maxDescriptorSize: number;
  /** Bytes that a `.war` file unpacks to. */
  maxWarSize: number;
  /** Live sessions of one application. */
  maxSessions: number;
  /** Forwards and includes inside one another. */
  maxDispatchDepth: number;
  /** Seconds that a client may take over a request line and its headers. */
  headerTimeout: number;
  /** Seconds that a connection may be idle between requests. */
  keepAliveTimeout: number;
  /** Seconds that a client may send nothing of a body that it has begun. */
  bodyTimeout: number;
  /** Seconds that a client may take nothing of a response. */
  writeTimeout: number;
}

const MIB = 1024 * 1024;

export const DEFAULT_LIMITS: Readonly<Limits> = {
  maxHeaderSize: 16 * 1024,
  maxBodySize: 256 * MIB,
  maxFormSize: 2 * MIB,
  maxSavedBodySize: 64 * 1024,
  maxParameters: 10_000,
  maxCookies: 200,
  maxParts: 1000,
  maxSpoolSize: 4096 * MIB,
  maxDescriptorSize: 16 * MIB,
  maxWarSize: 1024 * MIB,
  maxSessions: 1_000_000,
  maxDispatchDepth: 100,
  headerTimeout: 10,
  // Above the 60 s for which proxies keep a connection, so that they never send on one that is being closed.
  keepAliveTimeout: 75,
  bodyTimeout: 60,
  writeTimeout: 60,
};

/** `--max-form-size` for `maxFormSize`. */
export function flagOf(setting: string): string {
  return `--${setting.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Thrown into an application that asks for what the request cannot give. Uncaught, it answers with its status. */
export class RequestRefusedException extends IllegalStateException {
  readonly status: number;
  readonly isLogged: boolean = true;

  constructor(status: number, message: string, cause?: unknown) {
    super(message, cause);
    this.status = status;
  }
}

/** `what` completes a sentence that ends in the limit: "The form is larger, in bytes, than". */
export function pastLimit(status: number, what: string, limits: Limits, name: keyof Limits): RequestRefusedException {
  return new RequestRefusedException(status, `${what} ${limits[name]} (${flagOf(name)}).`);
}
