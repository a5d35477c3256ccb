/** Between a database's values and Java's. Each driver overrides what its Java counterpart does in its own way. */
import { Double, Float, type long } from '@nodelet/java/lang';
import { BigDecimal, BigInteger } from '@nodelet/java/math';
import { longOf } from '@nodelet/java/runtime';
import { JDate, Time, Timestamp } from '@nodelet/java/sql';
import { type Instant, LocalDateTime } from '@nodelet/java/time';
import { TimeZone } from '@nodelet/java/util';
import { SQLFeatureNotSupportedException } from '../api/exceptions.js';
import type { JArray } from '../api/large-objects.js';
import { Types } from '../api/types.js';
import type { SqlColumn, SqlParameter, SqlValue } from './contract.js';
import type { Faults } from './faults.js';
import { dayText, fractionText, instantAt, type Moment, parseMoment, timeOfDay, timeText, wallAt } from './moments.js';

export type Value = NonNullable<SqlValue>;
export type Bits = 8 | 16 | 32 | 64;

const WHOLE_TYPES = { 8: 'byte', 16: 'short', 32: 'int', 64: 'long' };
/** The exponent is bounded, as a whole number is worked out digit for digit. */
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?$/i;

const CLASSES = new Map<number, string>([
  ...[Types.BIT, Types.BOOLEAN].map((type) => [type, 'java.lang.Boolean'] as const),
  ...[Types.TINYINT, Types.SMALLINT, Types.INTEGER].map((type) => [type, 'java.lang.Integer'] as const),
  ...[Types.FLOAT, Types.DOUBLE].map((type) => [type, 'java.lang.Double'] as const),
  ...[Types.NUMERIC, Types.DECIMAL].map((type) => [type, 'java.math.BigDecimal'] as const),
  ...[Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB].map((type) => [type, '[B'] as const),
  [Types.BIGINT, 'java.lang.Long'],
  [Types.REAL, 'java.lang.Float'],
  [Types.DATE, 'java.sql.Date'],
  [Types.TIME, 'java.sql.Time'],
  [Types.TIMESTAMP, 'java.sql.Timestamp'],
]);

export const classOfType = (type: number): string => CLASSES.get(type) ?? 'java.lang.String';

export const textOf = (value: Value): string =>
  typeof value === 'object' ? Buffer.from(value.buffer, value.byteOffset, value.length).toString() : String(value);

export function timestampOf(instant: number, nanos: number): Timestamp {
  const made = new Timestamp(instant);
  if (nanos !== 0) made.setNanos(nanos);
  return made;
}

/** A `zone` is that of the calendar that the application gave, or null. */
export class Conversions {
  constructor(protected readonly faults: Faults) {}

  /** The column as its metadata describes it, on a row that holds `value`. */
  describe(column: SqlColumn, _value: SqlValue): SqlColumn {
    return column;
  }

  string(value: Value, _column: SqlColumn): string | null {
    return textOf(value);
  }

  bytes(value: Value, _column: SqlColumn): Uint8Array {
    return typeof value === 'object' ? new Uint8Array(value) : new TextEncoder().encode(String(value));
  }

  largeObject(value: Value, column: SqlColumn): Uint8Array {
    return this.bytes(value, column);
  }

  /** What the getters of numbers read. */
  protected numeral(value: Value, _column: SqlColumn): string {
    return textOf(value).trim();
  }

