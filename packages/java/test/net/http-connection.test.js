import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { FileNotFoundException } from '@nodelet/java';
import { JString } from '@nodelet/java/lang';
import { ConnectException, ProtocolException, SocketException, SocketTimeoutException, URL } from '@nodelet/java/net';
import { expect } from 'chai';

async function listen() {
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new globalThis.URL(request.url, 'http://host');
    if (pathname === '/silent') return;
    if (pathname === '/cut')
      return response.writeHead(200, { 'Content-Length': 9 }).write('a', () => response.destroy());
    if (pathname === '/loop') return response.writeHead(302, { Location: 'loop' }).end();
    const { method, headers } = request;
    const body = JSON.stringify({ method, url: request.url, headers, body: await text(request) });
    const location = searchParams.has('to') ? { Location: searchParams.get('to') } : {};
    response.writeHead(Number(searchParams.get('status') ?? 200), {
      'Content-Type': 'text/json',
      'Content-Length': body.length,
      'X-Two': ['a', 'b'],
      'Last-Modified': new Date(5000).toUTCString(),
      ...location,
    });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(server, { url: `http://127.0.0.1:${server.address().port}` });
}

describe('HttpURLConnection', () => {
  let server, other;
  before(async () => ([server, other] = [await listen(), await listen()]));
  after(() => [server, other].forEach((one) => one.close().closeAllConnections()));

  const open = (path) => new URL(server.url + path).openConnection();
  const read = (stream) => JSON.parse(JString.create(stream.readAllBytes()));
  const failure = (promise) =>
    promise.then(
      () => expect.fail('no exception'),
      (error) => error,
    );

  function post(path) {
    const connection = open(path);
    connection.setDoOutput(true);
    connection.getOutputStream().write(JString.getBytes('a=1'));
    return connection;
  }

  it('sends headers and reads the response', async () => {
    const connection = open('/p?q=1#fragment');
    connection.setRequestProperty('Accept', 'one');
    connection.setRequestProperty('accept', 'two');
    connection.addRequestProperty('X-Name', 'x');
    await connection.connect();
    const echo = read(await connection.getInputStream());
    expect([echo.method, echo.url, echo.headers.accept, echo.headers['x-name']]).to.deep.equal([
      'GET',
      '/p?q=1',
      'two',
      'x',
    ]);
    const answers = [
      connection.getResponseCode(),
      connection.getResponseMessage(),
      connection.getHeaderField(0),
      connection.getHeaderFieldKey(1),
      connection.getHeaderField('x-two'),
      connection.getContentType(),
      connection.getLastModified(),
      connection.getExpiration(),
      connection.getContentLength(),
    ];
    expect(await Promise.all(answers)).to.deep.equal([
      200,
      'OK',
      'HTTP/1.1 200 OK',
      'Content-Type',
      'b',
      'text/json',
      5000,
      0,
      JSON.stringify(echo).length,
    ]);
    expect([...(await connection.getHeaderFields()).get('X-Two')]).to.have.members(['a', 'b']);
    expect(() => connection.setRequestProperty('Late', 'x')).to.throw('Already connected');
  });

  it('posts a form when there is output', async () => {
    const { method, headers, body } = read(await post('/').getInputStream());
    expect([method, headers['content-type'], headers['content-length'], body]).to.deep.equal([
      'POST',
      'application/x-www-form-urlencoded',
      '3',
      'a=1',
    ]);
  });

  it('refuses misuse before anything is sent', () => {
    expect(() => open('/').getOutputStream()).to.throw(ProtocolException, 'setDoOutput(true)');
    expect(() => open('/').setRequestMethod('get')).to.throw(ProtocolException, 'Invalid HTTP method: get');
    expect(() => open('/').setRequestProperty('A', 'b\r\nC: d')).to.throw('Illegal character(s)');
  });

  it('throws for an error status, and keeps the body in the error stream', async () => {
    expect(await failure(open('/?status=404').getInputStream())).to.be.instanceOf(FileNotFoundException);
    const connection = open('/?status=500');
    expect((await failure(connection.getInputStream())).message).to.equal(
      `Server returned HTTP response code: 500 for URL: ${server.url}/?status=500`,
    );
    expect([await connection.getResponseCode(), read(connection.getErrorStream()).method]).to.deep.equal([500, 'GET']);
  });

  it('follows redirects, where only a 307 repeats a post', async () => {
    for (const [status, expected] of [
      [302, 'GET /next '],
      [307, 'POST /next a=1'],
    ]) {
      const { method, url, body } = read(await post(`/?status=${status}&to=/next`).getInputStream());
      expect(`${method} ${url} ${body}`).to.equal(expected);
    }
    expect(await failure(open('/loop').getResponseCode())).to.be.instanceOf(ProtocolException);
  });

  it('follows none when told not to, and none to another protocol', async () => {
    const connection = open('/?status=302&to=/next');
    connection.setInstanceFollowRedirects(false);
    expect([
      await connection.getResponseCode(),
      await open('/?status=302&to=file:/absent').getResponseCode(),
    ]).to.deep.equal([302, 302]);
  });

  it('keeps credentials from another server', async () => {
    for (const [target, expected] of [
      [server, 'secret'],
      [other, undefined],
    ]) {
      const connection = open(`/?status=302&to=${target.url}/`);
      connection.setRequestProperty('Authorization', 'secret');
      expect(read(await connection.getInputStream()).headers.authorization).to.equal(expected);
    }
  });

  it("reports network failures as Java's exceptions", async () => {
    const silent = open('/silent');
    silent.setReadTimeout(20);
    expect(await failure(silent.getResponseCode()))
      .to.be.instanceOf(SocketTimeoutException)
      .with.property('message', 'Read timed out');
    expect(await silent.getContentType()).to.equal(null);
    expect(await failure(open('/cut').getInputStream())).to.be.instanceOf(SocketException);
    const closed = await listen();
    await once(closed.close(), 'close');
    expect(await failure(new URL(closed.url).openStream())).to.be.instanceOf(ConnectException);
  });
});
