/** Dates and times as databases write them. A wall time is the milliseconds at which a clock in UTC would read the same. */
import type { TimeZone } from '@nodelet/java/util';

export const DAY = 86_400_000;

export interface Moment {
  /** In whole seconds. A time of day is on 1970-01-01. */
  readonly wall: number;
  readonly nanos: number;
  /** Milliseconds ahead of UTC, if the text says. */
  readonly offset: number | null;
}

const MOMENT =
  /^(?:(\d{4,6})-(\d\d?)-(\d\d?))?[ T]?(?:(\d{1,3}):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?)? ?(?:(Z)|([+-])(\d\d)(?::?(\d\d))?(?::(\d\d))?)?( BC)?$/;

const USUAL = /^[1-9]\d{3}-\d\d-\d\d(?: \d\d:\d\d:\d\d)?$/;
const pairAt = (text: string, at: number): number =>
  at < text.length ? (text.charCodeAt(at) - 0x30) * 10 + text.charCodeAt(at + 1) - 0x30 : 0;

export function parseMoment(text: string): Moment | null {
  // Nearly all are so, and a page may read hundreds.
  if (USUAL.test(text)) {
    const day = Date.UTC(pairAt(text, 0) * 100 + pairAt(text, 2), pairAt(text, 5) - 1, pairAt(text, 8));
    return {
      wall: day + (pairAt(text, 11) * 3600 + pairAt(text, 14) * 60 + pairAt(text, 17)) * 1000,
      nanos: 0,
      offset: null,
    };
  }
  const found = MOMENT.exec(text.trim());
  if (!found || (found[1] ?? found[4]) === undefined) return null;
  const [, year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0, fraction, utc, sign] = found;
  const midnight = new Date(0).setUTCFullYear(found[13] ? 1 - +year : +year, +month - 1, +day);
  const ahead = sign ? Number(`${sign}1000`) * (+found[10] * 3600 + +(found[11] ?? 0) * 60 + +(found[12] ?? 0)) : null;
  return {
    wall: midnight + (+hour * 3600 + +minute * 60 + +second) * 1000,
    nanos: fraction ? +fraction.padEnd(9, '0') : 0,
    offset: utc ? 0 : ahead,
  };
}

/** As Java's calendar has it: a time that is skipped moves later, and one that repeats is the second. */
export function instantAt(wall: number, zone: TimeZone): number {
  const [before, after] = [zone.getOffset(wall - DAY), zone.getOffset(wall + DAY)];
  return wall - (before === after || zone.getOffset(wall - after) === after ? after : before);
}

export const wallAt = (instant: number, zone: TimeZone): number => instant + zone.getOffset(instant);
export const timeOfDay = (wall: number): number => ((wall % DAY) + DAY) % DAY;

export const dayText = (wall: number): string => new Date(wall).toISOString().slice(0, -14).replace(/^\+0*/, '');
export const timeText = (wall: number): string => new Date(wall).toISOString().slice(-13, -5);

/** `.12`, or nothing. */
export const fractionText = (nanos: number): string =>
  nanos === 0 ? '' : `.${String(nanos).padStart(9, '0').replace(/0+$/, '')}`;

/** `+05:30`. */
export const offsetText = (offset: number): string =>
  (offset < 0 ? '-' : '+') + timeText(Math.abs(offset)).replace(/:00$/, '');
