/** DBCP's names for settings, which Tomcat's pool and Druid took over. */
import type { int, long } from '@nodelet/java';
import type { Collection } from '@nodelet/java/util';
import { PooledDataSource } from '../data-source.js';
import { orNever, type PoolFaults, type PoolPlan, sizeLimit, waitLimit } from '../plan.js';
import type { Value, Vocabulary } from '../settings.js';

const DEFAULTS = {
  url: null,
  username: null,
  password: null,
  name: null,
  driverClassName: null,
  connectionProperties: null,
  connectionInitSqls: null,
  initialSize: 0,
  maxTotal: 8,
  maxIdle: 8,
  minIdle: 0,
  maxWaitMillis: -1,
  timeBetweenEvictionRunsMillis: -1,
  minEvictableIdleTimeMillis: 1_800_000,
  maxConnLifetimeMillis: -1,
  removeAbandoned: false,
  removeAbandonedOnMaintenance: false,
  removeAbandonedTimeout: 300,
  commitOnReturn: false,
  defaultAutoCommit: true,
  defaultReadOnly: false,
  defaultTransactionIsolation: -1,
  defaultCatalog: null,
  defaultSchema: null,
};

const ALIASES = {
  maxActive: 'maxTotal',
  maxWait: 'maxWaitMillis',
  maxAge: 'maxConnLifetimeMillis',
  phyTimeoutMillis: 'maxConnLifetimeMillis',
  removeAbandonedOnBorrow: 'removeAbandoned',
  initSQL: 'connectionInitSqls',
  initConnectionSqls: 'connectionInitSqls',
  connectProperties: 'connectionProperties',
};

const HARMLESS =
  /^(test|valid|log|jmx|use|keepAlive|abandon|fair|lifo$|filters$|init$|asyncInit$|cacheState$|suspectTimeout$)|Evict|PreparedStatement|OnReturn$|^(jdbcInterceptors|accessToUnderlyingConnectionAllowed|fastFailValidation|exceptionSorter|dbType|registerConnectionMBean)$/i;

/** @internal */
export const vocabularyWith = (defaults: Record<string, Value>): Vocabulary => ({
  defaults: { ...DEFAULTS, ...defaults },
  aliases: ALIASES,
  harmless: HARMLESS,
});

export abstract class CommonsStyleDataSource extends PooledDataSource {
  /** @internal */
  protected abstract faults(): PoolFaults;

  /** @internal */
  plan(): Omit<PoolPlan, 'name' | 'url'> {
    const { settings } = this;
    const removes = settings.flag('removeAbandoned') || settings.flag('removeAbandonedOnMaintenance');
    const evicts = settings.number('timeBetweenEvictionRunsMillis') > 0;
    return {
      properties: settings.propertiesWith(settings.text('connectionProperties')),
      maxSize: sizeLimit(this.getMaxTotal()),
      maxWait: waitLimit(this.getMaxWaitMillis()),
      minIdle: this.getMinIdle(),
      maxIdle: this.getMaxIdle() < 0 ? Infinity : this.getMaxIdle(),
      idleTimeout: orNever(evicts ? settings.number('minEvictableIdleTimeMillis') : 0),
      maxLifetime: orNever(settings.number('maxConnLifetimeMillis')),
      abandonedAfter: orNever(removes ? settings.number('removeAbandonedTimeout') * 1000 : 0),
      attempts: { first: 1, later: 1, delay: 0 },
      commitsOnReturn: settings.flag('commitOnReturn'),
      initSql: (settings.text('connectionInitSqls') ?? '').split(';').filter((sql) => sql.trim() !== ''),
      state: {
        autoCommit: settings.text('defaultAutoCommit') === null || settings.flag('defaultAutoCommit'),
        readOnly: settings.flag('defaultReadOnly'),
        isolation: settings.isolation('defaultTransactionIsolation'),
        catalog: settings.text('defaultCatalog'),
        schema: settings.text('defaultSchema'),
      },
      faults: this.faults(),
    };
  }

  getNumActive(): int {
    return this.figures.active;
  }

  getNumIdle(): int {
    return this.figures.idle;
  }

  addConnectionProperty(name: string, value: string): void {
    this.settings.driverProperties.set(name, value);
  }

