import { hashCode } from '../core/values.js';
import type { int, long } from '../core/primitives.js';
import type { Fields, TemporalAccessor } from './fields.js';
import type { DateTimeFormatter } from './format/formatter.js';
import type { ChronoUnit, TemporalField } from './units.js';
import { Long } from '../core/long.js';
import { longNeg } from '../core/arithmetic.js';

/** A `Duration` or a `Period`. */
export interface TemporalAmount {
  /** The amounts to add, in order. */
  toSteps(): [amount: long, unit: ChronoUnit][];
}

/** What all the date and time classes share. Each is immutable. */
export abstract class TemporalValue implements TemporalAccessor {
  abstract toFields(): Fields;

  abstract compareTo(other: this): int;

  /** The ISO 8601 form. */
  abstract toString(): string;

  get(field: TemporalField): int {
    return field.getFrom(this);
  }

  getLong(field: TemporalField): long {
    return field.getFrom(this);
  }

  isSupported(field: TemporalField): boolean {
    return field.isSupportedBy(this);
  }

  format(formatter: DateTimeFormatter): string {
    return formatter.format(this);
  }

  isBefore(other: this): boolean {
    return this.compareInTime(other) < 0;
  }

  isAfter(other: this): boolean {
    return this.compareInTime(other) > 0;
  }

  isEqual(other: this): boolean {
    return this.compareInTime(other) === 0;
  }

  protected compareInTime(other: this): int {
    return this.compareTo(other);
  }

  equals(other: unknown): boolean {
    return other instanceof this.constructor && (other as this).toString() === this.toString();
  }

  hashCode(): int {
    return hashCode(this.toString());
  }

  toJSON(): string {
    return this.toString();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }
}

/** A value that can be moved in time. */
export abstract class Temporal extends TemporalValue {
  protected abstract add(amount: long, unit: ChronoUnit): this;

  abstract until(end: this, unit: ChronoUnit): long;

  plus(amount: TemporalAmount): this;
  plus(amount: long, unit: ChronoUnit): this;
  plus(amount: TemporalAmount | long, unit?: ChronoUnit): this {
    return this.#move(1, amount, unit);
  }

  minus(amount: TemporalAmount): this;
  minus(amount: long, unit: ChronoUnit): this;
  minus(amount: TemporalAmount | long, unit?: ChronoUnit): this {
    return this.#move(-1, amount, unit);
  }

  #move(sign: int, amount: TemporalAmount | long, unit?: ChronoUnit): this {
    if (typeof amount === 'object')
      return amount
        .toSteps()
        .reduce<this>((moved, [count, step]) => (count === 0 ? moved : moved.#move(sign, count, step)), this);
    if (sign > 0) return this.add(amount, unit!);
    // The least long has no opposite.
    return amount === Long.MIN_VALUE ? this.add(Long.MAX_VALUE, unit!).add(1, unit!) : this.add(longNeg(amount), unit!);
  }
}
