import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setLogSink } from '@nodelet/java/internal/log-sink';
import { expect } from 'chai';
import fc from 'fast-check';
import { webXml } from '../../../test-support/app.js';
import { java, portProject, servlet, typeErrors, useProject } from './support.js';

describe('what cannot be translated', () => {
  const app = useProject({
    'src/app/Dao.java': `package app; import java.rmi.*; import java.sql.Timestamp; import java.util.*;
      public class Dao {
        private final com.google.gson.Gson gson = new com.google.gson.Gson();
        private static Properties settings = new Properties();
        static { settings.put("url", Naming.list("x")); }
        static int working = 7;
        private Timestamp last;
        public Dao() {}
        public Dao(Remote connection) throws RemoteException { connection.close(); }
        public int count() throws RemoteException {
          return Naming.lookup("x").hashCode();
        }
        public String json() { return "" + gson; }
        public static String url() { return settings.getProperty("url"); }
        public String plain() { return "plain " + last + " " + working; }
      }`,
    'src/app/Shop.java': servlet(
      'Shop',
      `Dao dao = new Dao();
      try {
        switch (request.getQueryString()) {
          case "count": out.print(dao.count()); break;
          case "json": out.print(dao.json()); break;
          case "url": out.print(Dao.url()); break;
          case "new": new Dao(null); break;
          case "action": new Action(); break;
          default: out.print(dao.plain());
        }
      } catch (java.rmi.RemoteException e) { out.print(e.detail); }`,
    ),
    'src/app/Action.java': java(
      'public class Action extends org.apache.struts.action.Action { @Deprecated @org.acme.Audit void run() {} }',
    ),
    'src/app/Start.java': java(`@WebListener public class Start implements ServletContextListener {
      public void contextInitialized(ServletContextEvent event) { Dao.url(); new Dao(null); }
    }`),
    'web/WEB-INF/web.xml':
      webXml(`<servlet><servlet-name>rest</servlet-name><servlet-class>org.acme.Rest</servlet-class></servlet>
      <servlet-mapping><servlet-name>rest</servlet-name><url-pattern>/rest</url-pattern></servlet-mapping>
      <filter><filter-name>guard</filter-name><filter-class>org.acme.Guard</filter-class></filter>
      <filter-mapping><filter-name>guard</filter-name><url-pattern>/secret.txt</url-pattern></filter-mapping>
      <listener><listener-class>org.acme.Loader</listener-class></listener>`),
    'web/secret.txt': 'secret',
    'web/WEB-INF/lib/gson-2.10.jar': '',
    'web/WEB-INF/lib/jstl-1.2.jar': '',
    'web/META-INF/context.xml': '<Context>\n<Resource name="jdbc/x"/></Context>',
    'web/top.jspf': '<% String title = "t"; %>',
    'web/draw.jsp':
      '<%@ page import="java.awt.*" %><%@ include file="top.jspf" %>\n<% Color red = Color.RED; /* */ %><%= title /* x */ %>',
  });

  it('is listed with its file, line, reason and advice', () => {
    expect(
      app.problems.map((line) => line.replace(/ is neither in the project nor in Nodelet's Java library/, '…')),
    ).to.eql([
      'src/app/Action.java:2 Struts is used here. Nodelet does not run it. Rewrite what it does as plain servlets, filters and pages.',
      'src/app/Action.java:2 @Audit in Action has no effect here: the code is translated without. Write out in TypeScript what the framework did for it.',
      'src/app/Dao.java:3 com.google.gson.Gson…. Rewrite this member with JSON.parse and JSON.stringify.',
      ...['5 java.rmi.Naming', '9 java.rmi.Remote', '11 java.rmi.Naming'].map(
        (start) => `src/app/Dao.java:${start}…. Rewrite this member in TypeScript without it.`,
      ),
      ...['2 The servlet org.acme.Rest', '4 The filter org.acme.Guard', '6 The listener org.acme.Loader'].map(
        (start) =>
          `web/WEB-INF/web.xml:${start} has no source in the project. Add its source, write it in TypeScript, or take it out of web.xml.`,
      ),
      'web/draw.jsp:2 java.awt.Color…. AWT is not supported. Draw with an npm package such as canvas or sharp.',
    ]);
    expect(app.notes.map((line) => line.split(' ')[0])).to.eql([
      'web/META-INF/context.xml:2',
      'web/WEB-INF/lib/gson-2.10.jar:1',
    ]);
    expect(app.read('WEB-INF/port-report.txt')).to.include('src/app/Dao.java:11:18 error: java.rmi.Naming');
  });

  for (const [path, where] of [
    ['/Shop?count', 'Dao.java:11'],
    ['/Shop?json', 'Dao.java:3'],
    ['/Shop?url', 'Dao.java:5'],
    ['/Shop?new', 'Dao.java:9'],
    ['/Shop?action', 'Action.java:2'],
    ['/draw.jsp', 'draw.jsp:2'],
    ['/rest', 'web.xml:2'],
    ['/secret.txt', 'web.xml:4'],
  ]) {
    it(`throws at ${path}`, async () => {
      expect(await app.text(path))
        .to.match(/^500 .*UnsupportedOperationException/)
        .and.include(where);
    });
  }

  it('lets the rest run, though a listener meets it', async () => {
    expect(await app.text('/Shop?plain')).to.equal('plain null 7');
    expect(app.logs.map(({ message }) => message).join('\n')).to.include('Start.contextInitialized did not finish.');
  });

  it('keeps its Java as a comment, in a file that passes tsc', async function () {
    this.timeout(120_000);
    expect(app.source('app.Dao')).to.include('//   return Naming.lookup("x").hashCode();');
    expect(await typeErrors(app.out)).to.equal('');
  });
});

describe('a filter or listener that is not wholly translated', () => {
  const filter = (name, parent, members) =>
    java(`@WebFilter("/${name}.txt") public class ${name} ${parent} { ${members} }`);
  const passes = `public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
    throws IOException, ServletException { chain.doFilter(request, response); }`;
  const connect = 'java.rmi.Naming.lookup("x");';
  const filters = {
    Direct: ['implements Filter', `public void init(FilterConfig config) { ${connect} } ${passes}`],
    Plain: ['extends HttpFilter', `public void init() { ${connect} }`],
    Wrapping: [
      'implements Filter',
      `void load() { ${connect} } ${passes} public void init(FilterConfig config) throws ServletException {
        try { load(); } catch (Exception e) { throw new ServletException(e); }
      }`,
    ],
    Holding: [
      'extends HttpFilter',
      `static class Dao { Dao() { ${connect} } } Dao dao = new Dao(); public void init() { dao.hashCode(); }`,
    ],
    Constructing: ['implements Filter', `public Constructing() { ${connect} } ${passes}`],
    Inheriting: ['extends Constructing', 'int count = 1; public Inheriting() { count++; }'],
    Loading: ['extends HttpFilter', `static int size = size(); static int size() { ${connect} return 1; }`],
    Framework: ['extends org.springframework.web.filter.OncePerRequestFilter', ''],
    Checking: ['implements Filter', passes.replace('{ chain', `{ ${connect} chain`)],
  };
  const refusing = [];
  before(() => setLogSink((level, name) => refusing.push(name)));
  after(() => setLogSink(null));
  const app = useProject({
    'web/WEB-INF/web.xml': webXml('<listener><listener-class>app.Loader</listener-class></listener>'),
    'src/app/Loader.java': java('public class Loader extends org.springframework.web.context.ContextLoaderListener {}'),
    'src/app/Pool.java': java(`@WebListener public class Pool implements ServletContextListener {
      public Pool() { ${connect} } public void contextInitialized(ServletContextEvent event) { throw new Error(); }
    }`),
    'src/app/Counter.java': java(`@WebListener public class Counter implements ServletRequestListener {
      Object dao = new Holding.Dao(); public void requestInitialized(ServletRequestEvent event) { dao.hashCode(); }
    }`),
    'src/app/Wrapper.java': java(`@WebListener public class Wrapper implements ServletContextListener {
      public void contextInitialized(ServletContextEvent event) {
        try { new Holding.Dao(); } catch (Exception e) { throw new RuntimeException(e); }
      }
    }`),
    'web/open.txt': 'open',
    ...Object.fromEntries(
      Object.entries(filters).flatMap(([name, parts]) => [
        [`src/app/${name}.java`, filter(name, ...parts)],
        [`web/${name}.txt`, 'secret'],
      ]),
    ),
  });

  it('says so at the start', () =>
    expect([...new Set(refusing)]).to.have.members(
      [...Object.keys(filters).filter((name) => name !== 'Checking'), 'Pool', 'Counter', 'Loader'].map(
        (name) => `app.${name}`,
      ),
    ));

  it('lets the application start', async () => expect(await app.text('/open.txt')).to.equal('open'));

  for (const name of Object.keys(filters)) {
    it(`lets no request pass: ${name}`, async () => {
      expect(await app.text(`/${name}.txt`)).to.match(
        new RegExp(`^500 .*Not translated from src/app/${name === 'Inheriting' ? 'Constructing' : name}.java`),
      );
    });
  }
});

describe('the report', () => {
  const linesFor = async (code) => {
    const { problems, notes } = await portProject({
      'src/A.java': java(`class A {\n${code}\n  int fine() { return 1; }\n}`),
    });
    return [...problems, ...notes.map((note) => `note ${note}`)].join('\n');
  };

  for (const [code, expected] of [
    ['void f() { int x = ; }', /^src\/A.java:3 This is not valid Java/],
    ['void f() { int x = 1 }', /^src\/A.java:3 This is not valid Java: ";" is missing/],
    ['void f() { fime(); }', /^src\/A.java:3 A has no method fime\(\).*Did you mean "fine"/],
    ['int f() { return nothing; }', /A has no variable or field nothing/],
    ['void f() { "a".nothing(1); }', /java.lang.String has no method nothing\(int\) in Nodelet's Java library/],
    ['void f() { new PrintWriter(1, 2, 3); }', /java.io.PrintWriter has no constructor/],
    [
      'void f() throws Exception { Class.forName("oracle.jdbc.OracleDriver"); }',
      /Oracle is not supported.*docs\/databases.md/,
    ],
    ['boolean f(Long id) { return id.equals(5); }', /^note .* No Long equals any Integer/],
    ['Object f(Map<Long, String> byId) { return byId.get(1); }', /^note .* No Long equals any Integer/],
    ['boolean f(String s) { return "a".equals(s.charAt(0)); }', /^note .* No String equals any Character/],
    ['Object f(List<Long> ids, Long id) { return ids.get(0).equals(5L) && ids.contains(id); }', /^$/],
    ['String f(int n) { return String.format("%s %.2f", n, n); }', /^note .* refuses an integer[^\n]*$/],
    ['boolean f(Object o) { return o instanceof Serializable; }', /^note .* no trace of Serializable/],
    ['native void f();', /A native method cannot be translated/],
    ['@javax.inject.Inject Object service;', /Nothing is injected for @Inject/],
    ['boolean f(Object o) { return o instanceof Integer; } boolean g() { return f(1); }', /^$/],
    [
      'boolean f(Object o) { return o instanceof Integer; } boolean g() { return f(1L); }',
      /^note .*a Long also passes for Integer/,
    ],
    [
      "String f(Object o) { return o.getClass().getName(); } String g() { return f('c'); }",
      /^note .*Character .* has the class String/,
    ],
    [
      'void f(Map<Object, A> all) { all.put(1, this); all.put(1L, this); }',
      /^note .*As a key, this Long is the same as any Integer[^\n]*$/,
    ],
    [
      'boolean f(Object a, Object b) { return a.equals(b); } boolean g() { return f(1, 1L); }',
      /^note .*equals another box/,
    ],
    ['Object f() { return int.class; }', /^note .*int.class is Integer.class/],
    ['void f(Vector<A> all) { synchronized (all) { Thread.sleep(1); } }', /^note .*would wait for the lock too/],
    ['boolean f(Object o) { return o instanceof Runnable; }', /^note .*any lambda passes for Runnable/],
    ['Object f(Object o) { try { return (String) o; } catch (ClassCastException e) { return null; } }', /^$/],
    [
      'Object f(Object o) { try { return (Double) o; } catch (ClassCastException e) { return null; } }',
      /^note .*only the kind of value/,
    ],
    ['void f(Object[] all) { try { all[0] = 1; } catch (ArrayStoreException e) {} }', /^note .*never thrown/],
    ['String f(String pattern, long n) { return String.format(pattern, n); }', /^note .*Long.toHexString/],
    ['class B extends C {} class C extends B {}', /extends itself/],
    ['boolean f(String a, String b) { return a == b; }', /^note src\/A.java:3 .*same object/],
    ['boolean f(Object a) { return a instanceof Long; }', /^note .*an Integer also passes for Long/],
    ['String f(String pattern, byte b) { return String.format(pattern, b); }', /^note .*& 0xff/],
  ]) {
    it(`tells of ${code}`, async () => expect(await linesFor(code)).to.match(expected));
  }

  it('tells of a file that is not Java, and of a class that is declared twice, and ports the others', async () => {
    const ported = await portProject({
      'src/A.java': 'class A {}',
      'src/B.java': '<html>\n}{ class',
      'src/copy/A.java': 'class A {}',
      'src/Empty.java': '',
    });
    expect(ported.classes).to.equal(1);
    expect(ported.problems.join('\n')).to.match(
      /B.java:1 This is not valid Java[^]*copy\/A.java:1 A is also declared in src\/A.java/,
    );
  });

  it('survives any damage to a source, and leaves modules that load', async () => {
    const source = readFileSync(new URL('programs/src/lang/Kinds.java', import.meta.url), 'utf8');
    const cut = fc.record({ start: fc.nat(source.length), length: fc.integer({ min: 1, max: 12 }) });
    const survives = async ({ start, length }) => {
      const ported = await portProject({ 'src/Kinds.java': source.slice(0, start) + source.slice(start + length) });
      expect(ported.problems.filter((line) => line.includes('The translator'))).to.eql([]);
      if (existsSync(join(ported.out, 'WEB-INF/classes/lang/Kinds.ts'))) await ported.load('lang.Kinds');
    };
    await fc.assert(fc.asyncProperty(cut, survives), { seed: 6, numRuns: 15, endOnFailure: true });
  });

  it('survives very long and very deep expressions', async () => {
    const joined = Array.from({ length: 3000 }, (_, index) => `"line ${index}"`).join(' +\n');
    expect(await linesFor(`String f() { return ${joined}; }`)).to.equal('');
    expect(await linesFor(`int f() { return ${'(1 + '.repeat(20_000)}1${')'.repeat(20_000)}; }`)).to.match(
      /^src\/A.java:3 This member is nested too deeply/,
    );
  });
});

describe('servlets that cannot be set up, and listeners with no methods', () => {
  before(() => setLogSink(() => {}));
  after(() => setLogSink(null));
  const app = useProject({
    'web/WEB-INF/web.xml': webXml(`<servlet><servlet-name>a</servlet-name><servlet-class>app.Front</servlet-class>
      <load-on-startup>1</load-on-startup></servlet>
      <servlet-mapping><servlet-name>a</servlet-name><url-pattern>/front</url-pattern></servlet-mapping>
      <listener><listener-class>app.Bound</listener-class></listener>`),
    'src/app/Bound.java': java(`public class Bound implements HttpSessionBindingListener {
      public void valueBound(HttpSessionBindingEvent event) {}
    }`),
    'src/app/Added.java': java('public class Added extends com.acme.Base {}'),
    'src/app/Adder.java': java(`@WebListener public class Adder implements ServletContextListener {
      public void contextInitialized(ServletContextEvent event) {
        event.getServletContext().addServlet("added", Added.class).addMapping("/added");
        try { Db.open(); } catch (Exception e) { throw new RuntimeException("No database: " + e.getMessage()); }
      }
    }`),
    'src/app/Front.java': java('public class Front extends org.apache.struts.action.ActionServlet {}'),
    'src/app/Heir.java': java('@WebServlet("/heir") public class Heir extends Front {}'),
    'src/app/Own.java': java(`@WebServlet("/own") public class Own extends com.acme.Base {
      protected void service(HttpServletRequest request, HttpServletResponse response) {}
    }`),
    'src/app/Pooled.java': java(`@WebServlet(value = "/pooled", loadOnStartup = 1) public class Pooled extends Base {
      protected void doGet(HttpServletRequest request, HttpServletResponse response) {}
    }`),
    'src/app/Base.java': java(`public abstract class Base extends HttpServlet {
      public void init() throws ServletException { try { Db.open(); } catch (Exception e) { throw new ServletException("No database"); } }
    }`),
    'src/app/Direct.java':
      java(`@WebServlet(value = "/direct", loadOnStartup = 1) public class Direct extends HttpServlet {
      public void init(ServletConfig config) { java.rmi.Naming.list("x"); }
    }`),
    'src/app/Holder.java':
      java(`@WebServlet(value = "/holder", loadOnStartup = 1) public class Holder extends HttpServlet {
      static Object shared = Db.open();
      Object own = Db.open();
    }`),
    'src/app/Db.java': java('class Db { static Object open() { return java.rmi.Naming.list("x"); } }'),
    'src/app/Deaf.java': java(
      '@WebListener public class Deaf implements HttpSessionAttributeListener, ServletRequestAttributeListener {}',
    ),
    'web/open.txt': 'open',
  });

  it('let the application start', async () => expect(await app.text('/open.txt')).to.equal('open'));

  it('throw for their own requests', async () => {
    for (const path of ['/front', '/heir', '/own', '/pooled', '/direct', '/holder', '/added'])
      expect(await app.text(path)).to.match(/^500 /);
  });

  it('pass tsc', async function () {
    this.timeout(120_000);
    expect(await typeErrors(app.out)).to.equal('');
  });
});
