import { mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type ServletContext, ServletException } from '@nodelet/servlet-api';
import Sqlite from 'libsql';

export type Database = Sqlite.Database;

/** Brings a file to the newest format. `PRAGMA user_version` counts the migrations that it has had. */
function migrate(database: Database, migrations: readonly string[]): void {
  const { user_version: version } = database.prepare('PRAGMA user_version').get() as { user_version: number };
  if (version > migrations.length) {
    throw new Error(`its format is version ${version}, and this application knows ${migrations.length}`);
  }
  for (const migration of migrations.slice(version)) database.exec(migration);
  database.exec(`PRAGMA user_version = ${migrations.length}`);
}

/** Opens the SQLite file that the context parameter `database` names. A relative path starts at the application. */
export function openDatabase(context: ServletContext, migrations: readonly string[]): Database {
  const setting = context.getInitParameter('database');
  if (setting === null) throw new ServletException('web.xml needs a context-param "database" that names a file.');
  const file = resolve(context.getRealPath('/') ?? '.', setting);
  let database: Database | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true });
    database = new Sqlite(file);
    database.exec('PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA foreign_keys = ON');
    database.transaction(migrate).immediate(database, migrations);
    return database;
  } catch (error) {
    database?.close();
    const remedy = 'Move it away, or set NODELET_EXAMPLES_DATA to another folder.';
    throw new ServletException(`Cannot use ${file}: ${(error as Error).message}. ${remedy}`, error);
  }
}
