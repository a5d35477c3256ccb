import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { expandAddress, formatAddress } from '../../dist/connector/address.js';
import { listenError } from '../../dist/connector/listen-error.js';
import { listen } from '../../dist/connector/listen.js';
import { hasUws, UWS } from './connectors.js';
import { RawClient, request, until } from './raw-client.js';

const LOOPBACK = { host: '127.0.0.1', port: 0 };
const hello = (exchange) => exchange.send(200, [], 'hello');
const failure = (promise) =>
  promise.then(
    (connector) => connector.close().then(expect.fail),
    (error) => error.message,
  );

describe('listen', () => {
  it('takes uWebSockets.js where it is sound, and otherwise says in one line why not and how to get it', async () => {
    const [notes, isSound] = [[], UWS.faults?.length === 0];
    const connector = await listen('auto', LOOPBACK, hello, (line) => notes.push(line));
    await connector.close();
    expect(connector.name).to.equal(isSound ? 'uWebSockets.js' : 'node:http');
    expect(notes.join('\n')).to.match(isSound ? /^$/ : /^Using node:http, as .*uWebSockets\.js .*npm install uNet.*$/);
  });

  it('gives uWebSockets.js to whoever asks for it, with a warning of its faults', async () => {
    const warnings = [];
    const opening = listen('uws', { ...LOOPBACK, warn: (line) => warnings.push(line) }, hello);
    if (!hasUws) return expect(await failure(opening)).to.match(/^uWebSockets\.js .*--connector node.*npm install.*$/);
    await (await opening).close();
    expect(warnings.join('\n')).to.match(UWS.faults.length === 0 ? /^$/ : /^Some right requests will fail, as .*$/);
  });

  it('leaves a uWebSockets.js that the program has loaded itself, which takes no more than 4 KiB of headers', function () {
    if (!hasUws) this.skip();
    const program = `require(${JSON.stringify(UWS.entry)});
      import('${new URL('../../dist/connector/listen.js', import.meta.url)}')
        .then(({ listen }) => listen('auto', { host: '127.0.0.1', port: 0 }, () => {}, console.log))
        .then((connector) => connector.close());`;
    const env = { ...process.env, UWS_HTTP_MAX_HEADERS_SIZE: undefined };
    expect(String(execFileSync(process.execPath, ['-e', program], { env }))).to.include('was loaded earlier');
  });

  for (const choice of hasUws ? ['uws', 'node'] : ['node']) {
    describe(`with ${choice}`, () => {
      it('refuses a busy port, and frees its own on close', async () => {
        const first = await listen(choice, LOOPBACK, hello);
        const same = { ...LOOPBACK, port: first.port };
        const message = await failure(listen(choice, same, hello)).finally(() => first.close());
        expect(message).to.match(new RegExp(`^Port ${first.port} on 127.0.0.1 is already in use\\. .*--port\\.$`));
        await (await listen(choice, same, hello)).close();
      });

      it('refuses a port or host that is none', async () => {
        for (const port of [-1, 65536, 1.5, NaN])
          expect(await failure(listen(choice, { ...LOOPBACK, port }, hello))).to.include('is not a port');
        expect(await failure(listen(choice, { host: ' ', port: 0 }, hello))).to.include('The host is empty');
      });

      it('listens on a host given by name', async () => {
        const connector = await listen(choice, { host: 'localhost', port: 0 }, hello);
        const text = await fetch(`http://localhost:${connector.port}/`)
          .then((response) => response.text())
          .finally(() => connector.close());
        expect(text).to.equal('hello');
      });

      it('breaks off what is under way on close, even when a handler closes it', async () => {
        let aborts = 0;
        const connector = await listen(choice, LOOPBACK, (exchange) => {
          exchange.detach(() => aborts++);
          connector.close();
        });
        const client = (await RawClient.open(connector.port)).send(request('GET /'));
        await until(() => client.closed && aborts === 1);
        await connector.close();
      });
    });
  }

  it('gives a remedy for each way in which a port fails to open', () => {
    const message = (code) => listenError(Object.assign(new Error('odd'), { code }), { host: 'h', port: 80 }).message;
    expect(message('EACCES')).to.include('may not listen on port 80').and.include('--port');
    expect(message('EADDRNOTAVAIL')).to.include('h is not an address of this machine').and.include('--host');
    expect(message('ENOTFOUND')).to.include('"h" cannot be resolved').and.include('--host');
    expect(message('EMFILE')).to.include('port 80 of h: odd');
  });
});

describe('addresses', () => {
  for (const [hex, short, java] of [
    ['7f000001', '127.0.0.1', '127.0.0.1'],
    ['00000000000000000000ffff7f000002', '::ffff:127.0.0.2', '127.0.0.2'],
    ['00000000000000000000000000000001', '::1', '0:0:0:0:0:0:0:1'],
    ['20010db8000000000000000000000000', '2001:db8::', '2001:db8:0:0:0:0:0:0'],
    ['20010db8000100020003000400050a06', '2001:db8:1:2:3:4:5:a06', '2001:db8:1:2:3:4:5:a06'],
  ]) {
    it(`prints ${short} as Java does, from bytes and from text`, () => {
      expect([formatAddress(Buffer.from(hex, 'hex')), expandAddress(short)]).to.eql([java, java]);
    });
  }
});
