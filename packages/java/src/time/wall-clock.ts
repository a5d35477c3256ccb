import { civilOf } from '../util/dates/calendar-math.js';
import { offsetsAround } from '../util/dates/zone-rules.js';
import { divide, type Fields, NANOS_PER_DAY, SECOND } from './fields.js';
import { epochDayIn } from './units.js';
import type { ZoneId } from './zone.js';

export const millisIn = (nanos: bigint): number => Number(divide(nanos, 1e6)[0]);

/** Nanoseconds since midnight on 1970-01-01, on the same wall clock. The fields hold a date and a time. */
export function wallNanos(fields: Fields): bigint {
  return BigInt(epochDayIn(fields)!) * BigInt(NANOS_PER_DAY) + BigInt(fields.nanoOfDay!);
}

export function wallFields(wall: bigint): Fields {
  const [epochDay, nanoOfDay] = divide(wall, NANOS_PER_DAY);
  const [year, month, day] = civilOf(Number(epochDay));
  return { year, month: month + 1, day, nanoOfDay };
}

/** Every field of an instant in a zone. */
export function fieldsIn(instant: bigint, zone: ZoneId): Fields {
  const offset = zone.rules.offsetAt(millisIn(instant)) / 1000;
  return { ...wallFields(instant + BigInt(offset) * SECOND), offset, zone, instant };
}

/** The instant of a wall-clock time. One that is skipped moves later; one that repeats is the first, unless `offset` says. */
export function instantIn(wall: bigint, zone: ZoneId, offset?: number): bigint {
  const { before, valid } = offsetsAround(zone.rules, millisIn(wall));
  return wall - BigInt(valid.find((millis) => millis / 1000 === offset) ?? valid[0] ?? before) * 1_000_000n;
}
