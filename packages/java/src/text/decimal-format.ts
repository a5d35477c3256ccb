import { isBigNumber, isWhole, nonNull, stringOf } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import { IllegalArgumentException } from '../core/exceptions.js';
import { JNumber } from '../core/number.js';
import type { double, int, long } from '../core/primitives.js';
import { RoundingMode } from '../math/rounding.js';
import type { Currency } from '../util/locales/currency.js';
import { Locale } from '../util/locales/locale.js';
import { DecimalParser } from './decimal-parser.js';
import { type DecimalPattern, parseDecimalPattern, printDecimalPattern } from './decimal-pattern.js';
import { DecimalFormatSymbols } from './decimal-symbols.js';
import { Digits, group, inScript } from '../math/digits.js';
import { Format, type ParsePosition, parseWith } from './format.js';
import { numberData } from '../locales/locale-data.js';
import { AtomicNumber } from '../util/concurrent/atomic/index.js';

function forLocale(pattern: string, locale?: Locale): DecimalFormat {
  return new DecimalFormat(pattern, new DecimalFormatSymbols(locale));
}

/** `DecimalFormat`, and also `NumberFormat`. */
export class DecimalFormat extends Format {
  #pattern: DecimalPattern;
  #symbols: DecimalFormatSymbols;
  #rounding = RoundingMode.HALF_EVEN;
  #parsesIntegerOnly = false;
  #parsesBigDecimal = false;

  constructor(pattern = '#,##0.###', symbols?: DecimalFormatSymbols) {
    super();
    this.#pattern = parseDecimalPattern(nonNull(pattern));
    this.#symbols = symbols?.clone() ?? new DecimalFormatSymbols();
  }

  static getInstance(locale?: Locale): DecimalFormat {
    return forLocale('#,##0.###', locale);
  }

  static getNumberInstance(locale?: Locale): DecimalFormat {
    return DecimalFormat.getInstance(locale);
  }

  static getIntegerInstance(locale?: Locale): DecimalFormat {
    const format = forLocale('#,##0', locale);
    format.setParseIntegerOnly(true);
    return format;
  }

  static getPercentInstance(locale: Locale = Locale.getDefault()): DecimalFormat {
    return forLocale(numberData(locale).percentPattern, locale);
  }

  static getCurrencyInstance(locale: Locale = Locale.getDefault()): DecimalFormat {
    const format = forLocale(numberData(locale).currencyPattern, locale);
    const places = format.getCurrency().getDefaultFractionDigits();
    if (places >= 0) format.#pattern.minFraction = format.#pattern.maxFraction = places;
    return format;
  }

  format(value: long): string;
  format(value: double): string;
  format(value: unknown): string;
  format(value: unknown): string {
    const { multiplier, exponentDigits, maxFraction } = this.#pattern;
    if (value instanceof AtomicNumber) return this.format(value.get());
    let digits: Digits;
    if (
      isBigNumber(value) ||
      typeof value === 'bigint' ||
      (typeof value === 'number' && isWhole(value) && value !== 0)
    ) {
      const exact = Digits.parse(stringOf(value));
      const scaled = String(BigInt(exact.digits) * BigInt(Math.abs(multiplier)));
      digits = new Digits(
        exact.isNegative !== multiplier < 0,
        scaled,
        exact.point + scaled.length - exact.digits.length,
      );
    } else {
      if (!(value instanceof JNumber)) throw new IllegalArgumentException('Cannot format given Object as a Number');
      const number = JNumber.doubleValue(value) * multiplier;
      if (Number.isNaN(number)) return this.#symbols.getNaN();
      if (!Number.isFinite(number)) return this.#signed(number < 0, this.#symbols.getInfinity());
      digits = Digits.of(number, true);
    }
    const body = exponentDigits
      ? this.#scientific(digits)
      : this.#plain(digits.roundToFraction(maxFraction, this.#rounding));
    return this.#signed(digits.isNegative, inScript(body, this.#symbols.getZeroDigit()));
  }

