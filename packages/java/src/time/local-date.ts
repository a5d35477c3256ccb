import { setJavaPackage } from '../core/class.js';
import type { int, long } from '../core/primitives.js';
import type { CharSequence } from '../core/text.js';
import { isLeap, monthLength } from '../util/dates/calendar-math.js';
import { pad } from '../util/dates/zone-rules.js';
import { LongStream, type Stream } from '../util/stream/streams.js';
import { Period } from './period.js';
import { Dated, dateFields } from './dated.js';
import { checkDate, type Fields, fieldsFor, type TemporalAccessor, yearText } from './fields.js';
import { DateTimeFormatter } from './format/formatter.js';
import { type Clock, type Instant, present, seenIn } from './instant.js';
import { LocalDateTime } from './local-date-time.js';
import { LocalTime } from './local-time.js';
import { ChronoUnit, epochDayIn, type Month, monthNumber } from './units.js';
import type { ZoneId } from './zone.js';
import type { ZonedDateTime } from './zoned.js';

export class LocalDate extends Dated {
  static readonly EPOCH = LocalDate.of(1970, 1, 1);
  static readonly MIN = LocalDate.of(-999_999_999, 1, 1);
  static readonly MAX = LocalDate.of(999_999_999, 12, 31);

  static of(year: int, month: Month | int, day: int): LocalDate {
    checkDate(year, monthNumber(month), day);
    return new LocalDate({ year, month: monthNumber(month), day });
  }

  static ofYearDay(year: int, day: int): LocalDate {
    return LocalDate.of(year, 1, 1).withDayOfYear(day);
  }

  static ofEpochDay(epochDay: long): LocalDate {
    return new LocalDate(dateFields(epochDay));
  }

  static ofInstant(instant: Instant, zone: ZoneId): LocalDate {
    return LocalDate.from(seenIn(instant, zone));
  }

  static now(where?: ZoneId | Clock): LocalDate {
    return LocalDate.from(present(where));
  }

  static from(source: TemporalAccessor): LocalDate {
    const { year, month, day } = fieldsFor('LocalDate', source, 'year', 'month', 'day');
    return new LocalDate({ year, month, day });
  }

  static parse(text: CharSequence, formatter: DateTimeFormatter = DateTimeFormatter.ISO_LOCAL_DATE): LocalDate {
    return formatter.parse(text, (parsed) => LocalDate.from(parsed));
  }

  protected rebuild({ year, month, day }: Fields): this {
    return new LocalDate({ year, month, day }) as this;
  }

  isLeapYear(): boolean {
    return isLeap(this.getYear());
  }

  lengthOfMonth(): int {
    return monthLength(this.getYear(), this.getMonthValue() - 1);
  }

  lengthOfYear(): int {
    return this.isLeapYear() ? 366 : 365;
  }

  toEpochDay(): long {
    return epochDayIn(this.toFields())!;
  }

  until(end: LocalDate): Period;
  until(end: TemporalAccessor, unit: ChronoUnit): long;
  until(target: TemporalAccessor, unit?: ChronoUnit): Period | long {
    const end = LocalDate.from(target);
    if (unit) return this.calendarUntil(end.toFields(), unit);
    const months = this.until(end, ChronoUnit.MONTHS);
    const difference = end.getDayOfMonth() - this.getDayOfMonth();
    const spansMonths = end.getYear() !== this.getYear() || end.getMonthValue() !== this.getMonthValue();
    const isForward = end.isAfter(this);
    const days =
      !spansMonths || isForward === difference > 0 || difference === 0
        ? difference
        : isForward
          ? this.plusMonths(months).until(end, ChronoUnit.DAYS)
          : difference - end.lengthOfMonth();
    return Period.of(0, months, days).normalized();
  }

  datesUntil(end: LocalDate): Stream<LocalDate> {
    return LongStream.range(this.toEpochDay(), end.toEpochDay()).mapToObj((day) => LocalDate.ofEpochDay(day));
  }

  atTime(time: LocalTime): LocalDateTime;
  atTime(hour: int, minute: int, second?: int, nano?: int): LocalDateTime;
  atTime(first: LocalTime | int, minute?: int, second?: int, nano?: int): LocalDateTime {
    return LocalDateTime.of(this, typeof first === 'number' ? LocalTime.of(first, minute!, second, nano) : first);
  }

  atStartOfDay(): LocalDateTime;
  atStartOfDay(zone: ZoneId): ZonedDateTime;
  atStartOfDay(zone?: ZoneId): LocalDateTime | ZonedDateTime {
    return zone ? this.atTime(0, 0).atZone(zone) : this.atTime(0, 0);
  }

  compareTo(other: LocalDate): int {
    return this.compareWallClocks(other);
  }

  override hashCode(): int {
    return (this.getYear() & ~2047) ^ ((this.getYear() << 11) + (this.getMonthValue() << 6) + this.getDayOfMonth());
  }

  toString(): string {
    return `${yearText(this.getYear())}-${pad(this.getMonthValue(), 2)}-${pad(this.getDayOfMonth(), 2)}`;
  }
}
setJavaPackage('java.time', { LocalDate });
