import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { writeFiles } from '../../../../test-support/app.js';
import { requires } from '../../../../test-support/requires.js';
import { until } from '../connector/raw-client.js';
import { ask, command, CONNECTORS, killCommands, probeApp, running } from '../server/support.js';
import { container, logOf, STUCK, strand } from './support.js';

/** Far enough apart not to count as one. */
async function signalTwice(pid) {
  process.kill(pid, 'SIGTERM');
  await sleep(1500);
  process.kill(pid, 'SIGINT');
}

describe('a process whose code does not return', () => {
  afterEach(killCommands);

  const WAYS = [
    ...CONNECTORS.map((connector) => [`a loop, on ${connector}`, '/loop', ['--connector', connector]]),
    ['a loop that waits only for settled promises', '/spin'],
    ['a regular expression', '/match'],
    ['Atomics.wait', '/wait'],
  ];
  for (const [what, path, flags] of WAYS) {
    it(`ends at a second signal, and logs where it was: ${what}`, async () => {
      const server = await running(STUCK, flags);
      await strand(server, path);
      await signalTwice(server.child.pid);
      expect(await server.exited).to.equal(1);
      const { level, message, error } = logOf(server).at(-1);
      expect([level, message]).to.eql(['error', 'A second signal, SIGINT, ends the process at once.']);
      // Between two promises, no frame is the servlet's.
      if (path !== '/spin') expect(error).to.include('Probe.mjs').and.not.include('watchdog');
    });
  }

  it('ends at a second signal during the start', async () => {
    const app = writeFiles(probeApp(`init() { console.log('stuck'); for (;;); }`));
    const server = command(['run', app, '--port', '0']);
    await until(() => server.out.includes('stuck'));
    // Until its watchdog has started, which is in parallel.
    const signals = setInterval(() => server.child.kill(), 600);
    expect(await server.exited.finally(() => clearInterval(signals))).to.equal(1);
    expect(logOf(server).at(-1).error).to.match(/init .*Probe\.mjs/);
  });

  it('ends as process 1 of a container, which no signal of its own could kill', async function () {
    const server = await running(STUCK, [], {}, container(this));
    await strand(server, '/loop');
    const { pid } = server.child;
    await signalTwice(Number(readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8')));
    expect(await server.exited).to.equal(1);
    expect(logOf(server).at(-1)).to.include({ pid: 1, level: 'error' });
  });

  it('is killed, with a line in the log, if it cannot be interrupted', async function () {
    requires(this, process.platform !== 'win32', 'named pipes');
    const pipe = join(writeFiles({}), 'pipe');
    execFileSync('mkfifo', [pipe]);
    const server = await running(STUCK);
    await strand(server, `/read?file=${pipe}`);
    await signalTwice(server.child.pid);
    await server.exited;
    expect(server.child.signalCode).to.equal('SIGKILL');
    expect(logOf(server).at(-1).message).to.match(/^A second signal.* is killed\.$/);
  });

  it('stops cleanly if the code returns after all, and takes two signals at once for one', async () => {
    const server = await running(STUCK);
    const { reply } = await strand(server, '/loop?ms=2500');
    for (const signal of ['SIGINT', 'SIGTERM']) server.child.kill(signal);
    expect([(await reply).status, await server.exited]).to.eql([200, 0]);
    expect(server.out).to.include('destroyed');
  });

  it('ends 20 s after the timeout with one signal, and keeps the sessions of a file store', async function () {
    this.timeout(90_000);
    const flags = ['--shutdown-timeout', '0', '--log-level', 'error'];
    const store = ['--session-store', `file:${writeFiles({})}`];
    const [looping, hungUp, destroying, hanging, listening] = await Promise.all([
      running(STUCK, [...flags, ...store]),
      running(STUCK, flags),
      running(probeApp(`destroy() { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); }`), flags),
      running(probeApp(`destroy() { return new Promise(() => {}); }`), flags),
      running(STUCK, flags),
    ]);
    const headers = { cookie: (await ask(`${looping.url}/count`)).headers['set-cookie'][0].split(';')[0] };
    await ask(`${listening.url}/listen`);
    for (const server of [looping, hungUp, listening]) await strand(server, '/wait');
    for (const { child } of [listening, hungUp]) child.kill('SIGHUP');
    await sleep(1000);
    for (const { child } of [looping, destroying, hanging]) child.kill();

    const ended = [looping, hungUp, destroying, hanging];
    expect(await Promise.all(ended.map(({ exited }) => exited))).to.eql([1, 1, 1, 1]);
    const causes = [...Array(3).fill('Some code does not return.'), 'A destroy method or listener hangs.'];
    expect(ended.map((server) => logOf(server).map(({ message }) => message))).to.eql(
      causes.map((cause) => [`The stop has not finished in 20 s. ${cause}`]),
    );
    expect([listening.child.exitCode, listening.err]).to.eql([null, '']);
    expect((await ask(`${(await running(STUCK, store)).url}/count`, { headers })).text).to.equal('2');
  });
});

describe('a process that answers', () => {
  afterEach(killCommands);

  for (const flags of [[], ['--no-watchdog'], ['--workers', '2']]) {
    it(`ends at a second signal, with one line in the log: ${flags.join(' ') || 'by default'}`, async () => {
      const app = probeApp(`destroy() { return new Promise(() => {}); }`);
      const server = await running(app, [...flags, '--log-level', 'warn']);
      await signalTwice(server.child.pid);
      expect(await server.exited).to.equal(1);
      expect(logOf(server).map(({ message }) => message)).to.eql([
        'A second signal, SIGINT, ends the process at once.',
      ]);
    });
  }

  it('ends by itself once a program has closed each server that it ran', () => {
    const script = `
      import { run } from '${import.meta.resolve('@nodelet/container')}';
      const options = { apps: ${JSON.stringify(writeFiles(STUCK))}, port: 0 };
      for (const server of [await run(options), await run(options)]) await server.close();`;
    const file = join(writeFiles({ 'main.mjs': script }), 'main.mjs');
    const output = execFileSync(process.execPath, [file], { encoding: 'utf8', stdio: 'pipe', timeout: 25_000 });
    expect(output.match(/destroyed/g)).to.have.length(2);
  });

  it("logs Node's warnings as JSON too", async () => {
    const server = await running(probeApp(`doGet() { process.emitWarning('Mind the gap'); }`));
    await ask(server.url);
    await until(() => server.err.includes('gap'));
    expect(logOf(server).at(-1)).to.include({ level: 'warn', source: 'node', message: 'Warning: Mind the gap' });
  });
});
