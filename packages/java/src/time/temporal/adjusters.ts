import { floorMod, isLeap, monthLength } from '../../util/dates/calendar-math.js';
import type { int } from '../../core/primitives.js';
import { type Dated, TemporalAdjuster } from '../dated.js';
import type { DayOfWeek } from '../units.js';

export { TemporalAdjuster };

const toMonthEnd = (date: Dated): int => monthLength(date.getYear(), date.getMonthValue() - 1) - date.getDayOfMonth();
const toYearEnd = (date: Dated): int => (isLeap(date.getYear()) ? 366 : 365) - date.getDayOfYear();

/** The first such weekday at or after the day that `start` moves to. */
function weekdayFrom(start: (date: Dated) => int, weekday: DayOfWeek): TemporalAdjuster {
  return new TemporalAdjuster(
    (date) => start(date) + floorMod(weekday.getValue() - date.getDayOfWeek().getValue() - start(date), 7),
  );
}

export abstract class TemporalAdjusters {
  static firstDayOfMonth(): TemporalAdjuster {
    return new TemporalAdjuster((date) => 1 - date.getDayOfMonth());
  }

  static lastDayOfMonth(): TemporalAdjuster {
    return new TemporalAdjuster(toMonthEnd);
  }

  static firstDayOfNextMonth(): TemporalAdjuster {
    return new TemporalAdjuster((date) => toMonthEnd(date) + 1);
  }

  static firstDayOfYear(): TemporalAdjuster {
    return new TemporalAdjuster((date) => 1 - date.getDayOfYear());
  }

  static lastDayOfYear(): TemporalAdjuster {
    return new TemporalAdjuster(toYearEnd);
  }

  static firstDayOfNextYear(): TemporalAdjuster {
    return new TemporalAdjuster((date) => toYearEnd(date) + 1);
  }

  static dayOfWeekInMonth(ordinal: int, weekday: DayOfWeek): TemporalAdjuster {
    return weekdayFrom(
      (date) => (ordinal < 0 ? toMonthEnd(date) + 1 + 7 * ordinal : 7 * ordinal - 6 - date.getDayOfMonth()),
      weekday,
    );
  }

  static firstInMonth(weekday: DayOfWeek): TemporalAdjuster {
    return TemporalAdjusters.dayOfWeekInMonth(1, weekday);
  }

  static lastInMonth(weekday: DayOfWeek): TemporalAdjuster {
    return TemporalAdjusters.dayOfWeekInMonth(-1, weekday);
  }

  static next(weekday: DayOfWeek): TemporalAdjuster {
    return weekdayFrom(() => 1, weekday);
  }

  static nextOrSame(weekday: DayOfWeek): TemporalAdjuster {
    return weekdayFrom(() => 0, weekday);
  }

  static previous(weekday: DayOfWeek): TemporalAdjuster {
    return weekdayFrom(() => -7, weekday);
  }

  static previousOrSame(weekday: DayOfWeek): TemporalAdjuster {
    return weekdayFrom(() => -6, weekday);
  }
}
