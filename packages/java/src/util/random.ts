import { randomBytes } from 'node:crypto';
import { HIDDEN_STATE } from '../core/hidden-state.js';
import { longToBigInt } from '../core/numbers.js';
import { setJavaPackage } from '../core/class.js';
import { IllegalArgumentException } from '../core/exceptions.js';
import type { double, float, int, long } from '../core/primitives.js';
import { longOf } from '../core/arithmetic.js';
import { streams } from '../core/streams.js';
import type { DoubleStream, IntStream } from './stream/streams.js';

const MULTIPLIER = 0x5deece66dn;

function checkBounds(origin: number | undefined, bound: number): void {
  if (bound > (origin ?? 0)) return;
  throw new IllegalArgumentException(
    origin === undefined ? 'bound must be positive' : 'bound must be greater than origin',
  );
}

/** The linear congruential generator that Java specifies, so that a seed gives Java's sequence. */
export class Random {
  #state: bigint;
  #isSeeded = false;
  #spareGaussian: double | null = null;

  constructor(seed?: long) {
    this.#state = BigInt(randomBytes(6).readUIntBE(0, 6));
    if (seed !== undefined) this.#seed(seed);
  }

  get [HIDDEN_STATE](): [state: bigint, isSeeded: boolean, spareGaussian: double | null] {
    return [this.#state, this.#isSeeded, this.#spareGaussian];
  }

  set [HIDDEN_STATE](state: [bigint, boolean, double | null]) {
    [this.#state, this.#isSeeded, this.#spareGaussian] = state;
  }

  #seed(seed: long): void {
    this.#state = BigInt.asUintN(48, longToBigInt(seed) ^ MULTIPLIER);
    this.#isSeeded = true;
    this.#spareGaussian = null;
  }

  setSeed(seed: long): void {
    this.#seed(seed);
  }

  protected next(bits: int): int {
    this.#state = BigInt.asUintN(48, this.#state * MULTIPLIER + 11n);
    return Number(this.#state >> BigInt(48 - bits)) | 0;
  }

  nextInt(bound?: int): int;
  nextInt(origin: int, bound: int): int;
  nextInt(first?: int, bound?: int): int {
    if (first === undefined) return this.next(32);
    if (bound !== undefined) return Number(this.#between(first, bound, 32));
    checkBounds(undefined, first);
    if ((first & (first - 1)) === 0) return Math.floor((first * this.next(31)) / 2 ** 31);
    for (;;) {
      const drawn = this.next(31);
      if (drawn - (drawn % first) + first <= 2 ** 31) return drawn % first;
    }
  }

  #draw(bits: 32 | 64): bigint {
    return bits === 32 ? BigInt(this.next(32)) : BigInt.asIntN(64, (this.#draw(32) << 32n) + this.#draw(32));
  }

  #between(origin: long, bound: long, bits: 32 | 64): bigint {
    checkBounds(origin, bound);
    const [low, high, limit] = [longToBigInt(origin), longToBigInt(bound), 2n ** BigInt(bits - 1)];
    const span = high - low;
    for (;;) {
      const drawn = this.#draw(bits);
      if ((span & (span - 1n)) === 0n) return low + (drawn & (span - 1n));
      const half = BigInt.asUintN(bits, drawn) >> 1n;
      if (span >= limit && drawn >= low && drawn < high) return drawn;
      if (span < limit && half - (half % span) + span <= limit) return low + (half % span);
    }
  }

  /** @java nextLong */
  nextExactLong(bound?: long): long;
  /** @java nextLong */
  nextExactLong(origin: long, bound: long): long;
  nextExactLong(first?: long, bound?: long): long {
    if (first === undefined) return longOf(this.#draw(64));
    if (bound === undefined) checkBounds(undefined, first);
    return longOf(bound === undefined ? this.#between(0, first, 64) : this.#between(first, bound, 64));
  }

  /**
   * For JavaScript's operators: without a seed, the lowest bits give way to a value that a `number` holds.
   * @java nextRoundedLong
   */
  nextLong(bound?: long): long;
  /** @java nextRoundedLong */
  nextLong(origin: long, bound: long): long;
  nextLong(first?: long, bound?: long): long {
    const value = this.nextExactLong(first!, bound!);
    return this.#isSeeded || Number.isSafeInteger(value) ? value : longOf(longToBigInt(value) & ~2047n);
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  nextFloat(): float {
    return this.next(24) / 2 ** 24;
  }

  nextDouble(bound?: double): double;
  nextDouble(origin: double, bound: double): double;
  nextDouble(first: double = 1, second?: double): double {
    const [origin, bound] = second === undefined ? [undefined, first] : [first, second];
    checkBounds(origin, bound);
    return ((this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53) * (bound - (origin ?? 0)) + (origin ?? 0);
  }

  nextGaussian(): double {
    const spare = this.#spareGaussian;
    this.#spareGaussian = null;
    while (spare === null) {
      const [x, y] = [2 * this.nextDouble() - 1, 2 * this.nextDouble() - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.#spareGaussian = y * scale;
      return x * scale;
    }
    return spare;
  }

  nextBytes(target: Uint8Array): void {
    for (let i = 0, bits = 0; i < target.length; i++, bits >>= 8)
      target[i] = i % 4 === 0 ? (bits = this.next(32)) : bits;
  }

  ints(count?: long): IntStream;
  ints(origin: int, bound: int): IntStream;
  ints(count: long, origin: int, bound: int): IntStream;
  ints(...parts: (number | undefined)[]): IntStream {
    const count = parts.length % 2 === 1 ? parts.shift()! : Infinity;
    return streams()
      .IntStream.generate(() => this.nextInt(...(parts as [int, int])))
      .limit(count);
  }

  doubles(count: long = Infinity): DoubleStream {
    return streams()
      .DoubleStream.generate(() => this.nextDouble())
      .limit(count);
  }
}
setJavaPackage('java.util', { Random });
