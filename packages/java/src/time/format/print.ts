import { stringOf } from '../../core/values.js';
import { weekData } from '../../locales/locale-data.js';
import { floorMod, weekOfYear } from '../../util/dates/calendar-math.js';
import { JDate } from '../../util/dates/date.js';
import type { Locale } from '../../util/locales/locale.js';
import { TimeZone } from '../../util/dates/time-zone.js';
import { offsetText, pad } from '../../util/dates/zone-rules.js';
import { DateTimeException, fractionText, type TemporalAccessor, yearText } from '../fields.js';
import { ChronoField } from '../units.js';
import { millisIn } from '../wall-clock.js';
import { ZoneOffset } from '../zone.js';
import { type Element, FIELDS, type Run, wordsOf } from './pattern.js';

function printOffset({ letter, count }: Run, seconds: number): string {
  const text = offsetText(seconds * 1000, ':');
  if (letter === 'R') return seconds === 0 ? 'GMT' : text.replace(':', '');
  if (letter === 'O' || (letter === 'Z' && count === 4))
    return `GMT${seconds === 0 ? '' : count === 4 ? text : text.replace(/(?<=^.)0|:00$/g, '')}`;
  if (seconds === 0 && (letter === 'X' || (letter === 'Z' && count === 5))) return 'Z';
  if (letter === 'Z' ? count === 5 : count === 3 || count === 5)
    return count === 5 && seconds !== 0 ? ZoneOffset.ofTotalSeconds(seconds).getId() : text;
  return (letter !== 'Z' && count === 1 ? text.replace(':00', '') : text).replace(':', '');
}

function printZone({ letter, count }: Run, source: TemporalAccessor, locale: Locale): string {
  const { zone, instant = 0n } = source.toFields();
  if (!zone || (letter === 'r' && zone instanceof ZoneOffset)) {
    throw new DateTimeException(`Unable to extract ZoneId from temporal ${stringOf(source)}`);
  }
  if (letter !== 'z' || zone.rules.name === null) return zone.getId();
  const named = TimeZone.getTimeZone(zone);
  return named.getDisplayName(
    named.inDaylightTime(new JDate(millisIn(instant))),
    count === 4 ? TimeZone.LONG : TimeZone.SHORT,
    locale,
  );
}

function printRun(run: Run, source: TemporalAccessor, locale: Locale): string {
  const { letter, count } = run;
  if (/[XxZOR]/.test(letter)) return printOffset(run, ChronoField.OFFSET_SECONDS.getFrom(source));
  if (/[Vzr]/.test(letter)) return printZone(run, source, locale);
  if (/[Sfg]/.test(letter)) {
    const nano = ChronoField.NANO_OF_SECOND.getFrom(source);
    return letter === 'S'
      ? pad(nano, 9).slice(0, count)
      : letter === 'g'
        ? fractionText(nano)
        : fractionText(nano).replace(/0+$/, '');
  }
  if (/[Qq]/.test(letter)) {
    const quarter = Math.ceil(ChronoField.MONTH_OF_YEAR.getFrom(source) / 3);
    return count === 3
      ? `Q${quarter}`
      : count === 4
        ? `${['1st', '2nd', '3rd', '4th'][quarter - 1]} quarter`
        : pad(quarter, count % 4);
  }
  const isWeekly = letter === 'Y' || letter === 'w';
  const value = isWeekly
    ? weekOfYear(ChronoField.EPOCH_DAY.getFrom(source), weekData(locale))[letter === 'Y' ? 0 : 1]
    : (FIELDS[letter] ?? ChronoField.DAY_OF_WEEK).getFrom(source);
  const words = wordsOf(run, locale);
  if (words) return words[value];
  if (/[ec]/.test(letter)) return pad(floorMod(value + 1 - weekData(locale).firstDay, 7) + 1, count);
  return !/[uyY]/.test(letter)
    ? pad(value, count)
    : count === 2
      ? pad(Math.abs(value) % 100, 2)
      : yearText(value, count);
}

export function print(elements: readonly Element[], source: TemporalAccessor, locale: Locale): string {
  const optional = (section: Element[]): string => {
    try {
      return print(section, source, locale);
    } catch (error) {
      if (error instanceof DateTimeException) return '';
      throw error;
    }
  };
  return elements
    .map((element) =>
      typeof element === 'string'
        ? element
        : Array.isArray(element)
          ? optional(element)
          : printRun(element, source, locale),
    )
    .join('');
}
