import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { writeFiles } from '../../../../test-support/app.js';

const run = promisify(execFile);

export const PROGRAMS = fileURLToPath(new URL('.', import.meta.url));
export const DEBIAN_JARS = {
  mariadb: '/usr/share/java/mariadb-java-client.jar',
  postgresql: '/usr/share/java/postgresql.jar',
  sqlite: '/usr/share/java/xerial-sqlite-jdbc.jar',
};

export const recordingOf = (driver) => join(PROGRAMS, 'recorded', `${driver}.txt`);

/** The arguments of a program: URL, user and password. */
export function targetOf(driver, { mariadb, postgres }) {
  if (driver === 'sqlite') return [`jdbc:sqlite:${join(writeFiles({}), 'test.db')}`, '', ''];
  const { url, user, password } = driver === 'postgresql' ? postgres : mariadb;
  return [driver === 'mariadb' ? url.replace('mysql', 'mariadb') : url, user, password];
}

let compiled;

async function compile() {
  const [classes, cwd] = [writeFiles({}), join(PROGRAMS, 'src')];
  await run('javac', ['-J-XX:TieredStopAtLevel=1', '-encoding', 'UTF-8', '-d', classes, ...readdirSync(cwd)], { cwd });
  return classes;
}

/** What the programs print on a JVM. */
export async function onJvm(jar, target) {
  const classes = await (compiled ??= compile());
  const settings = ['-XX:TieredStopAtLevel=1', '-Dfile.encoding=UTF-8', '-Duser.language=en', '-Duser.country=US'];
  return (await run('java', [...settings, '-cp', classes + delimiter + jar, 'All', ...target])).stdout;
}
