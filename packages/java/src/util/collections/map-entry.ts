import { compare, equals, hashCode, stringOf } from '../../core/values.js';
import { setJavaName } from '../../core/class.js';
import type { int } from '../../core/primitives.js';
import type { Comparator } from './comparator.js';
import { unsupported } from './iterator.js';

/** `Map.Entry`. */
export abstract class Entry<K, V> {
  static comparingByKey<K, V>(comparator: Comparator<K> = compare): Comparator<Entry<K, V>> {
    return (a, b) => comparator(a.getKey(), b.getKey());
  }

  static comparingByValue<K, V>(comparator: Comparator<V> = compare): Comparator<Entry<K, V>> {
    return (a, b) => comparator(a.getValue(), b.getValue());
  }

  abstract getKey(): K;

  abstract getValue(): V;

  abstract setValue(value: V): V;

  equals(other: unknown): boolean {
    return other instanceof Entry && equals(this.getKey(), other.getKey()) && equals(this.getValue(), other.getValue());
  }

  hashCode(): int {
    return hashCode(this.getKey()) ^ hashCode(this.getValue());
  }

  toString(): string {
    return `${stringOf(this.getKey())}=${stringOf(this.getValue())}`;
  }
}

export class SimpleEntry<K, V> extends Entry<K, V> {
  readonly #key: K;
  #value: V;

  constructor(key: K, value: V) {
    super();
    this.#key = key;
    this.#value = value;
  }

  getKey(): K {
    return this.#key;
  }

  getValue(): V {
    return this.#value;
  }

  setValue(value: V): V {
    const previous = this.#value;
    this.#value = value;
    return previous;
  }
}

export class SimpleImmutableEntry<K, V> extends SimpleEntry<K, V> {
  override setValue(_value: V): V {
    return unsupported();
  }
}

setJavaName(Entry, 'java.util.Map$Entry');
