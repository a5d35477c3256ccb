/** Finds the driver for a URL. Those of this package, and the npm packages under them, load on first use. */
import { SQLException } from '../api/exceptions.js';
import type { DatabaseDriver, DatabaseSession } from '../driver/contract.js';
import type { Target } from '../driver/redirects.js';
import { schemeOf, withoutPassword } from '../driver/url.js';

type Open = DatabaseDriver['open'];

function onFirstUse(load: () => Promise<{ open: Open }>): Open {
  let loaded: { open: Open } | undefined;
  return async (url, properties) => (loaded ??= await load()).open(url, properties);
}

const mysql = onFirstUse(() => import('../mysql/session.js'));
const drivers = new Map<string | null, Open>([
  ['mysql', mysql],
  ['mariadb', mysql],
  ['postgresql', onFirstUse(() => import('../postgresql/session.js'))],
  ['sqlite', onFirstUse(() => import('../sqlite/session.js'))],
]);

/** Makes the URLs of a scheme work, for the whole process. It replaces any earlier driver of that scheme. */
export function addDriver(driver: DatabaseDriver): void {
  drivers.set(driver.scheme.toLowerCase(), (url, properties) => driver.open(url, properties));
}

export const hasDriver = (url: string): boolean => drivers.has(schemeOf(url));

export function noDriver(url: string): SQLException {
  const advice = /^(oracle|sqlserver|jtds|db2|derby|h2|hsqldb|odbc)$/.test(schemeOf(url) ?? '')
    ? '. Nodelet has drivers for MySQL, MariaDB, PostgreSQL and SQLite; docs/databases.md says how to add another.'
    : '';
  return new SQLException(`No suitable driver found for ${withoutPassword(url)}${advice}`, '08001');
}

export async function openSession({ url, properties }: Target): Promise<DatabaseSession> {
  const open = drivers.get(schemeOf(url));
  if (!open) throw noDriver(url);
  return open(url.trim(), properties);
}
