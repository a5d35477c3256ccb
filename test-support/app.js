import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { serve } from '@nodelet/container';

/** What is logged about the uWebSockets.js that happens to be installed. */
const OF_THIS_MACHINE = /(this build of uWebSockets\.js|uWebSockets\.js does not load) /;

const folders = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** Writes `{ path: content }` into `dir`, by default a temporary folder that lasts until the tests end. */
export function writeFiles(files, dir = folders[folders.push(mkdtempSync(join(tmpdir(), 'nodelet-test-'))) - 1]) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content);
  }
  return dir;
}

/** A current descriptor around `body`. */
export function webXml(body) {
  return `<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.1">\n${body}\n</web-app>`;
}

/**
 * Serves `files` as an application on a free port. `options` are those of `serve`, and `contextPath`. What it logs is
 * in `logs`, as entries, and in `log()`, as text. `fetch` does not follow redirects.
 */
export async function startApp(files, { contextPath, descriptor, ...options } = {}) {
  const dir = writeFiles(files);
  const logs = [];
  const server = await serve({
    apps: { path: dir, contextPath, descriptor },
    port: 0,
    log: (entry) => OF_THIS_MACHINE.test(entry.message) || logs.push(entry),
    ...options,
  });
  const url = server.urls[0].slice(0, -1);
  const get = (path, init) => fetch(url + path, { redirect: 'manual', ...init });
  return {
    url,
    port: server.port,
    dir,
    logs,
    log: () => logs.map(({ level, message, error }) => `${level} ${message} ${error?.stack ?? error ?? ''}`).join('\n'),
    fetch: get,
    text: async (path, init) => (await get(path, init)).text(),
    close: () => server.close(),
  };
}
