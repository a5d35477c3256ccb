import { connect, type Socket } from 'node:net';
import mysql from 'mysql2';
import { SQLException } from '../api/exceptions.js';
import { Types } from '../api/types.js';
import type { DatabaseSession, SqlRequest, SqlResult, SqlTable } from '../driver/contract.js';
import { firstValue, plain } from '../driver/dialect.js';
import { resultTooLarge } from '../driver/settings.js';
import { type Address, firstReachable } from '../driver/url.js';
import { MysqlDialect } from './dialect.js';
import { exceptionOf, type Failure } from './faults.js';
import { withLiterals } from './literals.js';
import { type Options, optionsOf, zoneNamed } from './options.js';
import { type Answer, type Header, RowQuery } from './query.js';

/** mysql2's connection, with what its declarations leave out. */
type Client = mysql.Connection & {
  readonly stream: Socket;
  readonly serverStatus: number;
  readonly serverCapabilityFlags: number;
  readonly config: { charsetNumber: number; ssl: unknown };
  addCommand(command: RowQuery): void;
};

const [IN_TRANSACTION, AUTO_COMMIT, NO_BACKSLASH_ESCAPES] = [1, 2, 512];
const CAN_TLS = 2048;
const UTF8MB4 = 45;
const UNKNOWN_DATABASE = 1049;

class MysqlSession implements DatabaseSession {
  isOpen = true;
  readonly dialect: MysqlDialect;

  readonly #client: Client;
  readonly #options: Options;
  readonly #address: Address;
  #charset = UTF8MB4;
  #maxRows = 0;
  #increment = 0;
  /** An error does not tell the server's status. */
  #hasFailed = false;
  #interrupt: ((failure: Failure) => void) | null = null;

  constructor(client: Client, version: string, address: Address, options: Options) {
    this.#client = client;
    this.#options = options;
    this.#address = address;
    this.dialect = new MysqlDialect(version, options, () => (client.serverStatus & NO_BACKSLASH_ESCAPES) === 0);
    const lose = (): void => void (this.isOpen = false);
    client.on('error', lose).on('end', lose);
  }

  get inTransaction(): boolean {
    return this.#hasFailed || (this.#client.serverStatus & IN_TRANSACTION) !== 0;
  }

  async setUp(): Promise<void> {
    const { setup, zone } = this.#options;
    await this.#query(setup);
    this.#charset = this.#client.config.charsetNumber;
    if (zone !== 'server') return void (this.dialect.conversions.zone = zone);
    const sql = "SELECT IF(@@time_zone = 'SYSTEM', @@system_time_zone, @@time_zone)";
    const name = String(await firstValue((request) => this.execute(request), sql));
    this.dialect.conversions.zone = zoneNamed(name);
    if (!this.dialect.conversions.zone)
      throw new SQLException(
        `The server's time zone, "${name}", is not known. Name it with serverTimezone in the URL.`,
        '01S00',
      );
  }

