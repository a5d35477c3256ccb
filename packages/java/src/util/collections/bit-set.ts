import { lazy } from '../../core/lazy.js';
import { setJavaPackage } from '../../core/class.js';
import { NegativeArraySizeException } from '../../core/errors.js';
import { IndexOutOfBoundsException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import type { IntStream } from '../stream/streams.js';

const streams = lazy<typeof import('../stream/streams.js')>('util/stream/streams.js');

function checked(index: int, name = 'bitIndex'): int {
  if (index < 0) throw new IndexOutOfBoundsException(`${name} < 0: ${index}`);
  return index;
}

export class BitSet {
  /** Always an even number of them, as Java counts in 64 bits. */
  #words: Int32Array;

  constructor(capacity: int = 64) {
    if (capacity < 0) throw new NegativeArraySizeException(`nbits < 0: ${capacity}`);
    this.#words = new Int32Array(2 * Math.ceil(capacity / 64));
  }

  #reserve(bits: int): void {
    if (bits <= this.size()) return;
    const words = new Int32Array(Math.max(2 * this.#words.length, 2 * Math.ceil(bits / 64)));
    words.set(this.#words);
    this.#words = words;
  }

  #put(index: int, value: boolean): void {
    if (value) this.#reserve(index + 1);
    if (value !== this.get(index)) this.#words[index >> 5] ^= 1 << index;
  }

  /** Gives one bit, or those of a range, the value that `change` makes of its own. */
  #change(from: int, to: int | undefined, change: (value: boolean) => boolean): void {
    checked(from, to === undefined ? 'bitIndex' : 'fromIndex');
    if (to !== undefined && from > checked(to, 'toIndex'))
      throw new IndexOutOfBoundsException(`fromIndex: ${from} > toIndex: ${to}`);
    const end = change(false) ? (to ?? from + 1) : Math.min(to ?? from + 1, this.size());
    for (let index = end - 1; index >= from; index--) this.#put(index, change(this.get(index)));
  }

  get(index: int): boolean {
    return ((this.#words[checked(index) >> 5] >> index) & 1) === 1;
  }

  set(index: int, value?: boolean): void;
  set(from: int, to: int, value?: boolean): void;
  set(from: int, second?: int | boolean, value = second !== false): void {
    this.#change(from, typeof second === 'number' ? second : undefined, () => value);
  }

  clear(from?: int, to?: int): void {
    if (from === undefined) this.#words.fill(0);
    else this.#change(from, to, () => false);
  }

  flip(from: int, to?: int): void {
    this.#change(from, to, (value) => !value);
  }

  #combine(other: BitSet, combine: (own: int, others: int) => int): void {
    if (combine(0, 1) === 1) this.#reserve(other.length());
    this.#words = this.#words.map((word, at) => combine(word, other.#words[at] ?? 0));
  }

  and(other: BitSet): void {
    this.#combine(other, (a, b) => a & b);
  }

  andNot(other: BitSet): void {
    this.#combine(other, (a, b) => a & ~b);
  }

  or(other: BitSet): void {
    this.#combine(other, (a, b) => a | b);
  }

  xor(other: BitSet): void {
    this.#combine(other, (a, b) => a ^ b);
  }

  intersects(other: BitSet): boolean {
    return this.#words.some((word, at) => (word & other.#words[at]) !== 0);
  }

  nextSetBit(from: int): int {
    for (let index = checked(from, 'fromIndex'); index < this.size(); index++) if (this.get(index)) return index;
    return -1;
  }

  nextClearBit(from: int): int {
    let index = checked(from, 'fromIndex');
    while (this.get(index)) index++;
    return index;
  }

  previousSetBit(from: int): int {
    if (from < -1) throw new IndexOutOfBoundsException(`fromIndex < -1: ${from}`);
    let index = Math.min(from, this.size() - 1);
    while (index >= 0 && !this.get(index)) index--;
    return index;
  }

  size(): int {
    return this.#words.length * 32;
  }

  length(): int {
    const last = this.#words.findLastIndex((word) => word !== 0);
    return last < 0 ? 0 : last * 32 + 32 - Math.clz32(this.#words[last]);
  }

  isEmpty(): boolean {
    return this.length() === 0;
  }

  #indexes(): int[] {
    const indexes = [];
    for (let index = this.nextSetBit(0); index >= 0; index = this.nextSetBit(index + 1)) indexes.push(index);
    return indexes;
  }

  cardinality(): int {
    return this.#indexes().length;
  }

  stream(): IntStream {
    return new (streams().IntStream)(this.#indexes());
  }

  clone(): unknown {
    const copy = new BitSet(0);
    copy.#words = this.#words.slice();
    return copy;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof BitSet) || other.length() !== this.length()) return false;
    return this.#words.every((word, at) => word === (other.#words[at] ?? 0));
  }

  /** Each half of a 64-bit word is folded into the other, after the word has been multiplied by its number. */
  hashCode(): int {
    let hash = 1234n;
    for (const [at, word] of new BigInt64Array(this.#words.buffer).entries()) hash ^= word * BigInt(at + 1);
    return Number(BigInt.asIntN(32, (hash >> 32n) ^ hash));
  }

  toString(): string {
    return `{${this.#indexes().join(', ')}}`;
  }
}
setJavaPackage('java.util', { BitSet });
