import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { webXml, writeFiles } from '../../../../test-support/app.js';
import { hasUws } from '../connector/connectors.js';
import { until } from '../connector/raw-client.js';

const BIN = fileURLToPath(new URL('../../bin/nodelet.js', import.meta.url));

export const CONNECTORS = hasUws ? ['uws', 'node'] : ['node'];
if (CONNECTORS.length === 1) console.log('\n  Skipped, as it does not load: operations on uWebSockets.js');

/** An application whose one servlet, "probe", has `members`, and `sleep` in scope. */
export function probeApp(members, descriptor = '', pattern = '/*') {
  return {
    'WEB-INF/web.xml': webXml(`
      <servlet><servlet-name>probe</servlet-name><servlet-class>Probe</servlet-class><load-on-startup>1</load-on-startup></servlet>
      <servlet-mapping><servlet-name>probe</servlet-name><url-pattern>${pattern}</url-pattern></servlet-mapping>${descriptor}`),
    'WEB-INF/classes/Probe.mjs': `
      import { setTimeout as sleep } from 'node:timers/promises';
      import { HttpServlet } from '@nodelet/servlet-api';
      export default class extends HttpServlet { ${members} }`,
  };
}

const children = new Set();

/** For `afterEach`. Workers follow their primary. */
export function killCommands() {
  for (const child of children) child.kill('SIGKILL');
  children.clear();
}

/**
 * `nodelet` as a process, started through the words of `launcher`. `exited` gives its exit code, once its workers have
 * let go of its output too.
 */
export function command(args, env = {}, launcher = []) {
  const [program, ...words] = [...launcher, process.execPath, BIN, ...args];
  const child = spawn(program, words, { env: { ...process.env, ...env } });
  children.add(child);
  const running = { child, out: '', err: '', exited: once(child, 'close').then(([code]) => code) };
  child.stdout.setEncoding('utf8').on('data', (text) => (running.out += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (running.err += text));
  return running;
}

/** `nodelet run` on a free port, once it is listening. */
export async function running(files, args = [], env = {}, launcher = []) {
  const server = command(['run', writeFiles(files), '--port', '0', ...args], env, launcher);
  await until(() => /\/\n/.test(server.out) || server.child.exitCode !== null);
  const [url, port] = /https?:\/\/127\.0\.0\.1:(\d+)/.exec(server.out) ?? [];
  if (!url) throw new Error(`It did not start: ${server.err}`);
  return Object.assign(server, { url, port: Number(port) });
}

/** One request, with nothing added or decoded; on a connection of its own unless `agent` is given. */
export function ask(url, { body, ...options } = {}, send = request) {
  return new Promise((resolve, reject) => {
    send(url, { agent: false, ...options }, (response) => {
      response.toArray().then((chunks) => {
        const bytes = Buffer.concat(chunks);
        resolve({ status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() });
      }, reject);
    })
      .on('error', reject)
      .end(body);
  });
}

export function openssl(...args) {
  execFileSync('openssl', args, { stdio: 'pipe' });
}

/** A new self-signed certificate for 127.0.0.1, as the options of `serve`. It needs openssl. */
export function certificate() {
  const folder = writeFiles({});
  const files = { tlsCert: join(folder, 'cert.pem'), tlsKey: join(folder, 'key.pem') };
  const fixed = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=test';
  openssl(
    ...fixed.split(' '),
    '-addext',
    'subjectAltName=IP:127.0.0.1',
    '-out',
    files.tlsCert,
    '-keyout',
    files.tlsKey,
  );
  return files;
}
