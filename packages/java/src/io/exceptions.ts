import { setJavaPackage } from '../core/class.js';
import { IOException } from '../core/exceptions.js';
import { RuntimeException } from '../core/throwable.js';

export class InterruptedIOException extends IOException {}
export class ObjectStreamException extends IOException {}
export class InvalidObjectException extends ObjectStreamException {}
export class NotSerializableException extends ObjectStreamException {}
export class UTFDataFormatException extends IOException {}
export class UncheckedIOException extends RuntimeException {}
setJavaPackage('java.io', {
  InterruptedIOException,
  InvalidObjectException,
  NotSerializableException,
  ObjectStreamException,
  UncheckedIOException,
  UTFDataFormatException,
});
