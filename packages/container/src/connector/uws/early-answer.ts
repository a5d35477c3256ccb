import { lastFields } from '../framing.js';
import { closeWhenQuiet } from '../linger.js';
import type { Bytes } from './library.js';
import type { RequestBody } from './request-body.js';
import type { ResponseHead } from './response-head.js';
import type { UwsSocket } from './socket.js';

/**
 * Sends a connection's last response while its request body is still arriving, and closes once the client has stopped.
 *
 * The library would close as the response ends. So all of it is written as a status line, which leaves it unfinished,
 * and in chunks, so that the line break that the library adds is its proper end.
 */
export function answerEarly(socket: UwsSocket, body: RequestBody, head: ResponseHead, content: Bytes): void {
  const bytes = Buffer.from(content);
  const fields = `\r\n${lastFields('Transfer-Encoding: chunked')}\r\n`;
  const chunks = bytes.length === 0 ? [] : [`${bytes.length.toString(16)}\r\n`, bytes, '\r\n'];
  const answer = Buffer.concat([head.encode(fields), ...chunks, '0\r\n'].map((part) => Buffer.from(part)));
  socket.write((res) => res.writeStatus(answer));
  socket.answered = true;
  let received = 0;
  body.read({ data: ({ length }) => (received += length), end: () => socket.breakOff() });
  body.resume();
  closeWhenQuiet(
    () => received,
    () => socket.res?.close(),
  );
}
