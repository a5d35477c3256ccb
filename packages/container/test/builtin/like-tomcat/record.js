// Records Tomcat's answers to requests.js in tomcat.json. Needs a JDK and Tomcat, and the packages built.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startTomcatWith } from '../../../../conformance/dist/tomcat.js';
import { SERVLET_API_JAR } from '../../../../conformance/dist/tomcat-home.js';
import { REQUESTS } from './requests.js';
import { play, writeSite } from './site.js';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

const tomcat = await startTomcatWith((webapps) => {
  writeSite(join(webapps, 'site'));
  execFileSync('javac', ['-cp', SERVLET_API_JAR, '-d', join(webapps, 'site/WEB-INF/classes'), here('Probe.java')]);
});
try {
  const answers = {};
  for (const line of Object.values(REQUESTS).flat()) answers[line] = await play(tomcat.url, line);
  writeFileSync(here('tomcat.json'), `${JSON.stringify(answers, null, 2)}\n`);
} finally {
  await tomcat.close();
}
