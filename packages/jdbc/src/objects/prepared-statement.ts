import type { byte, double, float, int, long, short } from '@nodelet/java';
import { setJavaName } from '@nodelet/java/internal/lang';
import { InputStream, Reader } from '@nodelet/java/io';
import type { BigDecimal } from '@nodelet/java/math';
import { doubleToString, floatToString } from '@nodelet/java/runtime';
import type { JDate, Time, Timestamp } from '@nodelet/java/sql';
import type { Calendar } from '@nodelet/java/util';
import type { Blob, Clob, JArray } from '../api/large-objects.js';
import { Types } from '../api/types.js';
import type { SqlParameter, SqlRequest } from '../driver/contract.js';
import { unsupported } from '../driver/dialect.js';
import type { SqlText } from '../driver/sql-text.js';
import type { Job } from './batch.js';
import { bytesOf, charactersOf, dateParameter, objectParameter, wholeParameter } from './parameters.js';
import { ParameterMetaData } from './result-metadata.js';
import type { ResultSet } from './result-set.js';
import { type Keys, type Owner, Statement } from './statement.js';

const NULL: SqlParameter = { type: Types.NULL, value: null };

/** A `parameter` is a number from 1. Only a callable statement takes a name. */
export class PreparedStatement extends Statement {
  /** @internal */
  protected readonly text: SqlText;
  /** @internal */
  protected readonly values: (SqlParameter | undefined)[];
  readonly #keys: SqlRequest['keys'];

  /** @internal */
  constructor(owner: Owner, type: int, text: SqlText, keys: SqlRequest['keys']) {
    super(owner, type);
    this.text = text;
    this.values = new Array<undefined>(text.parts.length - 1).fill(undefined);
    this.#keys = keys;
  }

  /** @internal */
  protected override job(sql: string | undefined, keys?: Keys): Job {
    if (sql === undefined) return this.ownJob();
    const fault = this.link.dialect.faults.textToPrepared();
    if (fault) throw fault;
    return super.job(sql, keys);
  }

  /** @internal */
  protected ownJob(): Job {
    const values = this.values.map((value, index) => {
      const fault = !value && this.link.dialect.faults.unsetParameter(index + 1);
      if (fault) throw fault;
      return value ?? NULL;
    });
    return this.jobOf(this.text, values, this.#keys);
  }

  override executeQuery(sql?: string): Promise<ResultSet> {
    return super.executeQuery(sql!);
  }

  override executeUpdate(sql?: string, keys?: int | readonly int[] | readonly string[]): Promise<int> {
    return super.executeUpdate(sql!, keys);
  }

  override executeLargeUpdate(sql?: string, keys?: int | readonly int[] | readonly string[]): Promise<long> {
    return super.executeUpdate(sql!, keys);
  }

  override execute(sql?: string, keys?: int | readonly int[] | readonly string[]): Promise<boolean> {
    return super.execute(sql!, keys);
  }

  override addBatch(sql?: string): void {
    super.addBatch(sql!);
  }

  /** @internal */
  protected indexOf(parameter: int | string): int {
    const { faults } = this.link.dialect;
    if (typeof parameter !== 'number') throw unsupported('names for the parameters of a prepared statement');
    if (parameter >= 1 && parameter <= this.values.length) return parameter - 1;
    throw faults.noParameter(parameter, this.values.length);
  }

  /** @internal */
  protected set(parameter: int | string, value: SqlParameter): void {
    this.values[this.indexOf(parameter)] = value;
  }

  clearParameters(): void {
    this.values.fill(undefined);
  }

  getParameterMetaData(): ParameterMetaData {
    return new ParameterMetaData(this.values.length);
  }

  setNull(parameter: int | string, type: int, _typeName?: string): void {
    this.set(parameter, { type, value: null });
  }

  setString(parameter: int | string, value: string | null): void {
    this.set(parameter, { type: Types.VARCHAR, value: value == null ? null : String(value) });
  }

  setNString(parameter: int | string, value: string | null): void {
    this.setString(parameter, value);
  }

  setBoolean(parameter: int | string, value: boolean): void {
    this.set(parameter, { type: Types.BOOLEAN, value: value ? 'true' : 'false' });
  }

  setByte(parameter: int | string, value: byte): void {
    this.set(parameter, wholeParameter(Types.TINYINT, value));
  }

  setShort(parameter: int | string, value: short): void {
    this.set(parameter, wholeParameter(Types.SMALLINT, value));
  }

  setInt(parameter: int | string, value: int): void {
    this.set(parameter, wholeParameter(Types.INTEGER, value));
  }

  setLong(parameter: int | string, value: long): void {
    this.set(parameter, wholeParameter(Types.BIGINT, value));
  }

  setFloat(parameter: int | string, value: float): void {
    this.set(parameter, { type: Types.REAL, value: floatToString(Math.fround(value)) });
  }

  setDouble(parameter: int | string, value: double): void {
    this.set(parameter, { type: Types.DOUBLE, value: doubleToString(Number(value)) });
  }

  /** A null keeps the type. */
  #setObject(parameter: int | string, value: unknown, type: int): void {
    if (value == null) this.setNull(parameter, type);
    else this.setObject(parameter, value);
  }