  #signed(isNegative: boolean, body: string): string {
    return this.#affix(isNegative ? 2 : 0) + body + this.#affix(isNegative ? 3 : 1);
  }

  #affix(index: int): string {
    const symbols = this.#symbols;
    return this.#pattern.affixes[index].replace(/''|'((?:[^']|'')*)'|¤¤?|[-%‰]/g, (special, quoted?: string) => {
      if (special[0] === "'") return quoted?.replaceAll("''", "'") ?? "'";
      if (special[0] === '¤')
        return special === '¤' ? symbols.getCurrencySymbol() : symbols.getInternationalCurrencySymbol();
      return special === '-' ? symbols.getMinusSign() : special === '%' ? symbols.getPercent() : symbols.getPerMill();
    });
  }

  #separators(): [decimal: string, grouping: string] {
    const symbols = this.#symbols;
    return this.#pattern.isCurrency
      ? [symbols.getMonetaryDecimalSeparator(), symbols.getMonetaryGroupingSeparator()]
      : [symbols.getDecimalSeparator(), symbols.getGroupingSeparator()];
  }

  #join(whole: string, fraction: string): string {
    return (
      (whole || (fraction ? '' : '0')) + (fraction || this.#pattern.showsPoint ? this.#separators()[0] : '') + fraction
    );
  }

  #plain(digits: Digits): string {
    const { minInteger, maxInteger, minFraction, isGrouped, groupingSize } = this.#pattern;
    const padded = digits.whole().padStart(minInteger, '0');
    const whole = padded.slice(Math.max(0, padded.length - maxInteger));
    return this.#join(
      isGrouped && groupingSize > 0 ? group(whole, groupingSize, this.#separators()[1]) : whole,
      digits.fraction().padEnd(minFraction, '0'),
    );
  }

  #scientific(exact: Digits): string {
    const { minInteger, maxInteger, minFraction, maxFraction, exponentDigits } = this.#pattern;
    const { digits, point } = exact.round(maxInteger + maxFraction, this.#rounding);
    const isEngineering = maxInteger > 1 && maxInteger > minInteger;
    const exponent =
      digits === '' ? 0 : isEngineering ? Math.floor((point - 1) / maxInteger) * maxInteger : point - minInteger;
    const wholeLength = digits === '' ? (isEngineering ? 1 : minInteger) : point - exponent;
    const shown = digits.padEnd(Math.max(minInteger + minFraction, wholeLength), '0');
    const power =
      (exponent < 0 ? this.#symbols.getMinusSign() : '') + String(Math.abs(exponent)).padStart(exponentDigits, '0');
    return (
      this.#join(shown.slice(0, wholeLength), shown.slice(wholeLength)) + this.#symbols.getExponentSeparator() + power
    );
  }

  /** A `long` where the value is whole and a `Double` otherwise, or a `BigDecimal` if that was asked for. */
  parse(text: string): JNumber;
  parse(text: string, position: ParsePosition): JNumber | null;
  parse(text: string, position?: ParsePosition): JNumber | null {
    const parser = new DecimalParser({
      pattern: this.#pattern,
      symbols: this.#symbols,
      affixes: this.#pattern.affixes.map((_, index) => this.#affix(index)),
      separators: this.#separators(),
      isIntegerOnly: this.#parsesIntegerOnly,
      givesBigDecimal: this.#parsesBigDecimal,
    });
    return parseWith('number', text, position, (at) => parser.parse(text, at));
  }

  applyPattern(pattern: string): void {
    this.#pattern = parseDecimalPattern(pattern);
  }

  toPattern(): string {
    return printDecimalPattern(this.#pattern);
  }

  setMinimumIntegerDigits(count: int): void {
    this.#limit('Integer', count, Math.max(count, this.#pattern.maxInteger));
  }

  setMaximumIntegerDigits(count: int): void {
    this.#limit('Integer', Math.min(count, this.#pattern.minInteger), count);
  }

  setMinimumFractionDigits(count: int): void {
    this.#limit('Fraction', count, Math.max(count, this.#pattern.maxFraction));
  }

  setMaximumFractionDigits(count: int): void {
    this.#limit('Fraction', Math.min(count, this.#pattern.minFraction), count);
  }

  #limit(part: 'Integer' | 'Fraction', least: int, most: int): void {
    // No double has more digits than these, and Java pads no further.
    this.#pattern[`min${part}`] = Math.min(Math.max(0, least), part === 'Integer' ? 309 : 340);
    this.#pattern[`max${part}`] = Math.max(0, most);
  }

  getMinimumIntegerDigits(): int {
    return this.#pattern.minInteger;
  }

  getMaximumIntegerDigits(): int {
    return this.#pattern.maxInteger;
  }

  getMinimumFractionDigits(): int {
    return this.#pattern.minFraction;
  }

  getMaximumFractionDigits(): int {
    return this.#pattern.maxFraction;
  }

  isGroupingUsed(): boolean {
    return this.#pattern.isGrouped;
  }

  setGroupingUsed(value: boolean): void {
    this.#pattern.isGrouped = value;
  }

  getGroupingSize(): int {
    return this.#pattern.groupingSize;
  }

  setGroupingSize(value: int): void {
    this.#pattern.groupingSize = value;
  }

  getMultiplier(): int {
    return this.#pattern.multiplier;
  }

  setMultiplier(value: int): void {
    this.#pattern.multiplier = value;
  }

  isDecimalSeparatorAlwaysShown(): boolean {
    return this.#pattern.showsPoint;
  }

  setDecimalSeparatorAlwaysShown(value: boolean): void {
    this.#pattern.showsPoint = value;
  }

  getRoundingMode(): RoundingMode {
    return this.#rounding;
  }

  setRoundingMode(value: RoundingMode): void {
    this.#rounding = value;
  }

  isParseIntegerOnly(): boolean {
    return this.#parsesIntegerOnly;
  }

  setParseIntegerOnly(value: boolean): void {
    this.#parsesIntegerOnly = value;
  }

  isParseBigDecimal(): boolean {
    return this.#parsesBigDecimal;
  }

  setParseBigDecimal(value: boolean): void {
    this.#parsesBigDecimal = value;
  }

  getPositivePrefix(): string {
    return this.#affix(0);
  }

  setPositivePrefix(text: string): void {
    this.#pattern.affixes[0] = quoted(text);
  }

  getPositiveSuffix(): string {
    return this.#affix(1);
  }

  setPositiveSuffix(text: string): void {
    this.#pattern.affixes[1] = quoted(text);
  }

  getNegativePrefix(): string {
    return this.#affix(2);
  }

  setNegativePrefix(text: string): void {
    this.#pattern.affixes[2] = quoted(text);
  }

  getNegativeSuffix(): string {
    return this.#affix(3);
  }

  setNegativeSuffix(text: string): void {
    this.#pattern.affixes[3] = quoted(text);
  }

  getDecimalFormatSymbols(): DecimalFormatSymbols {
    return this.#symbols.clone();
  }

  setDecimalFormatSymbols(symbols: DecimalFormatSymbols): void {
    this.#symbols = symbols.clone();
  }

  getCurrency(): Currency {
    return this.#symbols.getCurrency();
  }

  setCurrency(currency: Currency): void {
    this.#symbols.setCurrency(currency);
  }

  parseObject(text: string): unknown {
    return this.parse(text);
  }
}

function quoted(text: string): string {
  return text.replace(/'|[^']+/g, (run) => (run === "'" ? "''" : run.replace(/[-#0,.;%‰¤]+/g, "'$&'")));
}
setJavaPackage('java.text', { DecimalFormat });
