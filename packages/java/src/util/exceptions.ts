import { setJavaPackage } from '../core/class.js';
import { IllegalArgumentException, NoSuchElementException } from '../core/exceptions.js';
import { RuntimeException } from '../core/throwable.js';

export class ConcurrentModificationException extends RuntimeException {}
export class EmptyStackException extends RuntimeException {}
export class InputMismatchException extends NoSuchElementException {}
export class IllegalFormatException extends IllegalArgumentException {}
export class IllegalFormatConversionException extends IllegalFormatException {}
export class MissingFormatArgumentException extends IllegalFormatException {}
export class MissingFormatWidthException extends IllegalFormatException {}
export class IllegalFormatPrecisionException extends IllegalFormatException {}
export class FormatFlagsConversionMismatchException extends IllegalFormatException {}
export class UnknownFormatConversionException extends IllegalFormatException {}

export class MissingResourceException extends RuntimeException {
  readonly #className: string;
  readonly #key: string;

  constructor(message: string, className: string, key: string) {
    super(message);
    this.#className = className;
    this.#key = key;
  }

  getClassName(): string {
    return this.#className;
  }

  getKey(): string {
    return this.#key;
  }
}
setJavaPackage('java.util', {
  ConcurrentModificationException,
  EmptyStackException,
  FormatFlagsConversionMismatchException,
  IllegalFormatConversionException,
  IllegalFormatException,
  IllegalFormatPrecisionException,
  InputMismatchException,
  MissingFormatArgumentException,
  MissingFormatWidthException,
  MissingResourceException,
  UnknownFormatConversionException,
});
