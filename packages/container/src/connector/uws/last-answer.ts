/**
 * Responses after which we close the connection ourselves. All of one is written as a status line, to which the library
 * adds a line break. That leaves it unfinished, so the library neither closes at once nor serves what follows.
 */
import { httpDate, lastFields } from '../framing.js';
import { closeWhenQuiet } from '../linger.js';
import type { RequestBody } from '../request-body.js';
import { type ResponseHead, statusLine } from '../response-head.js';
import { CORK_SIZE } from './cork-gauge.js';
import type { Bytes, UwsResponse } from './library.js';
import type { UwsSocket } from './socket.js';

/** For a request whose end is in doubt. It is padded, so that it is sent before the library reads on and drops the connection. */
export function refuse(res: UwsResponse, status: number): void {
  const body = statusLine(status).padEnd(CORK_SIZE);
  const head = `Content-Type: text/plain\r\n${lastFields(`Content-Length: ${body.length + 2}`)}`;
  const closing = setImmediate(() => res.close());
  res.onAborted(() => clearImmediate(closing));
  res.writeStatus(`${statusLine(status)}\r\n${head}\r\n${body}`);
}

/** For a request whose body is still arriving. It goes in chunks, so that the library's line break is its proper end. */
export function answerEarly(socket: UwsSocket, body: RequestBody, head: ResponseHead, content: Bytes): void {
  const bytes = Buffer.from(content);
  const fields = `\r\n${lastFields('Transfer-Encoding: chunked')}\r\n`;
  const chunks = bytes.length === 0 ? [] : [`${bytes.length.toString(16)}\r\n`, bytes, '\r\n'];
  const answer = Buffer.concat([head.encode(fields), ...chunks, '0\r\n'].map((part) => Buffer.from(part)));
  let received = 0;
  writeAndClose(socket, answer, () => received);
  body.read({ data: ({ length }) => (received += length), end: () => socket.breakOff() });
  body.resume();
}

/**
 * The spot check of a response without a body. Nothing shows whether its client is taking what it is sent, so the
 * connection is ended in good order. `length` is the one to declare, or -1.
 */
export function answerLast(socket: UwsSocket, head: ResponseHead, length: number): void {
  const declared = length < 0 ? '' : `Content-Length: ${length}\r\n`;
  writeAndClose(socket, head.encode(`\r\nDate: ${httpDate()}\r\nConnection: close\r\n${declared}`), () => 0);
}

function writeAndClose(socket: UwsSocket, answer: Bytes, received: () => number): void {
  socket.write((res) => res.writeStatus(answer));
  socket.answered = true;
  closeWhenQuiet(received, () => socket.close());
}
