import { pastLimit } from '../settings/limits.js';
import { Spool } from '../spool/spool.js';
import type { BodyListener } from './exchange.js';
import type { Guard } from './guard.js';

/** What may wait for a reader before the client is held back. */
const HIGH_WATER = 64 * 1024;

/** What may wait in memory. More comes only from a socket that cannot be held back, and waits in a file. */
const MEMORY_LIMIT = 1024 * 1024;

/** What a chunk weighs besides its bytes, so that a body in tiny chunks is held to the same bounds. */
const CHUNK_WEIGHT = 128;

/** The connection that a body arrives on. */
export interface BodySupply {
  readonly guard: Guard;
  /** The reader has taken some of the body, or wants it again. */
  bodyTaken(): void;
  /** The body cannot be kept. The connection is to be closed. */
  bodyLost(): void;
}

/** Holds what has arrived of a request body until the listener wants it. */
export class RequestBody {
  isComplete: boolean;
  readonly #supply: BodySupply;
  #chunks: Buffer[] = [];
  #weight = 0;
  /** What lies behind the chunks, from `#position` on. */
  #overflow: Spool | null = null;
  #position = 0;
  #listener: BodyListener | null = null;
  #paused = false;
  #flowing = false;
  #answered = false;
  #closed = false;

  constructor(supply: BodySupply, isComplete: boolean) {
    this.#supply = supply;
    this.isComplete = isComplete;
  }

  /** The client should be held back. */
  get isFull(): boolean {
    return this.#weight > HIGH_WATER || this.#overflow !== null;
  }

  /** Nothing more is kept or given out. */
  get isSpent(): boolean {
    return this.#closed;
  }

  /** A silent client is keeping somebody waiting. */
  get isAwaited(): boolean {
    return !this.isComplete && (this.#answered || (this.#listener !== null && !this.#paused));
  }

  /** Keeps a chunk for the next `flow`. */
  add(chunk: Buffer): void {
    if (this.#closed) return;
    if (this.#weight > MEMORY_LIMIT || this.#overflow !== null) return this.#spill(chunk);
    this.#chunks.push(chunk);
    this.#weight += chunk.length + CHUNK_WEIGHT;
  }

  /** Gives the listener what it wants of what has arrived. */
  flow(): void {
    const listener = this.#listener;
    if (listener === null || this.#flowing) return;
    this.#flowing = true;
    for (let chunk; !this.#paused && (chunk = this.#next()) !== null;) listener.data(chunk);
    this.#flowing = false;
    if (this.#paused || !this.isComplete || this.#closed) return;
    this.#closed = true;
    listener.end();
  }

  read(listener: BodyListener): void {
    this.#listener = listener;
    if (!this.#paused) this.resume();
  }

  pause(): void {
    this.#paused = !this.#answered;
  }

  resume(): void {
    this.#paused = false;
    this.flow();
    this.#supply.bodyTaken();
  }

  /** The response is over. The next request lies behind the rest of this body, which is therefore held back no longer. */
  release(): void {
    this.#answered = true;
    if (this.#listener === null) this.close();
    else if (this.#paused) this.resume();
  }

  /** The listener hears no more. */
  close(): void {
    this.#closed = true;
    this.#chunks = [];
    this.#weight = 0;
    this.#dropOverflow();
  }

  #next(): Buffer | null {
    const chunk = this.#chunks.shift();
    if (chunk === undefined) return this.#overflow === null ? null : this.#readBack(this.#overflow);
    this.#weight -= chunk.length + CHUNK_WEIGHT;
    return chunk;
  }

  #spill(chunk: Buffer): void {
    const { limits, spoolBudget } = this.#supply.guard;
    const overflow = (this.#overflow ??= new Spool(spoolBudget));
    try {
      if (overflow.size + chunk.length > limits.maxBodySize)
        throw pastLimit(413, 'The request body has more bytes than', limits, 'maxBodySize');
      overflow.append(chunk);
    } catch (error) {
      this.#lose(error);
    }
  }

  #readBack(overflow: Spool): Buffer | null {
    try {
      const chunk = overflow.read(this.#position, HIGH_WATER);
      this.#position += chunk.length;
      if (this.#position === overflow.size) this.#dropOverflow();
      return chunk;
    } catch (error) {
      this.#lose(error);
      return null;
    }
  }

  #dropOverflow(): void {
    this.#overflow?.dispose();
    this.#overflow = null;
    this.#position = 0;
  }

  #lose(error: unknown): void {
    this.close();
    this.#supply.guard.warn(`A connection was closed, as its request body could not wait: ${(error as Error).message}`);
    this.#supply.bodyLost();
  }
}
