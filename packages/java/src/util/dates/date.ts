import { lazy } from '../../core/lazy.js';
import { compareNumbers, longHashCode, stringOf } from '../../core/values.js';
import { setJavaName } from '../../core/class.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import type { int, long } from '../../core/primitives.js';
import type { Instant } from '../../time/index.js';
import { epochDayOf } from './calendar-math.js';
import { Locale } from '../locales/locale.js';
import { rulesOf, TimeZone } from './time-zone.js';
import { DAY, offsetsAround } from './zone-rules.js';

const dateFormats = lazy<typeof import('../../text/date-format.js')>('text/date-format.js');
const javaTime = lazy<typeof import('../../time/index.js')>('time/index.js');

/** A date whose UTC fields read as the clock of the default zone does. */
function wallClock(date: Date): Date {
  return new Date(date.getTime() + TimeZone.getDefault().getOffset(date.getTime()));
}

function fromWallClock(wall: number): long {
  const { before, valid } = offsetsAround(rulesOf(TimeZone.getDefault()), wall);
  return wall - (valid.at(-1) ?? before);
}

/** `Date.toString`: `Thu Jan 01 00:00:00 UTC 1970`. */
export function dateToString(date: Date): string {
  if (Number.isNaN(date.getTime())) return 'Invalid Date';
  const zone = TimeZone.getDefault();
  const [weekday, day, month, year, time] = wallClock(date).toUTCString().split(/,? /);
  return `${weekday} ${month} ${day} ${time} ${zone.getDisplayName(zone.inDaylightTime(date), TimeZone.SHORT, Locale.US)} ${+year}`;
}

/** JavaScript would make an invalid date of any other time, and say nothing. */
function withinRange(millis: long): long {
  if (Math.abs(Number(millis)) <= 8.64e15) return Number(millis);
  throw new IllegalArgumentException(`${stringOf(millis)} is not a date that JavaScript can hold`);
}

/** `java.util.Date`. It is a JavaScript `Date` too, and every method here that takes one takes either. */
export class JDate extends Date {
  constructor(millisOrText?: long | string);
  constructor(yearsSince1900: int, month: int, day: int, hour?: int, minute?: int, second?: int);
  constructor(first: long | string = Date.now(), month?: int, day = 1, hour = 0, minute = 0, second = 0) {
    const wall = (): number =>
      epochDayOf(+first + 1900, month!, day) * DAY + ((hour * 60 + minute) * 60 + second) * 1000;
    super(month !== undefined ? fromWallClock(wall()) : typeof first === 'string' ? first : withinRange(first));
    if (Number.isNaN(this.getTime()))
      throw new IllegalArgumentException(`${first} is not a date that JavaScript can hold`);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === JDate ? value instanceof Date : Function.prototype[Symbol.hasInstance].call(this, value);
  }

  static from(instant: Instant): JDate {
    return new JDate(instant.toEpochMilli());
  }

  toInstant(): Instant {
    return javaTime().Instant.ofEpochMilli(this.getTime());
  }

  override getTime(): long {
    return super.getTime();
  }

  override setTime(millis: long): long {
    return super.setTime(withinRange(millis));
  }

  getYear(): int {
    return wallClock(this).getUTCFullYear() - 1900;
  }

  setYear(yearsSince1900: int): void {
    this.setTime(fromWallClock(wallClock(this).setUTCFullYear(yearsSince1900 + 1900)));
  }

  override getMonth(): int {
    return wallClock(this).getUTCMonth();
  }

  override setMonth(value: int, ...smaller: int[]): long {
    return this.setTime(fromWallClock(wallClock(this).setUTCMonth(value, ...smaller)));
  }

  override getDate(): int {
    return wallClock(this).getUTCDate();
  }

  override setDate(value: int): long {
    return this.setTime(fromWallClock(wallClock(this).setUTCDate(value)));
  }

  override getHours(): int {
    return wallClock(this).getUTCHours();
  }

  override setHours(value: int, ...smaller: int[]): long {
    return this.setTime(fromWallClock(wallClock(this).setUTCHours(value, ...smaller)));
  }

  override getMinutes(): int {
    return wallClock(this).getUTCMinutes();
  }

  override setMinutes(value: int, ...smaller: int[]): long {
    return this.setTime(fromWallClock(wallClock(this).setUTCMinutes(value, ...smaller)));
  }

  override getSeconds(): int {
    return wallClock(this).getUTCSeconds();
  }

  override setSeconds(value: int, ...smaller: int[]): long {
    return this.setTime(fromWallClock(wallClock(this).setUTCSeconds(value, ...smaller)));
  }

  override getDay(): int {
    return wallClock(this).getUTCDay();
  }

  override getTimezoneOffset(): int {
    return (this.getTime() - wallClock(this).getTime()) / 60_000;
  }

  before(other: Date): boolean {
    return this.getTime() < other.getTime();
  }

  after(other: Date): boolean {
    return this.getTime() > other.getTime();
  }

  compareTo(other: Date): int {
    return compareNumbers(this.getTime(), other.getTime());
  }

  equals(other: unknown): boolean {
    return other instanceof Date && other.getTime() === this.getTime();
  }

  hashCode(): int {
    return longHashCode(this.getTime());
  }

  clone(): JDate {
    return new JDate(this.getTime());
  }

  /** With the options of JavaScript's method, it is JavaScript's. */
  override toLocaleString(): string;
  override toLocaleString(locales: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string {
    if (locales !== undefined || options) return super.toLocaleString(locales, options);
    return dateFormats().SimpleDateFormat.getDateTimeInstance().format(this);
  }

  toGMTString(): string {
    return this.toUTCString().replace(/^\w+, 0?/, '');
  }

  override toString(): string {
    return dateToString(this);
  }
}
setJavaName(JDate, 'java.util.Date');
setJavaName(Date, 'java.util.Date');
