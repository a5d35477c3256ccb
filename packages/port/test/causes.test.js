import { expect } from 'chai';
import { startApp, webXml, writeFiles } from '../../../test-support/app.js';
import { builtInClass } from '../../container/dist/loader/built-ins.js';
import { nodelet } from '../../container/test/support.js';
import { BUILT_IN } from '../dist/report/stand-ins.js';
import { java, portProject, servlet } from './support.js';

const inPackage = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, code]) => [name.includes('.') ? name : `src/app/${name}.java`, code]),
  );
const ported = (files) => portProject(inPackage(files));
const costs = ({ causes }) => causes.map(({ title, urls }) => `${title}: ${urls.join(' ')}`);
const places = (lines) => lines.map((line) => line.split(' ')[0].replace(/^src\/app\/|\.java/g, ''));

const SHOP = {
  Store: java(`class Store {
    static String find() { return org.db.Pool.get(); }
    static String plain() { return "plain"; }
  }`),
  Items: servlet('Items', 'out.print(Store.find());'),
  Plain: servlet('Plain', 'out.print(Store.plain());'),
  Api: servlet(
    'Api',
    `for (String key : List.of("a")) {
      out.print(new org.text.Writer().write(Store.find()));
      if (key.isEmpty()) org.zip.Packer.pack(key);
    }`,
  ),
  View: servlet('View', 'request.getRequestDispatcher("/WEB-INF/view.jsp").forward(request, response);'),
  Away: servlet('Away', 'response.sendRedirect("list.jsp");'),
  'web/WEB-INF/view.jsp': '<jsp:include page="../list.jsp"/>',
  'web/list.jsp': '<%@ page import="app.*" %><%= Store.find() %>',
};

