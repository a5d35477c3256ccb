import { lazy } from '../../core/lazy.js';
import { hashCode } from '../../core/values.js';
import { setJavaPackage } from '../../core/class.js';
import type { int } from '../../core/primitives.js';

const lists = lazy<typeof import('./locale-lists.js')>('util/locales/locale-lists.js');

const LANGUAGE_TAG = /^([a-z]{2,8})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*)(?:-|$)/i;
const VARIANTS = /^((?:(?:[a-z\d]{5,8}|\d[a-z\d]{3})-)*)((?:[a-z\d]{1,8}-)*)/i;

export class Locale {
  static readonly ROOT = new Locale('');
  static readonly ENGLISH = new Locale('en');
  static readonly FRENCH = new Locale('fr');
  static readonly GERMAN = new Locale('de');
  static readonly ITALIAN = new Locale('it');
  static readonly JAPANESE = new Locale('ja');
  static readonly KOREAN = new Locale('ko');
  static readonly CHINESE = new Locale('zh');
  static readonly SIMPLIFIED_CHINESE = new Locale('zh', 'CN');
  static readonly TRADITIONAL_CHINESE = new Locale('zh', 'TW');
  static readonly US = new Locale('en', 'US');
  static readonly UK = new Locale('en', 'GB');
  static readonly CANADA = new Locale('en', 'CA');
  static readonly CANADA_FRENCH = new Locale('fr', 'CA');
  static readonly FRANCE = new Locale('fr', 'FR');
  static readonly GERMANY = new Locale('de', 'DE');
  static readonly ITALY = new Locale('it', 'IT');
  static readonly JAPAN = new Locale('ja', 'JP');
  static readonly KOREA = new Locale('ko', 'KR');
  static readonly CHINA = Locale.SIMPLIFIED_CHINESE;
  static readonly TAIWAN = Locale.TRADITIONAL_CHINESE;

  static #default: Locale | null = null;

  readonly #language: string;
  readonly #country: string;
  readonly #variant: string;
  #script = '';

  constructor(language: string, country = '', variant = '') {
    this.#language = language.toLowerCase();
    this.#country = country.toUpperCase();
    this.#variant = variant;
  }

  static of(language: string, country?: string, variant?: string): Locale {
    return new Locale(language, country, variant);
  }

  /** The locale of a BCP 47 tag, as far as the tag is well formed. */
  static forLanguageTag(tag: string): Locale {
    const [, language = '', script = '', country = '', variants = ''] = LANGUAGE_TAG.exec(tag) ?? [];
    const locale = new Locale(language === 'und' ? '' : language, country, variants.slice(1).replaceAll('-', '_'));
    locale.#script = script.slice(0, 1).toUpperCase() + script.slice(1).toLowerCase();
    return locale;
  }

  static getDefault(): Locale {
    return (Locale.#default ??= Locale.forLanguageTag(new Intl.NumberFormat().resolvedOptions().locale));
  }

  static getAvailableLocales(): Locale[] {
    return lists().availableLocales();
  }

  static getISOCountries(): string[] {
    return lists().countries();
  }

  static getISOLanguages(): string[] {
    return lists().languages();
  }

  static setDefault(locale: Locale): void {
    Locale.#default = locale;
  }

  getLanguage(): string {
    return this.#language;
  }

  getCountry(): string {
    return this.#country;
  }

  getVariant(): string {
    return this.#variant;
  }

  getScript(): string {
    return this.#script;
  }

  getDisplayLanguage(inLocale: Locale = Locale.getDefault()): string {
    return displayName('language', this.#language, inLocale);
  }

  getDisplayCountry(inLocale: Locale = Locale.getDefault()): string {
    return displayName('region', this.#country, inLocale);
  }

  getDisplayVariant(_inLocale?: Locale): string {
    return this.#variant;
  }

  getDisplayName(inLocale: Locale = Locale.getDefault()): string {
    const [language, country] = [this.getDisplayLanguage(inLocale), this.getDisplayCountry(inLocale)];
    return language && country ? `${language} (${country})` : language || country;
  }

  toLanguageTag(): string {
    const ifMatches = (part: string, form: RegExp): string => (form.test(part) ? part : '');
    // Variants that BCP 47 does not allow go into the private-use part, as far as that allows them.
    const [, variants, others] = VARIANTS.exec(`${this.#variant.replaceAll('_', '-')}-`)!;
    const language = ifMatches(this.#language, /^[a-z]{2,8}$/) || 'und';
    const country = ifMatches(this.#country, /^([A-Z]{2}|\d{3})$/);
    const parts = [language, this.#script, country, variants, others && `x-lvariant-${others}`];
    return parts.join('-').split('-').filter(Boolean).join('-');
  }

  equals(other: unknown): boolean {
    return other instanceof Locale && other.toString() === this.toString();
  }

  hashCode(): int {
    const parts = [this.#language, this.#script, this.#country, this.#variant];
    return parts.reduce((hash, part) => (Math.imul(hash, 31) + hashCode(part)) | 0, 0);
  }

  toString(): string {
    const rest = [this.#variant, this.#script && `#${this.#script}`].filter(Boolean);
    return this.#country || rest.length > 0 ? [this.#language, this.#country, ...rest].join('_') : this.#language;
  }
}
setJavaPackage('java.util', { Locale });

function displayName(type: 'language' | 'region', code: string, inLocale: Locale): string {
  try {
    return new Intl.DisplayNames(inLocale.toLanguageTag(), { type }).of(code) ?? code;
  } catch {
    // Java shows a code that it does not know as it is; Intl refuses one that is malformed or empty.
    return code;
  }
}
