import { expect } from 'chai';
import { startApp, webXml } from '../../../../test-support/app.js';
import { until } from '../connector/raw-client.js';
import { classes, servlet, useApp } from '../support.js';

const SHOW = 'doGet(req, res) { res.getWriter().print(this.seen.join()); }';
// The line on which connector is used has no source.
const messages = (app) => app.logs.filter(({ source }) => source).map(({ message }) => message.replace(/^\w+: /, ''));
const failureOf = (files) =>
  startApp(files).then(
    (app) => app.close(),
    (error) => error.message,
  );

describe('init', () => {
  const app = useApp(
    classes(`
      class Seeing extends HttpServlet { seen = []; ${SHOW} }
      class TakesConfig extends Seeing { init(config) { super.init(config); this.seen.push('config ' + config.getServletName()); } }
      class TakesNone extends Seeing { async init() { await sleep(5); this.seen.push('none ' + this.getServletName()); } }
      @WebServlet({ name: 'a', value: '/a' }) export class A extends TakesConfig { init() { super.init(); this.seen.push('none'); } }
      @WebServlet({ name: 'b', value: '/b' }) export class B extends TakesNone { init(config) { super.init(config); this.seen.push('config'); } }
      @WebServlet({ name: 'c', value: '/c' }) export class C extends TakesNone {}
      @WebServlet({ name: 'd', value: '/d' }) export class D extends Seeing { init = () => void this.seen.push(this.getServletName()); }
      @WebServlet({ name: 'e', value: '/e' }) export class E extends Seeing { init(config) { this.seen.push(this.getServletName()); } }
      let tries = 0;
      @WebServlet('/flaky') export class Flaky extends Seeing { async init() { this.seen.push(++tries); if (tries === 1) throw new Error('once'); } }
      ${servlet('/pause', `paused = false; doGet(req, res) { if (!this.paused) { this.paused = true; throw new api.UnavailableException('busy', 1); } }`)}
      ${servlet('/retire', `async doGet(req, res) { if (req.getQueryString()) throw new api.UnavailableException('gone'); this.log('entered'); await new Promise((go) => (globalThis.release = go)); this.log('left'); } destroy() { this.log('retired'); }`)}
    `),
  );

  it('runs both forms, in the order of Java, wherever in the hierarchy each is', async () => {
    expect(await app.text('/a')).to.equal('none,config a');
    expect(await app.text('/b')).to.equal('config,none b');
  });

  it('has the configuration ready for one that is a field, or does not call super', async () => {
    expect([await app.text('/d'), await app.text('/e')]).to.eql(['d', 'e']);
  });

  it('runs once under concurrent first requests, which all wait for it', async () => {
    expect(await Promise.all(Array.from({ length: 10 }, () => app.text('/c')))).to.eql(Array(10).fill('none c'));
  });

  it('is tried again on a new instance after it fails', async () => {
    expect((await app.fetch('/flaky')).status).to.equal(500);
    expect(await app.text('/flaky')).to.equal('2');
  });

  it('gives a servlet back after the pause that it asked for', async () => {
    expect([(await app.fetch('/pause')).status, (await app.fetch('/pause')).status]).to.eql([503, 503]);
    await new Promise((go) => setTimeout(go, 1050));
    expect((await app.fetch('/pause')).status).to.equal(200);
  });

  it('destroys a servlet that retires only when its other requests have left', async () => {
    const first = app.fetch('/retire');
    await until(() => messages(app).includes('entered'));
    expect((await app.fetch('/retire?now')).status).to.equal(404);
    globalThis.release();
    await first;
    expect(messages(app).slice(-2)).to.eql(['left', 'retired']);
  });
});

