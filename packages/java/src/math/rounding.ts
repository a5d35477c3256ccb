import { setJavaPackage } from '../core/class.js';
import { Enum } from '../core/enum.js';
import { ArithmeticException } from '../core/exceptions.js';
import type { int } from '../core/primitives.js';

export class RoundingMode extends Enum {
  static readonly UP = new RoundingMode('UP');
  static readonly DOWN = new RoundingMode('DOWN');
  static readonly CEILING = new RoundingMode('CEILING');
  static readonly FLOOR = new RoundingMode('FLOOR');
  static readonly HALF_UP = new RoundingMode('HALF_UP');
  static readonly HALF_DOWN = new RoundingMode('HALF_DOWN');
  static readonly HALF_EVEN = new RoundingMode('HALF_EVEN');
  static readonly UNNECESSARY = new RoundingMode('UNNECESSARY');
}

export class MathContext {
  static readonly UNLIMITED = new MathContext(0);
  static readonly DECIMAL32 = new MathContext(7, RoundingMode.HALF_EVEN);
  static readonly DECIMAL64 = new MathContext(16, RoundingMode.HALF_EVEN);
  static readonly DECIMAL128 = new MathContext(34, RoundingMode.HALF_EVEN);

  readonly #precision: int;
  readonly #mode: RoundingMode;

  constructor(precision: int, mode: RoundingMode = RoundingMode.HALF_UP) {
    this.#precision = precision;
    this.#mode = mode;
  }

  getPrecision(): int {
    return this.#precision;
  }

  getRoundingMode(): RoundingMode {
    return this.#mode;
  }

  toString(): string {
    return `precision=${this.#precision} roundingMode=${this.#mode.name()}`;
  }
}
setJavaPackage('java.math', { MathContext, RoundingMode });

/**
 * Whether a value that has lost digits other than zeros moves away from zero.
 * @param half below, at or above 0 as what was lost is less than, just or more than half a unit
 */
export function roundsAway(mode: RoundingMode, isNegative: boolean, half: number, isOdd: boolean): boolean {
  switch (mode) {
    case RoundingMode.UP:
      return true;
    case RoundingMode.DOWN:
      return false;
    case RoundingMode.CEILING:
      return !isNegative;
    case RoundingMode.FLOOR:
      return isNegative;
    case RoundingMode.HALF_UP:
      return half >= 0;
    case RoundingMode.HALF_DOWN:
      return half > 0;
    case RoundingMode.HALF_EVEN:
      return half > 0 || (half === 0 && isOdd);
    default:
      throw new ArithmeticException('Rounding necessary');
  }
}

/** `1e999999999` is twelve characters in a form field, and must not hold the only thread for minutes. */
const MOST_ZEROS = 1_000_000;

export function checkZeros(count: number): number {
  if (count > MOST_ZEROS) throw new ArithmeticException(`The result would have more than ${MOST_ZEROS} digits`);
  return count;
}
