import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

/**
 * An HTTP/1.0 body of unknown length ends where its connection does, so only a reset can tell that client, or nginx with
 * its default settings, that it was cut off.
 */
export function reset(socket: Socket): void {
  try {
    socket.resetAndDestroy();
  } catch {
    // Only a plain TCP socket can be reset. Under TLS, the missing notice of closure says the same.
    socket.destroy();
  }
}

/** Breaks the connection of an unfinished response. */
export function sever(res: ServerResponse): void {
  if (res.req.httpVersion === '1.0' && res.headersSent && res.socket !== null) reset(res.socket);
  res.destroy();
}
