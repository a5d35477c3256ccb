import { connect, type Socket } from 'node:net';
import pg from 'pg';
import type { SQLException } from '../api/exceptions.js';
import type { DatabaseSession, SqlRequest, SqlResult } from '../driver/contract.js';
import { resultTooLarge } from '../driver/settings.js';
import { type Address, firstReachable } from '../driver/url.js';
import { PSQLException } from './classes.js';
import { PostgresDialect } from './dialect.js';
import { Exchange } from './exchange.js';
import { type Options, optionsOf } from './options.js';

/** pg's client, with what its declarations leave out. */
type Client = pg.Client & { readonly processID: number; readonly secretKey: number };

const CANCEL_REQUEST = 80_877_102;
const MOST_PARAMETERS = 65_535;

function exceptionOf(failure: Error, whatFailed: string, state: string): SQLException {
  if (failure instanceof pg.DatabaseError) return PSQLException.from(failure);
  return new PSQLException(`${whatFailed}: ${failure.message || (failure as NodeJS.ErrnoException).code}`, state);
}

class PostgresSession implements DatabaseSession {
  isOpen = true;
  inTransaction = false;
  readonly dialect: PostgresDialect;

  readonly #client: Client;
  readonly #address: Address;
  readonly #options: Options;
  #running: Exchange | null = null;
  /** What is left to do once the server is ready again after an error, or gone. */
  #onSettled: (() => void) | null = null;

  constructor(client: Client, version: string, address: Address, options: Options) {
    this.#client = client;
    this.#address = address;
    this.#options = options;
    this.dialect = new PostgresDialect(version, options);
    const lose = (): void => {
      this.isOpen = false;
      this.#onSettled?.();
    };
    client.on('error', lose).on('end', lose);
    client.on(
      'notice',
      ({ message = '', code }) => this.#running && (this.#running.warnings ??= []).push({ message, state: code }),
    );
    client.connection.prependListener('readyForQuery', ({ status }: { status: string }) => {
      this.inTransaction = status !== 'I';
      this.#onSettled?.();
    });
    this.#socket.unref();
  }

  get #socket(): Socket {
    return this.#client.connection.stream as Socket;
  }

  execute(request: SqlRequest): Promise<SqlResult[]> {
    return new Promise((resolve, reject) => {
      if (!this.isOpen) throw this.dialect.faults.connectionClosed();
      if (request.parameters.length > MOST_PARAMETERS)
        throw new PSQLException(`A statement can have at most ${MOST_PARAMETERS} parameters.`, '22023');
      if (request.parts.some((part) => part.includes('\0')))
        throw new PSQLException('SQL cannot have a zero byte.', '22023');
      const { socketTimeout, maxResultSize } = this.#options;
      const expire = (): unknown => this.#socket.destroy(new Error('the server did not answer within socketTimeout'));
      const timer = socketTimeout > 0 ? setTimeout(expire, socketTimeout) : undefined;
      let stopping: Promise<void> | undefined;
      const finish = (failure: Error | null): void => {
        this.#running = this.#onSettled = null;
        clearTimeout(timer);
        this.#socket.unref();
        if (stopping) void stopping.then(() => reject(resultTooLarge(maxResultSize)));
        else if (failure) reject(exceptionOf(failure, 'The connection to the server failed', '08006'));
        else resolve(exchange.results);
      };
      const exchange = new Exchange(request, this.#options, {
        onTooLarge: () => void (stopping = this.cancel().catch(() => this.close())),
        onEnd: (failure) => {
          if (failure instanceof pg.DatabaseError && this.isOpen) return void (this.#onSettled = () => finish(failure));
          if (failure) this.isOpen = false;
          finish(failure);
        },
      });
      this.#running = exchange;
      this.#socket.ref();
      this.#client.query(exchange);
    });
  }

  /** The server closes the socket once it has passed the request on. */
  cancel(): Promise<void> {
    const request = Buffer.alloc(16);
    for (const [index, word] of [16, CANCEL_REQUEST, this.#client.processID, this.#client.secretKey].entries())
      request.writeInt32BE(word, index * 4);
    return new Promise((resolve, reject) => {
      const socket = connect({ ...this.#address, timeout: 10_000 }, () => socket.write(request)).resume();
      socket.on('error', reject).on('close', () => resolve());
      socket.on('timeout', () => socket.destroy(new Error('The server does not answer.')));
    });
  }

  close(): void {
    if (this.#running || !this.isOpen) this.#socket.destroy();
    else void this.#client.end();
    this.isOpen = false;
  }
}

async function handshake(address: Address, options: Options, usesTls: boolean): Promise<PostgresSession> {
  const { user, database, password } = options;
  // All is given, so that pg's own variables and files have no say.
  const client = new pg.Client({
    ...{ ...address, user, database, options: options.startup, application_name: options.applicationName },
    password: () => password ?? Promise.reject(new Error('the server asks for a password, and none was given')),
    ssl: usesTls && { ...options.tls!.options },
    connectionTimeoutMillis: options.connectTimeout,
    keepAlive: true,
  }) as Client;
  let version = '';
  client.connection.on('parameterStatus', (status: { parameterName: string; parameterValue: string }) => {
    if (status.parameterName === 'server_version') version = status.parameterValue;
  });
  try {
    await client.connect();
  } catch (error) {
    client.on('error', () => {}).connection.stream.destroy();
    throw error;
  }
  return new PostgresSession(client, version, address, options);
}

/** pg can only demand TLS. So that a preference for it does not double each connection, a refusal holds for a minute. */
const refusedTls = new Map<string, number>();

async function openAt(address: Address, options: Options): Promise<PostgresSession> {
  const place = `${address.host}:${address.port}`;
  const { tls } = options;
  const triesTls = tls !== null && (tls.isRequired || Date.now() - (refusedTls.get(place) ?? 0) > 60_000);
  try {
    return await handshake(address, options, triesTls).catch((error: Error) => {
      if (!triesTls || tls.isRequired || !error.message.includes('does not support SSL')) throw error;
      refusedTls.set(place, Date.now());
      return handshake(address, options, false);
    });
  } catch (error) {
    refusedTls.delete(place);
    throw exceptionOf(error as Error, `Connection to ${place} failed`, '08001');
  }
}

export function open(url: string, properties: ReadonlyMap<string, string>): Promise<DatabaseSession> {
  const options = optionsOf(url, properties);
  return firstReachable(options.addresses, (address) => openAt(address, options));
}
