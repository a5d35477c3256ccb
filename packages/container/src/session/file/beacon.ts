/**
 * A beacon is a local socket that only listens. The kernel answers for it as long as its process exists, even one that
 * is paused or loops, and refuses from the moment that it has died. Containers that share the folder can all reach it.
 */
import { once } from 'node:events';
import { closeSync, openSync, rmSync } from 'node:fs';
import { connect, createServer, type Server } from 'node:net';
import { join } from 'node:path';

/** In bytes. A longer path of a socket would be cut short. */
const LONGEST_PATH = 103;

const nameOf = (token: string): string => `nodelet.${token}.sock`;

interface Address {
  readonly path: string;
  readonly release?: () => void;
}

/** Null if the system has no path for it that is short enough. */
function addressOf(directory: string, token: string): Address | null {
  if (process.platform === 'win32') return { path: `\\\\.\\pipe\\${nameOf(token)}` };
  const path = join(directory, nameOf(token));
  if (Buffer.byteLength(path) <= LONGEST_PATH) return { path };
  if (process.platform !== 'linux') return null;
  const folder = openSync(directory, 'r');
  return { path: `/proc/self/fd/${folder}/${nameOf(token)}`, release: () => closeSync(folder) };
}

/** Null if that cannot be told. A socket of another machine always refuses, so that counts only if `isLocal`. */
export async function isLit(directory: string, token: string, isLocal: boolean): Promise<boolean | null> {
  const address = addressOf(directory, token);
  if (address === null) return null;
  const socket = connect(address.path);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // Its queue is full.
    if (code === 'EAGAIN') return true;
    return isLocal && code === (process.platform === 'win32' ? 'ENOENT' : 'ECONNREFUSED') ? false : null;
  } finally {
    socket.destroy();
    address.release?.();
  }
}

export class Beacon {
  readonly #server: Server;
  readonly #address: Address;

  private constructor(server: Server, address: Address) {
    this.#server = server;
    this.#address = address;
  }

  /** Null where the file system holds no sockets. */
  static async light(directory: string, token: string): Promise<Beacon | null> {
    const address = addressOf(directory, token);
    if (address === null) return null;
    const server = createServer((socket) => socket.destroy()).on('error', () => {});
    try {
      // Exclusive, or in a host program's cluster it would be the primary that listens.
      await once(server.listen({ path: address.path, exclusive: true }).unref(), 'listening');
      return new Beacon(server, address);
    } catch {
      address.release?.();
      return null;
    }
  }

  /** Removes what a process that has died has left. */
  static clear(directory: string, token: string): void {
    rmSync(join(directory, nameOf(token)), { force: true });
  }

  close(): void {
    this.#server.close(() => this.#address.release?.());
  }
}
