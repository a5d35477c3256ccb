import type { Class } from '../core/any-class.js';
import { log, type LogLevel } from '../core/log-sink.js';
import { stringOf } from '../core/values.js';
import { getJavaName } from '../core/class.js';

/** Fills each `{}` that no backslash escapes. An exception that comes last is the cause, not a value. */
function write(level: LogLevel, name: string, message: unknown, values: unknown[]): void {
  const error = values.at(-1) instanceof Error ? values.pop() : undefined;
  let used = 0;
  const fill = (marker: string): string =>
    used >= values.length ? marker : marker === '\\{}' ? '{}' : stringOf(values[used++]);
  log(level, name, stringOf(message).replace(/\\?\{\}/g, fill), error);
}

/** The logger of SLF4J, Commons Logging and Log4j. The container's log decides what is shown. */
export class Logger {
  readonly #name: string;

  constructor(owner: string | Class<unknown>) {
    this.#name = typeof owner === 'string' ? owner : getJavaName(owner);
  }

  /** As in Log4j 1. */
  static getLogger(owner: string | Class<unknown>): Logger {
    return new Logger(owner);
  }

  static getRootLogger(): Logger {
    return new Logger('root');
  }

  getName(): string {
    return this.#name;
  }

  trace(message: unknown, ...values: unknown[]): void {
    write('debug', this.#name, message, values);
  }

  isTraceEnabled(): boolean {
    return true;
  }

  debug(message: unknown, ...values: unknown[]): void {
    write('debug', this.#name, message, values);
  }

  isDebugEnabled(): boolean {
    return true;
  }

  info(message: unknown, ...values: unknown[]): void {
    write('info', this.#name, message, values);
  }

  isInfoEnabled(): boolean {
    return true;
  }

  warn(message: unknown, ...values: unknown[]): void {
    write('warn', this.#name, message, values);
  }

  isWarnEnabled(): boolean {
    return true;
  }

  error(message: unknown, ...values: unknown[]): void {
    write('error', this.#name, message, values);
  }

  isErrorEnabled(): boolean {
    return true;
  }

  fatal(message: unknown, ...values: unknown[]): void {
    write('error', this.#name, message, values);
  }

  isFatalEnabled(): boolean {
    return true;
  }
}
