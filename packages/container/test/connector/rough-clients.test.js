import { expect } from 'chai';
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { requires } from '../../../../test-support/requires.js';
import { listenOn, onEach, uwsHas } from './connectors.js';
import { until } from './raw-client.js';
import { digest, noise, openSocket, play, requestFor, seeded, servingOrders } from './rough-client.js';

const MIB = 1024 * 1024;
const HAS_SMALL_BUFFERS = process.env.NODELET_TEST_SMALL_BUFFERS !== undefined;
/** More than a socket holds. */
const LARGE = HAS_SMALL_BUFFERS ? 300_000 : 9 * MIB;
const ROUNDS = Number(process.env.NODELET_TEST_ROUNDS ?? 1);

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const seeds = (count) => times(count * ROUNDS, (seed) => [seed, seeded(seed)]);

onEach(
  ['uws', 'node', 'fallback'],
  (kind) => `rough clients, on the ${kind} connector`,
  (kind) => {
    let connector, handler, tally, warnings;
    before(async () => {
      connector = await listenOn(kind, (exchange) => handler(exchange), { warn: (line) => warnings?.push(line) });
    });
    after(() => connector?.close());
    beforeEach(() => {
      handler = servingOrders((tally = { served: 0, aborted: [] }));
      warnings = [];
    });

    it('may cut a request at any byte', async () => {
      for (const order of [
        { how: 'text', id: 1, size: 40 },
        { how: 'bytes', id: 2, size: 40, upload: 7 },
        { how: 'chunked', id: 3, size: 40, upload: 40, chunk: 17 },
      ]) {
        const bytes = requestFor(order);
        // A build with that fault is warned of, and never chosen by `auto`.
        const first = kind === 'uws' && uwsHas('splitHead') ? bytes.indexOf('Host') + 1 : 1;
        const cuts = times(bytes.length - first, (index) => first + index);
        const outcomes = await Promise.all(cuts.map((cut) => play(connector.port, [order], { cuts: [cut] })));
        expect(cuts.filter((_, index) => outcomes[index] !== 1)).to.eql([]);
        expect(await play(connector.port, [order], { cuts })).to.equal(1);
      }
    });

    it('get every body as it was written, however they stall', async () => {
      const plays = seeds(12).map(([seed, below]) => {
        const how = ['bytes', 'text', 'sized', 'chunked', 'chunked', 'later'][seed % 6];
        const piece = below.pick([1000, 16_000, 16_380, 65_475, 70_000 + below(1000)]);
        const order = { how, id: seed, size: LARGE + below(100_000), piece };
        return play(connector.port, [order], { stall: (read) => (read === 0 ? 100 : below(12) === 0 ? below(20) : 0) });
      });
      expect(await Promise.all(plays)).to.eql(plays.map(() => 1));
      expect(warnings).to.eql([]);
    });

    it('get all that they pipeline, if each answer is ready at once and they take it', async function () {
      // With no room in the socket, uWebSockets.js has to close.
      if (kind === 'uws' && HAS_SMALL_BUFFERS) this.skip();
      for (const [seed, below] of seeds(30)) {
        const most = below.pick([1, 30, 300, 3000, 12_000]);
        const orders = times(Math.min(300, Math.ceil(60_000 / most)), (id) => ({
          how: below.pick(['bytes', 'text']),
          id,
          size: 1 + below(most),
          upload: below.pick([0, 0, 0, 20]),
        }));
        expect(await play(connector.port, orders), `seed ${seed}`).to.equal(orders.length);
      }
    });

    it('get all that they pipeline while others keep the server busy', async () => {
      const orders = times(4, (id) => ({ how: 'bytes', id, size: HAS_SMALL_BUFFERS ? 300 : 3000 }));
      for (let round = 0; round < 3; round++) {
        const outcomes = await Promise.all(times(100, () => play(connector.port, orders, { cuts: [0] })));
        expect(new Set(outcomes)).to.eql(new Set([4]));
      }
    });

    it('get no wrong byte when they pipeline anything and read slowly', async () => {
      const plays = seeds(24).map(async ([seed, below]) => {
        const ready = ['bytes', 'bytes', 'text', 'sized'];
        const kinds = [ready, ready, [...ready, 'chunked', 'head', 'empty', 'emptyStream'], [...ready, 'later']][
          seed % 4
        ];
        const most = HAS_SMALL_BUFFERS ? below.pick([100, 2000, 14_000]) : below.pick([14_000, 30_000]);
        const orders = times(HAS_SMALL_BUFFERS ? 150 : 600, (id) => ({
          how: below.pick(kinds),
          id,
          size: 1 + below(most),
          piece: 5000,
          upload: below.pick([0, 0, 0, below(3000)]),
          chunk: below.pick([0, 700]),
        }));
        const step = below.pick([3, 20, orders.length]);
        const lengths = orders.map((order) => requestFor(order).length);
        const cuts = times(Math.min(40, orders.length / step - 1), (index) =>
          lengths.slice(0, (index + 1) * step).reduce((sum, length) => sum + length),
        );
        const stall = (read) => (read === 0 ? below(150) : below(10) === 0 ? below(5) : 0);
        const whole = await play(connector.port, orders, { cuts, stall });
        // uWebSockets.js closes a connection that it cannot keep up with.
        if (kind !== 'uws') expect(whole, `seed ${seed}`).to.equal(orders.length);
      });
      await Promise.all(plays);
      expect(await play(connector.port, [{ how: 'text', id: 0, size: 9 }])).to.equal(1);
    });

    it('harm nothing by a reset at any moment, and their exchanges are told once', async () => {
      await Promise.all(
        seeds(20).map(async ([seed, below]) => {
          const how = below.pick(['sized', 'chunked']);
          const order = { how, id: seed, size: 32 * MIB, upload: below.pick([0, 9999]), chunk: below.pick([0, 700]) };
          expect(await play(connector.port, [order], { resetAfter: below(200_000) })).to.equal(0);
          const socket = await openSocket(connector.port);
          const bytes = requestFor(order);
          await sleep(below(5), socket.write(bytes.subarray(0, below(bytes.length))));
          socket.resetAndDestroy();
        }),
      );
      expect(await play(connector.port, [{ how: 'text', id: 0, size: 9 }])).to.equal(1);
      await until(() => tally.aborted.length === tally.served - 1);
      expect(new Set(tally.aborted).size).to.equal(tally.aborted.length);
    });

    for (const [how, size] of [
      ['bytes', 7000],
      ['chunked', 7000],
      ['head', 7000],
      ['empty', 0],
      ['emptyStream', 0],
    ]) {
      it(`cannot make the server hold their responses by never reading (${how})`, async () => {
        const each = 400 + (how === 'head' ? 0 : size);
        const burst = Buffer.concat(times(20, (id) => requestFor({ how, id, size })));
        const socket = (await openSocket(connector.port)).pause();
        // Until the server has closed or stopped serving, or has made far more than it may hold.
        for (let still = 0; still < 20 && !socket.destroyed && tally.served * each < 64 * MIB;) {
          const { served } = tally;
          for (let count = 0; count < 20 && !socket.writableNeedDrain; count++) socket.write(burst);
          await sleep(2);
          still = tally.served === served ? still + 1 : 0;
        }
        socket.destroy();
        expect(tally.served * each).to.be.below(48 * MIB);
        if (kind === 'uws') expect(warnings.join('\n')).to.match(/^A connection was closed: .*--connector node/);
      });
    }

    async function upload(body) {
      const request = httpRequest({ port: connector.port, host: '127.0.0.1', method: 'POST', agent: false }).end(body);
      const [response] = await once(request, 'response');
      return Buffer.concat(await response.toArray());
    }
    const FAST_UPLOAD = noise(0, HAS_SMALL_BUFFERS ? 3 * MIB : 32 * MIB);

    it('complete a fast upload to a slow reader', async () => {
      handler = (exchange) => {
        const hash = createHash('sha1');
        exchange.detach(() => {});
        exchange.readBody({
          data(chunk) {
            hash.update(chunk);
            exchange.pauseBody();
            setImmediate(() => exchange.resumeBody());
          },
          end: () => exchange.send(200, [], hash.digest('hex')),
        });
      };
      expect(String(await upload(FAST_UPLOAD))).to.equal(digest(FAST_UPLOAD));
    });

    it('complete a fast upload that is echoed', async () => {
      handler = (exchange) => {
        exchange.detach(() => {});
        exchange.start(200, [], -1);
        exchange.readBody({
          data(chunk) {
            if (exchange.write(chunk)) return;
            exchange.pauseBody();
            exchange.onDrain(() => exchange.resumeBody());
          },
          end: () => exchange.end(),
        });
      };
      expect(digest(await upload(FAST_UPLOAD))).to.equal(digest(FAST_UPLOAD));
    });
  },
);

// Node cannot size a TCP socket's buffers, so the suite runs again in a network of its own.
if (!HAS_SMALL_BUFFERS) {
  describe('rough clients, on sockets with small buffers', () => {
    const sizes = ['tcp_wmem', 'tcp_rmem'].map((name) => `echo 4096 16384 16384 >/proc/sys/net/ipv4/${name}`);
    const inside = ['-rn', 'sh', '-ec', `ip link set lo up mtu 1500; ${sizes.join('; ')}; exec "$@"`, 'sh'];

    it('fare as well', async function () {
      requires(this, spawnSync('unshare', [...inside, 'true']).status === 0, 'a network namespace (unshare and ip)');
      this.timeout(180_000);
      const mocha = createRequire(import.meta.url).resolve('mocha/bin/mocha.js');
      const child = spawn(
        'unshare',
        [...inside, process.execPath, mocha, '--timeout=60000', fileURLToPath(import.meta.url)],
        {
          env: { ...process.env, NODELET_TEST_SMALL_BUFFERS: '1' },
        },
      );
      let output = '';
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
      expect((await once(child, 'close'))[0], output).to.equal(0);
      expect(Number(/(\d+) passing/.exec(output)[1])).to.be.above(20);
    });
  });
}
