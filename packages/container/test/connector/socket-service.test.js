import { expect } from 'chai';
import { AsyncLocalStorage } from 'node:async_hooks';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { loadLlhttp } from '../../dist/connector/node/llhttp.js';
import { DEFAULT_LIMITS } from '../../dist/settings/limits.js';
import { listenOn } from './connectors.js';
import { RawClient, request, until } from './raw-client.js';

const OFFER = ['Connection: Upgrade', 'Upgrade: h2c'];

function echo(exchange) {
  let body = '';
  exchange.detach(() => {});
  exchange.readBody({ data: (chunk) => (body += chunk), end: () => exchange.send(200, [], exchange.path + body) });
}

describe("the Node connector's own connections", () => {
  let connector, client, warnings;
  afterEach(() => connector?.close());

  async function open(handler, limits, kind = 'node') {
    warnings = [];
    const options = { limits: { ...DEFAULT_LIMITS, ...limits }, warn: (line) => warnings.push(line) };
    connector = await listenOn(kind, handler, options);
    client = await RawClient.open(connector.port);
  }
  async function bodies(count) {
    const all = [];
    while (all.length < count) all.push((await client.response()).body);
    return all;
  }

  it("stand on Node's parser, which this Node has", () => {
    expect(loadLlhttp()).to.not.equal(null);
  });

  it('are not used where that parser is missing or has changed', () => {
    const real = createRequire(import.meta.url)('_http_common');
    const missing = () => expect.fail('No such module');
    for (const load of [missing, () => ({}), () => ({ ...real, methods: real.methods.toReversed() })])
      expect(loadLlhttp(load)).to.equal(null);
  });

  it('serve pipelined requests one after the other, each in a context of its own', async () => {
    const [steps, storage] = [[], new AsyncLocalStorage()];
    await open((exchange) => {
      steps.push(`${exchange.path} sees ${storage.getStore()}`);
      exchange.detach(() => {});
      storage.run(exchange.path, setTimeout, () => steps.push('ends') && exchange.send(200, [], exchange.path), 5);
    });
    client.send(request('POST /1') + request('POST /2'));
    expect(await bodies(2)).to.eql(['/1', '/2']);
    expect(steps).to.eql(['/1 sees undefined', 'ends', '/2 sees undefined', 'ends']);
    storage.disable();
  });

  it('run nothing that lies behind a response which closes', async () => {
    const ran = [];
    await open((exchange) => ran.push(exchange.path) && exchange.send(200, ['Connection', 'close'], 'bye'));
    client.send(request('GET /1') + request('POST /2'));
    await until(() => client.closed);
    expect([ran, await bodies(1), client.received]).to.eql([['/1'], ['bye'], '']);
  });

  it('hold back a client that pipelines behind a slow request', async () => {
    await open((exchange) => exchange.detach(() => {}));
    client.send(request('GET /').repeat(1_000_000));
    await sleep(300);
    expect(client.socket.writableLength).to.be.above(0);
  });

  it('answer all that a client has pipelined before it half-closes', async () => {
    await open(echo);
    client.socket.end(request('GET /1') + request('GET /2') + request('GET /3'));
    expect(await bodies(3)).to.eql(['/1', '/2', '/3']);
  });

  it('go on with HTTP/1.1 after an offer of another protocol, wherever it is cut', async () => {
    await open(echo);
    const text = `${request('GET /1', ...OFFER)}${request('POST /2', ...OFFER, 'Content-Length: 2')}ab${request('GET /3')}`;
    for (let cut = 0; cut < text.length; cut += 3) {
      await sleep(1, client.send(text.slice(0, cut)));
      client.send(text.slice(cut));
      expect(await bodies(3)).to.eql(['/1', '/2ab', '/3']);
    }
  });

  for (const [place, text] of [
    ['in', `${request('POST /', ...OFFER, 'Transfer-Encoding: chunked')}zz\r\n`],
    ['behind', `${request('GET /', ...OFFER)}GET / HTTP/1.1\r\nBad Name: 1\r\n\r\n`],
  ]) {
    it(`refuse what is malformed ${place} such an offer`, async () => {
      await open(echo);
      client.send(text);
      await until(() => client.closed);
      expect(client.received).to.match(/HTTP\/1\.1 400 [^]*\r\n\r\n$/);
    });
  }

  it('tell an exchange whose body turns out malformed, and answer 400', async () => {
    let [begun, aborts] = [false, 0];
    await open((exchange) => {
      begun = true;
      exchange.detach(() => aborts++);
    });
    client.send(`${request('POST /', 'Transfer-Encoding: chunked')}1\r\na\r\n`);
    await until(() => begun);
    expect((await client.send('zz\r\n').response()).status).to.equal(400);
    await until(() => client.closed && aborts === 1);
  });

  it('send no more than the declared length, and break off a body that is short of it', async () => {
    await open((exchange) => {
      exchange.start(200, [], 3);
      exchange.write(Buffer.from(exchange.query));
      exchange.end();
    });
    client.send(request('GET /?abcdef') + request('GET /?ab'));
    await until(() => client.closed);
    expect(await bodies(1)).to.eql(['abc']);
    expect(client.received).to.match(/^HTTP[^]*\r\n\r\nab$/);
  });

  it('close when they have been idle for too long, in silence', async () => {
    await open(echo, { keepAliveTimeout: 0.1 });
    await client.send(request('GET /')).response();
    await until(() => client.closed);
    expect([client.received, warnings]).to.eql(['', []]);
  });

  it('give a later head the time for headers, not that of an idle connection', async () => {
    await open(echo, { headerTimeout: 0.1 });
    await client.send(`${request('GET /')}GET / HT`).response();
    expect((await client.response()).status).to.equal(408);
    expect(warnings.join()).to.include('--header-timeout');
  });

  for (const kind of ['node', 'fallback']) {
    it(`serve a request that came in time while the process was kept busy (${kind})`, async () => {
      await open(echo, { keepAliveTimeout: 1 }, kind);
      await client.send(request('GET /1')).response();
      await new Promise(setImmediate);
      client.send(request('POST /2'));
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2200);
      expect(await bodies(1)).to.eql(['/2']);
    });
  }
});
