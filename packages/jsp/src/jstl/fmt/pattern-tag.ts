import type { Locale } from '@nodelet/java';
import { ParseException } from '@nodelet/java/text';
import { JspException } from '../../api/exceptions.js';
import { setResponseLocale, toLocale } from './locales.js';
import { formattingLocale } from './message-tags.js';
import { FormattingTag } from './tag.js';

/** The position of `value` among `choices`, in whatever case it is written. */
export function choose(attribute: string, value: string, choices: readonly string[]): number {
  const at = choices.indexOf(value.toLowerCase());
  if (at < 0) throw new JspException(`${attribute}="${value}" is not allowed. Use one of: ${choices.join(', ')}.`);
  return at;
}

/** A tag that formats or parses by a type or a pattern, in a locale. */
export class PatternTag extends FormattingTag {
  protected type: string | null = null;
  protected pattern: string | null = null;
  #parseLocale: Locale | null = null;

  setType(type: string): void {
    this.type = type;
  }

  setPattern(pattern: string): void {
    this.pattern = pattern;
  }

  setParseLocale(locale: unknown): void {
    this.#parseLocale = toLocale(locale);
  }

  /** The locale to format in, which the response then declares. */
  protected outputLocale(): Locale | null {
    const locale = formattingLocale(this, this.pageContext);
    if (locale) setResponseLocale(this.pageContext, locale);
    return locale;
  }

  protected parse(text: string, read: (locale: Locale) => unknown): number {
    if (text === '') return this.finish(null);
    const locale = this.#parseLocale ?? formattingLocale(this, this.pageContext);
    if (!locale)
      throw new JspException(`There is no locale to parse "${text}" in. Set parseLocale, or use fmt:setLocale.`);
    try {
      return this.finish(read(locale));
    } catch (error) {
      if (!(error instanceof ParseException)) throw error;
      throw new JspException(
        `"${text}" does not fit the format that the tag asks for in the locale ${locale.toString()}.`,
        error,
      );
    }
  }
}
