import type { Class, int, JavaInterface } from '@nodelet/java';
import { javaInterface, setJavaName } from '@nodelet/java/internal/lang';
import type { PrintWriter } from '@nodelet/java/io';
import type { Connection } from './connection.js';
import { connect, propertiesOf } from './driver-manager.js';
import { Wrapper } from './wrapper.js';

export interface DataSource {
  getConnection(user?: string | null, password?: string | null): Promise<Connection>;
  getLoginTimeout(): int;
  setLoginTimeout(seconds: int): void;
  getLogWriter(): PrintWriter | null;
  setLogWriter(writer: PrintWriter | null): void;
  isWrapperFor(type: Class<unknown>): boolean;
  unwrap<T>(type: Class<T>): T;
}
export const DataSource: JavaInterface<DataSource> = javaInterface<DataSource>('DataSource', 'getLoginTimeout');
setJavaName(DataSource, 'javax.sql.DataSource');

/** The part of a data source that is only kept and given back. */
export abstract class BaseDataSource extends Wrapper implements DataSource {
  #loginTimeout = 0;
  #logWriter: PrintWriter | null = null;

  abstract getConnection(user?: string | null, password?: string | null): Promise<Connection>;

  getLoginTimeout(): int {
    return this.#loginTimeout;
  }

  setLoginTimeout(seconds: int): void {
    this.#loginTimeout = seconds;
  }

  getLogWriter(): PrintWriter | null {
    return this.#logWriter;
  }

  setLogWriter(writer: PrintWriter | null): void {
    this.#logWriter = writer;
  }
}

/** A driver's own data source, which opens a connection for each call. */
export abstract class PlainDataSource extends BaseDataSource {
  /** @internal */
  protected abstract readonly scheme: string;
  /** @internal */
  protected readonly properties = new Map<string, string>();
  #url: string | null = null;
  #server = 'localhost';
  #port = 0;
  #database = '';
  #user: string | null = null;
  #password: string | null = null;

  getConnection(user: string | null = this.#user, password: string | null = this.#password): Promise<Connection> {
    const properties = new Map([...this.properties, ...propertiesOf(user, password)]);
    return connect(this.getUrl(), properties, this.getLoginTimeout());
  }

  getUrl(): string {
    return this.#url ?? `jdbc:${this.scheme}://${this.#server}${this.#port ? `:${this.#port}` : ''}/${this.#database}`;
  }

  getURL(): string {
    return this.getUrl();
  }

  setUrl(url: string | null): void {
    this.#url = url;
  }

  setURL(url: string | null): void {
    this.#url = url;
  }

  setServerName(name: string): void {
    this.#server = name;
  }

  setPortNumber(port: int): void {
    this.#port = port;
  }

  setDatabaseName(name: string): void {
    this.#database = name;
  }

  getUser(): string | null {
    return this.#user;
  }

  setUser(user: string | null): void {
    this.#user = user;
  }

  setPassword(password: string | null): void {
    this.#password = password;
  }
}
