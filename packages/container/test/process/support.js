import { spawnSync } from 'node:child_process';
import { until } from '../connector/raw-client.js';
import { ask, probeApp } from '../server/support.js';

/** An application that answers with its process id, counts visits at /count, and gets stuck in several ways. */
export const STUCK = probeApp(`
  async doGet(req, res) {
    const fs = process.getBuiltinModule('node:fs');
    const path = req.getPathInfo();
    if (path === '/') return res.getWriter().print(process.pid);
    if (path === '/listen') return void process.on('SIGHUP', () => {});
    if (path === '/count') {
      const session = req.getSession();
      session.setAttribute('n', session.getAttribute('n') + 1);
      return res.getWriter().print(session.getAttribute('n'));
    }
    fs.writeSync(1, 'stuck ' + process.pid + '\\n');
    const end = Date.now() + Number(req.getParameter('ms') ?? 80_000);
    if (path === '/loop') while (Date.now() < end);
    if (path === '/spin') while (Date.now() < end) await null;
    if (path === '/match') /^(a+)+$/.test('a'.repeat(36) + 'b');
    if (path === '/wait') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, end - Date.now());
    if (path === '/read') fs.readFileSync(req.getParameter('file'));
  }
  destroy() { console.log('destroyed'); }`);

/** Requests a path of `STUCK`, and waits until it has begun. Gives the id of its process, and the reply to come. */
export async function strand(server, path) {
  const from = server.out.length;
  const reply = ask(server.url + path).catch((error) => error);
  const find = () => /stuck (\d+)\n/.exec(server.out.slice(from));
  await until(find);
  return { pid: Number(find()[1]), reply };
}

/** A launcher that makes its command process 1, as in a container. Not even CI has to have the right to that. */
export function container(context) {
  const flags = ['-pf', '--mount-proc', '--kill-child'];
  if (spawnSync('unshare', [...flags, '--net', 'true']).status === 0) return ['unshare', ...flags];
  console.log(`\n  Skipped, as it needs the right to unshare: ${context.test.fullTitle()}`);
  return context.skip();
}

/** What a process has logged. A line that is not JSON throws. */
export function logOf({ err }) {
  return err
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}
