import { expect } from 'chai';
import { webXml } from '../../../test-support/app.js';
import { needsPorting } from '../dist/detect.js';
import { java, portProject, servlet, useProject } from './support.js';

const CORE = '<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>';
const OWN = '<%@ taglib prefix="x" uri="urn:own" %>';

/** Each page, and what it prints. */
const PAGES = {
  'text.jsp': [
    '<%@ page import="java.util.*" %>\n <% int n = 7; %>\r\n<%= n / 2 %> <%= 4.0 %><%= new char[] { \'a\' } %><%= (Object) null %>\n',
    '\n \r\n3 4.0anull\n',
  ],
  'imports.jsp': ['<%@ page import="java.util.*" import="java.math.*" %><%= List.of(BigInteger.TEN) %>', '[10]'],
  'functions.jsp': [
    `${OWN}<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>\${x:all('a', 1)} \${x:all(fn:split('b,c', ','))} \${x:all('d')} \${x:ofDouble(2)} \${x:ofInt(2)} \${DispatcherType.ASYNC}`,
    'a+1 b+c d 2.0 2 ASYNC',
  ],
  'long.jsp': [
    `${CORE}<jsp:useBean id="b" class="app.Item"/><c:set target="\${b}" property="id" value="9007199254740993"/>\${b.id} \${Math.abs(-b.id)} \${Math.max(b.id, 1)} <%= b.getId() + 2 %>`,
    '9007199254740993 9007199254740993 9007199254740993 9007199254740995',
  ],
  'blank.jsp': [
    '<jsp:useBean id="b" class="app.Item"/><jsp:setProperty name="b" property="weight" value=""/>${b.weight}',
    '0.0',
  ],
  'download.jsp': ['\n<% response.getOutputStream().print("file"); %>\n', 'file'],
  'doubles.jsp': [
    `${CORE}<% double[] a = {1, 2.5}; request.setAttribute("a", a); %>\${a[0]} <c:forEach items="\${a}" var="x">\${x};</c:forEach>`,
    '1.0 1.0;2.5;',
  ],
  'flow.jsp': [
    '<% for (int i = 0; i < 3; i++) { // count %><% if (i == 1) { continue; } else %>[<%= i %>]<% } %><% if (false) %>no',
    '[0][2]',
  ],
  'trimmed.jsp': [
    '<%@ page trimDirectiveWhitespaces="true" import="java.util.List" %>\n<% switch (List.of(1).size()) { %>\n<% case 1: %>one<% break; } %>\n',
    'one',
  ],
  'catch.jsp': [
    '<% try { %>a<% Integer.parseInt("x"); %>b<% } catch (java.sql.SQLException e) { %>sql<%= e.getMessage() %><% } catch (RuntimeException e) { %>c<% } finally { %>d<% } %>',
    'acd',
  ],
  'declared.jsp': [
    `<%! static final double RATE = 2; int hits; class Row { String show() { return "row" + hits; } } enum Side { L, R }
      int half(int n) { return n / 2; } String half(String s) { return s.substring(1); } public void jspInit() { hits = 10; } %><% int hits = 1; this.hits++; %>` +
      '<%= half(hits) %> <%= half("ab") %> <%= RATE %> <%= new Row().show() %> <%= Side.R.ordinal() %> <%= getServletName() %>',
    '0 b 2.0 row11 1 jsp',
  ],
  'quoting.jsp': [
    `${CORE}<c:out value='<%= "it\\'s " + 1 / 2 %>'/><c:out value="<%= \\"%\\>\\" + 2.0 %>" escapeXml="false"/><% out.print("%\\>"); %>`,
    'it&#039;s 0%>2.0%>',
  ],
  'latin.jsp': [
    Buffer.from(
      '<%@ page contentType="text/plain;charset=UTF-8" pageEncoding="ISO-8859-1" %>é<%= "ü\\u4e2d".length() + "\\u4e2d" %>',
      'latin1',
    ),
    'é2中',
  ],
  'implicit.jsp': [
    '<% session = request.getSession(false); out = pageContext.pushBody(); %>lost<% out = pageContext.popBody(); %><%= session.isNew() %>',
    'true',
  ],
  'no-session.jsp': [
    '<%@ page session="false" import="java.util.*;" %><% HttpSession session = request.getSession(false); %><%= session %><% %><% /* none */ %>',
    'null',
  ],
  'words.jsp': [
    '<% String record = "r", function = "f", str = "s"; record.length(); Object at = 1.0; if (at instanceof Double d && d > 0) { %><%= record + function\n + str + d // all\n %><% } %><%-- and --%><% else { %>no<% } %>',
    'rfs1.0',
  ],
  'loop.jsp': [
    `${CORE}<c:forEach items="\${[2.0, 3.5]}" var="d"><% double d = (Double) pageContext.getAttribute("d"); if (d > 3) return; %><%= d %></c:forEach><c:if test="true"><% int d = 1; %></c:if>`,
    '2.0',
  ],
  'locked.jsp': [
    '<%! int count; synchronized int next() { return ++count; } %><% synchronized (this) { %>a<% Thread.sleep(1); %><%= next() %><% } %>b',
    'a1b',
  ],
  'anonymous.jsp': [
    '<%@ page import="java.util.*" %><% List<String> all = Arrays.asList("bb", "a"); Collections.sort(all, new Comparator<String>() { int calls; public int compare(String a, String b) { calls++; return a.length() - b.length(); } }); all.forEach(each -> request.setAttribute("last", each)); %><%= all %>${last}',
    '[a, bb]bb',
  ],
  'marked.jsp': [
    '\ufeff<%@ page language="java" contentType="text/plain;charset=UTF-8" %>é<% long n = 5; %><%= n / 2 %>',
    'é2',
  ],
  'bean.jsp': [
    '<jsp:useBean id="item" class="app.Item"/><jsp:setProperty name="item" property="*"/><jsp:useBean id="all" class="java.util.ArrayList" type="java.util.List<app.Item>"/>' +
      '<% all.add(item); request.setAttribute("sum", all.get(0).getPrice() * 2); %><%= item.getCount() / 2 %> ${item.price} ${sum} <%= item.getWeight() %> <%= item.getSize().ordinal() %> ${item.times(param.count)}',
    '2 3.0 6.0 1.0 1 18.0',
  ],
  'tags.jsp': [
    `${OWN}<%@ taglib prefix="t" tagdir="/WEB-INF/tags" %><x:count id="n" to="3"><%= n / 2 %><%= last.length() %></x:count><x:raw><% not Java %></x:raw><t:half of="5"/><%= result / 2 %>`,
    '031313<% not Java %>2.5;1',
  ],
  'fields.jsp': ['<%@ taglib prefix="t" tagdir="/WEB-INF/tags" %><t:fields size="5" request="r"/>', '2 3 4 r GET'],
  'static.jsp': ['<%@ page import="app.Item" %>${Item.half(param.count)}', '2.0'],
  'first.jsp': ['<% int n = 7; %><%@ include file="WEB-INF/outer.jspf" %>', '3'],
  'second.jsp': ['<% double n = 7; %><%@ include file="WEB-INF/outer.jspf" %>', '3.5'],
  'whole.jsp': ['<%@ include file="part.jsp" %><%= word.length() %>', 'PART4'],
  'part.jsp': ['<% String word = "part".trim(); %><%= word.toUpperCase() %>', 'PART'],
  'framed/page.jsp': ['<%= frame / 2 %>', '[4]'],
  'wait.jsp': ['a<% Thread.sleep(1); request.getRequestDispatcher("/Slow").include(request, response); %>c', 'bac'],
  'fail.jsp': ['<%@ page errorPage="sorry.jsp" %><%= request.getParameter("none").trim() %>', 'NullPointerException'],
  'document.jspx': [
    '<p xmlns:jsp="http://java.sun.com/JSP/Page" title="%= 7 / 2 + &quot;\'&quot; %"><jsp:output omit-xml-declaration="true"/><jsp:scriptlet><![CDATA[ for (int i = 0; i < 2 && true; i++) { ]]></jsp:scriptlet> <jsp:expression>"" + i / 1.0</jsp:expression> <jsp:scriptlet>}</jsp:scriptlet></p>',
    '<p title="3\'">0.01.0</p>',
  ],
};

