/** DBCP put together by hand: a connection factory, an object pool, and a driver or data source over that. */
import type { int } from '@nodelet/java';
import { ClassPath } from '@nodelet/java/internal/class-path';
import { setJavaPackage } from '@nodelet/java/internal/lang';
import type { Properties } from '@nodelet/java/util';
import { SQLException } from '../../api/exceptions.js';
import type { Connection } from '../../objects/connection.js';
import { BaseDataSource } from '../../objects/data-source.js';
import { type Driver, propertiesOf, registerShared } from '../../objects/driver-manager.js';
import { BasicDataSource } from './dbcp.js';

const PREFIX = 'jdbc:apache:commons:dbcp:';

export interface PoolableConnection extends Connection {
  isClosed(): boolean;
}

export abstract class ConnectionFactory {
  /** @internal */
  abstract applyTo(pool: BasicDataSource): void;
}

export class DriverManagerConnectionFactory extends ConnectionFactory {
  readonly #url: string;
  readonly #properties: Map<string, string>;

  constructor(url: string, properties?: Properties | null);
  constructor(url: string, user: string | null, password: string | null);
  constructor(url: string, user?: Properties | string | null, password?: string | null) {
    super();
    this.#url = url;
    this.#properties = propertiesOf(user, password);
  }

  /** @internal */
  applyTo(pool: BasicDataSource): void {
    pool.setUrl(this.#url);
    for (const [name, value] of this.#properties) pool.addConnectionProperty(name, value);
  }
}

export class PoolableConnectionFactory {
  readonly #connections: ConnectionFactory;
  #autoCommit: boolean | null = null;
  #readOnly: boolean | null = null;
  #isolation = -1;

  constructor(connections: ConnectionFactory, jmxName: unknown);
  /** That of DBCP 1. */
  constructor(
    connections: ConnectionFactory,
    pool: ObjectPool<unknown>,
    statementPools: unknown,
    validationQuery: string | null,
    readOnly: boolean,
    autoCommit: boolean,
  );
  constructor(connections: ConnectionFactory, pool: unknown, ...[, , readOnly, autoCommit]: unknown[]) {
    this.#connections = connections;
    if (!(pool instanceof ObjectPool)) return;
    [this.#readOnly, this.#autoCommit] = [readOnly as boolean, autoCommit as boolean];
    this.setPool(pool);
  }

  setPool(pool: ObjectPool<unknown>): void {
    pool.factory = this;
  }

  setDefaultAutoCommit(isOn: boolean | null): void {
    this.#autoCommit = isOn;
  }

  setDefaultReadOnly(isOn: boolean | null): void {
    this.#readOnly = isOn;
  }

  setDefaultTransactionIsolation(level: int): void {
    this.#isolation = level;
  }

  setValidationQuery(_sql: string | null): void {}

  /** @internal */
  applyTo(pool: BasicDataSource): void {
    this.#connections.applyTo(pool);
    pool.setDefaultAutoCommit(this.#autoCommit);
    pool.setDefaultReadOnly(this.#readOnly);
    pool.setDefaultTransactionIsolation(this.#isolation);
  }
}

/** The limits of a pool have the names that a `BasicDataSource` gives them. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Java code gives the type argument.
export class GenericObjectPoolConfig<_T = unknown> extends BasicDataSource {}

/** It pools connections, and no other objects. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Java code gives the type argument.
export abstract class ObjectPool<_T = unknown> extends BasicDataSource {
  /** @internal */
  factory: PoolableConnectionFactory | null = null;

  /** @internal */
  override get url(): string | null {
    this.factory?.applyTo(this);
    return super.url;
  }
}

export class GenericObjectPool<T = unknown> extends ObjectPool<T> {
  constructor(factory: PoolableConnectionFactory | null = null, config?: GenericObjectPoolConfig<T>) {
    super();
    this.factory = factory;
    if (config) this.settings.copyFrom(config.settings);
  }
}

export class PoolingDataSource<T = unknown> extends BaseDataSource {
  readonly #pool: ObjectPool<T>;

  constructor(pool: ObjectPool<T>) {
    super();
    this.#pool = pool;
  }

  getConnection(user?: string | null, password?: string | null): Promise<Connection> {
    return this.#pool.getConnection(user, password);
  }

  close(): void {
    this.#pool.close();
  }
}

const NO_APPLICATION = {};
const registered = new WeakMap<object, Map<string, ObjectPool>>();

/** Each application has its own names. */
function ownPools(): Map<string, ObjectPool> {
  const application = ClassPath.current() ?? NO_APPLICATION;
  return registered.get(application) ?? registered.set(application, new Map()).get(application)!;
}

export class PoolingDriver implements Driver {
  registerPool(name: string, pool: ObjectPool<unknown>): void {
    pool.settings.set('name', name);
    ownPools().set(name, pool);
  }

  getConnectionPool(name: string): ObjectPool<unknown> {
    const pool = ownPools().get(name);
    if (!pool) throw new SQLException(`No pool is registered as "${name}". Call registerPool first.`);
    return pool;
  }

  closePool(name: string): void {
    ownPools().get(name)?.close();
    ownPools().delete(name);
  }

  getPoolNames(): string[] {
    return [...ownPools().keys()];
  }

  acceptsURL(url: string): boolean {
    return url.startsWith(PREFIX);
  }

  async connect(url: string, _properties: Properties | null): Promise<Connection | null> {
    return this.acceptsURL(url) ? await this.getConnectionPool(url.slice(PREFIX.length)).getConnection() : null;
  }

  getMajorVersion(): int {
    return 1;
  }

  getMinorVersion(): int {
    return 0;
  }

  jdbcCompliant(): boolean {
    return true;
  }
}
registerShared(new PoolingDriver());
setJavaPackage('org.apache.commons.dbcp2', { PoolingDataSource, PoolingDriver });