  #checked(value: Value, column: SqlColumn, type: string): string {
    const text = this.numeral(value, column);
    if (!NUMBER.test(text)) throw this.faults.notANumber(textOf(value), type);
    return text;
  }

  whole(value: Value, column: SqlColumn, bits: Bits): long {
    const text = this.#checked(value, column, WHOLE_TYPES[bits]);
    const digits = /e/i.test(text) ? new BigDecimal(text).toPlainString() : text;
    const whole = BigInt(digits.replace(/^([+-]?)\./, '$10.').split('.')[0]);
    if (BigInt.asIntN(bits, whole) !== whole) throw this.faults.outOfRange(text, WHOLE_TYPES[bits]);
    return longOf(whole);
  }

  double(value: Value, column: SqlColumn): number {
    if (value === 'NaN' || value === 'Infinity' || value === '-Infinity') return Number(value);
    return Number(this.#checked(value, column, 'double'));
  }

  decimal(value: Value, column: SqlColumn): BigDecimal {
    return new BigDecimal(this.#checked(value, column, 'BigDecimal'));
  }

  boolean(value: Value, _column: SqlColumn): boolean {
    return !/^(0*\.?0*|f|false|n|no|off)$/i.test(textOf(value).trim());
  }

  /** Null where the value stands for no date. */
  moment(value: Value, _column: SqlColumn, type: string): Moment | null {
    const moment = parseMoment(textOf(value));
    if (!moment) throw this.faults.notADate(textOf(value), type);
    return moment;
  }

  /** The zone whose clock a value of one of `Types` is on. */
  protected zoneOf(_type: number, zone: TimeZone | null, _column?: SqlColumn): TimeZone {
    return zone ?? TimeZone.getDefault();
  }

  timestamp(value: Value, column: SqlColumn, zone: TimeZone | null): Timestamp | null {
    const moment = this.moment(value, column, 'Timestamp');
    if (!moment) return null;
    const { wall, offset, nanos } = moment;
    return timestampOf(
      offset === null ? instantAt(wall, this.zoneOf(Types.TIMESTAMP, zone, column)) : wall - offset,
      nanos,
    );
  }

  date(value: Value, column: SqlColumn, given: TimeZone | null): JDate | null {
    const moment = this.moment(value, column, 'Date');
    if (!moment) return null;
    const zone = this.zoneOf(Types.DATE, given, column);
    const wall = moment.offset === null ? moment.wall : wallAt(moment.wall - moment.offset, zone);
    return new JDate(instantAt(wall - timeOfDay(wall), zone));
  }

  time(value: Value, column: SqlColumn, zone: TimeZone | null): Time | null {
    const moment = this.moment(value, column, 'Time');
    if (!moment) return null;
    const { wall, offset, nanos } = moment;
    const instant =
      offset === null ? instantAt(timeOfDay(wall), this.zoneOf(Types.TIME, zone)) : timeOfDay(wall) - offset;
    return new Time(instant + Math.floor(nanos / 1e6));
  }

  local(value: Value, column: SqlColumn): LocalDateTime | null {
    const moment = this.moment(value, column, 'LocalDateTime');
    if (!moment) return null;
    const at = new Date(moment.wall);
    const [year, month, day] = [at.getUTCFullYear(), at.getUTCMonth() + 1, at.getUTCDate()];
    return LocalDateTime.of(year, month, day, at.getUTCHours(), at.getUTCMinutes(), at.getUTCSeconds(), moment.nanos);
  }

  array(_value: Value, _column: SqlColumn): JArray {
    throw new SQLFeatureNotSupportedException('This database has no arrays.', '0A000');
  }

  object(value: Value, column: SqlColumn): unknown {
    return this.objectAs(value, column, column.className ?? classOfType(column.type));
  }

  /** Undefined if there is no such conversion. */
  objectAs(value: Value, column: SqlColumn, className: string): unknown {
    switch (className) {
      case 'java.lang.String':
        return this.string(value, column);
      case 'java.lang.Boolean':
        return this.boolean(value, column);
      case 'java.lang.Byte':
        return this.whole(value, column, 8);
      case 'java.lang.Short':
        return this.whole(value, column, 16);
      case 'java.lang.Integer':
        return typeof value === 'number' && (value | 0) === value ? value : this.whole(value, column, 32);
      case 'java.lang.Long':
        return Number.isSafeInteger(value) ? value : this.whole(value, column, 64);
      case 'java.lang.Float':
        return Float.valueOf(Math.fround(this.double(value, column)));
      case 'java.lang.Double':
        return Double.valueOf(this.double(value, column));
      case 'java.math.BigDecimal':
        return this.decimal(value, column);
      case 'java.math.BigInteger':
        return new BigInteger(this.decimal(value, column).toPlainString().split('.')[0]);
      case '[B':
        return this.bytes(value, column);
      case 'java.sql.Date':
        return this.date(value, column, null);
      case 'java.sql.Time':
        return this.time(value, column, null);
      case 'java.sql.Timestamp':
      case 'java.util.Date':
        return this.timestamp(value, column, null);
      case 'java.time.LocalDateTime':
        return this.local(value, column);
      case 'java.time.LocalDate':
        return this.local(value, column)?.toLocalDate() ?? null;
      case 'java.time.LocalTime':
        return this.local(value, column)?.toLocalTime() ?? null;
      case 'java.time.Instant':
        return this.timestamp(value, column, null)?.toInstant() ?? null;
      case 'java.time.ZonedDateTime':
      case 'java.time.OffsetDateTime': {
        const zoned = this.timestamp(value, column, null)?.toInstant().atZone(this.zoneOfOffsets().toZoneId());
        return (className.includes('Offset') ? zoned?.toOffsetDateTime() : zoned) ?? null;
      }
      case 'java.sql.Array':
        return this.array(value, column);
    }
    return undefined;
  }

  /** The zone that an `OffsetDateTime` is given in. */
  protected zoneOfOffsets(): TimeZone {
    return this.zoneOf(Types.TIMESTAMP, null);
  }

  /** A parameter for a `Date`, a `Time` or a `Timestamp`. */
  fromInstant(type: number, instant: number, nanos: number, zone: TimeZone | null): SqlParameter {
    const wall = wallAt(instant, this.zoneOf(type, zone));
    if (type === Types.DATE) return { type, value: dayText(wall) };
    const time = timeText(wall) + fractionText(nanos);
    return { type, value: type === Types.TIME ? time : `${dayText(wall)} ${time}` };
  }

  /** A parameter for a `LocalDate`, a `LocalTime` or a `LocalDateTime`, from its `toString`. */
  fromLocal(type: number, text: string): SqlParameter {
    return { type, value: text.replace('T', ' ').replace(/(^| )\d\d:\d\d$/, '$&:00') };
  }

  /** A parameter for an `Instant`, or for a date and time with an offset whose `toString` is `text`. */
  fromZoned(instant: Instant, _text: string): SqlParameter {
    return this.fromInstant(Types.TIMESTAMP, instant.toEpochMilli(), instant.getNano(), null);
  }

  /** A parameter for an object that only this driver knows. */
  fromOther(_value: unknown): SqlParameter | undefined {
    return undefined;
  }

  /** A whole number as this driver's rows hold it. */
  fromWhole(value: number): Value {
    return value;
  }

  fromDecimal(value: BigDecimal): SqlParameter {
    return { type: Types.DECIMAL, value: value.toPlainString() };
  }
}
