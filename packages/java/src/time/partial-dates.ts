import { setJavaPackage } from '../core/class.js';
import type { int, long } from '../core/primitives.js';
import type { CharSequence } from '../core/text.js';
import { isLeap } from '../util/dates/calendar-math.js';
import {
  checkDay,
  checkMonth,
  checkYear,
  DateTimeException,
  type Fields,
  fieldsFor,
  type TemporalAccessor,
} from './fields.js';
import { DateTimeFormatter } from './format/formatter.js';
import { type Clock, present } from './instant.js';
import { LocalDate } from './local-date.js';
import { Temporal, TemporalValue } from './temporal-base.js';
import { ChronoUnit, Month, monthNumber, refuse } from './units.js';
import type { ZoneId } from './zone.js';

export class YearMonth extends Temporal {
  readonly #first: LocalDate;

  private constructor(first: LocalDate) {
    super();
    this.#first = first;
  }

  static of(year: int, month: Month | int): YearMonth {
    return new YearMonth(LocalDate.of(year, month, 1));
  }

  static now(where?: ZoneId | Clock): YearMonth {
    return YearMonth.from(present(where));
  }

  static from(source: TemporalAccessor): YearMonth {
    const { year, month } = fieldsFor('YearMonth', source, 'year', 'month');
    return YearMonth.of(year, month);
  }

  static parse(text: CharSequence, formatter: DateTimeFormatter = DateTimeFormatter.ofPattern('uuuu-MM')): YearMonth {
    return formatter.parse(text, (parsed) => YearMonth.from(parsed));
  }

  getYear(): int {
    return this.#first.getYear();
  }

  getMonthValue(): int {
    return this.#first.getMonthValue();
  }

  getMonth(): Month {
    return this.#first.getMonth();
  }

  isLeapYear(): boolean {
    return this.#first.isLeapYear();
  }

  lengthOfMonth(): int {
    return this.#first.lengthOfMonth();
  }

  lengthOfYear(): int {
    return this.#first.lengthOfYear();
  }

  isValidDay(day: int): boolean {
    return day >= 1 && day <= this.lengthOfMonth();
  }

  atDay(day: int): LocalDate {
    return this.#first.withDayOfMonth(day);
  }

  atEndOfMonth(): LocalDate {
    return this.atDay(this.lengthOfMonth());
  }

  protected add(amount: long, unit: ChronoUnit): this {
    return new YearMonth(this.#first.plus(amount, unit.months ? unit : refuse(unit))) as this;
  }

  plusYears(amount: long): this {
    return this.plus(amount, ChronoUnit.YEARS);
  }

  minusYears(amount: long): this {
    return this.minus(amount, ChronoUnit.YEARS);
  }

  plusMonths(amount: long): this {
    return this.plus(amount, ChronoUnit.MONTHS);
  }

  minusMonths(amount: long): this {
    return this.minus(amount, ChronoUnit.MONTHS);
  }

  until(end: TemporalAccessor, unit: ChronoUnit): long {
    return this.#first.until(YearMonth.from(end).#first, unit.months ? unit : refuse(unit));
  }

  compareTo(other: YearMonth): int {
    return this.#first.compareTo(other.#first);
  }

  toFields(): Fields {
    return { year: this.getYear(), month: this.getMonthValue() };
  }

  toString(): string {
    return this.#first.toString().slice(0, -3).replace('+', '');
  }

  withYear(year: int): YearMonth {
    return new YearMonth(this.#first.withYear(year));
  }

  withMonth(month: int): YearMonth {
    return new YearMonth(this.#first.withMonth(month));
  }
}

export class MonthDay extends TemporalValue {
  /** In a leap year, which has every day. */
  readonly #date: LocalDate;

  private constructor(date: LocalDate) {
    super();
    this.#date = date;
  }

  static of(month: Month | int, day: int): MonthDay {
    const named = Month.of(checkMonth(monthNumber(month)));
    if (checkDay(day) > named.maxLength()) {
      throw new DateTimeException(
        `Illegal value for DayOfMonth field, value ${day} is not valid for month ${named.name()}`,
      );
    }
    return new MonthDay(LocalDate.of(2000, month, day));
  }

  static now(where?: ZoneId | Clock): MonthDay {
    return MonthDay.from(present(where));
  }

  static from(source: TemporalAccessor): MonthDay {
    const { month, day } = fieldsFor('MonthDay', source, 'month', 'day');
    return MonthDay.of(month, day);
  }

  static parse(text: CharSequence, formatter: DateTimeFormatter = DateTimeFormatter.ofPattern('--MM-dd')): MonthDay {
    return formatter.parse(text, (parsed) => MonthDay.from(parsed));
  }

  getMonthValue(): int {
    return this.#date.getMonthValue();
  }

  getMonth(): Month {
    return this.#date.getMonth();
  }

  getDayOfMonth(): int {
    return this.#date.getDayOfMonth();
  }

  atYear(year: int): LocalDate {
    return this.#date.withYear(year);
  }

  compareTo(other: MonthDay): int {
    return this.#date.compareTo(other.#date);
  }

  override hashCode(): int {
    return (this.getMonthValue() << 6) + this.getDayOfMonth();
  }

  toFields(): Fields {
    return { month: this.getMonthValue(), day: this.getDayOfMonth() };
  }

  toString(): string {
    return `-${this.#date.toString().slice(4)}`;
  }
}

export class Year extends TemporalValue {
  readonly #year: int;

  private constructor(year: int) {
    super();
    this.#year = checkYear(year);
  }

  static of(year: int): Year {
    return new Year(year);
  }

  static now(where?: ZoneId | Clock): Year {
    return Year.from(present(where));
  }

  static from(source: TemporalAccessor): Year {
    return new Year(fieldsFor('Year', source, 'year').year);
  }

  static parse(text: CharSequence, formatter: DateTimeFormatter = DateTimeFormatter.ofPattern('uuuu')): Year {
    return formatter.parse(text, (parsed) => Year.from(parsed));
  }

  static isLeap(year: long): boolean {
    return isLeap(year);
  }

  getValue(): int {
    return this.#year;
  }

  isLeap(): boolean {
    return isLeap(this.#year);
  }

  length(): int {
    return this.isLeap() ? 366 : 365;
  }

  plusYears(years: long): Year {
    return new Year(this.#year + years);
  }

  minusYears(years: long): Year {
    return this.plusYears(-years);
  }

  atDay(day: int): LocalDate {
    return LocalDate.ofYearDay(this.#year, day);
  }

  atMonth(month: Month | int): YearMonth {
    return YearMonth.of(this.#year, month);
  }

  compareTo(other: Year): int {
    return this.#year - other.#year;
  }

  toFields(): Fields {
    return { year: this.#year };
  }

  toString(): string {
    return String(this.#year);
  }
}
setJavaPackage('java.time', { MonthDay, Year, YearMonth });
