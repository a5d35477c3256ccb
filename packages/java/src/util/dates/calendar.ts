import { compareNumbers, longHashCode } from '../../core/values.js';
import { setJavaPackage } from '../../core/class.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import type { int, long } from '../../core/primitives.js';
import { names, weekData } from '../../locales/locale-data.js';
import type { Instant, ZonedDateTime } from '../../time/index.js';
import * as F from './calendar-fields.js';
import { epochDayOf, floorMod, isLeap, monthLength, weekIn, weekOfYear, type WeekRule } from './calendar-math.js';
import { JDate } from './date.js';
import { Locale } from '../locales/locale.js';
import { rulesOf, TimeZone } from './time-zone.js';
import { DAY, HOUR } from './zone-rules.js';

/** By field: the value when unset, the least and the greatest value, and the milliseconds of one step. */
const DEFAULTS = [1, 1970, 0, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0];
const LEAST = [0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, -13 * HOUR, 0];
const GREATEST = [1, 292278994, 11, 53, 6, 31, 366, 7, 6, 1, 11, 23, 59, 59, 999, 14 * HOUR, 2 * HOUR];
const STEPS = [0, 0, 0, 7 * DAY, 7 * DAY, DAY, DAY, DAY, 7 * DAY, 12 * HOUR, HOUR, HOUR, 60_000, 1000, 1];

/** `Calendar`, and also `GregorianCalendar`. */
export class Calendar {
  static readonly ERA: int = F.ERA;
  static readonly YEAR: int = F.YEAR;
  static readonly MONTH: int = F.MONTH;
  static readonly WEEK_OF_YEAR: int = F.WEEK_OF_YEAR;
  static readonly WEEK_OF_MONTH: int = F.WEEK_OF_MONTH;
  static readonly DAY_OF_MONTH: int = F.DAY_OF_MONTH;
  static readonly DAY_OF_YEAR: int = F.DAY_OF_YEAR;
  static readonly DAY_OF_WEEK: int = F.DAY_OF_WEEK;
  static readonly DAY_OF_WEEK_IN_MONTH: int = F.DAY_OF_WEEK_IN_MONTH;
  static readonly AM_PM: int = F.AM_PM;
  static readonly HOUR: int = F.HOUR;
  static readonly HOUR_OF_DAY: int = F.HOUR_OF_DAY;
  static readonly MINUTE: int = F.MINUTE;
  static readonly SECOND: int = F.SECOND;
  static readonly MILLISECOND: int = F.MILLISECOND;
  static readonly ZONE_OFFSET: int = F.ZONE_OFFSET;
  static readonly DST_OFFSET: int = F.DST_OFFSET;
  static readonly DATE: int = F.DAY_OF_MONTH;
  static readonly JANUARY: int = 0;
  static readonly FEBRUARY: int = 1;
  static readonly MARCH: int = 2;
  static readonly APRIL: int = 3;
  static readonly MAY: int = 4;
  static readonly JUNE: int = 5;
  static readonly JULY: int = 6;
  static readonly AUGUST: int = 7;
  static readonly SEPTEMBER: int = 8;
  static readonly OCTOBER: int = 9;
  static readonly NOVEMBER: int = 10;
  static readonly DECEMBER: int = 11;
  static readonly SUNDAY: int = 1;
  static readonly MONDAY: int = 2;
  static readonly TUESDAY: int = 3;
  static readonly WEDNESDAY: int = 4;
  static readonly THURSDAY: int = 5;
  static readonly FRIDAY: int = 6;
  static readonly SATURDAY: int = 7;
  static readonly AM: int = 0;
  static readonly PM: int = 1;
  static readonly BC: int = 0;
  static readonly AD: int = 1;
  static readonly SHORT: int = 1;
  static readonly LONG: int = 2;
  static readonly SHORT_STANDALONE: int = 0x8001;
  static readonly LONG_STANDALONE: int = 0x8002;

  #zone: TimeZone;
  #week: WeekRule;
  #isLenient = true;
  /** Null while fields have been set and not yet turned into a moment. */
  #millis: number | null = null;
  #fields: number[] = [];
  #stamps: number[] = [];
  #clock = 1;

