/** A program that tries the copy of uWebSockets.js named by its argument, on a loopback port, and prints its verdict. */
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { DEFAULT_LIMITS } from '../../settings/limits.js';
import { loadLibrary, reasonIn, type UwsLibrary, type UwsResponse } from './library.js';
import type { Fault, Verdict } from './verdict.js';

/** In milliseconds, for an answer that needs no more than a turn or two of this same process. */
const PATIENCE = 400;

const request = (line: string, ...headers: string[]): string =>
  [`${line} HTTP/1.1`, 'Host: trial', 'Connection: close', ...headers, '', ''].join('\r\n');

const cut = (text: string, at: number): string[] => [text.slice(0, at), text.slice(at)];
const manyHeaders = Array.from({ length: 60 }, (_, n) => `X-${n}: 1`);

/** Right requests, in the pieces in which they are sent, and the body that each has. */
const REQUESTS: [Fault, pieces: string[], body?: string][] = [
  ['plain', [request('GET /')]],
  ...[2, 4, 8, 14, 19, 24].map((at): [Fault, string[]] => ['splitHead', cut(request('GET /a/b?c=d'), at)]),
  ['headerName', [request('GET /', 'api_key: 1', 'X-Trace.Id: 1')]],
  ['largeHead', [request('GET /', ...manyHeaders)]],
  ['largeHead', cut(request('GET /', `Cookie: ${'c'.repeat(12_000)}`), 6000)],
  ['method', [request('PROPFIND /')]],
  ['body', [`${request('POST /', 'Content-Length: 2')}a`, 'b'], 'ab'],
  ['body', [`${request('POST /', 'Transfer-Encoding: chunked')}1\r\na\r`, '\n1\r\nb\r\n0\r\n\r\n'], 'ab'],
];

async function open(port: number): Promise<Socket> {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true }).on('error', () => {});
  await once(socket, 'connect');
  return socket;
}

/** All that comes back. Patience is counted in short sleeps, so that a busy machine does not use it up. */
async function answerOn(socket: Socket): Promise<string> {
  let text = '';
  socket.setEncoding('latin1').on('data', (more: string) => (text += more));
  for (let [waited, seen] = [0, 0]; !socket.destroyed && waited < PATIENCE; waited += 5) {
    await sleep(5);
    if (text.length > seen) [waited, seen] = [0, text.length];
  }
  socket.destroy();
  return text;
}

async function isAnswered(port: number, pieces: string[], body = ''): Promise<boolean> {
  const socket = await open(port);
  for (const piece of pieces) await sleep(5, socket.write(piece));
  const answer = await answerOn(socket);
  return answer.startsWith('HTTP/1.1 200') && answer.endsWith(`[${body}]`);
}

/** Overflows the library's cork until the socket is full, each time with a write that ends in a mark. */
function flood(res: UwsResponse, done: (marks: number) => void): void {
  const [filler, mark] = [Buffer.alloc(16_000, '-'), Buffer.alloc(500, '-').fill('!', 499)];
  let marks = 0;
  for (let fits = true; fits && marks < 4096; marks++)
    res.cork(() => (fits = [res.write(filler), res.write(mark)].every(Boolean)));
  res.cork(() => res.end());
  done(marks);
}

async function trial(uws: UwsLibrary): Promise<Fault[]> {
  let flooded: (marks: number) => void;
  const app = uws.App();
  app.any('/*', (res, req) => {
    let body = '';
    res.onAborted(() => {});
    if (req.getUrl() === '/flood') return void setImmediate(flood, res, flooded);
    if (req.getCaseSensitiveMethod() !== 'POST') return res.end('[]');
    res.onData((chunk, last) => {
      body += Buffer.from(chunk).toString();
      if (last) res.end(`[${body}]`);
    });
  });
  const listener = await new Promise<object | false>((resolve) =>
    app.listen('127.0.0.1', 0, uws.LIBUS_LISTEN_EXCLUSIVE_PORT, resolve),
  );
  if (listener === false) throw new Error('No loopback port could be opened.');
  const port = uws.us_socket_local_port(listener);

  const answered = await Promise.all(REQUESTS.map(([, pieces, body]) => isAnswered(port, pieces, body)));
  const faults = new Set(REQUESTS.filter((_, index) => !answered[index]).map(([fault]) => fault));
  if (faults.has('plain')) return ['plain'];
  for (let round = 0; round < 3 && !faults.has('lostWrite'); round++) {
    const socket = (await open(port)).pause();
    socket.write(request('GET /flood'));
    const marks = await new Promise<number>((resolve) => (flooded = resolve));
    if ((await answerOn(socket.resume())).split('!').length - 1 !== marks) faults.add('lostWrite');
  }
  return [...faults];
}

async function judge(entry: string): Promise<Verdict> {
  let uws: UwsLibrary;
  try {
    uws = loadLibrary(entry, DEFAULT_LIMITS.maxHeaderSize);
  } catch (error) {
    return { unloadable: reasonIn(error as Error) };
  }
  return { faults: await trial(uws) };
}

process.stdout.write(`\n${JSON.stringify(await judge(process.argv[2]))}\n`, () => process.exit(0));