describe('ported pages', () => {
  const app = useProject({
    ...Object.fromEntries(Object.entries(PAGES).map(([path, [page]]) => [`web/${path}`, page])),
    'web/sorry.jsp':
      '<%@ page isErrorPage="true" %><% response.setStatus(200); %><%= exception.getClass().getSimpleName() %>',
    'web/plain.jsp': '<%@ page language="java" import="java.util.*" %>${1 + 1}',
    'web/WEB-INF/outer.jspf': '<%@ include file="inner.inc" %>',
    'web/WEB-INF/inner.inc': '<%= n / 2 %>',
    'web/WEB-INF/top.jspf': '<% int frame = 9; %>[',
    'web/WEB-INF/end.jspf': ']',
    'web/WEB-INF/tags/half.tag':
      '<%@ attribute name="of" type="java.lang.Double" %><%@ variable name-given="result" variable-class="Integer" scope="AT_END" %><%= of / 2 %>;<% jspContext.setAttribute("result", of.intValue() / 2); %>',
    'web/WEB-INF/tags/fields.tag':
      '<%@ attribute name="size" type="Integer" %><%@ attribute name="request" %><%= getSize() / 2 %> <% this.size = 7; %><%= size / 2 %> <% setSize(9); %><%= this.size / 2 %> <%= this.request %> <%= request.getMethod() %>',
    'web/WEB-INF/own.tld': `<taglib><tlib-version>1.0</tlib-version><short-name>x</short-name><uri>urn:own</uri>
      <tag><name>count</name><tag-class>app.Count</tag-class><tei-class>app.Infos$OfCount</tei-class><body-content>JSP</body-content>
        <attribute><name>id</name></attribute><attribute><name>to</name></attribute></tag>
      <tag><name>raw</name><tag-class>app.Count</tag-class><body-content>tagdependent</body-content></tag>
      ${[
        ['all', 'join(java.lang.String[])'],
        ['ofDouble', 'show(double)'],
        ['ofInt', 'show(int)'],
      ]
        .map(
          ([name, signature]) =>
            `<function><name>${name}</name><function-class>app.Item</function-class><function-signature>String ${signature}</function-signature></function>`,
        )
        .join('')}</taglib>`,
    'web/WEB-INF/web.xml': webXml(
      '<jsp-config><jsp-property-group><url-pattern>/framed/*</url-pattern><include-prelude>/WEB-INF/top.jspf</include-prelude><include-coda>/WEB-INF/end.jspf</include-coda></jsp-property-group></jsp-config>',
    ),
    'src/app/Slow.java': servlet('Slow', 'try { Thread.sleep(1); } catch (InterruptedException e) {} out.print("b");'),
    'src/app/Item.java': java(`import lombok.*; @Data public class Item {
      public enum Size { S, L }
      private long id; private int count; private double price; private Double weight; private Size size;
      public static double half(int n) { return n / 2; }
      public static String join(String... all) { return String.join("+", all); }
      public static String show(double n) { return "" + n; }
      public static String show(int n) { return "" + n; }
      public double times(int n) { return price * (n + 1); }
    }`),
    'src/app/Count.java': java(`import javax.servlet.jsp.tagext.*; public class Count extends TagSupport {
      private int to, at;
      public void setTo(int to) { this.to = to; }
      public int doStartTag() { show(); return EVAL_BODY_INCLUDE; }
      public int doAfterBody() { return at < to && show() ? EVAL_BODY_AGAIN : SKIP_BODY; }
      private boolean show() { if (id != null) pageContext.setAttribute(id, ++at); pageContext.setAttribute("last", "abc"); return true; }
    }`),
    'src/app/Infos.java': java('public class Infos { public static class OfCount extends CountInfo {} }'),
    'src/app/CountInfo.java': java(`import javax.servlet.jsp.tagext.*; public class CountInfo extends TagExtraInfo {
      public VariableInfo[] getVariableInfo(TagData data) {
        return new VariableInfo[] { new VariableInfo(data.getId(), "Integer", true, VariableInfo.NESTED), new VariableInfo("last", "String", true, VariableInfo.NESTED) };
      }
    }`),
  });

  it('are translated whole, and not taken for Java again', () => {
    expect([...app.problems, ...app.notes]).to.eql([]);
    expect(needsPorting(app.out)).to.equal(false);
  });

  for (const [path, [, expected]] of Object.entries(PAGES)) {
    it(`print ${path} as Java would`, async () =>
      expect(await app.text(`/${path}?count=5&price=3&weight=1&size=L`)).to.equal(expected));
  }

  it('stay as they are where they have no scripts', () => {
    expect(app.read('plain.jsp')).to.equal('<%@ page language="java" import="java.util.*" %>${1 + 1}');
  });

  it('are reported at the line in the file that has the fault', async () => {
    const ported = await portProject({
      'web/a.jsp': 'a\r\n<%@ include file="b.jspf" %>',
      'web/b.jspf': '\n<%\r\n  int i = 0;\r\n  i.nothing();\r\n%>',
      'web/braces.jsp': '<% if (true) { %>',
      'web/open.jsp': '\n<% int i;',
      'web/bean.jsp': '<%= 1 %>\n<jsp:useBean id="b" class="org.acme.Bean"/>',
    });
    expect(ported.problems.map((line) => line.split(' ')[0])).to.eql([
      'web/b.jspf:4',
      'web/bean.jsp:2',
      'web/braces.jsp:1',
      'web/open.jsp:2',
    ]);
  });
});

describe('Java pages in an application whose classes are TypeScript', () => {
  const SCRIPT = '<% const half = 1 / 2; %><%= half %>';
  const app = useProject({
    'WEB-INF/classes/app/Cart.ts':
      'export default class Cart { static LIMIT = 3; static of(n) { return new Cart(n); } constructor(private n) {} size() { return this.n; } }',
    'WEB-INF/classes/app/Big.java':
      'package app; public class Big extends Cart { public int twice() { return size() * 2; } public Big() { super(4); } }',
    'java.jsp':
      '<%@ page import="app.*" %><% Cart cart = new Cart(5); int size = cart.size(); %><%= size / 2 %> <%= Cart.of(Cart.LIMIT).size() %> <%= new Big().twice() %>',
    'script.jsp': SCRIPT,
  });

  it('use those classes, and leave the other pages alone', async () => {
    expect([await app.text('/java.jsp'), app.read('script.jsp'), app.problems]).to.eql(['2 3 8', SCRIPT, []]);
  });
});
