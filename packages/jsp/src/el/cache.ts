const CAPACITY = 500;

/** Remembers recent results. It is bounded because a client chooses some keys, as through `Accept-Language`. */
export class Cache<V> {
  readonly #values = new Map<string, V>();

  get(key: string, create: () => V): V {
    let value = this.#values.get(key);
    if (value === undefined) {
      if (this.#values.size >= CAPACITY) this.#values.clear();
      this.#values.set(key, (value = create()));
    }
    return value;
  }
}
