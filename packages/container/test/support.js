import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { startApp } from '../../../test-support/app.js';
import { requires } from '../../../test-support/requires.js';
import { onEach } from './connector/connectors.js';
import { until } from './connector/raw-client.js';

export const NODELET = fileURLToPath(new URL('../bin/nodelet.js', import.meta.url));

const IMPORTS = `import * as api from '@nodelet/servlet-api';
import { HttpServlet, WebFilter, WebListener, WebServlet } from '@nodelet/servlet-api';
import { setTimeout as sleep } from 'node:timers/promises';
`;

/** The files of an application whose classes are all in one module, with the API and `sleep` imported. */
export function classes(source, files = {}) {
  return { 'WEB-INF/classes/App.js': IMPORTS + source, ...files };
}

let servlets = 0;

/** A servlet at `path` with `members` as its class body. */
export function servlet(path, members, decorators = '') {
  return `${decorators} @WebServlet({ value: '${path}', asyncSupported: true })
export class Servlet${++servlets} extends HttpServlet { ${members} }\n`;
}

/** Starts an application before the tests of a suite and closes it after them. The result fills in once it runs. */
export function useApp(files, options) {
  const app = {};
  before(async () => Object.assign(app, await startApp(files, options)));
  after(() => app.close?.());
  return app;
}

/** Defines a suite once for each connector. */
export function onEachConnector(title, define) {
  onEach(['node', 'uws'], (connector) => `${title}, on ${connector}`, define);
}

export function nodelet(args, options) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [NODELET, ...args], {
    encoding: 'utf8',
    timeout: 25000,
    ...options,
  });
  return { status, stdout, stderr };
}

/** Starts `nodelet run` on a free port, and waits until it has printed its URL. */
export async function runNodelet(args, options) {
  const child = spawn(process.execPath, [NODELET, 'run', ...args, '--port', '0'], options);
  const server = { child, output: '', exit: once(child, 'close').then(([code]) => code) };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (server.output += text));
  await until(() => /http:\/\/.*\n/.test(server.output) || child.exitCode !== null);
  server.url = /http:\/\/[\d.]+:\d+/.exec(server.output)?.[0];
  if (!server.url) throw new Error(`It did not start: ${server.output}`);
  server.port = Number(new URL(server.url).port);
  server.stop = () => child.kill() && server.exit;
  return server;
}

export function requiresLinux(context) {
  requires(context, process.platform === 'linux', "Linux's /proc");
}
