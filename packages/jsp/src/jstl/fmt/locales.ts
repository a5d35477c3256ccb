/** Which locale and which bundle a tag uses: sections 8.3 and 9.2 of Jakarta Tags. */
import { IllegalArgumentException, Locale } from '@nodelet/java';
import { findBundle, hasFormats } from '@nodelet/java/internal/bundles';
import type { ResourceBundle } from '@nodelet/java/util';
import type { ServletContext } from '@nodelet/servlet-api';
import type { PageContext } from '../../api/page-context.js';
import { toText } from '../../el/coercion.js';
import { Cache } from '../../el/cache.js';
import { Config, hasValidSession } from './config.js';
import { LocalizationContext } from './localization-context.js';

/** The session attribute from which `fmt:requestEncoding` learns the encoding of the page that had the form. */
export const REQUEST_CHARSET = 'jakarta.servlet.jsp.jstl.fmt.request.charset';

/** The most languages of an `Accept-Language` header that are tried, as each may cost a look for files. */
const MAX_PREFERENCES = 20;

/** A `Locale`, or text such as `de`, `de-CH` or `de_CH`. Null for null or ''. */
export function toLocale(value: unknown, variant = ''): Locale | null {
  if (value instanceof Locale) return value;
  const text = toText(value).trim();
  if (text === '') return null;
  const at = text.search(/[-_]/);
  if (at === 0 || at === text.length - 1) {
    throw new IllegalArgumentException(`"${text}" is not a locale. Write a language, or both parts: "de", "de_CH".`);
  }
  return at < 0 ? new Locale(text, '', variant) : new Locale(text.slice(0, at), text.slice(at + 1), variant);
}

export function setResponseLocale(pageContext: PageContext, locale: Locale): void {
  const response = pageContext.getResponse();
  response.setLocale(locale);
  if (!hasValidSession(pageContext)) return;
  const [session, charset] = [pageContext.getSession()!, response.getCharacterEncoding()];
  // Setting it again would make a session store write for every page.
  if (session.getAttribute(REQUEST_CHARSET) !== charset) session.setAttribute(REQUEST_CHARSET, charset);
}

/** Tries the configured locale or else the client's, and then the fallback. */
function firstMatch<T>(pageContext: PageContext, match: (locale: Locale) => T | null): T | null {
  const configured = toLocale(Config.find(pageContext, Config.FMT_LOCALE));
  const request = pageContext.getRequest();
  const preferred = configured
    ? [configured]
    : request.getHeader('Accept-Language') === null
      ? []
      : [...request.getLocales()];
  for (const locale of preferred.slice(0, MAX_PREFERENCES)) {
    const found = match(locale);
    if (found !== null) return found;
  }
  const fallback = toLocale(Config.find(pageContext, Config.FMT_FALLBACK_LOCALE));
  return fallback && match(fallback);
}

const bundles = new WeakMap<ServletContext, { second: number; cache: Cache<ResourceBundle | null> }>();

/** A page may look its bundle up for every tag, so what is found is kept for the rest of the second. */
function bundleFinder(context: ServletContext, baseName: string): (locale: Locale) => ResourceBundle | null {
  const second = Math.floor(Date.now() / 1000);
  let known = bundles.get(context);
  if (known?.second !== second) bundles.set(context, (known = { second, cache: new Cache() }));
  return (locale) =>
    known.cache.get(`${locale.toString()} ${baseName}`, () => {
      const classes = context.getRealPath('/WEB-INF/classes');
      return baseName === '' || classes === null ? null : findBundle([classes], baseName, locale);
    });
}

export function lookUpBundle(pageContext: PageContext, baseName: string): LocalizationContext {
  const find = bundleFinder(pageContext.getServletContext(), baseName);
  const matched = firstMatch(pageContext, (locale) => {
    const bundle = find(locale);
    return bundle?.getLocale()?.getLanguage() === locale.getLanguage() ? new LocalizationContext(bundle, locale) : null;
  });
  if (!matched) return new LocalizationContext(find(Locale.ROOT));
  setResponseLocale(pageContext, matched.getLocale()!);
  return matched;
}

export function defaultBundle(pageContext: PageContext): LocalizationContext | null {
  const setting = Config.find(pageContext, Config.FMT_LOCALIZATION_CONTEXT);
  if (setting === null || setting instanceof LocalizationContext) return setting;
  return lookUpBundle(pageContext, toText(setting).trim());
}

const formattable = new Cache<Locale | null>();

/** The locale, or its language alone, as far as there are formats for it. */
function withFormats(locale: Locale): Locale | null {
  return formattable.get(locale.toString(), () => {
    const [language, country] = [locale.getLanguage(), locale.getCountry()];
    // `Accept-Language: *` gives the root locale.
    if (language === '') return Locale.ROOT;
    if (!/^[a-z]{2,3}$/.test(language) || !hasFormats(new Locale(language))) return null;
    if (!/^([A-Z]{2}|\d{3})$/.test(country)) return new Locale(language);
    const resolved = new Intl.NumberFormat(`${language}-${country}`).resolvedOptions().locale;
    if (!resolved.endsWith(country)) return new Locale(language);
    return locale.getVariant() === '' ? locale : new Locale(language, country);
  });
}

/** The locale for formats when no bundle decides it. */
export function preferredLocale(pageContext: PageContext): Locale | null {
  return firstMatch(pageContext, withFormats);
}
