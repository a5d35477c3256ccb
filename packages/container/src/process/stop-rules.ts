/** When a stop is cut short. The main thread keeps to these, and the watchdog does for a main thread that cannot. */

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** In milliseconds. A terminal and npm each pass the same Ctrl-C on, so only a later signal means impatience. */
export const SAME_SIGNAL = 1000;

/** Seconds that `destroy`, listeners and the session store get, after the requests have had theirs. */
export const DESTROY_TIMEOUT = 20;

export const secondSignal = (signal: string): string => `A second signal, ${signal}, ends the process at once.`;

export const overdue = (seconds: number): string => `The stop has not finished in ${seconds + DESTROY_TIMEOUT} s.`;
