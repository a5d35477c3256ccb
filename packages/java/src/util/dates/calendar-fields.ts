/** Between a moment and the numbered fields of a `Calendar`. */
import {
  civilOf,
  epochDayOf,
  firstWeekStart,
  floorMod,
  weekdayOf,
  weekIn,
  weekOfYear,
  type WeekRule,
} from './calendar-math.js';
import { DAY, daylightSavingAt, HOUR as HOUR_MILLIS, offsetsAround, type ZoneRules } from './zone-rules.js';

export const FIELD_NAMES =
  'ERA YEAR MONTH WEEK_OF_YEAR WEEK_OF_MONTH DAY_OF_MONTH DAY_OF_YEAR DAY_OF_WEEK DAY_OF_WEEK_IN_MONTH AM_PM HOUR HOUR_OF_DAY MINUTE SECOND MILLISECOND ZONE_OFFSET DST_OFFSET'.split(
    ' ',
  );
export const [
  ERA,
  YEAR,
  MONTH,
  WEEK_OF_YEAR,
  WEEK_OF_MONTH,
  DAY_OF_MONTH,
  DAY_OF_YEAR,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  AM_PM,
  HOUR,
  HOUR_OF_DAY,
  MINUTE,
  SECOND,
  MILLISECOND,
  ZONE_OFFSET,
  DST_OFFSET,
] = FIELD_NAMES.keys();

export function fieldsAt(millis: number, rules: ZoneRules, week: WeekRule): number[] {
  const offset = rules.offsetAt(millis);
  const saving = rules.name === null || Math.abs(millis) > 8e15 ? 0 : daylightSavingAt(rules, millis);
  const [epochDay, time] = [Math.floor((millis + offset) / DAY), floorMod(millis + offset, DAY)];
  const [year, month, day] = civilOf(epochDay);
  const hour = Math.floor(time / HOUR_MILLIS);
  return [
    ...(year > 0 ? [1, year] : [0, 1 - year]),
    month,
    weekOfYear(epochDay, week)[1],
    weekIn(epochDay - day + 1, epochDay, week),
    day,
    epochDay - epochDayOf(year, 0, 0),
    weekdayOf(epochDay),
    Math.ceil(day / 7),
    ...[
      Math.floor(hour / 12),
      hour % 12,
      hour,
      Math.floor(time / 60_000) % 60,
      Math.floor(time / 1000) % 60,
      time % 1000,
    ],
    ...[offset - saving, saving],
  ];
}

export function prolepticYear(fields: readonly number[]): number {
  return fields[ERA] === 0 ? 1 - fields[YEAR] : fields[YEAR];
}

/** Several groups of fields can each name a day. The group that was set last decides. */
function dayOf(fields: readonly number[], stamps: readonly number[], week: WeekRule): number {
  const withWeekday = (field: number): number =>
    stamps[field] && stamps[DAY_OF_WEEK] && Math.max(stamps[field], stamps[DAY_OF_WEEK]);
  const weekFields = [WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH, WEEK_OF_YEAR];
  const ranks = new Map([
    [DAY_OF_MONTH, stamps[DAY_OF_MONTH]],
    ...weekFields.map((field) => [field, withWeekday(field) + stamps[field] / 2 ** 32] as const),
    [DAY_OF_YEAR, stamps[DAY_OF_YEAR]],
  ]);
  const latest = Math.max(...ranks.values());
  const isUntouched = latest < 2 && stamps[DAY_OF_MONTH] > 0;
  const chosen = isUntouched
    ? DAY_OF_MONTH
    : latest === 0 && stamps[DAY_OF_WEEK]
      ? DAY_OF_WEEK_IN_MONTH
      : [...ranks].find(([, rank]) => rank === latest)![0];
  const year = prolepticYear(fields);
  const start = epochDayOf(year, chosen === DAY_OF_YEAR || chosen === WEEK_OF_YEAR ? 0 : fields[MONTH], 1);
  if (chosen === DAY_OF_MONTH || chosen === DAY_OF_YEAR) return start + fields[chosen] - 1;
  const ordinal = fields[chosen];
  const from =
    chosen !== DAY_OF_WEEK_IN_MONTH
      ? firstWeekStart(start, week) + 7 * (ordinal - 1)
      : ordinal < 0
        ? epochDayOf(year, fields[MONTH] + 1, 1) + 7 * ordinal
        : start + 7 * (ordinal - 1);
  return from + floorMod((stamps[DAY_OF_WEEK] ? fields[DAY_OF_WEEK] : week.firstDay) - weekdayOf(from), 7);
}

/** @param stamps for each field: 0 if it is unset, 1 if it was computed, and more the later it was set */
export function millisOf(
  fields: readonly number[],
  stamps: readonly number[],
  rules: ZoneRules,
  week: WeekRule,
): number {
  const usesClockHour =
    Math.max(stamps[HOUR], stamps[AM_PM]) > stamps[HOUR_OF_DAY] && (stamps[HOUR] > 0 || stamps[HOUR_OF_DAY] === 0);
  const hour = usesClockHour ? fields[HOUR] + 12 * fields[AM_PM] : fields[HOUR_OF_DAY];
  const wall =
    dayOf(fields, stamps, week) * DAY +
    ((hour * 60 + fields[MINUTE]) * 60 + fields[SECOND]) * 1000 +
    fields[MILLISECOND];
  if (stamps[ZONE_OFFSET] > 1) return wall - fields[ZONE_OFFSET] - fields[DST_OFFSET];
  const { before, valid } = offsetsAround(rules, wall);
  return wall - (valid.at(-1) ?? before);
}
