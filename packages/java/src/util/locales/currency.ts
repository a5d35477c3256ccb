import { setJavaPackage } from '../../core/class.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import { correct } from '../../locales/locale-corrections.js';
import { intlTag, memoized, ROOT, tagOf } from '../../locales/locale-data.js';
import { Locale } from './locale.js';

/** The ISO 4217 codes that do not start with their country's code, or that several countries use. */
const SHARED: Record<string, string> = {
  AUD: 'CC CX HM KI NF NR TV',
  CHF: 'LI',
  DKK: 'FO GL',
  EUR: 'AD AT AX BE BL CY DE EE ES FI FR GF GP GR HR IE IT LT LU LV MC ME MF MQ MT NL PM PT RE SI SK SM TF VA YT',
  GBP: 'GG GS IM JE',
  ILS: 'PS',
  MAD: 'EH',
  NOK: 'BV SJ',
  NZD: 'CK NU PN TK',
  USD: 'AS BQ EC FM GU IO MH MP PR PW TC TL UM VG VI',
  XAF: 'CF CG CM GA GQ TD',
  XCD: 'AG AI DM GD KN LC MS VC',
  XCG: 'CW SX',
  XOF: 'BF BJ CI GW ML NE SN TG',
  XPF: 'NC PF WF',
};
/** The codes in use that are a country's code and one letter. */
const OWN =
  'AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF ' +
  'CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HTG ' +
  'HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL ' +
  'MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR ' +
  'RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP TRY TTD TWD ' +
  'TZS UAH UGX USD UYU UZS VES VND VUV WST YER ZAR ZMW ZWG ';
/** Codes by their number of decimal places, where that is not 2. */
const PLACES: [int, string][] = [
  [-1, 'XAG XAU XBA XBB XBC XBD XDR XFO XFU XPD XPT XSU XTS XUA XXX'],
  [
    0,
    'ADP BEF BIF BYB BYR CLP DJF ESP GNF GRD ISK ITL JPY KMF KRW LUF MGF PTE PYG ROL RWF TPE TRL UGX UYI VND VUV XAF XOF XPF',
  ],
  [3, 'BHD IQD JOD KWD LYD OMR TND'],
  [4, 'CLF'],
];

const instances = new Map<string, Currency>();

const symbols = memoized((key) => {
  const [tag, currency] = key.split(' ');
  const parts = new Intl.NumberFormat(tag === ROOT ? 'en-001' : tag, { style: 'currency', currency }).formatToParts(0);
  const symbol = currency === 'XXX' ? '¤' : parts.find(({ type }) => type === 'currency')!.value;
  return correct(tag, { [currency]: symbol })[currency];
});

export class Currency {
  readonly #code: string;

  private constructor(code: string) {
    this.#code = code;
  }

  /** @throws IllegalArgumentException for an unknown code, or a locale that has no country */
  static getInstance(codeOrLocale: string | Locale): Currency {
    const found =
      typeof codeOrLocale === 'string' ? Currency.#ofCode(codeOrLocale) : Currency.ofCountry(codeOrLocale.getCountry());
    if (!found) throw new IllegalArgumentException();
    return found;
  }

  /** The currency of an ISO 3166 country, or null. Java has no such method. */
  static ofCountry(country: string): Currency | null {
    if (country.length !== 2) return null;
    const code =
      Object.keys(SHARED).find((shared) => SHARED[shared].includes(country)) ??
      OWN.split(' ').find((own) => own.startsWith(country));
    return code === undefined ? null : Currency.#ofCode(code);
  }

  static #ofCode(code: string): Currency | null {
    const isKnown = (): boolean =>
      code === 'XXX' || new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' }).of(code) !== undefined;
    if (!instances.has(code) && /^[A-Z]{3}$/.test(code) && isKnown()) instances.set(code, new Currency(code));
    return instances.get(code) ?? null;
  }

  getCurrencyCode(): string {
    return this.#code;
  }

  getDefaultFractionDigits(): int {
    return PLACES.find(([, codes]) => codes.includes(this.#code))?.[0] ?? 2;
  }

  getSymbol(locale: Locale = Locale.getDefault()): string {
    return symbols(`${tagOf(locale)} ${this.#code}`);
  }

  getDisplayName(locale: Locale = Locale.getDefault()): string {
    return new Intl.DisplayNames(intlTag(tagOf(locale)), { type: 'currency' }).of(this.#code) ?? this.#code;
  }

  toString(): string {
    return this.#code;
  }
}
setJavaPackage('java.util', { Currency });
