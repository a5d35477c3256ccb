/** The classes of Connector/J that applications name. */
import type { int } from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';
import { PlainDataSource } from '../objects/data-source.js';

export class MysqlDataSource extends PlainDataSource {
  /** @internal */
  protected readonly scheme = 'mysql';

  setPort(port: int): void {
    this.setPortNumber(port);
  }

  setUseSSL(isOn: boolean): void {
    this.properties.set('useSSL', String(isOn));
  }

  setAllowPublicKeyRetrieval(isOn: boolean): void {
    this.properties.set('allowPublicKeyRetrieval', String(isOn));
  }

  setServerTimezone(zone: string): void {
    this.properties.set('serverTimezone', zone);
  }

  setCharacterEncoding(encoding: string): void {
    this.properties.set('characterEncoding', encoding);
  }
}

/** Listeners stop this thread of Connector/J. There is none here. */
export abstract class AbandonedConnectionCleanupThread {
  static checkedShutdown(): void {}
  static uncheckedShutdown(): void {}
  static shutdown(): void {}
}

setJavaPackage('com.mysql.cj.jdbc', { MysqlDataSource, AbandonedConnectionCleanupThread });