  setBigDecimal(parameter: int | string, value: BigDecimal | null): void {
    this.#setObject(parameter, value, Types.DECIMAL);
  }

  setBytes(parameter: int | string, value: Uint8Array | null): void {
    this.#setObject(parameter, value, Types.VARBINARY);
  }

  #setDate(parameter: int | string, type: int, value: Date | null, calendar: Calendar | null | undefined): void {
    const zone = calendar?.getTimeZone() ?? null;
    if (value == null) this.setNull(parameter, type);
    else this.set(parameter, dateParameter(type, value, zone, this.link.dialect.conversions));
  }

  setDate(parameter: int | string, value: JDate | null, calendar?: Calendar | null): void {
    this.#setDate(parameter, Types.DATE, value, calendar);
  }

  setTime(parameter: int | string, value: Time | null, calendar?: Calendar | null): void {
    this.#setDate(parameter, Types.TIME, value, calendar);
  }

  setTimestamp(parameter: int | string, value: Timestamp | null, calendar?: Calendar | null): void {
    this.#setDate(parameter, Types.TIMESTAMP, value, calendar);
  }

  /** @param type one of `Types`, to convert it to */
  setObject(parameter: int | string, value: unknown, type?: int, _scale?: int): void {
    this.set(parameter, objectParameter(value, type, this.link.dialect.conversions));
  }

  /** The stream is read now. */
  setBinaryStream(parameter: int | string, value: InputStream | null, length?: long): void {
    this.set(parameter, { type: Types.VARBINARY, value: value ? bytesOf(value, length) : null });
  }

  setAsciiStream(parameter: int | string, value: InputStream | null, length?: long): void {
    this.setString(parameter, value && Buffer.from(bytesOf(value, length)).toString('latin1'));
  }

  setCharacterStream(parameter: int | string, value: Reader | null, length?: long): void {
    this.setString(parameter, value && charactersOf(value, length));
  }

  setNCharacterStream(parameter: int | string, value: Reader | null, length?: long): void {
    this.setCharacterStream(parameter, value, length);
  }

  setBlob(parameter: int | string, value: Blob | InputStream | null, length?: long): void {
    if (value instanceof InputStream) this.setBinaryStream(parameter, value, length);
    else this.#setObject(parameter, value, Types.BLOB);
  }

  setClob(parameter: int | string, value: Clob | Reader | null, length?: long): void {
    if (value instanceof Reader) this.setCharacterStream(parameter, value, length);
    else this.#setObject(parameter, value, Types.VARCHAR);
  }

  setArray(parameter: int | string, value: JArray | null): void {
    this.#setObject(parameter, value, Types.ARRAY);
  }

  override toString(): string {
    return this.isClosed() ? this.text.parts.join('?') : this.link.dialect.show(this.text, this.values);
  }
}
setJavaName(PreparedStatement, 'java.sql.PreparedStatement');
