import { NegativeArraySizeException, StackOverflowError } from './errors.js';
import { exceptionTypeNames } from './exception-types.js';
import { NullPointerException } from './exceptions.js';
import { asThrowable, RuntimeException, Throwable } from './throwable.js';

const standIns = new WeakMap<Error, Throwable>();

function standIn(error: Error, type: new (message: string) => Throwable, message = error.message): Throwable {
  if (!standIns.has(error)) standIns.set(error, Object.assign(new type(message), { stack: error.stack }));
  return standIns.get(error)!;
}

/** For an error that the engine raises where a JVM throws an exception, that exception. */
function ofEngine(error: Error): Throwable | null {
  const { message } = error;
  if (error instanceof RangeError) {
    const length = /^Invalid typed array length: (-\d+)/.exec(message);
    if (length) return standIn(error, NegativeArraySizeException, length[1]);
    return message.includes('call stack') ? standIn(error, StackOverflowError) : null;
  }
  const isNullAccess =
    exceptionTypeNames(error).includes('java.lang.NullPointerException') ||
    (error instanceof TypeError && message.includes('is not iterable'));
  return isNullAccess ? standIn(error, NullPointerException) : null;
}

/** Anything thrown, as the container hands it to the application. An error that Java has no name for stays itself. */
export function asJavaThrowable(thrown: unknown): Throwable {
  return (thrown instanceof Error && !(thrown instanceof Throwable) && ofEngine(thrown)) || asThrowable(thrown);
}

/** Anything thrown, as the exception that Java's `catch` would see. */
export function caught(thrown: unknown): Throwable {
  if (thrown === null) return new NullPointerException();
  if (thrown instanceof Throwable || !(thrown instanceof Error)) return asThrowable(thrown);
  // In typed code, only null fails to be callable.
  const isNullCall = thrown.message.includes('is not a function');
  return ofEngine(thrown) ?? standIn(thrown, isNullCall ? NullPointerException : RuntimeException);
}
