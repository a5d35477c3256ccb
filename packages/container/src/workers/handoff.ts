import type { ChildProcess } from 'node:child_process';

/**
 * With node:http, the primary accepts each connection and hands it to a worker, one at a time. If that worker dies
 * first, node:cluster keeps the connection open for ever, and its client waits. This closes it.
 */
export function closeUnclaimedConnection(child: ChildProcess): void {
  // A process that could not be made has no pipe.
  if (!child.connected) return;
  const send = child.send.bind(child) as (...args: unknown[]) => boolean;
  let latest: { close(): void } | undefined;
  child.send = (message: unknown, ...rest: unknown[]) => {
    if ((message as { act?: string }).act === 'newconn') latest = rest[0] as typeof latest;
    return send(message, ...rest);
  };
  // One that the worker did claim is already closed here, and closing it again does nothing.
  child.once('disconnect', () => latest?.close()).once('exit', () => latest?.close());
}
