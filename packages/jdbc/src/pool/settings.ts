/** A data source's settings by name, as setters, properties files and `<Resource>` all give them. */
import { IllegalArgumentException } from '@nodelet/java';
import { didYouMean, type Location, type Problems } from '@nodelet/support/problems';

export type Value = string | number | boolean | null;

export interface Vocabulary {
  /** Those that have an effect. The type of a default is that of the setting, and null stands for text. */
  readonly defaults: Readonly<Record<string, Value>>;
  /** Other names for them. */
  readonly aliases: Readonly<Record<string, string>>;
  /** Those that tune what this pool does in its own way. */
  readonly harmless: RegExp;
}

const ISOLATIONS = { NONE: -1, READ_UNCOMMITTED: 1, READ_COMMITTED: 2, REPEATABLE_READ: 4, SERIALIZABLE: 8 };

function isolationOf(text: string): number | undefined {
  const levels = new Map(Object.entries(ISOLATIONS));
  if (!/^-?\d$/.test(text)) return levels.get(text.toUpperCase().replace(/^TRANSACTION_/, ''));
  return text === '0' ? -1 : [...levels.values()].find((level) => level === Number(text));
}

export class PoolSettings {
  /** What is passed on to the driver. */
  readonly driverProperties = new Map<string, string>();
  readonly #vocabulary: Vocabulary;
  readonly #values: Map<string, Value>;

  constructor(vocabulary: Vocabulary) {
    this.#vocabulary = vocabulary;
    this.#values = new Map(Object.entries(vocabulary.defaults));
  }

  /** It is `undefined` for a name that has no effect. */
  #keyOf(name: string): string | undefined {
    const { aliases, defaults } = this.#vocabulary;
    const isIt = (known: string): boolean => known.toLowerCase() === name.toLowerCase();
    return Object.entries(aliases).find(([alias]) => isIt(alias))?.[1] ?? Object.keys(defaults).find(isIt);
  }

  set(name: string, value: Value): void {
    this.#values.set(this.#keyOf(name) ?? name, value);
  }

  /**
   * Sets one from the text of a file. Gives a warning if there is no such setting.
   * @throws IllegalArgumentException if the text does not fit
   */
  read(name: string, text: string): string | null {
    const { defaults, aliases, harmless } = this.#vocabulary;
    const key = this.#keyOf(name);
    if (key !== undefined) this.#values.set(key, parse(name, text, key, defaults[key]));
    if (key !== undefined || harmless.test(name)) return null;
    const remedy = didYouMean(name, [...Object.keys(defaults), ...Object.keys(aliases)]) || ' Remove it.';
    return `"${name}" is not a setting of this pool, and has no effect.${remedy}`;
  }

  copyFrom(other: PoolSettings): void {
    for (const [name, value] of other.#values) this.#values.set(name, value);
    for (const [name, value] of other.driverProperties) this.driverProperties.set(name, value);
  }

  text(name: string): string | null {
    return (this.#values.get(this.#keyOf(name) ?? name) ?? null) as string | null;
  }

  number(name: string): number {
    return Number(this.text(name));
  }

  flag(name: string): boolean {
    return Boolean(this.text(name));
  }

  /** Null for the driver's own level. */
  isolation(name: string): number | null {
    return this.number(name) > 0 ? this.number(name) : null;
  }

  /** The driver's properties with the account, and those of a list such as `a=1;b=2`. */
  propertiesWith(list: string | null = null): Map<string, string> {
    const properties = new Map(this.driverProperties);
    for (const [, name, value = ''] of (list ?? '').matchAll(/([^=;\s][^=;]*)(?:=([^;]*))?/g))
      properties.set(name.trim(), value.trim());
    const [user, password] = [this.text('username'), this.text('password')];
    if (user !== null) properties.set('user', user);
    if (password !== null) properties.set('password', password);
    return properties;
  }
}

function parse(name: string, written: string, key: string, usual: Value): Value {
  const text = written.trim();
  const refuse = (remedy: string): never => {
    // A quote or a line end that is missing can put a password into another value.
    const shown = /^[\w.${}-]{0,30}$/.test(text) ? ` "${text}"` : '';
    throw new IllegalArgumentException(`${name}${shown} cannot be used. Write ${remedy}.`);
  };
  if (key === 'password') return written;
  if (usual === null || typeof usual === 'string') return text;
  if (text === '') return usual;
  if (/isolation$/i.test(key)) return isolationOf(text) ?? refuse(`one of ${Object.keys(ISOLATIONS).join(', ')}`);
  if (typeof usual === 'number') return /^[+-]?\d{1,19}$/.test(text) ? Number(text) : refuse('a whole number');
  return /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : refuse('true or false');
}

/** A setting as a file has it. */
export type Written = [name: string, text: string, at: Location];

export function applyAll(
  settings: Written[],
  configure: (name: string, text: string) => string | null,
  problems: Problems,
): void {
  for (const [name, text, at] of settings) {
    try {
      const warning = configure(name, text);
      if (warning) problems.warning(at, warning);
    } catch (error) {
      if (!(error instanceof IllegalArgumentException)) throw error;
      problems.error(at, error.message);
    }
  }
}
