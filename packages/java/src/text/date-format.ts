import { HIDDEN_STATE } from '../core/hidden-state.js';
import { nonNull } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import { IllegalArgumentException } from '../core/exceptions.js';
import { JNumber } from '../core/number.js';
import type { int } from '../core/primitives.js';
import * as F from '../util/dates/calendar-fields.js';
import { Calendar } from '../util/dates/calendar.js';
import type { JDate } from '../util/dates/date.js';
import { Locale } from '../util/locales/locale.js';
import { TimeZone } from '../util/dates/time-zone.js';
import { offsetText, pad } from '../util/dates/zone-rules.js';
import { DateParser } from './date-parser.js';
import { compileDatePattern, FIELDS, type Token, wordsFor } from './date-pattern.js';
import { inScript } from '../math/digits.js';
import { Format, type ParsePosition, parseWith } from './format.js';
import { datePattern, names, numberData } from '../locales/locale-data.js';

function checkStyle(what: string, style: int): int {
  if (style >= 0 && style <= 3) return style;
  throw new IllegalArgumentException(`Illegal ${what} style ${style}`);
}

/** `SimpleDateFormat`, and also `DateFormat`. */
export class SimpleDateFormat extends Format {
  static readonly FULL: int = 0;
  static readonly LONG: int = 1;
  static readonly MEDIUM: int = 2;
  static readonly SHORT: int = 3;
  static readonly DEFAULT: int = 2;

  readonly #locale: Locale;
  #calendar: Calendar;
  #pattern = '';
  #tokens: Token[] = [];
  #centuryStart: JDate | undefined;

  constructor(pattern?: string, locale: Locale = Locale.getDefault()) {
    super();
    this.#locale = nonNull(locale);
    this.#calendar = new Calendar(locale);
    this.applyPattern(pattern === undefined ? datePattern(locale, 3, 3) : pattern);
  }

  static getInstance(): SimpleDateFormat {
    return new SimpleDateFormat();
  }

  static getDateInstance(style: int = 2, locale: Locale = Locale.getDefault()): SimpleDateFormat {
    return new SimpleDateFormat(datePattern(locale, checkStyle('date', style), -1), locale);
  }

  static getTimeInstance(style: int = 2, locale: Locale = Locale.getDefault()): SimpleDateFormat {
    return new SimpleDateFormat(datePattern(locale, -1, checkStyle('time', style)), locale);
  }

  static getDateTimeInstance(
    dateStyle: int = 2,
    timeStyle: int = 2,
    locale: Locale = Locale.getDefault(),
  ): SimpleDateFormat {
    return new SimpleDateFormat(
      datePattern(locale, checkStyle('date', dateStyle), checkStyle('time', timeStyle)),
      locale,
    );
  }

  applyPattern(pattern: string): void {
    this.#tokens = compileDatePattern(nonNull(pattern));
    this.#pattern = pattern;
  }

  get [HIDDEN_STATE](): Locale {
    return this.#locale;
  }

  toPattern(): string {
    return this.#pattern;
  }

  /** Formats a date, or a number of milliseconds. */
  format(value: unknown): string {
    const millis =
      nonNull(value) instanceof Date
        ? (value as Date).getTime()
        : value instanceof JNumber
          ? JNumber.longValue(value)
          : NaN;
    if (Number.isNaN(millis)) throw new IllegalArgumentException('Cannot format given Object as a Date');
    this.#calendar.setTimeInMillis(millis);
    let text = '';
    for (const token of this.#tokens)
      text += typeof token === 'string' ? token : this.#field(token.letter, token.count);
    return text;
  }

  #field(letter: string, count: int): string {
    const calendar = this.#calendar;
    if (FIELDS[letter] === F.ZONE_OFFSET) return this.#zone(letter, count);
    let value = letter === 'Y' ? calendar.getWeekYear() : calendar.get(FIELDS[letter]);
    const words = wordsFor(letter, count, this.#locale);
    if (words) return words[letter === 'E' ? value - 1 : value];
    if (letter === 'M' || letter === 'L') value++;
    else if (letter === 'u') value = value - 1 || 7;
    else if (letter === 'h' || letter === 'k') value ||= letter === 'h' ? 12 : 24;
    else if (FIELDS[letter] === F.YEAR && count === 2) value %= 100;
    return inScript(pad(value, count), numberData(this.#locale).zero);
  }

  #zone(letter: string, count: int): string {
    const saving = this.#calendar.get(F.DST_OFFSET);
    const offset = this.#calendar.get(F.ZONE_OFFSET) + saving;
    if (letter === 'z')
      return this.getTimeZone().getDisplayName(saving !== 0, count < 4 ? TimeZone.SHORT : TimeZone.LONG, this.#locale);
    if (letter === 'Z') return offsetText(offset, '');
    return offset === 0 ? 'Z' : offsetText(offset, count === 3 ? ':' : '').slice(0, count === 1 ? 3 : undefined);
  }

  parse(text: string): JDate;
  parse(text: string, position: ParsePosition): JDate | null;
  parse(text: string, position?: ParsePosition): JDate | null {
    const parser = new DateParser(nonNull(text), this.#calendar, this.#locale);
    return parseWith('date', text, position, (at) => parser.parse(this.#tokens, at, this.get2DigitYearStart()));
  }

  get2DigitYearStart(): JDate {
    if (this.#centuryStart) return this.#centuryStart;
    const start = new Calendar();
    start.add(F.YEAR, -80);
    return (this.#centuryStart = start.getTime());
  }

  set2DigitYearStart(start: JDate): void {
    this.#centuryStart = start;
  }

  getCalendar(): Calendar {
    return this.#calendar;
  }

  setCalendar(calendar: Calendar): void {
    this.#calendar = calendar;
  }

  getTimeZone(): TimeZone {
    return this.#calendar.getTimeZone();
  }

  setTimeZone(zone: TimeZone): void {
    this.#calendar.setTimeZone(zone);
  }

  isLenient(): boolean {
    return this.#calendar.isLenient();
  }

  setLenient(isLenient: boolean): void {
    this.#calendar.setLenient(isLenient);
  }

  parseObject(text: string): unknown {
    return this.parse(text);
  }
}

export class DateFormatSymbols {
  readonly #locale: Locale;

  constructor(locale: Locale = Locale.getDefault()) {
    this.#locale = locale;
  }

  static getInstance(locale?: Locale): DateFormatSymbols {
    return new DateFormatSymbols(locale);
  }

  getMonths(): string[] {
    return [...names(this.#locale, 'month', 'long'), ''];
  }

  getShortMonths(): string[] {
    return [...names(this.#locale, 'month', 'short'), ''];
  }

  getWeekdays(): string[] {
    return ['', ...names(this.#locale, 'weekday', 'long')];
  }

  getShortWeekdays(): string[] {
    return ['', ...names(this.#locale, 'weekday', 'short')];
  }

  getAmPmStrings(): string[] {
    return [...names(this.#locale, 'dayPeriod', 'short')];
  }

  getEras(): string[] {
    return [...names(this.#locale, 'era', 'short')];
  }
}
setJavaPackage('java.text', { DateFormatSymbols, SimpleDateFormat });
