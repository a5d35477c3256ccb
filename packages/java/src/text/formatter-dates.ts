/** The `%t` conversions of format strings. */
import { SimpleDateFormat } from './date-format.js';
import type { DateTimeFormatter } from '../time/format/index.js';
import { lazy } from '../core/lazy.js';
import { Calendar } from '../util/dates/calendar.js';
import { UnknownFormatConversionException } from '../util/exceptions.js';
import { mismatch } from '../util/formatting/formatter.js';
import type { Locale } from '../util/locales/locale.js';
import { TimeZone } from '../util/dates/time-zone.js';
import { stringOf } from '../core/values.js';
import { Long } from '../core/long.js';
import { longDiv } from '../core/arithmetic.js';

const timeFormats = lazy<typeof import('../time/format/index.js')>('time/format/index.js');

/** Each conversion as a pattern that both `SimpleDateFormat` and `DateTimeFormatter` read alike. */
const PATTERNS: Record<string, string | undefined> = {
  H: 'HH',
  I: 'hh',
  k: 'H',
  l: 'h',
  M: 'mm',
  S: 'ss',
  L: 'SSS',
  N: "SSS'000000'",
  p: 'a',
  z: 'Z',
  Z: 'z',
  B: 'MMMM',
  b: 'MMM',
  h: 'MMM',
  A: 'EEEE',
  a: 'EEE',
  Y: 'yyyy',
  y: 'yy',
  j: 'DDD',
  m: 'MM',
  d: 'dd',
  e: 'd',
  R: 'HH:mm',
  T: 'HH:mm:ss',
  r: 'hh:mm:ss a',
  D: 'MM/dd/yy',
  F: 'yyyy-MM-dd',
  c: 'EEE MMM dd HH:mm:ss z yyyy',
};

function millisOf(conversion: string, value: NonNullable<unknown>): number {
  if (value instanceof Calendar) return value.getTimeInMillis();
  return value instanceof Date ? +value : value instanceof Long ? value : mismatch(conversion, value);
}

export function convertDate(conversion: string, value: NonNullable<unknown>, locale: Locale): string {
  if (conversion === 'Q' || conversion === 's')
    return stringOf(longDiv(millisOf(conversion, value), conversion === 's' ? 1000 : 1));
  const pattern = PATTERNS[conversion];
  if (pattern === undefined) throw new UnknownFormatConversionException(`Conversion = 't${conversion}'`);
  let text: string;
  if (typeof value === 'object' && 'format' in value) {
    text = (value as { format(formatter: DateTimeFormatter): string }).format(
      timeFormats().DateTimeFormatter.ofPattern(pattern, locale),
    );
  } else {
    // The space keeps a month's name in the form that it has inside a date.
    const format = new SimpleDateFormat(` ${pattern}`, locale);
    format.setTimeZone(value instanceof Calendar ? value.getTimeZone() : TimeZone.getDefault());
    text = format.format(millisOf(conversion, value)).slice(1);
  }
  return conversion === 'p' ? text.toLowerCase() : conversion === 'r' ? text.toUpperCase() : text;
}
