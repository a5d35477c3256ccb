import { listen } from '../connector/listen.js';
import { consoleLog } from '../settings/log.js';
import { openContainer } from './deploy.js';
import type { DeployOptions } from './options.js';

export interface ServeOptions extends DeployOptions {
  /** 8080 by default; 0 picks a free one. */
  port?: number;
  /** 127.0.0.1 by default. */
  host?: string;
  /** `auto`, the default, is uWebSockets.js where it loads, and node:http elsewhere. */
  connector?: 'auto' | 'uws' | 'node';
}

export interface Server {
  /** Such as `http://127.0.0.1:8080`, with no closing slash. */
  readonly url: string;
  /** Of each application, in the order given, with a closing slash. */
  readonly urls: readonly string[];
  readonly port: number;
  /** `uWebSockets.js` or `node:http`. */
  readonly connector: string;
  /** Lets requests in flight finish, destroys the applications and closes the port. */
  close(): Promise<void>;
}

/** Starts applications, and opens the port once they are all ready. */
export async function serve(options: ServeOptions): Promise<Server> {
  const { port = 8080, host = '127.0.0.1', log = consoleLog } = options;
  const { container, handle } = await openContainer(options);
  try {
    const connector = await listen(options.connector ?? 'auto', { host, port }, handle, (message) =>
      log({ level: 'info', message }),
    );
    const url = `http://${/^[^[]*:/.test(host) ? `[${host}]` : host}:${connector.port}`;
    let closing: Promise<void> | undefined;
    return {
      url,
      urls: container.contextPaths.map((path) => `${url}${path}/`),
      port: connector.port,
      connector: connector.name,
      close: () => (closing ??= container.close().then(() => connector.close())),
    };
  } catch (error) {
    await container.close();
    throw error;
  }
}
