import { expect } from 'chai';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serve } from '@nodelet/container';
import { writeFiles } from '../../../../test-support/app.js';
import { REQUESTS } from './like-tomcat/requests.js';
import { play, writeSite } from './like-tomcat/site.js';

const here = (name) => new URL(`like-tomcat/${name}`, import.meta.url);
const TOMCAT = JSON.parse(readFileSync(here('tomcat.json'), 'utf8'));

/** Where we differ, for the reasons that docs/built-ins.md gives. */
const OURS = {
  'PATCH /a.txt': TOMCAT['PUT /a.txt'],
  'TRACE /a.txt': TOMCAT['PUT /a.txt'],
  'GET /packed/a.txt ~ Accept-Encoding: gzip;q=0': TOMCAT['GET /packed/a.txt'],
  'GET /packed/a.txt ~ Accept-Encoding: GZIP': TOMCAT['GET /packed/a.txt ~ Accept-Encoding: gzip'],
  'GET /x.do ~ X-Do: print [ | include /data.json | print ]': '200 ~ [{}]',
  'GET /x.do ~ X-Do: print [ | include /bom.bin | print ]': '500 ~ ',
  'GET /x.do ~ X-Do: print x | forward /bom.txt': TOMCAT['GET /x.do ~ X-Do: print x | forward /bom.txt'].replace(
    '\xef\xbb\xbf',
    '',
  ),
  'GET /x.do ~ X-Do: print x | forward /legacy/latin1.txt':
    TOMCAT['GET /x.do ~ X-Do: encoding UTF-8 | forward /legacy/latin1.txt'],
};

describe('the built-ins, beside the recorded answers of Tomcat', () => {
  let server;

  before(async () => {
    const folder = writeFiles({});
    writeSite(folder);
    copyFileSync(here('Probe.mjs'), join(folder, 'WEB-INF/classes/Probe.mjs'));
    server = await serve({ apps: [{ path: folder, contextPath: '/site' }], port: 0, log() {} });
  });
  after(() => server?.close());

  for (const [topic, lines] of Object.entries(REQUESTS)) {
    describe(topic, () => {
      for (const line of lines) {
        it(line, async () => expect(await play(server.url, line)).to.equal(OURS[line] ?? TOMCAT[line]));
      }
    });
  }
});
