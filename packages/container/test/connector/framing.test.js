import { expect } from 'chai';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { listenOn } from './connectors.js';
import { openSocket, seeded } from './rough-client.js';

const REQUESTS = [
  'GET /a?b=c HTTP/1.1\r\nHost: h\r\nAccept: */*\r\n\r\n',
  'POST /b HTTP/1.1\r\nHost: h\r\nContent-Length: 28\r\n\r\nGET /x HTTP/1.1\r\nHost: h\r\n\r\n',
  'POST /c HTTP/1.1\r\nHost: h\r\nTransfer-Encoding: chunked\r\n\r\n3\r\nabc\r\na;x=y\r\n0\r\n\r\nGET /\r\n0\r\n\r\n',
  'PUT /d HTTP/1.1\r\nHost: h\r\nTransfer-Encoding: chunked\r\n\r\n1\r\nz\r\n0\r\nSum: 1\r\n\r\n',
  'PUT /e HTTP/1.0\r\nConnection: keep-alive\r\nContent-Length: 2\r\n\r\nok',
  'POST /f HTTP/1.1\r\nHost: h\r\nExpect: 100-continue\r\nContent-Length: 1\r\n\r\nx',
  `DELETE /g HTTP/1.1\r\nHost: h\r\n${'A: b\r\n'.repeat(40)}\r\n`,
];
const PIECES = [
  ...'\r\n \t:;,"0159af-+/\0\x0b\x7f\x85\xff',
  ...['\r\n', '\r\n\r\n', '\r\n ', '0\r\n\r\n', '0x', 'ffffffffffffffff', 'chunked', 'HTTP/1.0', 'HTTP/2.0'],
];
const LINES = [
  ...['0', '3', '+3', '3, 3', '', '99999999999999999999'].map((value) => `Content-Length: ${value}`),
  ...['chunked', 'Chunked', 'identity', 'gzip, chunked', 'chunked, chunked', '\tchunked ', ''].map(
    (value) => `Transfer-Encoding: ${value}`,
  ),
  ...['Transfer-Encoding : chunked', ' Content-Length: 3', 'Connection: close', 'Host: other', 'Upgrade: h2c'],
];

function mutated(below) {
  let text = Array.from({ length: 1 + below(3) }, () => below.pick(REQUESTS)).join('');
  for (let count = below(4); count > 0; count--) {
    const at = below(text.length);
    const lineAt = text.indexOf('\r\n', at) + 2;
    text = below.pick([
      () => text.slice(0, at) + below.pick(PIECES) + text.slice(at + below(2)),
      () => text.slice(0, at) + text.slice(at + 1 + below(3)),
      () => `${text.slice(0, lineAt)}${below.pick(LINES)}\r\n${text.slice(lineAt)}`,
      () => text.slice(0, lineAt - 2) + below.pick(['\n', '\r', ' \r\n']) + text.slice(lineAt),
    ])();
  }
  return text;
}

const lowered = (fields) => fields.map((text, index) => (index % 2 === 0 ? text.toLowerCase() : text));

/** What we refuse, and serve nothing behind. */
function isInDoubt([, , protocol, headers]) {
  const values = (name) => headers.filter((_, index) => index % 2 === 1 && headers[index - 1] === name);
  if (protocol === 'HTTP/1.1' && values('host').length === 0) return true;
  const codings = values('transfer-encoding');
  if (values('host').length > 1 || codings.length + values('content-length').length > 1) return true;
  return codings.some((coding) => !/^chunked$/i.test(coding));
}

describe('the Node connector beside node:http', () => {
  let ours, theirs, seen;

  before(async () => {
    ours = await listenOn('node', (exchange) => {
      const { method, path, query, protocol } = exchange;
      let body = '';
      exchange.detach(() => {});
      exchange.readBody({
        data: (chunk) => (body += chunk.toString('latin1')),
        end() {
          const target = query === null ? path : `${path}?${query}`;
          seen.push([method, target, protocol, exchange.headers(), body, exchange.trailers()]);
          exchange.send(200, [], '');
        },
      });
    });
    theirs = createServer({ requireHostHeader: false }, (req, res) => {
      let body = '';
      // Noted as the parser ends it, since an error further on keeps the stream from ending.
      const { push } = req;
      req.push = (chunk) => {
        if (chunk !== null) return Boolean((body += chunk.toString('latin1')));
        const { method, url, httpVersion, rawHeaders, rawTrailers } = req;
        seen.push([method, url, `HTTP/${httpVersion}`, lowered(rawHeaders), body, lowered(rawTrailers)]);
        res.setHeader('Content-Length', 0).end();
        return push.call(req, null);
      };
    });
    await once(theirs.listen(0, '127.0.0.1'), 'listening');
  });
  after(() => Promise.all([ours.close(), theirs.close()]));

  async function framed(port, text, cut) {
    const requests = (seen = []);
    const socket = await openSocket(port);
    let answers = '';
    socket.setEncoding('latin1').on('data', (more) => (answers += more));
    const closed = new Promise((resolve) => socket.once('close', resolve));
    socket.write(text.slice(0, cut), 'latin1');
    await nextTurn().then(nextTurn);
    socket.end(text.slice(cut), 'latin1');
    await closed;
    return { requests, answers };
  }

  it('frames seeded, mutated requests alike, or refuses them', async function () {
    const count = 1500 * Number(process.env.NODELET_TEST_ROUNDS ?? 1);
    this.timeout(count * 60);
    const tally = { served: 0, refused: 0 };
    for (let seed = 0; seed < count; seed++) {
      const below = seeded(seed);
      const text = mutated(below);
      const cut = below(text.length);
      const { requests, answers } = await framed(ours.port, text, cut);
      const expected = (await framed(theirs.address().port, text, cut)).requests;
      const story = `seed ${seed}: ${JSON.stringify(text)}`;
      const stop = expected.findIndex(isInDoubt);
      expect(requests, story).to.eql(stop < 0 ? expected : expected.slice(0, stop));
      tally.served += requests.length;
      if (/HTTP\/1\.1 [45]/.test(answers)) tally.refused++;
    }
    expect(tally.served).to.be.above(count / 2);
    expect(tally.refused).to.be.above(count / 5);
  });
});
