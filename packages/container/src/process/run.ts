import { setLogSink } from '@nodelet/java/internal/log-sink';
import { type Log, logOf } from '../settings/log.js';
import { WORKER_VARIABLE } from '../workers/protocol.js';
import { checkOptions } from '../server/check-options.js';
import { Interrupted, Interruption } from '../server/interruption.js';
import { shutdownTimeoutOf } from '../server/options.js';
import { openServer, type ServeOptions, type Server } from '../server/serve.js';
import { restrainYoungGeneration } from '../server/young-generation.js';

/** Milliseconds that a stop leaves idle connections open: a request that is on its way crosses the world in less. */
const GRACE = 500;
/** Seconds that `destroy`, listeners and the session store get, after the requests have had theirs. */
const DESTROY_TIMEOUT = 20;

export interface RunOptions extends ServeOptions {
  /** Processes that share the port; 1 by default. Each runs the program anew, up to its own call of `run`. */
  workers?: number;
}

/**
 * `serve`, for a process that does nothing else, as `nodelet run` is. It prints the URLs, outlives faults in
 * applications' timers and stops cleanly on SIGINT and SIGTERM. If it cannot start, it says why and exits with 1.
 */
export async function run(options: RunOptions): Promise<Server> {
  let fail = exitWith;
  try {
    const isWorker = process.env[WORKER_VARIABLE] !== undefined && process.send !== undefined;
    if (!isWorker) checkOptions(options, 'run');
    const log = logOf(options);
    const interruption = takeOverProcess(log, shutdownTimeoutOf(options));
    const role = { interruption, grace: options.dev ? undefined : GRACE };
    let server: Server;
    if (isWorker) {
      const team = new (await import('../workers/worker.js')).Worker(options, interruption);
      fail = (error) => team.fail(error);
      server = await openServer(options, { ...role, team });
      team.announce(server);
    } else {
      server =
        (options.workers ?? 1) === 1
          ? await openServer(options, role)
          : await (await import('../workers/primary.js')).startWorkers(options, interruption, log);
      process.stdout.write(
        `Nodelet is listening, on ${server.connector}:\n${server.urls.map((url) => `  ${url}\n`).join('')}`,
      );
    }
    interruption.asked.then(() => server.close()).then(() => process.exit(0), exitWith);
    return server;
  } catch (error) {
    return error instanceof Interrupted ? process.exit(0) : fail(error);
  }
}

function takeOverProcess(log: Log, seconds: number): Interruption {
  restrainYoungGeneration();
  setLogSink((level, source, message, error) => log({ level, source, message, error }));
  // A closed pipe would otherwise fail each attempt to log that very failure.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  process.on('uncaughtException', (error) => log({ level: 'error', message: 'A timer or callback failed.', error }));
  process.on('unhandledRejection', (error) =>
    log({ level: 'error', message: 'A promise that nothing waited for failed.', error }),
  );

  const interruption = new Interruption(seconds, log);
  let impatient = false;
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      // A terminal and npm each pass the same Ctrl-C on, so only a later signal means impatience.
      if (impatient) process.exit(1);
      setTimeout(() => (impatient = true), 1000);
      interruption.ask();
    });
  }
  // A terminal that closes stops a JVM cleanly too. An application that listens for this has its own use for it.
  process.on('SIGHUP', () => process.listenerCount('SIGHUP') === 1 && interruption.ask());
  void interruption.asked.then(() => {
    const limit = seconds + DESTROY_TIMEOUT;
    setTimeout(() => {
      log({ level: 'error', message: `The stop has not finished in ${limit} s. A destroy method or listener hangs.` });
      process.exit(1);
    }, limit * 1000);
  });
  return interruption;
}

/** Ends the process with one message and no stack. */
export function exitWith(error: unknown): Promise<never> {
  return new Promise(() =>
    process.stderr.write(`nodelet: ${error instanceof Error ? error.message : String(error)}\n`, () => process.exit(1)),
  );
}
