import { getCharset } from '../core/charset.js';
import { compareStrings, hashCode, nonNull, stringOf } from '../core/values.js';
import { byteRange } from '../io/byte-streams.js';
import type { Charset } from '../nio/charset/index.js';
import { streams } from '../core/streams.js';
import type { Comparator } from '../util/collections/comparator.js';
import { format } from '../util/formatting/formatter.js';
import type { Locale } from '../util/locales/locale.js';
import { Pattern } from '../util/regex/pattern.js';
import type { IntStream, Stream } from '../util/stream/streams.js';
import { Character } from './character.js';
import { setJavaName } from '../core/class.js';
import { IllegalArgumentException, StringIndexOutOfBoundsException } from '../core/exceptions.js';
import type { char, int } from '../core/primitives.js';
import { type CharSequence, checkRange, compareIgnoringCase, trim, trimWhere } from '../core/text.js';

const isSpace = (unit: char): boolean => Character.isWhitespace(unit);
const never = (): boolean => false;

function searched(target: string | int): string {
  return typeof target === 'number' ? String.fromCodePoint(target) : nonNull(target);
}

/** The languages whose case rules differ from the rest. */
function casingOf(locale?: Locale): string | undefined {
  return ['tr', 'az', 'lt'].find((language) => language === locale?.getLanguage());
}

/** `java.lang.String`. A Java string is a `string`, so its methods are functions here, which take it first. */
export abstract class JString {
  static readonly CASE_INSENSITIVE_ORDER: Comparator<string> = compareIgnoringCase;

  static [Symbol.hasInstance](value: unknown): value is string {
    return typeof value === 'string';
  }

  /** `new String(…)`. @java new */
  static create(text?: CharSequence): string;
  /** @java new */
  static create(characters: char[], offset?: int, count?: int): string;
  /** @java new */
  static create(bytes: Uint8Array, charset?: string | Charset): string;
  /** @java new */
  static create(bytes: Uint8Array, offset: int, length: int, charset?: string | Charset): string;
  static create(
    source: CharSequence | char[] | Uint8Array = '',
    second?: int | string | Charset,
    length?: int,
    charset?: string | Charset,
  ): string {
    if (Array.isArray(source)) return JString.copyValueOf(source, second as int, length);
    if (!(source instanceof Uint8Array)) return source.toString();
    if (typeof second !== 'number') return getCharset(second?.toString() ?? 'UTF-8').decode(source);
    return JString.create(byteRange(source, second, length), charset);
  }

  static valueOf(value: unknown): string;
  static valueOf(characters: char[], offset: int, count: int): string;
  static valueOf(value: unknown, offset?: int, count?: int): string {
    return offset === undefined ? stringOf(value) : JString.copyValueOf(value as char[], offset, count);
  }

  /** Also what `valueOf` means for a `char[]`. */
  static copyValueOf(characters: char[], offset: int = 0, count: int = characters.length): string {
    checkRange(offset, offset + count, characters.length);
    return characters.slice(offset, offset + count).join('');
  }

  static format(pattern: string, ...values: unknown[]): string;
  static format(locale: Locale | null, pattern: string, ...values: unknown[]): string;
  static format(...parts: unknown[]): string {
    return format(parts);
  }

  static join(delimiter: CharSequence, ...elements: CharSequence[]): string;
  static join(delimiter: CharSequence, elements: Iterable<CharSequence>): string;
  static join(delimiter: CharSequence, ...rest: unknown[]): string {
    const [first] = rest;
    const isIterable = rest.length === 1 && typeof first === 'object' && first !== null && Symbol.iterator in first;
    return Array.from(isIterable ? (first as Iterable<unknown>) : rest, stringOf).join(delimiter.toString());
  }

  static length(self: string): int {
    return self.length;
  }

  static isEmpty(self: string): boolean {
    return self.length === 0;
  }

  static isBlank(self: string): boolean {
    return JString.stripLeading(self) === '';
  }

  static charAt(self: string, index: int): char {
    if (index >= 0 && index < self.length) return self[index];
    throw new StringIndexOutOfBoundsException(`String index out of range: ${index}`);
  }

  static codePointAt(self: string, index: int): int {
    JString.charAt(self, index);
    return self.codePointAt(index)!;
  }

  static codePointCount(self: string, begin: int, end: int): int {
    return [...JString.substring(self, begin, end)].length;
  }

  static equals(self: string, other: unknown): boolean {
    return nonNull(self) === other;
  }

  static equalsIgnoreCase(self: string, other: string | null): boolean {
    return self.length === other?.length && compareIgnoringCase(self, other) === 0;
  }

  static contentEquals(self: string, other: CharSequence): boolean {
    return nonNull(self) === other.toString();
  }

  static compareTo(self: string, other: string): int {
    return compareStrings(self, other);
  }

  static compareToIgnoreCase(self: string, other: string): int {
    return compareIgnoringCase(self, other);
  }

  static hashCode(self: string): int {
    return hashCode(nonNull(self));
  }

  static toString(self: string): string {
    return nonNull(self);
  }

  static intern(self: string): string {
    return nonNull(self);
  }

