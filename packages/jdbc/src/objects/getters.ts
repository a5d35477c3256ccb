/** The getters that a result set and a callable statement share. */
import type { byte, Class, double, float, int, long, short } from '@nodelet/java';
import { getJavaName } from '@nodelet/java/internal/lang';
import { ByteArrayInputStream, type InputStream, type Reader, StringReader } from '@nodelet/java/io';
import { type BigDecimal, RoundingMode } from '@nodelet/java/math';
import type { JDate, Time, Timestamp } from '@nodelet/java/sql';
import type { Calendar } from '@nodelet/java/util';
import { SQLDataException } from '../api/exceptions.js';
import { Blob, Clob, type JArray } from '../api/large-objects.js';
import type { SqlColumn, SqlValue } from '../driver/contract.js';
import type { Conversions } from '../driver/conversions.js';
import { Wrapper } from './wrapper.js';

/** A `column` is a number from 1, or a label in any case. SQL's NULL is null, or 0 or false with `wasNull`. */
export abstract class Getters extends Wrapper {
  /** @internal */
  protected readonly conversions: Conversions;
  /** That of the value that was last asked for. @internal */
  protected column!: SqlColumn;
  #wasNull = false;

  /** @internal */
  constructor(conversions: Conversions) {
    super();
    this.conversions = conversions;
  }

  /** Also sets `column`. @internal */
  protected abstract valueAt(column: int | string): SqlValue;

  #value(column: int | string): SqlValue {
    const value = this.valueAt(column) ?? null;
    this.#wasNull = value === null;
    return value;
  }

  /** A zero date may become null. */
  #noted<T>(value: T | null): T | null {
    this.#wasNull = value === null;
    return value;
  }

  wasNull(): boolean {
    return this.#wasNull;
  }

  getString(column: int | string): string | null {
    const value = this.#value(column);
    return value === null ? null : this.#noted(this.conversions.string(value, this.column));
  }

  getNString(column: int | string): string | null {
    return this.getString(column);
  }

  getBoolean(column: int | string): boolean {
    const value = this.#value(column);
    return value !== null && this.conversions.boolean(value, this.column);
  }

  getByte(column: int | string): byte {
    const value = this.#value(column);
    return value === null ? 0 : this.conversions.whole(value, this.column, 8);
  }

  getShort(column: int | string): short {
    const value = this.#value(column);
    return value === null ? 0 : this.conversions.whole(value, this.column, 16);
  }

  getInt(column: int | string): int {
    const value = this.#value(column) ?? 0;
    return typeof value === 'number' && (value | 0) === value
      ? value | 0
      : this.conversions.whole(value, this.column, 32);
  }

  getLong(column: int | string): long {
    const value = this.#value(column) ?? 0;
    return Number.isSafeInteger(value) ? (value as long) + 0 : this.conversions.whole(value, this.column, 64);
  }

  getFloat(column: int | string): float {
    return Math.fround(this.getDouble(column));
  }

  getDouble(column: int | string): double {
    const value = this.#value(column) ?? 0;
    return typeof value === 'number' ? value : this.conversions.double(value, this.column);
  }

  getBigDecimal(column: int | string, scale?: int): BigDecimal | null {
    const value = this.#value(column);
    const decimal = value === null ? null : this.conversions.decimal(value, this.column);
    return decimal && scale !== undefined ? decimal.setScale(scale, RoundingMode.HALF_UP) : decimal;
  }

  getBytes(column: int | string): Uint8Array | null {
    const value = this.#value(column);
    return value === null ? null : this.conversions.bytes(value, this.column);
  }

  getDate(column: int | string, calendar?: Calendar | null): JDate | null {
    const value = this.#value(column);
    return value === null
      ? null
      : this.#noted(this.conversions.date(value, this.column, calendar?.getTimeZone() ?? null));
  }

  getTime(column: int | string, calendar?: Calendar | null): Time | null {
    const value = this.#value(column);
    return value === null
      ? null
      : this.#noted(this.conversions.time(value, this.column, calendar?.getTimeZone() ?? null));
  }

  getTimestamp(column: int | string, calendar?: Calendar | null): Timestamp | null {
    const value = this.#value(column);
    const zone = calendar?.getTimeZone() ?? null;
    return value === null ? null : this.#noted(this.conversions.timestamp(value, this.column, zone));
  }

  getObject(column: int | string): unknown;
  getObject<T>(column: int | string, type: Class<T>): T;
  getObject(column: int | string, type?: Class<unknown>): unknown {
    const value = this.#value(column);
    if (value === null) return null;
    const name = type ? getJavaName(type) : 'java.lang.Object';
    if (name === 'java.lang.Object') return this.#noted(this.conversions.object(value, this.column));
    if (type === Blob) return this.getBlob(column);
    if (type === Clob) return this.getClob(column);
    const object = this.conversions.objectAs(value, this.column, name);
    if (object === undefined) throw new SQLDataException(`Column ${column} cannot be read as a ${name}.`, '22023');
    return this.#noted(object);
  }

  getBinaryStream(column: int | string): InputStream | null {
    const bytes = this.getBytes(column);
    return bytes && new ByteArrayInputStream(bytes);
  }

  getAsciiStream(column: int | string): InputStream | null {
    return this.getBinaryStream(column);
  }

  getCharacterStream(column: int | string): Reader | null {
    const text = this.getString(column);
    return text === null ? null : new StringReader(text);
  }

  getNCharacterStream(column: int | string): Reader | null {
    return this.getCharacterStream(column);
  }

  getBlob(column: int | string): Blob | null {
    const value = this.#value(column);
    return value === null ? null : new Blob(this.conversions.largeObject(value, this.column));
  }

  getClob(column: int | string): Clob | null {
    const value = this.#value(column);
    return value === null ? null : new Clob([Buffer.from(this.conversions.largeObject(value, this.column)).toString()]);
  }

  getNClob(column: int | string): Clob | null {
    return this.getClob(column);
  }

  getArray(column: int | string): JArray | null {
    const value = this.#value(column);
    return value === null ? null : this.conversions.array(value, this.column);
  }
}
