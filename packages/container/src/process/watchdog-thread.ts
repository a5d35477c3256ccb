/** The watchdog's thread. It sleeps until a signal comes, and acts only where the main thread has not. */
import { createRequire } from 'node:module';
import { workerData } from 'node:worker_threads';
import { DISMISSAL } from '../workers/protocol.js';
import { DESTROY_TIMEOUT, overdue, SAME_SIGNAL, secondSignal, STOP_SIGNALS } from './stop-rules.js';
import { END, HANG_UP_STOPS, IS_EXITING, type WatchdogOrders } from './watchdog-protocol.js';

// All in milliseconds.
/** The main thread gets this long to do by itself what is due. */
const HEAD_START = 250;
/** A main thread that cannot be interrupted in this time is in a call that is not JavaScript. */
const INTERRUPT = 1000;
/** For the listeners of `exit`, which store the sessions of a file store. */
const LAST_RITES = 10_000;
const PARENT_CHECK = 500;

const require = createRequire(import.meta.url);
const sleep = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Node has no public way for a thread to hear a signal, though libuv tells every thread that asks. */
function onSignal(signal: NodeJS.Signals, listener: () => void): void {
  if (process.execArgv.includes('--expose-internals')) {
    process.on(signal, listener);
    (require('internal/process/signal') as { startListeningIfSignal(name: string): void }).startListeningIfSignal(
      signal,
    );
    return;
  }
  type Binding = { Signal: new () => { onsignal(): void; start(number: number): void; unref(): void } };
  const { Signal } = withoutWarning(() =>
    (process as unknown as { binding(name: string): Binding }).binding('signal_wrap'),
  );
  const handle = new Signal();
  handle.onsignal = listener;
  handle.start(process.getBuiltinModule('node:os').constants.signals[signal]);
  handle.unref();
}

function withoutWarning<T>(action: () => T): T {
  if (process.noDeprecation) return action();
  process.noDeprecation = true;
  try {
    return action();
  } finally {
    process.noDeprecation = false;
  }
}

class Watchdog {
  readonly #orders: WatchdogOrders;
  #firstSignal = Infinity;
  #hasBegunToStop = false;
  #isEnding = false;

  constructor(orders: WatchdogOrders) {
    this.#orders = orders;
  }

  watch(): void {
    const { port, flags, isWorker } = this.#orders;
    port.on('message', () => {
      this.#hasBegunToStop = true;
      this.#stopIsDue();
    });
    for (const signal of STOP_SIGNALS) onSignal(signal, () => this.#signalled(signal));
    onSignal('SIGHUP', () => Atomics.load(flags, HANG_UP_STOPS) === 1 && this.#stopIsDue());
    if (!isWorker || process.platform === 'win32') return;
    onSignal(DISMISSAL, () => void this.#end('This worker does not answer the primary.'));
    void this.#outliveNoParent();
  }

  #signalled(signal: string): void {
    const now = performance.now();
    if (now - this.#firstSignal > SAME_SIGNAL) setTimeout(() => void this.#end(secondSignal(signal)), HEAD_START);
    this.#firstSignal = Math.min(this.#firstSignal, now);
    this.#stopIsDue();
  }

  /** The earliest call sets the deadline. */
  #stopIsDue(): void {
    const { seconds } = this.#orders;
    const reason = `${overdue(seconds)} Some code does not return.`;
    setTimeout(() => void this.#end(reason), (seconds + DESTROY_TIMEOUT) * 1000 + HEAD_START);
  }

  /** A stuck worker would keep the port from a successor, so it gets no more time than its requests would. */
  async #outliveNoParent(): Promise<void> {
    const { parent, seconds } = this.#orders;
    while (process.ppid === parent) await sleep(PARENT_CHECK);
    await sleep(seconds * 1000 + HEAD_START);
    if (!this.#hasBegunToStop) await this.#end('The primary has ended, and this worker does not answer.');
  }

  async #end(reason: string): Promise<void> {
    if (this.#isEnding) return;
    this.#isEnding = true;
    const isExiting = (): boolean => Atomics.load(this.#orders.flags, IS_EXITING) === 1;
    try {
      if (!isExiting()) interrupt(reason);
      await sleep(INTERRUPT);
      if (isExiting()) await sleep(LAST_RITES);
      await this.#log(`${reason} The process cannot be made to exit, and is killed.`);
    } finally {
      process.kill(process.pid, 'SIGKILL');
    }
  }

  /** Past `process.stderr`, which in a thread goes through the main thread. */
  async #log(message: string): Promise<void> {
    const { jsonLine, textLine } = await import('../settings/log.js');
    const { logFormat = 'auto' } = this.#orders;
    const isText = logFormat === 'auto' ? process.getBuiltinModule('node:tty').isatty(2) : logFormat === 'text';
    const entry = { level: 'error', message } as const;
    process.getBuiltinModule('node:fs').writeSync(2, isText ? textLine(entry, false) : jsonLine(entry));
  }
}

/** Only the main thread can give the process an exit code, and only the inspector can break into it. No port is opened. */
function interrupt(reason: string): void {
  if (!process.features.inspector) return;
  const session = new (process.getBuiltinModule('node:inspector').Session)();
  session.connectToMainThread();
  const expression = `globalThis[Symbol.for('${END}')](${JSON.stringify(reason)})\n//# sourceURL=${END}`;
  session.post('Runtime.evaluate', { expression });
  session.disconnect();
}

/** Node calls this where the module is registered as hooks. */
export function initialize(orders: WatchdogOrders): void {
  new Watchdog(orders).watch();
  orders.port.postMessage(null);
}

const { orders } = (workerData ?? {}) as { orders?: WatchdogOrders };
if (orders !== undefined) initialize(orders);
