/** The dates of `java.sql`, which beans hold even where no database is near. JDBC itself is not here. */
import { setJavaName, setJavaPackage } from '../core/class.js';
import { IllegalArgumentException, UnsupportedOperationException } from '../core/exceptions.js';
import type { int, long } from '../core/primitives.js';
import { lazy } from '../core/lazy.js';
import { compareNumbers, nonNull } from '../core/values.js';
import type { Instant, LocalDate, LocalDateTime, LocalTime } from '../time/index.js';
import { JDate as UtilDate } from '../util/dates/date.js';
import { TimeZone } from '../util/dates/time-zone.js';

const javaTime = lazy<typeof import('../time/index.js')>('time/index.js');

const padded = (value: int, width = 2): string => String(value).padStart(width, '0');
/** A date whose UTC fields read as the default zone's clock. Each getter would look the zone up again, which is slow. */
const wallOf = (date: UtilDate): Date => new Date(date.getTime() + TimeZone.getDefault().getOffset(date.getTime()));
const dayOf = (wall: Date): string =>
  `${padded(wall.getUTCFullYear(), 4)}-${padded(wall.getUTCMonth() + 1)}-${padded(wall.getUTCDate())}`;
const timeOf = (wall: Date): string =>
  `${padded(wall.getUTCHours())}:${padded(wall.getUTCMinutes())}:${padded(wall.getUTCSeconds())}`;

const DAY = String.raw`(\d{4})-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])`;
const TIME = String.raw`(\d+):(\d+):(\d+)`;

function partsOf(text: string | null, pattern: string, complaint: string | null = null): string[] {
  const parts = new RegExp(`^${pattern}$`).exec(text ?? '');
  if (!parts) throw new IllegalArgumentException(complaint);
  return parts.slice(1);
}

/** `java.sql.Date`. */
export class JDate extends UtilDate {
  static override valueOf(day: string | LocalDate): JDate {
    const [year, month, date] = partsOf(day && day.toString(), DAY).map(Number);
    return new JDate(year - 1900, month - 1, date);
  }

  toLocalDate(): LocalDate {
    return javaTime().LocalDate.of(this.getYear() + 1900, this.getMonth() + 1, this.getDate());
  }

  override toInstant(): Instant {
    throw new UnsupportedOperationException();
  }

  override clone(): JDate {
    return new JDate(this.getTime());
  }

  override toString(): string {
    return dayOf(wallOf(this));
  }
}

export class Time extends UtilDate {
  constructor(millis: long);
  constructor(hour: int, minute: int, second: int);
  constructor(first: long, minute?: int, second?: int) {
    super(minute === undefined ? first : new UtilDate(70, 0, 1, first, minute, second).getTime());
  }

  static override valueOf(time: string | LocalTime): Time {
    if (time !== null && typeof time === 'object') return new Time(time.getHour(), time.getMinute(), time.getSecond());
    const [hour, minute, second] = partsOf(time, TIME).map(Number);
    return new Time(hour, minute, second);
  }

  toLocalTime(): LocalTime {
    return javaTime().LocalTime.of(this.getHours(), this.getMinutes(), this.getSeconds());
  }

  override toInstant(): Instant {
    throw new UnsupportedOperationException();
  }

  override clone(): Time {
    return new Time(this.getTime());
  }

  override toString(): string {
    return timeOf(wallOf(this));
  }
}

const NANOS_IN_MILLI = 1_000_000;

export class Timestamp extends UtilDate {
  /** What is finer than the milliseconds that a date holds. */
  private finerNanos: int = 0;

  constructor(millis: long);
  constructor(yearsSince1900: int, month: int, day: int, hour: int, minute: int, second: int, nanos: int);
  constructor(first: long, month?: int, day = 1, hour = 0, minute = 0, second = 0, nanos = 0) {
    super(month === undefined ? first : new UtilDate(first, month, day, hour, minute, second).getTime());
    if (month !== undefined) this.setNanos(nanos);
  }

  static override valueOf(moment: string | LocalDateTime): Timestamp {
    if (moment === null) throw new IllegalArgumentException('null string');
    const text =
      typeof moment === 'string'
        ? moment.trim()
        : moment
            .toString()
            .replace(/T(\d+:\d+)$/, 'T$1:00')
            .replace('T', ' ');
    const complaint = 'Timestamp format must be yyyy-mm-dd hh:mm:ss[.fffffffff]';
    const parts = partsOf(text, String.raw`${DAY} ${TIME}(?:\.(\d{1,9}))?`, complaint);
    const [year, month, day, hour, minute, second] = parts.map(Number);
    return new Timestamp(year - 1900, month - 1, day, hour, minute, second, +(parts[6] ?? '').padEnd(9, '0'));
  }

  static override from(instant: Instant): Timestamp {
    const made = new Timestamp(instant.toEpochMilli());
    made.setNanos(instant.getNano());
    return made;
  }

  getNanos(): int {
    return this.getUTCMilliseconds() * NANOS_IN_MILLI + this.finerNanos;
  }

  setNanos(nanos: int): void {
    if (nanos < 0 || nanos > 999_999_999) throw new IllegalArgumentException('nanos > 999999999 or < 0');
    this.setUTCMilliseconds(Math.floor(nanos / NANOS_IN_MILLI));
    this.finerNanos = nanos % NANOS_IN_MILLI;
  }

  override setTime(millis: long): long {
    this.finerNanos = 0;
    return super.setTime(millis);
  }

  override toInstant(): Instant {
    return super.toInstant().plusNanos(this.finerNanos);
  }

  toLocalDateTime(): LocalDateTime {
    const { LocalDateTime, ZoneId } = javaTime();
    return LocalDateTime.ofInstant(this.toInstant(), ZoneId.systemDefault());
  }

  override compareTo(other: Date): int {
    const finer = nonNull(other) instanceof Timestamp ? (other as Timestamp).finerNanos : 0;
    return super.compareTo(other) || compareNumbers(this.finerNanos, finer);
  }

  override before(other: Date): boolean {
    return this.compareTo(other) < 0;
  }

  override after(other: Date): boolean {
    return other instanceof Timestamp ? this.compareTo(other) > 0 : super.after(other);
  }

  override equals(other: unknown): boolean {
    return other instanceof Timestamp && this.compareTo(other) === 0;
  }

  override clone(): Timestamp {
    return Timestamp.from(this.toInstant());
  }

  override toString(): string {
    const wall = wallOf(this);
    return `${dayOf(wall)} ${timeOf(wall)}.${padded(this.getNanos(), 9).replace(/0+$/, '') || '0'}`;
  }
}
setJavaName(JDate, 'java.sql.Date');
setJavaPackage('java.sql', { Time, Timestamp });

export { JDate as Date };
