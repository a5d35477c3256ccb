import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { webXml, writeFiles } from '../../../../test-support/app.js';
import { onPath, requires } from '../../../../test-support/requires.js';
import { eventually, startRedis } from '../../../../test-support/servers.js';
import { primaryStores } from '../../dist/workers/primary-store.js';
import { SessionTable } from '../../dist/workers/session-table.js';
import { Browser, events, startNode, stopNodes, writeShop } from './support.js';

const destroyed = (id) => events.filter((event) => event.startsWith(`destroyed ${id}`));

/** `a` and `b` are two nodes where the store can be shared, and otherwise one and the same. */
function contract(newStore, nodeCount) {
  let [a, b, browser] = [];
  const start = async (descriptor, options) => {
    const [dir, store] = [writeShop(descriptor), newStore()];
    const nodes = [];
    while (nodes.length < nodeCount) nodes.push(await startNode(dir, store, options));
    return [nodes[0], nodes.at(-1)];
  };
  before(async () => ([a, b] = await start()));
  beforeEach(() => {
    browser = new Browser();
    events.length = 0;
  });
  after(stopNodes);

  it('keeps attributes, times and the time-out from one request to the next', async () => {
    const describe = ({ session }) => [
      session.getId(),
      session.getCreationTime(),
      session.getMaxInactiveInterval(),
      session.isNew(),
    ];
    const first = await browser.run(a, (scope) => {
      for (const name of ['user', '__proto__', 'a:%0041 \ud800']) scope.session.setAttribute(name, `${name}\udc00`);
      scope.session.setMaxInactiveInterval(77);
      return describe(scope);
    });
    expect(first).to.eql([browser.id, first[1], 77, true]);
    expect(browser.id).to.match(/^[0-9A-F]{32}$/);
    expect(await browser.run(b, describe)).to.eql([browser.id, first[1], 77, false]);
    expect(Object.entries(await browser.attributes(b))).to.have.deep.members(
      ['user', '__proto__', 'a:%0041 \ud800'].map((name) => [name, `${name}\udc00`]),
    );
    await browser.run(b, ({ session }) => session.removeAttribute('user'));
    expect(await browser.attributes(a)).not.to.have.property('user');
    expect(events).to.eql([`created ${browser.id}`]);
  });

  it('tells the time of the request before', async () => {
    await browser.set(a, 'n', 1);
    await sleep(20);
    const before = Date.now();
    await browser.attributes(b);
    const after = Date.now();
    await sleep(20);
    expect(await browser.run(a, ({ session }) => session.getLastAccessedTime())).to.be.within(before, after);
  });

  it('never adopts an id that the client made up', async () => {
    for (const id of ['0'.repeat(32), 'x'.repeat(2000)]) {
      const stranger = new Browser(id);
      expect(await stranger.attributes(a)).to.equal(null);
      await stranger.set(a, 'n', 1);
      expect(stranger.id).not.to.equal(id);
    }
  });

  it('saves what is changed in place', async () => {
    await browser.run(a, async ({ session, load }) => session.setAttribute('cart', new (await load('Cart')).default()));
    for (const [node, item] of [
      [b, 'tea'],
      [a, 'jam'],
      [b, 'rye'],
    ])
      await browser.run(node, ({ session }) => void session.getAttribute('cart').add(item));
    expect(await browser.run(a, ({ session }) => session.getAttribute('cart').labels())).to.eql([
      'tea SMALL',
      'jam SMALL',
      'rye SMALL',
    ]);
  });

  it('has stored a change by the time that a response closed early arrives', async () => {
    await browser.set(a, 'n', 0);
    let finish;
    const response = await browser.send(a, ({ session, response }) => {
      session.setAttribute('n', 1);
      response.getWriter().close();
      return new Promise((resolve) => (finish = resolve));
    });
    await response.text();
    expect(await browser.attributes(b)).to.eql({ n: 1 });
    finish();
  });

  it('knows a new session while the response that announced it is still open', async () => {
    let finish;
    const response = await browser.send(a, ({ session, response }) => {
      session.setAttribute('n', 1);
      response.flushBuffer();
      return new Promise((resolve) => (finish = resolve));
    });
    expect(await eventually(() => browser.attributes(b))).to.eql({ n: 1 });
    finish();
    await response.text();
  });

  describe('parallel requests', () => {
    beforeEach(() => browser.set(a, 'list', []));
    const takeList = ({ session }) => session.getAttribute('list');

    it('keep the attributes that each has set', async () => {
      const numbers = [...Array(40).keys()];
      await Promise.all(numbers.map((n) => browser.set(n % 2 ? a : b, `n${n}`, n)));
      expect(await browser.attributes(a)).to.eql({ list: [], ...Object.fromEntries(numbers.map((n) => [`n${n}`, n])) });
    });

    it('share the objects on one node', async () => {
      const push = async (scope) => {
        const list = takeList(scope);
        await sleep(list.length % 3);
        list.push(0);
      };
      await Promise.all(Array.from({ length: 40 }, () => browser.run(a, push)));
      expect((await browser.attributes(b)).list).to.have.length(40);
    });

    it('do not undo a change by reading', async () => {
      const finish = await browser.hold(a, takeList, (_, { session }) => session.setAttribute('other', 1));
      await browser.run(b, (scope) => void takeList(scope).push('kept'));
      await finish();
      expect(await browser.attributes(b)).to.eql({ list: ['kept'], other: 1 });
    });

    it('keep the change of one that has held an object for long', async () => {
      const finish = await browser.hold(a, takeList, (list) => void list.push('late'));
      await browser.run(b, (scope) => void takeList(scope).push('early'));
      expect(await browser.attributes(a)).to.eql({ list: ['early'] });
      await finish();
      for (const node of [a, b]) expect((await browser.attributes(node)).list).to.include('late');
    });

    for (const [what, value, expected] of [
      ['removed', null, {}],
      ['replaced', ['new'], { list: ['new'] }],
    ]) {
      it(`do not bring back an object that was ${what}`, async () => {
        const finish = await browser.hold(a, takeList, (list) => void list.push('stale'));
        await browser.set(b, 'list', value);
        await finish();
        for (const node of [a, b]) expect(await browser.attributes(node)).to.eql(expected);
      });
    }

    it('do not bring back a session that was invalidated', async () => {
      const finish = await browser.hold(a, takeList, (list) => void list.push('stale'));
      await browser.run(b, ({ session }) => session.invalidate());
      await finish();
      for (const node of [a, b]) expect(await browser.attributes(node)).to.equal(null);
      expect(destroyed(browser.id)).to.have.length(1);
    });

    it('do not bring back an old id, and still reach the session', async () => {
      const old = new Browser(browser.id);
      const finish = await old.hold(a, takeList, (list) => void list.push('kept'));
      await browser.run(b, ({ request }) => request.changeSessionId());
      await finish();
      for (const node of [a, b]) expect(await old.attributes(node)).to.equal(null);
      expect(await browser.attributes(b)).to.eql({ list: ['kept'] });
    });
  });

  it('changes the id, even twice in a request, and tells the listeners', async () => {
    await browser.set(a, 'user', 'ann');
    const first = browser.id;
    const [second, third] = await browser.run(b, ({ request }) => [
      request.changeSessionId(),
      request.changeSessionId(),
    ]);
    expect(browser.id).to.equal(third);
    expect(events).to.eql([`created ${first}`, `renamed ${first} ${second}`, `renamed ${second} ${third}`]);
    for (const id of [first, second]) expect(await new Browser(id).attributes(a)).to.equal(null);
    expect(await browser.attributes(a)).to.eql({ user: 'ann' });
  });

  it('starts a new session in the request that invalidated the old one', async () => {
    await browser.set(a, 'user', 'ann');
    const old = new Browser(browser.id);
    await browser.run(b, ({ session, request }) => {
      session.invalidate();
      expect(() => session.getAttribute('user')).to.throw('invalidated');
      request.getSession().setAttribute('user', 'bob');
    });
    expect(await old.attributes(a)).to.equal(null);
    expect(await browser.attributes(a)).to.eql({ user: 'bob' });
  });

  it('tells values when they are bound and unbound', async () => {
    const bind =
      (name) =>
      async ({ session, load }) =>
        session.setAttribute('x', new (await load('Cart')).Bound(name));
    await browser.run(a, bind('one'));
    await browser.run(b, ({ session }) => session.setAttribute('x', session.getAttribute('x')));
    await browser.run(b, bind('two'));
    await browser.run(a, ({ session }) => session.invalidate());
    expect(events.slice(1)).to.eql([
      'bound one',
      'bound two',
      'unbound one',
      `destroyed ${browser.id} null`,
      'unbound two',
    ]);
  });

  it('holds the response back for a listener that waits, and outlasts one that fails', async () => {
    const bind =
      (name) =>
      async ({ session, load }) =>
        session.setAttribute(name, new (await load('Cart')).Slow());
    await browser.run(a, bind('x'));
    expect(await browser.attributes(b)).to.eql({ x: { isBound: true } });
    await browser.run(b, ({ session }) => session.invalidate());
    expect(b.logs.at(-1)).to.equal('error A listener failed. stuck');
    expect(await browser.attributes(a)).to.equal(null);
  });

  it('finds the live one among several cookies of the same name', async () => {
    await browser.set(a, 'n', 1);
    expect(await new Browser(`${'0'.repeat(32)}; JSESSIONID=${browser.id}`).attributes(b)).to.eql({ n: 1 });
  });

  it('keeps a login, under a new id, until the logout', async () => {
    expect((await browser.logIn(a)).status).to.equal(303);
    expect(await (await browser.fetch(b, '/private')).text()).to.equal('ann');
    expect(await (await new Browser(events[0].split(' ')[1]).fetch(b, '/private')).text()).to.equal('log in');
    await browser.run(a, ({ request, session }) => session.setAttribute('who', request.getUserPrincipal()));
    expect(await browser.run(b, ({ session }) => session.getAttribute('who').getName())).to.equal('ann');
    await browser.run(b, ({ request }) => request.logout());
    expect(await (await browser.fetch(a, '/private')).text()).to.equal('log in');
  });

  it('stores a logout that comes after its request', async () => {
    await browser.logIn(a);
    let kept;
    await browser.run(a, ({ request }) => void (kept = request));
    expect(await (await browser.fetch(b, '/private')).text()).to.equal('ann');
    kept.logout();
    await eventually(async () => (await (await browser.fetch(b, '/private')).text()) === 'log in');
  });

  it('lets the application use a session outside its requests', async () => {
    let [kept, accessor] = [];
    await browser.run(a, ({ session }) => void ([kept, accessor] = [session, session.getAccessor()]));
    await accessor.access((session) => session.setAttribute('n', 1));
    expect(await browser.attributes(b)).to.eql({ n: 1 });
    expect(await browser.run(a, ({ session }) => session === kept)).to.equal(true);
    kept.setAttribute('n', 2);
    await eventually(async () => (await browser.attributes(b)).n === 2);
    kept.invalidate();
    await eventually(async () => (await browser.attributes(b)) === null);
  });

  it('ends idle sessions once, and spares those in use and those with no time-out', async () => {
    const [idle, askedLate, busy, endless] = Array.from({ length: 4 }, () => new Browser());
    const open =
      (seconds) =>
      async ({ session, load }) => {
        session.setAttribute('user', 'ann');
        session.setAttribute('x', new (await load('Cart')).Bound(session.getId()));
        session.setMaxInactiveInterval(seconds);
      };
    await busy.run(a, open(60));
    const finish = await busy.hold(a, ({ session }) => session.setMaxInactiveInterval(1));
    await Promise.all([idle.run(a, open(1)), askedLate.run(a, open(1)), endless.run(a, open(0))]);
    await sleep(1020);
    expect(await askedLate.attributes(b)).to.equal(null);
    await eventually(() => destroyed(idle.id).length > 0);
    await finish();
    for (const spared of [busy, endless]) expect(await spared.attributes(b)).to.include({ user: 'ann' });
    for (const { id } of [idle, askedLate])
      expect(events.filter((event) => event.includes(id)).slice(2)).to.eql([`destroyed ${id} ann`, `unbound ${id}`]);
  });

  it('refuses a session past the limit, and has room again when one ends', async () => {
    const [one, two] = await start('', { limits: { maxSessions: 2 } });
    await browser.set(one, 'n', 1);
    await new Browser().set(two, 'n', 1);
    for (const node of [one, two]) {
      const response = await new Browser().send(node, ({ session }) => session.getId());
      expect([response.status, response.headers.get('set-cookie')]).to.eql([503, null]);
      expect(node.logs.at(-1)).to.include('--max-sessions');
    }
    expect(events.filter((event) => event.startsWith('created')).length - destroyed('').length).to.equal(2);
    await browser.run(one, ({ session, request }) => void [session.invalidate(), request.getSession()]);
    expect(await browser.attributes(two)).to.eql({});
  });

  it('lets a request that has ended reach its session, but not rename it', async () => {
    let kept;
    await browser.set(a, 'n', 1);
    await browser.run(a, ({ request }) => void (kept = request));
    kept.getSession().setAttribute('late', 2);
    expect(() => kept.changeSessionId()).to.throw('after the request has ended');
    await eventually(async () => (await browser.attributes(b)).late === 2);
  });

  it('starts no session, which nothing would let go of, for a request that has ended', async () => {
    const [one] = await start('<session-config><tracking-mode>URL</tracking-mode></session-config>');
    let kept;
    await browser.run(one, ({ request }) => void (kept = request));
    expect(kept.getSession(false)).to.equal(null);
    expect(() => kept.getSession()).to.throw('after the request has ended');
    expect(events).to.eql([]);
  });

  it('ends a session that a listener began after the servlet had returned', async () => {
    const Late = `export class Late {
      async attributeAdded(event) {
        await new Promise((resolve) => setTimeout(resolve, 20));
        event.getServletRequest().getSession().setMaxInactiveInterval(1);
      }
    }`;
    // With no login, which would look for a session before the servlet is called.
    const descriptor = webXml(`
      <listener><listener-class>Late</listener-class></listener>
      <listener><listener-class>shop.Events</listener-class></listener>
      <servlet><servlet-name>probe</servlet-name><servlet-class>shop.Probe</servlet-class></servlet>
      <servlet-mapping><servlet-name>probe</servlet-name><url-pattern>/do</url-pattern></servlet-mapping>`);
    const files = { 'WEB-INF/classes/Late.js': Late, 'WEB-INF/web.xml': descriptor };
    const node = await startNode(writeShop('', files), newStore());
    await browser.run(node, ({ request }) => request.setAttribute('a', 1));
    await eventually(() => destroyed(browser.id).length === 1);
  });

  it('keeps applications apart', async () => {
    const apps = ['/x', '/x:y'].map((contextPath) => ({ path: writeShop(), contextPath }));
    const node = await startNode(apps, newStore());
    await browser.set(node, 'n', 1);
    expect(await browser.attributes({ url: node.urls[1].slice(0, -1) })).to.equal(null);
    expect(await browser.attributes(node)).to.eql({ n: 1 });
  });

  it('tracks by URL where the descriptor asks for it, and never hands the id to others', async () => {
    const [one, two] = await start('<session-config><tracking-mode>URL</tracking-mode></session-config>');
    const [id, ...links] = await browser.run(one, ({ session, response }) => {
      session.setAttribute('n', 1);
      return [
        session.getId(),
        ...['/do?q=1#top', 'http://other.example/do', '#top'].map((url) => response.encodeURL(url)),
      ];
    });
    expect(browser.id).to.equal(null);
    expect(links).to.eql([`/do;jsessionid=${id}?q=1#top`, 'http://other.example/do', '#top']);
    const read = ({ request, session }) => [request.isRequestedSessionIdFromURL(), session.getAttribute('n')];
    expect(await browser.run(two, read, links[0])).to.eql([true, 1]);
    expect(await new Browser(id).attributes(two)).to.equal(null);
  });

  it('ignores an id in the URL by default', async () => {
    await browser.set(a, 'n', 1);
    const look = ({ request }) => request.getSession(false) === null;
    expect(await new Browser().run(b, look, `/do;jsessionid=${browser.id}`)).to.equal(true);
  });

  it('gives the session to the error page of a request that was refused', async () => {
    const [one, two] = await start('<error-page><error-code>404</error-code><location>/do</location></error-page>');
    await browser.set(one, 'n', 1);
    const response = await browser.send(two, ({ session }) => session.getAttribute('n'), '/WEB-INF/web.xml');
    expect([response.status, await response.text()]).to.eql([404, '1']);
  });
}

describe('the contract of a session store', function () {
  this.timeout(30_000);

  describe('in memory', () => contract(() => 'memory', 1));

  describe('in a file', () => contract(() => `file:${writeFiles({})}`, 1));

  describe('in the primary of several workers', () => {
    // The real table and store, in one process: only the channel between them is a stand-in.
    const { connected } = process;
    before(() => (process.connected = true));
    contract(() => {
      const tables = {};
      const call = async (name, path, method, args) => {
        await setImmediate();
        return name === 'sessions' && (tables[path] ??= new SessionTable())[method](...args);
      };
      return primaryStores({ call });
    }, 2);
    after(() => (process.connected = connected));
  });

  describe('in Redis', () => {
    let redis;
    let stores = 0;
    before(async function () {
      requires(this, onPath('redis-server'), 'redis-server');
      redis = await startRedis();
    });
    contract(() => `${redis.url}?timeout=10&prefix=store${stores++}`, 2);
    after(() => redis?.stop());
  });
});