describe('the report by cause', () => {
  it('has every cause of a member, the most costly first, with the URLs that run into each', async () => {
    const report = await ported(SHOP);
    expect(costs(report)).to.eql([
      'The library org.db: /Api /Items /View /list.jsp',
      'The library org.text: /Api',
      'The library org.zip: /Api',
    ]);
    expect(places(report.problems)).to.eql(['Api:5', 'Api:6', 'Store:3']);
    expect(report.read('WEB-INF/port-report.txt')).to.match(
      /^Not translated: 3 causes.*\n\n1\. The library org\.db: 4 URLs, 1 place\n.*\n +Breaks: \/Api, \/Items, \/View, \/list\.jsp\n +src\/app\/Store\.java:3:\d+ error: org\.db\.Pool is/,
    );
  });

  it('is what port prints and run logs, with the first places of each cause', async () => {
    const many = Array.from({ length: 30 }, (_, index) => `public int getA${index}() { return org.db.Pool.size(); }`);
    const files = inPackage({ A: servlet('A', '', many.join('\n')) });
    const { stdout, status } = nodelet(['port', writeFiles(files), '--out', writeFiles({})]);
    expect(status).to.equal(1);
    expect(stdout).to.match(/1\. The library org\.db: 1 URL, 30 places\n[^]* and 20 more\n[^]*whole report is in/);
    const app = await startApp(files);
    await app.close();
    expect(app.logs.filter(({ level }) => level === 'warn')).to.have.length(1);
    expect(app.log()).to.match(/Not translated: The library org\.db[^]*Breaks: \/A\n/);
  });

  it('counts a filter for all that it covers, and does not blame a servlet for its sibling', async () => {
    const child = (name, body) =>
      java(`@WebServlet("/${name}") public class ${name} extends Base { void act() { ${body} } }`);
    const report = await ported({
      Base: java(`public abstract class Base extends HttpServlet { abstract void act();
        protected void doGet(HttpServletRequest request, HttpServletResponse response) { act(); } }`),
      A: child('A', 'org.a.X.f();'),
      B: child('B', 'org.a.X.f();'),
      C: child('C', ''),
      Guard: java('public class Guard extends HttpFilter { public void init() { org.guard.X.f(); } }'),
      Start: java(`@WebListener public class Start implements ServletContextListener {
        public void contextInitialized(ServletContextEvent event) { org.start.X.f(); } }`),
      'web/WEB-INF/web.xml': webXml(`<filter><filter-name>g</filter-name><filter-class>app.Guard</filter-class></filter>
        <filter-mapping><filter-name>g</filter-name><url-pattern>/*</url-pattern></filter-mapping>`),
    });
    expect(costs(report)).to.eql(['The library org.guard: /*', 'The library org.a: /A /B', 'The library org.start: ']);
    expect(report.causes.map(({ atStart }) => atStart)).to.eql([false, false, true]);
  });

  it('traces a syntax error outside any member to the URLs of its file', async () => {
    const report = await ported({ A: servlet('A', '').replace('extends ', 'extends\u00a0 ') });
    expect(costs(report)).to.eql(['Code that does not compile: /A']);
  });

  it('names each framework once', async () => {
    const report = await ported({
      A: servlet('A', 'new Dao().save(new Item()); new Dao().load();'),
      Item: java('@javax.persistence.Entity class Item { @javax.persistence.Id long id; }'),
      Other: java('import javax.persistence.*; @Entity class Other {}'),
      Pages: java(`@org.springframework.stereotype.Controller class Pages {
        @org.springframework.beans.factory.annotation.Autowired Dao dao; }`),
      Dao: java(`import org.hibernate.*; import org.apache.ibatis.session.SqlSession; class Dao { Session session; SqlSession sql;
        void save(Item item) { session.save(item); sql.commit(); }
        void load() { session.clear(); sql.close(); }
        void unused() { session.flush(); } }`),
      'web/WEB-INF/lib/hibernate-core-5.jar': '',
      'web/WEB-INF/lib/spring-web-5.jar': '',
      'web/a.jsp': '<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>',
    });
    expect(report.problems).to.have.length(4);
    for (const text of [report.read('WEB-INF/port-report.txt'), [...report.problems, ...report.notes].join()])
      expect(text.match(/hibernate|jpa|batis|spring/gi)).to.have.members(['Hibernate', 'JPA', 'Batis', 'Spring']);
  });
});

