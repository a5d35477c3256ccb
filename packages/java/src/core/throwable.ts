import { getJavaName, setJavaPackage } from './class.js';
import { framesOf, type StackTraceElement } from './stack-trace.js';

interface LinePrinter {
  println(line: string): void;
}

/** The root of Java's exceptions. It is also a JavaScript `Error`. */
export class Throwable extends Error {
  #hasMessage: boolean;
  /** Null where suppression is turned off. */
  #suppressed: Throwable[] | null;

  constructor(message?: string | null, cause?: unknown);
  constructor(cause: Error);
  constructor(message: string | null, cause: unknown, suppresses: boolean, hasStackTrace: boolean);
  constructor(message?: string | Error | null, cause?: unknown, suppresses = true, hasStackTrace = true) {
    const reason = message instanceof Error ? message : cause;
    const text = message instanceof Error ? message.toString() : message;
    super(text ?? undefined, reason == null ? undefined : { cause: reason });
    this.#hasMessage = text != null;
    this.#suppressed = suppresses ? [] : null;
    if (!hasStackTrace) this.stack = this.stack?.replace(/\n {4}at .*/g, '');
  }

  getMessage(): string | null {
    return this.#hasMessage ? this.message : null;
  }

  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  getCause(): Throwable | null {
    return this.cause == null ? null : asThrowable(this.cause);
  }

  initCause(cause: unknown): this {
    this.cause = cause;
    return this;
  }

  addSuppressed(exception: unknown): void {
    this.#suppressed?.push(asThrowable(exception));
  }

  getSuppressed(): Throwable[] {
    return [...(this.#suppressed ?? [])];
  }

  /** Prints the stack and its causes to `out`, or to standard error. */
  printStackTrace(out?: LinePrinter): void {
    const text = stackTraceOf(this, (error) => [String(error), ...framesOf(error)].join('\n\tat '));
    if (out) out.println(text);
    else process.stderr.write(`${text}\n`);
  }

  /** The stack stays that of the place where it was made. */
  fillInStackTrace(): Throwable {
    return this;
  }

  getStackTrace(): StackTraceElement[] {
    return framesOf(this);
  }

  override toString(): string {
    const name = getJavaName(this.constructor);
    const message = this.getLocalizedMessage();
    return message === null ? name : `${name}: ${message}`;
  }
}

// On the prototype, because the engine reads the name for the stack's first line before any constructor runs.
Object.defineProperty(Throwable.prototype, 'name', {
  configurable: true,
  get(this: Throwable) {
    return this.constructor.name;
  },
  set(this: Throwable, value: string) {
    Object.defineProperty(this, 'name', { value, writable: true, configurable: true });
  },
});

export class Exception extends Throwable {}
export class RuntimeException extends Exception {}
setJavaPackage('java.lang', { Throwable, Exception, RuntimeException });

const BORROWED = ['getLocalizedMessage', 'getCause', 'initCause', 'printStackTrace', 'getStackTrace'] as const;

/**
 * Anything thrown, as something with Java's `getMessage()` and `getCause()`. A JavaScript error keeps its identity and
 * gains the methods; any other value is wrapped.
 */
export function asThrowable(thrown: unknown): Throwable {
  if (thrown instanceof Throwable) return thrown;
  if (!(thrown instanceof Error)) return new RuntimeException(describe(thrown));
  if (!Object.isExtensible(thrown)) return new RuntimeException(thrown.message, thrown);
  const lend = (name: string, descriptor: PropertyDescriptor | undefined): void => {
    if (!(name in thrown)) Object.defineProperty(thrown, name, { ...descriptor, configurable: true });
  };
  lend('getMessage', { value: () => thrown.message });
  for (const name of BORROWED) lend(name, Object.getOwnPropertyDescriptor(Throwable.prototype, name));
  return thrown as Throwable;
}

function describe(value: unknown): string {
  try {
    return String(value);
  } catch {
    return 'A value that is not an Error was thrown';
  }
}

/** The stack of anything thrown, followed by those of its causes. */
export function stackTraceOf(thrown: unknown, show = (error: Error): string | undefined => error.stack): string {
  const chain = new Set<unknown>([thrown]);
  for (const link of chain) if (link instanceof Error && link.cause != null) chain.add(link.cause);
  return [...chain].map((link) => (link instanceof Error && show(link)) || describe(link)).join('\nCaused by: ');
}
