import { setJavaPackage } from './class.js';
import { Exception, RuntimeException } from './throwable.js';

export class ArithmeticException extends RuntimeException {}
export class ClassCastException extends RuntimeException {}
export class IllegalArgumentException extends RuntimeException {}
export class IllegalStateException extends RuntimeException {}
export class IndexOutOfBoundsException extends RuntimeException {}
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {}
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {}
export class NullPointerException extends RuntimeException {}
export class NumberFormatException extends IllegalArgumentException {}
export class SecurityException extends RuntimeException {}
export class UnsupportedOperationException extends RuntimeException {}
export class ClassNotFoundException extends Exception {}
setJavaPackage('java.lang', {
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
});

export class IOException extends Exception {}
export class CharConversionException extends IOException {}
export class EOFException extends IOException {}
export class FileNotFoundException extends IOException {}
export class UnsupportedEncodingException extends IOException {}
setJavaPackage('java.io', {
  CharConversionException,
  EOFException,
  FileNotFoundException,
  IOException,
  UnsupportedEncodingException,
});

export class MalformedURLException extends IOException {}
setJavaPackage('java.net', { MalformedURLException });

export class NoSuchElementException extends RuntimeException {}
setJavaPackage('java.util', { NoSuchElementException });
