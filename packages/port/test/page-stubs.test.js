import { expect } from 'chai';
import { java, useProject } from './support.js';

const ORACLE = '<%@ page import="oracle.jdbc.*" %>';
const CORE = '<%@ taglib prefix="c" uri="jakarta.tags.core" %>';
const IF_ASKED = '<% if (request.getQueryString() != null)';

/** Each page, what it prints without a query, and what it gives with one. */
const PAGES = {
  'form.jsp': [
    `${ORACLE}<form><% OracleConnection c = null; int rows = 0; %>${IF_ASKED} {
      c = OracleDriver.open("none"); OracleResultSet r = c.createStatement().executeQuery("*");
      String name = r.getString(1), other = "x";
      while (r.next()) { rows++; %><td><%= r.getString(2) + name %></td><% } out.print(name + other);
    } if (c != null) c.close(); %></form><%= rows %>`,
    '<form></form>0',
    /^500 .*UnsupportedOperationException: Not translated from web\/form.jsp:2\. oracle\.jdbc\.OracleDriver/,
  ],
  'caught.jsp': [
    `${ORACLE}a${IF_ASKED} try { OracleDriver.open(""); %>b<% } catch (OracleException e) { %><%= e.getErrorCode() %><% } catch (Exception e) { %>down<% } %>z`,
    'az',
    /^adownz$/,
  ],
  'attribute.jsp': [
    `${CORE}<c:choose><c:when test="\${empty param}">form</c:when><c:otherwise><c:out value="<%= java.awt.Color.RED %>"/></c:otherwise></c:choose>`,
    'form',
    /^500 .*attribute.jsp:1\. java\.awt\.Color/,
  ],
  'tags.jsp': [
    `${CORE}a${IF_ASKED} for (Object o : org.acme.Db.all()) { %><c:if test="\${true}"><% if (o != null) { %><c:out value="<%= o %>"/><% } %></c:if><% } %>z`,
    'az',
    /^500 .*org\.acme\.Db/,
  ],
  'switch.jsp': [
    '<% switch (request.getQueryString() == null ? 2 : 1) { case 1: String s = org.acme.Db.name(); case 2: s = "two"; out.print(s); } %>',
    'two',
    /^500 .*org\.acme\.Db/,
  ],
  'lambda.jsp': [
    `${IF_ASKED} { Runnable r = () -> org.acme.Db.run(); out.print("made"); } %>form`,
    'form',
    /^500 .*org\.acme\.Db/,
  ],
  'exit.jsp': [`${IF_ASKED} System.exit(0); %>alive`, 'alive', /^500 .*System\.exit would end the server/],
  'including.jsp': ['<% int n = 7; %><%@ include file="part.jsp" %>', '3', /^3$/],
};

describe('a page with Java that cannot be translated', () => {
  const app = useProject({
    ...Object.fromEntries(Object.entries(PAGES).map(([path, [page]]) => [`web/${path}`, page])),
    'web/part.jsp': '<%= n / 2 %>',
    'src/app/Empty.java': java('class Empty {}'),
  });

  for (const [path, [, plain, asked]] of Object.entries(PAGES)) {
    it(`throws only where that is reached: ${path}`, async () => {
      expect(await app.text(`/${path}`)).to.equal(plain);
      expect(await app.text(`/${path}?a=1`)).to.match(asked);
    });
  }

  it('is reported once for each cause, and not for what only a fragment by itself lacks', () => {
    expect(app.problems.map((line) => line.split(' ')[0])).to.eql(
      ['attribute.jsp:1', 'caught.jsp:1', 'exit.jsp:1', 'form.jsp:2', 'lambda.jsp:1', 'switch.jsp:1', 'tags.jsp:1'].map(
        (at) => `web/${at}`,
      ),
    );
  });

  it('keeps the Java as comments', () => {
    expect(app.read('form.jsp')).to.include('// while (r.next()) { rows++;').and.include('/* r.getString(2) + name */');
  });
});
