import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { writeFiles } from '../../../../test-support/app.js';
import { RawClient, request, until } from '../connector/raw-client.js';
import { classes, onEachConnector, requiresLinux, runNodelet, servlet } from '../support.js';

const APP = classes(
  servlet('/ok', `doGet(req, res) { res.getWriter().print('ok'); }`) +
    servlet(
      '/heap',
      `doGet(req, res) { gc(); const { heapUsed, external } = process.memoryUsage(); res.getWriter().print(heapUsed + external); }`,
    ) +
    servlet('/throw', `doGet() { throw new Error('a <secret>'); }`) +
    servlet('/timer', `doGet() { setTimeout(() => { throw new Error('in a timer'); }); }`) +
    servlet('/reject', `doGet() { Promise.reject(new Error('in a promise')); }`) +
    servlet(
      '/late',
      `doGet(req, res) { const out = res.getWriter(); setTimeout(() => { out.print('stray'); out.flush(); res.setHeader('a', 'b'); req.getHeader('host'); this.log('wrote late'); }); }`,
    ) +
    servlet(
      '/committed',
      `async doGet(req, res) { res.getWriter().print('half'); res.flushBuffer(); await sleep(1); throw new Error('after the commit'); }`,
    ) +
    servlet('/log', `doGet(req) { this.log(req.getParameter('text')); }`) +
    servlet(
      '/slow',
      `async service(req, res) { req.getInputStream().readAllBytes(); await sleep(2); res.getWriter().print('slow'); }`,
    ) +
    servlet('/big', `doGet(req, res) { res.getOutputStream().write(new Uint8Array(3_000_000)); }`) +
    servlet(
      '/async',
      `doGet(req, res) { req.startAsync().setTimeout(0); res.getWriter().print('open'); res.flushBuffer(); }`,
    ) +
    servlet(
      '/stream',
      `static streamsRequestBody = true; async doPost(req) { for await (const chunk of req.getInputStream()); }`,
    ) +
    servlet('/upload', `doPost(req) { req.getParts(); }`, '@api.MultipartConfig'),
);

onEachConnector('faults', (connector) => {
  let server;
  const text = async (path) => (await fetch(server.url + path)).text();
  before(
    async () =>
      (server = await runNodelet([writeFiles(APP), '--connector', connector], {
        env: { ...process.env, NODE_OPTIONS: '--expose-gc' },
      })),
  );
  after(() => server?.stop());

  it('leaves the process and the next request alone when connections drop at any point', async function () {
    requiresLinux(this);
    this.timeout(120_000);
    const part = `--b\r\nContent-Disposition: form-data; name="a"; filename="a"\r\n\r\n${'x'.repeat(1_200_000)}`;
    const post = (path, body, ...headers) =>
      request(`POST ${path}`, `Content-Length: ${body.length}`, ...headers) + body;
    const light = [
      request('GET /ok'),
      request('GET /slow'),
      request('GET /async'),
      post('/slow', 'x'.repeat(500)),
      post('/stream', 'x'.repeat(500)),
    ];
    const heavy = [
      request('GET /big'),
      post('/slow', part),
      post('/upload', part, 'Content-Type: multipart/form-data; boundary=b'),
    ];
    const drop = fc.record({
      sent: fc.oneof(
        { weight: 30, arbitrary: fc.constantFrom(...light) },
        { weight: 1, arbitrary: fc.constantFrom(...heavy) },
      ),
      percent: fc.oneof(fc.constant(100), fc.nat(100)),
      reset: fc.boolean(),
      wait: fc.nat(3),
    });
    const storm = async (numRuns) => {
      const drops = fc.sample(drop, { seed: 5, numRuns });
      const worker = async () => {
        for (let next; (next = drops.pop());) {
          const { socket } = await RawClient.open(server.port);
          await new Promise((sent) => socket.write(next.sent.slice(0, (next.sent.length * next.percent) / 100), sent));
          if (next.wait) await new Promise((go) => setTimeout(go, next.wait));
          if (next.reset && !socket.destroyed) socket.resetAndDestroy();
          else socket.destroy();
        }
      };
      await Promise.all(Array.from({ length: 25 }, worker));
    };
    const folder = `/proc/${server.child.pid}/fd`;
    const handles = () => readdirSync(folder).length;
    // The memory of buffers is given back some time after the collection that finds them dead.
    const leastMemory = async () => {
      let least = Infinity;
      for (let tries = 0; tries < 10; tries++) least = Math.min(least, Number(await text('/heap')));
      return least;
    };
    const before = handles();
    await storm(500);
    const memory = await leastMemory();
    await storm(process.env.NODELET_TEST_ALL ? 10_000 : 1000);
    const spools = () => spawnSync('ls', ['-l', folder]).stdout.includes('nodelet-');
    await until(() => handles() <= before + 3);
    await until(() => !spools());
    expect((await leastMemory()) - memory).to.be.below(3_000_000);
    expect(await text('/ok')).to.equal('ok');
    expect(server.output).not.to.include('error');
  });

  it("answers 500 to an exception, and keeps the exception's words for the log", async () => {
    const response = await fetch(`${server.url}/throw`);
    expect(response.status).to.equal(500);
    expect(await response.text()).not.to.include('secret');
    await until(() => /a <secret>.*App\.js:\d+/s.test(server.output));
  });

  for (const [path, logged] of [
    ['/timer', 'in a timer'],
    ['/reject', 'in a promise'],
    ['/late', 'wrote late'],
  ]) {
    it(`logs "${logged}", and serves the next request on the connection untouched`, async () => {
      const client = (await RawClient.open(server.port)).send(request(`GET ${path}`));
      expect((await client.response()).status).to.equal(200);
      await until(() => server.output.includes(logged));
      expect((await client.send(request('GET /ok')).response()).body).to.equal('ok');
      expect(client.received).to.equal('');
      client.socket.destroy();
    });
  }

  it('breaks the connection for a failure after the commit', async () => {
    expect(await text('/committed').catch(() => 'broken')).to.equal('broken');
  });

  it('lets no request forge a log line', async () => {
    await text('/log?text=first%0Aforged%1B[2J');
    await until(() => server.output.includes('forged'));
    expect(server.output)
      .not.to.match(/^forged/m)
      .and.not.to.include('\x1b');
  });

  it('answers 500 when a body cannot be put on disk', async () => {
    const full = await runNodelet([writeFiles(APP), '--connector', connector], {
      env: { ...process.env, TMPDIR: '/dev/full' },
    });
    try {
      const client = (await RawClient.open(full.port)).send(
        request('POST /slow', 'Content-Length: 2000000') + 'x'.repeat(2_000_000),
      );
      expect((await client.response()).status).to.equal(500);
      client.socket.destroy();
      expect(await (await fetch(`${full.url}/ok`)).text()).to.equal('ok');
    } finally {
      await full.stop();
    }
  });
});
