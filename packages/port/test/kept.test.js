import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'chai';
import { startApp, writeFiles } from '../../../test-support/app.js';
import { ROOT } from '../../../test-support/docs.js';
import { runCommands } from '../../container/test/docs/support.js';
import { NODELET, nodelet } from '../../container/test/support.js';
import { port } from '../dist/index.js';
import { java, portProject, servlet, typeErrors } from './support.js';

const bin = writeFiles({});
symlinkSync(NODELET, join(bin, 'nodelet'));
const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };

const run = (cwd, command, ...args) =>
  new Promise((resolve) =>
    execFile(command, args, { cwd, env }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, output: stdout + stderr }),
    ),
  );
const text = async (url) => (await fetch(url)).text();
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true }).flatMap((each) =>
    each.isFile() ? join(each.parentPath, each.name) : [],
  );

/** As a clone has it: in another place, and without what git ignores. */
function cloned(folder) {
  const clone = join(writeFiles({}), 'a clone');
  cpSync(folder, clone, { recursive: true, filter: (path) => !/\.types|node_modules/.test(path) });
  rmSync(folder, { recursive: true });
  return clone;
}

const SHOP = {
  'src/app/Price.java': java(`public class Price { static final Properties RATES = new Properties();
    static { try { RATES.load(Price.class.getResourceAsStream("/rates.properties")); } catch (IOException e) {} }
    public static int withTax(int cents) { return cents + cents * Integer.parseInt(RATES.getProperty("tax")) / 100; } }`),
  'src/rates.properties': 'tax=19',
  'src/app/A.java': servlet('A', 'out.print(Price.withTax(50));'),
  'web/index.jsp': '<%= 7 / 2 %>',
};

const UNIT_TEST = `import assert from 'node:assert/strict';
  import { HttpServlet } from '@nodelet/servlet-api';
  import { A } from '../classes/app/A.js';
  import { Price } from '../classes/app/Price.js';
  const cents: number = Price.withTax(50);
  assert.ok(new A() instanceof HttpServlet);`;

