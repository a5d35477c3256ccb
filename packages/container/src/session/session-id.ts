import { randomFillSync } from 'node:crypto';

const ID_BYTES = 16;

/** Filled for many ids at once: a call for each was a tenth of the cost of a request that starts a session. */
const stock = Buffer.alloc(ID_BYTES * 128);
let used = stock.length;

/** 128 random bits. */
export function newSessionId(): string {
  if (used === stock.length) {
    randomFillSync(stock);
    used = 0;
  }
  return stock.toString('hex', used, (used += ID_BYTES)).toUpperCase();
}
