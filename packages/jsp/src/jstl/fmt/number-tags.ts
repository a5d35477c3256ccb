/** `formatNumber` and `parseNumber`. */
import { IllegalArgumentException, type Locale, NumberFormatException } from '@nodelet/java';
import { DecimalFormat, DecimalFormatSymbols, NumberFormat } from '@nodelet/java/text';
import { Currency } from '@nodelet/java/util';
import { JspException } from '../../api/exceptions.js';
import { parseLong, toBigDecimal, toDouble, toText } from '../../el/coercion.js';
import { double, LONG, numberKind } from '../../el/numbers.js';
import { typeName } from '../../el/types.js';
import { Cache } from '../../el/cache.js';
import { choose, PatternTag } from './pattern-tag.js';

const FACTORIES = ['getNumberInstance', 'getCurrencyInstance', 'getPercentInstance'] as const;

/** Formats are costly to make, and hold no state between calls. */
const formats = new Cache<DecimalFormat>();

function createFormat(locale: Locale, type: string | null, pattern: string | null): DecimalFormat {
  if (pattern) return new DecimalFormat(pattern, new DecimalFormatSymbols(locale));
  return NumberFormat[FACTORIES[choose('type', type ?? 'number', ['number', 'currency', 'percent'])]](locale);
}

function toNumber(value: unknown): unknown {
  if (numberKind(value) >= LONG) return value;
  if (typeof value !== 'string')
    throw new IllegalArgumentException(`fmt:formatNumber needs a number, not a ${typeName(value)}.`);
  try {
    return value.includes('.') ? double(toDouble(value)) : parseLong(value);
  } catch (error) {
    throw error instanceof NumberFormatException
      ? new JspException(`fmt:formatNumber needs a number, not "${value}".`, error)
      : error;
  }
}

type DigitLimit = `set${'Maximum' | 'Minimum'}${'Integer' | 'Fraction'}Digits`;

export class FormatNumberTag extends PatternTag {
  #currencyCode: string | null = null;
  #currencySymbol: string | null = null;
  #groupingUsed: boolean | null = null;
  /** In the order in which they are applied, where one may override another. */
  readonly #digits: Record<DigitLimit, number | null> = {
    setMaximumIntegerDigits: null,
    setMinimumIntegerDigits: null,
    setMaximumFractionDigits: null,
    setMinimumFractionDigits: null,
  };

  setCurrencyCode(code: string): void {
    this.#currencyCode = code;
  }

  setCurrencySymbol(symbol: string): void {
    this.#currencySymbol = symbol;
  }

  setGroupingUsed(used: boolean): void {
    this.#groupingUsed = used;
  }

  setMaxIntegerDigits(count: number): void {
    this.#digits.setMaximumIntegerDigits = count;
  }

  setMinIntegerDigits(count: number): void {
    this.#digits.setMinimumIntegerDigits = count;
  }

  setMaxFractionDigits(count: number): void {
    this.#digits.setMaximumFractionDigits = count;
  }

  setMinFractionDigits(count: number): void {
    this.#digits.setMinimumFractionDigits = count;
  }

  override doEndTag(): number {
    const value = this.valueOrBody();
    if (value === null || value === '') return this.finish(null);
    const number = toNumber(value);
    const locale = this.outputLocale();
    if (!locale) return this.finish(toText(number));
    const options = [this.type, this.pattern, this.#currencyCode, this.#currencySymbol, this.#groupingUsed];
    const key = JSON.stringify([locale.toString(), options, Object.values(this.#digits)]);
    const format = formats.get(key, () => this.#createFormat(locale));
    return this.finish(format.format((typeof number === 'bigint' ? toBigDecimal(number) : number) as number));
  }

  #createFormat(locale: Locale): DecimalFormat {
    const format = createFormat(locale, this.type, this.pattern);
    if (this.pattern || this.type?.toLowerCase() === 'currency') this.#applyCurrency(format);
    if (this.#groupingUsed !== null) format.setGroupingUsed(this.#groupingUsed);
    for (const [setter, count] of Object.entries(this.#digits)) if (count !== null) format[setter as DigitLimit](count);
    return format;
  }

  #applyCurrency(format: DecimalFormat): void {
    if (this.#currencyCode !== null) {
      try {
        format.setCurrency(Currency.getInstance(this.#currencyCode));
      } catch (error) {
        throw new JspException(`currencyCode="${this.#currencyCode}" is not a code of ISO 4217, such as "EUR".`, error);
      }
    } else if (this.#currencySymbol !== null) {
      const symbols = format.getDecimalFormatSymbols();
      symbols.setCurrencySymbol(this.#currencySymbol);
      format.setDecimalFormatSymbols(symbols);
    }
  }
}

export class ParseNumberTag extends PatternTag {
  #integerOnly = false;

  setIntegerOnly(integerOnly: boolean): void {
    this.#integerOnly = integerOnly;
  }

  override doEndTag(): number {
    const text = toText(this.valueOrBody());
    return this.parse(text, (locale) => {
      const format = createFormat(locale, this.type, this.pattern);
      format.setParseIntegerOnly(this.#integerOnly);
      return format.parse(text);
    });
  }
}