describe('a folder to keep', function () {
  this.timeout(180_000);

  for (const [command, make, path, answer] of [
    ['port', async () => (await portProject(SHOP)).out, 'A', '59'],
    ['init', (out = writeFiles({})) => nodelet(['init', out]) && out, 'hello', 'Hello, world!\n'],
  ]) {
    it(`from ${command} names no place of this machine, and starts, tests and type-checks in another`, async () => {
      const out = await make();
      for (const file of filesIn(out))
        expect(readFileSync(file, 'latin1'), file).not.to.include(ROOT).and.not.include(out);
      const { dependencies, devDependencies, scripts } = JSON.parse(readFileSync(join(out, 'package.json')));
      expect([dependencies, devDependencies]).to.eql([undefined, undefined]);
      expect(Object.values(scripts).join()).not.to.include('npx');
      const cwd = cloned(out);
      expect(await runCommands('npm start', { cwd, visit: (url) => text(url + path) })).to.eql([answer]);
      const tested = await run(cwd, 'npm', 'test');
      expect(tested.status, tested.output).to.equal(0);
      expect(tested.output).to.match(/pass [12]\n/);
      expect((await run(cwd, 'npm', 'run', 'typecheck')).output).to.include('No type errors.');
      writeFiles({ 'WEB-INF/classes/B.ts': "import { Cookie } from '@nodelet/servlet-api';\nnew Cookie(1, 2);" }, cwd);
      expect(await run(cwd, 'nodelet', 'typecheck')).to.satisfy(
        ({ status, output }) => status === 1 && /B\.ts\(2,12\)/.test(output),
      );
    });
  }

  it('lets a test import a servlet and a ported class, under nodelet test and under Mocha', async () => {
    const { out } = await portProject(SHOP);
    writeFiles(
      {
        'WEB-INF/test/a.test.ts': `${UNIT_TEST} assert.equal(cents, 59);`,
        'WEB-INF/test/b.test.ts': `${UNIT_TEST} assert.equal(cents, 60);`,
      },
      out,
    );
    expect(await run(out, 'nodelet', 'test', '.', 'WEB-INF/test/a.test.ts')).to.include({ status: 0 });
    const all = await run(out, 'nodelet', 'test');
    expect(all.status).to.equal(1);
    expect(all.output).to.match(/59 !== 60[^]*b\.test\.ts:6:/);
    writeFiles(
      {
        'spec/c.mjs':
          "import { Price } from '../WEB-INF/classes/app/Price.js'; it('taxes', () => console.log('=', Price.withTax(100)));",
      },
      out,
    );
    const loader = nodelet(['test', '--print-loader']).stdout.trim();
    const mocha = await run(
      out,
      process.execPath,
      '--import',
      loader,
      join(ROOT, 'node_modules/mocha/bin/mocha.js'),
      'spec/c.mjs',
    );
    expect(mocha.output).to.include('= 119').and.include('1 passing');
  });

  it('says so where there is nothing to test or check', () => {
    expect(nodelet(['test', writeFiles({ 'WEB-INF/web.xml': '' })]).stderr).to.include('has no tests');
    expect(nodelet(['typecheck', writeFiles({})]).stderr).to.include('has no WEB-INF');
  });

  it("does not serve or list the project's own files", async () => {
    const { out } = await portProject({
      ...SHOP,
      'web/list.jsp': '<%= new java.util.TreeSet<String>(application.getResourcePaths("/")) %>',
    });
    writeFiles({ '.git/config': 'secret', 'node_modules/a/index.js': '', 'node_modules/a/b.jsp': 'b' }, out);
    const paths = [
      'package.json',
      'tsconfig.json',
      '.gitignore',
      '.git/config',
      'node_modules/a/index.js',
      'node_modules/a/b.jsp',
    ];
    const visit = (url) =>
      Promise.all([text(`${url}list.jsp`), ...paths.map(async (path) => (await fetch(url + path)).status)]);
    expect(await runCommands('nodelet run .', { cwd: out, visit })).to.eql([
      ['[/WEB-INF/, /index.jsp, /list.jsp]', ...paths.map(() => 404)],
    ]);
  });

  it('does not start with a list of private files that cannot be read', async () => {
    for (const [json, message] of [
      ['{ "nodelet": { "private": ".git" } }', '"nodelet.private" must list'],
      ['{ "nodelet": { "private": [".git"], } }', 'package.json is not JSON'],
    ])
      expect((await startApp({ 'package.json': json }).catch((error) => error)).message).to.include(message);
  });

  it("keeps the web root's own package.json and tsconfig.json, and works beside them", async () => {
    const own = {
      'package.json': '{ "type": "commonjs" }',
      'tsconfig.json': '{ "include": ["js"] }',
      'node_modules/ui/ui.js': 'ui',
    };
    const { out, notes } = await portProject({
      ...SHOP,
      ...Object.fromEntries(Object.entries(own).map(([path, body]) => [`web/${path}`, body])),
    });
    expect(notes.join('\n')).to.match(
      /^web\/package\.json:1 .* in WEB-INF\/package\.json\.\nweb\/tsconfig\.json:1 .*nodelet typecheck/,
    );
    const cwd = join(out, 'WEB-INF');
    const visit = (url) => Promise.all([...Object.keys(own), 'A'].map((path) => text(url + path)));
    expect(await runCommands('npm start && npm test && npm run typecheck', { cwd, visit })).to.eql([
      [...Object.values(own), '59'],
    ]);
  });

  it("keeps what the owner has added to package.json, and the owner's tests, when it is ported again", async () => {
    const [project, out] = [writeFiles(SHOP), writeFiles({})];
    await port({ project, out });
    const edited = { ...JSON.parse(readFileSync(join(out, 'package.json'))), dependencies: { pg: '^8' } };
    writeFiles({ 'package.json': JSON.stringify(edited), 'WEB-INF/test/application.test.ts': '// mine' }, out);
    await port({ project, out, force: true });
    expect(JSON.parse(readFileSync(join(out, 'package.json')))).to.eql(edited);
    expect(
      ['WEB-INF/test/application.test.ts', '.gitignore'].map((path) => readFileSync(join(out, path), 'utf8')),
    ).to.eql(['// mine', '/node_modules\n']);
  });

  it('lists the packages that it imports as the project asked for them, and never by a name alone', async () => {
    const installed = (name) => ({
      [`node_modules/${name}/package.json`]: `{ "name": "${name}", "type": "module", "main": "index.js" }`,
      [`node_modules/${name}/index.js`]: 'export default 1;',
      [`node_modules/${name}/index.d.ts`]: 'declare const one: 1; export default one;',
    });
    const root = writeFiles({
      'package.json': '{ "dependencies": { "@a/asked": "^1.2.0", "unused": "1" } }',
      ...Object.assign(...['@a/asked', 'local', 'unused'].map(installed)),
      'site/WEB-INF/classes/A.ts':
        "import a from '@a/asked'; import b from 'local'; export default class A { size = a + b; }",
      'site/a.jsp': '<% int i = 0; %>',
    });
    const out = join(writeFiles({}), 'out');
    await port({ project: join(root, 'site'), out });
    const { dependencies } = JSON.parse(readFileSync(join(out, 'package.json')));
    expect(dependencies).to.have.keys('@a/asked', 'local');
    expect(dependencies['@a/asked']).to.equal('^1.2.0');
    expect(dependencies.local).to.match(/^file:\.\.\/.*\/node_modules\/local$/);
    expect(readFileSync(join(out, 'WEB-INF/.gitignore'), 'utf8')).to.equal(
      '/node_modules/@a/asked\n/node_modules/local\n',
    );
    expect(await typeErrors(out)).to.equal('');
  });

  it('has the empty folders of the web root', async () => {
    const project = writeFiles({ ...SHOP, 'web/WEB-INF/lib/a.jar': '' });
    for (const path of ['web/uploads/2024', 'web/WEB-INF/data']) mkdirSync(join(project, path), { recursive: true });
    const { out } = await portProject(project);
    expect(['uploads/2024', 'WEB-INF/data', 'WEB-INF/lib'].map((path) => existsSync(join(out, path)))).to.eql([
      true,
      true,
      false,
    ]);
  });

  it('is type-checked though an earlier release wrote the paths of another machine into it', async () => {
    const { out } = await portProject(SHOP);
    const file = join(out, 'WEB-INF/tsconfig.json');
    const config = JSON.parse(readFileSync(file));
    config.compilerOptions.paths = { '@nodelet/java/*': ['/elsewhere/*.d.ts'] };
    writeFileSync(file, JSON.stringify(config));
    expect(nodelet(['typecheck', out]).stdout).to.equal('No type errors.\n');
  });
});
