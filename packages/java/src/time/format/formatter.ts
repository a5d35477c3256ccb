import { nonNull, stringOf } from '../../core/values.js';
import { setJavaPackage } from '../../core/class.js';
import { Enum } from '../../core/enum.js';
import type { CharSequence } from '../../core/text.js';
import { datePattern } from '../../locales/locale-data.js';
import { Locale } from '../../util/locales/locale.js';
import { DateTimeException, DateTimeParseException, type TemporalAccessor } from '../fields.js';
import { fieldsIn } from '../wall-clock.js';
import { type ZoneId, ZoneOffset } from '../zone.js';
import { Parser } from './parse.js';
import { compile, type Element } from './pattern.js';
import { print } from './print.js';

export class FormatStyle extends Enum {
  static readonly FULL = new FormatStyle('FULL');
  static readonly LONG = new FormatStyle('LONG');
  static readonly MEDIUM = new FormatStyle('MEDIUM');
  static readonly SHORT = new FormatStyle('SHORT');
}

export class ResolverStyle extends Enum {
  static readonly STRICT = new ResolverStyle('STRICT');
  static readonly SMART = new ResolverStyle('SMART');
}

interface Settings {
  readonly elements: (locale: Locale) => readonly Element[];
  readonly locale: Locale;
  readonly zone: ZoneId | null;
  readonly isStrict: boolean;
  readonly ignoresCase: boolean;
  /** The form of `Instant`, which is printed in UTC and has no zone of its own. */
  readonly isInstant?: boolean;
}

const [DATE, TIME, OFFSET, REGION] = ['uuuu-MM-dd', 'HH:mm[:ssf]', 'XXXXX', "['['r']']"];

export class DateTimeFormatter {
  static readonly ISO_LOCAL_DATE: DateTimeFormatter = this.#iso(DATE);
  static readonly ISO_LOCAL_TIME: DateTimeFormatter = this.#iso(TIME);
  static readonly ISO_LOCAL_DATE_TIME: DateTimeFormatter = this.#iso(`${DATE}'T'${TIME}`);
  static readonly ISO_OFFSET_DATE_TIME: DateTimeFormatter = this.#iso(`${DATE}'T'${TIME}${OFFSET}`);
  static readonly ISO_ZONED_DATE_TIME: DateTimeFormatter = this.#iso(`${DATE}'T'${TIME}${OFFSET}${REGION}`);
  static readonly ISO_DATE: DateTimeFormatter = this.#iso(`${DATE}[${OFFSET}]`);
  static readonly ISO_TIME: DateTimeFormatter = this.#iso(`${TIME}[${OFFSET}]`);
  static readonly ISO_DATE_TIME: DateTimeFormatter = this.#iso(`${DATE}'T'${TIME}[${OFFSET}${REGION}]`);
  static readonly ISO_INSTANT: DateTimeFormatter = this.#iso(`${DATE}'T'HH:mm:ssg${OFFSET}`).#with({ isInstant: true });
  static readonly BASIC_ISO_DATE: DateTimeFormatter = this.#iso('uuuuMMdd[XX]');
  static readonly RFC_1123_DATE_TIME: DateTimeFormatter = this.#iso('[EEE, ]d MMM uuuu HH:mm[:ss] R');

  readonly #settings: Settings;

  private constructor(settings: Settings) {
    this.#settings = settings;
  }

  static #iso(pattern: string): DateTimeFormatter {
    const elements = compile(pattern, true);
    return new this({ elements: () => elements, locale: Locale.US, zone: null, isStrict: true, ignoresCase: true });
  }

  static #of(elements: Settings['elements'], locale = Locale.getDefault()): DateTimeFormatter {
    return new this({ elements, locale, zone: null, isStrict: false, ignoresCase: false });
  }

  static ofPattern(pattern: string, locale?: Locale): DateTimeFormatter {
    const elements = compile(pattern);
    return DateTimeFormatter.#of(() => elements, locale);
  }

  static ofLocalizedDate(style: FormatStyle): DateTimeFormatter {
    return DateTimeFormatter.#of((locale) => compile(datePattern(locale, style.ordinal(), -1)));
  }

  static ofLocalizedTime(style: FormatStyle): DateTimeFormatter {
    return DateTimeFormatter.#of((locale) => compile(datePattern(locale, -1, style.ordinal())));
  }

  static ofLocalizedDateTime(dateStyle: FormatStyle, timeStyle: FormatStyle = dateStyle): DateTimeFormatter {
    return DateTimeFormatter.#of((locale) => compile(datePattern(locale, dateStyle.ordinal(), timeStyle.ordinal())));
  }

  #with(changes: Partial<Settings>): DateTimeFormatter {
    return new (this.constructor as new (settings: Settings) => this)({ ...this.#settings, ...changes });
  }

  getLocale(): Locale {
    return this.#settings.locale;
  }

  withLocale(locale: Locale): DateTimeFormatter {
    return this.#with({ locale });
  }

  localizedBy(locale: Locale): DateTimeFormatter {
    return this.withLocale(locale);
  }

  getZone(): ZoneId | null {
    return this.#settings.zone;
  }

  withZone(zone: ZoneId | null): DateTimeFormatter {
    return this.#with({ zone });
  }

  withResolverStyle(style: ResolverStyle): DateTimeFormatter {
    return this.#with({ isStrict: style === ResolverStyle.STRICT });
  }

  format(value: TemporalAccessor): string {
    const { elements, locale, isInstant } = this.#settings;
    const zone = isInstant ? ZoneOffset.UTC : this.#settings.zone;
    const own = nonNull(value).toFields();
    const fields = !zone ? own : own.instant === undefined ? { ...own, zone } : fieldsIn(own.instant, zone);
    const source = { toFields: () => fields, toString: () => stringOf(value) };
    return print(elements(locale), source, locale);
  }

  /** @throws DateTimeParseException */
  parse(text: CharSequence): TemporalAccessor;
  parse<T>(text: CharSequence, query: (parsed: TemporalAccessor) => T): T;
  parse(source: CharSequence, query = (parsed: TemporalAccessor): unknown => parsed): unknown {
    const text = source.toString();
    const { elements, locale, zone, isStrict, ignoresCase } = this.#settings;
    const parser = new Parser(text, locale, ignoresCase);
    const failure = `Text '${text.length > 64 ? `${text.slice(0, 64)}...` : text}' could not be parsed`;
    if (!parser.read(elements(locale)))
      throw new DateTimeParseException(`${failure} at index ${parser.at}`, text, parser.at);
    if (parser.at < text.length)
      throw new DateTimeParseException(`${failure}, unparsed text found at index ${parser.at}`, text, parser.at);
    try {
      const fields = parser.resolve(isStrict, zone);
      return query({ toFields: () => fields });
    } catch (error) {
      throw error instanceof DateTimeException
        ? new DateTimeParseException(`${failure}: ${error.message}`, text, 0, error)
        : error;
    }
  }
}
setJavaPackage('java.time.format', { DateTimeFormatter });
