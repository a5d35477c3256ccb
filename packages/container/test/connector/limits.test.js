import { expect } from 'chai';
import { startApp } from '../../../../test-support/app.js';
import { listen } from '../../dist/connector/listen.js';
import { DEFAULT_LIMITS } from '../../dist/settings/limits.js';
import { ask, CONNECTORS, killCommands, probeApp, running } from '../server/support.js';
import { RawClient, request, until } from './raw-client.js';

const APP = probeApp(`doGet(req, res) { res.getWriter().print(req.getHeader('big')?.length); }`);

describe("the connectors' limits", () => {
  afterEach(killCommands);

  for (const connector of CONNECTORS) {
    it(`takes a head up to --max-header-size on ${connector}, and logs a larger one`, async () => {
      const server = await running(APP, ['--connector', connector, '--max-header-size', '100k']);
      const withHeader = (size) => ask(server.url, { headers: { big: 'x'.repeat(size) } });
      expect((await withHeader(102_000)).text).to.equal('102000');
      expect((await withHeader(103_000)).status).to.equal(431);
      await until(() => server.err.includes('102400 (--max-header-size)'));
    });
  }

  it("leaves the 408 for a stalled body to the application's error page, on each connector", async () => {
    const page = '<error-page><error-code>408</error-code><location>/late</location></error-page>';
    const stall = async (connector) => {
      const files = probeApp(`doGet(req, res) { res.getWriter().print('too slow'); }`, page);
      const app = await startApp(files, { connector, limits: { bodyTimeout: 1 } });
      const client = (await RawClient.open(app.port)).send(`${request('POST /', 'Content-Length: 9')}a`);
      const response = await client.response().finally(() => (client.socket.destroy(), app.close()));
      expect(response).to.include({ status: 408, body: 'too slow' });
      expect(app.log()).to.match(/^warn POST \/: .*\(--body-timeout\)\. $/);
    };
    for (const connector of CONNECTORS) await stall(connector);
  });

  for (const connector of CONNECTORS) {
    it(`counts every byte of a head on ${connector}`, async () => {
      const app = await startApp(APP, { connector, limits: { maxHeaderSize: 1024 } });
      const statusFor = async (size, query) => {
        const head = (filler) => request(`GET /${query}`, ...Array(50).fill('a: b'), `big: ${filler}`);
        const client = (await RawClient.open(app.port)).send(head('x'.repeat(size - head('').length)));
        return (await client.response().finally(() => client.socket.destroy())).status;
      };
      const heads = ['', '?a=1'].flatMap((query) => [statusFor(1024, query), statusFor(1025, query)]);
      expect(await Promise.all(heads).finally(app.close)).to.eql([200, 431, 200, 431]);
    });

    it(`gets its 413 to a client that sends all before it reads, on ${connector}`, async () => {
      const app = await startApp(APP, { connector, limits: { maxBodySize: 1000 } });
      const body = Buffer.alloc(16_000_000);
      try {
        for (const [framing, start] of [
          [`Content-Length: ${body.length}`, ''],
          ['Transfer-Encoding: chunked', `${body.length.toString(16)}\r\n`],
        ]) {
          const client = (await RawClient.open(app.port)).send(request('POST /', framing) + start);
          expect(await new Promise((sent) => client.socket.pause().write(body, sent))).not.to.be.an('error');
          client.socket.resume();
          const { status, all, body: page } = await client.response();
          expect([status, all('connection'), all('date').length]).to.eql([413, ['close'], 1]);
          expect(page).to.include('--max-body-size');
          await until(() => client.closed);
          expect(client.received).to.equal('');
        }
      } finally {
        await app.close();
      }
    });
  }

  it('closes the connection with the 408 for a body that a servlet streams', async () => {
    const members = `static streamsRequestBody = true; async doPost(req) { for await (const _ of req.getInputStream()); }`;
    const app = await startApp(probeApp(members), { limits: { bodyTimeout: 0.1 } });
    const client = (await RawClient.open(app.port)).send(`${request('POST /', 'Content-Length: 9')}a`);
    const { status, all } = await client.response().finally(() => (client.socket.destroy(), app.close()));
    expect([status, all('connection')]).to.eql([408, ['close']]);
  });

  for (const [limits, status, flag] of [
    [{ maxParts: 1 }, 413, '--max-parts'],
    [{ maxSpoolSize: 2_000_000 }, 503, '--max-spool-size'],
  ]) {
    it(`hides no field of an upload past ${flag} from a servlet that asks only for parameters`, async () => {
      const files = probeApp(`doPost(req, res) { res.getWriter().print(req.getParameter('a')); }`);
      files['WEB-INF/web.xml'] = files['WEB-INF/web.xml'].replace('</servlet>', '<multipart-config/>$&');
      const app = await startApp(files, { limits });
      const body = new FormData();
      body.append('a', '1');
      body.append('b', new Blob([Buffer.alloc(1_500_000)]));
      expect((await app.fetch('/', { method: 'POST', body }).finally(app.close)).status).to.equal(status);
      expect(app.log()).to.include(flag);
    });
  }

  it('closes on clients that stall past --body-timeout or --write-timeout, on each connector', async () => {
    const limits = { ...DEFAULT_LIMITS, bodyTimeout: 0.1, writeTimeout: 0.1 };
    const handler = (exchange) => {
      exchange.detach(() => {});
      if (exchange.method === 'POST') exchange.readBody({ data() {}, end() {} });
      else exchange.send(200, [], Buffer.alloc(32 * 1024 * 1024));
    };
    const stall = async (choice) => {
      const warnings = [];
      const options = { host: '127.0.0.1', port: 0, limits, warn: (line) => warnings.push(line) };
      const connector = await listen(choice, options, handler);
      // A build's faults are warned of at the start.
      warnings.length = 0;
      const sender = (await RawClient.open(connector.port)).send(`${request('POST /', 'Content-Length: 9')}a`);
      const reader = (await RawClient.open(connector.port)).send(request('GET /'));
      reader.socket.pause();
      await until(() => sender.closed && warnings.length === 2).finally(() => connector.close());
      reader.socket.destroy();
      expect(sender.received).to.match(/^HTTP\/1.1 408 .*Connection: close\r\nContent-Length: 0\r\n\r\n$/s);
      expect(warnings.map((line) => /0\.1 \((.*)\)/.exec(line)[1])).to.have.members([
        '--body-timeout',
        '--write-timeout',
      ]);
    };
    await Promise.all(CONNECTORS.map(stall));
  });

  it('answers 408 to headers that trickle past --header-timeout, on the connector that can', async () => {
    const app = await startApp(APP, { limits: { headerTimeout: 0.2 } });
    const unused = await RawClient.open(app.port);
    const client = (await RawClient.open(app.port)).send('GET / HTTP/1.1\r\nHost: a\r\nSlow: ');
    const trickle = setInterval(() => client.send('x'), 20);
    await until(() => client.closed && unused.closed).finally(() => (clearInterval(trickle), app.close()));
    expect([client.received.slice(0, 12), unused.received]).to.eql(['HTTP/1.1 408', '']);
    expect(app.logs.map(({ message }) => message)).to.eql([
      'Using node:http, as uWebSockets.js cannot change its --header-timeout.',
      'A connection was closed: its headers took more seconds than 0.2 (--header-timeout).',
    ]);
  });

  it('tells clients of a --keep-alive-timeout that was chosen, even if it is the default', async () => {
    for (const seconds of ['75', '30']) {
      const server = await running(APP, ['--keep-alive-timeout', seconds]);
      expect((await fetch(server.url)).headers.get('keep-alive')).to.equal(`timeout=${seconds}`);
    }
  });

  for (const [options, message] of [
    [{ limits: { maxHeaderSize: 10 } }, '--max-header-size is 10 bytes'],
    [{ limits: { writeTimeout: 0 } }, '--write-timeout is 0'],
    [{ shutdownTimeout: -1 }, 'no shutdown timeout'],
    [{ connector: 'uws', http2: true }, 'has no HTTP/2. Use --connector node'],
    [{ connector: 'apr' }, '"apr" is no connector'],
  ]) {
    it(`refuses ${JSON.stringify(options)}`, async () => {
      const outcome = await startApp(APP, options).then((app) => app.close(), String);
      expect(outcome).to.include(message);
    });
  }
});
