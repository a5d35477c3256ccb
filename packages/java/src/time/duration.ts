import { compareNumbers, hashCode } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import { ArithmeticException } from '../core/exceptions.js';
import type { int, long } from '../core/primitives.js';
import type { CharSequence } from '../core/text.js';
import { exactLong } from '../core/exact-long.js';
import { longDiv, longRem } from '../core/arithmetic.js';
import { pad } from '../util/dates/zone-rules.js';
import { DateTimeParseException, divide, SECOND } from './fields.js';
import type { Temporal, TemporalAmount } from './temporal-base.js';
import { ChronoUnit, nanosOf } from './units.js';
import { longToBigInt } from '../core/numbers.js';

const { NANOS, MILLIS, SECONDS, MINUTES, HOURS, DAYS } = ChronoUnit;

export function partsOf(type: string, pattern: RegExp, source: CharSequence): (string | undefined)[] {
  const text = source.toString();
  const match = pattern.exec(text);
  if (!match) throw new DateTimeParseException(`Text cannot be parsed to a ${type}`, text, 0);
  return match.slice(1);
}

export class Duration implements TemporalAmount {
  static readonly ZERO = new Duration(0n);

  readonly #nanos: bigint;

  private constructor(nanos: bigint) {
    this.#nanos = nanos;
  }

  static of(amount: long, unit: ChronoUnit): Duration {
    return new Duration(longToBigInt(amount) * nanosOf(unit));
  }

  static ofSeconds(seconds: long, nanos: long = 0): Duration {
    return Duration.of(seconds, SECONDS).plusNanos(nanos);
  }

  static ofDays(amount: long): Duration {
    return Duration.of(amount, DAYS);
  }

  static ofHours(amount: long): Duration {
    return Duration.of(amount, HOURS);
  }

  static ofMinutes(amount: long): Duration {
    return Duration.of(amount, MINUTES);
  }

  static ofMillis(amount: long): Duration {
    return Duration.of(amount, MILLIS);
  }

  static ofNanos(amount: long): Duration {
    return Duration.of(amount, NANOS);
  }

  static between<T extends Temporal>(start: T, end: T): Duration {
    const seconds = start.until(end, SECONDS);
    return Duration.ofSeconds(seconds, start.plus(seconds, SECONDS).until(end, NANOS));
  }

  static parse(text: CharSequence): Duration {
    const pattern =
      /^([+-]?)P(?=.)(?:([+-]?\d+)D)?(?:T(?=.)(?:([+-]?\d+)H)?(?:([+-]?\d+)M)?(?:([+-]?\d+)(?:[.,](\d{0,9}))?S)?)?$/i;
    const [sign, days = 0, hours = 0, minutes = 0, seconds = '0', fraction = ''] = partsOf('Duration', pattern, text);
    const nanos = Number(fraction.padEnd(9, '0')) * (seconds.startsWith('-') ? -1 : 1);
    return Duration.ofSeconds(exactLong(BigInt(seconds)), nanos)
      .plusMinutes(+minutes)
      .plusHours(+hours)
      .plusDays(+days)
      .multipliedBy(sign === '-' ? -1 : 1);
  }