  #query(sql: string): Promise<Answer[]> {
    return new Promise((resolve, reject) => {
      if (!this.isOpen) return reject(this.dialect.faults.connectionClosed());
      const { socketTimeout, edition, maxResultSize } = this.#options;
      const { stream } = this.#client;
      let stopping: Promise<void> | undefined;
      const expire = (): void => this.#abort('the server did not answer within socketTimeout');
      const timer = socketTimeout > 0 ? setTimeout(expire, socketTimeout) : undefined;
      const finish = (failure: Failure | null): void => {
        if (this.#interrupt !== finish) return;
        this.#interrupt = null;
        clearTimeout(timer);
        stream.unref();
        if (failure && (failure.sqlMessage === undefined || failure.sqlState === '08S01')) this.close();
        this.#hasFailed = failure !== null && (this.inTransaction || !(this.#client.serverStatus & AUTO_COMMIT));
        if (stopping) void stopping.then(() => reject(resultTooLarge(maxResultSize)));
        else if (failure) reject(exceptionOf(failure, edition, this.#client.threadId));
        else resolve(query.answers);
      };
      const query = new RowQuery(
        sql,
        this.#options,
        () => void (stopping = this.cancel().catch(() => this.close())),
        finish,
      );
      this.#interrupt = finish;
      stream.ref();
      this.#client.addCommand(query);
    });
  }

  async execute({ parts, parameters, keys, maxRows = 0 }: SqlRequest): Promise<SqlResult[]> {
    if (maxRows !== this.#maxRows) {
      await this.#query(`SET sql_select_limit = ${maxRows || 'DEFAULT'}`);
      this.#maxRows = maxRows;
    }
    const sql = withLiterals(parts, parameters, this.#client.config.charsetNumber === this.#charset);
    const answers = await this.#query(sql);
    const first = answers[0];
    const generated = keys && !('rows' in first) ? await this.#keysOf(first, parts) : undefined;
    return answers.map((answer) => {
      const warnings = answer.warningStatus > 0 ? [] : undefined;
      if (!('rows' in answer)) return { count: Number(answer.affectedRows), keys: generated, warnings };
      if (maxRows > 0 && answer.rows.length > maxRows) answer.rows.length = maxRows;
      return { table: answer, warnings };
    });
  }

  /** The server tells only the first. */
  async #keysOf({ insertId, affectedRows }: Header, parts: readonly string[]): Promise<SqlTable> {
    const label = this.#options.edition === 'mariadb' ? 'insert_id' : 'GENERATED_KEY';
    const className = this.#options.edition === '8' ? 'java.math.BigInteger' : 'java.lang.Long';
    const first = BigInt.asUintN(64, BigInt(insertId));
    // These count a row that they change as two.
    const mayReplace = /^\s*replace\b|\bon\s+duplicate\s+key\b/i.test(parts.join(''));
    const count = first === 0n ? 0 : mayReplace ? 1 : Number(affectedRows);
    if (count > 1 && this.#increment === 0) {
      const [answer] = await this.#query('SELECT @@auto_increment_increment');
      this.#increment = 'rows' in answer ? Number(answer.rows[0][0]) : 1;
    }
    const rows = Array.from({ length: count }, (_, index) => [String(first + BigInt(index * this.#increment))]);
    return { columns: [{ label, type: Types.BIGINT, typeName: 'BIGINT UNSIGNED', className }], rows };
  }

  async cancel(): Promise<void> {
    const other = await handshake(this.#address, { ...this.#options, database: '' });
    await other.#query(`KILL QUERY ${this.#client.threadId}`).finally(() => other.close());
  }

  #abort(reason: string): void {
    this.isOpen = false;
    this.#client.destroy();
    this.#client.stream.destroy();
    this.#interrupt?.(new Error(reason));
  }

  close(): void {
    if (this.#interrupt || !this.isOpen) return this.#abort('the connection was closed');
    this.isOpen = false;
    this.#client.end();
  }
}

function handshake(address: Address, options: Options): Promise<MysqlSession> {
  const { user, password, database, tls, socketPath, edition } = options;
  const { host, port } = address;
  const flags = ['-LOCAL_FILES', '-CONNECT_ATTRS', '-ODBC'];
  if (options.countsChangedRows) flags.push('-FOUND_ROWS');
  if (edition !== 'mariadb') flags.push('-IGNORE_SPACE');
  return new Promise((resolve, reject) => {
    const stream = socketPath ? connect(socketPath) : connect({ host, port, noDelay: true, keepAlive: true });
    // mysql2 names no host to TLS if it is an IP address, and the certificate would be checked against "localhost".
    Object.assign(stream, { _host: address.host });
    const { connectTimeout, multipleStatements, compress, allowPublicKeyRetrieval, serverPublicKey } = options;
    const client = mysql.createConnection({
      host,
      port,
      socketPath,
      stream,
      user,
      password,
      database,
      flags,
      charsetNumber: UTF8MB4,
      disableEval: true,
      connectTimeout,
      multipleStatements,
      compress,
      allowPublicKeyRetrieval,
      serverPublicKey,
      // Nothing is prepared on the server, and the usual cache takes half a megabyte for each connection.
      maxPreparedStatements: 1,
      ssl: tls ? { ...tls.options } : undefined,
    } as mysql.ConnectionOptions) as Client;
    // mysql2 can only demand TLS. It looks at this setting once it has the server's greeting.
    if (tls && !tls.isRequired)
      Object.defineProperty(client.config, 'ssl', {
        get: () => (client.serverCapabilityFlags & CAN_TLS ? tls.options : false),
      });
    const fail = (failure: Failure): void => {
      client.stream.destroy();
      reject(exceptionOf(failure, edition));
    };
    client.on('error', fail).once('connect', ({ serverVersion }: { serverVersion: string }) => {
      client.off('error', fail);
      resolve(new MysqlSession(client, serverVersion, address, options));
    });
  });
}

async function openAt(address: Address, options: Options): Promise<MysqlSession> {
  const session = await handshake(address, options).catch(async (error: SQLException) => {
    if (!options.createsDatabase || error.getErrorCode() !== UNKNOWN_DATABASE) throw error;
    const bare = await handshake(address, { ...options, database: '' });
    await bare
      .execute(plain(`CREATE DATABASE IF NOT EXISTS ${bare.dialect.quoted(options.database)}`))
      .finally(() => bare.close());
    return handshake(address, options);
  });
  try {
    await session.setUp();
    return session;
  } catch (error) {
    session.close();
    throw error;
  }
}

export function open(url: string, properties: ReadonlyMap<string, string>): Promise<DatabaseSession> {
  const options = optionsOf(url, properties);
  return firstReachable(options.addresses, (address) => openAt(address, options));
}
