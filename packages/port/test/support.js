import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { serve } from '@nodelet/container';
import { ByteArrayOutputStream, PrintStream } from '@nodelet/java/io';
import { System } from '@nodelet/java/lang';
import { writeFiles } from '../../../test-support/app.js';
import { ApplicationLoader } from '../../container/dist/loader/application-loader.js';
import { port } from '../dist/index.js';

/** Ports a folder, or `{ path: content }`, into a temporary folder. */
export async function portProject(project) {
  const out = join(writeFiles({}), 'out');
  const report = await port({ project: typeof project === 'string' ? project : writeFiles(project), out });
  const lines = (problems) => problems.map(({ file, line, message }) => `${file}:${line} ${message}`);
  let loader;
  return {
    ...report,
    out,
    problems: lines(report.problems),
    notes: lines(report.notes),
    read: (path, encoding = 'utf8') => readFileSync(join(out, path), encoding),
    source: (name) => readFileSync(join(out, 'WEB-INF/classes', `${name.replaceAll('.', '/')}.ts`), 'utf8'),
    load: (name) => (loader ??= new ApplicationLoader(out)).loadClass(name),
  };
}

/** What a ported program's `main` prints. */
export async function outputOf(ported, name) {
  const [before, bytes] = [System.out, new ByteArrayOutputStream()];
  System.setOut(new PrintStream(bytes));
  try {
    await (await ported.load(name)).main([]);
    return bytes.toString();
  } finally {
    System.setOut(before);
  }
}

/** What `tsc` has to say about ported applications: nothing, if all is well. */
export function typeErrors(out) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  return new Promise((resolve) =>
    execFile(process.execPath, [tsc, '-p', out], (error, stdout) => resolve(stdout || (error?.message ?? ''))),
  );
}

/** Ports and serves a project for the tests of a suite. */
export function useProject(project) {
  const app = { logs: [] };
  let server;
  before(async () => {
    Object.assign(app, await portProject(project));
    server = await serve({ apps: app.out, port: 0, connector: 'node', log: (entry) => app.logs.push(entry) });
    app.origin = `http://127.0.0.1:${server.port}`;
    app.fetch = (path, init) => fetch(app.origin + path, { redirect: 'manual', ...init });
    app.text = async (path, init) => {
      const response = await app.fetch(path, init);
      return response.ok ? response.text() : `${response.status} ${app.logs.at(-1)?.error}`;
    };
  });
  after(() => server?.close());
  return app;
}

/** A Java file of the package `app`, which imports what servlets usually do. Its own code begins on line 2. */
export function java(code) {
  const imports = ['java.io.*', 'java.util.*', 'javax.servlet.*', 'javax.servlet.http.*', 'javax.servlet.annotation.*'];
  return `package app; ${imports.map((name) => `import ${name};`).join(' ')}\n${code}`;
}

export function servlet(name, body, members = '') {
  return java(`@WebServlet("/${name}") public class ${name} extends HttpServlet {
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws ServletException, IOException {
      PrintWriter out = response.getWriter(); ${body}
    }
    ${members}
  }`);
}
