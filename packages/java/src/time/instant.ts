import { compareNumbers } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import type { int, long } from '../core/primitives.js';
import type { CharSequence } from '../core/text.js';
import { exactLong } from '../core/exact-long.js';
import { longOf } from '../core/arithmetic.js';
import { DateTimeException, divide, type Fields, fieldsFor, SECOND, type TemporalAccessor } from './fields.js';
import { DateTimeFormatter } from './format/formatter.js';
import { Temporal } from './temporal-base.js';
import { ChronoUnit, nanosOf } from './units.js';
import { fieldsIn } from './wall-clock.js';
import { ZoneId, ZoneOffset } from './zone.js';
import { OffsetDateTime, ZonedDateTime } from './zoned.js';
import { longToBigInt } from '../core/numbers.js';

/** The years from -1,000,000,000 to 1,000,000,000, in nanoseconds. */
const [EARLIEST, END] = [-31_557_014_167_219_200n * SECOND, 31_556_889_864_403_200n * SECOND];

export class Instant extends Temporal {
  static readonly EPOCH = new Instant(0n);

  readonly #nanos: bigint;

  private constructor(nanos: bigint) {
    super();
    if (nanos < EARLIEST || nanos >= END) throw new DateTimeException('Instant exceeds minimum or maximum instant');
    this.#nanos = nanos;
  }

  static now(clock?: Clock): Instant {
    return clock?.instant() ?? Instant.ofEpochMilli(Date.now());
  }

  static ofEpochMilli(millis: long): Instant {
    return Instant.EPOCH.plusMillis(millis);
  }

  static ofEpochSecond(seconds: long, nanos: long = 0): Instant {
    return Instant.EPOCH.plusSeconds(seconds).plusNanos(nanos);
  }

  static from(source: TemporalAccessor): Instant {
    return new Instant(fieldsFor('Instant', source, 'instant').instant);
  }

  static parse(text: CharSequence): Instant {
    return DateTimeFormatter.ISO_INSTANT.parse(text, (parsed) => Instant.from(parsed));
  }

  getEpochSecond(): long {
    return longOf(divide(this.#nanos, SECOND)[0]);
  }

  getNano(): int {
    return divide(this.#nanos, SECOND)[1];
  }

  toEpochMilli(): long {
    return exactLong(divide(this.#nanos, 1e6)[0]);
  }

  protected add(amount: long, unit: ChronoUnit): this {
    return new Instant(this.#nanos + longToBigInt(amount) * nanosOf(unit)) as this;
  }

  plusSeconds(amount: long): this {
    return this.plus(amount, ChronoUnit.SECONDS);
  }

  minusSeconds(amount: long): this {
    return this.minus(amount, ChronoUnit.SECONDS);
  }

  plusMillis(amount: long): this {
    return this.plus(amount, ChronoUnit.MILLIS);
  }

  minusMillis(amount: long): this {
    return this.minus(amount, ChronoUnit.MILLIS);
  }

  plusNanos(amount: long): this {
    return this.plus(amount, ChronoUnit.NANOS);
  }

  minusNanos(amount: long): this {
    return this.minus(amount, ChronoUnit.NANOS);
  }

  truncatedTo(unit: ChronoUnit): Instant {
    return new Instant(divide(this.#nanos, nanosOf(unit))[0] * unit.nanos);
  }

  until(end: TemporalAccessor, unit: ChronoUnit): long {
    return exactLong((Instant.from(end).#nanos - this.#nanos) / nanosOf(unit));
  }

  atZone(zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.ofInstant(this, zone);
  }

  atOffset(offset: ZoneOffset): OffsetDateTime {
    return OffsetDateTime.ofInstant(this, offset);
  }

  compareTo(other: Instant): int {
    return compareNumbers(this.#nanos, other.#nanos);
  }

  toFields(): Fields {
    return { instant: this.#nanos };
  }

  toString(): string {
    return DateTimeFormatter.ISO_INSTANT.format(this);
  }
}

export class Clock {
  readonly #zone: ZoneId;
  readonly #fixed: Instant | undefined;

  private constructor(zone: ZoneId, fixed?: Instant) {
    this.#zone = zone;
    this.#fixed = fixed;
  }

  static system(zone: ZoneId): Clock {
    return new Clock(zone);
  }

  static systemUTC(): Clock {
    return new Clock(ZoneOffset.UTC);
  }

  static systemDefaultZone(): Clock {
    return new Clock(ZoneId.systemDefault());
  }

  static fixed(instant: Instant, zone: ZoneId): Clock {
    return new Clock(zone, instant);
  }

  getZone(): ZoneId {
    return this.#zone;
  }

  instant(): Instant {
    return this.#fixed ?? Instant.now();
  }

  millis(): long {
    return this.instant().toEpochMilli();
  }
}
setJavaPackage('java.time', { Clock, Instant });

/** An instant as the clocks of a zone show it. */
export function seenIn(instant: Instant, zone: ZoneId): TemporalAccessor {
  return { toFields: () => fieldsIn(instant.toFields().instant!, zone) };
}

export function present(where: ZoneId | Clock = ZoneId.systemDefault()): TemporalAccessor {
  return where instanceof Clock ? seenIn(where.instant(), where.getZone()) : seenIn(Instant.now(), where);
}
