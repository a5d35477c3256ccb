import { NegativeArraySizeException, StackOverflowError } from './errors.js';
import { exceptionTypeNames } from './exception-types.js';
import { NullPointerException } from './exceptions.js';
import { asThrowable, RuntimeException, Throwable } from './throwable.js';

/** Anything thrown, as the exception that Java's `catch` would see. */
export function caught(thrown: unknown): Throwable {
  if (thrown === null) return new NullPointerException();
  if (thrown instanceof Throwable || !(thrown instanceof Error)) return asThrowable(thrown);
  const length = thrown instanceof RangeError && /^Invalid typed array length: (-\d+)/.exec(thrown.message);
  if (length) return new NegativeArraySizeException(length[1]);
  const isNullAccess =
    exceptionTypeNames(thrown).includes('java.lang.NullPointerException') || USE_OF_NULL.test(thrown.message);
  const isOverflow = thrown instanceof RangeError && thrown.message.includes('call stack');
  const exception = new (isNullAccess ? NullPointerException : isOverflow ? StackOverflowError : RuntimeException)(
    thrown.message,
  );
  exception.stack = thrown.stack;
  return exception;
}

/** In typed code, only null fails to be iterable or callable. */
const USE_OF_NULL = /is not (iterable|a function)/;
