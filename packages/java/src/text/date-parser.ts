import { IllegalArgumentException } from '../core/exceptions.js';
import { digitValue } from '../core/number.js';
import * as F from '../util/dates/calendar-fields.js';
import type { Calendar } from '../util/dates/calendar.js';
import { JDate } from '../util/dates/date.js';
import type { Locale } from '../util/locales/locale.js';
import { TimeZone } from '../util/dates/time-zone.js';
import { HOUR } from '../util/dates/zone-rules.js';
import { FIELDS, type Token, wordsFor } from './date-pattern.js';
import type { ParsePosition } from './format.js';

/** Zones whose names are understood beside the format's own. Where two share a name, the first has it. */
export const NAMED_ZONES =
  'UTC GMT America/New_York America/Chicago America/Denver America/Los_Angeles America/Anchorage Pacific/Honolulu America/Halifax America/Sao_Paulo Europe/London Europe/Lisbon Europe/Paris Europe/Athens Europe/Moscow Asia/Jerusalem Asia/Kolkata Asia/Singapore Asia/Hong_Kong Asia/Shanghai Asia/Seoul Asia/Tokyo Australia/Sydney Pacific/Auckland'.split(
    ' ',
  );

/** One run of `SimpleDateFormat.parse`. */
export class DateParser {
  readonly #text: string;
  readonly #calendar: Calendar;
  readonly #locale: Locale;
  #at = 0;
  #shortYear: number | null = null;

  constructor(text: string, calendar: Calendar, locale: Locale) {
    this.#text = text;
    this.#calendar = calendar;
    this.#locale = locale;
  }

  /** @param centuryStart where the hundred years begin that a year of two digits falls in */
  parse(tokens: readonly Token[], position: ParsePosition, centuryStart: JDate): JDate | null {
    this.#at = position.getIndex();
    this.#calendar.clear();
    for (const [i, token] of tokens.entries()) {
      const start = this.#at;
      const next = tokens[i + 1];
      const abuts =
        typeof next === 'object' &&
        FIELDS[next.letter] !== F.ZONE_OFFSET &&
        !wordsFor(next.letter, next.count, this.#locale);
      if (typeof token === 'string' ? this.#literal(token) : this.#field(token.letter, token.count, abuts)) continue;
      position.setErrorIndex(start);
      return null;
    }
    try {
      const date = this.#resolve(centuryStart);
      position.setIndex(this.#at);
      return date;
    } catch (error) {
      if (!(error instanceof IllegalArgumentException)) throw error;
      position.setErrorIndex(this.#at);
      return null;
    }
  }

  #resolve(centuryStart: JDate): JDate {
    const calendar = this.#calendar;
    if (this.#shortYear !== null) {
      const first = centuryStart.getYear() + 1900;
      const year = first + ((this.#shortYear - (first % 100) + 100) % 100);
      calendar.set(F.YEAR, year);
      if (year === first && calendar.clone().getTime().before(centuryStart)) calendar.set(F.YEAR, year + 100);
    }
    return calendar.getTime();
  }

  #literal(text: string): boolean {
    if (!this.#text.startsWith(text, this.#at)) return false;
    this.#at += text.length;
    return true;
  }

  /** The index of the longest of `words` that comes next, in any case, or -1. */
  #word(words: readonly string[]): number {
    const comesNext = (word: string): boolean =>
      this.#text.slice(this.#at, this.#at + word.length).toLowerCase() === word.toLowerCase();
    const [best] = words.filter(comesNext).sort((a, b) => b.length - a.length);
    this.#at += best?.length ?? 0;
    return words.indexOf(best);
  }

  #field(letter: string, count: number, abuts: boolean): boolean {
    const start = this.#at;
    while (this.#text[this.#at] === ' ' || this.#text[this.#at] === '\t') this.#at++;
    const field = FIELDS[letter];
    if (field === F.ZONE_OFFSET) return this.#zone(letter, count);
    const words = wordsFor(letter, count, this.#locale);
    if (words) {
      const forms = (field === F.MONTH ? ['M', 'L'] : [letter]).flatMap((form) =>
        [4, 3].flatMap((width) => wordsFor(form, width, this.#locale)!),
      );
      const index = this.#word(forms);
      this.#calendar.set(field, (index % words.length) + (letter === 'E' ? 1 : 0));
      return index >= 0;
    }
    const digitsStart = this.#at;
    const value = this.#number(abuts ? start + count : this.#text.length);
    if (value === null) return false;
    const top = ({ h: 12, k: 24, u: 7 } as Record<string, number | undefined>)[letter];
    if (top && !this.#calendar.isLenient() && (value < 1 || value > top)) return false;
    if (field === F.YEAR && count <= 2 && value >= 0 && this.#at - digitsStart === 2) this.#shortYear = value;
    const onClock = value === top ? 0 : value;
    this.#calendar.set(field, field === F.MONTH ? value - 1 : letter === 'u' ? onClock + 1 : onClock);
    return true;
  }

  #number(end: number): number | null {
    if (end > this.#text.length) return null;
    const sign = this.#literal('-') ? -1 : 1;
    let value: number | null = null;
    for (let digit; this.#at < end && (digit = digitValue(this.#text.charCodeAt(this.#at), 10)) >= 0; this.#at++)
      value = ((value ?? 0) * 10 + digit) | 0;
    return value === null ? null : sign * value + 0;
  }

  #zone(letter: string, count: number): boolean {
    const iso = [/^(?:Z|([+-])(\d\d))/, /^(?:Z|([+-])(\d\d)(\d\d))/, /^(?:Z|([+-])(\d\d):(\d\d))/][count - 1];
    const rest = this.#text.slice(this.#at, this.#at + 10);
    const match =
      letter === 'X'
        ? iso.exec(rest)
        : (/^([+-])(\d\d)(\d\d)/.exec(rest) ?? /^GMT(?:([+-])(\d\d?):(\d\d)|(?![+-]))/i.exec(rest));
    if (!match) return letter !== 'X' && this.#namedZone();
    const [text, sign, hours = 0, minutes = 0] = match;
    this.#at += text.length;
    this.#calendar.set(F.ZONE_OFFSET, (sign === '-' ? -60_000 : 60_000) * (+hours * 60 + +minutes));
    return +hours < 24 && +minutes < 60;
  }

  #namedZone(): boolean {
    for (const id of [this.#calendar.getTimeZone().getID(), ...NAMED_ZONES]) {
      const zone = TimeZone.getTimeZone(id);
      const index = this.#word(
        [false, true].flatMap((isSummer) => [0, 1].map((style) => zone.getDisplayName(isSummer, style, this.#locale))),
      );
      if (index < 0) continue;
      this.#calendar.set(F.ZONE_OFFSET, zone.getRawOffset() + (index > 1 ? HOUR : 0));
      return true;
    }
    return false;
  }
}
