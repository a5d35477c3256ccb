import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serve } from '@nodelet/container';
import { expect } from 'chai';
import { webXml, writeFiles } from '../../../test-support/app.js';
import { java, portProject, servlet } from './support.js';

const FAIL = 'Integer.parseInt("x")';
const WEB = 'src/main/webapp';
const JAVA = 'src/main/java/app';

/** Each line that a stack should name ends with a mark, such as `@chain`. */
const PROJECT = {
  [`${JAVA}/Shop.java`]: `package app;

import java.util.*;

/**
 * Has comments, and code that is laid out anew: «так» 😀 { }.
 */
public class Shop {
    private final String name = "a long text " + "in parts"
        + " on lines";
    static class Broken { int value =
        ${FAIL}; } // @field

    public Shop() { this(1); }
    public Shop(int size) {
        if (size < 0)
            throw new IllegalArgumentException(); // @constructor
    }

    static String same(String text) { return text; }

    public static void fail(String how) throws Exception {
        if (how.equals("chain")) new StringBuilder()
            .append("a")
            .deleteCharAt(7) // @chain
            .append("b");
        int[] few = {1}; String none = null;
        if (how.equals("index")) { few[0]++; } /* a { comment */ else
        // Before the branch.
        if (how.equals("null"))
            same(same(
                none.toUpperCase())); // @null
        if (how.equals("index")) few[few[0]] = 1; // @index
        if (how.equals("lambda")) List.of("x").forEach(each ->
            Integer.parseInt(each)); // @lambda
        if (how.equals("field")) new Broken();
        if (how.equals("constructor")) new Shop(-1);
        Thread.sleep(1);
        throw new IllegalStateException(); // @waited
    }
}`,
  [`${JAVA}/Fails.java`]: servlet('Fails', '\nShop.fail(request.getParameter("how")); // @caller'),
  [`${JAVA}/Старый.java`]: Buffer.from(
    `\ufeffpackage app;\r\npublic class Старый {\r\n  public static void fail() {\r\n\r\n    ${FAIL}; // @wide\r\n  }\r\n}`,
    'utf16le',
  ),
  [`${WEB}/WEB-INF/web.xml`]: webXml(''),
  [`${WEB}/scriptlet.jsp`]: `<%@ page import="java.util.*" %>
<html>
<% List<String> all = new ArrayList<>(); for (int i = 0; i < 2; i++) all.add("a"); %>
<p>
<% int n = 1;
   ${FAIL}; // @scriptlet
%>`,
  [`${WEB}/expression.jsp`]: `<% int a = 1; int b = 2; %>\r\n\r\n<b><%= a %> <%= "%\\>" + b +\r\n  ${FAIL} %></b><%-- @expression --%>`,
  [`${WEB}/declaration.jsp`]: `<p>
<%! int a, b;
    int fail() {
      return ${FAIL}; // @declaration
    }
    class Inner { void fail() {
      ${FAIL}; } } // @inner
%>
<% if (request.getParameter("inner") != null) new Inner().fail(); %>
<%= fail() %> <%-- @declared --%>`,
  [`${WEB}/includes.jsp`]: `<% int a = 1; int b = 2; String text = "x"; %>\n<%@ include file="WEB-INF/part.jspf" %>`,
  [`${WEB}/includes-too.jsp`]: `<% StringBuilder text = new StringBuilder("y"); %>\n<%@ include file="WEB-INF/part.jspf" %>`,
  [`${WEB}/WEB-INF/part.jspf`]: `<% int c = 1; int d = text.length(); %>\n<p>\n<% ${FAIL}; %><%-- @included --%>`,
  [`${WEB}/tag.jsp`]: `<%@ taglib prefix="t" tagdir="/WEB-INF/tags" %><% int a = 1; int b = 2; %>\n\n<t:box size="<%= a %>"/><%-- @tagged --%>`,
  [`${WEB}/WEB-INF/tags/box.tag`]: `<%@ attribute name="size" type="java.lang.Integer" %>\n<% int a = size; int b = 2; %>\n<% ${FAIL}; %><%-- @tag --%>`,
  [`${WEB}/el.jsp`]: `<% int a = 1; int b = 2; request.setAttribute("s", "x"); %>\n<p>\n\${s + 1} <%-- @el --%>`,
  [`${WEB}/plain.jsp`]: `<p>\n\${'x' + 1} <%-- @plain --%>`,
  [`${WEB}/document.jspx`]: `<jsp:root xmlns:jsp="http://java.sun.com/JSP/Page" version="2.0">
<jsp:scriptlet>int a = 1; boolean b = a &lt; 2;</jsp:scriptlet>
<jsp:scriptlet>b = a &lt; 2 &amp;&amp; a &lt; 3;<![CDATA[
${FAIL}; // @document
]]></jsp:scriptlet>
</jsp:root>`,
  [`${WEB}/wide.jsp`]: '<%@ page pageEncoding="UTF-8" %><% app.Старый.fail(); %>',
  [`${WEB}/database.jsp`]: `<%@ page import="java.sql.*" %>
<% try (Connection connection = DriverManager.getConnection("jdbc:sqlite::memory:")) {
     connection.createStatement()
       .executeQuery("select 1").getStatement()
       .executeQuery("nonsense") // @query
       .next();
   } %>`,
  [`${WEB}/waits.jsp`]: `<% int a = 1; int b = 2; %>\n<% app.Shop.fail("waited"); %><%-- @awaited --%>`,
  [`${WEB}/mistake.jsp`]: `<% int a = 1; int b = 2; %>\n<p>\n<jsp:nothing/><%-- @mistake --%>`,
};

const textOf = (content) => (typeof content === 'string' ? content : content.toString('utf16le'));

