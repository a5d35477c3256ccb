import { expect } from 'chai';
import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:https';
import { connect } from 'node:tls';
import { onPath, requires } from '../../../../test-support/requires.js';
import { startApp } from '../../../../test-support/app.js';
import { listen } from '../../dist/connector/listen.js';
import { ask, certificate, CONNECTORS, openssl, probeApp } from '../server/support.js';
import { RawClient, until } from './raw-client.js';

const APP = probeApp(`
  doGet(req, res) { req.getSession(); res.getWriter().print([req.isSecure(), req.getRequestURL(), req.getRemoteAddr()].join()); }
  doPost(req, res) { res.getOutputStream().write(req.getInputStream().readAllBytes()); }`);

describe('TLS', () => {
  let files, ca, app;
  before(function () {
    requires(this, onPath('openssl'), 'openssl');
    files = certificate();
    ca = readFileSync(files.tlsCert);
  });
  afterEach(() => app?.close());

  const secure = (options) => ask(`${app.url}/`, { ca, ...options }, request);
  const saved = (name, content) => (writeFileSync(`${files.tlsKey}.${name}`, content), `${files.tlsKey}.${name}`);
  function encrypted(tool) {
    const file = `${files.tlsKey}.${tool}`;
    openssl(tool, '-in', files.tlsKey, '-aes128', '-passout', 'pass:sesame', '-out', file);
    return file;
  }

  for (const connector of CONNECTORS) {
    describe(`on ${connector}`, () => {
      it('serves secure requests, with secure cookies, and shrugs off plain ones', async () => {
        app = await startApp(APP, { connector, ...files });
        const plain = (await RawClient.open(app.port)).send('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
        await until(() => plain.closed);
        const { text, headers } = await secure();
        expect(text).to.equal(`true,https://127.0.0.1:${app.port}/,127.0.0.1`);
        expect(headers['set-cookie'][0]).to.include('Secure');
        expect((await secure({ headers: { big: 'x'.repeat(17000) } })).status).to.equal(431);
      });

      it('carries large bodies both ways', async () => {
        app = await startApp(APP, { connector, ...files });
        for (const size of [40_000, 900_000, 12_000_000]) {
          const body = randomBytes(size);
          expect((await secure({ method: 'POST', body })).bytes.equals(body)).to.equal(true);
        }
      });

      it('lets a response report on a large body as it arrives', async () => {
        const tls = { cert: String(ca), key: readFileSync(files.tlsKey, 'utf8') };
        const server = await listen(connector, { host: '127.0.0.1', port: 0, tls }, (exchange) => {
          exchange.detach(() => {});
          exchange.start(200, [], -1);
          exchange.readBody({
            data: ({ length }) => exchange.write(Buffer.from(`${length} `)),
            end: () => exchange.end(),
          });
        });
        const options = { ca, method: 'POST', body: Buffer.alloc(24_000_000) };
        const { text } = await ask(`https://127.0.0.1:${server.port}`, options, request).finally(() => server.close());
        expect(text.split(' ').reduce((sum, length) => sum + Number(length), 0)).to.equal(24_000_000);
      });

      it('reads files as people save them', async () => {
        const both = `Bag Attributes\n${readFileSync(files.tlsKey)}${ca}`;
        const tidy = readFileSync(encrypted('ec'), 'utf8');
        const one = saved('utf16', Buffer.from(`\ufeff${both.replaceAll('\n', ' \r\n  ')}`, 'utf16le'));
        for (const options of [
          { tlsCert: one, tlsKey: one },
          { ...files, tlsKey: encrypted('pkey'), tlsPassphrase: 'sesame' },
          { ...files, tlsKey: saved('bom', `\ufeff${tidy.replaceAll('\n', '\r\n')}`), tlsPassphrase: 'sesame' },
        ]) {
          app = await startApp(APP, { connector, ...options });
          expect((await secure().finally(app.close)).status).to.equal(200);
        }
      });
    });
  }

  it('is left to node:http, which takes a large upload while the response fills the socket', async () => {
    const [size, notes] = [24_000_000, []];
    let received = 0;
    const handler = (exchange) => {
      exchange.detach(() => {});
      exchange.start(200, [], -1);
      exchange.write(Buffer.alloc(size));
      exchange.readBody({ data: ({ length }) => (received += length), end: () => exchange.end() });
    };
    const tls = { cert: String(ca), key: readFileSync(files.tlsKey, 'utf8') };
    const server = await listen('auto', { host: '127.0.0.1', port: 0, tls }, handler, (line) => notes.push(line));
    const client = connect({ host: '127.0.0.1', port: server.port, ca }).on('error', () => {});
    client.write(`POST / HTTP/1.1\r\nHost: a\r\nContent-Length: ${size}\r\n\r\n`);
    client.write(Buffer.alloc(size));
    await until(() => received === size || client.destroyed).finally(() => (client.destroy(), server.close()));
    expect([server.name, received]).to.eql(['node:http', size]);
    expect(notes.join('\n')).to.match(/^Using node:http, as uWebSockets.js can reset a TLS connection .*\.$/);
  });

  if (CONNECTORS.includes('uws')) {
    it('warns whoever asks for uWebSockets.js by name', async () => {
      app = await startApp(APP, { connector: 'uws', ...files });
      expect(app.log()).to.match(/^warn uWebSockets.js can reset a TLS connection .* Use --connector node/);
    });
  }

  const damaged = (file) => saved('damaged', readFileSync(file, 'utf8').replace(/\n.{20}/, '\n'));
  for (const [what, change, message] of [
    ['no key', () => ({ tlsKey: undefined }), /needs both --tls-cert and --tls-key/],
    ['a missing file', () => ({ tlsCert: `${files.tlsCert}.no` }), /cert\.pem\.no cannot be read \(ENOENT\)/],
    ['swapped files', () => ({ tlsCert: files.tlsKey }), /key\.pem holds no certificate in PEM form/],
    ['a key that is not PEM', () => ({ tlsKey: saved('der', Buffer.from([48, 130, 1])) }), /holds no private key/],
    ['a damaged certificate', () => ({ tlsCert: damaged(files.tlsCert) }), /Certificate 1 in .* is damaged/],
    ['a damaged key', () => ({ tlsKey: damaged(files.tlsKey) }), /The key in .* is damaged/],
    ['the key of another', () => ({ tlsKey: certificate().tlsKey }), /does not belong to the first certificate/],
    ['an encrypted key', () => ({ tlsKey: encrypted('pkey') }), /is encrypted\. .*NODELET_TLS_PASSPHRASE/],
    ['a wrong passphrase', () => ({ tlsKey: encrypted('ec'), tlsPassphrase: 'barley' }), /passphrase does not open/],
  ]) {
    it(`says what is wrong with ${what}`, async () => {
      expect(await startApp(APP, { ...files, ...change() }).then((app) => app.close(), String)).to.match(message);
    });
  }
});
