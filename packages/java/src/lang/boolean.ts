import { hashCode, nonNull } from '../core/values.js';
import { setJavaName } from '../core/class.js';
import type { int } from '../core/primitives.js';
import { System } from './system.js';

/** `java.lang.Boolean`. */
export abstract class JBoolean {
  static readonly TRUE: boolean | null = true;
  static readonly FALSE: boolean | null = false;

  static [Symbol.hasInstance](value: unknown): value is boolean {
    return typeof value === 'boolean';
  }

  static parseBoolean(text: string | null): boolean {
    return text?.toLowerCase() === 'true';
  }

  /** A system property. */
  static getBoolean(name: string): boolean {
    return JBoolean.parseBoolean(System.getProperty(name));
  }

  static valueOf(value: boolean | string | null): boolean | null {
    return typeof value === 'boolean' ? value : JBoolean.parseBoolean(value);
  }

  static toString(value: boolean): string {
    return String(value);
  }

  static hashCode(value: boolean): int {
    return hashCode(value);
  }

  static compare(a: boolean, b: boolean): int {
    return Number(a) - Number(b);
  }

  static logicalAnd(a: boolean, b: boolean): boolean {
    return a && b;
  }

  static logicalOr(a: boolean, b: boolean): boolean {
    return a || b;
  }

  static logicalXor(a: boolean, b: boolean): boolean {
    return a !== b;
  }

  static booleanValue(self: boolean | null): boolean {
    return nonNull(self);
  }

  static compareTo(self: boolean | null, other: boolean | null): int {
    return JBoolean.compare(nonNull(self), nonNull(other));
  }
}
setJavaName(JBoolean, 'java.lang.Boolean');
