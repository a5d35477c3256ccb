import { join } from 'node:path';
import { setLogSink } from '@nodelet/java/internal/log-sink';
import { DriverManager } from '@nodelet/jdbc';
import { writeFiles } from '../../../test-support/app.js';
import { hasMariaDb, hasPostgres, startMariaDb, startPostgres } from '../../../test-support/databases.js';
import { requires } from '../../../test-support/requires.js';

const KINDS = {
  mariadb: { isPresent: hasMariaDb, start: startMariaDb, title: 'a MariaDB server' },
  postgres: { isPresent: hasPostgres, start: startPostgres, title: 'a PostgreSQL server' },
  sqlite: {
    isPresent: true,
    start: async () => ({ url: `jdbc:sqlite:${join(writeFiles({}), 'test.db')}`, user: '', password: '', remove() {} }),
  },
};
const started = {};

// One server of each kind serves all the files, as each takes seconds to start.
after(() => Promise.all(Object.values(started).map(async (server) => (await server).remove())));

/**
 * A database for the tests of a suite, which are skipped without its server. `connect` takes parameters for the URL, and
 * what it opens is closed after each test. With `settings`, the suite has a server of its own.
 */
export function useDatabase(kind, settings) {
  const { isPresent, start, title } = KINDS[kind];
  const opened = [];
  const db = {
    urlWith: (more) => db.url + (more ? `?${more}` : ''),
    async connect(more) {
      const connection = await DriverManager.getConnection(db.urlWith(more), db.user, db.password);
      opened.push(connection);
      return connection;
    },
  };
  before(async function () {
    requires(this, isPresent, title);
    this.timeout(120_000);
    Object.assign(db, await (settings ? start(...(await settings())) : (started[kind] ??= start())));
  });
  afterEach(() => opened.splice(0).forEach((connection) => connection.close()));
  after(() => settings && db.remove?.());
  return db;
}

/** What is logged during each test, as lines. */
export function useLog() {
  const lines = [];
  beforeEach(() => setLogSink((level, _source, message) => lines.push(`${level} ${message}`)));
  afterEach(() => setLogSink(null) ?? lines.splice(0));
  return lines;
}

export async function run(connection, ...statements) {
  for (const sql of statements) await connection.createStatement().execute(sql);
}

/** The rows of a query, as arrays of text. */
export async function rows(connection, sql, ...values) {
  const statement = connection.prepareStatement(sql);
  values.forEach((value, index) => statement.setObject(index + 1, value));
  return rowsOf(await statement.executeQuery());
}

export function rowsOf(result) {
  const [all, length] = [[], result.getMetaData().getColumnCount()];
  while (result.next()) all.push(Array.from({ length }, (_, index) => result.getString(index + 1)));
  return all;
}

export const value = async (...given) => (await rows(...given))[0][0];

/** What an action throws or rejects with. */
export async function failureOf(action) {
  try {
    await action();
  } catch (error) {
    return error;
  }
  throw new Error(`This did not fail: ${action}`);
}
