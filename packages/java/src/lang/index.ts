export { ResourceLoader as ClassLoader } from '../io/resources.js';
export { JBoolean, JBoolean as Boolean } from './boolean.js';
export { Character } from './character.js';
export { Double, Float } from '../core/double.js';
export { Enum } from '../core/enum.js';
export * from '../core/errors.js';
export { JError as Error } from '../core/errors.js';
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
} from '../core/exceptions.js';
export { Byte, Integer, Short } from '../core/integer.js';
export { Long } from '../core/long.js';
export { JMath, JMath as Math, JMath as StrictMath } from './math.js';
export { JNumber, JNumber as Number } from '../core/number.js';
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
export type * from '../core/primitives.js';
export { JString, JString as String } from './string.js';
export { StringBuffer, StringBuilder } from '../core/string-builder.js';
export { Runtime, System } from './system.js';
export type { CharSequence } from '../core/text.js';
export { type Runnable, Thread } from '../threads/thread.js';
export { ThreadLocal } from '../threads/thread-local.js';
export { StackTraceElement } from '../core/stack-trace.js';
export { Exception, RuntimeException, Throwable } from '../core/throwable.js';
