import { execFile } from 'node:child_process';
import { cpSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { nodelet, own } from './contenders.js';
import { median } from './race.js';
import { table } from './report.js';
import { Server } from './server.js';

const MIB = 2 ** 20;
const CONNECTORS = { uws: 'uWebSockets.js', node: 'Node connector' };
const SLOW = ['--limit-rate', '200M'];

/** What curl is given, the path, and the bytes that must pass. */
const TRANSFERS: Record<string, (work: string) => [string[], string, number]> = {
  'A 200 MiB upload': (work) => [['-T', join(work, 'upload')], '/read', 200 * MIB],
  'A 200 MiB upload as a part': (work) => [['-F', `file=@${join(work, 'upload')}`], '/read', 200 * MIB],
  'A 1 GiB static file, to a slow client': () => [SLOW, '/download', 1024 * MIB],
  '1 GiB from a servlet that awaits `drain`': () => [SLOW, '/paced', 1024 * MIB],
  '1 GiB from a servlet that never waits': () => [SLOW, '/at-once', 1024 * MIB],
};

const pairs = (count: number): [string, string][] => Array.from({ length: count }, (_, n) => [`name${n}`, 'é value']);

/** A request of some size, and the largest size that the default limits allow. */
const INPUTS: Record<string, [(size: number) => RequestInit, number]> = {
  Parameters: [(count) => ({ method: 'POST', body: new URLSearchParams(pairs(count)) }), 10_000],
  'Bytes of one form value': [
    (bytes) => ({ method: 'POST', body: new URLSearchParams({ a: 'é'.repeat(bytes / 6) }) }),
    1_800_000,
  ],
  Cookies: [
    (count) => ({
      headers: {
        cookie: pairs(count)
          .map(([name]) => `${name}=1`)
          .join('; '),
      },
    }),
    200,
  ],
  Parts: [
    (count) => ({
      method: 'POST',
      headers: { 'content-type': 'multipart/form-data; boundary=b' },
      body: `${pairs(count)
        .map(([name, value]) => `--b\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`)
        .join('')}--b--\r\n`,
    }),
    1000,
  ],
  'Bytes of a body': [(bytes) => ({ method: 'POST', body: new Uint8Array(bytes) }), 50_000_000],
};

async function start(connector: string): Promise<{ server: Server; work: string }> {
  let folder = '';
  const server = await Server.prepare({
    title: 'Nodelet',
    prepare(work, port) {
      cpSync(own('app/limits'), (folder = work), { recursive: true });
      for (const [name, size] of [
        ['upload', 200 * MIB],
        ['download', 1024 * MIB],
      ] as const) {
        writeFileSync(join(work, name), '');
        truncateSync(join(work, name), size);
      }
      return nodelet(work, port, connector);
    },
  });
  // Once before, so that the compiler is not in memory.
  await server.start();
  await server.stop();
  return { server, work: folder };
}

async function addedMemory(server: Server, [options, path, bytes]: [string[], string, number]): Promise<string> {
  await server.start();
  const before = server.memory;
  const { stdout } = await promisify(execFile)('curl', [
    '-fsS',
    '-m',
    '120',
    '-o',
    '/dev/null',
    '-w',
    '%{size_upload} %{size_download}',
    ...options,
    server.url + path,
  ]);
  if (Math.max(...stdout.split(' ').map(Number)) < bytes) throw new Error(`${path} moved only ${stdout} bytes.`);
  const added = server.peakMemory - before;
  await server.stop();
  return (added / MIB).toFixed(0);
}

/** The server's processor time for one request, in milliseconds, over 2 s of them and after as much to warm up. */
async function cost(server: Server, init: RequestInit): Promise<number> {
  let each = 0;
  for (let round = 0; round < 2; round++) {
    const before = server.cpuTime;
    let count = 0;
    for (const end = Date.now() + 2000; Date.now() < end; count++) {
      const response = await fetch(`${server.url}/read`, init);
      if (!(Number(await response.text()) > 0)) throw new Error(`A request within the limits got ${response.status}.`);
    }
    each = (server.cpuTime - before) / count / 1000;
  }
  return each;
}

/** What a request keeps alive while it is served, in KiB: the median over what an empty one does just before. */
async function held(server: Server, init: RequestInit): Promise<number> {
  const alive = async (request: RequestInit): Promise<number> => {
    const bytes = Number(await (await fetch(`${server.url}/held`, request)).text());
    if (!(bytes > 0)) throw new Error('A request within the limits was refused.');
    return bytes;
  };
  const added: number[] = [];
  for (let round = 0; round < 15; round++) {
    // Twice, since a connector may keep its latest request until the next has ended.
    await alive({});
    const before = await alive({});
    added.push((await alive(init)) - before);
  }
  return median(added) / 1024;
}

/** By the heading of its table: how a cost is taken, and its decimal places. */
const COSTS = { 'CPU for a request, ms': [cost, 2], 'Memory that a request holds, KiB': [held, 0] } as const;

/** How memory and time grow with what is sent, up to the default limits. */
export async function measureLimits(): Promise<string> {
  const names = Object.values(CONNECTORS);
  const peaks = [['Memory added at the peak, MiB', ...names], ...Object.keys(TRANSFERS).map((title) => [title])];
  const growths = Object.keys(COSTS).map((heading) => [
    [heading, 'Sizes', ...names],
    ...Object.entries(INPUTS).map(([title, [, most]]) => [
      title,
      [most / 10, most].map((size) => size.toLocaleString('en')).join(', '),
    ]),
  ]);
  for (const connector of Object.keys(CONNECTORS)) {
    const { server, work } = await start(connector);
    for (const [row, transfer] of Object.values(TRANSFERS).entries())
      peaks[row + 1].push(await addedMemory(server, transfer(work)));
    await server.start();
    for (const [index, [measure, places]] of Object.values(COSTS).entries()) {
      for (const [row, [request, most]] of Object.values(INPUTS).entries()) {
        const [small, large] = [await measure(server, request(most / 10)), await measure(server, request(most))];
        const cell = `${small.toFixed(places)}, ${large.toFixed(places)} (${(large / small).toFixed(1)}×)`;
        growths[index][row + 1].push(cell);
      }
    }
    await server.stop();
  }
  return [peaks, ...growths].map((rows) => table(rows, 1)).join('\n\n');
}
