export { ResourceLoader as ClassLoader } from '../internal/resources.js';
export { JBoolean, JBoolean as Boolean } from './boolean.js';
export { Character } from './character.js';
export { Double, Float } from './double.js';
export { Enum } from './enum.js';
export * from './errors.js';
export { JError as Error } from './errors.js';
export {
  ArithmeticException,
  ArrayIndexOutOfBoundsException,
  ClassCastException,
  ClassNotFoundException,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  NullPointerException,
  NumberFormatException,
  SecurityException,
  StringIndexOutOfBoundsException,
  UnsupportedOperationException,
} from './exceptions.js';
export { Byte, Integer, Short } from './integer.js';
export { Long } from './long.js';
export { JMath, JMath as Math, JMath as StrictMath } from './math.js';
export { JNumber, JNumber as Number } from './number.js';
export {
  type Appendable,
  AutoCloseable,
  Class,
  type Cloneable,
  Comparable,
  JIterable,
  JIterable as Iterable,
  JObject,
  JObject as Object,
} from './object.js';
export type * from './primitives.js';
export { JString, JString as String } from './string.js';
export { StringBuffer, StringBuilder } from './string-builder.js';
export { Runtime, System } from './system.js';
export type { CharSequence } from './text.js';
export { type Runnable, Thread } from './thread.js';
export { ThreadLocal } from './thread-local.js';
export { StackTraceElement } from './stack-trace.js';
export { Exception, RuntimeException, Throwable } from './throwable.js';
