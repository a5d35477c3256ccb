import { expect } from 'chai';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onPath, requires } from '../../../../test-support/requires.js';
import { extractWar } from '../../dist/deploy/war.js';
import { checkFile, DESCRIPTORS, folderWith } from './support.js';

const VERSIONS = ['2.2', '2.3', '2.4', '2.5', '3.0', '3.1', '4.0', '5.0', '6.0', '6.1'];
const NODELET = fileURLToPath(new URL('../../bin/nodelet.js', import.meta.url));
const APP = fileURLToPath(new URL('sample-app', import.meta.url));
const sample = (version) => join(DESCRIPTORS, `web-${version}.xml`);

function urlOf(child) {
  let output = '';
  return new Promise((resolve, reject) => {
    child.stderr.on('data', (chunk) => (output += chunk));
    child.stdout.on('data', (chunk) => {
      const url = /(http:\/\/127\.0\.0\.1:\d+)\D/.exec((output += chunk));
      if (url) resolve(url[1]);
    });
    child.on('close', () => reject(new Error(`nodelet ended: ${output}`)));
  });
}

describe('the sample descriptors', () => {
  for (const version of VERSIONS) {
    it(`deploys the one for ${version} through --descriptor`, async () => {
      expect(checkFile(sample(version)).messages).to.eql([]);
      const child = spawn(process.execPath, [NODELET, 'run', APP, '--descriptor', sample(version), '--port', '0']);
      const closed = once(child, 'close');
      try {
        const url = await urlOf(child);
        const answer = async (path) => {
          const response = await fetch(url + path, { headers: { connection: 'close' } });
          return { line: `${response.status} ${await response.text()}`, headers: response.headers };
        };
        const { line, headers } = await answer('/hello/there');
        expect(line).to.equal(`200 Hello, world, from ${version}`);
        expect([headers.get('x-stamp'), headers.get('x-started')]).to.eql(
          version > '2.2' ? ['yes', 'yes'] : [null, 'null'],
        );
        expect((await answer('/')).line).to.match(/^200 .*home/s);
        expect((await answer('/none')).line).to.match(/^404 .*missing/s);
        expect((await answer('/hello/admin/')).line).to.match(/^401 /);
      } finally {
        child.kill();
        await closed;
      }
    });
  }

  it("are valid against the schemas in Tomcat's jars", async function () {
    const lib = join(process.env.CATALINA_HOME ?? '/usr/share/tomcat10', 'lib');
    requires(this, onPath('xmllint') && existsSync(lib), 'xmllint and Tomcat 10.1');
    const folder = folderWith();
    await extractWar(join(lib, 'servlet-api.jar'), join(folder, 'jar'));
    const schemas = join(folder, 'jar/jakarta/servlet/resources');
    const entries = ['www.w3.org/2001/03/', 'www.w3.org/2001/', 'www.ibm.com/webservices/xsd/'].map(
      (start) => `<rewriteSystem systemIdStartString="http://${start}" rewritePrefix="${schemas}/"/>`,
    );
    const catalog = join(folder, 'catalog.xml');
    writeFileSync(
      catalog,
      `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries.join('')}</catalog>`,
    );
    const env = { ...process.env, XML_CATALOG_FILES: catalog };
    for (const version of VERSIONS) {
      // Tomcat 10.1 has no schema for 6.1, whose sample uses nothing that 6.0 lacks.
      const input = readFileSync(sample(version), 'utf8').replace('version="6.1"', 'version="6.0"');
      const schema = join(schemas, `web-app_${version.replace('6.1', '6.0').replace('.', '_')}`);
      const against = version < '2.4' ? ['--dtdvalid', `${schema}.dtd`] : ['--schema', `${schema}.xsd`];
      const lint = () =>
        execFileSync('xmllint', ['--nonet', '--noout', ...against, '-'], { input, env, stdio: 'pipe' });
      expect(lint, version).not.to.throw();
    }
  });
});
