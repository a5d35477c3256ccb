import { lazy } from '../../core/lazy.js';
import { log } from '../../core/log-sink.js';
import { stringOf } from '../../core/values.js';
import { setJavaPackage } from '../../core/class.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import type { Supplier } from '../function/index.js';

const messages = lazy<typeof import('../../text/message-format.js')>('text/message-format.js');

const levels = new Map<string, Level>();

export class Level {
  static readonly OFF = new Level('OFF', 2 ** 31 - 1);
  static readonly SEVERE = new Level('SEVERE', 1000);
  static readonly WARNING = new Level('WARNING', 900);
  static readonly INFO = new Level('INFO', 800);
  static readonly CONFIG = new Level('CONFIG', 700);
  static readonly FINE = new Level('FINE', 500);
  static readonly FINER = new Level('FINER', 400);
  static readonly FINEST = new Level('FINEST', 300);
  static readonly ALL = new Level('ALL', -(2 ** 31));

  readonly #name: string;
  readonly #value: int;

  protected constructor(name: string, value: int) {
    this.#name = name;
    this.#value = value;
    levels.set(name, this).set(String(value), this);
  }

  static parse(name: string): Level {
    const level = levels.get(name);
    if (!level) throw new IllegalArgumentException(`Bad level "${name}"`);
    return level;
  }

  getName(): string {
    return this.#name;
  }

  intValue(): int {
    return this.#value;
  }

  toString(): string {
    return this.#name;
  }
}

/** `ConsoleHandler`, and also `Handler`. It may be set up and added, but every line goes to the container's log. */
export class ConsoleHandler {
  setLevel(_level: Level): void {}

  setFormatter(_formatter: SimpleFormatter): void {}
}
export { ConsoleHandler as Handler };

export class SimpleFormatter {}

const loggers = new Map<string, Logger>();

/** It writes to the container's log. As in Java, levels below `INFO` are dropped until `setLevel` says otherwise. */
export class Logger {
  static readonly GLOBAL_LOGGER_NAME: string = 'global';

  readonly #name: string;
  #level: Level | null = null;

  private constructor(name: string) {
    this.#name = name;
  }

  static getLogger(name: string): Logger {
    if (!loggers.has(name)) loggers.set(name, new Logger(name));
    return loggers.get(name)!;
  }

  static getGlobal(): Logger {
    return Logger.getLogger('global');
  }

  static getAnonymousLogger(): Logger {
    return new Logger('anonymous');
  }

  getName(): string {
    return this.#name;
  }

  getLevel(): Level | null {
    return this.#level;
  }

  setLevel(level: Level | null): void {
    this.#level = level;
  }

  addHandler(_handler: ConsoleHandler): void {}

  setUseParentHandlers(_value: boolean): void {}

  getParent(): Logger | null {
    return this.#name === '' ? null : Logger.getLogger(this.#name.replace(/\.?[^.]*$/, ''));
  }

  isLoggable(level: Level): boolean {
    if (this.#level === null) return this.getParent()?.isLoggable(level) ?? level.intValue() >= Level.INFO.intValue();
    return this.#level !== Level.OFF && level.intValue() >= this.#level.intValue();
  }

  /** The third argument is an exception, or a value or an array of values for `{0}`, `{1}`… */
  log(level: Level, message: string | Supplier<string> | null, detail?: unknown): void;
  log(level: Level, error: Error, message: Supplier<string>): void;
  log(level: Level, second: unknown, third?: unknown): void {
    if (!this.isLoggable(level)) return;
    const [message, detail] = second instanceof Error ? [third, second] : [second, third];
    const text = stringOf(typeof message === 'function' ? (message as Supplier<string>)() : message);
    const value = level.intValue();
    const kind = value >= 1000 ? 'error' : value >= 900 ? 'warn' : value >= 800 ? 'info' : 'debug';
    if (detail instanceof Error) log(kind, this.#name, text, detail);
    else log(kind, this.#name, detail === undefined ? text : filled(text, Array.isArray(detail) ? detail : [detail]));
  }

  severe(message: string | Supplier<string> | null): void {
    this.log(Level.SEVERE, message);
  }

  warning(message: string | Supplier<string> | null): void {
    this.log(Level.WARNING, message);
  }

  info(message: string | Supplier<string> | null): void {
    this.log(Level.INFO, message);
  }

  config(message: string | Supplier<string> | null): void {
    this.log(Level.CONFIG, message);
  }

  fine(message: string | Supplier<string> | null): void {
    this.log(Level.FINE, message);
  }

  finer(message: string | Supplier<string> | null): void {
    this.log(Level.FINER, message);
  }

  finest(message: string | Supplier<string> | null): void {
    this.log(Level.FINEST, message);
  }

  entering(_className: string, _method: string, parameters?: unknown): void {
    const values = parameters === undefined ? [] : Array.isArray(parameters) ? parameters : [parameters];
    this.finer(() => ['ENTRY', ...values.map((value) => stringOf(value))].join(' '));
  }

  exiting(_className: string, _method: string, result?: unknown): void {
    this.finer(() => (result === undefined ? 'RETURN' : `RETURN ${stringOf(result)}`));
  }

  throwing(_className: string, _method: string, error: Error): void {
    this.log(Level.FINER, 'THROW', error);
  }
}
setJavaPackage('java.util.logging', { Level, Logger });

function filled(text: string, values: unknown[]): string {
  try {
    return /\{\d/.test(text) ? messages().MessageFormat.format(text, ...values) : text;
  } catch {
    // A faulty pattern must not turn a log line into a failed request.
    return text;
  }
}
