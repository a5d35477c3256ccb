// Records what an application of the tests answers on Tomcat. It needs a JDK and Debian's tomcat10-examples.
// Run: node record-application.js <its folder in test, such as waiting>
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { addJstl, compile } from '../../conformance/dist/fixtures.js';
import { startTomcatWith } from '../../conformance/dist/tomcat.js';

const folder = fileURLToPath(new URL(`../test/${process.argv[2]}/`, import.meta.url));
const { play } = await import(`../test/${process.argv[2]}/play.js`);
const tomcat = await startTomcatWith((webapps) => {
  const app = join(webapps, 'ROOT');
  cpSync(join(folder, 'app'), app, { recursive: true });
  addJstl(app);
  compile(join(app, 'WEB-INF/classes'), join(app, 'WEB-INF/classes'));
});
try {
  writeFileSync(join(folder, 'recorded.json'), `${JSON.stringify(await play(tomcat.url), null, 2)}\n`);
} finally {
  await tomcat.close();
}
