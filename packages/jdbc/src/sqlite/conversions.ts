/** SQLite types values, and not columns. In a row an integer is a `bigint`, and a real is a `number`. */
import { Double, type long } from '@nodelet/java/lang';
import { BigDecimal } from '@nodelet/java/math';
import { longOf } from '@nodelet/java/runtime';
import { JDate, Time, Timestamp } from '@nodelet/java/sql';
import type { Instant } from '@nodelet/java/time';
import type { TimeZone } from '@nodelet/java/util';
import { Types } from '../api/types.js';
import type { SqlColumn, SqlParameter, SqlValue } from '../driver/contract.js';
import { type Bits, Conversions, textOf, type Value } from '../driver/conversions.js';
import { dayText, DAY, type Moment, timeText, wallAt } from '../driver/moments.js';
import { FAULTS } from './faults.js';

const LARGEST = 2n ** 63n - 1n;
const JULIAN_DAY_OF_1970 = 2_440_587.5;

/** As SQLite prints a real: to 15 digits, and always with a point. */
function realText(value: number): string {
  if (!Number.isFinite(value)) return value < 0 ? '-Inf' : 'Inf';
  const rounded = Number(value.toPrecision(15));
  const [digits, exponent] = rounded.toExponential().split('e');
  const pointed = (text: string): string => (text.includes('.') ? text : `${text}.0`);
  if (+exponent >= -4 && +exponent < 15) return pointed(String(rounded));
  return `${pointed(digits)}e${exponent[0]}${exponent.slice(1).padStart(2, '0')}`;
}

/** What a declared type means, by the kind of the value. The first is for any other. */
const DECLARED: Record<string, [number, ...[RegExp, number][]]> = {
  bigint: [
    Types.INTEGER,
    [/^BOOLEAN$/, Types.BOOLEAN],
    [/^TINYINT$/, Types.TINYINT],
    [/^(SMALLINT|INT2)$/, Types.SMALLINT],
    [/^(BIGINT|INT8)$/, Types.BIGINT],
    [/^DATE(TIME)?$/, Types.DATE],
    [/^TIMESTAMP$/, Types.TIMESTAMP],
  ],
  number: [
    Types.FLOAT,
    [/^DECIMAL$/, Types.DECIMAL],
    [/^DOUBLE/, Types.DOUBLE],
    [/^NUMERIC$/, Types.NUMERIC],
    [/^REAL$/, Types.REAL],
  ],
  string: [
    Types.VARCHAR,
    [/^N?CHAR(ACTER)?$/, Types.CHAR],
    [/^CLOB$/, Types.CLOB],
    [/^DATE(TIME)?$/, Types.DATE],
    [/^TIMESTAMP$/, Types.TIMESTAMP],
  ],
  object: [Types.BLOB, [/^BINARY$/, Types.BINARY]],
};
const USUAL_NAMES: Record<string, string> = { bigint: 'INTEGER', number: 'FLOAT', string: 'TEXT', object: 'BLOB' };

export class SqliteConversions extends Conversions {
  /** @param storesText whether a date is stored as text, and not as a count of `unit` milliseconds */
  constructor(
    private readonly storesText: boolean,
    private readonly unit: number,
  ) {
    super(FAULTS);
  }

  override describe(column: SqlColumn, value: SqlValue): SqlColumn {
    const declared = column.typeName ?? '';
    const guess = /INT|BOOL|DATE|STAMP/.test(declared)
      ? 'bigint'
      : /CHAR|TEXT|CLOB/.test(declared)
        ? 'string'
        : /BLOB/.test(declared)
          ? 'object'
          : 'number';
    const kind = value === null ? guess : typeof value;
    const [usual, ...special] = DECLARED[kind];
    const isLong = typeof value === 'bigint' && BigInt.asIntN(32, value) !== value;
    const type = special.find(([pattern]) => pattern.test(declared))?.[1] ?? (isLong ? Types.BIGINT : usual);
    const name =
      typeof value === 'bigint'
        ? isLong
          ? 'Long'
          : 'Integer'
        : typeof value === 'number'
          ? 'Double'
          : typeof value === 'string'
            ? 'String'
            : 'Object';
    return { ...column, type, typeName: declared || USUAL_NAMES[kind], className: `java.lang.${name}` };
  }

