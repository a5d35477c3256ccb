/** Java's symbols, names and patterns for a locale, worked out from what `Intl` prints. */
import type { Locale } from '../util/locales/locale.js';
import { correct } from './locale-corrections.js';

/** Locales come from requests, so what is kept of them is bounded. */
const KEPT = 300;

export function memoized<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    if (!known.has(key)) {
      if (known.size >= KEPT) known.clear();
      known.set(key, compute(key));
    }
    return known.get(key)!;
  };
}

/** Java's root locale, which also serves every language that has no data. */
export const ROOT = 'und';

const supported = memoized((tag) => {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag)[0] ?? ROOT;
  } catch {
    return ROOT;
  }
});

export function tagOf(locale: Locale): string {
  return supported([locale.getLanguage(), locale.getScript(), locale.getCountry()].filter(Boolean).join('-'));
}

/** Whether there are number and date formats for the locale's language. */
export function hasFormats(locale: Locale): boolean {
  return tagOf(locale) !== ROOT;
}

export const intlTag = (tag: string): string => (tag === ROOT ? 'en' : tag);

export interface NumberData {
  readonly decimal: string;
  readonly grouping: string;
  readonly monetaryDecimal: string;
  readonly monetaryGrouping: string;
  readonly minus: string;
  readonly zero: string;
  readonly percent: string;
  readonly exponent: string;
  readonly nan: string;
  readonly percentPattern: string;
  readonly currencyPattern: string;
}

function numberPattern(format: Intl.NumberFormat, digits: string): string {
  const [positive, negative] = [1, -1].map((value) => {
    const signs: Record<string, string> = { integer: digits, currency: '¤', percentSign: '%', minusSign: '-' };
    return format
      .formatToParts(value)
      .map(({ type, value: text }) => signs[type] ?? (type === 'literal' ? text : ''))
      .join('');
  });
  return negative === `-${positive}` ? positive : `${positive};${negative}`;
}

const numbers = memoized((tag): NumberData => {
  const format = (options?: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(intlTag(tag), options);
  const part = (from: Intl.NumberFormat, type: string): string =>
    from.formatToParts(-12345678.9).find((one) => one.type === type)?.value ?? '';
  const [plain, percent] = [format(), format({ style: 'percent' })];
  // A symbol that is no letter, since Intl sets letters off with a space and Java does not.
  const money = format({ style: 'currency', currency: 'GBP', currencyDisplay: 'narrowSymbol' });
  return correct(tag, {
    decimal: part(plain, 'decimal'),
    grouping: part(plain, 'group'),
    monetaryDecimal: part(money, 'decimal'),
    monetaryGrouping: part(money, 'group'),
    minus: plain.format(-1).replace(/\p{Nd}/u, ''),
    zero: plain.format(0),
    percent: part(percent, 'percentSign'),
    exponent: part(format({ notation: 'scientific' }), 'exponentSeparator'),
    nan: plain.format(NaN),
    percentPattern: numberPattern(percent, '#,##0'),
    currencyPattern: numberPattern(money, '#,##0.00'),
  });
});

export function numberData(locale: Locale): NumberData {
  return numbers(tagOf(locale));
}

export type Width = 'long' | 'short' | 'narrow';
export type NameKind = 'month' | 'standaloneMonth' | 'weekday' | 'era' | 'dayPeriod';

function dateParts(tag: string, options: Intl.DateTimeFormatOptions): (millis: number) => Intl.DateTimeFormatPart[] {
  const format = new Intl.DateTimeFormat(intlTag(tag), {
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
    ...options,
  });
  return (millis) => format.formatToParts(millis);
}

/** Newer locale data puts a narrow no-break space where Java 17 has a plain one. */
const plainSpaces = (text: string): string => text.replaceAll('\u202f', ' ');

function readNames(tag: string, kind: NameKind, requested: Width): string[] {
  const width = tag === ROOT && requested === 'long' ? 'short' : requested;
  const pick = (options: Intl.DateTimeFormatOptions, type: string | null, times: number[]): string[] =>
    times.map(dateParts(tag, options)).map((parts) =>
      plainSpaces(
        parts
          .filter((part) => (type ?? part.type) === part.type)
          .map(({ value }) => value)
          .join(''),
      ),
    );
  const months = Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month, 15));
  if (kind === 'standaloneMonth') return pick({ month: width }, null, months);
  if (kind === 'era') return tag === ROOT ? ['BCE', 'CE'] : pick({ era: width, year: 'numeric' }, kind, [-1e14, 0]);
  if (kind === 'dayPeriod') return pick({ hour: 'numeric', hourCycle: 'h12' }, kind, [9 * 36e5, 15 * 36e5]);
  if (kind === 'weekday')
    return pick(
      { weekday: width, day: 'numeric', month: 'long', year: 'numeric' },
      kind,
      [1, 2, 3, 4, 5, 6, 7].map((day) => Date.UTC(2023, 0, day)),
    );
  const inDate = pick({ month: width, day: 'numeric' }, kind, months);
  return /^\d+$/.test(inDate[0]) ? readNames(tag, 'standaloneMonth', width) : inDate;
}

