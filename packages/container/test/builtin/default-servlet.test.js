import { expect } from 'chai';
import fc from 'fast-check';
import { randomBytes } from 'node:crypto';
import fs, { readFileSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { mock } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { startApp } from '../../../../test-support/app.js';
import { parseRanges } from '../../dist/builtin/static/ranges.js';
import { RawClient, request, until } from '../connector/raw-client.js';
import { filter, servlet, webXml } from './like-tomcat/site.js';

const MIB = 1024 * 1024;
const BIG = randomBytes(3 * MIB + 7);
const LONG_TEXT = '\u20acx'.repeat(200_000);
const SECRET = 'not for clients';
const ODD_NAME = '<b>&"#?%; \xe9.txt';

/** Upper-cases the body, as a filter written the Java way would: it takes the chain to have finished on return. */
const SHOUT = `
  import { HttpServletResponseWrapper } from '@nodelet/servlet-api';
  export default class {
    doFilter(req, res, chain) {
      const chunks = [];
      const wrapper = new HttpServletResponseWrapper(res);
      wrapper.getOutputStream = () => ({ write: (bytes) => chunks.push(bytes) });
      chain.doFilter(req, wrapper);
      res.getOutputStream().write(Buffer.from(Buffer.concat(chunks).toString().toUpperCase()));
    }
  }`;

describe('DefaultServlet', () => {
  let app;

  before(async () => {
    app = await startApp({
      'WEB-INF/web.xml': webXml(
        servlet('probe', {}, '*.do', 'Probe'),
        servlet('list', { listings: true }),
        servlet('raw', {}),
        filter('exp', 'Expires', { ExpiresDefault: 'A60' }),
        '<filter><filter-name>shout</filter-name><filter-class>Shout</filter-class></filter>',
        '<filter-mapping><filter-name>shout</filter-name><url-pattern>/shout/*</url-pattern></filter-mapping>',
        '<jsp-config><jsp-property-group><url-pattern>*.page</url-pattern></jsp-property-group></jsp-config>',
      ),
      'WEB-INF/classes/Probe.mjs': readFileSync(new URL('like-tomcat/Probe.mjs', import.meta.url)),
      'WEB-INF/classes/Shout.mjs': SHOUT,
      'WEB-INF/secret.txt': SECRET,
      'hidden/secret.txt': SECRET,
      ...Object.fromEntries(
        ['jsp', 'JSP', 'jspx', 'tag', 'tagx', 'page'].map((extension) => [`raw/a.${extension}`, SECRET]),
      ),
      'raw/part.jspf': 'fragment',
      'big.bin': BIG,
      'exp/big.bin': BIG,
      'long.txt': LONG_TEXT,
      'shout/long.txt': LONG_TEXT,
      'list/sub dir/a.txt': 'a',
      [`list/${ODD_NAME}`]: 'odd',
    });
    for (const [link, target] of Object.entries({
      'META-INF': 'hidden',
      'list/private': '../WEB-INF',
      'raw/secret.txt': '../WEB-INF/secret.txt',
      'raw/source.txt': 'a.jsp',
      'raw/outside.txt': import.meta.filename,
      'raw/public.txt': '../list/sub dir/a.txt',
    })) {
      symlinkSync(target, join(app.dir, link));
    }
  });
  after(() => app?.close());
  afterEach(() => {
    mock.reset();
    syncBuiltinESMExports();
  });

  const bytes = async (path, init) => Buffer.from(await (await app.fetch(path, init)).arrayBuffer());
  const doing = (steps) => ({ headers: { 'X-Do': steps } });

  describe('keeps back', () => {
    const sources = ['a.jsp', 'a.JSP', 'a.jspx', 'a.tag', 'a.tagx', 'a.page', 'source.txt'].map(
      (name) => `/raw/${name}`,
    );
    for (const path of [
      ...sources,
      '/raw/secret.txt',
      '/list/private/secret.txt',
      '/hidden/secret.txt',
      '/raw/outside.txt',
    ]) {
      it(`${path}, however it is dispatched`, async () => {
        expect((await app.fetch(path)).status).to.equal(404);
        expect((await app.fetch('/x.do', doing(`forward ${path}`))).status).to.equal(404);
        expect(await app.text('/x.do', doing(`print [ | include ${path}`))).to.equal('[FileNotFoundException');
      });
    }

    it('the source of a page under other spellings', async () => {
      for (const ending of ['/', '/.', '.', '%20', '%00', ';a.txt', '::$DATA', '%5C']) {
        expect((await app.fetch(`/raw/a.jsp${ending}`)).status, ending).to.be.oneOf([400, 404]);
      }
    });

    it('a JSP fragment, except from an include', async () => {
      expect((await app.fetch('/raw/part.jspf')).status).to.equal(404);
      expect((await app.fetch('/x.do', doing('forward /raw/part.jspf'))).status).to.equal(404);
      expect(await app.text('/x.do', doing('include /raw/part.jspf'))).to.equal('fragment');
    });

    it('nothing behind a link that stays among the public files', async () => {
      expect(await app.text('/raw/public.txt')).to.equal('a');
    });
  });

  it('serves each version of a file as soon as it is written', async () => {
    for (const version of ['one', 'two', 'three']) {
      writeFileSync(join(app.dir, 'changing.txt'), version);
      expect(await app.text('/changing.txt')).to.equal(version);
    }
    rmSync(join(app.dir, 'changing.txt'));
    expect((await app.fetch('/changing.txt')).status).to.equal(404);
  });

  it('answers 403 for a file that it may not read', async () => {
    mock.method(fs, 'accessSync', (path) => {
      throw Object.assign(new Error('denied'), { code: 'EACCES', path });
    });
    syncBuiltinESMExports();
    expect((await app.fetch('/big.bin')).status).to.equal(403);
  });

  it('lists a folder, with names as text and links that work', async () => {
    const page = await app.text('/list/');
    expect(page).to.include('&lt;b&gt;&amp;&quot;').and.not.include('<b>').and.not.include('private');
    const links = [...page.matchAll(/href="(.*?)"/g)].map(([, href]) => href.replaceAll('&amp;', '&'));
    expect(links).to.have.length(3).and.include.members(['/', '/list/sub%20dir/']);
    expect(await app.text(links[1])).to.equal('odd');
    expect(await app.text('/x.do', doing('write [ | include /list/'))).to.equal(`[${page}`);
  });

  it('redirects to the canonical path of a folder, which names no other host', async () => {
    const response = await fetch(`${app.url}//list/sub%20dir?a=%20`, { redirect: 'manual' });
    expect([response.status, response.headers.get('location')]).to.eql([302, '/list/sub%20dir/?a=%20']);
  });

  describe('with a big file', () => {
    it('sends it whole, also through a filter, a forward and an include', async () => {
      for (const path of ['/big.bin', '/exp/big.bin']) expect((await bytes(path)).equals(BIG)).to.equal(true);
      expect((await bytes('/x.do', doing('forward /big.bin'))).equals(BIG)).to.equal(true);
      const around = Buffer.concat([Buffer.from('['), BIG, Buffer.from(']')]);
      expect((await bytes('/x.do', doing('write [ | include /big.bin | write ]'))).equals(around)).to.equal(true);
      expect((await app.fetch('/big.bin', { method: 'HEAD' })).headers.get('content-length')).to.equal(`${BIG.length}`);
    });

    it('keeps characters whole across pieces for a writer', async () => {
      expect((await app.text('/x.do', doing('print [ | include /long.txt | print ]'))) === `[${LONG_TEXT}]`).to.equal(
        true,
      );
    });

    it('has finished when a filter that wraps the response goes on', async () => {
      expect((await app.text('/shout/long.txt')) === LONG_TEXT.toUpperCase()).to.equal(true);
    });

    it('sends ranges of it', async () => {
      expect((await bytes('/big.bin', { headers: { Range: 'bytes=100-' } })).equals(BIG.subarray(100))).to.equal(true);
      const parts = await bytes('/big.bin', { headers: { Range: 'bytes=-200000,5-300004' } });
      const last = parts.indexOf(BIG.subarray(-200000));
      expect(last).to.be.within(1, parts.indexOf(BIG.subarray(5, 300005)));
    });

    async function stalledDownload() {
      const file = join(app.dir, 'huge.bin');
      writeFileSync(file, '');
      truncateSync(file, 1024 * MIB);
      const spies = { reads: mock.method(fs, 'read'), closes: mock.method(fs, 'closeSync') };
      syncBuiltinESMExports();
      const client = await RawClient.open(app.port);
      client.send(request('GET /huge.bin')).socket.pause();
      await until(() => spies.reads.mock.callCount() > 0);
      await sleep(200);
      return { file, client, ...spies };
    }

    it('reads at the pace of the client, and stops when that has gone', async () => {
      const { client, reads, closes } = await stalledDownload();
      const fd = reads.mock.calls[0].arguments[0];
      client.socket.destroy();
      await until(() => closes.mock.calls.some((call) => call.arguments[0] === fd));
      expect(reads.mock.calls.at(-1).arguments[4]).to.be.below(32 * MIB);
    });

    it('breaks the connection if it shrinks', async () => {
      const { client, file } = await stalledDownload();
      truncateSync(file, 0);
      client.socket.resume();
      await until(() => client.closed);
      expect(client.received.length).to.be.below(32 * MIB);
    });
  });

  it('never takes a range from outside a file, or the file more than twice', () => {
    const bound = fc.option(fc.nat(120), { nil: '' });
    const header = fc
      .array(fc.tuple(bound, bound), { minLength: 1, maxLength: 4 })
      .map((items) => `bytes=${items.map((item) => item.join('-'))}`);
    const property = fc.property(header, fc.integer({ min: 1, max: 100 }), (text, size) => {
      const ranges = parseRanges(text, size) ?? [];
      const total = ranges.reduce((sum, { start, end }) => sum + end - start, 0);
      return total <= 2 * size && ranges.every(({ start, end }) => start >= 0 && start < end && end <= size);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
    expect(parseRanges(`bytes=${Array.from({ length: 201 }, (_, i) => `${i}-${i}`)}`, 1000)).to.eql([]);
  });
});
