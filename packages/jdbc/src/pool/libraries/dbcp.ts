/** Commons DBCP 1 and 2, and the copies of them in Tomcat. */
import { UnsupportedOperationException } from '@nodelet/java';
import { setJavaName } from '@nodelet/java/internal/lang';
import { NoSuchElementException, type Properties } from '@nodelet/java/util';
import { SQLException } from '../../api/exceptions.js';
import type { Connection } from '../../objects/connection.js';
import type { PoolFaults } from '../plan.js';
import { CommonsStyleDataSource, vocabularyWith } from './commons-style.js';

const VOCABULARY = vocabularyWith({});

export class SQLNestedException extends SQLException {}
setJavaName(SQLNestedException, 'org.apache.commons.dbcp.SQLNestedException');

function faultsOf(Type: typeof SQLException, detail: string): PoolFaults {
  return {
    timeout() {
      const cause = new NoSuchElementException(`Timeout waiting for idle object${detail}`);
      return new Type(`Cannot get a connection, pool error ${cause.message}`, cause);
    },
    cannotConnect: (failure, hasEverConnected) =>
      hasEverConnected ? failure : new Type(`Cannot create PoolableConnectionFactory (${failure.message})`, failure),
    closed: () => new SQLException('Data source is closed'),
  };
}

export class BasicDataSource extends CommonsStyleDataSource {
  constructor() {
    super(VOCABULARY);
  }

  /** @internal */
  protected faults(): PoolFaults {
    return faultsOf(SQLException, `, borrowMaxWaitDuration=PT${this.getMaxWaitMillis() / 1000}S`);
  }

  /** @internal */
  protected connectAs(): Promise<Connection> {
    throw new UnsupportedOperationException('Not supported by BasicDataSource');
  }
}
setJavaName(BasicDataSource, 'org.apache.commons.dbcp2.BasicDataSource');

/** What a `<Resource>` is unless it names a factory. */
export class TomcatBasicDataSource extends BasicDataSource {
  /** @internal */
  protected override faults(): PoolFaults {
    return faultsOf(SQLException, `, maxWaitDuration=PT${this.getMaxWaitMillis() / 1000}S`);
  }
}
setJavaName(TomcatBasicDataSource, 'org.apache.tomcat.dbcp.dbcp2.BasicDataSource');

export class OldBasicDataSource extends BasicDataSource {
  /** @internal */
  protected override faults(): PoolFaults {
    return faultsOf(SQLNestedException, '');
  }
}
setJavaName(OldBasicDataSource, 'org.apache.commons.dbcp.BasicDataSource');

export class BasicDataSourceFactory {
  static createDataSource(properties: Properties): BasicDataSource {
    return new BasicDataSource().configureAll(properties);
  }
}

export class TomcatBasicDataSourceFactory {
  static createDataSource(properties: Properties): TomcatBasicDataSource {
    return new TomcatBasicDataSource().configureAll(properties);
  }
}

export class OldBasicDataSourceFactory {
  static createDataSource(properties: Properties): OldBasicDataSource {
    return new OldBasicDataSource().configureAll(properties);
  }
}
