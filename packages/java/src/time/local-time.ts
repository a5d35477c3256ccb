import { compareNumbers } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import type { int, long } from '../core/primitives.js';
import type { CharSequence } from '../core/text.js';
import { pad } from '../util/dates/zone-rules.js';
import {
  checked,
  clockOf,
  divide,
  type Fields,
  fieldsFor,
  fractionText,
  nanoOfDayOf,
  NANOS_PER_DAY,
  NANOS_PER_SECOND,
  type TemporalAccessor,
} from './fields.js';
import { DateTimeFormatter } from './format/formatter.js';
import { type Clock, type Instant, present, seenIn } from './instant.js';
import type { LocalDateTime } from './local-date-time.js';
import type { LocalDate } from './local-date.js';
import { Temporal } from './temporal-base.js';
import { ChronoUnit, nanosOf, refuse } from './units.js';
import type { ZoneId } from './zone.js';
import { longToBigInt } from '../core/numbers.js';

const lengthOf = (unit: ChronoUnit): bigint => (unit.isTimeBased() ? unit.nanos : refuse(unit));

export class LocalTime extends Temporal {
  static readonly MIDNIGHT = new LocalTime(0);
  static readonly NOON = LocalTime.of(12, 0);
  static readonly MIN = LocalTime.MIDNIGHT;
  static readonly MAX = new LocalTime(NANOS_PER_DAY - 1);

  readonly #nanos: number;

  private constructor(nanoOfDay: number) {
    super();
    this.#nanos = nanoOfDay;
  }

  static of(hour: int, minute: int, second: int = 0, nano: int = 0): LocalTime {
    return new LocalTime(nanoOfDayOf(hour, minute, second, nano));
  }

  static ofSecondOfDay(second: long): LocalTime {
    return new LocalTime(checked('SecondOfDay', second, 0, 86_399) * NANOS_PER_SECOND);
  }

  static ofNanoOfDay(nano: long): LocalTime {
    return new LocalTime(checked('NanoOfDay', nano, 0, NANOS_PER_DAY - 1));
  }

  static ofInstant(instant: Instant, zone: ZoneId): LocalTime {
    return LocalTime.from(seenIn(instant, zone));
  }

  static now(where?: ZoneId | Clock): LocalTime {
    return LocalTime.from(present(where));
  }

  static from(source: TemporalAccessor): LocalTime {
    return new LocalTime(fieldsFor('LocalTime', source, 'nanoOfDay').nanoOfDay);
  }

  static parse(text: CharSequence, formatter: DateTimeFormatter = DateTimeFormatter.ISO_LOCAL_TIME): LocalTime {
    return formatter.parse(text, (parsed) => LocalTime.from(parsed));
  }

  #clock(): ReturnType<typeof clockOf> {
    return clockOf(this.#nanos);
  }

  #withPart(index: int, value: int): this {
    return this.plusNanos(
      nanoOfDayOf(...(this.#clock().with(index, value) as ReturnType<typeof clockOf>)) - this.#nanos,
    );
  }

  getHour(): int {
    return this.#clock()[0];
  }

  withHour(hour: int): this {
    return this.#withPart(0, hour);
  }

  getMinute(): int {
    return this.#clock()[1];
  }

  withMinute(minute: int): this {
    return this.#withPart(1, minute);
  }

  getSecond(): int {
    return this.#clock()[2];
  }

  withSecond(second: int): this {
    return this.#withPart(2, second);
  }

  getNano(): int {
    return this.#clock()[3];
  }

  withNano(nano: int): this {
    return this.#withPart(3, nano);
  }

  toSecondOfDay(): int {
    return Math.floor(this.#nanos / NANOS_PER_SECOND);
  }

  toNanoOfDay(): long {
    return this.#nanos;
  }

  truncatedTo(unit: ChronoUnit): LocalTime {
    return new LocalTime(this.#nanos - (this.#nanos % Number(nanosOf(unit))));
  }

  protected add(amount: long, unit: ChronoUnit): this {
    return new LocalTime(divide(BigInt(this.#nanos) + longToBigInt(amount) * lengthOf(unit), NANOS_PER_DAY)[1]) as this;
  }

  plusHours(amount: long): this {
    return this.plus(amount, ChronoUnit.HOURS);
  }

  minusHours(amount: long): this {
    return this.minus(amount, ChronoUnit.HOURS);
  }

  plusMinutes(amount: long): this {
    return this.plus(amount, ChronoUnit.MINUTES);
  }

  minusMinutes(amount: long): this {
    return this.minus(amount, ChronoUnit.MINUTES);
  }

  plusSeconds(amount: long): this {
    return this.plus(amount, ChronoUnit.SECONDS);
  }

  minusSeconds(amount: long): this {
    return this.minus(amount, ChronoUnit.SECONDS);
  }

  plusNanos(amount: long): this {
    return this.plus(amount, ChronoUnit.NANOS);
  }

  minusNanos(amount: long): this {
    return this.minus(amount, ChronoUnit.NANOS);
  }

  until(end: TemporalAccessor, unit: ChronoUnit): long {
    return Number(BigInt(LocalTime.from(end).#nanos - this.#nanos) / lengthOf(unit));
  }

  atDate(date: LocalDate): LocalDateTime {
    return date.atTime(this);
  }

  compareTo(other: LocalTime): int {
    return compareNumbers(this.#nanos, other.#nanos);
  }

  toFields(): Fields {
    return { nanoOfDay: this.#nanos };
  }

  toString(): string {
    const [hour, minute, second, nano] = this.#clock();
    return `${pad(hour, 2)}:${pad(minute, 2)}${second || nano ? `:${pad(second, 2)}` : ''}${fractionText(nano)}`;
  }
}
setJavaPackage('java.time', { LocalTime });
