import { hashCode } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import type { int, long } from '../core/primitives.js';
import type { CharSequence } from '../core/text.js';
import { partsOf } from './duration.js';
import type { LocalDate } from './local-date.js';
import type { TemporalAmount } from './temporal-base.js';
import { ChronoUnit } from './units.js';

export class Period implements TemporalAmount {
  static readonly ZERO = new Period(0, 0, 0);

  readonly #parts: readonly int[];

  private constructor(...parts: [years: int, months: int, days: int]) {
    this.#parts = parts.map((part) => part | 0);
  }

  static of(years: int, months: int, days: int): Period {
    return new Period(years, months, days);
  }

  static ofYears(years: int): Period {
    return new Period(years, 0, 0);
  }

  static ofMonths(months: int): Period {
    return new Period(0, months, 0);
  }

  static ofWeeks(weeks: int): Period {
    return new Period(0, 0, 7 * weeks);
  }

  static ofDays(days: int): Period {
    return new Period(0, 0, days);
  }

  static between(start: LocalDate, end: LocalDate): Period {
    return start.until(end);
  }

  static parse(text: CharSequence): Period {
    const pattern = /^([+-]?)P(?=.)(?:([+-]?\d+)Y)?(?:([+-]?\d+)M)?(?:([+-]?\d+)W)?(?:([+-]?\d+)D)?$/i;
    const [sign, years = 0, months = 0, weeks = 0, days = 0] = partsOf('Period', pattern, text);
    return new Period(+years, +months, 7 * +weeks + +days).multipliedBy(sign === '-' ? -1 : 1);
  }

  getYears(): int {
    return this.#parts[0];
  }

  getMonths(): int {
    return this.#parts[1];
  }

  getDays(): int {
    return this.#parts[2];
  }

  toTotalMonths(): long {
    return this.getYears() * 12 + this.getMonths();
  }

  isZero(): boolean {
    return this.equals(Period.ZERO);
  }

  isNegative(): boolean {
    return this.#parts.some((part) => part < 0);
  }

  plus(other: Period): Period {
    return new Period(...(this.#parts.map((part, i) => part + other.#parts[i]) as [int, int, int]));
  }

  minus(other: Period): Period {
    return this.plus(other.negated());
  }

  multipliedBy(factor: int): Period {
    return new Period(...(this.#parts.map((part) => part * factor) as [int, int, int]));
  }

  negated(): Period {
    return this.multipliedBy(-1);
  }

  normalized(): Period {
    return new Period(this.toTotalMonths() / 12, this.toTotalMonths() % 12, this.getDays());
  }

  toSteps(): [long, ChronoUnit][] {
    return [
      [this.toTotalMonths(), ChronoUnit.MONTHS],
      [this.getDays(), ChronoUnit.DAYS],
    ];
  }

  equals(other: unknown): boolean {
    return other instanceof Period && other.toString() === this.toString();
  }

  hashCode(): int {
    return hashCode(this.toString());
  }

  toString(): string {
    return `P${this.#parts.map((part, i) => (part === 0 ? '' : part + 'YMD'[i])).join('') || '0D'}`;
  }

  toJSON(): string {
    return this.toString();
  }

  plusYears(years: long): Period {
    return this.plus(Period.ofYears(years));
  }

  minusYears(years: long): Period {
    return this.minus(Period.ofYears(years));
  }

  plusMonths(months: long): Period {
    return this.plus(Period.ofMonths(months));
  }

  minusMonths(months: long): Period {
    return this.minus(Period.ofMonths(months));
  }

  plusDays(days: long): Period {
    return this.plus(Period.ofDays(days));
  }

  minusDays(days: long): Period {
    return this.minus(Period.ofDays(days));
  }

  withYears(years: int): Period {
    return new Period(years, this.getMonths(), this.getDays());
  }

  withMonths(months: int): Period {
    return new Period(this.getYears(), months, this.getDays());
  }

  withDays(days: int): Period {
    return new Period(this.getYears(), this.getMonths(), days);
  }
}
setJavaPackage('java.time', { Period });
