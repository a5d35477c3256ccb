import { IOException } from '@nodelet/java';
import type { Exchange } from '../connector/exchange.js';
import { type Limits, pastLimit } from '../settings/limits.js';
import type { Spool } from '../spool/spool.js';

/** A request body, read from front to back. */
export interface BodySource {
  /** Bytes that can be read now. */
  readonly available: number;
  /** No more will arrive. */
  readonly ended: boolean;
  /** Why the rest cannot be read. */
  readonly failure: Error | null;
  /** Fills `target`, which is no longer than what is available. */
  take(target: Uint8Array): void;
  /** Calls `listener` once, when one of the above has changed. */
  onChange(listener: () => void): void;
  dispose(): void;
}

/** A body that arrived before the servlet was called. */
export class StoredBody implements BodySource {
  readonly ended = true;
  readonly failure: Error | null;
  readonly #spool: Spool;
  #position = 0;

  constructor(spool: Spool, failure: Error | null = null) {
    this.#spool = spool;
    this.failure = failure;
  }

  get available(): number {
    return this.#spool.size - this.#position;
  }

  take(target: Uint8Array): void {
    this.#spool.copyTo(target, this.#position);
    this.#position += target.length;
  }

  takeAll(): Buffer {
    const bytes = this.#spool.read(this.#position, this.available);
    this.#position += bytes.length;
    return bytes;
  }

  onChange(): void {}

  dispose(): void {
    this.#spool.dispose();
  }
}

export function bodyTooLarge(limits: Limits, limit: keyof Limits): Error {
  return pastLimit(413, 'The request body has more bytes than', limits, limit);
}

export function bodyStalled(limits: Limits): Error {
  return pastLimit(408, 'The request body stalled for more seconds than', limits, 'bodyTimeout');
}

const HIGH_WATER = 256 * 1024;

/** A body that arrives while the servlet reads it. The client is held back while the servlet lags. */
export class LiveBody implements BodySource {
  available = 0;
  ended = false;
  failure: Error | null = null;
  readonly #exchange: Exchange;
  readonly #limits: Limits;
  #chunks: Buffer[] = [];
  #received = 0;
  #paused = false;
  #listener: (() => void) | null = null;
  #stall: NodeJS.Timeout | undefined;

  constructor(exchange: Exchange, limits: Limits) {
    this.#exchange = exchange;
    this.#limits = limits;
    exchange.readBody({ data: (chunk) => this.#arrive(chunk), end: () => this.end(null) });
  }

  take(target: Uint8Array): void {
    let used = 0;
    for (let filled = 0; filled < target.length;) {
      const chunk = this.#chunks[used];
      const count = chunk.copy(target, filled);
      filled += count;
      if (count === chunk.length) used++;
      else this.#chunks[used] = chunk.subarray(count);
    }
    this.#chunks.splice(0, used);
    this.available -= target.length;
    if (!this.#paused || this.available >= HIGH_WATER) return;
    this.#paused = false;
    this.#exchange.resumeBody();
  }

  onChange(listener: () => void): void {
    this.#listener = listener;
    this.#stall ??= setTimeout(() => this.end(bodyStalled(this.#limits)), this.#limits.bodyTimeout * 1000);
  }

  end(failure: Error | null): void {
    if (this.ended) return;
    this.ended = true;
    this.failure = failure;
    this.#changed();
  }

  dispose(): void {
    this.#chunks = [];
    this.available = 0;
    this.end(new IOException('The request has ended, and its body is gone.'));
  }

  #arrive(chunk: Buffer): void {
    if (this.ended || chunk.length === 0) return;
    this.#received += chunk.length;
    if (this.#received > this.#limits.maxBodySize) return this.end(bodyTooLarge(this.#limits, 'maxBodySize'));
    this.#chunks.push(chunk);
    this.available += chunk.length;
    if (this.available >= HIGH_WATER && !this.#paused) {
      this.#paused = true;
      this.#exchange.pauseBody();
    }
    this.#changed();
  }

  #changed(): void {
    const listener = this.#listener;
    clearTimeout(this.#stall);
    this.#stall = undefined;
    this.#listener = null;
    listener?.();
  }
}