const nameLists = memoized((key) => {
  const [tag, kind, width] = key.split(' ') as [string, NameKind, Width];
  const field = `${kind} ${width}`;
  return correct(tag, { [field]: readNames(tag, kind, width) })[field];
});

/** Months from January, weekdays from Sunday. */
export function names(locale: Locale, kind: NameKind, width: Width): readonly string[] {
  return nameLists(`${tagOf(locale)} ${kind} ${width}`);
}

const STYLES = ['full', 'long', 'medium', 'short'] as const;
/** A moment whose every field has one digit, so that padding shows: 3 February 2033, 04:05:06 UTC. */
const SAMPLE = Date.UTC(2033, 1, 3, 4, 5, 6);

function readPattern(tag: string, dateStyle?: (typeof STYLES)[number], timeStyle?: (typeof STYLES)[number]): string {
  const parts = dateParts(tag, { dateStyle, timeStyle })(SAMPLE);
  const { hourCycle } = new Intl.DateTimeFormat(intlTag(tag), { timeStyle: 'short' }).resolvedOptions();
  const hour = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' }[hourCycle ?? 'h23'];
  const letters: Record<string, string> = { day: 'd', hour, minute: 'm', second: 's', month: 'M' };
  const others: Record<string, string> = {
    weekday: 'EEEE',
    era: 'G',
    dayPeriod: 'a',
    timeZoneName: timeStyle === 'full' ? 'zzzz' : 'z',
    month: dateStyle === 'medium' ? 'MMM' : 'MMMM',
  };
  return parts
    .map(({ type, value }) => {
      if (type === 'year') return value.length === 2 ? 'yy' : 'y';
      if (type === 'literal')
        return plainSpaces(value)
          .replaceAll("'", "''")
          .replace(/\p{L}*[a-z]\p{L}*/giu, "'$&'");
      return /^\d+$/.test(value) ? letters[type].repeat(value.length) : others[type];
    })
    .join('');
}

const patterns = memoized((key) => {
  const [tag, date, time] = key.split(' ');
  const [dateStyle, timeStyle] = [STYLES[+date], STYLES[+time]];
  const field = dateStyle && timeStyle ? `join ${dateStyle}` : dateStyle ? `date ${dateStyle}` : `time ${timeStyle}`;
  let pattern = readPattern(tag, dateStyle, dateStyle && timeStyle ? 'medium' : timeStyle);
  if (dateStyle && timeStyle)
    pattern = pattern.replace(readPattern(tag, dateStyle), '{1}').replace(readPattern(tag, undefined, 'medium'), '{0}');
  const corrected = correct(tag, { [field]: pattern })[field];
  return dateStyle && timeStyle && !/\{0\}.*\{1\}|\{1\}.*\{0\}/.test(corrected) ? '{1} {0}' : corrected;
});

/** The pattern for styles from 0 (full) to 3 (short). -1 leaves a part out. */
export function datePattern(locale: Locale, dateStyle: number, timeStyle: number): string {
  const of = (date: number, time: number): string => patterns(`${tagOf(locale)} ${date} ${time}`);
  if (dateStyle < 0 || timeStyle < 0) return of(dateStyle, timeStyle);
  return of(Math.max(dateStyle, timeStyle), 0).replace('{1}', of(dateStyle, -1)).replace('{0}', of(-1, timeStyle));
}

const weeks = memoized((country) => {
  const isSunday =
    country === '' ||
    /AG|AS|AU|BD|BR|BS|BT|BW|BZ|CA|CN|CO|DM|DO|ET|GT|GU|HK|HN|ID|IL|IN|JM|JP|KE|KH|KR|LA|MH|MM|MO|MT|MX|MZ|NI|NP|PA|PE|PH|PK|PR|PT|PY|SA|SG|SV|TH|TT|TW|UM|US|VE|VI|WS|YE|ZA|ZW/.test(
      country,
    );
  const isSaturday = /AE|AF|BH|DJ|DZ|EG|IQ|IR|JO|KW|LY|OM|QA|SD|SY/.test(country);
  const isIso =
    /AD|AT|AX|BE|BG|CH|CZ|DE|DK|EE|ES|FI|FJ|FO|FR|GB|GF|GG|GI|GP|GR|HU|IE|IM|IS|IT|JE|LI|LT|LU|MC|MQ|NL|NO|PL|PT|RE|RU|SE|SJ|SK|SM|VA/.test(
      country,
    );
  return { firstDay: isSunday ? 1 : isSaturday ? 7 : 2, minimalDays: isIso ? 4 : 1 };
});

/** The first day of the week (Sunday is 1), and the fewest days that the first week of a year has. */
export function weekData(locale: Locale): { readonly firstDay: number; readonly minimalDays: number } {
  return weeks(locale.getCountry());
}
