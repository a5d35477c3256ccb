/** Offsets and names of time zones, from the data in `Intl`. */
import { intlTag, memoized } from '../../locales/locale-data.js';

export const [HOUR, DAY] = [3_600_000, 86_400_000];
/** The largest time that a JavaScript `Date` holds. */
const LAST = 8.6e15;

export interface ZoneRules {
  /** The IANA name, or null for a fixed offset that has none. */
  readonly name: string | null;
  /** Milliseconds ahead of UTC at a moment. */
  offsetAt(millis: number): number;
}

export function fixedRules(offset: number): ZoneRules {
  return { name: null, offsetAt: () => offset };
}

/** The rules of an IANA zone, or null. */
export const namedRules = memoized((name): ZoneRules | null => {
  if (name === 'UTC' || name === 'GMT' || name === 'Etc/UTC') return { name, offsetAt: () => 0 };
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
  } catch {
    return null;
  }
  // Intl ignores case, and newer versions take offsets; Java does neither.
  const canonical = format.resolvedOptions().timeZone;
  if (!/^[A-Z]/.test(name) || (canonical !== name && canonical.toLowerCase() === name.toLowerCase())) return null;
  const ask = (millis: number): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(?:([+-])(\d+):(\d+)(?::(\d+))?)?/.exec(
      format.format(Math.max(-LAST, Math.min(LAST, millis))),
    )!;
    return (sign === '-' ? -1000 : 1000) * (+hours * 3600 + +minutes * 60 + +seconds) || 0;
  };
  const atMidnight = memoized((day) => ask(+day * DAY));
  const offsetAt = (millis: number): number => {
    const day = Math.floor(millis / DAY);
    const offset = atMidnight(String(day));
    return offset === atMidnight(String(day + 1)) ? offset : ask(millis);
  };
  return { name, offsetAt };
});

/** The offsets a day before and after a wall-clock time, and those of them under which that time exists. */
export function offsetsAround(rules: ZoneRules, wallMillis: number): { before: number; valid: number[] } {
  const [before, after] = [rules.offsetAt(wallMillis - DAY), rules.offsetAt(wallMillis + DAY)];
  return { before, valid: [before, after].filter((offset) => rules.offsetAt(wallMillis - offset) === offset) };
}

/** The moments in January and July of the year of `millis`: the one in standard time first. */
export function seasons(rules: ZoneRules, millis: number): [standard: number, summer: number] {
  const [january, july] = [0, 6].map((month) => new Date(millis).setUTCMonth(month, 15));
  return rules.offsetAt(january) <= rules.offsetAt(july) ? [january, july] : [july, january];
}

export function daylightSavingAt(rules: ZoneRules, millis: number): number {
  return Math.max(0, rules.offsetAt(millis) - rules.offsetAt(seasons(rules, millis)[0]));
}

export const pad = (value: number, width: number): string => String(value).padStart(width, '0');

/** `+05:30`, with any separator. */
export function offsetText(offset: number, separator: string): string {
  const minutes = Math.trunc(Math.abs(offset) / 60_000);
  return `${offset < 0 ? '-' : '+'}${pad(Math.trunc(minutes / 60), 2)}${separator}${pad(minutes % 60, 2)}`;
}

/** The abbreviations that are not the initials of the English name. */
const ABBREVIATIONS: Record<string, string | undefined> = {
  'Alaska Daylight': 'AKDT',
  'Alaska Standard': 'AKST',
  'Argentina Standard': 'ART',
  'Brasilia Standard': 'BRT',
  'Brasilia Summer': 'BRST',
  'Central European Standard': 'CET',
  'Chile Standard': 'CLT',
  'Chile Summer': 'CLST',
  'Colombia Standard': 'COT',
  'Coordinated Universal': 'UTC',
  'Eastern European Standard': 'EET',
  'Hawaii-Aleutian Standard': 'HST',
  'Hong Kong Standard': 'HKT',
  Indochina: 'ICT',
  'Iran Standard': 'IRST',
  Malaysia: 'MYT',
  'Moscow Standard': 'MSK',
  Nepal: 'NPT',
  'Pakistan Standard': 'PKT',
  'Peru Standard': 'PET',
  'Singapore Standard': 'SGT',
  'Taipei Standard': 'CST',
  'Taiwan Standard': 'CST',
  'Türkiye Standard': 'TRT',
  Venezuela: 'VET',
  'West Africa Standard': 'WAT',
  'Western European Standard': 'WET',
  'Western Indonesia': 'WIB',
};

const names = memoized((key): string => {
  const [name, tag, style, season] = key.split(' ');
  const rules = namedRules(name)!;
  // A year whose rules Java 17 knows, so that a name does not change with the clock.
  const [standard, summer] = seasons(rules, Date.UTC(2024, 0));
  const moment = season === 'summer' ? summer : standard;
  const ask = (locale: string, timeZoneName: 'long' | 'short'): string => {
    const format = new Intl.DateTimeFormat(locale, {
      timeZone: name === 'GMT' ? 'Africa/Abidjan' : name,
      timeZoneName,
    });
    return format.formatToParts(moment).find(({ type }) => type === 'timeZoneName')!.value;
  };
  const isName = (text: string): boolean => !/\p{Nd}/u.test(text);
  const [own, english] = [ask(intlTag(tag), style as 'long'), ask('en', 'long')];
  if (isName(own) && (style === 'long' || !/^(GMT|UTC)$/.test(own))) return own;
  if (!isName(english)) return `GMT${offsetText(rules.offsetAt(moment), ':')}`;
  return style === 'long' ? english : (ABBREVIATIONS[english.replace(/ Time$/, '')] ?? english.replace(/[^A-Z]/g, ''));
});

export function zoneName(name: string, tag: string, isLong: boolean, isSummer: boolean): string {
  return names(`${name} ${tag} ${isLong ? 'long' : 'short'} ${isSummer ? 'summer' : 'standard'}`);
}
