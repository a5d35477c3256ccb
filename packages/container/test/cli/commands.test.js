import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createWriteStream, existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect } from 'chai';
import yazl from 'yazl';
import { webXml, writeFiles } from '../../../../test-support/app.js';
import { classes, nodelet, runNodelet, servlet } from '../support.js';

const text = async (url) => (await fetch(url)).text();

describe('nodelet init', () => {
  it('makes an application that runs, checks and type-checks', async () => {
    const site = join(writeFiles({}), 'site');
    expect(nodelet(['init', site]).status).to.equal(0);
    const server = await runNodelet([site]);
    const answers = [(await fetch(server.url)).status, await text(`${server.url}/hello?name=you`)];
    expect([...answers, await server.stop()]).to.eql([200, 'Hello, you!\n', 0]);
    expect(server.output).to.match(/uWebSockets\.js|node:http/);
    expect(nodelet(['check', site]).stdout).to.match(/\/hello +hello +com\.example\.HelloServlet\n[^]*No problems/);
    const tsc = spawnSync(
      process.execPath,
      [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', site],
      { encoding: 'utf8' },
    );
    expect([tsc.stdout, tsc.status]).to.eql(['', 0]);
  });

  it('leaves a folder with files in it alone', () => {
    const dir = writeFiles({ 'index.html': 'mine' });
    expect(nodelet(['init', dir])).to.include({
      status: 1,
      stderr: `nodelet: ${dir} is not empty. Give a new or empty folder.\n`,
    });
    expect(readdirSync(dir)).to.eql(['index.html']);
  });
});

describe('nodelet run', () => {
  it('serves folders and archives side by side, and clears up after them', async () => {
    const dir = writeFiles({ 'ROOT/index.html': 'root', 'shop/index.html': 'shop', 'tmp/.keep': '' });
    const war = new yazl.ZipFile();
    for (const [name, source] of Object.entries(
      classes(servlet('/where', 'doGet(req, res) { res.writer.print(req.contextPath); }')),
    ))
      war.addBuffer(Buffer.from(source), name);
    war.end();
    await once(war.outputStream.pipe(createWriteStream(join(dir, 'shop#v2.war'))), 'close');
    const server = await runNodelet(['ROOT', 'shop/', 'shop#v2.war'], {
      cwd: dir,
      env: { ...process.env, TMPDIR: join(dir, 'tmp') },
    });
    const answers = await Promise.all(['/', '/shop', '/shop/v2/where'].map((path) => text(server.url + path)));
    await server.stop();
    expect(nodelet(['run', 'shop#v2.war', '--max-war-size', '10'], { cwd: dir }).stderr).to.include('--max-war-size');
    expect(answers).to.eql(['root', 'shop', '/shop/v2']);
    expect(server.output).to.include(`${server.url}/shop/v2/`);
    expect(readdirSync(join(dir, 'tmp'))).to.eql(['.keep']);
  });

  it('takes a context path, and turns TRACE off', async () => {
    const server = await runNodelet([
      writeFiles(classes(servlet('/s', 'doGet() {}'))),
      '--context',
      'a b/',
      '--no-trace',
    ]);
    const answers = [
      (await fetch(`${server.url}/s`)).status,
      (await fetch(`${server.url}/a%20b/s`, { method: 'OPTIONS' })).headers.get('allow'),
    ];
    await server.stop();
    expect(answers).to.eql([404, 'GET, HEAD, OPTIONS']);
  });

  const failsWith = (args, message, options) => {
    const { status, stderr } = nodelet(['run', ...args], options);
    expect(stderr)
      .to.match(message)
      .and.not.to.match(/^\s+at /m);
    expect(status).to.equal(1);
  };

  it('gives one message for a busy port', async () => {
    const busy = createServer().listen(0, '127.0.0.1');
    await once(busy, 'listening');
    try {
      failsWith([writeFiles({}), '--port', busy.address().port], /^nodelet: .*in use.*--port.*$/m);
    } finally {
      busy.close();
    }
  });

  for (const [what, args, message] of [
    ['a missing folder', ['absent'], /^nodelet: absent does not exist\..*\n$/],
    ['a descriptor in place of a folder', ['a/WEB-INF/web.xml'], /Give the folder that holds WEB-INF/],
    ['the private folder', ['a/WEB-INF'], /must not be served/],
    ['a missing descriptor', ['a', '--descriptor', 'other.xml'], /other\.xml does not exist/],
    ['two applications of one name', ['a', 'b/a'], /would both be served at \/a/],
    [
      'a descriptor past its limit',
      ['a', '--max-descriptor-size', '10'],
      /larger than 10 bytes.*--max-descriptor-size/,
    ],
    ['a missing users file', ['a', '--users', 'users.xml'], /users\.xml/],
    ['a failing init', ['b/a', '--port', '0'], /init of the servlet "A" failed: Error: no database/],
  ]) {
    it(`gives one message for ${what}`, () => {
      const failing = classes(
        `@WebServlet({ value: '/a', loadOnStartup: 1 }) export class A extends HttpServlet { init() { setInterval(() => {}, 1000); throw new Error('no database'); } }`,
      );
      const cwd = writeFiles({ 'a/WEB-INF/web.xml': webXml('') });
      writeFiles(failing, join(cwd, 'b/a'));
      failsWith(args, message, { cwd });
    });
  }
});

describe('nodelet check', () => {
  const dir = writeFiles(
    classes(`console.log('noise');\n${servlet('/admin/*', '', `@api.ServletSecurity({ rolesAllowed: 'boss' })`)}`, {
      'WEB-INF/classes/a/Quiet.ts': `import { writeFileSync } from 'node:fs';\nwriteFileSync(new URL('ran', import.meta.url), '');\nexport class Quiet {}`,
      'WEB-INF/classes/a/Hidden.ts': 'class Hidden {}',
      'WEB-INF/web.xml': webXml(`<filter><filter-name>quiet</filter-name><filter-class>a.Quiet</filter-class></filter>
        <filter-mapping><filter-name>quiet</filter-name><url-pattern>/*</url-pattern></filter-mapping>
        <servlet><servlet-name>gone</servlet-name><servlet-class>a.Gone</servlet-class></servlet>
        <servlet><servlet-name>page</servlet-name><jsp-file>/gone.jsp</jsp-file></servlet>
        <listener><listener-class>a.Hidden</listener-class></listener>
        <error-page><location>/oops.html</location></error-page>`),
    }),
  );

  it('lists declarations and problems as JSON, and runs no undecorated class', () => {
    const { status, stdout } = nodelet(['check', dir, '--json']);
    const { servlets, filters, problems } = JSON.parse(stdout);
    expect([status, servlets.length, filters.map(({ name }) => name)]).to.eql([1, 3, ['quiet']]);
    expect(problems.map(({ severity, file, line }) => `${file}:${line} ${severity}`)).to.eql(
      ['4 error', '5 error', '6 error', '7 warning'].map((rest) => `WEB-INF/web.xml:${rest}`),
    );
    expect(existsSync(join(dir, 'WEB-INF/classes/a/ran'))).to.equal(false);
  });

  it('shows the filters and roles of each route', () => {
    expect(nodelet(['check', dir]).stdout)
      .to.match(/^\/admin\/\* .* quiet +boss$/m)
      .and.to.include('3 errors, 1 warning.');
  });

  it('does not look for the classes of a lone descriptor', () => {
    expect(nodelet(['check', join(dir, 'WEB-INF/web.xml')]).status).to.equal(0);
  });

  it('still prints JSON for a path that does not exist', () => {
    const { status, stdout } = nodelet(['check', 'absent', '--json']);
    expect([status, JSON.parse(stdout).problems[0].file]).to.eql([1, 'absent']);
  });
});
