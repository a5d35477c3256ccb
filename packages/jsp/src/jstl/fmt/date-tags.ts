/** `formatDate`, `parseDate`, `timeZone` and `setTimeZone`. */
import type { Locale } from '@nodelet/java';
import { DateFormat, SimpleDateFormat } from '@nodelet/java/text';
import { TimeZone } from '@nodelet/java/util';
import { JspTagException } from '../../api/exceptions.js';
import { TagSupport } from '../../api/tag-support.js';
import { cannotConvert, toText } from '../../el/coercion.js';
import { typeName } from '../../el/types.js';
import { Cache } from '../../el/cache.js';
import { Config } from './config.js';
import { choose, PatternTag } from './pattern-tag.js';
import { FormattingTag } from './tag.js';

const STYLES = ['full', 'long', 'medium', 'short', 'default'];
const STYLE_CODES = [DateFormat.FULL, DateFormat.LONG, DateFormat.MEDIUM, DateFormat.SHORT, DateFormat.DEFAULT];

const formats = new Cache<DateFormat>();

function toTimeZone(value: unknown): TimeZone | null {
  if (value == null || value instanceof TimeZone) return value ?? null;
  if (typeof value === 'string') return value.trim() === '' ? null : TimeZone.getTimeZone(value.trim());
  throw new JspTagException(`A time zone is a name such as "Europe/Paris" or a TimeZone, not a ${typeName(value)}.`);
}

export class SetTimeZoneTag extends FormattingTag {
  get zone(): TimeZone {
    return toTimeZone(this.value) ?? TimeZone.getTimeZone('GMT');
  }

  override doEndTag(): number {
    if (this.variable !== null) return this.finish(this.zone);
    Config.set(this.pageContext, Config.FMT_TIME_ZONE, this.zone, this.scopeId);
    return TagSupport.EVAL_PAGE;
  }
}

export class TimeZoneTag extends SetTimeZoneTag {
  override doEndTag(): number {
    return this.finish(this.bodyContent?.getString() ?? null);
  }
}

class DateTag extends PatternTag {
  #dateStyle = 'default';
  #timeStyle = 'default';
  #timeZone: TimeZone | null = null;

  setDateStyle(style: string): void {
    this.#dateStyle = style;
  }

  setTimeStyle(style: string): void {
    this.#timeStyle = style;
  }

  setTimeZone(zone: unknown): void {
    this.#timeZone = toTimeZone(zone);
  }

  protected zone(): TimeZone {
    return (
      this.#timeZone ??
      TagSupport.findAncestorWithClass(this, TimeZoneTag)?.zone ??
      toTimeZone(Config.find(this.pageContext, Config.FMT_TIME_ZONE)) ??
      TimeZone.getDefault()
    );
  }

  protected styledFormat(locale: Locale): DateFormat {
    const date = (): number => STYLE_CODES[choose('dateStyle', this.#dateStyle, STYLES)];
    const time = (): number => STYLE_CODES[choose('timeStyle', this.#timeStyle, STYLES)];
    const type = choose('type', this.type ?? 'date', ['date', 'time', 'both']);
    if (type === 2) return DateFormat.getDateTimeInstance(date(), time(), locale);
    return type === 0 ? DateFormat.getDateInstance(date(), locale) : DateFormat.getTimeInstance(time(), locale);
  }

  protected sharedFormat(locale: Locale): DateFormat {
    const key = JSON.stringify([locale.toString(), this.pattern, this.type, this.#dateStyle, this.#timeStyle]);
    return formats.get(key, () =>
      this.pattern === null ? this.styledFormat(locale) : new SimpleDateFormat(this.pattern, locale),
    );
  }
}

export class FormatDateTag extends DateTag {
  override doEndTag(): number {
    const { value } = this;
    if (value === null || value === '') return this.finish(null);
    if (!(value instanceof Date)) throw cannotConvert(value, 'java.util.Date');
    const locale = this.outputLocale();
    if (!locale) return this.finish(toText(value));
    const format = this.sharedFormat(locale);
    format.setTimeZone(this.zone());
    return this.finish(format.format(value));
  }
}

export class ParseDateTag extends DateTag {
  override doEndTag(): number {
    const text = toText(this.valueOrBody());
    return this.parse(text, (locale) => {
      // As on Tomcat, a pattern does not excuse a bad type or style here.
      const styled = this.styledFormat(locale);
      const format = this.pattern === null ? styled : new SimpleDateFormat(this.pattern, locale);
      format.setTimeZone(this.zone());
      format.setLenient(false);
      return format.parse(text);
    });
  }
}
