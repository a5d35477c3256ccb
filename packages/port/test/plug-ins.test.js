import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { check, serve } from '@nodelet/container';
import { expect } from 'chai';
import { startApp, webXml, writeFiles } from '../../../test-support/app.js';
import { filesOf } from '../../../test-support/docs.js';
import { java, outputOf, portProject, servlet, useProject } from './support.js';

const manifest = (name, library) =>
  JSON.stringify({ name, type: 'module', nodelet: { library }, main: 'index.js' }, null, 2);

const library = (name, packages, files, more) => ({
  [`node_modules/${name}/package.json`]: manifest(name, { version: 1, packages, ...more }),
  ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`node_modules/${name}/${path}`, text])),
});

const STORE = library(
  '@acme/store',
  { 'com.acme.store': '.', 'java.sql': './sql.js', 'com.acme.driver': './driver.js' },
  {
    'index.d.ts': `import type { long } from '@nodelet/java'; import type { List } from '@nodelet/java/util';
      import type { Timestamp } from '@nodelet/java/sql';
      export class Store { static drivers: string; count(items: List<string>): long | Promise<long>; at(time: Timestamp): long;
        each(visit: (item: string) => void | Promise<void>): Promise<void>; bytes(): Buffer }
      export class Starter { contextInitialized(event: unknown): void }`,
    'index.js': `export class Store { static drivers = ''; async count(items) { return items.size(); } at(time) { return time.getTime(); }
        async each(visit) { await visit('a'); await visit('b'); } bytes() { return Buffer.from('xyz'); } }
      export class Starter { contextInitialized(event) { event.getServletContext().setAttribute('started', 'yes'); } }`,
    'sql.d.ts': 'export class Shelf { name(): string }',
    'sql.js': 'export class Shelf { name() { return "shelf"; } }',
    'driver.d.ts': 'export class Driver {}',
    'driver.js': `import { Store } from './index.js'; export class Driver {} Store.drivers += 'acme';`,
  },
  { jars: ['acme-store'], advice: { 'com.acme.pro': 'Buy the larger edition.' } },
);

const main = (body) => ({ 'src/main/java/app/A.java': servlet('A', body) });

