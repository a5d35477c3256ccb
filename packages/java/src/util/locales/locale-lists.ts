import { hasFormats } from '../../locales/locale-data.js';
import { Currency } from './currency.js';
import { Locale } from './locale.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

/** `Intl` lists neither countries nor languages, but tells of each code whether it knows it. */
export function countries(): string[] {
  // Antarctica is the one country without a currency.
  return PAIRS.map((pair) => pair.toUpperCase()).filter((code) => code === 'AQ' || Currency.ofCountry(code) !== null);
}

export function languages(): string[] {
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return PAIRS.filter((code) => names.of(code) !== undefined);
}

/** Each language that has formats, alone and with the countries where it is the main one or Java has a constant. */
export function availableLocales(): Locale[] {
  const national = countries().map(
    (country) => new Locale(new Intl.Locale(`und-${country}`).maximize().language, country),
  );
  const all = [...languages().map((language) => new Locale(language)), ...national, Locale.CANADA_FRENCH];
  return [Locale.ROOT, ...all.filter(hasFormats)];
}
