import { getJavaName } from '@nodelet/java/internal/lang';
import { BIG_INTEGER, LONG, numberKind } from './numbers.js';

export type Members = Record<string, unknown>;
export type Callable = (...args: unknown[]) => unknown;

/** An object literal or parsed JSON, which EL treats as a map. */
export function isPlainObject(value: unknown): value is Members {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/** The name of the Java class that a value stands for. */
export function typeName(value: unknown): string {
  if (value == null) return 'null';
  if (typeof value === 'string') return 'java.lang.String';
  if (typeof value === 'boolean') return 'java.lang.Boolean';
  if (typeof value === 'function') return 'jakarta.el.LambdaExpression';
  if (typeof value !== 'object') {
    const kind = numberKind(value);
    return kind === LONG ? 'java.lang.Long' : kind === BIG_INTEGER ? 'java.math.BigInteger' : 'java.lang.Double';
  }
  const type = (Object.getPrototypeOf(value) as { constructor?: { name: string } } | null)?.constructor;
  if (type === Date) return 'java.util.Date';
  if (type === Array) return 'java.util.ArrayList';
  if (type === Set) return 'java.util.LinkedHashSet';
  if (!type || type === Object || type === Map) return 'java.util.LinkedHashMap';
  return getJavaName(type);
}

/** What `getClass()` gives: the name of a class, and no way to the class itself. */
export class ClassName {
  readonly #name: string;

  constructor(name: string) {
    this.#name = name;
  }

  getName(): string {
    return this.#name;
  }

  getCanonicalName(): string {
    return this.#name.replaceAll('$', '.');
  }

  getSimpleName(): string {
    return this.#name.replace(/^.*[.$]/, '');
  }

  equals(other: unknown): boolean {
    return other instanceof ClassName && other.#name === this.#name;
  }

  toString(): string {
    return `class ${this.#name}`;
  }
}
