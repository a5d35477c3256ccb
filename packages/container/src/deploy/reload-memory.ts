import type { Log } from '../settings/log.js';

const MIB = 1024 * 1024;
/** Growth that is worth a warning, unless a quarter of the heap's limit is less. */
const STEP = 256 * MIB;

function inUse(): number {
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** Node never frees an ES module, so each reload leaves its classes behind. This says when that begins to matter. */
export class ReloadMemory {
  readonly #first = inUse();
  #steps = 0;

  /** Call it after each reload. */
  check(source: string, log: Log): void {
    const limit = process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
    const growth = inUse() - this.#first;
    const steps = Math.floor(growth / Math.min(STEP, limit / 4));
    if (steps <= this.#steps) return;
    this.#steps = steps;
    const message = `Memory has grown by ${Math.round(growth / MIB)} MiB since the start. Node keeps the classes and static fields of every earlier version; a restart frees them.`;
    log({ level: 'warn', source, message });
  }
}
