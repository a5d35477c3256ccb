import { compareNumbers, stringOf } from '../core/values.js';
import type { int, long } from '../core/primitives.js';
import { longOf } from '../core/arithmetic.js';
import { civilOf, epochDayOf, isLeap, monthLength } from '../util/dates/calendar-math.js';
import {
  checkDate,
  checked,
  checkMonth,
  checkEpochDay,
  checkYear,
  clockOf,
  type Fields,
  nanoOfDayOf,
  type TemporalAccessor,
  UnsupportedTemporalTypeException,
} from './fields.js';
import { Temporal } from './temporal-base.js';
import { ChronoField, ChronoUnit, DayOfWeek, epochDayIn, Month, nanosOf, refuse, type TemporalField } from './units.js';
import { wallFields, wallNanos } from './wall-clock.js';
import { DateField } from './date-field.js';
import { longToBigInt } from '../core/numbers.js';

/** What `TemporalAdjusters` makes: the number of days to move a date by. */
export class TemporalAdjuster {
  constructor(readonly daysToMove: (date: Dated) => int) {}
}

export function dateFields(epochDay: number): Fields {
  const [year, month, day] = civilOf(checkEpochDay(epochDay));
  return { year: checkYear(year), month: month + 1, day };
}

/** A value that has a date. */
export abstract class Dated extends Temporal {
  readonly #fields: Fields;

  protected constructor(fields: Fields) {
    super();
    checkYear(fields.year!);
    this.#fields = fields;
  }

  /** A value of this class with these fields of the wall clock. */
  protected abstract rebuild(fields: Fields): this;

