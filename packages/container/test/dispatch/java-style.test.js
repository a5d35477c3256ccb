import { expect } from 'chai';
import { webXml } from '../../../../test-support/app.js';
import { classes, servlet, useApp } from '../support.js';

const filter = (name, path, body, kind = '') =>
  `@WebFilter('${path}') export class ${name} { ${kind} doFilter(req, res, chain) { ${body} } }\n`;
const WAITS = `async doGet(req, res) { await sleep(5); if (req.getParameter('fail')) throw new Error('late'); res.getWriter().print('waited'); }`;

const APP = classes(
  servlet('/slow/*', WAITS) +
    servlet('/quick/*', `doGet(req, res) { res.getWriter().print('quick'); }`) +
    servlet(
      '/error',
      `doGet(req, res) { res.getWriter().print('page: ' + req.getAttribute('javax.servlet.error.exception').getMessage()); }`,
    ) +
    servlet('/null', `doGet(req) { req.getParameter('absent').length; }`) +
    servlet('/npe', `doGet(req, res) { res.getWriter().print('null pointer'); }`) +
    servlet('/string', `doGet() { throw 'just text'; }`) +
    filter(
      'A1',
      '/quick/after',
      `res.getWriter().print(chain.doFilter(req, res) === undefined ? ' done' : ' pending');`,
    ) +
    filter('B1', '/slow/dropped', 'chain.doFilter(req, res);') +
    filter('C1', '/slow/nested', `await chain.doFilter(req, res); res.getWriter().print(' then outer');`, 'async') +
    filter('C2', '/slow/nested', 'chain.doFilter(req, res);') +
    filter(
      'D1',
      '/slow/caught',
      `try { await chain.doFilter(req, res); } catch (error) { res.getWriter().print('caught ' + error.message); }`,
      'async',
    ) +
    filter(
      'E1',
      '/slow/chained',
      `chain.doFilter(req, res).then(() => sleep(5)).then(() => res.getWriter().print(' and on')).finally(() => res.setHeader('x-last', '1'));`,
    ) +
    filter('F1', '/slow/thrown', `chain.doFilter(req, res); throw new Error('early');`) +
    servlet(
      '/forward',
      `doGet(req, res) { req.getRequestDispatcher('/slow/x').forward(req, res); res.setHeader('x-path', req.getServletPath()); }`,
    ) +
    servlet(
      '/include',
      `doGet(req, res) { req.getRequestDispatcher('/slow/x').include(req, res); res.setHeader('x-type', req.getDispatcherType()); }`,
    ) +
    servlet(
      '/both',
      `async doGet(req, res) { await Promise.all(['/slow/a', '/slow/b'].map((path) => req.getRequestDispatcher(path).include(req, res))); res.getWriter().print('!'); }`,
    ) +
    servlet('/service', `service(req, res) { super.service(req, res); } ${WAITS}`) +
    servlet('/delegate', `doPost(req, res) { this.doGet(req, res); } ${WAITS}`) +
    servlet('/modified', `async getLastModified() { return 5500; } ${WAITS}`) +
    servlet('/loop', `doGet(req, res) { req.getRequestDispatcher('/loop').forward(req, res); }`) +
    servlet('/refused', `doGet(req, res) { req.startAsync().setTimeout(0); setTimeout(() => res.sendError(202)); }`) +
    servlet(
      '/task',
      `doGet(req) { req.startAsync().start(async () => { await sleep(1); throw new Error('in a task'); }); }`,
    ) +
    servlet(
      '/wrapped',
      `doGet(req, res) {
      const bytes = [];
      class Sink extends api.ServletOutputStream { write(b) { bytes.push(b); } }
      class Capture extends api.HttpServletResponseWrapper {
        constructor(inner) { super(inner); this.writer = new api.PrintWriter(new Sink()); }
        getWriter() { return this.writer; }
      }
      req.getRequestDispatcher('/quick/x').include(req, new Capture(res));
      res.status = res.SC_CREATED;
      res.writer.print(req.method + ' ' + bytes);
    }`,
    ),
  {
    'WEB-INF/web.xml': webXml(`
      <error-page><exception-type>java.lang.Exception</exception-type><location>/error</location></error-page>
      <error-page><exception-type>java.lang.NullPointerException</exception-type><location>/npe</location></error-page>`),
  },
);

describe('code written the Java way, with no await', () => {
  const app = useApp(APP);
  const answer = async (path, init) => {
    const response = await app.fetch(path, init);
    return `${response.status} ${await response.text()}`;
  };

  for (const [title, path, expected] of [
    ['finds a synchronous chain finished on return', '/quick/after', '200 quick done'],
    ['has the response held for a chain that it drops', '/slow/dropped', '200 waited'],
    ["has a dropped chain's rejection sent to the error page", '/slow/dropped?fail=1', '500 page: late'],
    ['does not let an outer filter go on early', '/slow/nested', '200 waited then outer'],
    ['lets a filter that waits catch the rejection', '/slow/caught?fail=1', '200 caught late'],
    ['has a then-chain waited for to its end', '/slow/chained', '200 waited and on'],
    ["has a then-chain's rejection sent to the error page", '/slow/chained?fail=1', '500 page: late'],
    ['has dropped work finished before the error page of its own exception', '/slow/thrown', '500 page: early'],
    ["has a dropped forward's rejection sent to the error page", '/forward?fail=1', '500 page: late'],
    ['may run includes side by side', '/both', '200 waitedwaited!'],
    ['may drop super.service', '/service', '200 waited'],
    ['has a null access taken for a NullPointerException', '/null', '500 null pointer'],
    ['may throw what is no Error', '/string', '500 page: just text'],
    ['has an asynchronous request ended by sendError', '/refused', '202 '],
    ['has a failed async task sent to the error page', '/task', '500 page: in a task'],
    [
      'may subclass a stream with write(int) alone, and name a field like a getter',
      '/wrapped',
      '201 GET 113,117,105,99,107',
    ],
  ]) {
    it(title, async () => expect(await answer(path)).to.equal(expected));
  }

  it('may call one async handler from another', async () => {
    expect(await answer('/delegate', { method: 'POST' })).to.equal('200 waited');
    expect(await answer('/delegate?fail=1', { method: 'POST' })).to.equal('500 page: late');
  });

  it('keeps its own view of the request while a dropped dispatch goes on', async () => {
    const [forward, include] = [await app.fetch('/forward'), await app.fetch('/include')];
    expect([forward.headers.get('x-path'), await forward.text()]).to.eql(['/forward', 'waited']);
    expect([include.headers.get('x-type'), await include.text()]).to.eql(['REQUEST', 'waited']);
  });

  it('may have an async getLastModified', async () => {
    expect(await answer('/modified', { headers: { 'if-modified-since': new Date(5000).toUTCString() } })).to.equal(
      '304 ',
    );
  });

  it('has a forward loop stopped, with the setting named', async () => {
    expect((await app.fetch('/loop')).status).to.equal(500);
    expect(app.log()).to.include('--max-dispatch-depth');
  });

  it('hears nothing of dropped promises outside development', () => {
    expect(app.log()).not.to.include('had to wait');
  });

  describe('in development', () => {
    const dev = useApp(APP, { dev: true });

    it('is told once where it dropped a promise, and not where it waited', async () => {
      for (const path of ['/slow/dropped', '/slow/dropped', '/slow/caught', '/both']) await dev.text(path);
      const warnings = dev.logs.filter(({ level }) => level === 'warn').map(({ message }) => message);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(/^chain\.doFilter had to wait.* B1\.doFilter .*App\.js:\d+/);
    });
  });
});
