/** `org.apache.tomcat.jdbc.pool`. */
import type { int, long } from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';
import type { Properties } from '@nodelet/java/util';
import { SQLException } from '../../api/exceptions.js';
import type { Connection } from '../../objects/connection.js';
import { propertiesOf } from '../../objects/driver-manager.js';
import { type PoolFaults, waitLimit } from '../plan.js';
import { CommonsStyleDataSource, vocabularyWith } from './commons-style.js';

const VOCABULARY = vocabularyWith({
  initialSize: 10,
  maxTotal: 100,
  maxIdle: 100,
  minIdle: 10,
  maxWaitMillis: 30_000,
  timeBetweenEvictionRunsMillis: 5000,
  minEvictableIdleTimeMillis: 60_000,
  removeAbandonedTimeout: 60,
});

export class PoolExhaustedException extends SQLException {}

export class PoolProperties extends CommonsStyleDataSource {
  constructor() {
    super(VOCABULARY);
  }

  /** @internal */
  protected faults(): PoolFaults {
    const wait = waitLimit(this.getMaxWait());
    return {
      timeout: (_waited, { active, idle }) =>
        new PoolExhaustedException(
          `[main] Timeout: Pool empty. Unable to fetch a connection in ${Math.floor(wait / 1000)} seconds, ` +
            `none available[size:${active + idle}; busy:${active}; idle:${idle}; lastwait:${wait}].`,
        ),
      cannotConnect: (failure) => failure,
      closed: () => new SQLException('Connection pool closed.'),
    };
  }

  /** @internal The library takes no notice of the account. */
  protected connectAs(): Promise<Connection> {
    return this.getConnection();
  }

  setDbProperties(properties: Properties): void {
    for (const [name, value] of propertiesOf(properties)) this.addConnectionProperty(name, value);
  }

  setName(value: string | null): void {
    this.settings.set('name', value);
  }

  setInitSQL(value: string | null): void {
    this.settings.set('initSQL', value);
  }

  setJdbcInterceptors(_value: string | null): void {}

  setMaxAge(value: long): void {
    this.settings.set('maxAge', value);
  }

  setValidationInterval(_value: long): void {}

  setCommitOnReturn(value: boolean): void {
    this.settings.set('commitOnReturn', value);
  }

  setJmxEnabled(_value: boolean): void {}

  setFairQueue(_value: boolean): void {}

  setTestOnConnect(_value: boolean): void {}

  setLogValidationErrors(_value: boolean): void {}

  setAbandonWhenPercentageFull(_value: int): void {}

  setSuspectTimeout(_value: int): void {}
}

export class DataSource extends PoolProperties {
  constructor(properties?: PoolProperties) {
    super();
    if (properties) this.setPoolProperties(properties);
  }

  setPoolProperties(properties: PoolProperties): void {
    this.settings.copyFrom(properties.settings);
  }

  getPoolProperties(): PoolProperties {
    return this;
  }

  getActive(): int {
    return this.figures.active;
  }

  getIdle(): int {
    return this.figures.idle;
  }

  getSize(): int {
    return this.getActive() + this.getIdle();
  }

  getWaitCount(): int {
    return this.figures.waiting;
  }

  /** As in the library, the next `getConnection` opens it again. */
  override close(_all?: boolean): void {
    this.dropPool();
  }
}

export class DataSourceFactory {
  createDataSource(properties: Properties): DataSource {
    return new DataSource().configureAll(properties);
  }
}
setJavaPackage('org.apache.tomcat.jdbc.pool', {
  DataSource,
  DataSourceFactory,
  PoolExhaustedException,
  PoolProperties,
});
