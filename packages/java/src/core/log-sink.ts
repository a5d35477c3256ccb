import { stackTraceOf } from './throwable.js';

export type LogLevel = 'debug' | 'info' | 'warn' | 'error';
export type LogSink = (level: LogLevel, name: string, message: string, error?: unknown) => void;

const toStandardError: LogSink = (level, name, message, error) => {
  if (level === 'debug') return;
  const trace = error == null ? '' : `\n${stackTraceOf(error)}`;
  process.stderr.write(`${level.toUpperCase()} ${name}: ${message}${trace}\n`);
};

let current = toStandardError;

/** Says where every logging API writes. With null, all but debug messages go to standard error. */
export function setLogSink(sink: LogSink | null): void {
  current = sink ?? toStandardError;
}

export const log: LogSink = (level, name, message, error) => current(level, name, message, error);
