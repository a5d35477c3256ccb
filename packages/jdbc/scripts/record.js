// Records what the programs of test/programs print on a JVM, with the real drivers on real servers.
// Debian has three of the drivers. For MySQL's own, name their jars: node record.js mysql8=<jar> mysql5=<jar>
import { writeFileSync } from 'node:fs';
import { startMariaDb, startPostgres } from '../../../test-support/databases.js';
import { DEBIAN_JARS, onJvm, recordingOf, targetOf } from '../test/programs/support.js';

const jars = { ...DEBIAN_JARS, ...Object.fromEntries(process.argv.slice(2).map((each) => each.split('='))) };
const servers = { mariadb: await startMariaDb(), postgres: await startPostgres() };
try {
  for (const [driver, jar] of Object.entries(jars))
    writeFileSync(recordingOf(driver), await onJvm(jar, targetOf(driver, servers)));
} finally {
  await Promise.all(Object.values(servers).map((server) => server.remove()));
}
