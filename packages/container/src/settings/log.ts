import { stackTraceOf } from '@nodelet/java/internal/lang';

export type LogLevel = 'debug' | 'info' | 'warn' | 'error';

export interface LogEntry {
  readonly level: LogLevel;
  readonly message: string;
  /** The application's context path, or a logger's name. */
  readonly source?: string;
  /** What was thrown. */
  readonly error?: unknown;
}

/** Takes everything that the container and its applications log. */
export type Log = (entry: LogEntry) => void;

/** Control characters as escapes, so that text from a request cannot forge a line or drive a terminal. */
function visible(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (control) => JSON.stringify(control).slice(1, -1)).replaceAll('\n', '\n    ');
}

/** Writes each entry to standard error; every line after its first is indented. */
export const consoleLog: Log = ({ level, message, source, error }) => {
  if (level === 'debug') return;
  const text = error === undefined ? message : `${message}\n${stackTraceOf(error)}`;
  const time = new Date().toTimeString().slice(0, 8);
  process.stderr.write(`${time} ${level.padEnd(5)} ${visible(source ? `[${source}] ${text}` : text)}\n`);
};
