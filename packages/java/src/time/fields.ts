/** What every date and time class says about itself, for formatting and for turning one into another. */
import { setJavaPackage } from '../core/class.js';
import type { int } from '../core/primitives.js';
import { RuntimeException } from '../core/throwable.js';
import { monthLength } from '../util/dates/calendar-math.js';
import { pad } from '../util/dates/zone-rules.js';
import type { ZoneId } from './zone.js';

export class DateTimeException extends RuntimeException {}
export class UnsupportedTemporalTypeException extends DateTimeException {}
export class ZoneRulesException extends DateTimeException {}

export class DateTimeParseException extends DateTimeException {
  readonly #text: string;
  readonly #index: int;

  constructor(message: string, text: string, index: int, cause?: unknown) {
    super(message, cause);
    this.#text = text;
    this.#index = index;
  }

  getParsedString(): string {
    return this.#text;
  }

  getErrorIndex(): int {
    return this.#index;
  }
}
setJavaPackage('java.time', { DateTimeException });
setJavaPackage('java.time.format', { DateTimeParseException });
setJavaPackage('java.time.temporal', { UnsupportedTemporalTypeException });
setJavaPackage('java.time.zone', { ZoneRulesException });

export const NANOS_PER_SECOND = 1e9;
export const NANOS_PER_DAY = 86_400e9;
export const SECOND = 1_000_000_000n;

export interface Fields {
  year?: number;
  /** From 1. */
  month?: number;
  day?: number;
  /** Monday is 1. Only for a value that has no date. */
  weekday?: number;
  nanoOfDay?: number;
  /** Seconds ahead of UTC. */
  offset?: number;
  zone?: ZoneId;
  /** Nanoseconds since 1970. */
  instant?: bigint;
}

export interface TemporalAccessor {
  toFields(): Fields;
}

/** The fields of `source`, which must include `needed`. */
export function fieldsFor<K extends keyof Fields>(
  type: string,
  source: TemporalAccessor,
  ...needed: K[]
): Fields & Required<Pick<Fields, K>> {
  const fields = source.toFields();
  const missing = needed.filter((name) => fields[name] === undefined);
  if (missing.length > 0)
    throw new DateTimeException(`Unable to obtain ${type} from TemporalAccessor: it has no ${missing.join(', ')}`);
  return fields as Fields & Required<Pick<Fields, K>>;
}

export function checked(name: string, value: number, least: number, most: number, range = `${least} - ${most}`): int {
  if (value >= least && value <= most) return value;
  throw new DateTimeException(`Invalid value for ${name} (valid values ${range}): ${value}`);
}

const MONTH_NAMES = 'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER'.split(' ');

export const checkYear = (year: int): int => checked('Year', year, -999_999_999, 999_999_999);
export const checkEpochDay = (day: number): number => checked('EpochDay', day, -365_243_219_162, 365_241_780_471);
export const checkMonth = (month: int): int => checked('MonthOfYear', month, 1, 12);
export const checkDay = (day: int): int => checked('DayOfMonth', day, 1, 31, '1 - 28/31');

export function checkDate(year: int, month: int, day: int): void {
  if (monthLength(checkYear(year), checkMonth(month) - 1) >= checkDay(day)) return;
  const detail = day === 29 ? `'February 29' as '${year}' is not a leap year` : `'${MONTH_NAMES[month - 1]} ${day}'`;
  throw new DateTimeException(`Invalid date ${detail}`);
}

export function nanoOfDayOf(hour: int, minute: int, second: int, nano: int): number {
  const minutes = checked('HourOfDay', hour, 0, 23) * 60 + checked('MinuteOfHour', minute, 0, 59);
  return (
    (minutes * 60 + checked('SecondOfMinute', second, 0, 59)) * NANOS_PER_SECOND +
    checked('NanoOfSecond', nano, 0, 999_999_999)
  );
}

export function clockOf(nanoOfDay: number): [hour: int, minute: int, second: int, nano: int] {
  const seconds = Math.floor(nanoOfDay / NANOS_PER_SECOND);
  return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60, nanoOfDay % NANOS_PER_SECOND];
}

/** The quotient rounded down, and the remainder that is never negative. */
export function divide(value: bigint, divisor: bigint | number): [bigint, number] {
  const by = BigInt(divisor);
  const rest = ((value % by) + by) % by;
  return [(value - rest) / by, Number(rest)];
}

/** A point and three, six or nine digits; nothing for zero. */
export function fractionText(nano: int): string {
  return nano === 0 ? '' : `.${pad(nano, 9).replace(/(000)+$/, '')}`;
}

export function yearText(year: int, width = 4): string {
  return (year < 0 ? '-' : width > 3 && year >= 10 ** width ? '+' : '') + pad(Math.abs(year), width);
}
