import { stringOf } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import { IllegalArgumentException } from '../core/exceptions.js';
import { JNumber } from '../core/number.js';
import type { double } from '../core/primitives.js';
import { Locale } from '../util/locales/locale.js';
import { SimpleDateFormat } from './date-format.js';
import { DecimalFormat } from './decimal-format.js';
import { DecimalFormatSymbols } from './decimal-symbols.js';
import { Format } from './format.js';

export class ChoiceFormat extends Format {
  readonly #choices: { limit: double; isExclusive: boolean; text: string }[] = [];

  constructor(pattern: string);
  constructor(limits: double[], texts: string[]);
  constructor(source: string | double[], texts: string[] = []) {
    super();
    if (typeof source !== 'string') {
      this.#choices = source.map((limit, i) => ({ limit, isExclusive: false, text: texts[i] }));
      return;
    }
    for (const [choice] of source.matchAll(/(?:'[^']*'?|[^'|])+/g)) {
      const [, number, relation, text] = /^([^#<≤]*)([#<≤])(.*)$/s.exec(choice) ?? [];
      const limit = Number(number?.replace('∞', 'Infinity').trim() || NaN);
      if (Number.isNaN(limit)) throw new IllegalArgumentException(`Choice Pattern incorrect: ${source}`);
      this.#choices.push({ limit, isExclusive: relation === '<', text: text.replace(/'('?)/g, '$1') });
    }
  }

  format(value: unknown): string {
    if (!(value instanceof JNumber)) throw new IllegalArgumentException('Cannot format given Object as a Number');
    const number = JNumber.doubleValue(value);
    const reached = this.#choices.findLast(({ limit, isExclusive }) =>
      isExclusive ? number > limit : number >= limit,
    );
    return (reached ?? this.#choices[0]).text;
  }
}

function subformat(type: string, style: string, locale: Locale): Format | null {
  const [kind, keyword] = [type, style].map((text) => text.trim().toLowerCase());
  if (kind === '') return null;
  if (kind === 'choice') return new ChoiceFormat(style);
  if (kind === 'number') {
    if (keyword === '') return DecimalFormat.getInstance(locale);
    if (keyword === 'currency') return DecimalFormat.getCurrencyInstance(locale);
    if (keyword === 'percent') return DecimalFormat.getPercentInstance(locale);
    return keyword === 'integer'
      ? DecimalFormat.getIntegerInstance(locale)
      : new DecimalFormat(style, new DecimalFormatSymbols(locale));
  }
  if (kind !== 'date' && kind !== 'time') throw new IllegalArgumentException(`unknown format type: ${type}`);
  const length = ['full', 'long', 'medium', 'short'].indexOf(keyword || 'medium');
  if (length < 0) return new SimpleDateFormat(style, locale);
  return kind === 'date'
    ? SimpleDateFormat.getDateInstance(length, locale)
    : SimpleDateFormat.getTimeInstance(length, locale);
}

interface Placeholder {
  readonly index: number;
  readonly format: Format | null;
}

function placeholder(source: string, locale: Locale): Placeholder {
  const [number, type = '', ...style] = source.split(',');
  if (!/^\+?\d{1,9}$/.test(number)) {
    throw new IllegalArgumentException(
      /^-\d+$/.test(number) ? `negative argument number: ${number}` : `can't parse argument number: ${number}`,
    );
  }
  return { index: +number, format: subformat(type, style.join(','), locale) };
}

function closingBrace(pattern: string, open: number): number {
  for (let at = open, depth = 0, isQuoted = false; at < pattern.length; at++) {
    if (pattern[at] === "'") isQuoted = !isQuoted;
    else if (!isQuoted && pattern[at] === '{') depth++;
    else if (!isQuoted && pattern[at] === '}' && --depth === 0) return at;
  }
  throw new IllegalArgumentException('Unmatched braces in the pattern.');
}

export class MessageFormat extends Format {
  #locale: Locale;
  #pattern = '';
  #parts: (string | Placeholder)[] = [];

  constructor(pattern: string, locale: Locale = Locale.getDefault()) {
    super();
    this.#locale = locale;
    this.applyPattern(pattern);
  }

  static format(pattern: string, ...values: unknown[]): string {
    return new MessageFormat(pattern).format(values);
  }

  applyPattern(pattern: string): void {
    const parts: (string | Placeholder)[] = [];
    for (let at = 0, isQuoted = false; at < pattern.length; at++) {
      if (pattern[at] === "'") {
        if (pattern[at + 1] === "'") parts.push(pattern[++at]);
        else isQuoted = !isQuoted;
      } else if (pattern[at] === '{' && !isQuoted) {
        parts.push(placeholder(pattern.slice(at + 1, (at = closingBrace(pattern, at))), this.#locale));
      } else parts.push(pattern[at]);
    }
    [this.#pattern, this.#parts] = [pattern, parts];
  }

  /** Formats an array of values. */
  format(values: unknown): string {
    const all = (values ?? []) as unknown[];
    return this.#parts.map((part) => (typeof part === 'string' ? part : this.#fill(part, all))).join('');
  }

  #fill({ index, format }: Placeholder, values: unknown[]): string {
    if (index >= values.length) return `{${index}}`;
    const value = values[index];
    if (value == null) return 'null';
    if (format) {
      const text = format.format(value);
      return format instanceof ChoiceFormat && text.includes('{')
        ? new MessageFormat(text, this.#locale).format(values)
        : text;
    }
    if (value instanceof Date) return SimpleDateFormat.getDateTimeInstance(3, 3, this.#locale).format(value);
    return value instanceof JNumber ? DecimalFormat.getInstance(this.#locale).format(value) : stringOf(value);
  }

  getLocale(): Locale {
    return this.#locale;
  }

  setLocale(locale: Locale): void {
    this.#locale = locale;
  }

  toPattern(): string {
    return this.#pattern;
  }
}
setJavaPackage('java.text', { ChoiceFormat, MessageFormat });
