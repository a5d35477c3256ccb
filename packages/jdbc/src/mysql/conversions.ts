import { BigDecimal } from '@nodelet/java/math';
import { doubleToString, floatToString } from '@nodelet/java/runtime';
import type { JDate, Time } from '@nodelet/java/sql';
import { TimeZone } from '@nodelet/java/util';
import { SQLException } from '../api/exceptions.js';
import { Types } from '../api/types.js';
import type { SqlColumn, SqlParameter } from '../driver/contract.js';
import { Conversions, textOf, type Value } from '../driver/conversions.js';
import type { Faults } from '../driver/faults.js';
import { type Moment, parseMoment } from '../driver/moments.js';
import type { MysqlColumn } from './columns.js';
import type { Options } from './options.js';

const kindOf = (column: SqlColumn): MysqlColumn['kind'] => (column as MysqlColumn).kind ?? 'plain';
const isZeroDate = (value: Value): boolean => typeof value === 'string' && value.startsWith('0000-00-00');

export class MysqlConversions extends Conversions {
  /** That of the server's clock; null for the process's own. */
  zone: TimeZone | null = null;

  constructor(
    faults: Faults,
    private readonly options: Pick<Options, 'edition' | 'zeroDates'>,
    private readonly sendsFractions: boolean,
  ) {
    super(faults);
  }

  override string(value: Value, column: SqlColumn): string | null {
    const kind = kindOf(column);
    if (kind === 'plain') return typeof value === 'string' ? value : textOf(value);
    if (kind === 'bit') return this.numeral(value, column);
    const text = value as string;
    if (kind === 'year') return `${text}-01-01`;
    if (this.options.edition === '8') {
      if (kind === 'double') return doubleToString(Number(text));
      if (kind === 'float') return floatToString(Math.fround(Number(text)));
      return kind === 'padded' ? text.replace(/^0+(?=.)/, '') : text.replace(/\.0+$/, '');
    }
    if (isZeroDate(text) && this.options.edition === 'mariadb') return text;
    if (kind === 'date') return isZeroDate(text) ? (this.date(text, column, null)?.toString() ?? null) : text;
    if (kind !== 'moment') return text;
    if (!this.zone && !isZeroDate(text)) return text.includes('.') ? text.replace(/(?<!\.)0+$/, '') : `${text}.0`;
    return this.timestamp(text, column, null)?.toString() ?? null;
  }

  protected override numeral(value: Value, column: SqlColumn): string {
    if (kindOf(column) === 'bit')
      return String((value as Uint8Array).reduce((sum, byte) => sum * 256n + BigInt(byte), 0n));
    return value === '' && this.options.edition !== 'mariadb' ? '0' : super.numeral(value, column);
  }

  override decimal(value: Value, column: SqlColumn): BigDecimal {
    const isRewritten = this.options.edition === '8' && /float|double/.test(kindOf(column));
    return isRewritten ? new BigDecimal(doubleToString(Number(value))) : super.decimal(value, column);
  }

  override boolean(value: Value, column: SqlColumn): boolean {
    if (value === 0 || value === 1) return value === 1;
    const text = this.numeral(value, column);
    if (this.options.edition === 'mariadb') return !/^(0|false)$/i.test(text);
    if (/^[yt]/i.test(text) || /^[nf]/i.test(text)) return /^[yt]/i.test(text);
    const number = this.options.edition === '8' ? this.double(value, column) : Math.trunc(Number(text));
    return number === -1 || number > 0;
  }

  override moment(value: Value, column: SqlColumn, type: string): Moment | null {
    if (kindOf(column) === 'year') return parseMoment(`${value as string}-01-01`);
    if (!isZeroDate(value)) return super.moment(value, column, type);
    if (this.options.zeroDates === 'exception')
      throw new SQLException('Zero date value prohibited. Add zeroDateTimeBehavior=convertToNull to the URL.', 'S1009');
    return this.options.zeroDates === 'round' ? parseMoment('0001-01-01') : null;
  }

  protected override zoneOf(type: number, zone: TimeZone | null, column?: SqlColumn): TimeZone {
    const { edition } = this.options;
    const isDay = column !== undefined && kindOf(column) === 'date';
    // Version 5 takes no notice of a calendar for a timestamp, unless it was told to convert.
    if (edition === '5' && !this.zone && type === Types.TIMESTAMP) return TimeZone.getDefault();
    if (edition === 'mariadb' && isDay && type === Types.DATE) return TimeZone.getDefault();
    return (
      zone ?? (type === Types.TIMESTAMP && (!isDay || edition === '5') ? this.zone : null) ?? TimeZone.getDefault()
    );
  }

  override date(value: Value, column: SqlColumn, zone: TimeZone | null): JDate | null {
    if (this.options.edition !== 'mariadb' || !this.zone || zone || kindOf(column) !== 'moment')
      return super.date(value, column, zone);
    const moment = this.timestamp(value, column, null);
    return moment && super.date(moment.toString(), column, null);
  }

  override time(value: Value, column: SqlColumn, zone: TimeZone | null): Time | null {
    return super.time(this.options.edition === '5' ? textOf(value).split('.')[0] : value, column, zone);
  }

  override object(value: Value, column: SqlColumn): unknown {
    return kindOf(column) === 'bit' && column.precision! > 1 ? this.bytes(value, column) : super.object(value, column);
  }

  override fromInstant(type: number, instant: number, nanos: number, zone: TimeZone | null): SqlParameter {
    return super.fromInstant(type, instant, this.sendsFractions ? nanos - (nanos % 1000) : 0, zone);
  }
}