describe('starting and stopping', () => {
  const part = (name, start, stop) =>
    `async ${start}(it) { await sleep(1); (this.context = it.getServletContext()).log('start ${name}'); } async ${stop}() { await sleep(1); this.context.log('stop ${name}'); }`;
  const eager = (name, order, members) =>
    `@WebServlet({ value: '/${name}', loadOnStartup: ${order} }) export class ${name} extends HttpServlet { ${members} }`;
  const PARTS = `
    @WebListener export class L1 { ${part('L1', 'contextInitialized', 'contextDestroyed')} }
    @WebListener export class L2 { ${part('L2', 'contextInitialized', 'contextDestroyed')} }
    @WebFilter('/*') export class F { ${part('F', 'init', 'destroy')} doFilter(req, res, chain) { chain.doFilter(req, res); } }
    ${eager('S1', 10, part('S1', 'init', 'destroy'))} ${eager('S2', 2, part('S2', 'init', 'destroy'))}`;

  it('waits for each part in order, and undoes them in reverse', async () => {
    const app = await startApp(classes(PARTS));
    await app.close();
    const order = ['L1', 'L2', 'F', 'S2', 'S1'];
    expect(messages(app)).to.eql([
      ...order.map((name) => `start ${name}`),
      ...order.toReversed().map((name) => `stop ${name}`),
    ]);
  });

  it('undoes what had started when an init fails, and names the place', async () => {
    const logs = [];
    const files = classes(`${PARTS}\n${eager('S3', 5, `init() { throw new api.ServletException('no database'); }`)}`);
    const error = await startApp(files, { log: ({ message }) => logs.push(message) }).catch((thrown) => thrown);
    expect(error.message).to.match(
      /App\.js:9:\d+ error: init of the servlet "S3" failed: jakarta\.servlet\.ServletException: no database/,
    );
    expect(logs.slice(4)).to.eql(['stop S2', 'stop F', 'stop L2', 'stop L1']);
  });

  it('lets a request finish before it destroys the servlet', async () => {
    const app = await startApp(
      classes(
        servlet(
          '/s',
          `async doGet(req, res) { this.log('in'); await sleep(50); res.getWriter().print('out'); } destroy() { this.log('destroyed'); }`,
        ),
      ),
    );
    const answer = app.text('/s');
    await until(() => messages(app).length > 0);
    await app.close();
    expect([await answer, ...messages(app)]).to.eql(['out', 'in', 'destroyed']);
  });

  for (const [what, source, message] of [
    ['a servlet', `@WebServlet('/a') export class A {}`, 'A is no servlet. Have it extend HttpServlet'],
    ['a filter', `@WebFilter('/a') export class A {}`, 'Give it a doFilter method'],
    ['a listener', `@WebListener export class A { contextInitialised() {} }`, 'no method of a listener'],
    [
      'decorated rightly',
      `@WebServlet({ urlPattern: '/a' }) export class A {}`,
      'no option "urlPattern". Did you mean "urlPatterns"?',
    ],
    [
      'alone under its name',
      `@WebServlet({ name: 'x' }) export class A {} @WebServlet({ name: 'x' }) export class B {}`,
      'The name "x" is also taken by A',
    ],
  ]) {
    it(`refuses a class that is not ${what}`, async () => expect(await failureOf(classes(source))).to.include(message));
  }

  it('warns that a descriptor older than annotations leaves decorators unread', async () => {
    const app = await startApp(classes(servlet('/s', ''), { 'WEB-INF/web.xml': '<web-app version="2.4"/>' }));
    await app.close();
    expect(app.log()).to.match(/App\.js:\d+:1 warning: decorators are ignored/);
  });

  it('refuses a misnamed descriptor rather than run without its constraints', async () => {
    expect(await failureOf({ 'web-inf/Web.xml': webXml('') })).to.include(
      'web-inf/Web.xml:1:1 error: the descriptor is misnamed',
    );
  });
});

describe('attribute listeners', () => {
  const listener = (name, head, body = '') => `import * as api from '@nodelet/servlet-api';
    @api.WebListener export default class ${name} ${head} { ${body} attributeAdded(event) { (globalThis.heard ??= []).push('${name} ' + event.getName()); } }`;
  const app = useApp(
    classes(
      servlet(
        '/set',
        `doGet(req) { req.setAttribute('request', 1); req.getSession().setAttribute('session', 1); req.getServletContext().setAttribute('context', 1); }`,
      ),
      {
        'WEB-INF/classes/All.ts': listener('All', ''),
        'WEB-INF/classes/Said.ts': listener('Said', '', 'static interfaces = [api.ServletRequestAttributeListener];'),
        'WEB-INF/classes/Typed.ts': listener('Typed', 'implements api.HttpSessionAttributeListener'),
      },
    ),
  );

  it('hear of the scopes that they implement, or else of all', async () => {
    await app.fetch('/set');
    expect(globalThis.heard).to.eql(['All request', 'Said request', 'All session', 'Typed session', 'All context']);
  });
});

describe('env-entry', () => {
  const files = (value) =>
    classes(
      `import { InitialContext } from '@nodelet/servlet-api/naming';` +
        servlet(
          '/env',
          `async doGet(req, res) {
        await sleep(1);
        const context = new InitialContext();
        try { res.getWriter().print(JSON.stringify([context.lookup('java:comp/env/shop/size'), context.lookup('java:comp/env').lookup('shop').lookup(req.getQueryString())])); }
        catch (error) { res.getWriter().print(error); }
      }`,
        ),
      {
        'WEB-INF/web.xml': webXml(
          `<env-entry><env-entry-name>shop/size</env-entry-name><env-entry-type>java.lang.Integer</env-entry-type><env-entry-value>${value}</env-entry-value></env-entry>`,
        ),
      },
    );
  const [first, second] = [useApp(files('1')), useApp(files('${NODELET_TEST_UNSET:-2}'))];

  it('gives each application its own, in the declared type', async () => {
    expect([await first.text('/env?size'), await second.text('/env?size')]).to.eql(['[1,1]', '[2,2]']);
  });

  it('suggests the nearest name', async () => {
    expect(await first.text('/env?sise')).to.match(
      /^javax\.naming\.NameNotFoundException: .* Did you mean "java:comp\/env\/shop\/size"\?/,
    );
  });
});
