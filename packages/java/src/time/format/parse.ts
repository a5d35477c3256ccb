import { NAMED_ZONES } from '../../text/date-parser.js';
import { monthLength, weekdayOf } from '../../util/dates/calendar-math.js';
import type { Locale } from '../../util/locales/locale.js';
import { TimeZone } from '../../util/dates/time-zone.js';
import { dateFields } from '../dated.js';
import {
  checkDate,
  checkDay,
  checked,
  checkMonth,
  DateTimeException,
  type Fields,
  nanoOfDayOf,
  SECOND,
} from '../fields.js';
import { epochDayIn } from '../units.js';
import { instantIn, wallNanos } from '../wall-clock.js';
import { ZoneId, ZoneOffset } from '../zone.js';
import { type Element, FIELDS, type Run, wordsOf } from './pattern.js';

type Values = Record<string, number | undefined>;

/** One pass over a text. Values are kept by their pattern letter. */
export class Parser {
  at = 0;
  #values: Values = {};
  #zone: ZoneId | undefined;

  constructor(
    readonly text: string,
    readonly locale: Locale,
    readonly ignoresCase: boolean,
  ) {}

  /** On failure, `at` is where the element starts that did not match. */
  read(elements: readonly Element[]): boolean {
    return elements.every((element, i) => {
      const [start, values, zone] = [this.at, { ...this.#values }, this.#zone];
      const isRead =
        typeof element === 'string'
          ? this.#word([element]) === 0
          : Array.isArray(element)
            ? this.read(element)
            : this.#run(element, elements.slice(i + 1));
      if (!isRead) [this.at, this.#values, this.#zone] = [start, values, zone];
      return isRead || Array.isArray(element);
    });
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(this.text.slice(this.at, this.at + 64));
    this.at += match?.[0].length ?? 0;
    return match;
  }

  #word(words: readonly string[]): number {
    const fold = (text: string): string => (this.ignoresCase ? text.toLowerCase() : text);
    const [best] = words
      .filter((word) => word && fold(this.text.slice(this.at, this.at + word.length)) === fold(word))
      .sort((a, b) => b.length - a.length);
    this.at += best?.length ?? 0;
    return words.indexOf(best);
  }

  #set(letter: string, value: number | undefined): boolean {
    return (this.#values[letter] = value) !== undefined;
  }

  #run(run: Run, following: readonly Element[]): boolean {
    const { letter, count } = run;
    if (/[XxZOR]/.test(letter)) return this.#offset(run);
    if (/[Vzr]/.test(letter)) return this.#namedZone(letter === 'z');
    if (/[Sfg]/.test(letter)) {
      const digits = this.#take(letter === 'S' ? new RegExp(`^(\\d{${count}})`) : /^(?:\.(\d{0,9}))?/);
      return digits !== null && this.#set('n', Number((digits[1] ?? '').padEnd(9, '0')));
    }
    const words = wordsOf(run, this.locale);
    if (!words) return this.#number(run, following);
    const index = this.#word(words);
    return index >= 0 && this.#set(letter === 'L' ? 'M' : FIELDS[letter] ? letter : 'E', index);
  }

  #number({ letter, count }: Run, following: readonly Element[]): boolean {
    const isYear = /[uyY]/.test(letter);
    // Numbers of fixed width that follow without a gap keep their digits.
    const gap = following.findIndex(
      (next) =>
        typeof next === 'string' ||
        Array.isArray(next) ||
        !/[uyMdHhkKmsSD]/.test(next.letter) ||
        wordsOf(next, this.locale),
    );
    const reserved = (following.slice(0, gap < 0 ? undefined : gap) as Run[]).reduce(
      (sum, next) => sum + next.count,
      0,
    );
    const sign = (isYear && count !== 2 && this.#take(/^[+-]/)?.[0]) || '';
    const available = /^\d*/.exec(this.text.slice(this.at, this.at + 40))![0].length;
    const most = count === 2 && letter !== 'D' ? 2 : 19;
    const length = Math.min(Math.max(count, available - reserved), most, available);
    if (length < count || (count > 3 && isYear && sign !== '-' && (sign === '+') !== length > count)) return false;
    const value = Number(sign + this.text.slice(this.at, (this.at += length)));
    return this.#set(letter === 'L' ? 'M' : letter, isYear && count === 2 ? 2000 + value : value);
  }

  #offset({ letter, count }: Run): boolean {
    const isLocalized = letter === 'O' || (letter === 'Z' && count === 4);
    if ((letter === 'X' || (letter === 'Z' && count === 5)) && this.#word(['Z']) === 0) return this.#set('X', 0);
    if (letter === 'R' && this.#word(['GMT']) === 0) return this.#set('X', 0);
    const hasColon = letter === 'Z' ? count === 5 : count === 3 || count === 5;
    const plain = hasColon
      ? /^([+-])(\d\d):(\d\d)/
      : count === 1 && letter !== 'Z'
        ? /^([+-])(\d\d)(\d\d)?/
        : /^([+-])(\d\d)(\d\d)/;
    const [text, sign, hours = 0, minutes = 0] =
      this.#take(isLocalized ? /^GMT(?:([+-])(\d\d?)(?::(\d\d))?)?/ : plain) ?? [];
    return text !== undefined && this.#set('X', (sign === '-' ? -60 : 60) * (+hours * 60 + +minutes) + 0);
  }

  #namedZone(takesNames: boolean): boolean {
    const start = this.at;
    try {
      this.#zone = ZoneId.of(this.#take(/^([+-][\d:]+|(UTC|GMT)[+-][\d:]+|[a-z][\w/+-]*)/i)?.[0] ?? '');
      return true;
    } catch (error) {
      if (!(error instanceof DateTimeException)) throw error;
    }
    this.at = start;
    const namesOf = (id: string): string[] =>
      [false, true].flatMap((isSummer) =>
        [0, 1].map((style) => TimeZone.getTimeZone(id).getDisplayName(isSummer, style, this.locale)),
      );
    const id = takesNames ? NAMED_ZONES.find((one) => this.#word(namesOf(one)) >= 0) : undefined;
    this.#zone = id === undefined ? undefined : ZoneId.of(id);
    return id !== undefined;
  }

  /** Unless `isStrict`, a 31st in a shorter month is its last day. @throws DateTimeException */
  resolve(isStrict: boolean, defaultZone: ZoneId | null): Fields {
    const { X: offset } = this.#values;
    const fields = { ...resolveDate(this.#values, isStrict), nanoOfDay: resolveTime(this.#values), offset };
    const zone = this.#zone ?? (offset === undefined ? (defaultZone ?? undefined) : ZoneOffset.ofTotalSeconds(offset));
    if (!zone || fields.nanoOfDay === undefined || epochDayIn(fields) === undefined) return { ...fields, zone };
    const wall = wallNanos(fields);
    return { ...fields, zone, instant: offset === undefined ? instantIn(wall, zone) : wall - BigInt(offset) * SECOND };
  }
}

function resolveDate({ u, y, G, M: month, d, D, E: weekday }: Values, isStrict: boolean): Fields {
  // As in Java, a strict formatter does not take a year of an era without the era.
  const year = u ?? (y === undefined || (isStrict && G === undefined) ? undefined : G === 0 ? 1 - y : y);
  if (year !== undefined && D !== undefined)
    return dateFields(epochDayIn({ year, month: 1, day: checked('DayOfYear', D, 1, 366, '1 - 365/366') })!);
  if (year === undefined || month === undefined || d === undefined) return { year, month, day: d, weekday };
  const day = isStrict ? d : Math.min(monthLength(year, checkMonth(month) - 1), checkDay(d));
  checkDate(year, month, day);
  const actual = weekdayOf(epochDayIn({ year, month, day })!) - 1 || 7;
  if (weekday !== undefined && weekday !== actual)
    throw new DateTimeException(`Conflict found: Field DayOfWeek ${actual} differs from DayOfWeek ${weekday}`);
  return { year, month, day };
}

function resolveTime({ H, k, K, h, a, m = 0, s = 0, n = 0 }: Values): number | undefined {
  const ofHalf = h === undefined ? K : checked('ClockHourOfAmPm', h || 12, 1, 12) % 12;
  const hour =
    H ??
    (k === undefined ? undefined : k % 24) ??
    (ofHalf === undefined || a === undefined ? undefined : ofHalf + 12 * a);
  return hour === undefined ? undefined : nanoOfDayOf(hour, m, s, n);
}