describe('a library that a user installs', function () {
  this.timeout(120_000);

  it('is found, waited for and typed as docs/libraries.md shows', async () => {
    const { problems, source } = await portProject(filesOf('docs/libraries.md'));
    expect(problems).to.eql([]);
    expect(source('shop.TicketServlet')).to.include("from 'acme-tickets'").and.include('await this.office.issue(');
  });

  describe('in a ported application', () => {
    const app = useProject({
      ...STORE,
      ...library('unused', { 'org.unused': '.' }, { 'index.d.ts': 'export class U {}', 'index.js': 'throw 1;' }),
      'src/main/webapp/WEB-INF/web.xml': webXml(
        '<listener><listener-class>com.acme.store.Starter</listener-class></listener>',
      ),
      'src/main/webapp/WEB-INF/lib/acme-store-2.1.jar': '',
      ...main(`com.acme.store.Store store = new com.acme.store.Store();
        out.print(store.count(Arrays.asList("x", "y")) + 1 + " " + store.at(new java.sql.Timestamp(5)) + new java.sql.Shelf().name());
        store.each(item -> { try { Thread.sleep(1); } catch (InterruptedException e) {} out.print(item); });
        out.print(store.bytes().length + " " + getServletContext().getAttribute("started"));`),
      'src/main/java/app/B.java': servlet(
        'B',
        `out.print("[" + com.acme.store.Store.drivers + "] ");
        for (String name : request.getParameterValues("name"))
          try { out.print(Class.forName(name).getSimpleName() + " "); } catch (ClassNotFoundException e) { out.print("none "); }
        out.print(com.acme.store.Store.drivers);`,
      ),
    });

    it('leaves nothing to report', () => expect([...app.problems, ...app.notes]).to.eql([]));

    it("takes the JDK's types, shares one of its packages, waits, and gives web.xml a class", async () => {
      expect(await app.text('/A')).to.equal('3 5shelfab3 yes');
    });

    it('loads a module when Class.forName first names a class of it', async () => {
      const names = ['com.acme.driver.Driver', 'com.acme.driver.Other', 'java.sql.Shelf', 'java.sql.Timestamp', 'a.B'];
      expect(await app.text(`/B?name=${names.join('&name=')}`)).to.equal('[] Driver none Shelf Timestamp none acme');
    });
  });

  it('is found by run above the project, through a link as npm makes it, with a constant name', async () => {
    const root = writeFiles({
      'lib/package.json': manifest('lib', { version: 1, packages: { 'com.acme': '.' } }),
      'lib/index.d.ts': 'export class Driver {}',
      'lib/index.js':
        "import { System } from '@nodelet/java/lang'; System.setProperty('acme', 'on'); export class Driver {}",
      'shop/src/main/java/app/A.java': servlet(
        'A',
        'try { Class.forName("com.acme.Driver"); } catch (Exception e) {} out.print(System.getProperty("acme"));',
      ),
    });
    mkdirSync(join(root, 'node_modules'));
    symlinkSync(join(root, 'lib'), join(root, 'node_modules/lib'), 'junction');
    const server = await serve({ apps: join(root, 'shop'), port: 0, log() {} });
    try {
      expect(await (await fetch(`${server.urls[0]}A`)).text()).to.equal('on');
    } finally {
      await server.close();
    }
  });

  it('gives a TypeScript application a listener, a bean and the imports of a page, and check agrees', async () => {
    const app = await startApp({
      ...STORE,
      'WEB-INF/web.xml': webXml('<listener><listener-class>com.acme.store.Starter</listener-class></listener>'),
      'a.jsp': '<jsp:useBean id="s" class="com.acme.store.Store"/>${s != null} ${started}',
      'b.jsp': `<%@ page language="typescript" import="java.sql.*, com.acme.store.*" %><%= new Store().at(new Timestamp(4)) + new Shelf().name() %>`,
      'c.jsp': '<%@ page language="typescript" import="java.sql.Shelf" %><%= new Shelf().name() %>',
    });
    try {
      expect(await Promise.all(['/a.jsp', '/b.jsp', '/c.jsp'].map((page) => app.text(page)))).to.eql([
        'true yes',
        '4shelf',
        'shelf',
      ]);
      expect((await check(app.dir)).problems).to.eql([]);
    } finally {
      await app.close();
    }
  });

  it("gives the report its advice, and is not seen by another project's port", async () => {
    const use = main('new com.acme.store.Store(); new com.acme.pro.Extra();');
    const [mine, other] = await Promise.all([portProject({ ...STORE, ...use }), portProject(use)]);
    expect(mine.problems).to.have.length(1);
    expect(mine.problems[0]).to.match(/com\.acme\.pro\.Extra .* Buy the larger edition\.$/);
    expect(other.problems[0]).to.include('com.acme.store.Store is neither');
  });

  it('has overloads that a subclass overrides in part, and functions that Java calls', async () => {
    const log = library(
      'log',
      { 'org.log': '.' },
      {
        'index.d.ts': `export class Entry {} export class Alarm extends Entry {}
          export class Log { add(text: string): string; add(entry: Entry): string; add(alarm: Alarm): string;
            add(text: string, times: number): string; replay(): string; shout(): (text: string) => string }`,
        'index.js': `export class Entry {} export class Alarm extends Entry {}
          export class Log { add() { return 'library'; } shout() { return (text) => text.toUpperCase(); }
            replay() { return [['a'], [new Entry()], [new Alarm()], ['a', 2]].map((args) => this.add(...args)).join(); } }`,
      },
    );
    const ported = await portProject({
      ...log,
      'src/app/Own.java': java(`import org.log.*; public class Own extends Log {
        public String add(Entry entry) { return "entry"; }
        public String add(Object anything) { return "object"; }
        public String add(String text, long times) { return "long"; }
        public static void main(String[] args) {
          Own own = new Own(); Log log = own; Entry alarm = new Alarm();
          System.out.print(String.join(" ", own.replay(), own.add("a"), own.add(1), own.add("a", 2), own.add("a", 2L),
            log.add(alarm), log.add((Entry) null), log.add((Alarm) null), new Log().add(alarm), log.shout().apply("a")));
        }
      }`),
    });
    expect(ported.problems).to.eql([]);
    expect(await outputOf(ported, 'app.Own')).to.equal(
      'library,entry,library,library library object library long entry entry library library A',
    );
  });

  it("takes the place of a class of Nodelet's", async () => {
    const own = library('ids', { 'java.util': '.' }, { 'index.d.ts': 'export class UUID { static next(): string }' });
    const { problems, source } = await portProject({ ...own, ...main('out.print(UUID.next());') });
    expect(problems).to.eql([]);
    expect(source('app.A')).to.include("import { UUID } from 'ids'");
  });

  describe('is refused with its file and line for', () => {
    const packages = { 'com.acme': '.' };
    const declared = (value) => ({ 'node_modules/a/package.json': manifest('a', value) });
    const typed = (files, provided = packages) => library('a', provided, files);
    const one = { 'index.d.ts': 'export class A {}' };
    for (const [what, files, message] of [
      ['a later version', declared({ version: 2, more: 1 }), /package\.json:6:7 .* version 2, .* Upgrade Nodelet/],
      ['no version', declared({ packages }), /package\.json:4:3 .* needs "version": 1/],
      ['a misspelt key', declared({ version: 1, pakages: packages }), /json:7:7 .* Did you mean "packages"/],
      ['no packages', declared({ version: 1, packages: {} }), /json:7:7 .* must give a module/],
      ['a bad package', declared({ version: 1, packages: { 'com/acme': '.' } }), /json:8:9 .* no Java package/],
      ['a path that leaves it', declared({ version: 1, packages: { a: './../b' } }), /json:8:9 .* no module of this/],
      ['bad jars', declared({ version: 1, packages, jars: 'a' }), /json:10:7 .* "jars" must list/],
      [
        'no "library"',
        { 'node_modules/a/package.json': '{"nodelet": {"packages": {}}}' },
        /json:1:14 .* is declared as/,
      ],
      ['broken JSON', { 'node_modules/a/package.json': '\ufeff{"nodelet": {\r\n,}}' }, /json:2:1 .* not JSON/],
      ['a missing module', typed({}), /json:8:9 .* "a" was not found/],
      ['no types', typed({ 'index.js': 'export class A {}' }), /json:8:9 .* has no types/],
      ['no classes', typed({ 'index.d.ts': 'export const a: 1;' }), /json:8:9 .* exports no class/],
      ['an unknown type', typed({ 'index.d.ts': 'export class A {\n size(): lng }' }), /index\.d\.ts:2:10 .* 'lng'/],
      [
        'an unstated type',
        typed({ 'index.ts': 'export class A {\n size() { return f(); } }' }),
        /index\.ts:2:2 .* return type/,
      ],
      ["another's class", { ...typed(one), ...library('b', packages, one) }, /com\.acme\.A is also provided by a\./],
      [
        'a class of java.lang',
        typed({ 'index.d.ts': 'export class Math {}' }, { 'java.lang': '.' }),
        /by Nodelet itself/,
      ],
    ]) {
      it(what, async () => {
        const error = await portProject({ ...files, ...main('') }).catch((thrown) => thrown);
        expect(error.message).to.match(message);
      });
    }
  });
});
