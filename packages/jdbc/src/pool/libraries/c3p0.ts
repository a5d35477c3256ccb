/** `com.mchange.v2.c3p0`. */
import { Exception, type int } from '@nodelet/java';
import { ClassPath } from '@nodelet/java/internal/class-path';
import { setJavaPackage } from '@nodelet/java/internal/lang';
import type { Properties } from '@nodelet/java/util';
import { SQLException } from '../../api/exceptions.js';
import type { Connection } from '../../objects/connection.js';
import { type DataSource, PlainDataSource } from '../../objects/data-source.js';
import { propertiesOf } from '../../objects/driver-manager.js';
import { PooledDataSource } from '../data-source.js';
import { orNever, type PoolFaults, type PoolPlan, sizeLimit, waitLimit } from '../plan.js';
import type { Vocabulary } from '../settings.js';
import { readC3p0Files } from './c3p0-files.js';

const VOCABULARY: Vocabulary = {
  defaults: {
    url: null,
    username: null,
    password: null,
    name: null,
    driverClass: null,
    initialPoolSize: 3,
    minPoolSize: 3,
    maxPoolSize: 15,
    checkoutTimeout: 0,
    maxIdleTime: 0,
    maxIdleTimeExcessConnections: 0,
    maxConnectionAge: 0,
    unreturnedConnectionTimeout: 0,
    acquireRetryAttempts: 30,
    acquireRetryDelay: 1000,
    autoCommitOnClose: false,
  },
  aliases: { jdbcUrl: 'url', user: 'username', dataSourceName: 'name' },
  harmless:
    /test|^(maxStatements|statementCache|debug|force)|^(acquireIncrement|numHelperThreads|breakAfterAcquireFailure|maxAdministrativeTaskTime|propertyCycle|contextClassLoaderSource|privilegeSpawnedThreads)$/i,
};

class TimeoutException extends Exception {}
class CannotAcquireResourceException extends Exception {}
setJavaPackage('com.mchange.v2.resourcepool', { TimeoutException, CannotAcquireResourceException });

const FAULTS: PoolFaults = {
  timeout: (_waited, _figures, failure) =>
    new SQLException(
      'An attempt by a client to checkout a Connection has timed out.',
      new TimeoutException('A client timed out while waiting to acquire a resource from the pool.', failure),
    ),
  cannotConnect: (failure) =>
    new SQLException(
      'Connections could not be acquired from the underlying database!',
      new CannotAcquireResourceException(
        'A ResourcePool could not acquire a resource from its primary factory or source.',
        failure,
      ),
    ),
  closed: () =>
    new SQLException('com.mchange.v2.c3p0.ComboPooledDataSource has been closed() -- you can no longer use it.'),
};

export class ComboPooledDataSource extends PooledDataSource {
  /** The library keeps a pool for each account. */
  readonly #others = new Map<string, ComboPooledDataSource>();

  /** @param configName that of a `named-config` in `c3p0-config.xml` */
  constructor(configName?: string | null);
  /** @internal */
  constructor(configName: string | null, classes: string);
  constructor(configName: string | null = null, classes = ClassPath.currentRoot()) {
    super(VOCABULARY);
    this.settings.set('name', configName);
    readC3p0Files(classes, configName, (name, text) => this.configure(name, text));
  }

  /** @internal */
  plan(): Omit<PoolPlan, 'name' | 'url'> {
    const { settings } = this;
    const seconds = (name: string): number => orNever(settings.number(name) * 1000);
    const attempts = orNever(settings.number('acquireRetryAttempts'));
    return {
      properties: settings.propertiesWith(),
      maxSize: sizeLimit(this.getMaxPoolSize()),
      maxWait: waitLimit(this.getCheckoutTimeout()),
      minIdle: this.getMinPoolSize(),
      maxIdle: Infinity,
      idleTimeout: Math.min(seconds('maxIdleTime'), seconds('maxIdleTimeExcessConnections')),
      maxLifetime: seconds('maxConnectionAge'),
      abandonedAfter: seconds('unreturnedConnectionTimeout'),
      attempts: { first: attempts, later: attempts, delay: settings.number('acquireRetryDelay') },
      commitsOnReturn: settings.flag('autoCommitOnClose'),
      initSql: [],
      state: { autoCommit: true, readOnly: false, isolation: null, catalog: null, schema: null },
      faults: FAULTS,
    };
  }

  /** @internal */
  protected connectAs(user: string | null, password: string | null): Promise<Connection> {
    if (this.isClosed() || (user === this.getUser() && password === this.getPassword())) return this.getConnection();
    const account = JSON.stringify([user, password]);
    let other = this.#others.get(account);
    if (!other) {
      this.#others.set(account, (other = new ComboPooledDataSource()));
      other.settings.copyFrom(this.settings);
      other.setUser(user);
      other.setPassword(password);
    }
    return other.getConnection();
  }