describe('code that cannot be translated', () => {
  const FAILS = 'org.acme.Tool.run();';
  const A = servlet('A', 'new Used();');
  const used = (members) => ({ Used: java(`class Used { ${members} }`) });
  const JAX_RS = {
    Api: java('@jakarta.ws.rs.ApplicationPath("a") public class Api extends jakarta.ws.rs.core.Application {}'),
  };
  const lone = (modifiers = '') => java(`${modifiers} public class Lone { Lone() { ${FAILS} } }`);

  for (const [what, files] of Object.entries({
    'a main, and what only it calls': used(
      `public static void main(String[] args) { f(); } static void f() { ${FAILS} }`,
    ),
    'a method that nothing calls': used(`void drop(int id) { ${FAILS} }`),
    'a class that nothing names': { Lone: lone(), 'web/a.jsp': '<a href="main.jsp">Lone</a>' },
    'a class with the name of one in use': { 'src/old/Used.java': `package old; class Used { Used() { ${FAILS} } }` },
    'a test': {
      UsedTest: java('import org.junit.*; public class UsedTest { @Test public void f() { Assert.fail(); } }'),
    },
    "an IDE's JAX-RS template": JAX_RS,
    "an IDE's FacesServlet": {
      'web/WEB-INF/web.xml': webXml(
        '<servlet><servlet-name>f</servlet-name><servlet-class>javax.faces.webapp.FacesServlet</servlet-class></servlet>',
      ),
    },
    'a class beside a driver that is loaded by a variable': {
      Lone: lone(),
      ...used('void f(String name) throws Exception { Class.forName(name); } { f(""); }'),
    },
  })) {
    it(`is a note in ${what}`, async () => {
      const { problems, notes } = await ported({ A, ...used(''), ...files });
      expect(problems).to.eql([]);
      expect(notes).not.to.eql([]);
    });
  }

  for (const [what, files] of Object.entries({
    'a getter': used(`public int getSize() { ${FAILS} return 1; }`),
    'what the library calls': used(`public String toString() { ${FAILS} return ""; }`),
    'what a failed member calls': used(`Used() { org.other.X.f(g()); } int g() { ${FAILS} return 1; }`),
    'a method that EL calls': {
      ...used(`public int find(int id) { ${FAILS} return 1; }`),
      'web/a.jsp': '${u.find(1)}',
    },
    'a method that reflection may call': used(
      `Used() throws Exception { getClass().getMethod("a" + this); } public void add(int a) { ${FAILS} }`,
    ),
    'a class that a computed name may mean': {
      Lone: lone(),
      ...used('Object f(String name) throws Exception { return Class.forName(name); } { f(""); }'),
    },
    'a class that a setting names': { Lone: lone(), 'src/commands.properties': 'list=app.Lone' },
    'a class that a page imports': { Lone: lone(), 'web/a.jsp': '<%@ page import="app.*" %><% new Lone(); %>' },
    'a class that a bean names': { Lone: lone(), 'web/a.jsp': '<jsp:useBean id="a" class="app.Lone"/>' },
    'a class of a static import': {
      Lone: java(`public class Lone { static void go() { ${FAILS} } }`),
      Used: java('import static app.Lone.*; class Used { { go(); } }'),
    },
    'a class that TypeScript imports': {
      Lone: lone(),
      'web/WEB-INF/classes/app/B.ts': "import { Lone } from './Lone.js';",
    },
    'a class that a framework finds': { Lone: lone('@org.other.Component') },
  })) {
    it(`is an error in ${what}`, async () => {
      expect((await ported({ A, ...used(''), ...files })).problems.join()).to.include('org.acme.Tool');
    });
  }

  it('is an error in JAX-RS classes where a server for them is among the libraries', async () => {
    const report = await ported({ A, ...used(''), ...JAX_RS, 'pom.xml': '<artifactId>jersey-server</artifactId>' });
    expect(costs(report)).to.eql(['JAX-RS: ']);
  });
});

