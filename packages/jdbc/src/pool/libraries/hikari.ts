/** `com.zaxxer.hikari`. */
import { existsSync, readFileSync } from 'node:fs';
import { IllegalArgumentException, type int, type long } from '@nodelet/java';
import { ClassPath } from '@nodelet/java/internal/class-path';
import { setJavaPackage } from '@nodelet/java/internal/lang';
import { findResource } from '@nodelet/java/internal/resources';
import { ByteArrayInputStream } from '@nodelet/java/io';
import { Properties } from '@nodelet/java/util';
import { SQLException, SQLFeatureNotSupportedException } from '../../api/exceptions.js';
import { SQLTransientConnectionException } from '../../api/exceptions.js';
import type { Connection } from '../../objects/connection.js';
import { propertiesOf } from '../../objects/driver-manager.js';
import { PooledDataSource } from '../data-source.js';
import { orNever, type PoolPlan, waitLimit } from '../plan.js';
import type { Vocabulary } from '../settings.js';

const VOCABULARY: Vocabulary = {
  defaults: {
    url: null,
    username: null,
    password: null,
    name: null,
    driverClassName: null,
    dataSourceClassName: null,
    connectionInitSql: null,
    maximumPoolSize: 10,
    minimumIdle: -1,
    connectionTimeout: 30_000,
    idleTimeout: 600_000,
    maxLifetime: 1_800_000,
    initializationFailTimeout: 1,
    autoCommit: true,
    readOnly: false,
    transactionIsolation: -1,
    catalog: null,
    schema: null,
  },
  aliases: { jdbcUrl: 'url', poolName: 'name' },
  harmless:
    /^(connectionTestQuery|validationTimeout|keepaliveTime|leakDetectionThreshold|registerMbeans|allowPoolSuspension|isolateInternalQueries)$/i,
};

/** The properties of a driver's own data source that say where the database is. */
const PLACE = ['url', 'URL', 'serverName', 'portNumber', 'port', 'databaseName'];

let unnamedPools = 0;

function load(name: string): Properties {
  const file = existsSync(name) ? name : findResource([ClassPath.currentRoot()], name);
  if (file === null) throw new IllegalArgumentException(`Cannot find property file: ${name}`);
  const properties = new Properties();
  properties.load(new ByteArrayInputStream(readFileSync(file)));
  return properties;
}

export class HikariConfig extends PooledDataSource {
  #label: string | undefined;

  constructor(properties?: Properties);
  constructor(file: string);
  constructor(given?: Properties | string) {
    super(VOCABULARY);
    if (given !== undefined) this.configureAll(typeof given === 'string' ? load(given) : given);
  }

  /** @internal */
  override configure(name: string, text: string): string | null {
    if (!name.startsWith('dataSource.')) return super.configure(name, text);
    this.addDataSourceProperty(name.slice('dataSource.'.length), name.endsWith('password') ? text : text.trim());
    return null;
  }

  /** @internal */
  override get url(): string | null {
    const type = this.settings.text('dataSourceClassName');
    if (type === null) return super.url;
    const [url, URL, server, portNumber, port, database] = PLACE.map((name) =>
      this.settings.driverProperties.get(name),
    );
    const scheme = /mysql|mariadb|postgresql|sqlite/.exec(type)?.[0] ?? type.split('.')[1];
    const address = [server ?? 'localhost', portNumber ?? port].filter(Boolean).join(':');
    return url ?? URL ?? `jdbc:${scheme}://${address}/${database ?? ''}`;
  }

