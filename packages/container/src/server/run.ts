import { setLogSink } from '@nodelet/java/internal/log-sink';
import { consoleLog } from '../settings/log.js';
import { serve, type ServeOptions, type Server } from './serve.js';

/**
 * `serve`, for a process that does nothing else, as `nodelet run` is. It prints the URLs, outlives faults in
 * applications' timers and stops cleanly on SIGINT and SIGTERM. If it cannot start, it says why and exits with 1.
 */
export async function run(options: ServeOptions): Promise<Server> {
  const { log = consoleLog } = options;
  setLogSink((level, source, message, error) => log({ level, source, message, error }));
  // A closed pipe would otherwise fail each attempt to log that very failure.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  process.on('uncaughtException', (error) => log({ level: 'error', message: 'A timer or callback failed.', error }));
  process.on('unhandledRejection', (error) =>
    log({ level: 'error', message: 'A promise that nothing waited for failed.', error }),
  );
  let server: Server;
  try {
    server = await serve(options);
  } catch (error) {
    return exitWith(error);
  }
  let stopping = false;
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      // A terminal and npm each pass the same Ctrl-C on, so only a later signal means impatience.
      if (stopping) process.exit(1);
      setTimeout(() => (stopping = true), 1000);
      void server.close().then(() => process.exit(0));
    });
  }
  process.stdout.write(
    `Nodelet is listening, on ${server.connector}:\n${server.urls.map((url) => `  ${url}\n`).join('')}`,
  );
  return server;
}

/** Ends the process with one message and no stack. */
export function exitWith(error: unknown): Promise<never> {
  return new Promise(() =>
    process.stderr.write(`nodelet: ${error instanceof Error ? error.message : String(error)}\n`, () => process.exit(1)),
  );
}
