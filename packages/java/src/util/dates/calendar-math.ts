/** Days since 1970-01-01 in the Gregorian calendar, which is taken to have no beginning. Months count from 0. */

export function floorMod(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

export function isLeap(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

/** A month or a day that is out of range carries over. */
export function epochDayOf(year: number, month: number, day: number): number {
  const [y, m] = [year + Math.floor(month / 12), floorMod(month, 12)];
  const leapDays = Math.floor((y - 1) / 4) - Math.floor((y - 1) / 100) + Math.floor((y - 1) / 400) - 477;
  return (y - 1970) * 365 + leapDays + DAYS_BEFORE[m] + (m > 1 && isLeap(y) ? 1 : 0) + day - 1;
}

export function civilOf(epochDay: number): [year: number, month: number, day: number] {
  let year = 1971 + Math.floor(epochDay / 365.2425);
  while (epochDayOf(year, 0, 1) > epochDay) year--;
  let month = Math.floor((epochDay - epochDayOf(year, 0, 1)) / 31);
  if (epochDayOf(year, month + 1, 1) <= epochDay) month++;
  return [year, month, epochDay - epochDayOf(year, month, 1) + 1];
}

export function monthLength(year: number, month: number): number {
  return epochDayOf(year, month + 1, 1) - epochDayOf(year, month, 1);
}

/** Sunday is 1. */
export function weekdayOf(epochDay: number): number {
  return floorMod(epochDay + 4, 7) + 1;
}

export interface WeekRule {
  readonly firstDay: number;
  readonly minimalDays: number;
}

/** The day on which week 1 begins, for the month or year that begins on `periodStart`. */
export function firstWeekStart(periodStart: number, { firstDay, minimalDays }: WeekRule): number {
  const daysBefore = floorMod(weekdayOf(periodStart) - firstDay, 7);
  return periodStart - daysBefore + (7 - daysBefore < minimalDays ? 7 : 0);
}

export function weekIn(periodStart: number, epochDay: number, rule: WeekRule): number {
  return Math.floor((epochDay - firstWeekStart(periodStart, rule)) / 7) + 1;
}

export function weekOfYear(epochDay: number, rule: WeekRule): [weekYear: number, week: number] {
  let year = civilOf(epochDay)[0] + 1;
  while (weekIn(epochDayOf(year, 0, 1), epochDay, rule) < 1) year--;
  return [year, weekIn(epochDayOf(year, 0, 1), epochDay, rule)];
}
