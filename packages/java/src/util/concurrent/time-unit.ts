import { longToBigInt } from '../../core/numbers.js';
import { setJavaPackage } from '../../core/class.js';
import { Enum } from '../../core/enum.js';
import type { long } from '../../core/primitives.js';
import { Thread } from '../../threads/thread.js';
import { longOf } from '../../core/arithmetic.js';

export class TimeUnit extends Enum {
  static readonly NANOSECONDS = new TimeUnit('NANOSECONDS', 1);
  static readonly MICROSECONDS = new TimeUnit('MICROSECONDS', 1e3);
  static readonly MILLISECONDS = new TimeUnit('MILLISECONDS', 1e6);
  static readonly SECONDS = new TimeUnit('SECONDS', 1e9);
  static readonly MINUTES = new TimeUnit('MINUTES', 60e9);
  static readonly HOURS = new TimeUnit('HOURS', 3600e9);
  static readonly DAYS = new TimeUnit('DAYS', 86_400e9);

  readonly #nanos: bigint;

  private constructor(name: string, nanos: number) {
    super(name);
    this.#nanos = BigInt(nanos);
  }

  convert(amount: long, unit: TimeUnit): long {
    const exact = (longToBigInt(amount) * unit.#nanos) / this.#nanos;
    return BigInt.asIntN(64, exact) === exact ? longOf(exact) : Math.sign(Number(amount)) * 2 ** 63;
  }

  toNanos(amount: long): long {
    return TimeUnit.NANOSECONDS.convert(amount, this);
  }

  toMicros(amount: long): long {
    return TimeUnit.MICROSECONDS.convert(amount, this);
  }

  toMillis(amount: long): long {
    return TimeUnit.MILLISECONDS.convert(amount, this);
  }

  toSeconds(amount: long): long {
    return TimeUnit.SECONDS.convert(amount, this);
  }

  toMinutes(amount: long): long {
    return TimeUnit.MINUTES.convert(amount, this);
  }

  toHours(amount: long): long {
    return TimeUnit.HOURS.convert(amount, this);
  }

  toDays(amount: long): long {
    return TimeUnit.DAYS.convert(amount, this);
  }

  sleep(amount: long): Promise<void> {
    return Thread.sleep(Math.max(0, millisOf(amount, this)));
  }
}
setJavaPackage('java.util.concurrent', { TimeUnit });

/** The milliseconds of a timeout, with their fraction. No timeout is an endless one. */
export function millisOf(amount?: long, unit?: TimeUnit): number {
  return unit ? (Number(amount) * unit.toNanos(1)) / 1e6 : Infinity;
}
