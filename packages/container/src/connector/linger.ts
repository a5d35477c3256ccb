// Both in milliseconds.
const QUIET = 500;
const LONGEST = 5000;

/**
 * Closes a connection whose client is still sending a body that has been refused. Closing on unread bytes resets it, and
 * the client then reports that in place of the answer (RFC 9112, 9.6). `received` counts what has been discarded.
 */
export function closeWhenQuiet(received: () => number, close: () => void): void {
  const deadline = performance.now() + LONGEST;
  let seen = received();
  const look = (): void => {
    if (received() === seen || performance.now() >= deadline) return close();
    seen = received();
    wait();
  };
  // After the sockets have had their turn, since this process may have been kept waiting.
  const wait = (): void => void setTimeout(() => setImmediate(look), QUIET).unref();
  wait();
}