  constructor(zoneOrLocale?: TimeZone | Locale);
  constructor(zone: TimeZone, locale: Locale);
  constructor(year: int, month: int, day: int, hour?: int, minute?: int, second?: int);
  constructor(...parts: unknown[]) {
    this.#zone = parts.find((part) => part instanceof TimeZone) ?? TimeZone.getDefault();
    this.#week = weekData(parts.find((part) => part instanceof Locale) ?? Locale.getDefault());
    if (typeof parts[0] !== 'number') this.setTimeInMillis(Date.now());
    else {
      this.clear();
      this.set(...(parts as [int, int, int]));
    }
  }

  static getInstance(zoneOrLocale?: TimeZone | Locale): Calendar;
  static getInstance(zone: TimeZone, locale: Locale): Calendar;
  static getInstance(...parts: unknown[]): Calendar {
    return new Calendar(...(parts as [TimeZone, Locale]));
  }

  /** With the weeks of ISO 8601. */
  static from(time: ZonedDateTime): Calendar {
    const calendar = new Calendar(TimeZone.getTimeZone(time.getZone()));
    calendar.setFirstDayOfWeek(Calendar.MONDAY);
    calendar.setMinimalDaysInFirstWeek(4);
    calendar.setTimeInMillis(time.toInstant().toEpochMilli());
    return calendar;
  }