/** The file and the line of a mark. */
function placeOf(mark) {
  const pattern = new RegExp(`@${mark}\\b`);
  const [path, content] = Object.entries(PROJECT).find(([, each]) => pattern.test(textOf(each)));
  return {
    path,
    line:
      textOf(content)
        .split('\n')
        .findIndex((line) => pattern.test(line)) + 1,
  };
}

describe('a Java project that is run as it is', function () {
  this.timeout(120_000);
  const logs = [];
  let project, server;
  before(async () => {
    project = realpathSync(writeFiles(PROJECT));
    server = await serve({ apps: project, port: 0, connector: 'node', dev: true, log: (entry) => logs.push(entry) });
  });
  after(() => server?.close());

  const get = async (path) => (await fetch(`http://127.0.0.1:${server.port}${path}`)).text();
  const shown = (mark) => `${join(project, placeOf(mark).path)}:${placeOf(mark).line}`;

  const CASES = [
    ['/Fails?how=chain', 'chain', 'caller'],
    ['/Fails?how=null', 'null'],
    ['/Fails?how=index', 'index'],
    ['/Fails?how=lambda', 'lambda'],
    ['/Fails?how=field', 'field'],
    ['/Fails?how=constructor', 'constructor'],
    ['/Fails?how=waited', 'waited', 'caller'],
    ['/scriptlet.jsp', 'scriptlet'],
    ['/expression.jsp', 'expression'],
    ['/declaration.jsp', 'declaration', 'declared'],
    ['/declaration.jsp?inner', 'inner'],
    ['/includes.jsp', 'included'],
    ['/includes-too.jsp', 'included'],
    ['/tag.jsp', 'tag', 'tagged'],
    ['/el.jsp', 'el'],
    ['/plain.jsp', 'plain'],
    ['/document.jspx', 'document'],
    ['/wide.jsp', 'wide'],
    ['/waits.jsp', 'waited', 'awaited'],
    ['/database.jsp', 'query'],
  ];
  for (const [url, first, ...later] of CASES) {
    it(`names the author's line in the stack and the error page of ${url}`, async () => {
      const page = await get(url);
      expect(/<h2>(.*?)<\/h2>/.exec(page)?.[1]).to.equal(shown(first));
      expect(page).to.match(new RegExp(`&gt; +${placeOf(first).line} .*@${first}`));
      for (const mark of [first, ...later]) expect(page).to.include(`${shown(mark)}:`);
    });
  }

  it("names the author's line for a mistake in a page's tags", async () => {
    expect(await get('/mistake.jsp')).to.include(`mistake.jsp:${placeOf('mistake').line}:1 error`);
  });

  it("names the author's line for a listener that keeps the application from starting", async () => {
    const failing = writeFiles({
      'src/app/Starts.java': java(`@WebListener public class Starts implements ServletContextListener {
        public void contextInitialized(ServletContextEvent event) { int a = 1; int b = 2;
          ${FAIL};
        }
      }`),
    });
    const refusal = await serve({ apps: failing, port: 0, connector: 'node', log: () => {} }).then(
      (started) => started.close(),
      (error) => error,
    );
    expect(refusal.message).to.match(/Starts\.java:4:\d+ error/);
  });

  it('does the same for a page of Java in an application that is otherwise TypeScript', async () => {
    const mixed = writeFiles({
      'WEB-INF/web.xml': webXml(''),
      'WEB-INF/classes/Helper.ts': 'export class Helper {}',
      'old.jsp': `<%@ page language="java" %><% int a = 1; int b = 2; %>\n<% ${FAIL}; %>`,
    });
    const other = await serve({ apps: mixed, port: 0, connector: 'node', dev: true, log: () => {} });
    const page = await fetch(`${other.urls[0]}old.jsp`)
      .then((response) => response.text())
      .finally(() => other.close());
    expect(page).to.include(`<h2>${join(realpathSync(mixed), 'old.jsp')}:2</h2>`);
  });

  it('serves none of its maps', async () => {
    expect(await get('/WEB-INF/port-origins/plain.jsp.json')).to.include('404');
  });

  it('gives a debugger maps by which it stops on a Java line, and sees its variables', async () => {
    const marks = ['chain', 'scriptlet', 'declaration', 'included', 'tag'];
    const urls = marks.map((mark) => CASES.find(([, first]) => first === mark)[0]);
    const job = JSON.stringify({ project, urls, breakpoints: marks.map(placeOf) });
    const child = spawn(process.execPath, [fileURLToPath(new URL('debugger.js', import.meta.url)), job], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const [output] = await Promise.all([child.stdout.toArray(), once(child, 'exit')]);
    const stops = JSON.parse(output.join(''));
    const places = stops.map(({ map, line, column }) => {
      const { originalSource, originalLine } = new SourceMap(map).findEntry(line, column);
      return `${fileURLToPath(originalSource)}:${originalLine + 1}`;
    });
    expect(places).to.eql(marks.map(shown));
    expect(stops[0].variables).to.include({ how: 'chain' });
    expect(stops[1].variables).to.include({ n: 1 });
  });
});

describe('the folder that the port writes for its owner to edit', () => {
  it('has no map that could go stale, and no path of this machine', async () => {
    const project = writeFiles(PROJECT);
    const { out } = await portProject(project);
    const files = readdirSync(out, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    expect(files.map(({ name }) => name)).to.include.members(['Shop.ts', 'scriptlet.jsp']);
    for (const { parentPath, name } of files) {
      expect(parentPath).not.to.include('port-origins');
      expect(readFileSync(join(parentPath, name), 'latin1'), name)
        .not.to.include('sourceMappingURL')
        .and.not.include(project);
    }
  });
});