  override close(): void {
    for (const other of this.#others.values()) other.close();
    super.close();
  }

  setProperties(properties: Properties): void {
    for (const [name, value] of propertiesOf(properties)) this.settings.driverProperties.set(name, value);
  }

  getNumConnections(): int {
    return this.figures.active + this.figures.idle;
  }

  getNumBusyConnections(): int {
    return this.figures.active;
  }

  getNumIdleConnections(): int {
    return this.figures.idle;
  }

  getNumConnectionsDefaultUser(): int {
    return this.getNumConnections();
  }

  getNumBusyConnectionsDefaultUser(): int {
    return this.figures.active;
  }

  getNumIdleConnectionsDefaultUser(): int {
    return this.figures.idle;
  }

  setJdbcUrl(value: string | null): void {
    this.settings.set('jdbcUrl', value);
  }

  getJdbcUrl(): string | null {
    return this.settings.text('jdbcUrl');
  }

  setUser(value: string | null): void {
    this.settings.set('user', value);
  }

  getUser(): string | null {
    return this.settings.text('user');
  }

  setPassword(value: string | null): void {
    this.settings.set('password', value);
  }

  getPassword(): string | null {
    return this.settings.text('password');
  }

  setDriverClass(value: string | null): void {
    this.settings.set('driverClass', value);
  }

  getDriverClass(): string | null {
    return this.settings.text('driverClass');
  }

  setDataSourceName(value: string | null): void {
    this.settings.set('dataSourceName', value);
  }

  getDataSourceName(): string | null {
    return this.settings.text('dataSourceName');
  }

  setPreferredTestQuery(_value: string | null): void {}

  setAutomaticTestTable(_value: string | null): void {}

  setInitialPoolSize(value: int): void {
    this.settings.set('initialPoolSize', value);
  }

  getInitialPoolSize(): int {
    return this.settings.number('initialPoolSize');
  }

  setMinPoolSize(value: int): void {
    this.settings.set('minPoolSize', value);
  }

  getMinPoolSize(): int {
    return this.settings.number('minPoolSize');
  }

  setMaxPoolSize(value: int): void {
    this.settings.set('maxPoolSize', value);
  }

  getMaxPoolSize(): int {
    return this.settings.number('maxPoolSize');
  }

  setCheckoutTimeout(value: int): void {
    this.settings.set('checkoutTimeout', value);
  }

  getCheckoutTimeout(): int {
    return this.settings.number('checkoutTimeout');
  }

  setMaxIdleTime(value: int): void {
    this.settings.set('maxIdleTime', value);
  }

  getMaxIdleTime(): int {
    return this.settings.number('maxIdleTime');
  }

  setMaxIdleTimeExcessConnections(value: int): void {
    this.settings.set('maxIdleTimeExcessConnections', value);
  }

  setMaxConnectionAge(value: int): void {
    this.settings.set('maxConnectionAge', value);
  }

  setUnreturnedConnectionTimeout(value: int): void {
    this.settings.set('unreturnedConnectionTimeout', value);
  }

  setAcquireRetryAttempts(value: int): void {
    this.settings.set('acquireRetryAttempts', value);
  }

  setAcquireRetryDelay(value: int): void {
    this.settings.set('acquireRetryDelay', value);
  }

  setAcquireIncrement(_value: int): void {}

  setMaxStatements(_value: int): void {}

  setMaxStatementsPerConnection(_value: int): void {}

  setIdleConnectionTestPeriod(_value: int): void {}

  setNumHelperThreads(_value: int): void {}

  setAutoCommitOnClose(value: boolean): void {
    this.settings.set('autoCommitOnClose', value);
  }

  setTestConnectionOnCheckin(_value: boolean): void {}

  setTestConnectionOnCheckout(_value: boolean): void {}

  setBreakAfterAcquireFailure(_value: boolean): void {}

  setDebugUnreturnedConnectionStackTraces(_value: boolean): void {}
}

class DriverManagerDataSource extends PlainDataSource {
  protected readonly scheme = '';

  constructor(
    url: string,
    readonly given: Map<string, string>,
  ) {
    super();
    this.setUrl(url);
    for (const [name, value] of given) this.properties.set(name, value);
  }
}

export abstract class DataSources {
  static unpooledDataSource(url: string, properties?: Properties): DataSource;
  static unpooledDataSource(url: string, user: string | null, password: string | null): DataSource;
  static unpooledDataSource(url: string, user?: Properties | string | null, password?: string | null): DataSource {
    return new DriverManagerDataSource(url, propertiesOf(user, password));
  }

  static pooledDataSource(unpooled: DataSource, configName: string | null = null): DataSource {
    if (!(unpooled instanceof DriverManagerDataSource))
      throw new SQLException('Only what DataSources.unpooledDataSource gives can be pooled.');
    const pooled = new ComboPooledDataSource(configName);
    const { given } = unpooled;
    pooled.setJdbcUrl(unpooled.getUrl());
    pooled.setUser(given.get('user') ?? null);
    pooled.setPassword(given.get('password') ?? null);
    for (const [name, value] of given) pooled.settings.driverProperties.set(name, value);
    return pooled;
  }

  static destroy(source: DataSource): void {
    if (source instanceof PooledDataSource) source.close();
  }
}
setJavaPackage('com.mchange.v2.c3p0', { ComboPooledDataSource, DataSources });
