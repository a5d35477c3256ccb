import { expect } from 'chai';
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { requires } from '../../../../test-support/requires.js';
import { hasUws, listenOn, UWS } from './connectors.js';
import { RawClient, request, until } from './raw-client.js';

const MIB = 1024 * 1024;
const BIG = randomBytes(24 * MIB);
const bytes = (text) => Buffer.from(text);
const ignore = () => {};
const isBig = (body) => Buffer.from(body, 'latin1').equals(BIG);

function echoBody(exchange) {
  const chunks = [];
  exchange.readBody({ data: (chunk) => chunks.push(chunk), end: () => exchange.send(200, [], Buffer.concat(chunks)) });
}

for (const choice of ['uws', 'node', 'fallback']) {
  describe(`the ${choice} connector`, () => {
    let connector, handler, clients;

    before(async function () {
      if (choice === 'uws' && !hasUws) {
        console.log(`\n  Skipped, as ${UWS.problem}: the uws connector`);
        this.skip();
      }
      connector = await listenOn(choice, (exchange) => handler(exchange));
    });
    after(() => connector?.close());
    beforeEach(() => (clients = []));
    afterEach(() => clients.forEach((client) => client.socket.destroy()));

    async function open(text) {
      clients.push(await RawClient.open(connector.port));
      return clients.at(-1).send(text);
    }
    async function ask(text, options) {
      return (await open(text)).response(options);
    }
    /** Sends a request and gives its exchange, detached, with the client and a count of aborts. */
    async function detached(text = request('GET /')) {
      const held = { aborts: 0 };
      handler = (exchange) => {
        exchange.detach(() => held.aborts++);
        held.exchange = exchange;
      };
      held.client = await open(text);
      await until(() => held.exchange);
      return held;
    }
    async function expectReusable(client) {
      handler = (exchange) => exchange.send(200, [], 'next');
      expect(await client.send(request('GET /')).response()).to.include({ status: 200, body: 'next' });
    }

    describe('request head', () => {
      for (const [target, path, query] of [
        ['/a%20b/../c;x=1?d=%20&e?', '/a%20b/../c;x=1', 'd=%20&e?'],
        ['/', '/', null],
        ['//a//', '//a//', null],
        ['/a?', '/a', ''],
      ]) {
        it(`passes on ${target} as it was sent`, async () => {
          const { exchange } = await detached(request(`DELETE ${target}`));
          expect(exchange).to.include({ method: 'DELETE', path, query, protocol: 'HTTP/1.1', secure: false });
          expect(exchange).to.include({ bodyLength: 0, aborted: false });
        });
      }

      it('keeps repeated, empty and Latin-1 headers, in order', async () => {
        const { exchange } = await detached(
          request('GET /', 'X-A: 1', 'Empty:', 'X-a:  2 ', 'L: a\xe9b', 'L: a\xc3\xa9b'),
        );
        expect(exchange.headers()).to.eql([
          'host',
          'test',
          'x-a',
          '1',
          'empty',
          '',
          'x-a',
          '2',
          'l',
          'a\xe9b',
          'l',
          'a\xc3\xa9b',
        ]);
        expect(['x-a', 'empty', 'absent'].map((name) => exchange.header(name))).to.eql(['1', '', null]);
      });

      for (const line of ['GET /caf\xc3\xa9', 'GET /?q=caf\xc3\xa9', 'GET /?q=\xe9', 'GET /a\x7f', 'G(T /']) {
        it(`answers 400 to ${JSON.stringify(line)}`, async () => {
          handler = (exchange) => exchange.send(200, [], '');
          expect((await ask(request(line))).status).to.equal(400);
        });
      }

      it('lets an unknown method end in 501', async () => {
        handler = (exchange) => exchange.send(exchange.method === 'GET' ? 200 : 501, [], '');
        for (const method of ['BREW', 'get', 'GETS', 'POS'])
          expect((await ask(request(`${method} /`))).status).to.equal(501);
      });

      for (const split of [false, true]) {
        it(`takes 16 KiB of headers and no more, ${split ? 'in two reads' : 'in one read'}`, async () => {
          handler = (exchange) => exchange.send(200, [], String(exchange.header('cookie').length));
          const withCookie = async (size) => {
            const text = request('GET /', `Cookie: ${'c'.repeat(size)}`);
            const client = await open(split ? text.slice(0, 6000) : text);
            if (split) await sleep(20).then(() => client.send(text.slice(6000)));
            return client.response({ bodiless: size > 16000 });
          };
          expect(await withCookie(16000)).to.include({ status: 200, body: '16000' });
          expect((await withCookie(16500)).status).to.equal(431);
        });
      }

      for (const [status, ...headers] of [
        [400, 'Content-Length: 0', 'Content-Length: 33'],
        [400, 'Content-Length:', 'Content-Length: 33'],
        [400, 'Content-Length: 33', 'Transfer-Encoding: chunked'],
        [400, 'Content-Length: -1'],
        [400, 'Host: other'],
        [501, 'Transfer-Encoding: gzip, chunked'],
      ]) {
        it(`answers ${status} to ${headers.join(' with ')}, and reads no further`, async () => {
          const seen = [];
          handler = (exchange) => seen.push(exchange.path) && exchange.send(200, [], '');
          for (const rest of ['', status === 501 ? '0\r\n\r\n' : request('GET /hidden')]) {
            const client = await open(request('POST /', ...headers) + rest);
            expect((await client.response()).status).to.equal(status);
            await until(() => client.closed);
          }
          expect(seen).to.eql([]);
        });
      }

      it('tells both ends of the connection, also once the response has ended', async () => {
        let address;
        handler = (exchange) => {
          exchange.send(200, [], '');
          address = exchange.remote().address;
        };
        await ask(request('GET /'));
        expect(address).to.equal('127.0.0.1');
        const { exchange, client } = await detached();
        exchange.send(200, ['Connection', 'close'], '');
        expect(exchange.local()).to.eql({ address: '127.0.0.1', port: connector.port });
        await until(() => client.closed);
        expect(exchange.remote().address).to.equal('127.0.0.1');
      });

      for (const length of [-1, 2]) {
        it(`tells the client's address after a stream of the length ${length} that never waited`, async () => {
          const addresses = [];
          const stream = (exchange) => {
            exchange.start(200, [], length);
            exchange.write(bytes('ab'));
            exchange.end();
            addresses.push(exchange.remote().address);
          };
          handler = stream;
          const client = await open(request('GET /'));
          expect((await client.response()).body).to.equal('ab');
          handler = (exchange) => {
            exchange.detach(ignore);
            exchange.readBody({ data: ignore, end: () => stream(exchange) });
          };
          expect((await client.send(`${request('POST /', 'Content-Length: 1')}x`).response()).body).to.equal('ab');
          expect(addresses).to.eql(['127.0.0.1', '127.0.0.1']);
          await expectReusable(client);
        });
      }
    });

    describe('request body', () => {
      const reading = (exchange) => {
        exchange.detach(ignore);
        echoBody(exchange);
      };

      it('is read when it comes with the head, is chunked, or is absent', async () => {
        handler = reading;
        const client = await open(`${request('POST /', 'Content-Length: 3')}a=1`);
        expect((await client.response()).body).to.equal('a=1');
        client.send(`${request('POST /', 'Transfer-Encoding: chunked')}2\r\nab\r\n1\r\nc\r\n0\r\n\r\n`);
        expect((await client.response()).body).to.equal('abc');
        expect(await client.send(request('POST /')).response()).to.include({ status: 200, body: '' });
      });

      it('has its declared length', async () => {
        expect((await detached(request('PUT /', 'Content-Length: 5000000000'))).exchange.bodyLength).to.equal(5e9);
        expect((await detached(request('PUT /', 'Transfer-Encoding: Chunked'))).exchange.bodyLength).to.equal(-1);
      });

      it('is asked for with 100 Continue', async () => {
        handler = reading;
        const client = await open(request('POST /', 'Content-Length: 2', 'Expect: 100-continue'));
        expect((await client.response()).status).to.equal(100);
        expect((await client.send('ok').response()).body).to.equal('ok');
      });

      it('waits in the client until it is read, and loses nothing', async () => {
        const { exchange, client } = await detached(request('POST /', `Content-Length: ${BIG.length}`));
        client.send(BIG);
        await sleep(150);
        expect(client.socket.writableLength).to.be.above(0);
        echoBody(exchange);
        expect(isBig((await client.response()).body)).to.equal(true);
        await expectReusable(client);
      });

      it('gives nothing, not even its end, while paused', async () => {
        const { exchange } = await detached(
          `${request('POST /', 'Transfer-Encoding: chunked')}1\r\na\r\n1\r\nb\r\n0\r\n\r\n`,
        );
        let seen = '';
        exchange.pauseBody();
        exchange.readBody({ data: (chunk) => (seen += chunk), end: () => (seen += '.') });
        await sleep(30);
        expect(seen).to.equal('');
        exchange.resumeBody();
        await until(() => seen === 'ab.');
      });

      it('can be echoed as it arrives, each side holding the other back', async () => {
        const { exchange, client } = await detached(request('POST /', `Content-Length: ${BIG.length}`));
        exchange.start(200, [], -1);
        exchange.readBody({
          data(chunk) {
            if (exchange.write(chunk)) return;
            exchange.pauseBody();
            exchange.onDrain(() => exchange.resumeBody());
          },
          end: () => exchange.end(),
        });
        expect(isBig((await client.send(BIG).response()).body)).to.equal(true);
      });

      it('is taken for as long as it comes, after a refusal that closes the connection', async () => {
        handler = (exchange) => exchange.send(413, ['Connection', 'close'], 'no');
        const client = await open(request('POST /', 'Content-Length: 1000000'));
        client.socket.allowHalfOpen = true;
        for (let piece = 0; piece < 50; piece++) await sleep(20, client.send('x'.repeat(100)));
        expect(client.closed).to.equal(false);
        expect(await client.response()).to.include({ status: 413, body: 'no' });
      });

      it('is skipped if nobody reads it', async () => {
        handler = (exchange) => exchange.send(403, [], '');
        const client = await open(request('POST /', `Content-Length: ${MIB}`));
        expect((await client.response()).status).to.equal(403);
        await expectReusable(client.send(BIG.subarray(0, MIB)));

        const held = await detached(request('POST /', `Content-Length: ${BIG.length}`));
        held.client.send(BIG);
        held.exchange.pauseBody();
        await sleep(50);
        held.exchange.send(403, [], '');
        expect((await held.client.response()).status).to.equal(403);
        await expectReusable(held.client);
      });
    });

    describe('response', () => {
      it('has the headers given, in Latin-1, one Date, and a string body in UTF-8', async () => {
        const disposition = 'attachment; filename="caf\xe9.txt"';
        const headers = [
          'Set-Cookie',
          'a=1',
          'Set-Cookie',
          'b=2',
          'Content-Disposition',
          disposition,
          'Date',
          new Date(0).toUTCString(),
        ];
        handler = (exchange) => exchange.send(201, headers, '\xe9');
        const { status, all, body } = await ask(request('GET /'));
        expect([status, body, all('content-length')]).to.eql([201, '\xc3\xa9', ['2']]);
        expect([all('set-cookie'), all('content-disposition')]).to.eql([['a=1', 'b=2'], [disposition]]);
        expect(all('date')).to.have.length(1);
        handler = (exchange) => {
          exchange.start(200, headers, -1);
          exchange.end();
        };
        expect((await ask(request('GET /'))).all('content-disposition')).to.eql([disposition]);
      });

      it('sends text as UTF-8, however the string is held', async () => {
        for (const text of [
          'caf\xe9',
          'caf\xe9 \u20ac',
          '\u20ac caf\xe9'.slice(2),
          '\xff'.repeat(20_000),
          '\ud83d\ude00 \ud83d',
        ]) {
          handler = (exchange) => exchange.send(200, [], text);
          expect((await ask(request('GET /'))).body).to.equal(Buffer.from(text).toString('latin1'));
        }
      });

      it('follows a list of headers that the caller uses again', async () => {
        const headers = ['X-Path', ''];
        handler = (exchange) => exchange.send(200, Object.assign(headers, { 1: exchange.path }), '');
        for (const path of ['/a', '/a', '/b']) expect((await ask(request(`GET ${path}`))).all('x-path')).to.eql([path]);
      });

      it('turns a status that cannot be sent into 500', async () => {
        handler = (exchange) => exchange.send(Number(exchange.query), [], '');
        for (const [given, sent] of [
          [799, 799],
          [0, 500],
          [1000, 500],
        ])
          expect((await ask(request(`GET /?${given}`))).status).to.equal(sent);
      });

      for (const [method, status, length] of [
        ['HEAD', 200, 12],
        ['HEAD', 200, 0],
        ['HEAD', 200, -1],
        ['GET', 204, -1],
        ['GET', 304, -1],
      ]) {
        it(`has no body for ${method}, ${status} and the length ${length}`, async () => {
          handler = (exchange) => exchange.sendWithoutBody(status, ['Trailer', 'X'], length);
          const client = await open(request(`${method} /`));
          const response = await client.response({ bodiless: true });
          expect([response.status, response.all('content-length')]).to.eql([status, length < 0 ? [] : [`${length}`]]);
          await expectReusable(client);
        });
      }

      it('closes the connection if either side asks', async () => {
        for (const [asked, given] of [
          [['Connection: close'], []],
          [[], ['Connection', 'close']],
          [['Connection: close'], ['connection', 'close']],
        ]) {
          handler = (exchange) => exchange.send(200, given, 'bye');
          const client = await open(request('GET /', ...asked));
          expect((await client.response()).all('connection')).to.eql(['close']);
          await until(() => client.closed);
        }
      });

      it('answers pipelined requests in order', async () => {
        handler = (exchange) => exchange.send(200, [], exchange.path);
        const client = await open(request('GET /1') + request('GET /2'));
        expect([(await client.response()).body, (await client.response()).body]).to.eql(['/1', '/2']);
      });

      it('answers a client that half-closes behind its request, if nothing waits', async () => {
        handler = (exchange) => exchange.send(200, [], 'heard');
        const client = await open(request('GET /'));
        client.socket.end();
        expect((await client.response()).body).to.equal('heard');
      });

      for (const length of [-1, 4]) {
        it(`sends each part as it is written, with the length ${length}`, async () => {
          const { exchange, client } = await detached();
          exchange.start(200, ['Connection', 'close'], length);
          exchange.write(bytes('ab'));
          await until(() => client.received.includes('\r\nab'));
          exchange.write(bytes(''));
          exchange.write(bytes('cd'));
          exchange.end();
          const { all, body } = await client.response();
          expect([body, all('connection'), all('content-length')]).to.eql(['abcd', ['close'], length < 0 ? [] : ['4']]);
        });
      }

      for (const length of [-1, BIG.length]) {
        it(`holds the writer back for a slow client, with the length ${length}`, async () => {
          const { exchange, client } = await detached();
          client.socket.pause();
          exchange.start(200, [], length);
          let at = 0;
          (function pump() {
            while (at < BIG.length) if (!exchange.write(BIG.subarray(at, (at += 65536)))) return exchange.onDrain(pump);
            exchange.end();
          })();
          await sleep(150);
          expect(at).to.be.below(BIG.length);
          client.socket.resume();
          expect(isBig((await client.response()).body)).to.equal(true);
          await expectReusable(client);
        });

        it(`sends all of one big write from a handler that does not wait, with the length ${length}`, async () => {
          handler = (exchange) => {
            exchange.start(200, [], length);
            exchange.write(BIG);
            exchange.end();
          };
          expect(isBig((await ask(request('GET /'))).body)).to.equal(true);
        });
      }

      it('delivers the end of a burst without another write', async () => {
        const { exchange, client } = await detached();
        exchange.start(200, [], -1);
        exchange.write(Buffer.alloc(8 * MIB, '-'));
        exchange.write(bytes('!'));
        client.socket.removeAllListeners('data').on('data', (text) => (client.received = text));
        await until(() => client.received.includes('!'));
        await new Promise((resolve) => exchange.onDrain(resolve));
      });

      it('opens an event stream before its first event', async () => {
        const { exchange, client } = await detached();
        exchange.start(200, ['Content-Type', 'text/event-stream'], -1);
        expect((await client.response({ bodiless: true })).status).to.equal(200);
      });

      for (const length of [-1, 10]) {
        it(`is broken off after what was written, with the length ${length}`, async () => {
          handler = (exchange) => {
            exchange.start(200, [], length);
            exchange.write(bytes('part'));
            exchange.abort();
            exchange.end();
          };
          const client = await open(request('GET /'));
          await until(() => client.closed);
          expect(client.received).to.match(/\r\npart(\r\n)?$/);
        });
      }

      it('ignores all that follows its end', async () => {
        const held = await detached();
        held.exchange.send(200, [], 'first');
        useEveryMethod(held.exchange);
        expect((await held.client.response()).body).to.equal('first');
        await expectReusable(held.client);
        held.client.socket.destroy();
        await sleep(20);
        expect([held.aborts, held.exchange.aborted]).to.eql([0, false]);
      });
    });

    it('keeps quiet exchanges open past the 12 seconds that uWebSockets.js allows', async function () {
      requires(this, process.env.NODELET_TEST_ALL, '13 seconds (set NODELET_TEST_ALL)');
      const stream = await detached();
      stream.exchange.start(200, [], -1);
      stream.exchange.write(bytes('a'));
      const trickle = await detached(request('POST /', 'Content-Length: 1'));
      echoBody(trickle.exchange);
      const paused = await detached(request('POST /', `Content-Length: ${MIB}`));
      paused.client.send(BIG.subarray(0, MIB));
      const download = await detached();
      download.client.socket.pause();
      download.exchange.start(200, [], BIG.length);
      download.exchange.write(BIG);
      download.exchange.end();
      const tail = await detached();
      tail.client.socket.pause();
      tail.exchange.start(200, [], -1);
      let tailLength = 65536;
      while (tail.exchange.write(BIG.subarray(0, 65536))) tailLength += 65536;
      tail.exchange.end();

      await sleep(13000);
      stream.exchange.end();
      trickle.client.send('b');
      echoBody(paused.exchange);
      download.client.socket.resume();
      tail.client.socket.resume();
      const responses = await Promise.all(
        [stream, trickle, paused, download, tail].map(({ client }) => client.response()),
      );
      expect(responses.map(({ body }) => body.length)).to.eql([1, 1, MIB, BIG.length, tailLength]);
    });

    describe('disconnect', () => {
      const moments = {
        'before the response': [request('GET /'), ignore],
        'during the upload': [`${request('POST /', 'Content-Length: 9')}abc`, echoBody],
        'while the response waits': [
          request('GET /'),
          (exchange) => {
            exchange.start(200, [], BIG.length);
            exchange.write(BIG);
            exchange.onDrain(() => expect.fail('drained'));
          },
        ],
      };
      for (const [moment, [text, begin]] of Object.entries(moments)) {
        for (const how of ['destroy', 'resetAndDestroy']) {
          it(`${moment} (${how}) is told once and harms nothing`, async () => {
            const held = await detached(text);
            begin(held.exchange);
            held.client.socket[how]();
            await until(() => held.aborts > 0);
            useEveryMethod(held.exchange);
            await sleep(10);
            expect([held.aborts, held.exchange.aborted, held.exchange.remote().address]).to.eql([1, true, '127.0.0.1']);
            await expectReusable(await open(''));
          });
        }
      }
    });
  });
}

function useEveryMethod(exchange) {
  exchange.pauseBody();
  exchange.resumeBody();
  exchange.send(500, [], 'late');
  exchange.sendWithoutBody(500, [], 1);
  exchange.start(500, [], -1);
  exchange.write(bytes('late'));
  exchange.onDrain(ignore);
  exchange.end(['X', 'y']);
  exchange.abort();
  exchange.trailers();
  exchange.local();
}
