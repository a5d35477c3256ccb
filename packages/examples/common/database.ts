import { mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { type ServletContext, ServletException } from '@nodelet/servlet-api';
import type Sqlite from 'libsql';

export type Database = Sqlite.Database;

/** The driver is a native module that Nodelet does not install, so the application's own comes first. */
function loadDriver(root: string): typeof Sqlite {
  for (const from of [join(root, 'WEB-INF/web.xml'), import.meta.url]) {
    try {
      return createRequire(from)('libsql') as typeof Sqlite;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw new ServletException(
    `This example keeps its data in SQLite. Run "npm install --prefix WEB-INF libsql" in ${root}.`,
  );
}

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
  const root = resolve(context.getRealPath('/') ?? '.');
  const Driver = loadDriver(root);
  const file = resolve(root, setting);
  let database: Database | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true });
    database = new Driver(file);
    database.exec('PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA foreign_keys = ON');
    database.transaction(migrate).immediate(database, migrations);
    return database;
  } catch (error) {
    database?.close();
    const remedy = 'Move it away, or set NODELET_EXAMPLES_DATA to another folder.';
    throw new ServletException(`Cannot use ${file}: ${(error as Error).message}. ${remedy}`, error);
  }
}
