/** The parameters of a URL together with a connection's properties. It knows which of them nobody read. */
import { readFileSync } from 'node:fs';
import { log } from '@nodelet/java/internal/log-sink';
import { SQLException } from '../api/exceptions.js';
import { badUrl, parametersOf, withoutPassword } from './url.js';

const SECURITY =
  /ssl|tls|cert|keystore|truststore|crypt|cipher|gss|kerberos|jaas|auth|secur|channelbinding|socks|proxy/i;
const UNITS: Record<string, number> = { '': 1, k: 1024, m: 1024 ** 2, g: 1024 ** 3 };
const DEFAULT_MAX_RESULT_SIZE = 128 * UNITS.m;

const said = new Set<string>();

/** An application that connects for each request would else fill the log. */
export function logOnce(level: 'info' | 'warn', message: string): void {
  if (said.has(message) || said.size > 1000) return;
  said.add(message);
  log(level, 'jdbc', message);
}

export class Settings {
  readonly #url: string;
  /** By the name in lower case. */
  readonly #given = new Map<string, [name: string, value: string]>();
  readonly #read = new Set<string>();

  /** @param strongest which wins where both have a value: the Java drivers differ */
  constructor(url: string, query: string, properties: ReadonlyMap<string, string>, strongest: 'url' | 'properties') {
    this.#url = url;
    const own = parametersOf(query);
    for (const entry of strongest === 'url' ? [...properties, ...own] : [...own, ...properties])
      this.#given.set(entry[0].toLowerCase(), entry);
  }

  /** The value of the first of these names that has one. */
  text(...names: string[]): string | undefined {
    let value;
    for (const name of names) {
      this.#read.add(name.toLowerCase());
      value ??= this.#given.get(name.toLowerCase())?.[1];
    }
    return value;
  }

  /** The value in lower case, without `_` and `-`. */
  choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
    const value = this.text(name)?.trim().toLowerCase().replace(/[_-]/g, '') as T | undefined;
    if (value === undefined || choices.includes(value)) return value;
    throw this.refuse(`${name} must be one of ${choices.join(', ')}.`);
  }

  /** A name with no value is true. */
  flag(name: string): boolean | undefined {
    const value = this.text(name)?.trim().toLowerCase();
    if (value === undefined) return value;
    if (!/^(true|yes|on|1|false|no|off|0|)$/.test(value)) throw this.refuse(`${name} must be true or false.`);
    return /^(true|yes|on|1|)$/.test(value);
  }

  number(name: string): number | undefined {
    const value = this.text(name)?.trim();
    if (value !== undefined && !/^\d{1,9}$/.test(value)) throw this.refuse(`${name} must be a whole number.`);
    return value === undefined ? value : Number(value);
  }

  file(name: string): Buffer | undefined {
    const path = this.text(name)?.replace(/^file:(\/\/)?/, '');
    try {
      return path === undefined ? path : readFileSync(path);
    } catch (error) {
      throw this.refuse(`${name} names a file that cannot be read (${(error as NodeJS.ErrnoException).code}).`);
    }
  }

  maxResultSize(): number {
    const text = this.text('maxResultSize');
    if (text === undefined) return DEFAULT_MAX_RESULT_SIZE;
    const [, digits, unit] = /^(\d+)([kmg]?)$/.exec(text.trim().toLowerCase()) ?? [];
    if (!digits) throw this.refuse('maxResultSize must be a number of bytes, or one like 512k, 256m or 1g.');
    return Number(digits) * UNITS[unit];
  }

  refuse(problem: string): SQLException {
    return badUrl(this.#url, problem);
  }

  /**
   * Call it once all that the driver knows has been read.
   * @param harmless the names that only tune the Java driver
   * @param remedy what to write in place of a parameter on security
   */
  finish(harmless: RegExp, remedy: string): void {
    for (const [key, [name, value]] of this.#given) {
      if (this.#read.has(key) || harmless.test(name)) continue;
      const isDeclined = /^(allow|trust|disable)/i.test(name)
        ? /^(true|yes)$/i
        : /^(disabled?|prefer|false|no|off|0|)$/i;
      if (SECURITY.test(name) && !isDeclined.test(value))
        throw this.refuse(`${name} asks for security that this driver cannot give. ${remedy}`);
      // What has no value may be the tail of a password with an & in it.
      const what = value === '' ? 'a parameter with no value' : `the parameter ${name}`;
      logOnce('warn', `${withoutPassword(this.#url.split('?')[0])}: ${what} is not known, and has no effect.`);
    }
  }
}

/** What a value is taken to cost in memory, beside its own bytes. */
export const VALUE_OVERHEAD = 16;

export function resultTooLarge(limit: number): SQLException {
  const remedy = 'Ask for fewer rows, or raise maxResultSize in the URL.';
  return new SQLException(`The result is larger than the limit of ${limit} bytes. ${remedy}`, '54000');
}
