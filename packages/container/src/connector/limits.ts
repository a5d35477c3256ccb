/** The most bytes that a request line and its headers may take. */
export const MAX_HEAD_SIZE = 16 * 1024;

/** How long, in milliseconds, a client may keep us waiting for more of its body, or for room to send more of ours. */
export const STALL_TIMEOUT = 60_000;
