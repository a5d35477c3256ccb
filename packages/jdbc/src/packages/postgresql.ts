/** `org.postgresql` and the packages under it. */
import type { int } from '@nodelet/java';
import { setJavaName } from '@nodelet/java/internal/lang';
import { PlainDataSource } from '../objects/data-source.js';
import { SchemeDriver } from '../objects/driver-manager.js';

export { PGobject, PSQLException, ServerErrorMessage } from '../postgresql/classes.js';

export class Driver extends SchemeDriver {
  /** @internal */
  protected readonly schemes = ['postgresql'];
}
setJavaName(Driver, 'org.postgresql.Driver');

export class PGSimpleDataSource extends PlainDataSource {
  /** @internal */
  protected readonly scheme = 'postgresql';

  /** Only the first is used. */
  setServerNames(names: readonly string[]): void {
    this.setServerName(names[0]);
  }

  setPortNumbers(ports: readonly int[]): void {
    this.setPortNumber(ports[0]);
  }

  setCurrentSchema(schema: string): void {
    this.properties.set('currentSchema', schema);
  }
}
setJavaName(PGSimpleDataSource, 'org.postgresql.ds.PGSimpleDataSource');
