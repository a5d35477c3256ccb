import { expect } from 'chai';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../../../../test-support/app.js';
import { until } from '../connector/raw-client.js';
import { ask, command, CONNECTORS, killCommands, probeApp, running } from '../server/support.js';

const APP = {
  ...probeApp(
    `async doGet(req, res) {
      if (req.getPathInfo() === '/slow') { console.log('slow'); await sleep(300); }
      const session = req.getPathInfo() === '/count' ? req.getSession() : null;
      if (session?.isNew()) session.setAttribute('visits', []);
      res.getWriter().print(JSON.stringify({ pid: process.pid, count: session?.getAttribute('visits').push(1) }));
    }
    destroy() { console.log('destroyed'); }`,
    '<listener><listener-class>Ends</listener-class></listener>',
  ),
  'WEB-INF/classes/Ends.mjs': `export default class {
    sessionDestroyed(event) { console.log('session ended at', event.getSession().getAttribute('visits').length); }
  }`,
};

/** Asks, on new connections, until two processes have answered. Gives each reply. */
async function fromBoth(url, options) {
  const replies = [];
  while (new Set(replies.map(({ pid }) => pid)).size < 2) {
    if (replies.length > 100) throw new Error('Only one worker answers.');
    replies.push(JSON.parse((await ask(url, options)).text));
  }
  return replies;
}

async function failure(args) {
  const server = command(['run', writeFiles(APP), '--workers', '2', ...args]);
  expect(await server.exited).to.equal(1);
  expect(server.out).not.to.include('listening');
  return server.err;
}

describe('--workers', () => {
  afterEach(killCommands);

  for (const connector of CONNECTORS) {
    describe(`on ${connector}`, () => {
      const flags = ['--connector', connector, '--workers', '2'];

      it('shares the port, sessions and metrics, and loses none of them with a worker', async () => {
        const server = await running(APP, [...flags, '--metrics-path', '/metrics']);
        const headers = { cookie: (await ask(`${server.url}/count`)).headers['set-cookie'][0].split(';')[0] };
        const before = await fromBoth(`${server.url}/count`, { headers });

        const metrics = (await ask(`${server.url}/metrics`)).text;
        const series = [...metrics.matchAll(/^nodelet_requests_total\{.*worker="(\d)".*\} (\d+)$/gm)];
        expect(series.map(([, worker]) => worker)).to.have.members(['1', '2']);
        expect(series.reduce((sum, [, , count]) => sum + Number(count), 0)).to.equal(before.length + 1);

        process.kill(before[0].pid, 'SIGKILL');
        await until(() => server.err.includes('is listening'));
        expect(server.err).to.include(`(pid ${before[0].pid}) was ended by SIGKILL. Another starts in 0.1 s.`);
        const counts = [...before, ...(await fromBoth(`${server.url}/count`, { headers }))].map(({ count }) => count);
        expect(counts).to.eql(counts.map((_, index) => index + 2));

        server.child.kill('SIGINT');
        expect(await server.exited).to.equal(0);
        expect(server.out.match(/Nodelet is listening|session ended.*/g)).to.eql([
          'Nodelet is listening',
          `session ended at ${counts.at(-1)}`,
        ]);
      });

      it('leaves no client waiting for a worker that has died', async () => {
        const server = await running(APP, flags);
        const { pid } = JSON.parse((await ask(server.url)).text);
        process.kill(pid, 'SIGSTOP');
        const replies = Array.from({ length: 24 }, () =>
          ask(server.url).then(
            ({ status }) => status,
            ({ code }) => code,
          ),
        );
        await Promise.race(replies).finally(() => process.kill(pid, 'SIGKILL'));
        expect([...new Set(await Promise.all(replies))]).to.have.members([200, 'ECONNRESET']);
      });

      it('leaves no orphan when the primary is killed, and finishes its requests', async () => {
        const server = await running(APP, flags);
        const slow = ask(`${server.url}/slow`);
        await until(() => server.out.includes('slow'));
        server.child.kill('SIGKILL');
        expect((await slow).status).to.equal(200);
        await server.exited;
        expect(server.out.match(/destroyed/g)).to.have.length(2);
      });
    });
  }

  it('says once that the port is taken, even by workers that would share it', async () => {
    const first = await running(APP, ['--workers', '2']);
    const text = await failure(['--port', String(first.port)]);
    expect(text).to.match(/^nodelet: Port \d+ on 127.0.0.1 is already in use\..*\n$/);
  });

  it('says once why the application cannot start', async () => {
    const text = await failure(['--port', '0', '--descriptor', 'no-such.xml']);
    expect(text.match(/nodelet: /g)).to.have.length(1);
    expect(text).to.include('no-such.xml');
  });

  it('refuses a number or a store that cannot work', async () => {
    const [none, file] = await Promise.all([
      failure(['--workers', '0']),
      failure(['--session-store', 'file:sessions']),
    ]);
    expect(none).to.include('0 is no number of workers');
    expect(file).to.include('file:sessions is a store for one process');
  });

  it('waits longer each time that a worker fails to come back', async () => {
    const mark = join(writeFiles({}), 'broken');
    const files = {
      ...APP,
      'WEB-INF/classes/Ends.mjs': `
      import { existsSync } from 'node:fs';
      export default class { contextInitialized() { if (existsSync(${JSON.stringify(mark)})) throw new Error('out of order'); } }`,
    };
    const server = await running(files, ['--workers', '2']);
    writeFiles({ broken: '' }, join(mark, '..'));
    process.kill(JSON.parse((await ask(server.url)).text).pid, 'SIGTERM');
    await until(() => server.err.includes('Another starts in 0.2 s'));
    expect((await ask(server.url)).status).to.equal(200);
    rmSync(mark);
    await until(() => server.err.includes('is listening'));
    expect(server.err).to.match(/exited with 0\. Another starts in 0\.1 s[^]*could not start: .*out of order/);
  });
});
