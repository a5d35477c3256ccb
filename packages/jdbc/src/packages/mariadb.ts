/** `org.mariadb.jdbc`. */
import { setJavaPackage } from '@nodelet/java/internal/lang';
import { PlainDataSource } from '../objects/data-source.js';
import { SchemeDriver } from '../objects/driver-manager.js';

export class Driver extends SchemeDriver {
  /** @internal */
  protected readonly schemes = ['mariadb', 'mysql'];
}

export class MariaDbDataSource extends PlainDataSource {
  /** @internal */
  protected readonly scheme = 'mariadb';

  constructor(url: string | null = null) {
    super();
    this.setUrl(url);
  }
}
setJavaPackage('org.mariadb.jdbc', { Driver, MariaDbDataSource });
