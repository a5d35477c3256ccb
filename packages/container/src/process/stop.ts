import { Interruption } from '../server/interruption.js';
import type { Log } from '../settings/log.js';
import { DESTROY_TIMEOUT, overdue, SAME_SIGNAL, secondSignal, STOP_SIGNALS } from './stop-rules.js';

/** Turns signals into a request to stop, and ends a stop that takes too long. Requests get `seconds` of it. */
export function listenForStop(seconds: number, isPrimary: boolean, log: Log): Interruption {
  const interruption = new Interruption(seconds, log);
  let isImpatient = false;
  for (const signal of STOP_SIGNALS) {
    process.on(signal, () => {
      if (isImpatient) giveUp(secondSignal(signal), log);
      setTimeout(() => (isImpatient = true), SAME_SIGNAL);
      interruption.ask();
    });
  }
  // A terminal that closes stops a JVM cleanly too. An application that listens for this has its own use for it.
  process.on('SIGHUP', () => hangUpStops() && interruption.ask());
  void interruption.asked.then(() => {
    const message = `${overdue(seconds)} ${isPrimary ? 'A worker has not ended.' : 'A destroy method or listener hangs.'}`;
    setTimeout(giveUp, (seconds + DESTROY_TIMEOUT) * 1000, message, log);
  });
  return interruption;
}

export function hangUpStops(): boolean {
  return process.listenerCount('SIGHUP') === 1;
}

export function giveUp(message: string, log: Log, error?: Error): never {
  try {
    log({ level: 'error', message, error });
  } finally {
    process.exit(1);
  }
}
