import { nonNull } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import { digitValue } from '../core/number.js';
import type { char, int } from '../core/primitives.js';
import { lowerUnit, upperUnit, WHITESPACE } from '../core/text.js';

const IS_WHITESPACE = new RegExp(`[${WHITESPACE}]`);

function textOf(character: char | int): string {
  if (typeof character === 'string') return character;
  return nonNull(character) >= 0 && character <= 0x10ffff ? String.fromCodePoint(character) : '\uffff';
}

function convert(character: char | int, change: (text: string) => string): char | int {
  if (typeof character === 'string') return change(character);
  return character < 0 ? character : change(textOf(character)).codePointAt(0)!;
}

export abstract class Character {
  static readonly MIN_VALUE: char = '\0';
  static readonly MAX_VALUE: char = '\uffff';
  static readonly MIN_RADIX: int = 2;
  static readonly MAX_RADIX: int = 36;

  static [Symbol.hasInstance](value: unknown): value is char {
    return typeof value === 'string' && value.length === 1;
  }

  static valueOf(value: char): char | null {
    return value;
  }

  static toString(character: char | int): string {
    return textOf(character);
  }

  static isDigit(character: char | int): boolean {
    return /\p{Nd}/u.test(textOf(character));
  }

  static isLetter(character: char | int): boolean {
    return /\p{L}/u.test(textOf(character));
  }

  static isLetterOrDigit(character: char | int): boolean {
    return /[\p{L}\p{Nd}]/u.test(textOf(character));
  }

  static isAlphabetic(character: char | int): boolean {
    return /\p{Alphabetic}/u.test(textOf(character));
  }

  static isUpperCase(character: char | int): boolean {
    return /\p{Uppercase}/u.test(textOf(character));
  }

  static isLowerCase(character: char | int): boolean {
    return /\p{Lowercase}/u.test(textOf(character));
  }

  static isWhitespace(character: char | int): boolean {
    return IS_WHITESPACE.test(textOf(character));
  }

  static isSpaceChar(character: char | int): boolean {
    return /\p{Z}/u.test(textOf(character));
  }

  static isISOControl(character: char | int): boolean {
    return /\p{Cc}/u.test(textOf(character));
  }

  static isJavaIdentifierStart(character: char | int): boolean {
    return /[\p{L}\p{Nl}\p{Sc}\p{Pc}]/u.test(textOf(character));
  }

  static isJavaIdentifierPart(character: char | int): boolean {
    const text = textOf(character);
    return /[\p{L}\p{Nl}\p{Nd}\p{Sc}\p{Pc}\p{Mn}\p{Mc}\p{Cf}\p{Cc}]/u.test(text) && !IS_WHITESPACE.test(text);
  }

  static isHighSurrogate(unit: char): boolean {
    return unit >= '\ud800' && unit <= '\udbff';
  }

  static isLowSurrogate(unit: char): boolean {
    return unit >= '\udc00' && unit <= '\udfff';
  }

  static isSurrogate(unit: char): boolean {
    return unit >= '\ud800' && unit <= '\udfff';
  }

  static toUpperCase(character: char): char;
  static toUpperCase(codePoint: int): int;
  static toUpperCase(character: char | int): char | int {
    return convert(character, upperUnit);
  }

  static toLowerCase(character: char): char;
  static toLowerCase(codePoint: int): int;
  static toLowerCase(character: char | int): char | int {
    return convert(character, lowerUnit);
  }

  static digit(character: char | int, radix: int): int {
    return digitValue(textOf(character).codePointAt(0)!, radix);
  }

  static getNumericValue(character: char | int): int {
    return Character.digit(character, 36);
  }

  static forDigit(digit: int, radix: int): char {
    return digit >= 0 && digit < radix && radix >= 2 && radix <= 36 ? digit.toString(36) : '\0';
  }

  static charCount(codePoint: int): int {
    return codePoint > 0xffff ? 2 : 1;
  }

  static toChars(codePoint: int): char[] {
    return String.fromCodePoint(codePoint).split('');
  }

  static toCodePoint(high: char, low: char): int {
    return (high + low).codePointAt(0)!;
  }

  static compare(a: char, b: char): int {
    return a.charCodeAt(0) - b.charCodeAt(0);
  }

  static hashCode(value: char): int {
    return value.charCodeAt(0);
  }

  static charValue(self: char | null): char {
    return nonNull(self);
  }

  static compareTo(self: char | null, other: char | null): int {
    return Character.compare(nonNull(self), nonNull(other));
  }
}
setJavaPackage('java.lang', { Character });