describe('what pages and descriptors need', () => {
  const taglib = (uri) => `<%@ taglib prefix="t" uri="${uri}" %>\n`;
  const tld = (body) =>
    `<taglib><tlib-version>1</tlib-version><short-name>t</short-name><uri>mine</uri>${body}</taglib>`;
  const TAG = tld('<tag><name>a</name><tag-class>app.Tag</tag-class></tag>');
  const RESOURCE = webXml(
    '<resource-ref><res-ref-name>queue/orders</res-ref-name><res-type>org.mq.Queue</res-type></resource-ref>',
  );
  const filter = (name) =>
    webXml(`<filter><filter-name>f</filter-name><filter-class>${name}</filter-class></filter>
      <filter-mapping><filter-name>f</filter-name><url-pattern>/a</url-pattern></filter-mapping>`);

  for (const [what, files, cost, message] of [
    [
      "JSTL's xml tags",
      { 'web/a.jsp': `${taglib('jakarta.tags.xml')}<t:parse doc="a"/><t:out select="b"/>` },
      "JSTL's xml tags: /a.jsp",
      /a\.jsp:2 <t:parse>/,
    ],
    [
      'a library in a jar',
      { 'web/a.jsp': '<%@ include file="t.jspf" %>', 'web/t.jspf': taglib('http://a.org/t') },
      'The tag library http://a.org/t: /a.jsp',
      /t\.jspf:1 /,
    ],
    [
      'a tag with no source',
      { 'web/a.jsp': `${taglib('mine')}<t:a/>`, 'web/WEB-INF/t.tld': TAG },
      'Classes with no source: /a.jsp',
      /<t:a> needs app\.Tag/,
    ],
    [
      'a tag that is not translated',
      {
        'web/a.jsp': `${taglib('/WEB-INF/t.tld')}<t:a/>`,
        'web/WEB-INF/t.tld': TAG,
        Tag: java(
          'public class Tag extends javax.servlet.jsp.tagext.SimpleTagSupport { public void doTag() { org.a.X.f(); } }',
        ),
      },
      'The library org.a: /a.jsp',
      /Tag\.java:2/,
    ],
    [
      'a function with no source',
      {
        'web/a.jsp': `${taglib('mine')}\${t:f(1)}`,
        'web/WEB-INF/t.tld': tld('<function><name>f</name><function-class>org.a.F</function-class></function>'),
      },
      'The library org.a: /a.jsp',
      /function t:f needs org\.a\.F/,
    ],
    [
      'a bean with no source',
      { 'web/a.jsp': '<jsp:useBean id="a" class="app.Okk"/>', 'web/WEB-INF/classes/app/Okk.class': '' },
      'Classes with no source: /a.jsp',
      /mean "app\.Ok"/,
    ],
    [
      'a resource',
      { 'web/WEB-INF/web.xml': RESOURCE, B: servlet('B', 'out.print("java:comp/env/queue/orders");') },
      'The library org.mq: /B',
      /resource-ref queue\/orders needs org\.mq\.Queue/,
    ],
    [
      "a filter of Tomcat's",
      { 'web/WEB-INF/web.xml': filter('org.apache.catalina.filters.RateLimitFilter') },
      /: \/a$/,
      /RateLimitFilter has no source/,
    ],
  ]) {
    it(`is reported for ${what}`, async () => {
      const report = await ported({ Ok: servlet('Ok', ''), ...files });
      expect(costs(report).join('\n')).to.satisfy(
        (text) => (typeof cost === 'string' ? text === cost : cost.test(text)),
        costs(report).join(),
      );
      expect(report.problems).to.have.length(1);
      expect(report.problems[0]).to.match(message);
    });
  }

  it('is a note, with what may have been meant, where the page fails on Tomcat too', async () => {
    const { problems, notes } = await ported({
      Ok: servlet('Ok', ''),
      'web/a.jsp': `${taglib('jakarta.tags.core')}<t:foreach/>`,
      'web/b.jsp': taglib('http://java.sun.com/jsp/jst1/core'),
      'web/c.jsp': '<jsp:useBean id="a" class="app.Okk"/>',
    });
    expect(problems).to.eql([]);
    expect(notes.map((note) => /mean "(.*)"/.exec(note)[1])).to.eql([
      'forEach',
      'http://java.sun.com/jsp/jstl/core',
      'app.Ok',
    ]);
  });

  it('is not reported for a library that is only declared, or a resource that nothing looks up', async () => {
    const report = await ported({ 'web/a.jsp': taglib('jakarta.tags.xml'), 'web/WEB-INF/web.xml': RESOURCE });
    expect(report.problems).to.eql([]);
    expect(report.notes.join()).to.include('queue/orders is named by no code');
  });

  it("is not reported for those of Tomcat's classes that the container has", () => {
    const filters =
      'AddDefaultCharset Cors CsrfPrevention Expires FailedRequest HttpHeaderSecurity RateLimit RemoteAddr RemoteHost RemoteIp RequestDumper SetCharacterEncoding';
    for (const name of [
      ...filters.split(' ').map((each) => `org.apache.catalina.filters.${each}Filter`),
      ...['Default', 'Invoker', 'Webdav'].map((each) => `org.apache.catalina.servlets.${each}Servlet`),
      'org.apache.jasper.servlet.JspServlet',
    ])
      expect(BUILT_IN.test(name), name).to.equal(builtInClass(name) !== undefined);
  });
});
