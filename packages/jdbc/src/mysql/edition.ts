/** Three Java drivers speak to these servers, and they differ. This tells which one an application was written for. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ClassPath } from '@nodelet/java/internal/class-path';

/** Connector/J 5.1, Connector/J 6 and later, or MariaDB's. */
export type Edition = '5' | '8' | 'mariadb';

const named = new Set<Edition>();
const connectors = new WeakMap<ClassPath, string | null>();

/** Notes that code has named a class of this edition. */
export function noteEdition(edition: Edition): void {
  named.add(edition);
}

/** From the list that the port leaves in `WEB-INF`. */
function connectorOf({ root }: ClassPath): string | null {
  try {
    const jars = readFileSync(join(root, '..', 'replaced-jars.txt'), 'utf8');
    return /^mysql-connector\D*(\d+(?:\.\d+)*)/m.exec(jars)?.[1] ?? (/^mariadb-java/m.test(jars) ? 'mariadb' : null);
  } catch {
    return null;
  }
}

/** For a `jdbc:mysql:` URL that does not say: a version of Connector/J, or `mariadb`. */
export function likelyConnector(): string {
  const application = ClassPath.current();
  if (application && !connectors.has(application)) connectors.set(application, connectorOf(application));
  return (application && connectors.get(application)) ?? (named.has('5') && !named.has('8') ? '5' : '8');
}

export const editionOf = (connector: string): Edition =>
  connector === 'mariadb' ? connector : parseInt(connector) < 6 ? '5' : '8';

/** Whether `getObject` of a `DATETIME` is a `LocalDateTime`, as it has been since 8.0.23. */
export const hasLocalDateTimes = (connector: string): boolean =>
  editionOf(connector) === '8' && !/^(6|8\.0\.(\d|1\d|2[0-2])$)/.test(connector);
