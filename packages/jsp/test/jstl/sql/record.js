/** Needs Tomcat 10, and Debian's libxerial-sqlite-jdbc-java. */
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jstlJars } from '@nodelet/conformance/dist/tomcat-home.js';
import { startTomcatWith } from '@nodelet/conformance/dist/tomcat.js';
import { writeFiles } from '../../../../../test-support/app.js';
import { CASES, filesFor } from './cases.js';

const tomcat = await startTomcatWith((webapps) => {
  const lib = join(writeFiles(filesFor(writeFiles({})), join(webapps, 'ROOT')), 'WEB-INF/lib');
  mkdirSync(lib);
  for (const [name, path] of [...jstlJars(), ['sqlite.jar', '/usr/share/java/sqlite-jdbc.jar']])
    copyFileSync(path, join(lib, name));
});
const answers = {};
for (const [index, title] of Object.keys(CASES).entries()) {
  const response = await fetch(`${tomcat.url}/${index}.jsp`);
  answers[title] = response.ok ? await response.text() : response.status;
}
await tomcat.close();
writeFileSync(new URL('answers.json', import.meta.url), `${JSON.stringify(answers, null, 2)}\n`);
