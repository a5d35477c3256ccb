import { IllegalArgumentException } from '@nodelet/java';

export type AttributeChange = 'attributeAdded' | 'attributeRemoved' | 'attributeReplaced';

/** The container's attributes answer to their `javax.servlet` names too. */
export function attributeKey(name: string): string {
  if (typeof name !== 'string')
    throw new IllegalArgumentException(`An attribute's name must be a string, not ${String(name)}.`);
  // The letter is looked at first, to spare most names the pattern.
  return name[4] === 'x' && /^javax\.servlet\.(forward|include|error|async|context)\./.test(name)
    ? `jakarta${name.slice(5)}`
    : name;
}

/** Sets or, with null, removes an attribute, and says what a listener is to be told. */
export function changeAttribute(
  values: Map<string, unknown>,
  name: string,
  value: unknown,
): { method: AttributeChange; value: unknown } | null {
  const old = values.get(name);
  if (value == null) return values.delete(name) ? { method: 'attributeRemoved', value: old } : null;
  values.set(name, value);
  return old === undefined ? { method: 'attributeAdded', value } : { method: 'attributeReplaced', value: old };
}

/** The attributes of a request or an application. */
export class Attributes {
  readonly #values = new Map<string, unknown>();
  readonly #onChange: ((method: AttributeChange, name: string, value: unknown) => void) | null;

  constructor(onChange: ((method: AttributeChange, name: string, value: unknown) => void) | null) {
    this.#onChange = onChange;
  }

  get(name: string): unknown {
    return this.#values.get(attributeKey(name)) ?? null;
  }

  names(): Iterable<string> {
    return this.#values.keys();
  }

  /** Null removes the attribute. */
  set(name: string, value: unknown): void {
    const change = changeAttribute(this.#values, attributeKey(name), value);
    if (change) this.#onChange?.(change.method, name, change.value);
  }
}
