import { isCollection, isMap, isSet } from '@nodelet/java/internal/collections';
import { equals, hashCode, stringOf } from '@nodelet/java/internal/values';
import { classNameOf, shapeOf } from '../strategy/java-types.js';
import { Entry, entriesOf } from './members.js';

const hasEquality = (value: object): boolean =>
  typeof (value as { equals?: unknown }).equals === 'function' &&
  typeof (value as { hashCode?: unknown }).hashCode === 'function';

/**
 * Numbers objects so that those that Java calls equal share a number. Collections are compared one level deep, as
 * their own `hashCode` would never return from a cycle. JavaScript's arrays, sets and maps equal only themselves.
 */
export class Identities {
  readonly #byReference = new WeakMap<object, number>();
  readonly #byHash = new Map<number, object[]>();
  readonly #byMembers = new Map<string, number>();
  #count = 0;

  numberOf(value: object): number {
    let number = this.#byReference.get(value);
    if (number === undefined) this.#byReference.set(value, (number = this.#findEqual(value) ?? ++this.#count));
    return number;
  }

  #findEqual(value: object): number | null {
    if (value instanceof Entry) return this.#withMembers('entry', [this.#token(value.key), this.#token(value.value)]);
    if (!hasEquality(value)) return null;
    if (!isMap(value) && !isCollection(value)) return this.#findEqualBean(value);
    const members = isMap(value)
      ? [...entriesOf(value)].flatMap((e) => [e.key, e.value])
      : [...(value as Iterable<unknown>)];
    if (members.some((member) => isMap(member) || isCollection(member))) return null;
    const tokens = members.map((member) => this.#token(member));
    return isSet(value) ? this.#withMembers('set', tokens.sort()) : this.#withMembers(shapeOf(value), tokens);
  }

  #findEqualBean(bean: object): number | null {
    try {
      const hash = hashCode(bean);
      const candidates = this.#byHash.get(hash) ?? [];
      const equal = candidates.find((candidate) => equals(bean, candidate));
      if (equal) return this.#byReference.get(equal)!;
      this.#byHash.set(hash, [...candidates, bean]);
    } catch (error) {
      // A `hashCode` that follows a cycle overflows the stack. Such a bean equals only itself.
      if (!(error instanceof RangeError)) throw error;
    }
    return null;
  }

  #token(member: unknown): string {
    if (member == null) return 'null';
    if (member instanceof Date) return `${classNameOf(member, null)} ${member.getTime()}`;
    if (shapeOf(member) === 'simple') return `${classNameOf(member, null)} ${stringOf(member)}`;
    return `#${this.numberOf(member)}`;
  }

  #withMembers(kind: string, tokens: string[]): number {
    const key = kind + JSON.stringify(tokens);
    if (!this.#byMembers.has(key)) this.#byMembers.set(key, ++this.#count);
    return this.#byMembers.get(key)!;
  }
}