  override string(value: Value): string {
    return typeof value === 'string' ? value : typeof value === 'number' ? realText(value) : textOf(value);
  }

  override bytes(value: Value, column: SqlColumn): Uint8Array {
    return super.bytes(typeof value === 'number' ? realText(value) : value, column);
  }

  /** Never fails: text counts as far as it looks like a number, and the high bits are cut off. */
  override whole(value: Value, _column: SqlColumn, bits: Bits): long {
    let whole = value as bigint;
    if (typeof value === 'number') whole = BigInt(Math.trunc(Math.max(-1e19, Math.min(1e19, value))));
    else if (typeof value !== 'bigint') whole = BigInt(/^\s*[+-]?\d+/.exec(textOf(value))?.[0] ?? 0);
    if (whole > LARGEST || whole < -LARGEST) whole = whole > 0 ? LARGEST : -LARGEST - 1n;
    return bits === 64 ? longOf(whole) : Number(BigInt.asIntN(bits, whole));
  }

  override double(value: Value): number {
    return typeof value === 'number' ? value : parseFloat(textOf(value)) || 0;
  }

  override decimal(value: Value, column: SqlColumn): BigDecimal {
    return typeof value === 'number' ? new BigDecimal(realText(value)) : super.decimal(value, column);
  }

  override boolean(value: Value, column: SqlColumn): boolean {
    return this.whole(value, column, 32) !== 0;
  }

  #instant(value: Value, column: SqlColumn, zone: TimeZone | null): number {
    if (typeof value === 'bigint') return Number(value) * this.unit;
    if (typeof value === 'number') return Math.round((value - JULIAN_DAY_OF_1970) * DAY);
    // A column of text affinity turns the number that was stored into text.
    return /^-?\d{9,16}$/.test(textOf(value))
      ? Number(value) * this.unit
      : super.timestamp(value, column, zone)!.getTime();
  }

  override moment(value: Value, column: SqlColumn, type: string): Moment | null {
    if (typeof value === 'string') return super.moment(value, column, type);
    const wall = wallAt(this.#instant(value, column, null), this.zoneOf(Types.TIMESTAMP, null));
    const millis = ((wall % 1000) + 1000) % 1000;
    return { wall: wall - millis, nanos: millis * 1e6, offset: null };
  }

  override timestamp(value: Value, column: SqlColumn, zone: TimeZone | null): Timestamp {
    return new Timestamp(this.#instant(value, column, zone));
  }

  override date(value: Value, column: SqlColumn, zone: TimeZone | null): JDate {
    return new JDate(this.#instant(value, column, zone));
  }

  override time(value: Value, column: SqlColumn, zone: TimeZone | null): Time {
    return new Time(this.#instant(value, column, zone));
  }

  override object(value: Value, column: SqlColumn): unknown {
    if (typeof value === 'object') return this.bytes(value, column);
    return typeof value === 'bigint' ? longOf(value) : typeof value === 'number' ? Double.valueOf(value) : value;
  }

  override fromInstant(type: number, instant: number, _nanos: number, zone: TimeZone | null): SqlParameter {
    if (!this.storesText) return { type: Types.BIGINT, value: String(Math.trunc(instant / this.unit)) };
    const wall = wallAt(instant, this.zoneOf(type, zone));
    return { type, value: `${dayText(wall)} ${timeText(wall)}${new Date(wall).toISOString().slice(-5, -1)}` };
  }

  override fromLocal(type: number, text: string): SqlParameter {
    return { type, value: text };
  }

  override fromZoned(_instant: Instant, text: string): SqlParameter {
    return { type: Types.VARCHAR, value: text };
  }

  override fromOther(value: unknown): SqlParameter {
    return { type: Types.VARCHAR, value: String(value) };
  }

  override fromWhole(value: number): Value {
    return BigInt(value);
  }

  override fromDecimal(value: BigDecimal): SqlParameter {
    return { type: Types.DECIMAL, value: value.toString() };
  }
}
