import type { Connector, ExchangeHandler, ListenOptions } from './exchange.js';
import { listenError } from './listen-error.js';
import { listenWithUws } from './uws/connector.js';
import { loadUws } from './uws/library.js';

/**
 * Opens a port. `auto` takes uWebSockets.js where it loads and node:http elsewhere, and tells `note` why.
 * Every rejection is an Error whose message is one line with the remedy.
 */
export async function listen(
  choice: 'auto' | 'uws' | 'node',
  options: ListenOptions,
  handler: ExchangeHandler,
  note: (line: string) => void,
): Promise<Connector> {
  const { host, port } = options;
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new Error(`${port} is not a port. Give --port a whole number from 1 to 65535, or 0 for any free port.`);
  }
  // Both libraries would take an empty host for every interface.
  if (host.trim() === '') throw new Error('The host is empty. Use --host 127.0.0.1, or 0.0.0.0 for every interface.');

  const found = choice === 'node' ? null : loadUws();
  if (found !== null && 'problem' in found) {
    if (choice === 'uws') throw new Error(`${found.problem}. ${found.remedy}, or use --connector node.`);
    note(`Using node:http, as ${found.problem}. ${found.remedy} for more speed.`);
  }
  try {
    const bare = { host: host.trim().replace(/^\[(.*)\]$/, '$1'), port };
    if (found !== null && 'library' in found) return await listenWithUws(found.library, bare, handler);
    const { listenWithNode } = await import('./node-connector.js');
    return await listenWithNode(bare, handler);
  } catch (error) {
    throw listenError(error as NodeJS.ErrnoException, options);
  }
}
