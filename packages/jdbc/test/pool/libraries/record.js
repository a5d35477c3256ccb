/** Writes recorded.txt. The jars are Debian's; an argument names another folder that has some of them. */
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { writeFiles } from '../../../../../test-support/app.js';

const JARS =
  'commons-dbcp commons-pool commons-dbcp2 commons-pool2 commons-logging tomcat10-dbcp tomcat10-jdbc tomcat10-juli c3p0 HikariCP slf4j-api slf4j-nop sqlite-jdbc';
const here = import.meta.dirname;
const jars = JARS.split(' ').map((name) => {
  const jar = ['/usr/share/java', ...process.argv.slice(2)]
    .map((folder) => join(folder, `${name}.jar`))
    .find(existsSync);
  if (!jar) throw new Error(`${name}.jar is not installed.`);
  return jar;
});
const java = ['-cp', [here, ...jars].join(delimiter), join(here, 'Libraries.java'), writeFiles({})];
writeFileSync(join(here, 'recorded.txt'), execFileSync('java', java, { stdio: ['ignore', 'pipe', 'inherit'] }));
