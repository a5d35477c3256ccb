import { randomInt } from 'node:crypto';

/** Supplies the values of `id` attributes. */
export interface IDGenerator {
  nextId(): string;
  getLastId?(): string;
}

/** A generator that only has to make the next ID. */
export abstract class AbstractIDGenerator implements IDGenerator {
  #lastId = '0';

  getLastId(): string {
    return this.#lastId;
  }

  nextId(): string {
    return (this.#lastId = this.nextIdImpl());
  }

  protected abstract nextIdImpl(): string;
}

/** Counts from one past `startValue`. */
export class SequentialIDGenerator extends AbstractIDGenerator {
  #counter: number;

  constructor(startValue = 0) {
    super();
    this.#counter = startValue;
  }

  getCount(): number {
    return this.#counter;
  }

  protected nextIdImpl(): string {
    return String(++this.#counter);
  }
}

/** Random 32-bit integers, none of them twice. */
export class RandomIDGenerator extends AbstractIDGenerator {
  readonly #used = new Set<number>();
  #onlyPositive: boolean;

  constructor(onlyPositiveIds = true) {
    super();
    this.#onlyPositive = onlyPositiveIds;
  }

  getPositiveIds(): boolean {
    return this.#onlyPositive;
  }

  setPositiveIds(onlyPositiveIds: boolean): void {
    this.#onlyPositive = onlyPositiveIds;
  }

  protected nextIdImpl(): string {
    let id: number;
    do id = randomInt(this.#onlyPositive ? 1 : -(2 ** 31), 2 ** 31);
    while (this.#used.has(id));
    this.#used.add(id);
    return String(id);
  }
}
