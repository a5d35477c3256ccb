import { least, most } from '../core/numbers.js';
import type { double, int, long } from '../core/primitives.js';
import { longAdd } from '../core/arithmetic.js';
import { format } from './formatting/formatter.js';

/** What the three kinds of summary share. */
export abstract class SummaryStatistics<T extends number> {
  #count = 0;
  #min: number;
  #max: number;

  constructor(lowest: number, highest: number) {
    [this.#min, this.#max] = [highest, lowest];
  }

  accept(value: T): void {
    this.#count++;
    this.#min = least(this.#min, value);
    this.#max = most(this.#max, value);
  }

  abstract getSum(): number;

  getCount(): long {
    return this.#count;
  }

  getMin(): T {
    return this.#min as T;
  }

  getMax(): T {
    return this.#max as T;
  }

  getAverage(): double {
    return this.#count === 0 ? 0 : Number(this.getSum()) / this.#count;
  }

  toString(): string {
    const kind = this instanceof DoubleSummaryStatistics ? '%f' : '%d';
    const pattern = `%s{count=%d, sum=${kind}, min=${kind}, average=%f, max=${kind}}`;
    return format([
      pattern,
      this.constructor.name,
      this.#count,
      this.getSum(),
      this.#min,
      this.getAverage(),
      this.#max,
    ]);
  }
}

export abstract class WholeSummaryStatistics<T extends number> extends SummaryStatistics<T> {
  #sum = 0;

  override accept(value: T): void {
    super.accept(value);
    this.#sum = longAdd(this.#sum, value);
  }

  getSum(): long {
    return this.#sum;
  }
}

export class IntSummaryStatistics extends WholeSummaryStatistics<int> {
  constructor() {
    super(-(2 ** 31), 2 ** 31 - 1);
  }
}

export class LongSummaryStatistics extends WholeSummaryStatistics<long> {
  constructor() {
    super(-(2 ** 63), 2 ** 63);
  }
}

/** It sums with Kahan's compensation, as Java does, so that ten times 0.1 is 1.0. */
export class DoubleSummaryStatistics extends SummaryStatistics<double> {
  #sum = 0;
  #excess = 0;
  #plainSum = 0;

  constructor() {
    super(-Infinity, Infinity);
  }

  override accept(value: double): void {
    super.accept(value);
    const adjusted = value - this.#excess;
    const sum = this.#sum + adjusted;
    this.#excess = sum - this.#sum - adjusted;
    this.#sum = sum;
    this.#plainSum += value;
  }

  getSum(): double {
    return Number.isFinite(this.#plainSum) ? this.#sum - this.#excess : this.#plainSum;
  }
}
