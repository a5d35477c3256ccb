import { setJavaPackage } from '../core/class.js';
import type { char } from '../core/primitives.js';
import { Currency } from '../util/locales/currency.js';
import { Locale } from '../util/locales/locale.js';
import { numberData } from '../locales/locale-data.js';

type Symbols = Record<
  | 'decimal'
  | 'grouping'
  | 'monetaryDecimal'
  | 'monetaryGrouping'
  | 'minus'
  | 'zero'
  | 'percent'
  | 'perMill'
  | 'exponent'
  | 'nan'
  | 'infinity',
  string
>;

export class DecimalFormatSymbols {
  readonly #locale: Locale;
  #symbols: Symbols;
  #currency: Currency | undefined;
  #currencySymbol: string | undefined;

  constructor(locale: Locale = Locale.getDefault()) {
    this.#locale = locale;
    this.#symbols = { ...numberData(locale), perMill: '‰', infinity: '∞' };
  }

  static getInstance(locale?: Locale): DecimalFormatSymbols {
    return new DecimalFormatSymbols(locale);
  }

  getLocale(): Locale {
    return this.#locale;
  }

  getDecimalSeparator(): char {
    return this.#symbols.decimal;
  }

  setDecimalSeparator(value: char): void {
    this.#symbols.decimal = value;
  }

  getGroupingSeparator(): char {
    return this.#symbols.grouping;
  }

  setGroupingSeparator(value: char): void {
    this.#symbols.grouping = value;
  }

  getMonetaryDecimalSeparator(): char {
    return this.#symbols.monetaryDecimal;
  }

  setMonetaryDecimalSeparator(value: char): void {
    this.#symbols.monetaryDecimal = value;
  }

  getMonetaryGroupingSeparator(): char {
    return this.#symbols.monetaryGrouping;
  }

  setMonetaryGroupingSeparator(value: char): void {
    this.#symbols.monetaryGrouping = value;
  }

  getMinusSign(): char {
    return this.#symbols.minus;
  }

  setMinusSign(value: char): void {
    this.#symbols.minus = value;
  }

  getZeroDigit(): char {
    return this.#symbols.zero;
  }

  setZeroDigit(value: char): void {
    this.#symbols.zero = value;
  }

  getPercent(): char {
    return this.#symbols.percent;
  }

  setPercent(value: char): void {
    this.#symbols.percent = value;
  }

  getPerMill(): char {
    return this.#symbols.perMill;
  }

  setPerMill(value: char): void {
    this.#symbols.perMill = value;
  }

  getExponentSeparator(): string {
    return this.#symbols.exponent;
  }

  setExponentSeparator(value: string): void {
    this.#symbols.exponent = value;
  }

  getNaN(): string {
    return this.#symbols.nan;
  }

  setNaN(value: string): void {
    this.#symbols.nan = value;
  }

  getInfinity(): string {
    return this.#symbols.infinity;
  }

  setInfinity(value: string): void {
    this.#symbols.infinity = value;
  }

  getCurrency(): Currency {
    return (this.#currency ??= Currency.ofCountry(this.#locale.getCountry()) ?? Currency.getInstance('XXX'));
  }

  setCurrency(currency: Currency): void {
    this.#currency = currency;
    this.#currencySymbol = undefined;
  }

  getCurrencySymbol(): string {
    return this.#currencySymbol ?? this.getCurrency().getSymbol(this.#locale);
  }

  setCurrencySymbol(symbol: string): void {
    this.#currencySymbol = symbol;
  }

  getInternationalCurrencySymbol(): string {
    return this.getCurrency().getCurrencyCode();
  }

  setInternationalCurrencySymbol(code: string): void {
    this.setCurrency(Currency.getInstance(code));
  }

  clone(): DecimalFormatSymbols {
    const copy = new DecimalFormatSymbols(this.#locale);
    [copy.#symbols, copy.#currency, copy.#currencySymbol] = [
      { ...this.#symbols },
      this.#currency,
      this.#currencySymbol,
    ];
    return copy;
  }
}
setJavaPackage('java.text', { DecimalFormatSymbols });
