import { setJavaPackage } from '../../core/class.js';
import type { Appendable } from '../../lang/object.js';
import { StringBuilder } from '../../core/string-builder.js';
import { stringOf } from '../../core/values.js';
import { format } from './formatter.js';
import { Locale } from '../locales/locale.js';

export class Formatter {
  readonly #out: Appendable & { flush?(): void; close?(): void };
  readonly #locale: Locale;

  constructor(locale?: Locale);
  constructor(out: Appendable, locale?: Locale);
  constructor(first?: Appendable | Locale, locale = Locale.getDefault()) {
    this.#out = first instanceof Locale || !first ? new StringBuilder() : first;
    this.#locale = first instanceof Locale ? first : locale;
  }

  format(pattern: string, ...values: unknown[]): this;
  format(locale: Locale | null, pattern: string, ...values: unknown[]): this;
  format(...parts: unknown[]): this {
    this.#out.append(format(typeof parts[0] === 'string' ? [this.#locale, ...parts] : parts));
    return this;
  }

  flush(): void {
    this.#out.flush?.();
  }

  close(): void {
    this.#out.close?.();
  }

  toString(): string {
    return stringOf(this.#out);
  }
}
setJavaPackage('java.util', { Formatter });
