import { findCharset } from '@nodelet/support/charset';
import { didYouMean, type Location, type Problems } from '@nodelet/support/problems';
import type { XmlElement } from '@nodelet/support/xml';
import type { Located } from '../model/web-app.js';
import { substitute, type Environment } from './variables.js';

type Severity = 'error' | 'warning';

/** Of a child that should stand once, the last counts. */
export function lastChild(parent: XmlElement, name: string): XmlElement | null {
  return parent.children.findLast((child) => child.name === name) ?? null;
}

/** Reads the values of a descriptor's elements. Each method reports a bad value and then gives null for it. */
export class Values {
  constructor(
    readonly problems: Problems,
    private readonly env: Environment,
    /** Servlet 2.2 let patterns and paths start without a slash. */
    private readonly slashOptional: boolean,
  ) {}

  of({ text, textAt: at }: XmlElement): Located {
    return { value: this.expand(text.trim(), at), at };
  }

  expand(text: string, at: Location): string {
    return substitute(text, this.env, (name) => {
      const remedy = `Set it, or give a default: \${${name}:-value}.`;
      this.problems.warning(at, `the environment variable ${name} is not set, so "\${${name}}" stays. ${remedy}`);
    });
  }

  all(parent: XmlElement, name: string): Located[] {
    return parent.childrenNamed(name).map((child) => this.of(child));
  }

  optional(parent: XmlElement, name: string): Located | null {
    const child = lastChild(parent, name);
    return child && this.of(child);
  }

  /** Null if it is missing or empty. */
  filled(parent: XmlElement, name: string): Located | null {
    const found = this.optional(parent, name);
    return found?.value ? found : null;
  }

  text(parent: XmlElement, name: string): string | null {
    return this.filled(parent, name)?.value ?? null;
  }

  required(parent: XmlElement, name: string, severity: Severity = 'error'): Located | null {
    const found = this.optional(parent, name);
    if (found?.value) return found;
    if (found)
      this.problems[severity](found.at, `<${name}> is empty. Give it a value, or remove the <${parent.name}>.`);
    else this.problems[severity](parent.at, `<${parent.name}> has no <${name}>. Add one, or remove the element.`);
    return null;
  }

  /** With a warning, anything but `true` is false, as in Java. */
  boolean(parent: XmlElement, name: string, severity: Severity = 'warning'): boolean | null {
    const found = this.optional(parent, name);
    if (!found) return null;
    if (!/^(true|false)$/i.test(found.value)) {
      const taken = severity === 'warning' ? ', and is taken as false' : '';
      this.problems[severity](found.at, `${name} "${found.value}" is not a boolean${taken}. Write true or false.`);
    }
    return found.value.toLowerCase() === 'true';
  }

  /** `meaning` completes "Write …". */
  integer(parent: XmlElement, name: string, meaning: string, bits: 32 | 64 = 32): number | null {
    const found = this.optional(parent, name);
    if (!found) return null;
    const number = /^[+-]?\d+$/.test(found.value) ? Number(found.value) : NaN;
    if (number >= -(2 ** (bits - 1)) && number <= 2 ** (bits - 1) - 1) return number || 0;
    const fault = Number.isNaN(number) ? 'is not a whole number' : 'is out of range';
    this.problems.error(found.at, `${name} "${found.value}" ${fault}. Write ${meaning}.`);
    return null;
  }

  /** One of some words in upper case, however it was written. */
  choice<T extends string>(element: XmlElement, words: readonly T[], severity: Severity): Located<T> | null {
    const { value, at } = this.of(element);
    const word = words.find((candidate) => candidate === value.toUpperCase());
    if (word) return { value: word, at };
    const remedy = `Use one of ${words.join(', ')}.${didYouMean(value, words)}`;
    this.problems[severity](at, `${element.name} "${value}" is unknown. ${remedy}`);
    return null;
  }

  charset(parent: XmlElement, name: string, severity: Severity): string | null {
    const found = this.optional(parent, name);
    if (!found || findCharset(found.value)) return found?.value ?? null;
    this.problems[severity](found.at, `${name} "${found.value}" is not a known character set. Use one such as UTF-8.`);
    return null;
  }

  /** A path within the application. That it starts with a slash is for validation to check. */
  path(found: Located | null): Located | null {
    if (!found || !this.slashOptional || /^(\/|$)/.test(found.value)) return found;
    const value = `/${found.value}`;
    this.problems.warning(found.at, `"${found.value}" is taken as "${value}" in Servlet 2.2 alone. Add the slash.`);
    return { value, at: found.at };
  }

  /** The `url-pattern` children, percent-decoded. */
  patterns(parent: XmlElement): Located[] {
    return this.all(parent, 'url-pattern').flatMap(({ value, at }) => {
      try {
        const pattern = { value: decodeURIComponent(value), at };
        return value.startsWith('*.') ? pattern : this.path(pattern)!;
      } catch {
        this.problems.error(at, `url-pattern "${value}" is not percent-encoded UTF-8. Write "%25" for a percent sign.`);
        return [];
      }
    });
  }
}