  getSeconds(): long {
    return exactLong(divide(this.#nanos, SECOND)[0]);
  }

  getNano(): int {
    return divide(this.#nanos, SECOND)[1];
  }

  isZero(): boolean {
    return this.#nanos === 0n;
  }

  isNegative(): boolean {
    return this.#nanos < 0n;
  }

  plus(other: Duration): Duration;
  plus(amount: long, unit: ChronoUnit): Duration;
  plus(amount: Duration | long, unit?: ChronoUnit): Duration {
    return new Duration(this.#nanos + (typeof amount === 'object' ? amount : Duration.of(amount, unit!)).#nanos);
  }

  minus(other: Duration): Duration;
  minus(amount: long, unit: ChronoUnit): Duration;
  minus(amount: Duration | long, unit?: ChronoUnit): Duration {
    return new Duration(this.#nanos - (typeof amount === 'object' ? amount : Duration.of(amount, unit!)).#nanos);
  }

  plusDays(amount: long): Duration {
    return this.plus(amount, DAYS);
  }

  minusDays(amount: long): Duration {
    return this.minus(amount, DAYS);
  }

  plusHours(amount: long): Duration {
    return this.plus(amount, HOURS);
  }

  minusHours(amount: long): Duration {
    return this.minus(amount, HOURS);
  }

  plusMinutes(amount: long): Duration {
    return this.plus(amount, MINUTES);
  }

  minusMinutes(amount: long): Duration {
    return this.minus(amount, MINUTES);
  }

  plusSeconds(amount: long): Duration {
    return this.plus(amount, SECONDS);
  }

  minusSeconds(amount: long): Duration {
    return this.minus(amount, SECONDS);
  }

  plusMillis(amount: long): Duration {
    return this.plus(amount, MILLIS);
  }

  minusMillis(amount: long): Duration {
    return this.minus(amount, MILLIS);
  }

  plusNanos(amount: long): Duration {
    return this.plus(amount, NANOS);
  }

  minusNanos(amount: long): Duration {
    return this.minus(amount, NANOS);
  }

  multipliedBy(factor: long): Duration {
    return new Duration(this.#nanos * longToBigInt(factor));
  }

  dividedBy(divisor: long): Duration {
    if (divisor === 0) throw new ArithmeticException('Cannot divide by zero');
    return new Duration(this.#nanos / longToBigInt(divisor));
  }

  negated(): Duration {
    return this.multipliedBy(-1);
  }

  abs(): Duration {
    return this.isNegative() ? this.negated() : this;
  }

  toDays(): long {
    return longDiv(this.getSeconds(), 86_400);
  }

  toHours(): long {
    return longDiv(this.getSeconds(), 3600);
  }

  toMinutes(): long {
    return longDiv(this.getSeconds(), 60);
  }

  toSeconds(): long {
    return this.getSeconds();
  }

  toMillis(): long {
    return exactLong(this.#nanos / MILLIS.nanos);
  }

  toNanos(): long {
    return exactLong(this.#nanos);
  }

  toDaysPart(): long {
    return this.toDays();
  }

  toHoursPart(): int {
    return longRem(this.toHours(), 24);
  }

  toMinutesPart(): int {
    return longRem(this.toMinutes(), 60);
  }

  toSecondsPart(): int {
    return longRem(this.getSeconds(), 60);
  }

  toMillisPart(): int {
    return Math.floor(this.getNano() / 1e6);
  }

  toSteps(): [long, ChronoUnit][] {
    return [
      [this.getSeconds(), SECONDS],
      [this.getNano(), NANOS],
    ];
  }

  compareTo(other: Duration): int {
    return compareNumbers(this.#nanos, other.#nanos);
  }

  equals(other: unknown): boolean {
    return other instanceof Duration && other.#nanos === this.#nanos;
  }

  hashCode(): int {
    return hashCode(this.#nanos);
  }

  toString(): string {
    const size = this.abs();
    const seconds = `${size.toSecondsPart()}${`.${pad(size.getNano(), 9)}`.replace(/\.?0+$/, '')}`;
    const shown = [`${size.toHours()}H`, `${size.toMinutesPart()}M`, `${seconds}S`].filter(
      (part) => !/^0[HMS]/.test(part),
    );
    return `PT${shown.map((part) => (this.isNegative() ? `-${part}` : part)).join('') || '0S'}`;
  }

  toJSON(): string {
    return this.toString();
  }

  truncatedTo(unit: ChronoUnit): Duration {
    return new Duration(this.#nanos - (this.#nanos % nanosOf(unit)));
  }
}

setJavaPackage('java.time', { Duration });
