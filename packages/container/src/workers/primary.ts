import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { checkedHost } from '../connector/listen.js';
import { listenError } from '../connector/listen-error.js';
import { Interrupted, type Interruption } from '../server/interruption.js';
import type { RunOptions } from '../process/run.js';
import { DEFAULT_HOST, DEFAULT_PORT, type Server } from '../server/serve.js';
import type { Replies } from '../session/remote/backend.js';
import { parseSessionStore } from '../session/stores.js';
import type { Log } from '../settings/log.js';
import { Post } from './post.js';
import { DEFAULT_WORKER_TIMEOUT } from './protocol.js';
import { SessionTable } from './session-table.js';

/** More is a slip of the keyboard, and would bring the machine down. */
const MOST_WORKERS = 256;

/** Starts the workers and keeps them going. It resolves once all are listening; this process serves no request. */
export async function startWorkers(options: RunOptions, interruption: Interruption, log: Log): Promise<Server> {
  const { workers = 1, workerTimeout = DEFAULT_WORKER_TIMEOUT, host = DEFAULT_HOST, port = DEFAULT_PORT } = options;
  if (!Number.isInteger(workers) || workers < 1 || workers > MOST_WORKERS)
    throw new Error(`${workers} is no number of workers. Give --workers a whole number from 1 to ${MOST_WORKERS}.`);
  if (!(workerTimeout >= 0))
    throw new Error(`${workerTimeout} is no worker timeout. Give --worker-timeout some seconds, or 0 for no limit.`);
  const store = parseSessionStore(options.sessionStore);
  if (store.kind === 'file')
    throw new Error(`${store.shown} is a store for one process. With --workers, use redis://… or no --session-store.`);
  const address = { host: checkedHost({ host, port }), port };

  // The port opens when the last worker is ready. Those that replace them find it chosen.
  let unready = workers;
  let allReady!: () => void;
  const chosen = new Promise<void>((resolve) => (allReady = resolve)).then(() => freePort(address));
  const tables = new Map<string, SessionTable>();
  const tableOf = (path: string): SessionTable => tables.get(path) ?? tables.set(path, new SessionTable()).get(path)!;
  const shared = {
    sessions: (path: string, name: keyof Replies, args: unknown[]): unknown =>
      (tableOf(path)[name] as (...args: unknown[]) => unknown)(...args),
    leave: (path: string): boolean => {
      const isLast = (interruption.isAsked || closing !== undefined) && !posts.some((post) => post.uses(path));
      if (isLast) tableOf(path).expireAll();
      return isLast;
    },
    port: (): Promise<number> => {
      if (--unready === 0) allReady();
      return chosen;
    },
    isStoreAvailable: (): boolean => !posts.some((post) => post.missesStore),
    allDatabases: (): Promise<(boolean | null)[]> => Promise.all(posts.map((post) => post.databases())),
    allMetrics: async (): Promise<object[]> =>
      (await Promise.all(posts.map((post) => post.metrics()))).filter((figures) => figures !== null),
  };
  const posts: Post[] = Array.from({ length: workers }, (_, index) => new Post(index + 1, shared, workerTimeout, log));
  process.on('exit', () => posts.forEach((post) => post.kill()));

  let closing: Promise<void> | undefined;
  const close = async (): Promise<void> => {
    const faults = (await Promise.all(posts.map((post) => post.stop()))).filter((fault) => fault !== null);
    if (faults.length > 0) throw new Error(`The stop was not clean. ${faults.join(' ')}`);
  };
  try {
    const opened = await Promise.race([Promise.all(posts.map((post) => post.opened)), interruption.asked]);
    if (!opened) throw new Interrupted();
    if (!store.isShared) {
      const message =
        'Sessions are kept by the primary process, as copies. Fields and context attributes are not shared.';
      log({ level: 'info', message: `${workers} workers. ${message}` });
    }
    return { ...opened[0], close: () => (closing ??= close()) };
  } catch (error) {
    const isAsked = interruption.isAsked;
    interruption.ask();
    await Promise.all(posts.map((post) => post.stop()));
    throw isAsked ? new Interrupted() : error;
  }
}

/** Workers let others share their port, and would so share another program's. A listener that does not tries it first. */
async function freePort(address: { host: string; port: number }): Promise<number> {
  const probe = createServer((socket) => socket.destroy());
  try {
    await once(probe.listen(address), 'listening');
  } catch (error) {
    throw listenError(error as NodeJS.ErrnoException, address);
  }
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
