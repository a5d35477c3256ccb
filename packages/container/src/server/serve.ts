import type { Connector, Credentials } from '../connector/exchange.js';
import { listen } from '../connector/listen.js';
import { DeploymentError } from '../settings/deployment-error.js';
import { type Log, logOf } from '../settings/log.js';
import { checkOptions } from './check-options.js';
import { openContainer } from './deploy.js';
import { type DeployOptions, shutdownTimeoutOf } from './options.js';
import type { Role } from './role.js';

export const DEFAULT_PORT = 8080;
export const DEFAULT_HOST = '127.0.0.1';

/** In milliseconds: enough to read a request that has arrived, and too little for a test suite to notice. */
const SHORT_GRACE = 10;

export interface ServeOptions extends DeployOptions {
  /** 8080 by default; 0 picks a free one. */
  port?: number;
  /** 127.0.0.1 by default. */
  host?: string;
  /** `auto`, the default, is uWebSockets.js where a sound build can serve the options, and else the Node connector. */
  connector?: 'auto' | 'uws' | 'node';
  /** A PEM file with the server's certificate, then its issuers'. With `tlsKey`, it turns the port to HTTPS. */
  tlsCert?: string;
  /** A PEM file with the private key. It may be the same file. */
  tlsKey?: string;
  /** Of an encrypted key. */
  tlsPassphrase?: string;
  /** Serves HTTP/2 beside HTTP/1.1. */
  http2?: boolean;
}

export interface Server {
  /** Such as `http://127.0.0.1:8080`, with no closing slash. */
  readonly url: string;
  /** Of each application, in the order given, with a closing slash. */
  readonly urls: readonly string[];
  readonly port: number;
  /** `uWebSockets.js`, or `node:http` for the Node connector. */
  readonly connector: string;
  /** Closes the port, lets requests in flight finish and destroys the applications. */
  close(): Promise<void>;
}

/** Starts applications, and opens the port once they are all ready. */
export async function serve(options: ServeOptions): Promise<Server> {
  checkOptions(options, 'serve');
  return openServer(options, {});
}

export async function openServer(options: ServeOptions, role: Role): Promise<Server> {
  const { host = DEFAULT_HOST, http2 } = options;
  const { team, interruption, grace = SHORT_GRACE } = role;
  const log = logOf(options);
  const seconds = shutdownTimeoutOf(options);
  const tls = await credentialsOf(options, log);
  const container = await openContainer(options, role);
  let connector: Connector;
  try {
    const port = team ? await interruption!.attempt(() => team.port()) : (options.port ?? DEFAULT_PORT);
    const { limits, spoolBudget } = container.settings;
    const choseKeepAlive = options.limits?.keepAliveTimeout !== undefined;
    const warn = (message: string): void => log({ level: 'warn', message });
    connector = await listen(
      options.connector ?? 'auto',
      { host, port, limits, choseKeepAlive, spoolBudget, tls, http2, sharesPort: team !== undefined, warn },
      container.handle,
      (message) => (team?.worker ?? 1) === 1 && log({ level: 'info', message }),
    );
  } catch (error) {
    await container.close(0);
    throw error;
  }

  const close = async (): Promise<void> => {
    const deadline = Date.now() + seconds * 1000;
    container.retire();
    if (!(await connector.drain({ deadline, grace })))
      log({ level: 'warn', message: `Requests are broken off, as they outlasted ${seconds} s (--shutdown-timeout).` });
    await connector.close();
    // A request can outlive its response, and its client.
    await container.close(Math.max(0, deadline - Date.now()) / 1000);
  };
  let closing: Promise<void> | undefined;
  const url = `${tls ? 'https' : 'http'}://${/^[^[]*:/.test(host) ? `[${host}]` : host}:${connector.port}`;
  return {
    url,
    urls: container.contextPaths.map((path) => `${url}${path}/`),
    port: connector.port,
    connector: connector.name,
    close: () => (closing ??= close()),
  };
}

async function credentialsOf(options: ServeOptions, log: Log): Promise<Credentials | undefined> {
  const { tlsCert: cert, tlsKey: key, tlsPassphrase: passphrase } = options;
  if (cert === undefined && key === undefined) return undefined;
  if (cert === undefined || key === undefined)
    throw new DeploymentError('TLS needs both --tls-cert and --tls-key. They may name the same file.');
  const { readCredentials } = await import('../connector/tls.js');
  return readCredentials({ cert, key, passphrase }, (message) => log({ level: 'warn', message }));
}
