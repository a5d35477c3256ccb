import { expect } from 'chai';
import { attribute, classes, CORE, OWN, tag, TAGS, tld, TS, TS_TAG, withApp } from '../pages.js';

describe('TypeScript in pages', () => {
  const variable = (name, scope, rest = '') =>
    `<variable><name-given>${name}</name-given><scope>${scope}</scope>${rest}</variable>`;
  const site = withApp({
    'WEB-INF/x.tld': tld(
      tag('Count', 'JSP', variable('n', 'NESTED') + variable('last', 'AT_END', '<declare>false</declare>')) +
        tag('Define', 'empty', `<tei-class>x.DefineInfo</tei-class>${attribute('id')}`),
    ),
    ...classes({
      Greeter: "{ static greet(name) { return `Hi ${name}`; } name = 'bean'; static Inner = { answer: 42 }; }",
      Count: `extends jsp.TagSupport {
        n = 0;
        doStartTag() { this.pageContext.setAttribute('n', ++this.n); return 1; }
        doAfterBody() { this.pageContext.setAttribute('n', ++this.n); return this.n < 3 ? 2 : 0; }
        doEndTag() { this.pageContext.setAttribute('last', this.n); return 6; }
      }`,
      Define:
        "extends jsp.TagSupport { doStartTag() { this.pageContext.setAttribute(this.id, 'defined'); return 0; } }",
      DefineInfo: `extends jsp.TagExtraInfo {
        isValid(data) { return data.getAttribute('id') !== jsp.TagData.REQUEST_TIME_VALUE; }
        getVariableInfo(data) { return [new jsp.VariableInfo(data.getId(), 'String', true, jsp.VariableInfo.AT_BEGIN)]; }
      }`,
    }),
    'WEB-INF/classes/messages.properties': 'word=found',
    'WEB-INF/lib.ts': 'export let calls = 0; export default function call(): number { return ++calls; }',
    'parts/near.js': "export const near = 'near';",
    'parts/imports.jspf': "<%! import { near } from './near.js';\nimport call from '/WEB-INF/lib.js'; %>",
    'parts/throws.jspf': '\n\n<% throw new Error("from the fragment"); %>',
    'WEB-INF/tags/sum.tag':
      `${TS_TAG}<%@ attribute name="a" type="Integer" %><%@ attribute name="b" type="Double" %>` +
      '<%@ attribute name="request" %><%@ variable name-given="sum" scope="AT_END" %>' +
      '<% jspContext.setAttribute("sum", a + this.getB()); %><%= this.a %> <%= request.getMethod() %>',
  });
  const gives = (title, text, expected, query) => {
    const page = site.page(text, text.startsWith('<jsp:root') ? 'jspx' : 'jsp');
    it(title, async () => expect(await page(query)).to.equal(expected));
  };
  const logs = (title, text, expected) => {
    const page = site.page(text);
    it(title, async () => {
      expect((await site.app.fetch(page.path)).status).to.equal(500);
      expect(site.app.log()).to.include(expected.replace('PAGE', page.path.slice(1)));
    });
  };

  gives(
    'joins scriptlets into one function',
    `${TS}<% for (const n of [1, 2] as number[]) { if (n > 1) { %>big<% } else { // one %>small <% } } return; %>not`,
    'small big',
  );
  gives(
    'prints as Java does',
    `${TS}<%= null %> <%= undefined %> <%= [1, 0.5] %> <%= 1e-5 // tiny\n %>`,
    'null null [1, 0.5] 1.0E-5',
  );
  gives('reads type arguments as such', `${TS}<% const string = 1; %><%= request.getAttribute<string>('a') %>`, 'null');
  gives('undoes the escape of %>', `${TS}<%= '%\\>' %><jsp:expression><![CDATA[1 < 2]]></jsp:expression>`, '%>true');
  gives(
    'has the implicit objects',
    `${TS}<%= [request.getParameter('a'), response.getStatus(), config.getServletName(), this === page,
      pageContext.getOut() === out, application === page.getServletContext(), typeof session] %>`,
    '[1, 200, jsp, true, true, true, undefined]',
    '?a=1',
  );
  gives(
    'lets a script reuse the name of an implicit object',
    `${TS}<% const page = 2, config = 3; %><%= page + config %>`,
    '5',
  );
  gives(
    'follows an assignment to out',
    `${TS}<% const b = out = pageContext.pushBody(); %>x<% out = pageContext.popBody(); %>(<%= b.getString() %>)`,
    '(x)',
  );
  gives(
    'takes a script as an attribute',
    `${TS}${CORE}<c:forEach var="n" items="<%= [\\"a\\", 'b'] %>" end='<%= 5 %>'>\${n}</c:forEach>`,
    'ab',
  );
  gives(
    'leaves a loop from inside a core tag',
    `${TS}${CORE}<% for (let i = 0; ; i++) { %><%= i %><c:if test="<%= i > 1 %>"><% break; %></c:if><% } %>`,
    '012',
  );
  gives(
    'awaits',
    `${TS}<%! async function later(n: number) { await null; return n; } %>a<%= await later(1) %><% for await (const n of [later(2)]) out.print(n); %>`,
    'a12',
  );
  gives(
    'awaits inside larger expressions',
    `${TS}<% const two = Promise.resolve(2); %><%= await two + await await two * 3 %> <%= -(await two) + (await [two])[0].constructor.name %>` +
      ' <%= `await ${await two}${{ a: await two }.a}${await two}` %> <%= await two ? await/* then */"yes" : /await x/.source %>',
    '8 -2Promise await 222 yes',
  );
  gives(
    'leaves the functions of an awaiting page their own await',
    `${TS}<% const order = []; const arrow = async () => order.push(await 'arrow'); class C { async m() { await arrow(); } }` +
      " async function* some() { yield await 1; yield 2; } const both = new C().m(); order.push(await 'page'); await both;" +
      ' for await (const n of some()) order.push(n); %><%= order %>',
    '[page, arrow, 1, 2]',
  );
  gives('has the word await and no wait', `${TS}<% const __async = 'await'; %><%= __async %>`, 'await');
  gives(
    'catches a rejection',
    `${TS}<%! async function no() { try { await Promise.reject(1); } catch { throw 'no'; } } %><% try { await no(); } catch (e) { %><%= e %><% } %>`,
    'no',
  );
  gives(
    'imports classes by the page directive',
    `${TS}<%@ page import="x.*, java.util.*, java.util.Date, x.Greeter.Inner, x.OnlyAType, org.absent.*" %>` +
      '<% const type: OnlyAType = 1; %><%= [Greeter.greet("you"), new ArrayList([1]).size(), new Map([[1, 2]]).size, new Date(0).getTime(), Inner.answer] %>',
    '[Hi you, 1, 1, 0, 42]',
  );
  gives(
    'knows the Servlet API and java.lang',
    `${TS}<%= new Cookie('a', 'b').getName() + Integer.parseInt('7') + PageContext.REQUEST_SCOPE %>`,
    'a72',
  );
  gives(
    'has import statements, relative to their own file',
    `${TS}<%@ include file="/parts/imports.jspf" %><% import call from '/WEB-INF/lib.js';\nimport { calls } from './WEB-INF/lib.js'; import type { T } from './absent.js'; call(); %><%= near + calls %>`,
    'near1',
  );
  gives(
    'declares the variable of useBean',
    `${TS}<jsp:useBean id="g" class="x.Greeter"><% g.name += '!'; %></jsp:useBean><%= g.name %>`,
    'bean!',
  );
  gives(
    'keeps the variables of a TLD up to date',
    `${TS}${OWN}<% let last = 0; %><x:Count><%= n %></x:Count><x:Count><%= n %></x:Count> <%= last %>`,
    '1212 3',
  );
  gives(
    'declares the variables of a TagExtraInfo',
    `${TS}${OWN}<x:Define id="v"/><x:Define id="v"/><%= v %>`,
    'defined',
  );
  gives('runs scripts in a tag file', `${TS}${TAGS}<t:sum a="1" b="\${4 / 2}" request="r"/> <%= sum %>`, '1 GET 3');
  gives(
    'runs scripts in a JSP document',
    '<jsp:root xmlns:jsp="http://java.sun.com/JSP/Page" version="2.0"><jsp:directive.page language="typescript"/>' +
      '<jsp:declaration>const a = 1;</jsp:declaration><jsp:scriptlet>if (a &lt; 2 <![CDATA[&& a > 0]]>) {</jsp:scriptlet>' +
      '<jsp:element name="%= \'p\' + a %"><jsp:expression>a</jsp:expression></jsp:element><jsp:scriptlet>}</jsp:scriptlet></jsp:root>',
    '<p1>1</p1>',
  );

  gives(
    "finds the application's bundles",
    `${TS}<%@ page import="java.util.*" %><%= ResourceBundle.getBundle('messages').getString('word') %>`,
    'found',
  );

  const counter = site.page(
    `${TS}<%! let count = 0; async function jspInit() { await null; count = 10; } %><%= ++count %>`,
  );
  it('runs declarations and jspInit once', async () => {
    expect([await counter(), await counter()]).to.deep.equal(['11', '12']);
  });

  logs('points a stack into a page with plain JavaScript', `${TS}\n<%\n  null.a;\n%>`, 'PAGE:3:1');
  logs('points a stack into a page with types', `${TS}\r\n<% const a: any = await null;\r\n\r\na.b; %>`, 'PAGE:4:1');
  logs(
    'points a stack into an included file',
    `${TS}<%@ include file="/parts/throws.jspf" %>`,
    'parts/throws.jspf:3:3',
  );
  logs('points a stack at an expression', '<p>\n  <b>${1 mod 0}</b>', 'PAGE:2:6');
  logs(
    'shows the line of a syntax error',
    `${TS}<%@ page pageEncoding="UTF-8" %>\n<% let é = ; %>`,
    'PAGE:2:12 error: Unexpected ";".\n    <% let é = ; %>\n               ^',
  );
  logs(
    'reports a module that is missing',
    `${TS}\n<%! import { a } from './absent.js'; %><%= a %>`,
    'PAGE:2:5 error: The module "./absent.js" cannot be loaded.',
  );
  logs(
    'reports a class that is missing',
    `${TS}\n<%@ page import="x.Absent" %><%= new Absent() %>`,
    'PAGE:2:10 error: The class x.Absent cannot be loaded.',
  );
  logs(
    'reports what a TagExtraInfo refuses',
    `${OWN}\n<x:Define id="\${a}"/>`,
    'PAGE:2:1 error: x.DefineInfo refuses this use of <x:Define>',
  );
});
