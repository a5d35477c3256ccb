/** Java's objects as parameters. */
import type { int, long } from '@nodelet/java';
import { classNameOf, stringOf } from '@nodelet/java/internal/values';
import { InputStream, Reader, StringWriter } from '@nodelet/java/io';
import { Double, Enum, Float, Long } from '@nodelet/java/lang';
import { BigDecimal, BigInteger } from '@nodelet/java/math';
import { doubleToString, floatToString } from '@nodelet/java/runtime';
import { JDate, Time, Timestamp } from '@nodelet/java/sql';
import { Instant, LocalDate, LocalDateTime, LocalTime, OffsetDateTime, ZonedDateTime } from '@nodelet/java/time';
import { type TimeZone, UUID } from '@nodelet/java/util';
import { SQLException } from '../api/exceptions.js';
import { Blob, Clob, JArray } from '../api/large-objects.js';
import { Types } from '../api/types.js';
import type { SqlParameter } from '../driver/contract.js';
import { classOfType, type Conversions } from '../driver/conversions.js';

/** TypeScript can pass anything, and a number's text goes into the SQL of some drivers as it is. */
export function wholeParameter(type: int, value: long): SqlParameter {
  if (Number.isSafeInteger(value)) return { type, value: String(value) };
  if (typeof value === 'bigint') return { type, value: String(value) };
  if (Number.isInteger(value) && Math.abs(value) <= 2 ** 63) return { type, value: Long.toString(value) };
  throw new SQLException(`A parameter must be a whole number here, and this ${typeof value} is not.`, '22018');
}

export function bytesOf(stream: InputStream, length: long | undefined): Uint8Array {
  return length === undefined || length < 0
    ? stream.readAllBytes()
    : stream.readNBytes(Math.min(Number(length), 2 ** 31 - 1));
}

export function charactersOf(reader: Reader, length: long | undefined): string {
  const all = new StringWriter();
  reader.transferTo(all);
  return all.toString().slice(0, length === undefined || length < 0 ? undefined : Number(length));
}

export function dateParameter(type: int, value: Date, zone: TimeZone | null, conversions: Conversions): SqlParameter {
  const nanos = value instanceof Timestamp ? value.getNanos() : value.getUTCMilliseconds() * 1e6;
  return conversions.fromInstant(type, value.getTime(), nanos, zone);
}

function temporalParameter(value: unknown, conversions: Conversions): SqlParameter | undefined {
  if (value instanceof Date) {
    const type = value instanceof JDate ? Types.DATE : value instanceof Time ? Types.TIME : Types.TIMESTAMP;
    return dateParameter(type, value, null, conversions);
  }
  if (value instanceof LocalDate) return conversions.fromLocal(Types.DATE, value.toString());
  if (value instanceof LocalTime) return conversions.fromLocal(Types.TIME, value.toString());
  if (value instanceof LocalDateTime) return conversions.fromLocal(Types.TIMESTAMP, value.toString());
  const instant = value instanceof OffsetDateTime || value instanceof ZonedDateTime ? value.toInstant() : value;
  if (instant instanceof Instant) return conversions.fromZoned(instant, String(value));
}

function ownParameter(value: unknown, conversions: Conversions): SqlParameter {
  if (value == null) return { type: Types.NULL, value: null };
  if (typeof value === 'string') return { type: Types.VARCHAR, value };
  if (typeof value === 'boolean') return { type: Types.BOOLEAN, value: String(value) };
  if (typeof value === 'number' && (value | 0) === value) return wholeParameter(Types.INTEGER, value);
  if (value instanceof Long) return wholeParameter(Types.BIGINT, value);
  if (value instanceof Double) return { type: Types.DOUBLE, value: doubleToString(value.valueOf()) };
  if (value instanceof Float) return { type: Types.REAL, value: floatToString(value.valueOf()) };
  if (value instanceof BigDecimal) return conversions.fromDecimal(value);
  if (value instanceof BigInteger) return { type: Types.DECIMAL, value: value.toString() };
  if (value instanceof Uint8Array) return { type: Types.VARBINARY, value: new Uint8Array(value) };
  if (value instanceof InputStream) return { type: Types.VARBINARY, value: value.readAllBytes() };
  if (value instanceof Reader) return { type: Types.VARCHAR, value: charactersOf(value, undefined) };
  if (value instanceof Blob) return { type: Types.BLOB, value: value.getBytes(1, value.length()) };
  if (value instanceof Clob) return { type: Types.VARCHAR, value: value.getSubString(1, value.length()) };
  if (value instanceof JArray) return { type: Types.ARRAY, value: value.toString(), typeName: value.getBaseTypeName() };
  if (value instanceof UUID) return { type: Types.OTHER, value: value.toString(), typeName: 'uuid' };
  const parameter = temporalParameter(value, conversions) ?? conversions.fromOther(value);
  if (parameter) return parameter;
  const remedy = value instanceof Enum ? 'Pass its name().' : 'Pass a string, a number, a date or bytes.';
  throw new SQLException(`A ${classNameOf(value)} has no type in SQL. ${remedy}`, '07006');
}

const TEXT_TYPES = [Types.CHAR, Types.VARCHAR, Types.LONGVARCHAR, Types.NCHAR, Types.NVARCHAR, Types.CLOB];

/** @param type one of `Types`, to convert it to */
export function objectParameter(value: unknown, type: int | undefined, conversions: Conversions): SqlParameter {
  if (type === undefined || type === Types.JAVA_OBJECT) return ownParameter(value, conversions);
  if (value == null) return { type, value: null };
  if (type === Types.OTHER && (typeof value === 'string' || value instanceof Enum))
    return { type, value: stringOf(value) };
  if (TEXT_TYPES.includes(type) && !(value instanceof Reader || value instanceof Clob || value instanceof Uint8Array))
    return { type: Types.VARCHAR, value: stringOf(value) };
  const className = classOfType(type);
  if (className.startsWith('java.sql.')) {
    if (value instanceof Date) return dateParameter(type, value, null, conversions);
    if (typeof value === 'string') return { type, value };
  } else if (className !== 'java.lang.String' && className !== '[B') {
    const text = typeof value === 'boolean' ? String(Number(value)) : stringOf(value);
    return ownParameter(conversions.objectAs(text, { label: '', type: Types.VARCHAR }, className), conversions);
  }
  return ownParameter(value, conversions);
}
