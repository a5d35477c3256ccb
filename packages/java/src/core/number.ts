import { isWhole, nonNull } from './values.js';
import { longOf, longToInt, toByte, toInt, toLong, toShort } from './arithmetic.js';
import { setJavaName } from './class.js';
import { NumberFormatException } from './exceptions.js';
import type { byte, double, float, int, long, short } from './primitives.js';

interface NumberObject {
  intValue(): int;
  longValue(): long;
  doubleValue(): double;
}

/** `java.lang.Number`: a plain number, a `Double` or `Float`, or an object that extends this class. */
export abstract class JNumber {
  static [Symbol.hasInstance](value: unknown): boolean {
    if (this === JNumber && (typeof value === 'number' || typeof value === 'bigint' || value instanceof Number))
      return true;
    return Function.prototype[Symbol.hasInstance].call(this, value);
  }

  static intValue(self: JNumber): int {
    if (typeof self === 'bigint') return longToInt(longOf(self));
    if (typeof self !== 'number') return (nonNull(self) as NumberObject).intValue();
    return isWhole(self) ? longToInt(self) : toInt(self);
  }

  static longValue(self: JNumber): long {
    if (typeof self === 'bigint') return longOf(self);
    return typeof self === 'number' ? toLong(self) : (nonNull(self) as NumberObject).longValue();
  }

  static doubleValue(self: JNumber): double {
    return typeof self === 'number' || typeof self === 'bigint'
      ? Number(self)
      : (nonNull(self) as NumberObject).doubleValue();
  }

  static floatValue(self: JNumber): float {
    return Math.fround(JNumber.doubleValue(self));
  }

  static shortValue(self: JNumber): short {
    return toShort(JNumber.intValue(self));
  }

  static byteValue(self: JNumber): byte {
    return toByte(JNumber.intValue(self));
  }
}
setJavaName(JNumber, 'java.lang.Number');

/** The value of a digit of any script, or of a Latin letter; -1 if it has none in `radix`. */
export function digitValue(code: int, radix: int): int {
  const isDigit = (at: int): boolean => /\p{Nd}/u.test(String.fromCodePoint(at));
  let value = parseInt(String.fromCodePoint(code > 0xff20 && code < 0xff5b ? code - 0xfee0 : code), 36);
  if (code > 127 && isDigit(code)) {
    // Unicode keeps each script's digits together, in runs of ten.
    let zero = code;
    while (isDigit(zero - 1)) zero--;
    value = (code - zero) % 10;
  }
  return value < radix && radix >= 2 && radix <= 36 ? value : -1;
}

export function badInput(text: string, radix = 10): NumberFormatException {
  return new NumberFormatException(`For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`);
}

/** A signed whole number that must fit in `bits`. */
export function parseWhole(text: string | null, radix: int, bits: int): bigint {
  if (text == null) throw new NumberFormatException('Cannot parse null string');
  if (radix < 2) throw new NumberFormatException(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36) throw new NumberFormatException(`radix ${radix} greater than Character.MAX_RADIX`);
  const start = /^[+-]./s.test(text) ? 1 : 0;
  const sign = text[0] === '-' ? -1n : 1n;
  let value = 0n;
  for (let i = start; i < text.length || i === 0; i++) {
    const digit = i < text.length ? digitValue(text.charCodeAt(i), radix) : -1;
    value = value * BigInt(radix) + sign * BigInt(digit);
    if (digit < 0 || BigInt.asIntN(bits, value) !== value) throw badInput(text, radix);
  }
  return value;
}

/** The digits and the radix of a literal such as `0x1F`, `#1F` or `017`. */
export function splitLiteral(text: string): [string, int] {
  const [, sign, prefix = '', digits] = /^([+-]?)(0[xX]|#|0(?=.))?(.*)$/s.exec(text)!;
  return [sign + digits, prefix === '' ? 10 : prefix === '0' ? 8 : 16];
}

export function radixOrTen(radix: int): int {
  return radix >= 2 && radix <= 36 ? radix : 10;
}
