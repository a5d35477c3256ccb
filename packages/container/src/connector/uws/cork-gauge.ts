/**
 * The way around builds that lose writes.
 *
 * The library gathers all that is written during one read in a buffer, the cork. A write that overflows it sends the
 * cork first, and everything after that goes out directly. If the socket cannot take the whole cork, these builds throw
 * the overflowing write away. So only two writes may ever overflow: a `tryEnd`, which reports what it took, and the
 * blanks of a header that is there for the purpose.
 */
import type { UwsResponse } from './library.js';
import { currentTurn } from './turn.js';

export const CORK_SIZE = 16 * 1024;
export const PAD_NAME = 'X-Pad';

/** The room that a response leaves for the head of one that is pipelined behind it. */
const RESERVE = 2048;

// What the library writes by itself.
const AROUND_STATUS = 'HTTP/1.1 \r\n'.length;
const OWN_FIELDS = 'Date: Thu, 01 Jan 1970 00:00:00 GMT\r\nuWebSockets: 20\r\n'.length;
const BEFORE_PAD = `${PAD_NAME}: `.length;
const AROUND_PAD = BEFORE_PAD + 2;
const AROUND_CHUNK = '\r\n4000\r\n'.length;
const LAST_CHUNK = '\r\n0\r\n\r\n'.length;
export const CONTINUE_SIZE = 'HTTP/1.1 100 Continue\r\n\r\n'.length;

export const CHUNKED = -1;
/** In place of a length, for a response that has no body and so no framing. */
export const NO_BODY = -2;

/** The bytes of a head that the library writes for `fields` bytes of ours. */
export function headSize(fields: number, length: number): number {
  const framing = length >= 0 ? 20 + String(length).length : length === CHUNKED ? 28 : 2;
  return AROUND_STATUS + fields + OWN_FIELDS + framing;
}

/** How full the cork is, for one exchange. */
export class CorkGauge {
  /** Another handle on the exchange's socket, which stays valid after the response has ended. */
  readonly #twin: UwsResponse | null;
  /** At most. */
  #used = 0;
  #isExact = true;
  /** The cork has overflowed, and takes no part in the rest of this read. */
  #isOut = false;
  #hasBody = false;
  #turn = currentTurn();

  /** `before` is of the exchange that the library last called about, if that has been answered. */
  constructor(twin: UwsResponse | null, before: CorkGauge | null) {
    this.#twin = twin;
    // The library frees a closed socket as the turn ends, and only until then may its twin be asked.
    if (before === null || before.#turn !== this.#turn) return;
    // A socket's offset is wound back by its next request. So if it was not, this request came on another.
    if (before.#twin !== null && before.#twin.getWriteOffset() > 0) return;
    this.#isExact = before.#isExact && before.#hasBody && before.#twin !== null;
    this.#isOut = before.#isOut && this.#isExact;
    this.#used = before.#isOut ? 0 : before.#used;
  }

  /** The library has called about this exchange's body. */
  readContinues(): void {
    if (this.#turn !== currentTurn()) this.#empty();
    this.#turn = currentTurn();
  }

  /** Outside a read, each batch of writes has a cork to itself. */
  writesBegin(): void {
    if (this.#turn !== currentTurn()) this.#empty();
  }

  /** Counts a whole response in, if it fits with room to spare. */
  takesWhole(head: number, body: number): boolean {
    if (this.#isOut || this.#used + head + body + RESERVE > CORK_SIZE) return false;
    this.add(head);
    this.addBody(body);
    return true;
  }

  /**
   * Counts a head in, and gives the number of blanks to write after its `fields`, or -1 if it has to wait for the next
   * turn. `body` is what will follow through `tryEnd` at once.
   */
  admitHead(fields: number, length: number, body: number): number {
    const head = headSize(fields, length) + (length === CHUNKED ? AROUND_CHUNK + 1 + LAST_CHUNK : 0);
    const room = CORK_SIZE - this.#used;
    const spare = room - head - body;
    let blanks = 0;
    if (this.#isOut || this.#used === 0 || spare >= RESERVE || (head <= room && spare < 0)) {
      // It fits with room to spare, or its body overflows.
    } else if (!this.#isExact) {
      if (head > room) return -1;
    } else if (head <= room && body > AROUND_PAD) {
      blanks = Math.max(1, spare + 1 - AROUND_PAD);
    } else {
      blanks = room - AROUND_STATUS - fields - BEFORE_PAD + 1;
      if (blanks < 1) return -1;
    }
    this.add(headSize(fields, length) + (blanks > 0 ? AROUND_PAD + blanks : 0));
    return blanks;
  }

  /** Counts in as much of a chunk of `size` bytes as may be written now, and gives that. */
  admitChunk(size: number): number {
    if (this.#isOut) return size;
    const admitted = Math.max(0, Math.min(size, CORK_SIZE - this.#used - AROUND_CHUNK - LAST_CHUNK));
    this.#isExact = false;
    if (admitted > 0) this.add(admitted + AROUND_CHUNK);
    return admitted;
  }

  endChunks(): void {
    this.add(LAST_CHUNK);
  }

  addBody(size: number): void {
    this.#hasBody ||= size > 0;
    this.add(size);
  }

  add(size: number): void {
    this.#used += size;
    if (this.#used > CORK_SIZE && (this.#isExact || size > CORK_SIZE)) this.#isOut = true;
  }

  #empty(): void {
    this.#used = 0;
    this.#isExact = true;
    this.#isOut = false;
  }
}
