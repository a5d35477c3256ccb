import { stringOf } from './values.js';
import { setJavaName, setJavaPackage } from './class.js';
import { IllegalArgumentException } from './exceptions.js';
import { Exception, RuntimeException, Throwable } from './throwable.js';

/** `java.lang.Error`. */
export class JError extends Throwable {}
export class AssertionError extends JError {
  constructor(detail?: unknown, cause?: unknown) {
    const isWrapped = detail instanceof Error && cause === undefined;
    super(detail === undefined ? null : stringOf(detail), isWrapped ? detail : cause);
  }
}
export class InternalError extends JError {}
export class LinkageError extends JError {}
export class ExceptionInInitializerError extends LinkageError {}
export class NoClassDefFoundError extends LinkageError {}
export class OutOfMemoryError extends JError {}
export class StackOverflowError extends JError {}
export class ArrayStoreException extends RuntimeException {}
export class IllegalMonitorStateException extends RuntimeException {}
export class IllegalThreadStateException extends IllegalArgumentException {}
export class NegativeArraySizeException extends RuntimeException {}
export class CloneNotSupportedException extends Exception {}
export class InterruptedException extends Exception {}
export class ReflectiveOperationException extends Exception {}
export class IllegalAccessException extends ReflectiveOperationException {}
export class InstantiationException extends ReflectiveOperationException {}
export class NoSuchFieldException extends ReflectiveOperationException {}
export class NoSuchMethodException extends ReflectiveOperationException {}
setJavaName(JError, 'java.lang.Error');
setJavaPackage('java.lang', {
  ArrayStoreException,
  AssertionError,
  CloneNotSupportedException,
  ExceptionInInitializerError,
  IllegalAccessException,
  IllegalMonitorStateException,
  IllegalThreadStateException,
  InstantiationException,
  InternalError,
  InterruptedException,
  LinkageError,
  NegativeArraySizeException,
  NoClassDefFoundError,
  NoSuchFieldException,
  NoSuchMethodException,
  OutOfMemoryError,
  ReflectiveOperationException,
  StackOverflowError,
});
