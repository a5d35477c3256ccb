import { Enum } from '../core/enum.js';
import type { int, long } from '../core/primitives.js';
import { names } from '../locales/locale-data.js';
import { epochDayOf, floorMod, monthLength, weekdayOf } from '../util/dates/calendar-math.js';
import type { Locale } from '../util/locales/locale.js';
import { javaInterface, setJavaPackage } from '../core/class.js';
import {
  clockOf,
  DateTimeException,
  divide,
  type Fields,
  SECOND,
  type TemporalAccessor,
  UnsupportedTemporalTypeException,
} from './fields.js';
import { longRem } from '../core/arithmetic.js';

const DAY = 86_400n * SECOND;

/** `HALF_DAYS` as `HalfDays`. */
const camelCase = (name: string): string =>
  name.toLowerCase().replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());

export interface Measurable {
  until(end: this, unit: ChronoUnit): long;
}

/** `ChronoUnit`, and also `TemporalUnit`. */
export class ChronoUnit extends Enum {
  static readonly NANOS = new ChronoUnit('NANOS', 1n);
  static readonly MICROS = new ChronoUnit('MICROS', 1000n);
  static readonly MILLIS = new ChronoUnit('MILLIS', 1_000_000n);
  static readonly SECONDS = new ChronoUnit('SECONDS', SECOND);
  static readonly MINUTES = new ChronoUnit('MINUTES', 60n * SECOND);
  static readonly HOURS = new ChronoUnit('HOURS', 3600n * SECOND);
  static readonly HALF_DAYS = new ChronoUnit('HALF_DAYS', DAY / 2n);
  static readonly DAYS = new ChronoUnit('DAYS', DAY, 1);
  static readonly WEEKS = new ChronoUnit('WEEKS', 0n, 7);
  static readonly MONTHS = new ChronoUnit('MONTHS', 0n, 0, 1);
  static readonly YEARS = new ChronoUnit('YEARS', 0n, 0, 12);
  static readonly DECADES = new ChronoUnit('DECADES', 0n, 0, 120);
  static readonly CENTURIES = new ChronoUnit('CENTURIES', 0n, 0, 1200);
  static readonly MILLENNIA = new ChronoUnit('MILLENNIA', 0n, 0, 12_000);

  /** The unit's length in each measure that it has a whole number of, and 0 in the others. */
  private constructor(
    name: string,
    readonly nanos: bigint,
    readonly days = 0,
    readonly months = 0,
  ) {
    super(name);
  }

  between(start: TemporalAccessor, end: TemporalAccessor): long {
    return (start as unknown as Measurable).until(end as unknown as Measurable, this);
  }

  isDateBased(): boolean {
    return this.days > 0 || this.months > 0;
  }

  isTimeBased(): boolean {
    return !this.isDateBased();
  }

  override toString(): string {
    return camelCase(this.name());
  }
}

export function refuse(unit: ChronoUnit): never {
  throw new UnsupportedTemporalTypeException(`Unsupported unit: ${unit.toString()}`);
}

export function nanosOf(unit: ChronoUnit): bigint {
  return unit.nanos || refuse(unit);
}

export function epochDayIn({ year, month, day }: Fields): number | undefined {
  return year === undefined || month === undefined || day === undefined ? undefined : epochDayOf(year, month - 1, day);
}

type Reader = (fields: Fields) => number | undefined;

const ofDate =
  (read: (epochDay: number, year: number) => number): Reader =>
  (fields) =>
    epochDayIn(fields) === undefined ? undefined : read(epochDayIn(fields)!, fields.year!);
const ofTime =
  (read: (clock: number[], nanoOfDay: number) => number): Reader =>
  ({ nanoOfDay }) =>
    nanoOfDay === undefined ? undefined : read(clockOf(nanoOfDay), nanoOfDay);
const ofFraction =
  (unit: number): Reader =>
  ({ nanoOfDay, instant }) => {
    const nano = nanoOfDay ?? (instant === undefined ? undefined : divide(instant, SECOND)[1]);
    return nano && Math.floor((nano % 1e9) / unit);
  };

