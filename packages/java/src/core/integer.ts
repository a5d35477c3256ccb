import { compareNumbers, nonNull } from './values.js';
import { setJavaPackage } from './class.js';
import { NumberFormatException } from './exceptions.js';
import { JNumber, parseWhole, radixOrTen, splitLiteral } from './number.js';
import type { byte, int, long, short } from './primitives.js';

export abstract class Integer extends JNumber {
  static readonly MIN_VALUE: int = -(2 ** 31);
  static readonly MAX_VALUE: int = 2 ** 31 - 1;
  static readonly SIZE: int = 32;
  static readonly BYTES: int = 4;

  static override [Symbol.hasInstance](value: unknown): value is int {
    return typeof value === 'number' && (value | 0) === value;
  }

  static parseInt(text: string | null, radix: int = 10): int {
    return radix === 10 && text != null && /^-?\d{1,9}$/.test(text) ? +text | 0 : Number(parseWhole(text, radix, 32));
  }

  static override valueOf(value: int): int | null;
  static override valueOf(text: string | null, radix?: int): int | null;
  static override valueOf(value: int | string | null, radix?: int): int {
    return typeof value === 'number' ? value : Integer.parseInt(value, radix);
  }

  static decode(text: string): int | null {
    return Integer.parseInt(...splitLiteral(text));
  }

  static override toString(value: int, radix: int = 10): string {
    return value.toString(radixOrTen(radix));
  }

  static toHexString(value: int): string {
    return (value >>> 0).toString(16);
  }

  static toOctalString(value: int): string {
    return (value >>> 0).toString(8);
  }

  static toBinaryString(value: int): string {
    return (value >>> 0).toString(2);
  }

  static toUnsignedString(value: int, radix: int = 10): string {
    return Integer.toString(value >>> 0, radix);
  }

  static hashCode(value: int): int {
    return value;
  }

  static compare(a: int, b: int): int {
    return compareNumbers(a, b);
  }

  static compareTo(self: int | null, other: int | null): int {
    return compareNumbers(nonNull(self), nonNull(other));
  }

  static signum(value: int): int {
    return Math.sign(value);
  }

  static sum(a: int, b: int): int {
    return (a + b) | 0;
  }

  static max(a: int, b: int): int {
    return Math.max(a, b);
  }

  static min(a: int, b: int): int {
    return Math.min(a, b);
  }

  static bitCount(value: int): int {
    return Integer.toBinaryString(value).replaceAll('0', '').length;
  }

  static highestOneBit(value: int): int {
    return value & (Integer.MIN_VALUE >>> Math.clz32(value));
  }

  static lowestOneBit(value: int): int {
    return value & -value;
  }

  static numberOfLeadingZeros(value: int): int {
    return Math.clz32(value);
  }

  static numberOfTrailingZeros(value: int): int {
    return 32 - Math.clz32(~value & (value - 1));
  }

  static rotateLeft(value: int, count: int): int {
    return (value << count) | (value >>> -count);
  }

  static rotateRight(value: int, count: int): int {
    return (value >>> count) | (value << -count);
  }

  static toUnsignedLong(value: int): long {
    return value >>> 0;
  }

  static compareUnsigned(a: int, b: int): int {
    return compareNumbers(a >>> 0, b >>> 0);
  }
}

function parseSmall(text: string | null, radix: int, bits: int): int {
  const value = Integer.parseInt(text, radix);
  if (value >> (bits - 1) === value >> 31) return value;
  throw new NumberFormatException(`Value out of range. Value:"${text}" Radix:${radix}`);
}

export abstract class Short extends JNumber {
  static readonly MIN_VALUE: short = -32768;
  static readonly MAX_VALUE: short = 32767;

  static override [Symbol.hasInstance](value: unknown): value is short {
    return typeof value === 'number' && (value << 16) >> 16 === value;
  }

  static parseShort(text: string | null, radix: int = 10): short {
    return parseSmall(text, radix, 16);
  }

  static override valueOf(value: short | string): short | null {
    return typeof value === 'number' ? value : Short.parseShort(value);
  }

  static override toString(value: short): string {
    return String(value);
  }

  static hashCode(value: short): int {
    return value;
  }

  static compareTo(self: short | null, other: short | null): int {
    return nonNull(self) - nonNull(other);
  }

  static compare(a: short, b: short): int {
    return a - b;
  }

  static toUnsignedInt(value: short): int {
    return value & 0xffff;
  }
}

export abstract class Byte extends JNumber {
  static readonly MIN_VALUE: byte = -128;
  static readonly MAX_VALUE: byte = 127;

  static override [Symbol.hasInstance](value: unknown): value is byte {
    return typeof value === 'number' && (value << 24) >> 24 === value;
  }

  static parseByte(text: string | null, radix: int = 10): byte {
    return parseSmall(text, radix, 8);
  }

  static override valueOf(value: byte | string): byte | null {
    return typeof value === 'number' ? value : Byte.parseByte(value);
  }

  static override toString(value: byte): string {
    return String(value);
  }

  static hashCode(value: byte): int {
    return value;
  }

  static compareTo(self: byte | null, other: byte | null): int {
    return nonNull(self) - nonNull(other);
  }

  static compare(a: byte, b: byte): int {
    return a - b;
  }

  static toUnsignedInt(value: byte): int {
    return value & 0xff;
  }
}
setJavaPackage('java.lang', { Byte, Integer, Short });
