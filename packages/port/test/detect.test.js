import { expect } from 'chai';
import { webXml, writeFiles } from '../../../test-support/app.js';
import { needsPorting } from '../dist/detect.js';

const needs = (files) => needsPorting(writeFiles(files));
const XML = webXml('');

describe('needsPorting', () => {
  for (const [name, files] of Object.entries({
    'a Maven project': { 'pom.xml': '', 'src/main/java/A.java': '' },
    'a Maven project of pages alone': { 'pom.xml': '', 'src/main/webapp/a.jsp': '' },
    'an Eclipse project': { 'src/A.java': '', 'WebContent/WEB-INF/web.xml': XML },
    'a NetBeans project': { 'src/java/A.java': '', 'web/WEB-INF/web.xml': XML },
    'sources in WEB-INF/classes': { 'WEB-INF/classes/a/A.java': '', 'WEB-INF/classes/a/B.ts': '' },
    'only compiled classes': { 'WEB-INF/classes/a/A.class': '' },
    'a page in UTF-16': { 'a.jsp': Buffer.from('\ufeff<% int i = 0; %>', 'utf16le') },
  })) {
    it(`says yes to ${name}`, () => expect(needs(files)).to.equal(true));
  }

  for (const [name, files] of Object.entries({
    'an empty folder': {},
    'static files': { 'index.html': '<% int i = 0; %>' },
    'a translation beside each source': {
      'WEB-INF/classes/A.java': '',
      'WEB-INF/classes/A.ts': '',
      'WEB-INF/classes/A$1.class': '',
    },
    'TypeScript classes beside a Java folder': { 'WEB-INF/classes/A.ts': '', 'src/Old.java': '' },
    'Java in node_modules': { 'WEB-INF/classes/node_modules/x/A.java': '' },
    'a site with a folder named web': { 'index.jsp': '${1}', 'web/a.jsp': '${2}' },
  })) {
    it(`says no to ${name}`, () => expect(needs(files)).to.equal(false));
  }

  it('says no to what is not a folder', () => expect(needsPorting('/no/such/folder')).to.equal(false));

  for (const [page, isJava] of [
    ['<% String name = request.getParameter("n"); %>', true],
    ['<% for (Item item : items) { %><% } %>', true],
    ['<%= (User) session.getAttribute("u") %>', true],
    ['<%= new java.util.Date() %>', true],
    ['<%! int count; %>', true],
    ['<% if (request.getParameter("a").equals("b")) { %><% } %>', true],
    ['<%@ page language="java" %><%= 1 / 2 %>', true],
    ['<%@ page import="java.util.*" %><%= new Date() %>', true],
    ['<jsp:scriptlet>int i = 0;</jsp:scriptlet>', true],
    ['<%@ page language="java" %>${1 / 2}', false],
    ['<%= request.getContextPath() %>', true],
    ['<% if (DEBUG) out.print(1) %>', true],
    ['<%@ page language="java" %><% const name = "x"; %>', false],
    ['<%@ page language="typescript" %><%= Integer.parseInt(text) %>', false],
    ['<%-- <% int i = 0; %> --%>', false],
    ['<% out.print("int i = 0;") // String s = x; %>', true],
  ]) {
    it(`takes ${page} for ${isJava ? 'Java' : 'TypeScript'}`, () => expect(needs({ 'a.jsp': page })).to.equal(isJava));
  }

  it('leaves code that could be either to the TypeScript pages beside it', () => {
    const page = '<%@ page language="typescript" %><%@ include file="b.jspf" %>';
    expect(needs({ 'a.jsp': page, 'b.jspf': '<% out.print("int i = 0;") // String s = x; %>' })).to.equal(false);
  });
});