export interface TemporalField {
  isSupportedBy(source: TemporalAccessor): boolean;
  getFrom(source: TemporalAccessor): long;
}
export const TemporalField = javaInterface<TemporalField>('java.time.temporal.TemporalField', 'getFrom');

export class ChronoField extends Enum implements TemporalField {
  static readonly NANO_OF_SECOND = new ChronoField('NANO_OF_SECOND', ofFraction(1));
  static readonly MILLI_OF_SECOND = new ChronoField('MILLI_OF_SECOND', ofFraction(1e6));
  static readonly SECOND_OF_MINUTE = new ChronoField(
    'SECOND_OF_MINUTE',
    ofTime((clock) => clock[2]),
  );
  static readonly MINUTE_OF_HOUR = new ChronoField(
    'MINUTE_OF_HOUR',
    ofTime((clock) => clock[1]),
  );
  static readonly MINUTE_OF_DAY = new ChronoField(
    'MINUTE_OF_DAY',
    ofTime(([hour, minute]) => hour * 60 + minute),
  );
  static readonly HOUR_OF_AMPM = new ChronoField(
    'HOUR_OF_AMPM',
    ofTime(([hour]) => hour % 12),
  );
  static readonly CLOCK_HOUR_OF_AMPM = new ChronoField(
    'CLOCK_HOUR_OF_AMPM',
    ofTime(([hour]) => hour % 12 || 12),
  );
  static readonly HOUR_OF_DAY = new ChronoField(
    'HOUR_OF_DAY',
    ofTime(([hour]) => hour),
  );
  static readonly CLOCK_HOUR_OF_DAY = new ChronoField(
    'CLOCK_HOUR_OF_DAY',
    ofTime(([hour]) => hour || 24),
  );
  static readonly AMPM_OF_DAY = new ChronoField(
    'AMPM_OF_DAY',
    ofTime(([hour]) => Math.floor(hour / 12)),
  );
  static readonly DAY_OF_WEEK = new ChronoField(
    'DAY_OF_WEEK',
    (fields) => fields.weekday ?? ofDate((day) => weekdayOf(day) - 1 || 7)(fields),
  );
  static readonly DAY_OF_MONTH = new ChronoField('DAY_OF_MONTH', ({ day }) => day);
  static readonly DAY_OF_YEAR = new ChronoField(
    'DAY_OF_YEAR',
    ofDate((day, year) => day - epochDayOf(year, 0, 0)),
  );
  static readonly EPOCH_DAY = new ChronoField('EPOCH_DAY', epochDayIn);
  static readonly MONTH_OF_YEAR = new ChronoField('MONTH_OF_YEAR', ({ month }) => month);
  static readonly YEAR_OF_ERA = new ChronoField('YEAR_OF_ERA', ({ year }) =>
    year === undefined || year > 0 ? year : 1 - year,
  );
  static readonly YEAR = new ChronoField('YEAR', ({ year }) => year);
  static readonly ERA = new ChronoField('ERA', ({ year }) => (year === undefined ? year : Number(year > 0)));
  static readonly OFFSET_SECONDS = new ChronoField('OFFSET_SECONDS', ({ offset }) => offset);

  readonly #read: Reader;

  private constructor(name: string, read: Reader) {
    super(name);
    this.#read = read;
  }

  isSupportedBy(source: TemporalAccessor): boolean {
    return this.#read(source.toFields()) !== undefined;
  }

  getFrom(source: TemporalAccessor): long {
    const value = this.#read(source.toFields());
    if (value === undefined) throw new UnsupportedTemporalTypeException(`Unsupported field: ${this.toString()}`);
    return value;
  }

  override toString(): string {
    return camelCase(this.name()).replace('Ampm', 'AmPm');
  }
}

