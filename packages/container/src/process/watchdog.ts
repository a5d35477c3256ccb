/**
 * Node hears signals and runs timers between callbacks, so code that does not return makes a process deaf. The watchdog
 * is a second thread that hears them too. This is the main thread's side of it; it costs a request nothing.
 */
import { closeSync, writeSync } from 'node:fs';
import Module from 'node:module';
import { isMainThread, MessageChannel, Worker } from 'node:worker_threads';
import type { Interruption } from '../server/interruption.js';
import type { Log } from '../settings/log.js';
import { giveUp, hangUpStops } from './stop.js';
import { END, HANG_UP_STOPS, IS_EXITING, type WatchdogOrders, type WatchdogSettings } from './watchdog-protocol.js';

const THREAD = new URL('./watchdog-thread.js', import.meta.url);

/** Settles once it hears signals, or has failed to. It starts in parallel with the applications. */
export function startWatchdog(settings: WatchdogSettings, interruption: Interruption, log: Log): Promise<void> {
  // A program that calls `run` in a thread keeps its signals, and its process, to itself.
  if (!isMainThread) return Promise.resolve();
  const { port1, port2: port } = new MessageChannel();
  const flags = new Int32Array(new SharedArrayBuffer(8));
  void interruption.asked.then(() => port1.postMessage(null));
  process.prependListener('exit', () => Atomics.store(flags, IS_EXITING, 1));
  shareHangUp(flags);
  Object.defineProperty(globalThis, Symbol.for(END), {
    configurable: true,
    value: (reason: string) => endFromInside(reason, flags, log),
  });

  return new Promise((resolve) => {
    const settle = (): void => resolve(port1.unref());
    const onFailure = (error: unknown): void => {
      log({
        level: 'warn',
        message: 'The watchdog cannot run, so only SIGKILL ends code that does not return.',
        error,
      });
      settle();
    };
    port1.once('message', settle);
    try {
      startThread({ ...settings, parent: process.ppid, flags, port }, onFailure);
    } catch (error) {
      onFailure(error);
    }
  });
}

function startThread(orders: WatchdogOrders, onFailure: (error: unknown) => void): void {
  const transferList = [orders.port];
  // Such a Node runs the hooks that load applications in a thread, which has room for this too.
  if (!('registerHooks' in Module)) return Module.register(THREAD, { data: orders, transferList });
  // Its own flags and environment keep the user's preloaded modules out of it.
  const options = { execArgv: ['--expose-internals', '--no-warnings'], env: {}, stdout: true, stderr: true };
  new Worker(THREAD, {
    ...options,
    workerData: { orders },
    transferList,
    resourceLimits: { maxYoungGenerationSizeMb: 1 },
  })
    .on('error', onFailure)
    .unref();
}

function shareHangUp(flags: Int32Array): void {
  const store = (stops: boolean): void => void Atomics.store(flags, HANG_UP_STOPS, Number(stops));
  store(hangUpStops());
  process.on('newListener', (event) => event === 'SIGHUP' && store(false));
  process.on('removeListener', (event) => event === 'SIGHUP' && store(hangUpStops()));
}

/** Runs in the middle of whatever the main thread was doing, so the stack is that of the code that does not return. */
function endFromInside(reason: string, flags: Int32Array, log: Log): never {
  Atomics.store(flags, IS_EXITING, 1);
  // The stream would hold back what it is given, if it is a write that has been interrupted.
  process.stderr.write = (text: string): boolean => {
    try {
      return writeSync(2, text) > 0;
    } catch {
      return false;
    }
  };
  // Node takes the watchdog for a debugger, and would say so after the log's last line.
  process.on('exit', () => closeSync(2));

  Error.stackTraceLimit = 50;
  const error = new Error('The process was running this.');
  const [heading, ...frames] = error.stack!.split('\n');
  const running = frames.slice(frames.findIndex((frame) => frame.includes(END)) + 1);
  error.stack = [heading, ...running].join('\n');
  return giveUp(reason, log, running.length > 0 ? error : undefined);
}
