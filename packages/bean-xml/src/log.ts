/** Where warnings and errors go. A Commons Logging `Log`, `console` and a pino logger all fit. */
export interface Log {
  warn(message: string): void;
  error(message: string): void;
}

export const STANDARD_ERROR: Log = {
  warn: (message) => console.warn(message),
  error: (message) => console.error(message),
};