  getTimeInMillis(): long {
    if (this.#millis !== null) return this.#millis;
    const millis = F.millisOf(this.#fields, this.#stamps, rulesOf(this.#zone), this.#week);
    if (!this.#isLenient) {
      const actual = F.fieldsAt(millis, rulesOf(this.#zone), this.#week);
      const wrong = actual.findIndex(
        (value, field) => field < F.ZONE_OFFSET && this.#stamps[field] > 1 && value !== this.#fields[field],
      );
      if (wrong >= 0) throw new IllegalArgumentException(F.FIELD_NAMES[wrong]);
    }
    this.setTimeInMillis(millis);
    return millis;
  }

  setTimeInMillis(millis: long): void {
    this.#millis = millis;
    this.#fields = F.fieldsAt(millis, rulesOf(this.#zone), this.#week);
    this.#stamps = this.#fields.map(() => 1);
    this.#clock = 1;
  }

  getTime(): JDate {
    return new JDate(this.getTimeInMillis());
  }

  toInstant(): Instant {
    return this.getTime().toInstant();
  }

  setTime(date: Date): void {
    this.setTimeInMillis(date.getTime());
  }

  get(field: int): int {
    this.getTimeInMillis();
    return this.#fields[field];
  }

  set(field: int, value: int): void;
  set(year: int, month: int, day: int, hour?: int, minute?: int, second?: int): void;
  set(...values: (int | undefined)[]): void {
    const fields =
      values.length === 2 ? [values.shift()!] : [F.YEAR, F.MONTH, F.DAY_OF_MONTH, F.HOUR_OF_DAY, F.MINUTE, F.SECOND];
    values.forEach((value, i) => {
      this.#fields[fields[i]] = value!;
      this.#stamps[fields[i]] = ++this.#clock;
    });
    this.#millis = null;
  }

  clear(field?: int): void {
    for (const one of field === undefined ? DEFAULTS.keys() : [field])
      [this.#fields[one], this.#stamps[one]] = [DEFAULTS[one], 0];
    this.#millis = null;
  }

  isSet(field: int): boolean {
    return this.#stamps[field] > 0;
  }

  /** Moves to a month of this year, or of one before or after, and to its last day if it lacks this one. */
  #moveToMonth(month: int): void {
    const day = Math.min(this.get(F.DAY_OF_MONTH), monthLength(F.prolepticYear(this.#fields), month));
    this.set(F.MONTH, month);
    this.set(F.DAY_OF_MONTH, day);
  }

  add(field: int, amount: int): void {
    if (field === F.YEAR || field === F.MONTH)
      return this.#moveToMonth(this.get(F.MONTH) + amount * (field === F.YEAR ? 12 : 1));
    const step = STEPS[field];
    if (!step) throw new IllegalArgumentException();
    const moved = this.getTimeInMillis() + amount * step;
    // A step of days keeps the time on the clock, as long as that keeps the day.
    const kept = moved + this.#zone.getOffset(this.#millis!) - this.#zone.getOffset(moved);
    this.setTimeInMillis(step > HOUR && this.#dayAt(kept) === this.#dayAt(moved, this.#millis!) ? kept : moved);
  }

  roll(field: int, amount: int | boolean): void {
    const steps = typeof amount === 'boolean' ? (amount ? 1 : -1) : amount;
    const least = this.getActualMinimum(field);
    const value = least + floorMod(this.get(field) - least + steps, this.getActualMaximum(field) - least + 1);
    if (field === F.YEAR || field === F.MONTH) this.add(field, value - this.get(field));
    else this.set(field, value);
  }

  getMinimum(field: int): int {
    return LEAST[field];
  }

  getMaximum(field: int): int {
    return GREATEST[field];
  }

  #monthStart(): number {
    return this.#epochDay() - this.get(F.DAY_OF_MONTH) + 1;
  }

  #dayAt(millis: long, offsetAsAt = millis): number {
    return Math.floor((millis + this.#zone.getOffset(offsetAsAt)) / DAY);
  }

  #epochDay(): number {
    return this.#dayAt(this.getTimeInMillis());
  }

  getActualMinimum(field: int): int {
    return LEAST[field];
  }

  getActualMaximum(field: int): int {
    const [month, year] = [this.get(F.MONTH), F.prolepticYear(this.#fields)];
    const days = monthLength(year, month);
    const lastWeek = (day: int): int => weekOfYear(epochDayOf(year, 11, day), this.#week)[1];
    switch (field) {
      case F.DAY_OF_MONTH:
        return days;
      case F.DAY_OF_YEAR:
        return isLeap(year) ? 366 : 365;
      case F.WEEK_OF_YEAR:
        return Math.max(lastWeek(31), lastWeek(24));
      case F.WEEK_OF_MONTH:
        return weekIn(this.#monthStart(), this.#monthStart() + days - 1, this.#week);
      case F.DAY_OF_WEEK_IN_MONTH:
        return Math.ceil((days - ((this.get(F.DAY_OF_MONTH) - 1) % 7)) / 7);
      default:
        return GREATEST[field];
    }
  }

  getWeekYear(): int {
    return weekOfYear(this.#epochDay(), this.#week)[0];
  }

  isLeapYear(year: int): boolean {
    return isLeap(year);
  }

  getDisplayName(field: int, style: int, locale: Locale): string | null {
    const kind = (
      {
        [F.ERA]: 'era',
        [F.MONTH]: style & 0x8000 ? 'standaloneMonth' : 'month',
        [F.DAY_OF_WEEK]: 'weekday',
        [F.AM_PM]: 'dayPeriod',
      } as const
    )[field];
    return kind ? names(locale, kind, style & 2 ? 'long' : 'short')[this.get(field) - LEAST[field]] : null;
  }

  #refresh(): void {
    if (this.#millis !== null) this.setTimeInMillis(this.#millis);
  }

  getTimeZone(): TimeZone {
    return this.#zone;
  }

  setTimeZone(zone: TimeZone): void {
    this.#zone = zone;
    this.#refresh();
  }

  getFirstDayOfWeek(): int {
    return this.#week.firstDay;
  }

  setFirstDayOfWeek(firstDay: int): void {
    this.#week = { ...this.#week, firstDay };
    this.#refresh();
  }

  getMinimalDaysInFirstWeek(): int {
    return this.#week.minimalDays;
  }

  setMinimalDaysInFirstWeek(minimalDays: int): void {
    this.#week = { ...this.#week, minimalDays };
    this.#refresh();
  }

  isLenient(): boolean {
    return this.#isLenient;
  }

  setLenient(isLenient: boolean): void {
    this.#isLenient = isLenient;
  }

  compareTo(other: Calendar): int {
    return compareNumbers(this.getTimeInMillis(), other.getTimeInMillis());
  }

  before(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) < 0;
  }

  after(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) > 0;
  }

  equals(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) === 0 && this.#zone.equals(other.#zone);
  }

  hashCode(): int {
    return longHashCode(this.getTimeInMillis());
  }

  clone(): Calendar {
    const copy = new Calendar(this.#zone);
    [copy.#week, copy.#isLenient, copy.#millis, copy.#clock] = [this.#week, this.#isLenient, this.#millis, this.#clock];
    [copy.#fields, copy.#stamps] = [[...this.#fields], [...this.#stamps]];
    return copy;
  }

  toString(): string {
    const fields = F.FIELD_NAMES.map((name, field) => `${name}=${this.get(field)}`).join(',');
    return `java.util.GregorianCalendar[time=${this.getTimeInMillis()},zone=${this.#zone.getID()},${fields}]`;
  }

  toZonedDateTime(): ZonedDateTime {
    return this.toInstant().atZone(this.#zone.toZoneId());
  }
}
setJavaPackage('java.util', { GregorianCalendar: Calendar });
