import { createRequire } from 'node:module';
import { DeploymentError } from '../settings/deployment-error.js';
import { DEFAULT_LIMITS, flagOf } from '../settings/limits.js';
import type { Connector, ExchangeHandler, ListenOptions } from './exchange.js';
import { listenError } from './listen-error.js';
import type * as nodeConnector from './node/connector.js';
import type * as uwsConnector from './uws/connector.js';
import { headRoom, loadLibrary, type UwsBuild } from './uws/library.js';
import { findUws, howToInstall } from './uws/search.js';
import { describeFaults } from './uws/verdict.js';

export type ConnectorChoice = 'auto' | 'uws' | 'node';

/**
 * Under TLS, any write makes the library forget the part of a read that it has yet to decrypt. After each 512 KiB of a
 * request it tries, by itself, to write what it holds for a slow client, so no order of calls on our side avoids that.
 */
const TLS_RISK = 'can reset a TLS connection that carries a large upload and a response at once';

/** Seconds after which the library closes a connection that is idle or has not sent a whole head. */
const UWS_TIMEOUT = 10;

/** Sooner than `import`, which reads each file through the thread pool. */
const load = createRequire(import.meta.url);

/**
 * Opens a port. `auto` takes uWebSockets.js where a sound build can serve the options. Elsewhere it takes the Node
 * connector, and tells `note` why. Every rejection is an Error whose message is one line with the remedy.
 */
export async function listen(
  choice: ConnectorChoice,
  options: ListenOptions,
  handler: ExchangeHandler,
  note: (line: string) => void,
): Promise<Connector> {
  const bare = { ...options, host: checkedHost(options) };
  const uws = await choose(choice, options, note);
  try {
    if (uws !== null)
      return await (load('./uws/connector.js') as typeof uwsConnector).listenWithUws(uws, bare, handler);
    return await (load('./node/connector.js') as typeof nodeConnector).listenWithNode(bare, handler);
  } catch (error) {
    throw error instanceof DeploymentError ? error : listenError(error as NodeJS.ErrnoException, options);
  }
}

/** The host without brackets. Throws if it or the port is none. */
export function checkedHost({ host, port }: ListenOptions): string {
  if (typeof port === 'string') throw new Error(`The port ${JSON.stringify(port)} is a string. Give a number.`);
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new Error(`${port} is not a port. Give --port a whole number from 1 to 65535, or 0 for any free port.`);
  }
  // Both libraries would take an empty host for every interface.
  if (host.trim() === '') throw new Error('The host is empty. Use --host 127.0.0.1, or 0.0.0.0 for every interface.');
  return host.trim().replace(/^\[(.*)\]$/, '$1');
}

/** Null stands for the Node connector. */
async function choose(
  choice: ConnectorChoice,
  options: ListenOptions,
  note: (line: string) => void,
): Promise<UwsBuild | null> {
  if (choice === 'node') return null;
  if (choice !== 'auto' && choice !== 'uws')
    throw new Error(`"${String(choice)}" is no connector. Choose auto, uws or node.`);
  const lack = uwsLack(options);
  if (lack !== null) {
    if (choice === 'uws') throw new Error(`uWebSockets.js ${lack}. Use --connector node or auto.`);
    note(`Using node:http, as uWebSockets.js ${lack}.`);
    return null;
  }
  if (options.tls && choice === 'auto') {
    note(`Using node:http, as uWebSockets.js ${TLS_RISK}.`);
    return null;
  }
  const found = await findUws();
  if ('problem' in found) {
    if (choice === 'uws') throw new Error(`${found.problem}. To get it: ${howToInstall()}. Or use --connector node.`);
    note(`Using node:http, as ${found.problem}. For more speed: ${howToInstall()}.`);
    return null;
  }
  const { entry, faults } = found;
  if (faults.length > 0) {
    const unsound = `this build of uWebSockets.js ${describeFaults(faults)}. For a sound one: ${howToInstall()}.`;
    if (choice === 'auto') {
      note(`Using node:http, as ${unsound}`);
      return null;
    }
    options.warn?.(`Some right requests will fail, as ${unsound}`);
  }
  if (options.tls) options.warn?.(`uWebSockets.js ${TLS_RISK}. Use --connector node or auto to rule that out.`);
  const library = loadLibrary(entry, (options.limits ?? DEFAULT_LIMITS).maxHeaderSize);
  return { library, losesWrites: faults.includes('lostWrite') || faults.includes('untried') };
}

function uwsLack({ http2, sharesPort, choseKeepAlive, limits = DEFAULT_LIMITS }: ListenOptions): string | null {
  if (http2) return 'has no HTTP/2';
  if (sharesPort && process.platform !== 'linux') return 'shares a port between workers on Linux only';
  if (limits.headerTimeout !== UWS_TIMEOUT) return `cannot change its ${flagOf('headerTimeout')}`;
  if (choseKeepAlive && limits.keepAliveTimeout !== UWS_TIMEOUT)
    return `cannot change its ${flagOf('keepAliveTimeout')}`;
  if (limits.maxHeaderSize > headRoom()) return 'was loaded earlier with a lower --max-header-size';
  return null;
}