  static regionMatches(self: string, offset: int, other: string, otherOffset: int, length: int): boolean;
  static regionMatches(
    self: string,
    ignoreCase: boolean,
    offset: int,
    other: string,
    otherOffset: int,
    length: int,
  ): boolean;
  static regionMatches(self: string, ...rest: unknown[]): boolean {
    const [offset, other, otherOffset, length] = rest.slice(-4) as [int, string, int, int];
    if (offset < 0 || otherOffset < 0 || offset + length > self.length || otherOffset + length > other.length)
      return false;
    const [mine, theirs] = [self.slice(offset, offset + length), other.slice(otherOffset, otherOffset + length)];
    return length <= 0 || (rest[0] === true ? compareIgnoringCase(mine, theirs) === 0 : mine === theirs);
  }

  static startsWith(self: string, prefix: string, offset: int = 0): boolean {
    return self.startsWith(nonNull(prefix), offset) && offset >= 0 && offset <= self.length;
  }

  static endsWith(self: string, suffix: string): boolean {
    return self.endsWith(nonNull(suffix));
  }

  static contains(self: string, part: CharSequence): boolean {
    return self.includes(part.toString());
  }

  static indexOf(self: string, target: string | int, from?: int): int {
    return self.indexOf(searched(target), from);
  }

  static lastIndexOf(self: string, target: string | int, from: int = self.length): int {
    return from < 0 ? -1 : self.lastIndexOf(searched(target), from);
  }

  static substring(self: string, begin: int, end: int = self.length): string {
    checkRange(begin, end, self.length);
    return self.slice(begin, end);
  }

  static subSequence(self: string, begin: int, end: int): CharSequence {
    return JString.substring(self, begin, end);
  }

  static concat(self: string, other: string): string {
    return self.concat(nonNull(other));
  }

  static repeat(self: string, count: int): string {
    if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
    return self.repeat(count);
  }

  /** Replaces every occurrence, and takes both arguments literally. */
  static replace(self: string, target: char | CharSequence, replacement: char | CharSequence): string {
    const text = replacement.toString();
    return self.replaceAll(target.toString(), () => text);
  }

  static matches(self: string, regex: string): boolean {
    return Pattern.matches(regex, self);
  }

  static replaceAll(self: string, regex: string, replacement: string): string {
    return Pattern.compile(regex).matcher(self).replaceAll(replacement);
  }

  static replaceFirst(self: string, regex: string, replacement: string): string {
    return Pattern.compile(regex).matcher(self).replaceFirst(replacement);
  }

  static split(self: string, regex: string, limit?: int): string[] {
    return Pattern.compile(regex).split(self, limit);
  }

  static toLowerCase(self: string, locale?: Locale): string {
    return casingOf(locale) ? self.toLocaleLowerCase(casingOf(locale)) : self.toLowerCase();
  }

  static toUpperCase(self: string, locale?: Locale): string {
    return casingOf(locale) ? self.toLocaleUpperCase(casingOf(locale)) : self.toUpperCase();
  }

  static trim(self: string): string {
    return trim(self);
  }

  static strip(self: string): string {
    return trimWhere(self, isSpace);
  }

  static stripLeading(self: string): string {
    return trimWhere(self, isSpace, never);
  }

  static stripTrailing(self: string): string {
    return trimWhere(self, never, isSpace);
  }

  static formatted(self: string, ...values: unknown[]): string {
    return format([nonNull(self), ...values]);
  }

  static toCharArray(self: string): char[] {
    return self.split('');
  }

  static getChars(self: string, begin: int, end: int, target: char[], offset: int): void {
    checkRange(offset, offset + end - begin, target.length);
    JString.substring(self, begin, end)
      .split('')
      .forEach((unit, i) => (target[offset + i] = unit));
  }

  static getBytes(self: string, charset: string | Charset = 'UTF-8'): Uint8Array {
    const bytes = getCharset(charset.toString()).encode(self.replace(/\p{Surrogate}/gu, '?'));
    // Not even a byte-order mark.
    return self === '' ? Buffer.alloc(0) : bytes;
  }

  static chars(self: string): IntStream {
    return new (streams().IntStream)(self.split('').map((unit) => unit.charCodeAt(0)));
  }

  static codePoints(self: string): IntStream {
    return new (streams().IntStream)([...self].map((point) => point.codePointAt(0)!));
  }

  static lines(self: string): Stream<string> {
    const lines = self.split(/\r\n?|\n/);
    return new (streams().Stream)(lines.at(-1) === '' ? lines.slice(0, -1) : lines);
  }

  static stripIndent(self: string): string {
    const lines = self.split(/\r\n?|\n/);
    const counted = lines.filter((line, index) => !JString.isBlank(line) || index === lines.length - 1);
    const least = counted.reduce(
      (most, line) => Math.min(most, line.length - JString.stripLeading(line).length),
      Infinity,
    );
    return lines.map((line) => JString.stripTrailing(line.slice(least))).join('\n');
  }

  static indent(self: string, count: int): string {
    const shift = (line: string): string =>
      count >= 0
        ? ' '.repeat(count) + line
        : line.slice(Math.min(-count, line.length - JString.stripLeading(line).length));
    return Array.from(JString.lines(self), (line) => `${shift(line)}\n`).join('');
  }

  static transform<R>(self: string, change: (text: string) => R): R {
    return change(nonNull(self));
  }
}
setJavaName(JString, 'java.lang.String');
