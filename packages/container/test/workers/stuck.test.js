import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { eventually } from '../../../../test-support/servers.js';
import { until } from '../connector/raw-client.js';
import { logOf, STUCK, strand } from '../process/support.js';
import { ask, CONNECTORS, killCommands, running } from '../server/support.js';

const start = (...flags) => running(STUCK, ['--workers', '2', ...flags]);
const messagesOf = (server) => logOf(server).map(({ message }) => message);

async function bothPids(server) {
  const pids = new Set();
  await eventually(async () => pids.add(Number((await ask(`${server.url}/`)).text)).size === 2);
  return [...pids];
}

describe('a worker that stops answering', () => {
  afterEach(killCommands);

  for (const connector of CONNECTORS) {
    it(`is logged with its stack and replaced, and sessions go on, on ${connector}`, async () => {
      const server = await start('--connector', connector, '--worker-timeout', '2');
      const headers = { cookie: (await ask(`${server.url}/count`)).headers['set-cookie'][0].split(';')[0] };
      const { pid, reply } = await strand(server, '/loop');
      expect((await reply).code).to.equal('ECONNRESET');
      await until(() => server.err.includes('is listening'));
      expect(server.err).to.include(`(pid ${pid}) has not answered for 2 s (--worker-timeout), and is replaced.`);
      expect(logOf(server).find((line) => line.pid === pid && line.error).error).to.match(/doGet .*Probe\.mjs/);
      expect(await bothPids(server)).not.to.include(pid);
      expect((await ask(`${server.url}/count`, { headers })).text).to.equal('2');
      server.child.kill();
      expect(await server.exited).to.equal(0);
    });
  }

  it('is replaced if it is paused, and with no watchdog', async () => {
    const server = await start('--worker-timeout', '2', '--no-watchdog');
    const [pid] = await bothPids(server);
    process.kill(pid, 'SIGSTOP');
    await until(() => server.err.includes('is listening'));
    expect(server.err).to.include(`(pid ${pid}) was ended by SIGKILL`);
  });

  it('only gets a warning while it is within the limit, or if there is none', async () => {
    const servers = await Promise.all([start(), start('--worker-timeout', '0')]);
    const stuck = await Promise.all(servers.map((server) => strand(server, '/wait?ms=8000')));
    for (const [index, server] of servers.entries()) {
      const { pid, reply } = stuck[index];
      expect((await reply).status).to.equal(200);
      await until(() => server.err.includes('answers again'));
      const said = messagesOf(server).flatMap((message) => message.split(`(pid ${pid}) `)[1] ?? []);
      expect(said).to.eql(['has not answered for 5 s.', 'answers again.']);
    }
  });

  it('is not blamed for a pause of the primary', async () => {
    const server = await start('--worker-timeout', '2');
    const before = await bothPids(server);
    const all = [...before, server.child.pid];
    for (const pid of all) process.kill(pid, 'SIGSTOP');
    await sleep(3000);
    for (const pid of all.toReversed()) process.kill(pid, 'SIGCONT');
    await sleep(1000);
    expect(await bothPids(server)).to.have.members(before);
    expect(server.err).not.to.include('has not answered');
  });

  it('is ended during a stop too, which then is not clean', async () => {
    const server = await start('--worker-timeout', '2');
    const { pid } = await strand(server, '/loop');
    server.child.kill();
    expect(await server.exited).to.equal(1);
    expect(server.err).to.include(`(pid ${pid}) has not answered for 2 s (--worker-timeout), and is ended.`);
    expect(messagesOf(server).at(-1)).to.match(/^The stop was not clean/);
  });

  it('does not outlive a primary that is killed', async () => {
    const server = await start('--shutdown-timeout', '1');
    const { pid } = await strand(server, '/loop');
    server.child.kill('SIGKILL');
    await server.exited;
    expect(logOf(server).at(-1)).to.include({
      pid,
      message: 'The primary has ended, and this worker does not answer.',
    });
    expect(server.out.match(/destroyed/g)).to.have.length(1);
  });
});
