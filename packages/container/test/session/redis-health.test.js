import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { Redis } from 'ioredis';
import { writeFiles } from '../../../../test-support/app.js';
import { onPath, requires } from '../../../../test-support/requires.js';
import { eventually, freePort, startRedis, startServer } from '../../../../test-support/servers.js';
import { Availability } from '../../dist/session/redis/availability.js';
import { SCRIPTS } from '../../dist/session/redis/scripts.js';
import { Trouble } from '../../dist/session/redis/trouble.js';
import { logOf, STUCK } from '../process/support.js';
import { ask, killCommands, running } from '../server/support.js';
import { Browser, startNode, stopNodes, writeShop } from './support.js';

const ENDPOINTS = { healthPath: '/health', metricsPath: '/metrics' };
const RIGHTS = ['+@read', '+@write', '+@scripting', '+select', '+time'];

const healthOf = async ({ url }) => JSON.parse((await ask(`${url}/health`)).text).sessionStore;
const gaugesOf = async ({ url }) =>
  [...(await ask(`${url}/metrics`)).text.matchAll(/^nodelet_session_store_up.* (\d)$/gm)].map(([, up]) => up).join('');
const becomes = (node, state) => eventually(async () => (await healthOf(node)) === state);

describe('the health of a Redis store', () => {
  let app, redis, client, others;
  const urlOf = (user = 'shop:pw@', rest = '') => `${redis.url.replace('//', `//${user}`)}${rest}?timeout=10`;
  const allow = (...rules) => client.acl('SETUSER', 'shop', ...rules);
  const start = (url = urlOf()) => startNode(app, url, ENDPOINTS);
  const failureOf = (url) => start(url).then(() => 'It started.', String);
  const statusOf = async (node, browser = new Browser()) =>
    (await browser.send(node, ({ session }) => session.getId())).status;

  before(function () {
    requires(this, onPath('redis-server'), 'redis-server');
    app = writeShop();
  });
  beforeEach(async () => {
    others = [(redis = await startRedis())];
    client = new Redis(redis.url, { lazyConnect: true }).on('error', () => {});
    await allow('on', '>pw', '~nodelet:*', ...RIGHTS);
  });
  afterEach(async () => {
    killCommands();
    await stopNodes();
    client.disconnect();
    await Promise.all(others.map((server) => server.stop()));
  });

  const setting = (name, bad, good) => [() => client.config('SET', name, bad), () => client.config('SET', name, good)];
  const REFUSALS = {
    OOM: setting('maxmemory', '1', '0'),
    NOREPLICAS: setting('min-replicas-to-write', '1', '0'),
    READONLY: [async () => client.replicaof('127.0.0.1', await freePort()), () => client.replicaof('NO', 'ONE')],
    NOPERM: [() => allow('-@scripting'), () => allow('+@scripting')],
    WRONGTYPE: [() => client.set('nodelet:/:deadlines', 'x'), () => client.del('nodelet:/:deadlines')],
  };
  for (const [word, [begin, end]] of Object.entries(REFUSALS)) {
    it(`is DOWN for as long as Redis answers ${word}, and then UP, with no request to show either`, async () => {
      const node = await start();
      expect([await healthOf(node), await gaugesOf(node)]).to.eql(['UP', '1']);
      await begin();
      await becomes(node, 'DOWN');
      for (let i = 0; i < 30; i++, await sleep(100))
        expect([await healthOf(node), await gaugesOf(node)]).to.eql(['DOWN', '0']);
      await end();
      await becomes(node, 'UP');
      expect([await gaugesOf(node), await statusOf(node)]).to.eql(['1', 200]);
      expect(node.logs).to.have.length(2);
      expect(node.logs.join('\n')).to.match(new RegExp(`refuses: ${word}.*\n.*is back`));
    });
  }

  it('is DOWN from the first request that is refused', async () => {
    const node = await start();
    await REFUSALS.OOM[0]();
    expect([await statusOf(node), await healthOf(node)]).to.eql([503, 'DOWN']);
  });

  for (const word of ['OOM', 'READONLY']) {
    it(`starts DOWN while Redis answers ${word}, which can pass`, async () => {
      await REFUSALS[word][0]();
      const node = await start();
      expect([await healthOf(node), await statusOf(node)]).to.eql(['DOWN', 503]);
      await REFUSALS[word][1]();
      await becomes(node, 'UP');
    });
  }

  it('lets sessions expire while Redis is full, which is how it gets room', async () => {
    const node = await start();
    await new Browser().run(node, ({ session }) => session.setMaxInactiveInterval(2));
    await REFUSALS.OOM[0]();
    await eventually(async () => (await client.dbsize()) === 0);
  });

  it('stays UP if one session is damaged', async () => {
    const [node, browser] = [await start(), new Browser()];
    await browser.set(node, 'n', 1);
    await client.set(`nodelet:/:session:${browser.id}`, 'no hash');
    expect([await statusOf(node, browser), await healthOf(node)]).to.eql([503, 'UP']);
    expect(node.logs.join()).to.include('WRONGTYPE');
  });

  it('writes nothing to find out that all is well', async () => {
    await start(urlOf(undefined, '/2'));
    const changes = async () => /rdb_changes_since_last_save:(\d+)/.exec(await client.info('persistence'))[1];
    const scripts = async () => Number(/cmdstat_set:calls=(\d+)/.exec(await client.info('commandstats'))[1]);
    const [before, probes] = [await changes(), await scripts()];
    await eventually(async () => (await scripts()) > probes);
    expect([await changes(), await client.info('keyspace')]).to.eql([before, '# Keyspace\r\n']);
  });

  it('is one state for all workers, which changes once each way', async () => {
    const flags = ['--workers', '2', '--health-path', '/health', '--metrics-path', '/metrics'];
    const server = await running(STUCK, [...flags, '--session-store', urlOf()]);
    const states = [];
    const watchUntil = async (gauges, last) => {
      const isSettled = async () => {
        for (let i = 0; i < 6; i++) states.push(await healthOf(server));
        return states.at(-1) === last && (await gaugesOf(server)) === gauges;
      };
      await eventually(isSettled);
      await isSettled();
    };
    await watchUntil('11', 'UP');
    await REFUSALS.OOM[0]();
    await ask(`${server.url}/count`);
    await watchUntil('00', 'DOWN');
    await REFUSALS.OOM[1]();
    await watchUntil('11', 'UP');
    expect(states.filter((state, index) => state !== states[index - 1])).to.eql(['UP', 'DOWN', 'UP']);
    expect(logOf(server).filter(({ message }) => message.includes('is back'))).to.have.length(2);
  });

  it('logs only JSON for a user with few rights, and for a password that Redis does not need', async () => {
    const servers = await Promise.all(
      [urlOf(), urlOf(':needless@')].map((url) => running(STUCK, ['--session-store', url])),
    );
    for (const { url } of servers) expect((await ask(`${url}/count`)).text).to.equal('1');
    const warnings = servers.map((server) => logOf(server).filter(({ level }) => level !== 'info'));
    expect(warnings.map(({ length }) => length)).to.eql([0, 1]);
    expect(warnings[1][0].message).to.include('does not check the user or password').and.not.include('needless');
  });

  describe('stops the start', () => {
    it('for a user who lacks any one command of the scripts', async () => {
      const used = SCRIPTS.flatMap(({ lua }) => lua.match(/(?<=redis\.call\(')\w+/g) ?? []);
      for (const name of new Set([...used, 'EVAL', 'EVALSHA'])) {
        await allow(...RIGHTS, `-${name}`);
        const failure = await failureOf();
        expect(failure.toUpperCase()).to.include(name);
        expect(failure).to.include(RIGHTS.join(' '));
      }
      expect(await client.dbsize()).to.equal(0);
    });

    it("for a user who lacks the keys of an application, and not for one who has no others'", async () => {
      await allow('resetkeys', '~nodelet:/shop:*');
      expect(await failureOf()).to.include('Its user needs the keys');
      const node = await startNode({ path: app, contextPath: '/shop' }, urlOf());
      expect(await statusOf(node)).to.equal(200);
    });

    it('for a Redis with no scripting, and for a cluster', async () => {
      others.push(await startRedis('--rename-command', 'EVAL', ''), await startRedis('--cluster-enabled', 'yes'));
      expect(await failureOf(others[1].url)).to.match(/unknown command 'eval'\. Name a primary .* with Lua scripting/);
      for (const database of ['', '/1'])
        expect(await failureOf(others[2].url + database)).to.include('Redis Cluster is not supported');
    });

    it("for a Sentinel's port, and says so once for all workers", async () => {
      const [port, folder] = [await freePort(), writeFiles({ 'sentinel.conf': '' })];
      const args = [join(folder, 'sentinel.conf'), '--sentinel', '--bind', '127.0.0.1', '--port', String(port)];
      others.push(await startServer('redis-server', args, port));
      const flags = ['--workers', '2', '--session-store', `redis://127.0.0.1:${port}`];
      expect(await running(STUCK, flags).catch(String)).to.match(/start: nodelet: Redis at .* A Sentinel's port .*\n$/);
    });

    it('for a server that is not Redis', async () => {
      const server = createServer().listen(0, '127.0.0.1');
      await once(server, 'listening');
      const failure = await failureOf(`redis://:secret@127.0.0.1:${server.address().port}?timeout=10`);
      server.close();
      expect(failure).to.include('What answers there is not Redis').and.not.include('secret');
    });
  });
});

describe('a Redis that refuses now and then', () => {
  it('soon stays DOWN, until it has been well for longer', () => {
    const changes = [];
    let second = 0;
    const availability = new Availability('here', ({ level }) => level === 'info' && changes.push(second));
    for (; second < 200; second++) {
      if (second % 6 === 0 && second <= 120) availability.failed(new Trouble('OOM', true), second * 1000);
      availability.passed(second * 1000);
    }
    expect(changes).to.eql([2, 10, 128]);
  });
});
