import { expect } from 'chai';
import { webXml, writeFiles } from '../../../../test-support/app.js';
import { until } from '../connector/raw-client.js';
import { classes, runNodelet, servlet, useApp } from '../support.js';

describe('development mode', () => {
  const WORD = 'WEB-INF/classes/word.ts';
  const app = useApp(
    classes(
      `import { word } from './word.js';\n` +
        servlet(
          '/word',
          `doGet(req, res) { res.getWriter().print(word + (req.getServletContext().getInitParameter('more') ?? '')); }`,
        ) +
        servlet(
          '/count',
          `doGet(req, res) { const session = req.getSession(); session.setAttribute('n', session.getAttribute('n') + 1); res.getWriter().print(session.getAttribute('n')); }`,
        ) +
        servlet('/fail', `doGet(req) { throw new Error(req.getParameter('text')); /* the very line */ }`),
      { [WORD]: `export const word = 'one';` },
    ),
    { dev: true },
  );

  it('serves a changed class on the very next request', async () => {
    expect(await app.text('/word')).to.equal('one');
    writeFiles({ [WORD]: `export const word = 'second';` }, app.dir);
    expect(await Promise.all([app.text('/word'), app.text('/word')])).to.eql(['second', 'second']);
  });

  it('takes up a new descriptor, and keeps sessions', async () => {
    const cookie = (await app.fetch('/count')).headers.get('set-cookie').split(';')[0];
    writeFiles(
      {
        'WEB-INF/web.xml': webXml(
          '<context-param><param-name>more</param-name><param-value>!</param-value></context-param>',
        ),
      },
      app.dir,
    );
    expect(await app.text('/word')).to.match(/!$/);
    expect(await app.text('/count', { headers: { cookie } })).to.equal('2');
  });

  it('shows what is wrong after a bad change, and recovers after a good one', async () => {
    writeFiles({ [WORD]: 'export const word = ;' }, app.dir);
    const response = await app.fetch('/word');
    expect([response.status, await response.text()].join()).to.match(/^500,.*word\.ts:1:21 error/s);
    writeFiles({ [WORD]: `export const word = 'mended';` }, app.dir);
    expect(await app.text('/word')).to.match(/^mended/);
  });

  it('shows an exception with its source line, as text', async () => {
    const page = await app.text('/fail?text=<b>');
    expect(page)
      .to.include('Error: &lt;b&gt;')
      .and.to.match(/&gt; +\d+ .*the very line/)
      .and.not.to.include('<b>');
  });

  it('shows no file that only the text of a request names', async () => {
    const file = `${writeFiles({ 'other.txt': 'not for clients' })}/other.txt`;
    const page = await app.text(`/fail?text=${encodeURIComponent(`x\n    at ${file}:1:1`)}`);
    expect(page).to.include('the very line').and.not.to.include('not for clients');
  });
});

describe('what reloads keep', () => {
  let server;
  afterEach(() => server.stop());

  /** Gives the answer of the last of `versions`, each of which is asked once. */
  async function reload(members, versions, NODE_OPTIONS) {
    const dir = writeFiles(classes(servlet('/a', members), { 'page.jsp': '${1 + 1}' }));
    server = await runNodelet([dir, '--dev'], { env: { ...process.env, NODE_OPTIONS } });
    let answer;
    for (let version = 1; version <= versions; version++) {
      if (version > 1) writeFiles({ [`WEB-INF/classes/v${version}.properties`]: '' }, dir);
      await (await fetch(`${server.url}/page.jsp`)).text();
      answer = await (await fetch(`${server.url}/a`)).text();
    }
    return answer;
  }

  it('is no servlet, context, attribute or loader of an earlier version, though its sessions go on', async () => {
    const members = `doGet(req, res) {
      const context = req.getServletContext();
      context.setAttribute('a', {});
      req.getSession();
      const parts = [this, context, context.getAttribute('a'), context.getClassLoader()];
      (globalThis.versions ??= []).push(parts.map((part) => new WeakRef(part)));
      gc();
      res.getWriter().print(versions.slice(0, -2).flat().map((part) => part.deref() ? 'kept' : 'freed').join());
    }`;
    expect((await reload(members, 5, '--expose-gc')).split(',')).to.eql(Array(12).fill('freed'));
  });

  it('gets a warning once static fields have added up', async () => {
    await reload('static cache = Buffer.alloc(100 * 1024 ** 2); doGet() {}', 4, '');
    await until(() => server.output.includes('a restart frees them'));
    expect(server.output.match(/Memory has grown by \d+ MiB/g)).to.have.length(1);
  });
});
