import { expect } from 'chai';
import express from 'express';
import { once } from 'node:events';
import { NodeExchange } from '../../dist/connector/node-exchange.js';
import { listenOn, onEach } from './connectors.js';
import { RawClient, request, until } from './raw-client.js';

/** Answers with the request's path, query, declared length and body. */
function echo(exchange, headers = []) {
  let body = '';
  exchange.detach(() => {});
  exchange.readBody({
    data: (chunk) => (body += chunk),
    end: () => exchange.send(200, headers, JSON.stringify([exchange.path, exchange.query, exchange.bodyLength, body])),
  });
}

onEach(
  ['node', 'fallback'],
  (kind) => `what only the ${kind} connector can do`,
  (kind) => {
    let connector, handler, client;
    before(async () => (connector = await listenOn(kind, (exchange) => handler(exchange))));
    after(() => connector.close());
    beforeEach(async () => (client = await RawClient.open(connector.port)));

    it('answers HTTP/1.0, and ends a body of unknown length by closing', async () => {
      handler = (exchange) => {
        exchange.start(200, ['Trailer', 'X'], -1);
        exchange.write(Buffer.from(exchange.protocol));
        exchange.end(['X', 'y']);
      };
      client.send('GET / HTTP/1.0\r\n\r\n');
      await until(() => client.closed);
      expect(client.received).to.match(/\r\n\r\nHTTP\/1\.0$/);
    });

    it('resets an HTTP/1.0 connection whose body is cut off, by the handler or by a stop', async () => {
      const stopping = await listenOn(kind, (exchange) => handler(exchange));
      for (const [reader, cut] of [
        [client, (exchange) => exchange.abort()],
        [await RawClient.open(stopping.port), () => stopping.close()],
      ]) {
        let open;
        handler = (exchange) => {
          (open = exchange).detach(() => {});
          exchange.start(200, [], -1);
          exchange.write(Buffer.from('half'));
        };
        reader.send('GET / HTTP/1.0\r\n\r\n');
        await until(() => reader.received.endsWith('half'));
        const [ending] = await Promise.all([once(reader.socket, 'close').catch(({ code }) => code), cut(open)]);
        expect(ending).to.equal('ECONNRESET');
      }
    });

    it('takes the path and host of an absolute target, and *', async () => {
      handler = (exchange) => exchange.send(200, [], `${exchange.header('host')} ${exchange.path} ${exchange.query}`);
      for (const [line, seen] of [
        ['GET http://a.test:81/b?c', 'a.test:81 /b c'],
        ['GET HTTP://u@a.test?c', 'a.test / c'],
        ['OPTIONS *', 'test * null'],
      ]) {
        expect((await client.send(request(line)).response()).body).to.equal(seen);
      }
    });

    it('reads and sends trailers', async () => {
      handler = (exchange) => {
        exchange.detach(() => {});
        exchange.start(200, [], -1);
        exchange.readBody({ data: (chunk) => exchange.write(chunk), end: () => exchange.end(exchange.trailers()) });
      };
      client.send(`${request('POST /', 'Transfer-Encoding: chunked')}1;e=1\r\na\r\n0\r\nX-Sum: 1\r\n\r\n`);
      expect(await client.response()).to.deep.include({ body: 'a', trailers: ['x-sum: 1'] });
    });

    it('sends a head before any of the body, and tells the port of the client', async () => {
      handler = (exchange) => exchange.start(200, ['X-Port', String(exchange.remote().port)], 5);
      expect((await client.send(request('GET /')).response({ bodiless: true })).all('x-port')).to.eql([
        `${client.socket.localPort}`,
      ]);
    });

    for (const [status, text] of [
      [400, 'GET / HTTP/1.1\r\n\r\n'],
      [400, '\x16\x03\x01 hello\r\n'],
      [400, request('GET /', 'Bad Name: 1')],
      [400, `${request('POST /', 'Transfer-Encoding: chunked')}zz\r\n`],
      [501, request('CONNECT a.test:443')],
    ]) {
      it(`answers ${status} to ${JSON.stringify(text)}`, async () => {
        handler = echo;
        expect((await client.send(text).response()).status).to.equal(status);
      });
    }

    it('finishes a response before it refuses the request behind it', async () => {
      handler = echo;
      client.send(request('GET /') + request('BREW /'));
      expect([(await client.response()).status, (await client.response()).status]).to.eql([200, 501]);
    });

    it('keeps an HTTP/1.0 connection that asks for it, and says for how long', async () => {
      handler = echo;
      for (let round = 0; round < 2; round++) {
        const { all } = await client.send('GET / HTTP/1.0\r\nConnection: keep-alive\r\n\r\n').response();
        expect([all('connection'), all('keep-alive')]).to.eql([['keep-alive'], ['timeout=75']]);
      }
    });

    it('answers 417 to an expectation that it does not know', async () => {
      expect((await client.send(request('GET /', 'Expect: more')).response({ bodiless: true })).status).to.equal(417);
    });

    it('tells every pipelined exchange that has begun of a disconnect', async () => {
      let [begun, aborts] = [0, 0];
      handler = (exchange) => exchange.detach(() => aborts++, begun++);
      client.send(request('GET /').repeat(3));
      await until(() => begun === (kind === 'node' ? 1 : 3));
      client.socket.destroy();
      await until(() => aborts === begun);
    });
  },
);

describe('NodeExchange in Express', () => {
  let server, url;

  before(async () => {
    const app = express();
    app.use('/parsed', express.json(), express.urlencoded({ extended: true }), express.text(), express.raw());
    app.use('/drained', (req, _res, next) => req.resume().once('end', next));
    app.use('/preset', (_req, res, next) => {
      res.set({ 'Set-Cookie': 'theirs=1', 'X-Both': 'theirs', 'Content-Length': '999' });
      next();
    });
    const headers = ['Set-Cookie', 'ours=1', 'X-Both', 'a', 'X-Both', 'b'];
    app.use('/:mount', (req, res) => echo(new NodeExchange(req, res), headers));
    await once((server = app.listen(0, '127.0.0.1')), 'listening');
    url = `http://127.0.0.1:${server.address().port}`;
  });
  after(() => server.close().closeAllConnections());

  const post = async (path, type, body) =>
    (await fetch(url + path, { method: 'POST', headers: { 'Content-Type': type }, body })).json();

  it('sees the path below the mount, and an untouched body', async () => {
    expect(await post('/x/a?b', 'text/plain', 'abc')).to.eql(['/a', 'b', 3, 'abc']);
  });

  it('keeps the headers of middleware, but for those that it replaces', async () => {
    const response = await fetch(`${url}/preset`);
    expect(await response.json()).to.eql(['/', null, 0, '']);
    expect(response.headers.getSetCookie()).to.eql(['theirs=1', 'ours=1']);
    expect(['x-both', 'x-powered-by'].map((name) => response.headers.get(name))).to.eql(['a, b', 'Express']);
  });

  for (const [type, body] of [
    ['application/json', '{"a":[1,null]}'],
    ['application/x-www-form-urlencoded', 'a=1&a=%C3%A9&b%5Bc%5D=x+y'],
    ['text/plain', 'abc'],
    ['application/octet-stream', 'abc'],
  ]) {
    it(`gives back ${type} that a parser has taken`, async () => {
      expect(await post('/parsed', type, body)).to.eql(['/', null, body.length, body]);
    });
  }

  it('finds an empty body where middleware has thrown it away', async () => {
    expect(await post('/drained', 'text/plain', 'abc')).to.eql(['/', null, 0, '']);
  });
});
