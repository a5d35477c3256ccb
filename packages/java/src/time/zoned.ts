import { compareStrings } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import type { int, long } from '../core/primitives.js';
import type { CharSequence } from '../core/text.js';
import { DatedTime } from './dated.js';
import { type Fields, fieldsFor, type TemporalAccessor } from './fields.js';
import { DateTimeFormatter } from './format/formatter.js';
import { type Clock, Instant, present, seenIn } from './instant.js';
import { LocalDateTime } from './local-date-time.js';
import { LocalDate } from './local-date.js';
import { LocalTime } from './local-time.js';
import type { ChronoUnit } from './units.js';
import { fieldsIn, instantIn, wallNanos } from './wall-clock.js';
import { type ZoneId, ZoneOffset } from './zone.js';

/** The fields for the arguments of `of`: a date and time in any of their forms, then a zone. */
function located(parts: unknown[]): Fields {
  const zone = parts.pop() as ZoneId;
  const local =
    parts.length === 1 ? (parts[0] as LocalDateTime) : LocalDateTime.of(...(parts as [LocalDate, LocalTime]));
  return fieldsIn(instantIn(wallNanos(local.toFields()), zone), zone);
}

/** A date and time that is also an instant. Days are added on the wall clock, and hours on the time line. */
export abstract class LocatedDateTime extends DatedTime {
  #at(instant: bigint, zone = this.toFields().zone!): this {
    return new (this.constructor as new (fields: Fields) => this)(fieldsIn(instant, zone));
  }

  protected rebuild(fields: Fields): this {
    return this.#at(instantIn(wallNanos(fields), fields.zone!, fields.offset), fields.zone);
  }

  protected override addNanos(nanos: bigint): this {
    return this.#at(this.toFields().instant! + nanos);
  }

  getOffset(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this.toFields().offset!);
  }

  toInstant(): Instant {
    return Instant.from(this);
  }

  toEpochSecond(): long {
    return this.toInstant().getEpochSecond();
  }

  toLocalDate(): LocalDate {
    return LocalDate.from(this);
  }

  toLocalTime(): LocalTime {
    return LocalTime.from(this);
  }

  toLocalDateTime(): LocalDateTime {
    return LocalDateTime.from(this);
  }

  until(end: TemporalAccessor, unit: ChronoUnit): long {
    if (unit.isTimeBased()) return this.toInstant().until(end, unit);
    return this.wallClockUntil(seenIn(Instant.from(end), this.toFields().zone!).toFields(), unit);
  }

  protected override compareInTime(other: this): int {
    return this.toInstant().compareTo(other.toInstant());
  }

  compareTo(other: this): int {
    return (
      this.compareInTime(other) || this.compareWallClocks(other) || compareStrings(this.toString(), other.toString())
    );
  }

  toString(): string {
    const { zone } = this.toFields();
    return (
      this.toLocalDateTime().toString() +
      this.getOffset().getId() +
      (zone instanceof ZoneOffset ? '' : `[${zone!.getId()}]`)
    );
  }
}

export class ZonedDateTime extends LocatedDateTime {
  static of(local: LocalDateTime, zone: ZoneId): ZonedDateTime;
  static of(date: LocalDate, time: LocalTime, zone: ZoneId): ZonedDateTime;
  static of(
    year: int,
    month: int,
    day: int,
    hour: int,
    minute: int,
    second: int,
    nano: int,
    zone: ZoneId,
  ): ZonedDateTime;
  static of(...parts: unknown[]): ZonedDateTime {
    return new ZonedDateTime(located(parts));
  }

  static ofInstant(instant: Instant, zone: ZoneId): ZonedDateTime {
    return new ZonedDateTime(seenIn(instant, zone).toFields());
  }

  static now(where?: ZoneId | Clock): ZonedDateTime {
    return ZonedDateTime.from(present(where));
  }

  static from(source: TemporalAccessor): ZonedDateTime {
    const { instant, zone } = fieldsFor('ZonedDateTime', source, 'instant', 'zone');
    return new ZonedDateTime(fieldsIn(instant, zone));
  }

  static parse(
    text: CharSequence,
    formatter: DateTimeFormatter = DateTimeFormatter.ISO_ZONED_DATE_TIME,
  ): ZonedDateTime {
    return formatter.parse(text, (parsed) => ZonedDateTime.from(parsed));
  }

  getZone(): ZoneId {
    return this.toFields().zone!;
  }

  withZoneSameInstant(zone: ZoneId): ZonedDateTime {
    return this.toInstant().atZone(zone);
  }

  withZoneSameLocal(zone: ZoneId): ZonedDateTime {
    return this.changed({ zone });
  }

  toOffsetDateTime(): OffsetDateTime {
    return OffsetDateTime.from(this);
  }
}

export class OffsetDateTime extends LocatedDateTime {
  static of(local: LocalDateTime, offset: ZoneOffset): OffsetDateTime;
  static of(date: LocalDate, time: LocalTime, offset: ZoneOffset): OffsetDateTime;
  static of(
    year: int,
    month: int,
    day: int,
    hour: int,
    minute: int,
    second: int,
    nano: int,
    offset: ZoneOffset,
  ): OffsetDateTime;
  static of(...parts: unknown[]): OffsetDateTime {
    return new OffsetDateTime(located(parts));
  }

  static ofInstant(instant: Instant, zone: ZoneId): OffsetDateTime {
    return OffsetDateTime.from(seenIn(instant, zone));
  }

  static now(where?: ZoneId | Clock): OffsetDateTime {
    return OffsetDateTime.from(present(where));
  }

  static from(source: TemporalAccessor): OffsetDateTime {
    const { instant, offset } = fieldsFor('OffsetDateTime', source, 'instant', 'offset');
    return new OffsetDateTime(fieldsIn(instant, ZoneOffset.ofTotalSeconds(offset)));
  }

  static parse(
    text: CharSequence,
    formatter: DateTimeFormatter = DateTimeFormatter.ISO_OFFSET_DATE_TIME,
  ): OffsetDateTime {
    return formatter.parse(text, (parsed) => OffsetDateTime.from(parsed));
  }

  withOffsetSameInstant(offset: ZoneOffset): OffsetDateTime {
    return this.toInstant().atOffset(offset);
  }

  atZoneSameInstant(zone: ZoneId): ZonedDateTime {
    return this.toInstant().atZone(zone);
  }

  toZonedDateTime(): ZonedDateTime {
    return ZonedDateTime.from(this);
  }
}
setJavaPackage('java.time', { OffsetDateTime, ZonedDateTime });