  setConnectionInitSqls(statements: Collection<string> | null): void {
    this.settings.set('connectionInitSqls', [...(statements ?? [])].join(';'));
  }

  setUrl(value: string | null): void {
    this.settings.set('url', value);
  }

  getUrl(): string | null {
    return this.settings.text('url');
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

  setDriverClassName(value: string | null): void {
    this.settings.set('driverClassName', value);
  }

  getDriverClassName(): string | null {
    return this.settings.text('driverClassName');
  }

  setConnectionProperties(value: string | null): void {
    this.settings.set('connectionProperties', value);
  }

  setDefaultCatalog(value: string | null): void {
    this.settings.set('defaultCatalog', value);
  }

  setDefaultSchema(value: string | null): void {
    this.settings.set('defaultSchema', value);
  }

  setValidationQuery(value: string | null): void {
    this.settings.set('validationQuery', value);
  }

  getValidationQuery(): string | null {
    return this.settings.text('validationQuery');
  }

  setInitialSize(value: int): void {
    this.settings.set('initialSize', value);
  }

  getInitialSize(): int {
    return this.settings.number('initialSize');
  }

  setMaxTotal(value: int): void {
    this.settings.set('maxTotal', value);
  }

  getMaxTotal(): int {
    return this.settings.number('maxTotal');
  }

  setMaxActive(value: int): void {
    this.settings.set('maxActive', value);
  }

  getMaxActive(): int {
    return this.settings.number('maxActive');
  }

  setMaxIdle(value: int): void {
    this.settings.set('maxIdle', value);
  }

  getMaxIdle(): int {
    return this.settings.number('maxIdle');
  }

  setMinIdle(value: int): void {
    this.settings.set('minIdle', value);
  }

  getMinIdle(): int {
    return this.settings.number('minIdle');
  }

  setRemoveAbandonedTimeout(value: int): void {
    this.settings.set('removeAbandonedTimeout', value);
  }

  setDefaultTransactionIsolation(value: int): void {
    this.settings.set('defaultTransactionIsolation', value);
  }

  setMaxWait(value: long): void {
    this.settings.set('maxWait', value);
  }

  getMaxWait(): long {
    return this.settings.number('maxWait');
  }

  setMaxWaitMillis(value: long): void {
    this.settings.set('maxWaitMillis', value);
  }

  getMaxWaitMillis(): long {
    return this.settings.number('maxWaitMillis');
  }

  setTimeBetweenEvictionRunsMillis(value: long): void {
    this.settings.set('timeBetweenEvictionRunsMillis', value);
  }

  setMinEvictableIdleTimeMillis(value: long): void {
    this.settings.set('minEvictableIdleTimeMillis', value);
  }

  setMaxConnLifetimeMillis(value: long): void {
    this.settings.set('maxConnLifetimeMillis', value);
  }

  setRemoveAbandoned(value: boolean): void {
    this.settings.set('removeAbandoned', value);
  }

  setRemoveAbandonedOnBorrow(value: boolean): void {
    this.settings.set('removeAbandonedOnBorrow', value);
  }

  setRemoveAbandonedOnMaintenance(value: boolean): void {
    this.settings.set('removeAbandonedOnMaintenance', value);
  }

  setDefaultAutoCommit(value: boolean | null): void {
    this.settings.set('defaultAutoCommit', value);
  }

  setDefaultReadOnly(value: boolean | null): void {
    this.settings.set('defaultReadOnly', value);
  }

  // The pool tests and resets connections in its own way, and the drivers keep their own statements.

  setTestOnBorrow(_value: boolean): void {}

  setTestOnReturn(_value: boolean): void {}

  setTestOnCreate(_value: boolean): void {}

  setTestWhileIdle(_value: boolean): void {}

  setLogAbandoned(_value: boolean): void {}

  setPoolPreparedStatements(_value: boolean): void {}

  setAccessToUnderlyingConnectionAllowed(_value: boolean): void {}

  setRollbackOnReturn(_value: boolean): void {}

  setAutoCommitOnReturn(_value: boolean): void {}

  setLifo(_value: boolean): void {}

  setValidationQueryTimeout(_value: int): void {}

  setNumTestsPerEvictionRun(_value: int): void {}

  setMaxOpenPreparedStatements(_value: int): void {}

  setSoftMinEvictableIdleTimeMillis(_value: long): void {}
}
