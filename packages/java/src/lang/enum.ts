import { getJavaName } from './class.js';
import { IllegalArgumentException } from './exceptions.js';

interface EnumClass<T> {
  readonly prototype: T;
  readonly name: string;
}

const constants = new WeakMap<object, Enum[]>();

/** The base of Java's enums. A subclass declares each constant as a static field, in order. */
export abstract class Enum {
  readonly #name: string;
  readonly #ordinal: number;

  protected constructor(name: string) {
    const siblings = constants.get(new.target) ?? [];
    constants.set(new.target, siblings);
    this.#name = name;
    this.#ordinal = siblings.push(this) - 1;
  }

  static values<T extends Enum>(this: EnumClass<T>): T[] {
    return [...(constants.get(this) ?? [])] as T[];
  }

  static valueOf<T extends Enum>(this: EnumClass<T>, name: string): T {
    const found = constants.get(this)?.find((constant) => constant.#name === name);
    if (!found) throw new IllegalArgumentException(`No enum constant ${getJavaName(this)}.${name}`);
    return found as T;
  }

  name(): string {
    return this.#name;
  }

  ordinal(): number {
    return this.#ordinal;
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  compareTo(other: this): number {
    return this.#ordinal - other.#ordinal;
  }

  toString(): string {
    return this.#name;
  }

  toJSON(): string {
    return this.#name;
  }
}
