import { expect } from 'chai';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { Agent, get } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startApp, writeFiles } from '../../../../test-support/app.js';
import { RawClient, request, until } from '../connector/raw-client.js';
import { ask, command, CONNECTORS, killCommands, probeApp, running } from './support.js';

const APP = probeApp(`
  served = 0;
  doPost(req, res) { return this.doGet(req, res); }
  doGet(req, res) {
    const answer = () => { this.served++; res.getWriter().print('x'.repeat(req.getParameter('size') ?? 1)); };
    if (req.getParameter('wait') === null) return answer();
    return sleep(Number(req.getParameter('wait'))).then(answer);
  }
  destroy() { console.log('destroyed after', this.served); }`);

const refuses = (port) =>
  RawClient.open(port).then(
    (client) => void client.socket.destroy(),
    (error) => error.code === 'ECONNREFUSED',
  );

/** A log without the warning of a build of uWebSockets.js that is not sound. */
const besidesTheBuild = (log) => log.replace(/^.*Some right requests will fail.*\n?/gm, '');

describe('a graceful stop', () => {
  afterEach(killCommands);

  for (const connector of CONNECTORS) {
    describe(`on ${connector}`, () => {
      for (const workers of ['1', '2']) {
        it(`fails no request of a server under load, with --workers ${workers}`, async () => {
          const server = await running(APP, ['--connector', connector, '--workers', workers, '--log-level', 'warn']);
          const agent = new Agent({ keepAlive: true });
          const kinds = [{}, { path: '/?wait=30' }, { path: '/?size=100000' }, { method: 'POST', body: 'a=1' }];
          let answered = 0;
          // Every third client makes a new connection for each request.
          const client = async (_, index) => {
            for (const deadline = Date.now() + 15000; Date.now() < deadline; answered++) {
              const reply = await ask(server.url, { agent: index % 3 > 0 && agent, ...kinds[index % 4] }).catch(
                (error) => error,
              );
              if (reply.status !== 200) return reply.code ?? reply.status;
            }
          };
          const clients = Promise.all(Array.from({ length: 32 }, client));
          await until(() => answered > 500);
          server.child.kill('SIGTERM');
          expect([...new Set(await clients)]).to.eql(['ECONNREFUSED']);
          expect(await server.exited).to.equal(0);
          const served = [...server.out.matchAll(/destroyed after (\d+)/g)].map(([, count]) => Number(count));
          expect(served).to.have.length(Number(workers));
          expect(served.reduce((a, b) => a + b)).to.equal(answered);
          expect(besidesTheBuild(server.err)).to.equal('');
        });
      }

      it('closes the port, answers on open connections, and ends idle ones', async () => {
        const server = await running(APP, ['--connector', connector]);
        const [slow, late, idle] = await Promise.all([1, 2, 3].map(() => RawClient.open(server.port)));
        for (const client of [slow, late, idle]) await client.send(request('GET /')).response();
        slow.send(request('POST /', 'Content-Length: 2'));
        server.child.kill('SIGINT');
        while (!(await refuses(server.port))) await sleep(5);
        let reply;
        do reply = await late.send(request('GET /')).response();
        while (reply.status === 200 && reply.all('connection')[0] !== 'close');
        expect(reply.status).to.equal(200);
        await until(() => late.closed);
        if (connector === 'node') await until(() => idle.closed);
        expect(server.out).not.to.include('destroyed');
        reply = await slow.send('ab').response();
        expect([reply.status, reply.all('connection')]).to.eql([200, ['close']]);
        expect(await server.exited).to.equal(0);
        expect(server.out).to.include('destroyed');
      });

      it('waits for a slow client to take all of a response', async () => {
        const files = probeApp(`doGet(req, res) { res.getWriter().print('x'.repeat(20_000_000)); }`);
        const app = await startApp(files, { connector });
        const [response] = await once(get(`${app.url}/`), 'response');
        const closing = app.close();
        await sleep(150);
        expect(Buffer.concat(await response.toArray())).to.have.length(20_000_000);
        await closing;
        expect(app.log()).to.equal('');
      });

      it('breaks off a request that outlasts the deadline, and names the setting', async () => {
        const files = probeApp(
          `doGet(req, res) { res.getWriter().print('a'); res.flushBuffer(); return new Promise(() => {}); }`,
        );
        const app = await startApp(files, { connector, shutdownTimeout: 0.1 });
        const body = (await app.fetch('/')).text().catch(() => 'broken');
        await app.close();
        expect(await body).to.equal('broken');
        expect(app.log()).to.match(/^warn .*--shutdown-timeout/);
      });
    });
  }

  it('follows SIGHUP, unless the application listens for that', async () => {
    const listening = probeApp(`init() { process.on('SIGHUP', () => console.log('heard')); } doGet() {}`);
    const [plain, own] = await Promise.all([running(APP), running(listening)]);
    for (const { child } of [plain, own]) child.kill('SIGHUP');
    expect(await plain.exited).to.equal(0);
    expect(plain.out).to.include('destroyed');
    await until(() => own.out.includes('heard'));
    expect((await ask(own.url)).status).to.equal(200);
  });

  const starting = (wait) =>
    writeFiles(
      probeApp(`
        async init() { console.log('starting'); ${wait}; }
        destroy() { console.log('destroyed'); }`),
    );

  for (const workers of [1, 2]) {
    it(`undoes a start that a signal overtakes, and never listens, with --workers ${workers}`, async () => {
      // The start goes on until the signal has been sent, and then for long enough to hear it.
      const mark = join(writeFiles({}), 'signalled');
      const isSent = `(await import('node:fs')).existsSync(${JSON.stringify(mark)})`;
      const app = starting(`while (!${isSent}) await sleep(10); await sleep(100)`);
      const server = command(['run', app, '--port', '0', '--workers', String(workers)]);
      await until(() => server.out.includes('starting'));
      server.child.kill('SIGTERM');
      writeFileSync(mark, '');
      expect(await server.exited).to.equal(0);
      expect(server.out.match(/destroyed/g)).to.have.length(server.out.match(/starting/g).length);
      expect(server.out + server.err).to.match(/^((starting|destroyed)\n)+$/);
    });
  }

  it('gives up on a start that hangs', async () => {
    const server = command(['run', starting('await sleep(1e6)'), '--port', '0', '--shutdown-timeout', '0.1']);
    await until(() => server.out.includes('starting'));
    server.child.kill('SIGTERM');
    expect(await server.exited).to.equal(0);
    expect(server.err).to.include('Gave up waiting for the start');
  });
});
