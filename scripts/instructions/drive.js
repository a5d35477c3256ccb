// What count.js runs under Valgrind. It prints the rounds that it had counted, as JSON.
import { join } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { WORKLOADS } from '../../packages/bench/dist/workloads.js';
import { openContainer } from '../../packages/container/dist/server/deploy.js';

const [work, ...ids] = process.argv.slice(2);
const AT_ONCE = 50;
const HOST = Buffer.from('127.0.0.1:8080');
let [answered, cookie] = [0, null];

/** A new string each time, as from a connector. */
const read = (bytes) => bytes?.toString('latin1') ?? null;

class Exchange {
  protocol = 'HTTP/1.1';
  secure = false;
  aborted = false;
  listener = null;

  constructor(kind) {
    this.kind = kind;
    this.method = kind.form ? 'POST' : 'GET';
    this.path = read(kind.path);
    this.query = read(kind.query);
    this.bodyLength = kind.form?.length ?? 0;
  }

  header(name) {
    if (name === 'host') return read(HOST);
    if (name === 'cookie') return this.kind.session ? read(cookie) : null;
    return name === 'content-type' && this.kind.form ? 'application/x-www-form-urlencoded' : null;
  }

  detach() {}

  readBody(listener) {
    this.listener = listener;
  }

  send(status, headers, body) {
    if (status !== 200 || Buffer.byteLength(body) === 0) {
      console.error(`${this.path} answered ${status}, with ${body.length} characters.`);
      process.exit(1);
    }
    if (this.kind.session) cookie ??= Buffer.from(headers[headers.indexOf('Set-Cookie') + 1].split(';')[0]);
    answered++;
  }
}

function kindOf(id) {
  const workload = WORKLOADS.find((each) => each.id === id);
  if (!workload) throw new Error(`The benchmark has no workload "${id}".`);
  const [path, query] = workload.path.split('?').map((text) => Buffer.from(text));
  const form = workload.form && Buffer.from(workload.form);
  return { id, path, query, form, session: workload.session, requests: id === 'jsp' ? 100 : 1000 };
}

async function serve(kind, requests) {
  for (let sent = 0; sent < requests; sent += AT_ONCE) {
    const goal = answered + AT_ONCE;
    for (let i = 0; i < AT_ONCE; i++) {
      const exchange = new Exchange(kind);
      container.handle(exchange);
      exchange.listener?.data(kind.form);
      exchange.listener?.end();
    }
    do await turn();
    while (answered < goal);
  }
}

function signal(name) {
  try {
    process.dlopen({ exports: {} }, join(work, `${name}.so`));
  } catch (error) {
    // The library has signalled by the time that Node finds it is no addon.
    if (!error.message.includes('did not self-register')) throw error;
  }
}

const kinds = ids.map(kindOf);
const container = await openContainer({ apps: { path: join(work, 'app'), contextPath: '' }, log: () => {} }, {});
const rounds = [...kinds, ...kinds, ...kinds];
for (const kind of rounds) await serve(kind, 4 * kind.requests);
signal('START_INSTRUMENTATION');
for (const kind of rounds) {
  await serve(kind, 100);
  globalThis.gc({ type: 'minor' });
  signal('ZERO_STATS');
  await serve(kind, kind.requests);
  signal('DUMP_STATS');
}
await container.close(0);
console.log(JSON.stringify(rounds.map(({ id, requests }) => ({ id, requests }))));