export class TextStyle extends Enum {
  static readonly FULL = new TextStyle('FULL');
  static readonly FULL_STANDALONE = new TextStyle('FULL_STANDALONE');
  static readonly SHORT = new TextStyle('SHORT');
  static readonly SHORT_STANDALONE = new TextStyle('SHORT_STANDALONE');
  static readonly NARROW = new TextStyle('NARROW');
  static readonly NARROW_STANDALONE = new TextStyle('NARROW_STANDALONE');
}

const widthOf = (style: TextStyle): 'long' | 'short' | 'narrow' =>
  (['long', 'short', 'narrow'] as const)[style.ordinal() >> 1];

function nth<T>(values: T[], field: string, number: int): T {
  if (number >= 1 && number <= values.length) return values[number - 1];
  throw new DateTimeException(`Invalid value for ${field}: ${number}`);
}

export class DayOfWeek extends Enum {
  static readonly MONDAY = new DayOfWeek('MONDAY');
  static readonly TUESDAY = new DayOfWeek('TUESDAY');
  static readonly WEDNESDAY = new DayOfWeek('WEDNESDAY');
  static readonly THURSDAY = new DayOfWeek('THURSDAY');
  static readonly FRIDAY = new DayOfWeek('FRIDAY');
  static readonly SATURDAY = new DayOfWeek('SATURDAY');
  static readonly SUNDAY = new DayOfWeek('SUNDAY');

  static of(number: int): DayOfWeek {
    return nth(DayOfWeek.values(), 'DayOfWeek', number);
  }

  static from(source: TemporalAccessor): DayOfWeek {
    return DayOfWeek.of(ChronoField.DAY_OF_WEEK.getFrom(source));
  }

  getValue(): int {
    return this.ordinal() + 1;
  }

  plus(days: long): DayOfWeek {
    return DayOfWeek.of(floorMod(this.ordinal() + longRem(days, 7), 7) + 1);
  }

  minus(days: long): DayOfWeek {
    return this.plus(-longRem(days, 7));
  }

  getDisplayName(style: TextStyle, locale: Locale): string {
    return names(locale, 'weekday', widthOf(style))[this.getValue() % 7];
  }

  toFields(): Fields {
    return { weekday: this.getValue() };
  }
}

export class Month extends Enum {
  static readonly JANUARY = new Month('JANUARY');
  static readonly FEBRUARY = new Month('FEBRUARY');
  static readonly MARCH = new Month('MARCH');
  static readonly APRIL = new Month('APRIL');
  static readonly MAY = new Month('MAY');
  static readonly JUNE = new Month('JUNE');
  static readonly JULY = new Month('JULY');
  static readonly AUGUST = new Month('AUGUST');
  static readonly SEPTEMBER = new Month('SEPTEMBER');
  static readonly OCTOBER = new Month('OCTOBER');
  static readonly NOVEMBER = new Month('NOVEMBER');
  static readonly DECEMBER = new Month('DECEMBER');

  static of(number: int): Month {
    return nth(Month.values(), 'MonthOfYear', number);
  }

  static from(source: TemporalAccessor): Month {
    return Month.of(ChronoField.MONTH_OF_YEAR.getFrom(source));
  }

  getValue(): int {
    return this.ordinal() + 1;
  }

  plus(months: long): Month {
    return Month.of(floorMod(this.ordinal() + longRem(months, 12), 12) + 1);
  }

  minus(months: long): Month {
    return this.plus(-longRem(months, 12));
  }

  length(isLeapYear: boolean): int {
    return monthLength(isLeapYear ? 4 : 1, this.ordinal());
  }

  minLength(): int {
    return this.length(false);
  }

  maxLength(): int {
    return this.length(true);
  }

  getDisplayName(style: TextStyle, locale: Locale): string {
    return names(locale, style.ordinal() % 2 ? 'standaloneMonth' : 'month', widthOf(style))[this.ordinal()];
  }

  toFields(): Fields {
    return { month: this.getValue() };
  }
}
setJavaPackage('java.time', { DayOfWeek, Month });

export const monthNumber = (month: Month | int): int => (typeof month === 'number' ? month : month.getValue());
