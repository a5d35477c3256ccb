import { IOException } from '../core/exceptions.js';
import { ConnectException, SocketException, SocketTimeoutException, UnknownHostException } from './exceptions.js';
import type { URL } from './url.js';

export type Headers = readonly (readonly [name: string, value: string])[];

export interface Request {
  readonly url: URL;
  readonly method: string;
  readonly headers: Headers;
  readonly body: Uint8Array | null;
  readonly connectTimeout: number;
  readonly readTimeout: number;
}

export interface Response {
  readonly status: number;
  readonly message: string;
  readonly statusLine: string | null;
  readonly headers: Headers;
  readonly body: Uint8Array;
}

/** Reading a stream is synchronous, so a body is taken in whole, and may be no larger than this. */
const LARGEST_BODY = 256 * 1024 * 1024;

function asJava(error: NodeJS.ErrnoException, url: URL): Error {
  if (error instanceof IOException) return error;
  if (error.code === 'ECONNREFUSED') return new ConnectException('Connection refused');
  if (error.code === 'ENOTFOUND' || error.code === 'EAI_AGAIN') return new UnknownHostException(url.getHost());
  return error.code === 'ECONNRESET'
    ? new SocketException('Unexpected end of file from server', error)
    : new IOException(error.message, error);
}

/** One HTTP request and its whole response. */
export function exchange(
  { url, method, headers, body, connectTimeout, readTimeout }: Request,
  signal: AbortSignal,
): Promise<Response> {
  return new Promise<Response>((resolve, reject) => {
    // Not imported: that would load fetch, TLS and HTTP/2 into every application that so much as encodes a URL.
    const { request: send } = process.getBuiltinModule(url.getProtocol() === 'https' ? 'node:https' : 'node:http');
    const host = url.getHost().replace(/^\[|\]$/g, '');
    const path = url
      .getFile()
      .replace(/^\/?/, '/')
      .replace(/[^!-~]+/g, encodeURIComponent);
    const request = send({
      host,
      port: url.getPort() < 0 ? undefined : url.getPort(),
      path,
      method,
      signal,
      timeout: connectTimeout,
    });
    for (const [name, value] of headers) request.appendHeader(name, value);
    if (body) request.setHeader('Content-Length', body.length);
    const fail = (error: Error): void => {
      reject(error);
      request.destroy();
    };
    request.setTimeout(readTimeout);
    request.on('timeout', () =>
      fail(new SocketTimeoutException(request.socket?.connecting ? 'Connect timed out' : 'Read timed out')),
    );
    request.on('error', fail);
    request.on('response', (response) => {
      const { statusCode: status = -1, statusMessage: message = '', httpVersion, rawHeaders } = response;
      const chunks: Buffer[] = [];
      let size = 0;
      response.on('error', fail);
      response.on('data', (chunk: Buffer) => {
        chunks.push(chunk);
        if ((size += chunk.length) > LARGEST_BODY)
          fail(new IOException(`The response from ${url.toString()} is over 256 MiB. Stream it with fetch().`));
      });
      response.on('end', () => {
        const pairs = rawHeaders.flatMap((name, i) => (i % 2 === 0 ? [[name, rawHeaders[i + 1]] as const] : []));
        resolve({
          status,
          message,
          statusLine: `HTTP/${httpVersion} ${status} ${message}`.trim(),
          headers: pairs,
          body: Buffer.concat(chunks),
        });
      });
    });
    request.end(body ?? undefined);
  }).catch((error: Error) => {
    throw asJava(error, url);
  });
}
