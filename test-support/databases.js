/** Database servers of the tests' own, on loopback, in temporary folders. */
import { execFile } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { onPath } from './requires.js';
import { eventually, freePort, startServer } from './servers.js';

const run = promisify(execFile);
const isRoot = process.getuid?.() === 0;
const ACCOUNT = { user: 'tester', password: 'p@ss w0rd&secret' };

const mariadbd = onPath('mariadbd') ?? ['/usr/sbin/mariadbd'].find(existsSync);
const versions = existsSync('/usr/lib/postgresql') ? readdirSync('/usr/lib/postgresql') : [];
const postgres =
  onPath('postgres') ?? versions.map((v) => `/usr/lib/postgresql/${v}/bin/postgres`).findLast(existsSync);

export const hasMariaDb = Boolean(mariadbd && onPath('mariadb-install-db'));
export const hasPostgres = Boolean(postgres);

/** `stop(signal)` and `start()` keep the port and the data. `remove()` ends it for good. */
async function managed(folder, details, start, quickest) {
  let process;
  const server = {
    ...ACCOUNT,
    ...details,
    start: async () => void (process = await start()),
    stop: (signal = quickest) => process.stop(signal),
    remove: async () => {
      await server.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await server.start();
  return server;
}

/** A MariaDB with the database `test`, and `user`, who may do anything. `settings` are options of `mariadbd`. */
export async function startMariaDb(...settings) {
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), 'nodelet-mariadb-'))];
  const common = ['--no-defaults', `--datadir=${folder}/data`, '--innodb-log-file-size=8M'];
  if (isRoot) common.push('--user=root');
  await run('mariadb-install-db', [...common, '--skip-test-db', '--skip-name-resolve']);
  const { user, password } = ACCOUNT;
  writeFileSync(
    join(folder, 'init.sql'),
    `CREATE DATABASE IF NOT EXISTS test;
     CREATE USER IF NOT EXISTS ${user}@'127.0.0.1' IDENTIFIED BY '${password}';
     GRANT ALL ON *.* TO ${user}@'127.0.0.1' WITH GRANT OPTION;\n`,
  );
  const args = [
    ...common,
    '--bind-address=127.0.0.1',
    `--port=${port}`,
    `--socket=${folder}/socket`,
    `--init-file=${folder}/init.sql`,
    '--skip-name-resolve',
    '--character-set-server=utf8mb4',
    '--default-time-zone=+00:00',
    // Written at each commit, which outlasts the end of the process, but not synced.
    '--innodb-flush-log-at-trx-commit=2',
    ...settings,
  ];
  const start = async () => {
    const process = await startServer(mariadbd, args, port);
    await eventually(() => process.output().includes('ready for connections'));
    return process;
  };
  return managed(folder, { port, url: `jdbc:mysql://127.0.0.1:${port}/test` }, start, 'SIGKILL');
}

/** A PostgreSQL with the database `postgres`, and the superuser `user`. `settings` are as `max_connections=20`. */
export async function startPostgres(...settings) {
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), 'nodelet-postgres-'))];
  // It refuses to run as root.
  const NOBODY = 65534;
  const asUser = isRoot ? ['setpriv', `--reuid=${NOBODY}`, `--regid=${NOBODY}`, '--clear-groups'] : [];
  if (isRoot) chownSync(folder, NOBODY, NOBODY);
  writeFileSync(join(folder, 'password'), ACCOUNT.password, { mode: 0o644 });
  const [initdb, ...before] = [...asUser, join(postgres, '../initdb')];
  const choices = ['-U', ACCOUNT.user, `--pwfile=${folder}/password`, '-A', 'scram-sha-256', '-E', 'UTF8'];
  await run(initdb, [...before, '-D', `${folder}/data`, ...choices, '--no-locale', '--no-sync'], { cwd: folder });
  const all = ['listen_addresses=127.0.0.1', `port=${port}`, 'unix_socket_directories=', 'fsync=off', ...settings];
  const [command, ...args] = [...asUser, postgres, '-D', `${folder}/data`, ...all.flatMap((each) => ['-c', each])];
  const start = async () => {
    const process = await startServer(command, args, port);
    await eventually(() => process.output().includes('ready to accept connections'));
    return process;
  };
  // SIGQUIT is a crash that takes the server's child processes with it.
  return managed(folder, { port, folder, url: `jdbc:postgresql://127.0.0.1:${port}/postgres` }, start, 'SIGQUIT');
}
