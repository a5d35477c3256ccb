import type { Class as AnyClass } from './any-class.js';
import { type Class, getJavaName } from './class.js';
import { IllegalArgumentException, NullPointerException } from './exceptions.js';
import type { int } from './primitives.js';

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
    const siblings = constants.get(this.getDeclaringClass()) ?? [];
    constants.set(this.getDeclaringClass(), siblings);
    this.#name = name;
    this.#ordinal = siblings.push(this) - 1;
  }

  static values<T extends Enum>(this: EnumClass<T>): T[] {
    return [...(constants.get(this) ?? [])] as T[];
  }

  static valueOf<T extends Enum>(this: EnumClass<T>, name: string): T {
    if (name == null) throw new NullPointerException('Name is null');
    const found = constants.get(this)?.find((constant) => constant.#name === name);
    if (!found)
      throw new IllegalArgumentException(`No enum constant ${getJavaName(this).replaceAll('$', '.')}.${name}`);
    return found as T;
  }

  /** @java valueOf */
  static constantOf<T extends Enum>(type: AnyClass<T>, name: string): T {
    constantsOf(type);
    return Enum.valueOf.call(type, name) as T;
  }

  name(): string {
    return this.#name;
  }

  /** The enum itself, also for a constant that has a class of its own. */
  getDeclaringClass(): Class<this> {
    let type: unknown = this.constructor;
    while (Object.getPrototypeOf(type) !== Enum) type = Object.getPrototypeOf(type);
    return type as Class<this>;
  }

  ordinal(): int {
    return this.#ordinal;
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  compareTo(other: this): int {
    return this.#ordinal - other.#ordinal;
  }

  toString(): string {
    return this.#name;
  }

  toJSON(): string {
    return this.#name;
  }
}

/** Through the enum's own `values`, which first runs a static initializer that has been put off. */
export function constantsOf<T>(type: AnyClass<T>): T[] {
  return (type as unknown as { values(): T[] }).values();
}
