import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Redis } from 'ioredis';
import { writeFiles } from '../../../../test-support/app.js';
import { onPath, requires } from '../../../../test-support/requires.js';
import { eventually, freePort, startRedis, startServer } from '../../../../test-support/servers.js';
import { expectSample, SAMPLE_ID } from './samples/sample.js';
import { Browser, COMMAND, events, startNode, stopNodes, writeShop } from './support.js';

describe('sessions in Redis', () => {
  let app, redis, client, node, browser;
  const statusOf = async (responding) => (await responding).status;
  const useSession = ({ session }) => session.getAttribute('n');
  const hashOf = async ({ id }) => `nodelet:/:session:${await client.get(`nodelet:/:id:${id}`)}`;
  const recovery = () => eventually(async () => (await statusOf(new Browser().send(node, useSession))) === 200);

  before(function () {
    requires(this, onPath('redis-server'), 'redis-server');
    app = writeShop();
  });
  beforeEach(async () => {
    redis = await startRedis('--appendonly', 'yes');
    client = new Redis(redis.url, { lazyConnect: true }).on('error', () => {});
    [node, browser] = [await startNode(app, `${redis.url}?timeout=10`), new Browser()];
  });
  afterEach(async () => {
    client.disconnect();
    await redis.stop();
    await stopNodes();
  });

  it('take one round trip to read or to create, and two to change', async () => {
    const monitor = await client.monitor();
    const calls = [];
    monitor.on('monitor', (_, [command, , , , first]) => {
      if (command === 'echo' || (command.startsWith('eval') && /^\w{32}$/.test(first))) calls.push(command.slice(0, 4));
    });
    // Time stands still, as a request that takes long is saved once more.
    const { now } = performance;
    performance.now = () => 0;
    try {
      const steps = [
        () => browser.set(node, 'list', [1]),
        () => browser.attributes(node),
        () => browser.set(node, 'n', 1),
        () => new Browser().fetch(node, '/open.html'),
      ];
      for (const step of steps) await step().then(() => client.echo('next'));
      await eventually(() => calls.filter((call) => call === 'echo').length === steps.length);
    } finally {
      performance.now = now;
      monitor.disconnect();
    }
    expect(calls.join(' ')).to.equal('eval echo eval echo eval eval echo echo');
  });

  it('leave no key behind', async () => {
    await browser.logIn(node);
    expect(await client.dbsize()).to.equal(3);
    expect(await client.ttl(await hashOf(browser))).to.be.above(1800);
    await browser.run(node, ({ session }) => session.invalidate());
    expect(await client.dbsize()).to.equal(0);
  });

  it('fail the request that sets what cannot be stored, and keep the rest', async () => {
    await browser.set(node, 'job', 'old');
    const response = await browser.send(node, ({ session, response }) => {
      session.setAttribute('job', { steps: [() => {}] });
      session.setAttribute('n', 1);
      response.getWriter().close();
    });
    expect(response.status).to.equal(500);
    expect(node.logs.join()).to.include('"job" cannot be stored: job.steps[0] is a function');
    expect(await browser.attributes(node)).to.eql({ job: 'old', n: 1 });
  });

  it('warn, once, of an object that two attributes share', async () => {
    const share = ({ session }) => ['a', 'b'].forEach((name) => session.setAttribute(name, { events }));
    for (const each of [browser, new Browser()]) await each.run(node, share);
    expect(node.logs).to.have.length(1);
    expect(node.logs[0]).to.include('"a" and "b" share an object');
  });

  it('activate listeners before a request and passivate them after it', async () => {
    await browser.run(node, async ({ session, load }) => session.setAttribute('x', new (await load('Cart')).Sleeper()));
    expect(await browser.run(node, ({ session }) => session.getAttribute('x').handle())).to.equal('open again');
    expect(events.slice(1)).to.eql(['passivate', 'activate', 'passivate']);
    const use = ({ session }) => session.getAttribute('x').handle();
    expect(new Set(await Promise.all(Array.from({ length: 20 }, () => browser.run(node, use))))).to.eql(
      new Set(['open again']),
    );
  });

  it('leave an attribute that cannot be read to nodes that can', async () => {
    await browser.set(node, 'n', 1);
    const fields = { 'a:newer': '00000000 {"class":"shop.Newer"}', 'a:torn': '00000000 {"class":' };
    await client.hset(await hashOf(browser), fields);
    const read = ({ session }) => ['newer', 'torn', 'n'].map((name) => session.getAttribute(name));
    expect(await browser.run(node, read)).to.eql([null, null, 1]);
    expect(node.logs.join()).to.include('shop.Newer is not in').and.include('"torn" cannot be restored');
    expect(await client.hgetall(await hashOf(browser))).to.include(fields);
  });

  it('are read in version 1 of the format, and in no later one', async () => {
    const commands = readFileSync(new URL('samples/version-1.redis', import.meta.url), 'utf8')
      .trim()
      .split('\n');
    for (const command of commands) await client.call(...JSON.parse(command));
    browser.id = SAMPLE_ID;
    await expectSample(browser, node);
    await client.hset(await hashOf(browser), 'version', '2');
    expect(await statusOf(browser.send(node, useSession))).to.equal(503);
    expect(node.logs.join()).to.include('version 2');
  });

  const OUTAGES = {
    down: [() => redis.stop('SIGTERM'), () => redis.start()],
    hanging: [() => redis.signal('SIGSTOP'), () => redis.signal('SIGCONT')],
  };
  for (const [what, [begin, end]] of Object.entries(OUTAGES)) {
    for (const isAtStart of [false, true]) {
      it(`give 503 while it is ${what}${isAtStart ? ' from the start' : ''}, and recover`, async () => {
        await browser.logIn(node);
        const { id } = browser;
        await node.close();
        if (isAtStart) await begin();
        node = await startNode(app, `${redis.url}?timeout=0.4`);
        if (!isAtStart) await recovery().then(begin);
        const peek = ({ request }) => request.getSession(false) === null;
        for (let i = 0; i < 5; i++) {
          const refused = [
            browser.fetch(node, '/private'),
            browser.fetch(node, '/do'),
            browser.send(node, peek),
            new Browser().send(node, useSession),
          ];
          expect(await Promise.all(refused.map(statusOf))).to.eql([503, 503, 503, 503]);
          const served = [
            browser.fetch(node, '/open.html'),
            browser.send(node, () => 1),
            new Browser().send(node, peek),
          ];
          expect(await Promise.all(served.map(statusOf))).to.eql([200, 200, 200]);
        }
        expect(node.logs).to.have.length(1);
        expect(node.logs[0]).to.include(`${redis.url} cannot be reached`);
        await end();
        await recovery();
        expect([await (await browser.fetch(node, '/private')).text(), browser.id]).to.eql(['ann', id]);
        expect(node.logs[1]).to.include('is back');
      });
    }
  }

  const ENDINGS = {
    'closes its response': ({ response }) => response.getWriter().close(),
    'flushes all that it has announced': ({ response }) => {
      response.setContentLength(2);
      response.getWriter().print('ok');
      response.flushBuffer();
    },
    'flushes an empty response': ({ response }) => {
      response.setContentLength(0);
      response.flushBuffer();
    },
    redirects: ({ response }) => response.sendRedirect('/done'),
    'changes the id': ({ request }) => request.changeSessionId(),
    'logs out': ({ session }) => session.invalidate(),
  };
  for (const [what, ending] of Object.entries(ENDINGS)) {
    it(`do not acknowledge a request that loses Redis and ${what}`, async () => {
      await browser.set(node, 'n', 1);
      const { status, headers } = await browser.send(node, async (scope) => {
        await redis.stop('SIGTERM');
        scope.session.setAttribute('n', 2);
        ending(scope);
      });
      expect([status, headers.get('set-cookie'), headers.get('location')]).to.eql([503, null, null]);
      await redis.start();
      await recovery();
      expect(await browser.attributes(node)).to.eql({ n: 1 });
    });
  }

  it('never make a failed write later, over one that was acknowledged since', async () => {
    await browser.set(node, 'list', []);
    const finish = await browser.hold(node, ({ session }) => session.getId());
    const failing = browser.send(node, async ({ session }) => {
      await redis.stop('SIGTERM');
      session.getAttribute('list').push('failed');
    });
    expect(await statusOf(failing)).to.equal(503);
    await redis.start();
    await recovery();
    const other = await startNode(app, `${redis.url}?timeout=10`);
    await browser.run(other, ({ session }) => void session.getAttribute('list').push('acknowledged'));
    const ending = await finish().catch(String);
    for (const each of [node, other]) expect(await browser.attributes(each)).to.eql({ list: ['acknowledged'] });
    expect(ending).to.include('Status 503');
  });

  it('break off a response that has begun if its change is lost', async () => {
    await browser.set(node, 'n', 1);
    const response = await browser.send(node, async ({ session, response }) => {
      response.flushBuffer();
      await redis.stop();
      session.setAttribute('n', 2);
      response.getWriter().close();
    });
    expect(await response.text().catch(() => 'broken')).to.equal('broken');
  });

  it('give 503 even if the error page wants a session too, and ask nothing of a page that has none', async () => {
    const errorPage = '<error-page><location>/error.jsp</location></error-page>';
    const pages = {
      'error.jsp': 'sorry',
      'with.jsp': 'with',
      'without.jsp': '<%@ page session="false" %>${1 + 1}${sessionScope.n}',
    };
    node = await startNode(writeShop(errorPage, pages), `${redis.url}?timeout=10`);
    await browser.set(node, 'n', 1);
    await redis.stop();
    for (const each of [browser, new Browser()]) {
      expect(await statusOf(each.fetch(node, '/with.jsp'))).to.equal(503);
      expect(await (await each.fetch(node, '/without.jsp')).text()).to.equal('2');
    }
    expect(node.logs).to.have.length(1);
  });

  it('give 503 while it is full, and say why once', async () => {
    await client.config('SET', 'maxmemory', '1');
    for (let i = 0; i < 3; i++) expect(await statusOf(browser.send(node, useSession))).to.equal(503);
    expect(node.logs).to.have.length(1);
    expect(node.logs[0]).to.include('refuses: OOM');
  });

  it('use the password and database of the URL, and never show the password', async () => {
    await client.config('SET', 'requirepass', 'p@ss/word');
    const at = (user, database) => `${redis.url.replace('//', `//${user}`)}/${database}?timeout=10`;
    await browser.set(await startNode(app, at(':p%40ss%2Fword@', 3)), 'n', 1);
    expect(await client.info('keyspace'))
      .to.include('db3:')
      .and.not.include('db0:');
    const failures = [
      [at(':mistaken@', 0), 'WRONGPASS'],
      [at('', 0), 'NOAUTH'],
      [at(':p%40ss%2Fword@', 99), 'DB index'],
    ];
    for (const [url, message] of failures)
      expect(await startNode(app, url).catch(String))
        .to.include(message)
        .and.not.match(/mistaken|p%40ss|p@ss/);
  });

  it('speak TLS, and only with a certificate that is trusted', async function () {
    requires(this, onPath('openssl'), 'openssl');
    const [dir, tlsPort, port] = [writeFiles({}), await freePort(), await freePort()];
    const [key, certificate] = [join(dir, 'key.pem'), join(dir, 'certificate.pem')];
    const request =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
    execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', certificate], { stdio: 'ignore' });
    const secure = await startRedis(
      '--tls-port',
      tlsPort,
      '--tls-cert-file',
      certificate,
      '--tls-key-file',
      key,
      '--tls-auth-clients',
      'no',
    );
    const url = `rediss://127.0.0.1:${tlsPort}?timeout=10`;
    let trusting;
    try {
      const wary = await startNode(app, url);
      expect(await statusOf(browser.send(wary, useSession))).to.equal(503);
      expect(wary.logs[0]).to.match(/self.signed certificate/);
      const command = [COMMAND, 'run', app, '--port', port, '--session-store', url].map(String);
      trusting = await startServer(process.execPath, command, port, { NODE_EXTRA_CA_CERTS: certificate });
      expect(await statusOf(browser.fetch({ url: `http://127.0.0.1:${port}` }, '/private'))).to.equal(200);
      expect(browser.id).to.have.length(32);
    } finally {
      await Promise.all([trusting?.stop(), secure.stop()]);
    }
  });
});
