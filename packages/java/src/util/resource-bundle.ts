import { readFileSync, statSync } from 'node:fs';
import { ClassPath } from '../core/class-path.js';
import { findResource, type ResourceLoader } from '../io/resources.js';
import { nonNull } from '../core/values.js';
import type { InputStream } from '../io/byte-streams.js';
import type { Reader } from '../io/readers.js';
import { setJavaPackage } from '../core/class.js';
import { enumeration, type Enumeration } from './collections/enumeration.js';
import { MissingResourceException } from './exceptions.js';
import { HashMap } from './collections/hash-map.js';
import { HashSet } from './collections/hash-set.js';
import { Locale } from './locales/locale.js';
import type { JMap } from './collections/map.js';
import { decodeProperties, parseProperties, Properties } from './properties.js';
import type { JSet } from './collections/set.js';

/** `PropertyResourceBundle`, and also `ResourceBundle`. */
export class ResourceBundle {
  #entries: JMap<unknown, unknown>;
  #parent: ResourceBundle | null = null;
  #locale: Locale | null = null;
  #baseName: string | null = null;

  constructor(source?: InputStream | Reader) {
    const properties = new Properties();
    if (source) properties.load(source);
    this.#entries = new HashMap(properties);
  }

  /** Reads `.properties` files from the `WEB-INF/classes` of the running application. */
  static getBundle(baseName: string, locale: Locale = Locale.getDefault(), _loader?: ResourceLoader): ResourceBundle {
    const roots = [ClassPath.currentRoot()];
    const found = findBundle(roots, nonNull(baseName), nonNull(locale));
    const isSpecific = found !== null && (!found.#locale!.equals(Locale.ROOT) || locale.equals(Locale.ROOT));
    const bundle = isSpecific ? found : findBundle(roots, baseName, Locale.getDefault());
    if (bundle) return bundle;
    throw new MissingResourceException(
      `Can't find bundle for base name ${baseName}, locale ${locale.toString()}`,
      `${baseName}_${locale.toString()}`,
      '',
    );
  }

  static clearCache(): void {
    files.clear();
  }

  /** A bundle of these entries. Java has no such method. */
  static of(
    entries: JMap<unknown, unknown>,
    baseName: string,
    locale: Locale,
    parent: ResourceBundle | null,
  ): ResourceBundle {
    const bundle = new ResourceBundle();
    [bundle.#entries, bundle.#baseName, bundle.#locale, bundle.#parent] = [entries, baseName, locale, parent];
    return bundle;
  }

  #find(key: string): unknown {
    return this.#entries.get(nonNull(key)) ?? (this.#parent && this.#parent.#find(key));
  }

  containsKey(key: string): boolean {
    return this.#find(key) !== null;
  }

  getObject(key: string): unknown {
    const [value, type] = [this.#find(key), 'java.util.PropertyResourceBundle'];
    if (value === null)
      throw new MissingResourceException(`Can't find resource for bundle ${type}, key ${key}`, type, key);
    return value;
  }

  getString(key: string): string {
    return this.getObject(key) as string;
  }

  getKeys(): Enumeration<string> {
    return enumeration(new Set([...(this.#entries.keySet() as JSet<string>), ...(this.#parent?.getKeys() ?? [])]));
  }

  keySet(): JSet<string> {
    const keys = new HashSet<string>();
    keys.addAll(this.getKeys());
    return keys;
  }

  getLocale(): Locale | null {
    return this.#locale;
  }

  getBaseBundleName(): string | null {
    return this.#baseName;
  }
}
setJavaPackage('java.util', { PropertyResourceBundle: ResourceBundle });

/** By root and name. Names hold locales, which come from requests, so the number kept is bounded. */
const files = new Map<string, { checked: number; modified: number; entries: JMap<unknown, unknown> | null }>();
const [KEPT, RECHECK_MILLIS] = [2000, 1000];

function entriesOf(roots: readonly string[], name: string): JMap<unknown, unknown> | null {
  const key = `${roots.join('\0')}\0${name}`;
  const known = files.get(key);
  if (known && performance.now() - known.checked < RECHECK_MILLIS) return known.entries;
  const file = findResource(roots, name);
  const modified = file === null ? -1 : statSync(file).mtimeMs;
  let entries = known?.modified === modified ? known.entries : null;
  if (file !== null && entries === null)
    entries = new HashMap(new Map(parseProperties(decodeProperties(readFileSync(file), file), file)));
  if (files.size >= KEPT) files.clear();
  files.set(key, { checked: performance.now(), modified, entries });
  return entries;
}

/** The locales whose files serve `locale`, from the most general. */
function candidates(locale: Locale): Locale[] {
  const [language, script, variant] = [locale.getLanguage(), locale.getScript(), locale.getVariant()];
  const country = locale.getCountry() || (language === 'zh' && { Hans: 'CN', Hant: 'TW' }[script]) || '';
  const scripted = script
    ? [`${language}-${script}`, `${language}-${script}-${country}`].map((tag) => Locale.forLanguageTag(tag))
    : [];
  const all = [
    Locale.ROOT,
    new Locale(language),
    new Locale(language, country),
    new Locale(language, country, variant),
    ...scripted,
  ];
  return all.filter((one, i) => all.findIndex((other) => other.equals(one)) === i);
}

/** The bundle that best matches `locale`, down to the file with no locale, or null. */
export function findBundle(roots: readonly string[], baseName: string, locale: Locale): ResourceBundle | null {
  let bundle: ResourceBundle | null = null;
  for (const candidate of candidates(locale)) {
    const suffix = candidate.getScript() ? candidate.toLanguageTag().replaceAll('-', '_') : candidate.toString();
    if (/\W/.test(suffix)) continue;
    const entries = entriesOf(roots, `${baseName.replaceAll('.', '/')}${suffix && `_${suffix}`}.properties`);
    if (entries) bundle = ResourceBundle.of(entries, baseName, candidate, bundle);
  }
  return bundle;
}
