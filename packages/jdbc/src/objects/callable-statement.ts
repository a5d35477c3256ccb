import type { byte, Class, double, float, int, long, short } from '@nodelet/java';
import { setJavaName } from '@nodelet/java/internal/lang';
import type { BigDecimal } from '@nodelet/java/math';
import type { JDate, Time, Timestamp } from '@nodelet/java/sql';
import type { Calendar } from '@nodelet/java/util';
import { SQLException } from '../api/exceptions.js';
import type { Blob, Clob, JArray } from '../api/large-objects.js';
import { Types } from '../api/types.js';
import type { SqlParameter, SqlValue } from '../driver/contract.js';
import { classOfType } from '../driver/conversions.js';
import type { Argument, Send } from '../driver/dialect.js';
import { readPrepared } from '../driver/sql-text.js';
import type { Job } from './batch.js';
import { Getters } from './getters.js';
import { PreparedStatement } from './prepared-statement.js';
import { ResultSet } from './result-set.js';
import type { Owner } from './statement.js';

const CALL = /^\s*(\{)?\s*(\?\s*=\s*)?call\s+/i;

const keyOf = (parameter: int | string): int | string =>
  typeof parameter === 'string' ? parameter.replace(/^@/, '').toLowerCase() : parameter;

/** What the last call left in its OUT parameters. */
class Outs extends Getters {
  args = new Map<int | string, Argument>();

  protected valueAt(parameter: int | string): SqlValue {
    const { out, outType } = this.args.get(keyOf(parameter)) ?? {};
    if (!out) throw new SQLException(`Parameter ${parameter} is not an OUT parameter of a call that has run.`, 'S1009');
    const [value, column] = out;
    this.column = [Types.OTHER, Types.ARRAY].includes(outType!)
      ? column
      : { ...column, className: classOfType(outType!) };
    return value;
  }
}

export class CallableStatement extends PreparedStatement {
  /** How the call is written; null for other SQL, which runs as a prepared statement. */
  readonly #form: { isEscape: boolean; hasResult: boolean } | null;
  /** By number from 1, or by name in lower case. */
  readonly #given = new Map<int | string, Argument>();
  readonly #outs: Outs;

  /** @internal */
  constructor(owner: Owner, type: int, sql: string) {
    const { syntax, conversions } = owner.link.dialect;
    const [head, brace, result] = CALL.exec(sql) ?? [];
    const call = head && `CALL ${sql.slice(head.length).replace(brace ? /\}?[\s;]*$/ : /;\s*$/, '')}`;
    super(owner, type, readPrepared(call ?? sql, syntax), false);
    this.#form = call ? { isEscape: Boolean(brace), hasResult: Boolean(result) } : null;
    if (result) this.values.push(undefined);
    this.#outs = new Outs(conversions);
  }

  #change(parameter: int | string, change: Argument): void {
    if (typeof parameter === 'number') this.indexOf(parameter);
    this.#given.set(keyOf(parameter), { ...this.#given.get(keyOf(parameter)), ...change });
  }

  /** @internal */
  protected override set(parameter: int | string, value: SqlParameter): void {
    if (this.#form) this.#change(parameter, { value });
    else super.set(parameter, value);
  }

  /** @param type one of `Types` */
  registerOutParameter(parameter: int | string, type: int, _scaleOrTypeName?: int | string): void {
    this.#change(parameter, { outType: type });
  }

  override clearParameters(): void {
    super.clearParameters();
    for (const [key, { outType }] of this.#given) this.#given.set(key, { outType });
  }

  /** @internal */
  protected override ownJob(): Job {
    if (!this.#form) return super.ownJob();
    const { isEscape, hasResult } = this.#form;
    const [given, { dialect }] = [new Map(this.#given), this.link];
    const parts = this.text.parts.with(0, this.text.parts[0].slice('CALL '.length));
    const work: Job['work'] = async (send: Send) => {
      const named = [...given.keys()].filter((key) => typeof key === 'string');
      const names = named.length > 0 ? await dialect.parameterNames(send, parts[0].split('(')[0].trim()) : [];
      const unknown = named.find((name) => !names.includes(name));
      if (unknown) throw new SQLException(`The routine has no parameter "${unknown}".`, 'S1009');
      const nameAt = (index: int): string => names[index - Number(hasResult)];
      const all = this.values.map((_, index) => ({ ...given.get(index + 1), ...given.get(nameAt(index)) }));
      const [result, args] = hasResult ? [all[0], all.slice(1)] : [null, all];
      const results = await dialect.call(send, { parts, args, result, isEscape });
      this.#outs.args = new Map(all.flatMap((arg, index) => [index + 1, nameAt(index)].map((key) => [key, arg])));
      return results;
    };
    return { text: this.text, work };
  }

  wasNull(): boolean {
    return this.#outs.wasNull();
  }

  getString(parameter: int | string): string | null {
    return this.#outs.getString(parameter);
  }

  getNString(parameter: int | string): string | null {
    return this.#outs.getNString(parameter);
  }

  getBoolean(parameter: int | string): boolean {
    return this.#outs.getBoolean(parameter);
  }

  getByte(parameter: int | string): byte {
    return this.#outs.getByte(parameter);
  }

  getShort(parameter: int | string): short {
    return this.#outs.getShort(parameter);
  }

  getInt(parameter: int | string): int {
    return this.#outs.getInt(parameter);
  }

  getLong(parameter: int | string): long {
    return this.#outs.getLong(parameter);
  }

  getFloat(parameter: int | string): float {
    return this.#outs.getFloat(parameter);
  }

  getDouble(parameter: int | string): double {
    return this.#outs.getDouble(parameter);
  }

  getBigDecimal(parameter: int | string): BigDecimal | null {
    return this.#outs.getBigDecimal(parameter);
  }

  getBytes(parameter: int | string): Uint8Array | null {
    return this.#outs.getBytes(parameter);
  }

  getBlob(parameter: int | string): Blob | null {
    return this.#outs.getBlob(parameter);
  }

  getClob(parameter: int | string): Clob | null {
    return this.#outs.getClob(parameter);
  }

  getArray(parameter: int | string): JArray | null {
    return this.#outs.getArray(parameter);
  }

  getDate(parameter: int | string, calendar?: Calendar | null): JDate | null {
    return this.#outs.getDate(parameter, calendar);
  }

  getTime(parameter: int | string, calendar?: Calendar | null): Time | null {
    return this.#outs.getTime(parameter, calendar);
  }

  getTimestamp(parameter: int | string, calendar?: Calendar | null): Timestamp | null {
    return this.#outs.getTimestamp(parameter, calendar);
  }

  getObject(parameter: int | string): unknown;
  getObject<T>(parameter: int | string, type: Class<T>): T;
  getObject(parameter: int | string, type?: Class<unknown>): unknown {
    const cursor = this.#outs.args.get(keyOf(parameter))?.cursor;
    return cursor ? new ResultSet(cursor, this.link.dialect, this) : this.#outs.getObject(parameter, type!);
  }
}
setJavaName(CallableStatement, 'java.sql.CallableStatement');
