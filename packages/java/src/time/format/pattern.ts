import { IllegalArgumentException } from '../../core/exceptions.js';
import { tokenize } from '../../text/date-pattern.js';
import { names } from '../../locales/locale-data.js';
import type { Locale } from '../../util/locales/locale.js';
import { ChronoField as F } from '../units.js';

export interface Run {
  readonly letter: string;
  readonly count: number;
}

/** Literal text, a run of one letter, or an optional section. */
export type Element = string | Run | Element[];

export const FIELDS: Record<string, F | undefined> = {
  G: F.ERA,
  u: F.YEAR,
  y: F.YEAR_OF_ERA,
  D: F.DAY_OF_YEAR,
  M: F.MONTH_OF_YEAR,
  L: F.MONTH_OF_YEAR,
  d: F.DAY_OF_MONTH,
  E: F.DAY_OF_WEEK,
  a: F.AMPM_OF_DAY,
  h: F.CLOCK_HOUR_OF_AMPM,
  K: F.HOUR_OF_AMPM,
  k: F.CLOCK_HOUR_OF_DAY,
  H: F.HOUR_OF_DAY,
  m: F.MINUTE_OF_HOUR,
  s: F.SECOND_OF_MINUTE,
  n: F.NANO_OF_SECOND,
};

/** The longest run of each letter. */
const LONGEST: Record<string, number | undefined> = Object.fromEntries(
  Object.entries({ a: 1, dhKkHmsVw: 2, D: 3, zO: 4, GMLEecQqXxZ: 5, S: 9, uyYn: 19 }).flatMap(([letters, most]) =>
    [...letters].map((letter) => [letter, most]),
  ),
);

/**
 * The predefined formatters (`isIso`) have letters of their own: `f` is a fraction of as few digits as it needs, `g` one
 * of three, six or nine, `r` a zone that is no offset, and `R` the offset of RFC 1123.
 */
export function compile(pattern: string, isIso = false): Element[] {
  const open: Element[][] = [[]];
  for (const token of tokenize(pattern, '[]{}#')) {
    const { letter = '', count = 0 } = typeof token === 'string' ? {} : token;
    if (/[{}#]/.test(letter)) throw new IllegalArgumentException(`Pattern includes reserved character: '${letter}'`);
    if (/[a-z]/i.test(letter) && !isIso && count > (LONGEST[letter] ?? 0)) {
      throw new IllegalArgumentException(
        `${letter in LONGEST ? 'Too many pattern letters' : 'Unknown pattern letter'}: ${letter}`,
      );
    }
    if (letter === ']' && open.length === 1)
      throw new IllegalArgumentException('Pattern invalid as it contains ] without previous [');
    const section: Element[] = [];
    if (letter === ']') open.pop();
    else open[open.length - 1].push(letter === '[' ? section : token);
    if (letter === '[') open.push(section);
  }
  return open[0];
}

/** The words of a run, indexed by the value of its field, or null if it is a number. */
export function wordsOf({ letter, count }: Run, locale: Locale): readonly string[] | null {
  const width = count === 5 ? 'narrow' : count === 4 ? 'long' : 'short';
  if (letter === 'a' || letter === 'G') return names(locale, letter === 'a' ? 'dayPeriod' : 'era', width);
  if (letter === 'E' || (/[ec]/.test(letter) && count > 2))
    return ['', ...names(locale, 'weekday', width).slice(1), names(locale, 'weekday', width)[0]];
  return /[ML]/.test(letter) && count > 2
    ? ['', ...names(locale, letter === 'M' ? 'month' : 'standaloneMonth', width)]
    : null;
}
