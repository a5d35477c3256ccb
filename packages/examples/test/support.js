import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serve } from '@nodelet/container';
import { expect } from 'chai';

export const exampleDir = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

/** Text that would break out of HTML, XML and SQL if it were not kept as text. */
export const HOSTILE = `</td></textarea>"><script>alert('é€😀')</script> & ]]> \${1+1}'); DROP TABLE x;--`;

export function temporaryFolder() {
  const path = mkdtempSync(join(tmpdir(), 'nodelet-examples-'));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}

/** Serves examples, each under its name, with their data in `folder`. */
export async function serveExamples(names, folder) {
  const setting = process.env.NODELET_EXAMPLES_DATA;
  process.env.NODELET_EXAMPLES_DATA = folder;
  try {
    const apps = names.map((name) => ({ path: exampleDir(name), contextPath: name === 'ROOT' ? '' : `/${name}` }));
    return await serve({ apps, port: 0, log: () => {} });
  } finally {
    if (setting === undefined) delete process.env.NODELET_EXAMPLES_DATA;
    else process.env.NODELET_EXAMPLES_DATA = setting;
  }
}

/** Serves one example for the tests of a suite. Its `call` takes a path in the example, and follows no redirect. */
export function useExample(name) {
  let server;
  const example = {
    folder: null,
    get url() {
      return `http://127.0.0.1:${server.port}/${name}`;
    },
    async call(method, path, body, headers = {}) {
      const isForm = body?.constructor === Object;
      const init = { method, headers, body: isForm ? new URLSearchParams(body) : body, redirect: 'manual' };
      const response = await fetch(path.startsWith('http') ? path : example.url + path, init);
      return { status: response.status, header: (key) => response.headers.get(key), text: await response.text() };
    },
    async restart() {
      await server?.close();
      server = await serveExamples([name], example.folder.path);
    },
  };
  before(() => {
    example.folder = temporaryFolder();
    return example.restart();
  });
  after(async () => {
    await server?.close();
    example.folder.remove();
  });
  return example;
}

export function expectAnswer(answer, status, text = '') {
  expect(answer.status, answer.text).to.equal(status);
  expect(answer.text).to.include(text);
}
