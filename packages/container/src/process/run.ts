import { setLogSink } from '@nodelet/java/internal/log-sink';
import { type Log, logOf } from '../settings/log.js';
import { WORKER_VARIABLE } from '../workers/protocol.js';
import { checkOptions } from '../server/check-options.js';
import { Interrupted } from '../server/interruption.js';
import { shutdownTimeoutOf } from '../server/options.js';
import { openServer, type ServeOptions, type Server } from '../server/serve.js';
import { restrainYoungGeneration, trimAfterStart } from './engine-memory.js';
import { giveUp, listenForStop } from './stop.js';
import { startWatchdog } from './watchdog.js';

/** Milliseconds that a stop leaves idle connections open: a request that is on its way crosses the world in less. */
const GRACE = 500;

export interface RunOptions extends ServeOptions {
  /** Processes that share the port; 1 by default. Each runs the program anew, up to its own call of `run`. */
  workers?: number;
  /** Seconds that a worker may leave the primary unanswered before it is replaced; 30 by default, and 0 for no limit. */
  workerTimeout?: number;
  /** False saves the thread that ends the process when its code does not return. */
  watchdog?: boolean;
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
    const seconds = shutdownTimeoutOf(options);
    restrainYoungGeneration();
    takeOverProcess(log);
    const isPrimary = !isWorker && (options.workers ?? 1) !== 1;
    const interruption = listenForStop(seconds, isPrimary, log);
    // A primary runs no application.
    const watching =
      options.watchdog !== false && !isPrimary
        ? startWatchdog({ seconds, isWorker, logFormat: options.logFormat }, interruption, log)
        : undefined;
    const role = { interruption, grace: options.dev ? undefined : GRACE };
    let server: Server;
    if (isWorker) {
      const team = new (await import('../workers/worker.js')).Worker(options, interruption);
      fail = (error) => team.fail(error);
      server = await openServer(options, { ...role, team });
      await watching;
      team.announce(server);
    } else {
      server = isPrimary
        ? await (await import('../workers/primary.js')).startWorkers(options, interruption, log)
        : await openServer(options, role);
      await watching;
      process.stdout.write(
        `Nodelet is listening, on ${server.connector}:\n${server.urls.map((url) => `  ${url}\n`).join('')}`,
      );
    }
    // The first requests go first.
    setTimeout(trimAfterStart, 500).unref();
    interruption.asked
      .then(() => server.close())
      .then(
        () => process.exit(0),
        (error: Error) => giveUp(error.message, log),
      );
    return server;
  } catch (error) {
    return error instanceof Interrupted ? process.exit(0) : fail(error);
  }
}

function takeOverProcess(log: Log): void {
  setLogSink((level, source, message, error) => log({ level, source, message, error }));
  // A closed pipe would otherwise fail each attempt to log that very failure.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  process.on('uncaughtException', (error) => log({ level: 'error', message: 'A timer or callback failed.', error }));
  process.on('unhandledRejection', (error) =>
    log({ level: 'error', message: 'A promise that nothing waited for failed.', error }),
  );
  logWarnings(log);
}

/** Node would print its warnings as plain text. They are left to it if it was told what to do with them. */
function logWarnings(log: Log): void {
  const printer = process.listeners('warning').find(({ name }) => name === 'onWarning');
  const flags = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
  if (printer === undefined || /--(disable|redirect|trace)-(warning|deprecation)/.test(flags)) return;
  process.off('warning', printer);
  process.on('warning', ({ name, message }) => log({ level: 'warn', source: 'node', message: `${name}: ${message}` }));
}

/** Ends the process with one message and no stack. */
export function exitWith(error: unknown): Promise<never> {
  return new Promise(() =>
    process.stderr.write(`nodelet: ${error instanceof Error ? error.message : String(error)}\n`, () => process.exit(1)),
  );
}
