import type { MessagePort } from 'node:worker_threads';
import type { LogOptions } from '../settings/log.js';

/** The global function with which the watchdog has the main thread end the process. It takes the reason. */
export const END = 'nodelet.end';

/** Places in `flags`, each 0 or 1. */
export const IS_EXITING = 0;
export const HANG_UP_STOPS = 1;

export interface WatchdogSettings {
  /** The shutdown timeout. */
  readonly seconds: number;
  readonly isWorker: boolean;
  readonly logFormat: LogOptions['logFormat'];
}

export interface WatchdogOrders extends WatchdogSettings {
  readonly parent: number;
  /** Shared with the main thread. */
  readonly flags: Int32Array;
  /** The watchdog sends a message when it is ready, and gets one when the main thread has begun to stop. */
  readonly port: MessagePort;
}
