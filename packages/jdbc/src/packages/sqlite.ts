/** `org.sqlite`. */
import { setJavaPackage } from '@nodelet/java/internal/lang';
import { PlainDataSource } from '../objects/data-source.js';
import { SchemeDriver } from '../objects/driver-manager.js';

export { SQLiteException } from '../sqlite/faults.js';

export class JDBC extends SchemeDriver {
  /** @internal */
  protected readonly schemes = ['sqlite'];
}

export class SQLiteDataSource extends PlainDataSource {
  /** @internal */
  protected readonly scheme = 'sqlite';

  constructor() {
    super();
    this.setUrl('jdbc:sqlite:');
  }
}
setJavaPackage('org.sqlite', { JDBC, SQLiteDataSource });
