import { setJavaPackage } from '../core/class.js';
import type { int, long } from '../core/primitives.js';
import type { CharSequence } from '../core/text.js';
import { DatedTime } from './dated.js';
import { type Fields, fieldsFor, NANOS_PER_DAY, type TemporalAccessor } from './fields.js';
import { DateTimeFormatter } from './format/formatter.js';
import { type Clock, Instant, present, seenIn } from './instant.js';
import { LocalDate } from './local-date.js';
import { LocalTime } from './local-time.js';
import type { ChronoUnit, Month } from './units.js';
import type { ZoneId, ZoneOffset } from './zone.js';
import { OffsetDateTime, ZonedDateTime } from './zoned.js';

export class LocalDateTime extends DatedTime {
  static readonly MIN: LocalDateTime = new LocalDateTime({ year: -999_999_999, month: 1, day: 1, nanoOfDay: 0 });
  static readonly MAX: LocalDateTime = new LocalDateTime({
    year: 999_999_999,
    month: 12,
    day: 31,
    nanoOfDay: NANOS_PER_DAY - 1,
  });

  static of(date: LocalDate, time: LocalTime): LocalDateTime;
  static of(year: int, month: Month | int, day: int, hour: int, minute: int, second?: int, nano?: int): LocalDateTime;
  static of(...parts: unknown[]): LocalDateTime {
    const [date, time] =
      parts.length === 2
        ? (parts as [LocalDate, LocalTime])
        : [LocalDate.of(...(parts as [int, int, int])), LocalTime.of(...(parts.slice(3) as [int, int]))];
    return new LocalDateTime({ ...date.toFields(), ...time.toFields() });
  }

  static ofInstant(instant: Instant, zone: ZoneId): LocalDateTime {
    return LocalDateTime.from(seenIn(instant, zone));
  }

  static ofEpochSecond(seconds: long, nano: int, offset: ZoneOffset): LocalDateTime {
    return LocalDateTime.ofInstant(Instant.ofEpochSecond(seconds, nano), offset);
  }

  static now(where?: ZoneId | Clock): LocalDateTime {
    return LocalDateTime.from(present(where));
  }

  static from(source: TemporalAccessor): LocalDateTime {
    const { year, month, day, nanoOfDay } = fieldsFor('LocalDateTime', source, 'year', 'month', 'day', 'nanoOfDay');
    return new LocalDateTime({ year, month, day, nanoOfDay });
  }

  static parse(
    text: CharSequence,
    formatter: DateTimeFormatter = DateTimeFormatter.ISO_LOCAL_DATE_TIME,
  ): LocalDateTime {
    return formatter.parse(text, (parsed) => LocalDateTime.from(parsed));
  }

  protected rebuild(fields: Fields): this {
    return new LocalDateTime(fields) as this;
  }

  toLocalDate(): LocalDate {
    return LocalDate.from(this);
  }

  toLocalTime(): LocalTime {
    return LocalTime.from(this);
  }

  atZone(zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.of(this, zone);
  }

  atOffset(offset: ZoneOffset): OffsetDateTime {
    return OffsetDateTime.of(this, offset);
  }

  toInstant(offset: ZoneOffset): Instant {
    return this.atOffset(offset).toInstant();
  }

  toEpochSecond(offset: ZoneOffset): long {
    return this.toInstant(offset).getEpochSecond();
  }

  until(end: TemporalAccessor, unit: ChronoUnit): long {
    return this.wallClockUntil(LocalDateTime.from(end).toFields(), unit);
  }

  compareTo(other: LocalDateTime): int {
    return this.compareWallClocks(other);
  }

  toString(): string {
    return `${this.toLocalDate().toString()}T${this.toLocalTime().toString()}`;
  }
}
setJavaPackage('java.time', { LocalDateTime });
