import { expect } from 'chai';
import fc from 'fast-check';
import { once } from 'node:events';
import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { createGunzip, gunzipSync, gzipSync } from 'node:zlib';
import { startApp } from '../../../../test-support/app.js';
import { GzipEncoder } from '../../dist/compression/gzip-encoder.js';
import { ask, CONNECTORS, probeApp } from '../server/support.js';

const TEXT = Array.from({ length: 20000 }, (_, line) => `line ${line}, é\n`).join('');
const GZIP = { 'accept-encoding': 'br, gzip' };
const APP = {
  ...probeApp(
    `pieces = 0;
    async doGet(req, res) {
      res.setContentType(req.getParameter('type') ?? 'text/plain');
      for (const header of req.getParameterValues('header') ?? []) res.addHeader(...header.split(':'));
      if (req.getPathInfo() === '/pieces') return res.getWriter().print(this.pieces);
      if (req.getPathInfo() === '/endless') {
        const { randomBytes } = await import('node:crypto');
        const out = res.getOutputStream();
        for (this.pieces = 0; this.pieces < 2000; this.pieces++) { out.write(randomBytes(65536)); await out.drain(); }
        return;
      }
      res.getWriter().print('x'.repeat(req.getParameter('size') ?? 3000));
      if (req.getPathInfo() === null) return;
      res.flushBuffer();
      if (req.getPathInfo() === '/fails') throw new Error('halfway');
      req.startAsync();
    }`,
    '',
    '/probe/*',
  ),
  'big.txt': TEXT,
  'image.png': TEXT,
};

describe('compression', () => {
  it('makes one gzip stream of any chunks', () => {
    const chunks = fc.array(fc.tuple(fc.uint8Array({ maxLength: 20 }), fc.nat(4000)), { maxLength: 6 });
    const holds = (patterns) => {
      const parts = patterns.map(([pattern, times]) => Buffer.concat(Array(times).fill(pattern)));
      const encoder = new GzipEncoder();
      const packed = Buffer.concat([...parts.map((part) => encoder.encode(part)), encoder.finish()]);
      return gunzipSync(packed).equals(Buffer.concat(parts));
    };
    fc.assert(fc.property(chunks, holds), { seed: 7, numRuns: 60 });
  });

  for (const connector of CONNECTORS) {
    describe(`on ${connector}`, () => {
      let app;
      before(async () => (app = await startApp(APP, { connector, compression: true, shutdownTimeout: 0 })));
      after(() => app.close());
      const fetchRaw = (path, headers = GZIP, method = 'GET') => ask(app.url + path, { headers, method });
      const open = async (path) => (await once(get(app.url + path, { headers: GZIP }), 'response'))[0];

      for (const [path, accept, coding, vary] of [
        ['/probe', 'gzip', 'gzip', 'Accept-Encoding'],
        ['/probe?type=application/ld%2Bjson', '*', 'gzip', 'Accept-Encoding'],
        ['/probe?header=vary:Cookie&header=ETag:W/%221%22', 'gzip', 'gzip', 'Cookie, Accept-Encoding'],
        ['/probe?header=Vary:*', 'gzip', 'gzip', '*'],
        ['/probe', 'gzip;q=0, br', undefined, 'Accept-Encoding'],
        ['/probe', '', undefined, 'Accept-Encoding'],
        ['/probe?size=2047', 'gzip'],
        ['/probe?type=text/event-stream', 'gzip'],
        ['/probe?header=ETag:%221%22', 'gzip'],
        ['/probe?header=Cache-Control:no-transform', 'gzip'],
        ['/probe?header=Content-Encoding:br', 'gzip', 'br'],
        ['/image.png', 'gzip'],
      ]) {
        it(`sends ${path} ${coding === 'gzip' ? 'compressed' : 'as it is'} for "${accept}"`, async () => {
          const { headers, bytes } = await fetchRaw(path, { 'accept-encoding': accept });
          expect([headers['content-encoding'], headers.vary]).to.eql([coding, vary]);
          const plain = await fetchRaw(path, {});
          expect((coding === 'gzip' ? gunzipSync(bytes) : bytes).equals(plain.bytes)).to.equal(true);
        });
      }

      it('compresses a stream nearly as well as a whole, and tells HEAD the same', async () => {
        const { headers, bytes } = await fetchRaw('/big.txt');
        expect(gunzipSync(bytes).toString()).to.equal(TEXT);
        expect(bytes.length).to.be.below(gzipSync(TEXT).length * 1.05);
        expect(headers).not.to.have.property('accept-ranges');
        const head = await fetchRaw('/big.txt', GZIP, 'HEAD');
        expect(head.headers).to.include({ 'content-encoding': 'gzip', vary: headers.vary, etag: headers.etag });
        expect(head.headers).not.to.have.property('content-length');
      });

      it('keeps validators and ranges working', async () => {
        const { etag } = (await fetchRaw('/big.txt')).headers;
        const cached = await fetchRaw('/big.txt', { ...GZIP, 'if-none-match': etag });
        expect([cached.status, cached.headers.vary, cached.headers['content-encoding']]).to.eql([
          304,
          'Accept-Encoding',
          undefined,
        ]);
        const part = await fetchRaw('/big.txt', { ...GZIP, range: 'bytes=5-9999' });
        expect([part.status, part.headers.vary]).to.eql([206, 'Accept-Encoding']);
        expect(part.bytes.equals(Buffer.from(TEXT).subarray(5, 10000))).to.equal(true);
      });

      it('lets a flush through', async () => {
        const response = await open('/probe/open?size=3');
        const [text] = await once(response.pipe(createGunzip()), 'data');
        response.destroy();
        expect(String(text)).to.equal('xxx');
      });

      it('does not make a broken response look whole', async () => {
        expect(await fetchRaw('/probe/fails').catch(({ code }) => code)).to.equal('ECONNRESET');
      });

      it('holds a servlet back while its client does not read', async () => {
        const response = await open('/probe/endless');
        let pieces = -1;
        for (let before = -2; pieces !== before; await sleep(60))
          [before, pieces] = [pieces, Number(await app.text('/probe/pieces'))];
        response.destroy();
        expect(pieces).to.be.within(1, 500);
      });
    });
  }
});
