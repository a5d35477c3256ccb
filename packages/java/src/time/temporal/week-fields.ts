import type { int } from '../../core/primitives.js';
import { weekData } from '../../locales/locale-data.js';
import { epochDayOf, floorMod, weekdayOf, weekIn, weekOfYear, type WeekRule } from '../../util/dates/calendar-math.js';
import type { Locale } from '../../util/locales/locale.js';
import { DateField } from '../date-field.js';
import { DayOfWeek, type TemporalField } from '../units.js';

export class WeekFields {
  static readonly ISO: WeekFields = WeekFields.of(DayOfWeek.MONDAY, 4);
  static readonly SUNDAY_START: WeekFields = WeekFields.of(DayOfWeek.SUNDAY, 1);

  readonly #rule: WeekRule;

  private constructor(rule: WeekRule) {
    this.#rule = rule;
  }

  static of(locale: Locale): WeekFields;
  static of(firstDay: DayOfWeek, minimalDays: int): WeekFields;
  static of(first: Locale | DayOfWeek, minimalDays = 1): WeekFields {
    return new WeekFields(
      first instanceof DayOfWeek ? { firstDay: (first.getValue() % 7) + 1, minimalDays } : weekData(first),
    );
  }

  getFirstDayOfWeek(): DayOfWeek {
    return DayOfWeek.SUNDAY.plus(this.#rule.firstDay - 1);
  }

  getMinimalDaysInFirstWeek(): int {
    return this.#rule.minimalDays;
  }

  dayOfWeek(): TemporalField {
    return new DateField('DayOfWeek', (day) => floorMod(weekdayOf(day) - this.#rule.firstDay, 7) + 1, [1, 7]);
  }

  weekOfMonth(): TemporalField {
    return new DateField('WeekOfMonth', (day, { year, month }) =>
      weekIn(epochDayOf(year, month - 1, 1), day, this.#rule),
    );
  }

  weekOfYear(): TemporalField {
    return new DateField('WeekOfYear', (day, { year }) => weekIn(epochDayOf(year, 0, 1), day, this.#rule));
  }

  weekOfWeekBasedYear(): TemporalField {
    return new DateField('WeekOfWeekBasedYear', (day) => weekOfYear(day, this.#rule)[1], [7, 53]);
  }

  weekBasedYear(): TemporalField {
    return new DateField('WeekBasedYear', (day) => weekOfYear(day, this.#rule)[0]);
  }
}

export abstract class IsoFields {
  static readonly QUARTER_OF_YEAR: TemporalField = new DateField('QuarterOfYear', (_, { month }) =>
    Math.ceil(month / 3),
  );
  static readonly WEEK_OF_WEEK_BASED_YEAR: TemporalField = WeekFields.ISO.weekOfWeekBasedYear();
  static readonly WEEK_BASED_YEAR: TemporalField = WeekFields.ISO.weekBasedYear();
}
