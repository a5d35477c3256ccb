import { IllegalArgumentException } from '../core/exceptions.js';
import * as F from '../util/dates/calendar-fields.js';
import type { Locale } from '../util/locales/locale.js';
import { names } from '../locales/locale-data.js';

/** Literal text, or a run of one pattern letter. */
export type Token = string | { readonly letter: string; readonly count: number };

/** @param specials characters beside letters that have a meaning, each of which is a token */
export function tokenize(pattern: string, specials = ''): Token[] {
  return Array.from(pattern.matchAll(/''|'((?:[^']|'')*)('?)|([a-zA-Z])\3*|[^]/g), ([text, quoted, closed, letter]) => {
    if (quoted !== undefined && !closed) throw new IllegalArgumentException('Unterminated quote');
    if (letter || specials.includes(text)) return { letter: text[0], count: text.length };
    return (quoted ?? text).replaceAll("''", "'");
  });
}

/** The calendar field of each of `SimpleDateFormat`'s letters. */
export const FIELDS: Record<string, number> = {
  G: F.ERA,
  y: F.YEAR,
  Y: F.YEAR,
  M: F.MONTH,
  L: F.MONTH,
  w: F.WEEK_OF_YEAR,
  W: F.WEEK_OF_MONTH,
  D: F.DAY_OF_YEAR,
  d: F.DAY_OF_MONTH,
  F: F.DAY_OF_WEEK_IN_MONTH,
  E: F.DAY_OF_WEEK,
  u: F.DAY_OF_WEEK,
  a: F.AM_PM,
  H: F.HOUR_OF_DAY,
  k: F.HOUR_OF_DAY,
  K: F.HOUR,
  h: F.HOUR,
  m: F.MINUTE,
  s: F.SECOND,
  S: F.MILLISECOND,
  z: F.ZONE_OFFSET,
  Z: F.ZONE_OFFSET,
  X: F.ZONE_OFFSET,
};

export function compileDatePattern(pattern: string): Token[] {
  const tokens = tokenize(pattern);
  for (const token of tokens.filter((one) => typeof one !== 'string')) {
    if (!(token.letter in FIELDS)) throw new IllegalArgumentException(`Illegal pattern character '${token.letter}'`);
    if (token.letter === 'X' && token.count > 3)
      throw new IllegalArgumentException(`invalid ISO 8601 format: length=${token.count}`);
  }
  // A month that is the only field takes the form that it has outside a date.
  const [only, other] = tokens.filter((one) => typeof one !== 'string');
  return tokens.map((token) => (token === only && !other && only.letter === 'M' ? { ...only, letter: 'L' } : token));
}

/** The words that a run of letters stands for, or null if it stands for a number. */
export function wordsFor(letter: string, count: number, locale: Locale): readonly string[] | null {
  const width = count >= 4 ? 'long' : 'short';
  if (letter === 'M' || letter === 'L')
    return count < 3 ? null : names(locale, letter === 'M' ? 'month' : 'standaloneMonth', width);
  if (letter === 'E') return names(locale, 'weekday', width);
  return letter === 'a' || letter === 'G' ? names(locale, letter === 'a' ? 'dayPeriod' : 'era', 'short') : null;
}
