/** What `String`, `StringBuilder` and `Character` share. */
import { StringIndexOutOfBoundsException } from './exceptions.js';
import type { char, int } from './primitives.js';

/** A `string`, a `StringBuilder` or a `StringBuffer`. */
export type CharSequence = string | { length(): int; charAt(index: int): char; toString(): string };

/** `Character.isWhitespace`, as the inside of a character class. No-break spaces are not among them. */
export const WHITESPACE = '\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000';

export function trimWhere(text: string, atStart: (unit: char) => boolean, atEnd = atStart): string {
  let [start, end] = [0, text.length];
  while (start < end && atStart(text[start])) start++;
  while (end > start && atEnd(text[end - 1])) end--;
  return text.slice(start, end);
}

export function trim(text: string): string {
  return trimWhere(text, (unit) => unit <= ' ');
}

export function checkRange(begin: int, end: int, length: int, first = 'begin'): void {
  if (begin >= 0 && begin <= end && end <= length) return;
  throw new StringIndexOutOfBoundsException(`${first} ${begin}, end ${end}, length ${length}`);
}

/** The case of one character, where that is one character too. */
export function upperUnit(character: string): string {
  const upper = character.toUpperCase();
  return upper.length === character.length ? upper : character;
}

export function lowerUnit(character: string): string {
  return character.toLowerCase().slice(0, character.length);
}

export function compareIgnoringCase(a: string, b: string): int {
  const fold = (unit: char): int => lowerUnit(upperUnit(unit)).charCodeAt(0);
  for (let i = 0; i < a.length && i < b.length; i++) {
    const difference = a[i] === b[i] ? 0 : fold(a[i]) - fold(b[i]);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}
