import { compareNumbers, longHashCode } from '../../../core/values.js';
import { lazy } from '../../../core/lazy.js';
import { setJavaPackage } from '../../../core/class.js';
import type { int, long } from '../../../core/primitives.js';
import type { Instant } from '../../../time/index.js';

const javaTime = lazy<typeof import('../../../time/index.js')>('time/index.js');

/** In whole milliseconds. */
export class FileTime {
  readonly #millis: long;

  private constructor(millis: long) {
    this.#millis = millis;
  }

  static fromMillis(millis: long): FileTime {
    return new FileTime(millis);
  }

  toMillis(): long {
    return this.#millis;
  }

  toInstant(): Instant {
    return javaTime().Instant.ofEpochMilli(this.#millis);
  }

  compareTo(other: FileTime): int {
    return compareNumbers(this.#millis, other.#millis);
  }

  equals(other: unknown): boolean {
    return other instanceof FileTime && other.#millis === this.#millis;
  }

  hashCode(): int {
    return longHashCode(this.#millis);
  }

  toString(): string {
    return new Date(this.#millis).toISOString().replace(/\.?0*Z$/, 'Z');
  }
}
setJavaPackage('java.nio.file.attribute', { FileTime });
