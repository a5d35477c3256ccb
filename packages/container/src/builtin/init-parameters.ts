import { findCharset } from '@nodelet/support/charset';
import { didYouMean } from '@nodelet/support/problems';
import { type GenericFilter, type GenericServlet, ServletException } from '@nodelet/servlet-api';

/** Reads the init parameters of a built-in servlet or filter. A bad value throws, saying what would do. */
export class InitParameters {
  readonly #component: GenericServlet | GenericFilter;
  readonly #read = new Set<string>();

  constructor(component: GenericServlet | GenericFilter) {
    this.#component = component;
  }

  names(): string[] {
    return [...this.#component.getInitParameterNames()];
  }

  text(name: string): string | null {
    this.#read.add(name);
    return this.#component.getInitParameter(name)?.trim() ?? null;
  }

  /** Items between commas. */
  list(name: string, fallback = ''): string[] {
    return splitList(this.text(name) ?? fallback);
  }

  flag(name: string, fallback: boolean): boolean {
    return this.choice(name, ['true', 'false'], String(fallback)) === 'true';
  }

  /** One of `choices`, written in any case. */
  choice(name: string, choices: readonly string[], fallback: string): string {
    const value = (this.text(name) || fallback).toLowerCase();
    return (
      choices.find((choice) => choice.toLowerCase() === value) ?? this.refuse(name, `Use ${choices.join(' or ')}.`)
    );
  }

  integer(name: string, fallback: number): number {
    const value = this.text(name) || String(fallback);
    return /^[+-]?\d{1,15}$/.test(value) ? Number(value) : this.refuse(name, 'Use a whole number.');
  }

  /** The name of a character set, as it is written. */
  encoding(name: string): string | null {
    const value = this.text(name) || null;
    return value === null || findCharset(value) ? value : this.refuse(name, 'Name a character set, such as UTF-8.');
  }

  refuse(name: string, remedy: string): never {
    throw new ServletException(`The init-param "${name}" cannot be ${JSON.stringify(this.text(name))}. ${remedy}`);
  }

  /** For a filter that guards something: a misspelt name must not leave it open. Call it after reading the rest. */
  refuseOthers(): void {
    const messages = this.#aboutOthers();
    if (messages.length > 0) throw new ServletException(messages.join(' '));
  }

  /** Logs each parameter that has not been read. */
  reportOthers(): void {
    const component = this.#component;
    const name = 'getFilterName' in component ? component.getFilterName() : component.getServletName();
    for (const message of this.#aboutOthers()) component.getServletContext().log(`${name}: ${message}`);
  }

  #aboutOthers(): string[] {
    const others = this.names().filter((name) => !this.#read.has(name));
    return others.map((name) => `There is no init-param "${name}".${didYouMean(name, this.#read) || ' Remove it.'}`);
  }
}

export function splitList(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}
