import { setJavaPackage } from '../core/class.js';
import type { int } from '../core/primitives.js';
import { Locale } from '../util/locales/locale.js';
import { intlTag, tagOf } from '../locales/locale-data.js';

/**
 * It sorts by Unicode's rules for the locale, which unlike Java's do not skip spaces and hyphens.
 * @functional java.util.Comparator
 */
export class Collator {
  static readonly PRIMARY: int = 0;
  static readonly SECONDARY: int = 1;
  static readonly TERTIARY: int = 2;

  readonly #tag: string;
  #strength = Collator.TERTIARY;
  #collator: Intl.Collator | undefined;

  private constructor(locale: Locale) {
    this.#tag = intlTag(tagOf(locale));
  }

  static getInstance(locale: Locale = Locale.getDefault()): Collator {
    return new Collator(locale);
  }

  getStrength(): int {
    return this.#strength;
  }

  setStrength(strength: int): void {
    [this.#strength, this.#collator] = [strength, undefined];
  }

  compare(a: string, b: string): int {
    this.#collator ??= new Intl.Collator(this.#tag, {
      sensitivity: (['base', 'accent'] as const)[this.#strength] ?? 'variant',
    });
    return this.#collator.compare(a, b);
  }
}
setJavaPackage('java.text', { Collator });
