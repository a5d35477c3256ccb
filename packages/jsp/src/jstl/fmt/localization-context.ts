import type { Locale } from '@nodelet/java';
import { setJavaName } from '@nodelet/java/internal/lang';
import type { ResourceBundle } from '@nodelet/java/util';

/** A resource bundle, and the locale that led to it. */
export class LocalizationContext {
  readonly #bundle: ResourceBundle | null;
  readonly #locale: Locale | null;

  constructor(bundle: ResourceBundle | null = null, locale: Locale | null = null) {
    this.#bundle = bundle;
    this.#locale = locale;
  }

  getResourceBundle(): ResourceBundle | null {
    return this.#bundle;
  }

  getLocale(): Locale | null {
    return this.#locale;
  }
}
setJavaName(LocalizationContext, 'jakarta.servlet.jsp.jstl.fmt.LocalizationContext');