  /** @internal */
  plan(): Omit<PoolPlan, 'name' | 'url'> {
    const { settings } = this;
    const label = (this.#label ??= this.getPoolName() ?? `HikariPool-${++unnamedPools}`);
    const properties = settings.propertiesWith();
    for (const name of PLACE) properties.delete(name);
    const initSql = settings.text('connectionInitSql');
    return {
      properties,
      maxSize: Math.max(1, this.getMaximumPoolSize()),
      maxWait: waitLimit(this.getConnectionTimeout()),
      minIdle: this.getMinimumIdle() < 0 ? Infinity : this.getMinimumIdle(),
      maxIdle: Infinity,
      idleTimeout: orNever(this.getIdleTimeout()),
      maxLifetime: orNever(this.getMaxLifetime()),
      abandonedAfter: Infinity,
      attempts: {
        first: settings.number('initializationFailTimeout') === 1 ? 1 : Infinity,
        later: Infinity,
        delay: 250,
      },
      commitsOnReturn: false,
      initSql: initSql ? [initSql] : [],
      state: {
        autoCommit: this.isAutoCommit(),
        readOnly: this.isReadOnly(),
        isolation: settings.isolation('transactionIsolation'),
        catalog: settings.text('catalog'),
        schema: settings.text('schema'),
      },
      faults: {
        timeout: (waited, _figures, failure) =>
          new SQLTransientConnectionException(
            `${label} - Connection is not available, request timed out after ${waited}ms.`,
            failure?.getSQLState?.() ?? null,
            failure,
          ),
        cannotConnect: (failure) => failure,
        closed: () => new SQLException(`HikariDataSource HikariDataSource (${label}) has been closed.`),
      },
    };
  }

  /** @internal */
  protected connectAs(): Promise<Connection> {
    throw new SQLFeatureNotSupportedException();
  }

  addDataSourceProperty(name: string, value: unknown): void {
    this.settings.driverProperties.set(name, String(value));
  }

  setDataSourceProperties(properties: Properties): void {
    for (const [name, value] of propertiesOf(properties)) this.addDataSourceProperty(name, value);
  }

  setTransactionIsolation(level: string): void {
    this.configure('transactionIsolation', level);
  }

  setJdbcUrl(value: string | null): void {
    this.settings.set('jdbcUrl', value);
  }

  getJdbcUrl(): string | null {
    return this.settings.text('jdbcUrl');
  }

  setUsername(value: string | null): void {
    this.settings.set('username', value);
  }

  getUsername(): string | null {
    return this.settings.text('username');
  }

  setPassword(value: string | null): void {
    this.settings.set('password', value);
  }

  getPassword(): string | null {
    return this.settings.text('password');
  }

  setPoolName(value: string | null): void {
    this.settings.set('poolName', value);
  }

  getPoolName(): string | null {
    return this.settings.text('poolName');
  }

  setDriverClassName(value: string | null): void {
    this.settings.set('driverClassName', value);
  }

  getDriverClassName(): string | null {
    return this.settings.text('driverClassName');
  }

  setDataSourceClassName(value: string | null): void {
    this.settings.set('dataSourceClassName', value);
  }

  setConnectionInitSql(value: string | null): void {
    this.settings.set('connectionInitSql', value);
  }

  setCatalog(value: string | null): void {
    this.settings.set('catalog', value);
  }

  setSchema(value: string | null): void {
    this.settings.set('schema', value);
  }

  setConnectionTestQuery(_value: string | null): void {}

  setMaximumPoolSize(value: int): void {
    this.settings.set('maximumPoolSize', value);
  }

  getMaximumPoolSize(): int {
    return this.settings.number('maximumPoolSize');
  }

  setMinimumIdle(value: int): void {
    this.settings.set('minimumIdle', value);
  }

  getMinimumIdle(): int {
    return this.settings.number('minimumIdle');
  }

  setConnectionTimeout(value: long): void {
    this.settings.set('connectionTimeout', value);
  }

  getConnectionTimeout(): long {
    return this.settings.number('connectionTimeout');
  }

  setIdleTimeout(value: long): void {
    this.settings.set('idleTimeout', value);
  }

  getIdleTimeout(): long {
    return this.settings.number('idleTimeout');
  }

  setMaxLifetime(value: long): void {
    this.settings.set('maxLifetime', value);
  }

  getMaxLifetime(): long {
    return this.settings.number('maxLifetime');
  }

  setInitializationFailTimeout(value: long): void {
    this.settings.set('initializationFailTimeout', value);
  }

  setValidationTimeout(_value: long): void {}

  setKeepaliveTime(_value: long): void {}

  setLeakDetectionThreshold(_value: long): void {}

  setAutoCommit(value: boolean): void {
    this.settings.set('autoCommit', value);
  }

  isAutoCommit(): boolean {
    return this.settings.flag('autoCommit');
  }

  setReadOnly(value: boolean): void {
    this.settings.set('readOnly', value);
  }

  isReadOnly(): boolean {
    return this.settings.flag('readOnly');
  }

  setRegisterMbeans(_value: boolean): void {}

  setAllowPoolSuspension(_value: boolean): void {}

  setIsolateInternalQueries(_value: boolean): void {}
}

export interface HikariPoolMXBean {
  getActiveConnections(): int;
  getIdleConnections(): int;
  getTotalConnections(): int;
  getThreadsAwaitingConnection(): int;
}

export class HikariDataSource extends HikariConfig {
  /** It does not connect yet, since a constructor cannot wait. */
  constructor(config?: HikariConfig) {
    super();
    if (config) this.settings.copyFrom(config.settings);
  }

  isRunning(): boolean {
    return !this.isClosed();
  }

  getHikariPoolMXBean(): HikariPoolMXBean {
    return {
      getActiveConnections: () => this.figures.active,
      getIdleConnections: () => this.figures.idle,
      getTotalConnections: () => this.figures.active + this.figures.idle,
      getThreadsAwaitingConnection: () => this.figures.waiting,
    };
  }
}
setJavaPackage('com.zaxxer.hikari', { HikariConfig, HikariDataSource });
