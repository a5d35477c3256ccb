import { createRequire } from 'node:module';
import { DeploymentError } from '../settings/deployment-error.js';
import { DEFAULT_LIMITS, flagOf } from '../settings/limits.js';
import type { Connector, ExchangeHandler, ListenOptions } from './exchange.js';
import { listenError } from './listen-error.js';
import type * as nodeConnector from './node/connector.js';
import type * as uwsConnector from './uws/connector.js';
import { headRoom, loadLibrary, type UwsBuild } from './uws/library.js';
import { findUws, HOW_TO_INSTALL } from './uws/search.js';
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
  const cannot = (reason: string, remedy = ''): null => {
    if (choice === 'uws') throw new Error(`${reason}. Use --connector node or auto. ${remedy}`.trimEnd());
    note(`Using node:http, as ${reason}. ${remedy}`.trimEnd());
    return null;
  };
  const lack = uwsLack(options) ?? (options.tls && choice === 'auto' ? TLS_RISK : null);
  if (lack !== null) return cannot(`uWebSockets.js ${lack}`);
  const found = await findUws();
  if ('problem' in found) return cannot(found.problem, `To get it, ${HOW_TO_INSTALL}.`);
  const { entry, faults } = found;
  const { maxHeaderSize } = options.limits ?? DEFAULT_LIMITS;
  if (maxHeaderSize > headRoom(entry))
    return cannot('uWebSockets.js was loaded earlier with a lower --max-header-size');
  if (faults.length > 0) {
    const reason = `this build of uWebSockets.js ${describeFaults(faults)}`;
    const remedy = `For a sound one, ${HOW_TO_INSTALL}.`;
    if (choice === 'auto') return cannot(reason, remedy);
    options.warn?.(`Some right requests will fail, as ${reason}. ${remedy}`);
  }
  if (options.tls) options.warn?.(`uWebSockets.js ${TLS_RISK}. Use --connector node or auto to rule that out.`);
  const losesWrites = faults.includes('lostWrite') || faults.includes('untried');
  return { library: loadLibrary(entry, maxHeaderSize), losesWrites };
}

function uwsLack({ http2, sharesPort, choseKeepAlive, limits = DEFAULT_LIMITS }: ListenOptions): string | null {
  if (http2) return 'has no HTTP/2';
  if (sharesPort && process.platform !== 'linux') return 'shares a port between workers on Linux only';
  if (limits.headerTimeout !== UWS_TIMEOUT) return `cannot change its ${flagOf('headerTimeout')}`;
  if (choseKeepAlive && limits.keepAliveTimeout !== UWS_TIMEOUT)
    return `cannot change its ${flagOf('keepAliveTimeout')}`;
  return null;
}