  protected changed(changes: Fields): this {
    return this.rebuild({ ...this.#fields, ...changes });
  }

  toFields(): Fields {
    return this.#fields;
  }

  getYear(): int {
    return this.#fields.year!;
  }

  getMonthValue(): int {
    return this.#fields.month!;
  }

  getMonth(): Month {
    return Month.of(this.getMonthValue());
  }

  getDayOfMonth(): int {
    return this.#fields.day!;
  }

  getDayOfYear(): int {
    return this.get(ChronoField.DAY_OF_YEAR);
  }

  getDayOfWeek(): DayOfWeek {
    return DayOfWeek.from(this);
  }

  /** The same day of another month, or its last day if it is shorter. */
  #inMonth(year: int, month: int): this {
    return this.changed({
      year: checkYear(year),
      month,
      day: Math.min(this.getDayOfMonth(), monthLength(year, month - 1)),
    });
  }

  withYear(year: int): this {
    return this.#inMonth(year, this.getMonthValue());
  }

  withMonth(month: int): this {
    return this.#inMonth(this.getYear(), checkMonth(month));
  }

  withDayOfMonth(day: int): this {
    checkDate(this.getYear(), this.getMonthValue(), day);
    return this.changed({ day });
  }

  withDayOfYear(day: int): this {
    return this.plusDays(
      checked('DayOfYear', day, 1, isLeap(this.getYear()) ? 366 : 365, '1 - 365/366') - this.getDayOfYear(),
    );
  }

  /** Takes an adjuster, or the fields of a value such as a `DayOfWeek`, a `Month` or a `LocalTime`. */
  with(adjuster: TemporalAdjuster | TemporalAccessor): this;
  with(field: TemporalField, value: long): this;
  with(first: TemporalAdjuster | TemporalAccessor | TemporalField, value?: long): this {
    if (value !== undefined) return this.withField(first as TemporalField, value);
    const adjuster = first as TemporalAdjuster | TemporalAccessor;
    if (adjuster instanceof TemporalAdjuster) return this.plusDays(adjuster.daysToMove(this));
    const {
      year = this.getYear(),
      month = this.getMonthValue(),
      day = this.getDayOfMonth(),
      nanoOfDay = this.#fields.nanoOfDay,
      weekday,
    } = adjuster.toFields();
    if (weekday) return this.plusDays(weekday - this.getDayOfWeek().getValue());
    return this.changed({ year, month, day: Math.min(day, monthLength(year, month - 1)), nanoOfDay });
  }

  protected withField(field: TemporalField, value: long): this {
    if (field === ChronoField.YEAR) return this.withYear(value);
    if (field === ChronoField.MONTH_OF_YEAR) return this.withMonth(value);
    if (field === ChronoField.DAY_OF_MONTH) return this.withDayOfMonth(value);
    if (field === ChronoField.DAY_OF_YEAR) return this.withDayOfYear(value);
    const name = stringOf(field);
    const steps = field === ChronoField.DAY_OF_WEEK ? [1, 7] : field instanceof DateField ? field.steps : undefined;
    if (!steps) throw new UnsupportedTemporalTypeException(`Unsupported field: ${name}`);
    return this.plusDays((checked(name, value, 1, steps[1]) - this.get(field)) * steps[0]);
  }

  protected add(amount: long, unit: ChronoUnit): this {
    if (unit.days) return this.changed(dateFields(epochDayIn(this.#fields)! + amount * unit.days));
    const [year, month] = civilOf(
      epochDayOf(this.getYear(), this.getMonthValue() - 1 + amount * (unit.months || refuse(unit)), 1),
    );
    return this.#inMonth(year, month + 1);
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

  plusWeeks(amount: long): this {
    return this.plus(amount, ChronoUnit.WEEKS);
  }

  minusWeeks(amount: long): this {
    return this.minus(amount, ChronoUnit.WEEKS);
  }

  plusDays(amount: long): this {
    return this.plus(amount, ChronoUnit.DAYS);
  }

  minusDays(amount: long): this {
    return this.minus(amount, ChronoUnit.DAYS);
  }

  /** The whole date-based units from this date to the one of `end`. */
  protected calendarUntil(end: Fields, unit: ChronoUnit): long {
    if (unit.days) return Math.trunc((epochDayIn(end)! - epochDayIn(this.#fields)!) / unit.days) + 0;
    const packed = ({ year, month, day }: Fields): number => (year! * 12 + month!) * 32 + day!;
    return Math.trunc((packed(end) - packed(this.#fields)) / 32 / (unit.months || refuse(unit))) + 0;
  }

  protected compareWallClocks(other: Dated): int {
    const [a, b] = [this.#fields, other.#fields];
    return (
      a.year! - b.year! || a.month! - b.month! || a.day! - b.day! || compareNumbers(a.nanoOfDay ?? 0, b.nanoOfDay ?? 0)
    );
  }
}

/** A value that has a date and a time of day. */
export abstract class DatedTime extends Dated {
  #clock(): ReturnType<typeof clockOf> {
    return clockOf(this.toFields().nanoOfDay!);
  }

  #withPart(index: int, value: int): this {
    return this.changed({
      nanoOfDay: nanoOfDayOf(...(this.#clock().with(index, value) as ReturnType<typeof clockOf>)),
    });
  }

  getHour(): int {
    return this.#clock()[0];
  }

  withHour(hour: int): this {
    return this.#withPart(0, hour);
  }

  getMinute(): int {
    return this.#clock()[1];
  }

  withMinute(minute: int): this {
    return this.#withPart(1, minute);
  }

  getSecond(): int {
    return this.#clock()[2];
  }

  withSecond(second: int): this {
    return this.#withPart(2, second);
  }

  getNano(): int {
    return this.#clock()[3];
  }

  withNano(nano: int): this {
    return this.#withPart(3, nano);
  }

  protected override withField(field: TemporalField, value: long): this {
    const { HOUR_OF_DAY, MINUTE_OF_HOUR, SECOND_OF_MINUTE, NANO_OF_SECOND } = ChronoField;
    const index = [HOUR_OF_DAY, MINUTE_OF_HOUR, SECOND_OF_MINUTE, NANO_OF_SECOND].indexOf(field as ChronoField);
    return index < 0 ? super.withField(field, value) : this.#withPart(index, value);
  }

  truncatedTo(unit: ChronoUnit): this {
    const nanoOfDay = this.toFields().nanoOfDay!;
    return this.changed({ nanoOfDay: nanoOfDay - (nanoOfDay % Number(nanosOf(unit))) });
  }

  protected addNanos(nanos: bigint): this {
    return this.changed(wallFields(wallNanos(this.toFields()) + nanos));
  }

  protected override add(amount: long, unit: ChronoUnit): this {
    return unit.isDateBased() ? super.add(amount, unit) : this.addNanos(longToBigInt(amount) * unit.nanos);
  }

  plusHours(amount: long): this {
    return this.plus(amount, ChronoUnit.HOURS);
  }

  minusHours(amount: long): this {
    return this.minus(amount, ChronoUnit.HOURS);
  }

  plusMinutes(amount: long): this {
    return this.plus(amount, ChronoUnit.MINUTES);
  }

  minusMinutes(amount: long): this {
    return this.minus(amount, ChronoUnit.MINUTES);
  }

  plusSeconds(amount: long): this {
    return this.plus(amount, ChronoUnit.SECONDS);
  }

  minusSeconds(amount: long): this {
    return this.minus(amount, ChronoUnit.SECONDS);
  }

  plusNanos(amount: long): this {
    return this.plus(amount, ChronoUnit.NANOS);
  }

  minusNanos(amount: long): this {
    return this.minus(amount, ChronoUnit.NANOS);
  }

  protected wallClockUntil(end: Fields, unit: ChronoUnit): long {
    const start = this.toFields();
    if (unit.isTimeBased()) return longOf((wallNanos(end) - wallNanos(start)) / unit.nanos);
    // The last day counts only when its time has been reached.
    const direction = Math.sign(epochDayIn(end)! - epochDayIn(start)!);
    const isShort = Math.sign(end.nanoOfDay! - start.nanoOfDay!) === -direction;
    return this.calendarUntil(dateFields(epochDayIn(end)! - (isShort ? direction : 0)), unit);
  }
}
