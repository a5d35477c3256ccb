/** `com.alibaba.druid.pool`. */
import { type int, type long, UnsupportedOperationException } from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';
import { JDate, type JMap, Properties } from '@nodelet/java/util';
import { SQLException } from '../../api/exceptions.js';
import type { Connection } from '../../objects/connection.js';
import { propertiesOf } from '../../objects/driver-manager.js';
import type { PoolFaults, PoolPlan } from '../plan.js';
import { CommonsStyleDataSource, vocabularyWith } from './commons-style.js';

export { Connection as DruidPooledConnection } from '../../objects/connection.js';

const VOCABULARY = vocabularyWith({ timeBetweenEvictionRunsMillis: 60_000 });

export class GetConnectionTimeoutException extends SQLException {}
export class DataSourceClosedException extends SQLException {}

export class DruidDataSource extends CommonsStyleDataSource {
  #closedAt: JDate | undefined;

  constructor() {
    super(VOCABULARY);
  }

  /** @internal */
  override plan(): Omit<PoolPlan, 'name' | 'url'> {
    const first = this.getInitialSize() > 0 ? 1 : Infinity;
    return { ...super.plan(), maxIdle: Infinity, attempts: { first, later: Infinity, delay: 500 } };
  }

  /** @internal */
  protected faults(): PoolFaults {
    return {
      timeout: (waited, { active, max, opening }, failure) =>
        new GetConnectionTimeoutException(
          `wait millis ${waited}, active ${active}, maxActive ${max}, creating ${opening}`,
          null,
          failure,
        ),
      cannotConnect: (failure) => failure,
      closed: () =>
        new DataSourceClosedException(`dataSource already closed at ${String(this.#closedAt ?? new JDate())}`),
    };
  }

  /** @internal */
  protected connectAs(user: string | null, password: string | null): Promise<Connection> {
    if (user === this.getUsername() && password === this.getPassword()) return this.getConnection();
    throw new UnsupportedOperationException('Not supported by DruidDataSource');
  }

  /** Connects, if the pool is to begin with connections. */
  async init(): Promise<void> {
    if (this.getInitialSize() > 0) (await this.getConnection()).close();
  }

  /** Takes the keys that begin with `druid.`. The name is spelled as in the library. */
  configFromPropety(properties: Properties): void {
    this.configureAll(properties, 'druid.');
  }

  configFromProperties(properties: Properties): void {
    this.configFromPropety(properties);
  }

  setConnectProperties(properties: Properties): void {
    for (const [name, value] of propertiesOf(properties)) this.addConnectionProperty(name, value);
  }

  getActiveCount(): int {
    return this.figures.active;
  }

  getPoolingCount(): int {
    return this.figures.idle;
  }

  override close(): void {
    this.#closedAt ??= new JDate();
    super.close();
  }

  setName(value: string | null): void {
    this.settings.set('name', value);
  }

  setFilters(_value: string | null): void {}

  setDbType(_value: string | null): void {}

  setPhyTimeoutMillis(value: long): void {
    this.settings.set('phyTimeoutMillis', value);
  }

  setMaxEvictableIdleTimeMillis(_value: long): void {}

  setKeepAlive(_value: boolean): void {}

  setUseUnfairLock(_value: boolean): void {}

  setBreakAfterAcquireFailure(_value: boolean): void {}

  setMaxPoolPreparedStatementPerConnectionSize(_value: int): void {}

  setConnectionErrorRetryAttempts(_value: int): void {}
}

export class DruidDataSourceFactory {
  static createDataSource(settings: JMap<unknown, unknown>): DruidDataSource {
    const properties = new Properties();
    for (const key of settings.keySet()) properties.setProperty(String(key), String(settings.get(key)));
    return new DruidDataSource().configureAll(properties);
  }
}
setJavaPackage('com.alibaba.druid.pool', {
  DataSourceClosedException,
  DruidDataSource,
  DruidDataSourceFactory,
  GetConnectionTimeoutException,
});
