import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { serve } from '@nodelet/container';
import { expect } from 'chai';
import { writeFiles } from '../../../test-support/app.js';
import { ApplicationLoader } from '../../container/dist/loader/application-loader.js';
import { outputOf, portProject } from './support.js';

const released = fileURLToPath(new URL('released', import.meta.url));
const REST = 'thanks for Ann Coupon[code=TEN, cents=1000] 1.50 86400000b[1, 9223372036854775807] [a, b]';

/** The answers to some requests of one client, from a server that starts with the sessions that are given. */
async function answersOf(app, sessions, items) {
  const store = writeFiles(sessions ? { 'ROOT.sessions': sessions } : {});
  const server = await serve({ apps: app, port: 0, connector: 'node', sessionStore: `file:${store}`, log: () => {} });
  let cookie = sessions ? `JSESSIONID=${JSON.parse(sessions.split('\n')[1]).id}` : '';
  const answers = [];
  try {
    for (const item of items) {
      const response = await fetch(`${server.urls[0]}add?item=${item}`, { headers: { cookie } });
      cookie ||= response.headers.get('set-cookie').split(';')[0];
      answers.push(await response.text());
    }
  } finally {
    await server.close();
  }
  return answers;
}

// scripts/freeze.js keeps what a release wrote. Those files never change.
for (const archive of readdirSync(released).filter((name) => name.endsWith('.json.gz'))) {
  const release = archive.slice(0, -'.json.gz'.length);
  const { shop, programs, printed } = JSON.parse(gunzipSync(readFileSync(join(released, archive))));
  const sessions = readFileSync(join(released, `${release}.sessions`), 'utf8');
  const RESTORED = `cart 3 c null paid[OPEN] 2pen@2.0 1ink@2.0 ${REST} 1[1.0, 1.0]`;

  describe(`what the port of release ${release} wrote`, () => {
    let loader;
    const load = (name) => (loader ??= new ApplicationLoader(writeFiles(programs))).loadClass(name);

    for (const [file, text] of Object.entries(printed)) {
      const name = file.slice(0, -'.txt'.length);
      it(`prints what ${name} printed on a JVM`, async () => expect(await outputOf({ load }, name)).to.equal(text));
    }

    it('serves its servlet, pages and tag file', async () => {
      expect(await answersOf(writeFiles(shop), null, ['pen', 'ink'])).to.eql([
        `cart 1 c draft paid[OPEN] 1pen@2.0 ${REST} 0[1.0, 1.0]`,
        `cart 2 c draft paid[OPEN] 1pen@2.0 1ink@2.0 ${REST} 1[1.0, 1.0]`,
      ]);
    });

    it('opens the session that it stored', async () => {
      expect(await answersOf(writeFiles(shop), sessions, ['pen'])).to.eql([RESTORED]);
    });

    it('stored a session that opens whole after the Java is ported again', async () => {
      const { out, problems } = await portProject(join(released, 'shop'));
      expect(problems).to.eql([]);
      expect(await answersOf(out, sessions, ['pen'])).to.eql([RESTORED]);
    });
  });
}
