import { classProperties } from '@nodelet/support/beans';
import { expect } from 'chai';
import { startApp, webXml } from '../../../../test-support/app.js';
import { ELException, getProperty } from '../../dist/el/runtime.js';

const TYPESCRIPT = '<%@ page language="typescript" %>';

describe('EL in a page', () => {
  let app;
  before(async () => {
    app = await startApp({
      'WEB-INF/web.xml': webXml(`<filter><filter-name>f</filter-name><filter-class>F</filter-class></filter>`),
      'WEB-INF/classes/F.js': 'export default class F { doFilter() {} }',
      'context.jsp': `${TYPESCRIPT}<% response.getWriter(); out.print(globalThis.inspectPageContext(pageContext)); %>`,
      'scopes.jsp': '${pageScope.put("a", 4/2)}${a} ${requestScope.b = 1} ${pageScope.remove("a")}[${a}]',
      'lang.jsp': `<%@ page import="java.lang.*, java.lang.Thread" %>[\${Thread.currentThread()}\${Class.getName(Math)}\${Object.getClass('')}\${Runtime.getRuntime()}]`,
      'system.jsp': `<%@ page import="java.lang.System" %>\${System.getenv('PATH')}`,
      'param.jsp': '${param.a = 1}',
      'broken.jsp': 'one\ntwo ${a +* b}',
    });
  });
  after(() => app.close());

  it('changes a scope through its map, and not the parameters', async () => {
    expect(await app.text('/scopes.jsp')).to.equal('2.0 1 2.0[]');
    expect((await app.fetch('/param.jsp')).status).to.equal(500);
    expect(app.log()).to.include('PropertyNotWritableException');
  });

  it('has only the listed parts of java.lang, whatever the page imports', async () => {
    expect(await app.text('/lang.jsp')).to.equal('[]', app.log());
    expect((await app.fetch('/system.jsp')).status).to.equal(500);
    expect(app.log()).to.include('java.lang.System has no method getenv');
  });

  it('logs a syntax error with its line and column', async () => {
    expect((await app.fetch('/broken.jsp')).status).to.equal(500);
    expect(app.log()).to.match(/broken\.jsp:2:10.*Expected a value/);
  });

  it("reaches no field of the container's, no global and no class loader from pageContext", async () => {
    const [seen, leaks] = [new Set(), []];
    const visit = (value, path) => {
      if (value?.loadClass || value === globalThis) leaks.push(path);
      if (typeof value !== 'object' || value === null || seen.has(value.constructor)) return;
      if (value instanceof Map || Array.isArray(value)) return value.forEach((each) => visit(each, `${path}[]`));
      seen.add(value.constructor);
      const read = (name) => {
        try {
          return getProperty(value, name);
        } catch (error) {
          if (!(error instanceof ELException)) throw error;
          return null;
        }
      };
      const properties = classProperties(Object.getPrototypeOf(value));
      for (const name of properties.keys()) visit(read(name), `${path}.${name}`);
      for (const name of Object.keys(value))
        if (!properties.has(name) && read(name) !== null) leaks.push(`${path}.${name}`);
    };
    globalThis.inspectPageContext = (pageContext) => visit(pageContext, 'pageContext') ?? 'done';
    try {
      expect(await app.text('/context.jsp')).to.equal('done', app.log());
    } finally {
      delete globalThis.inspectPageContext;
    }
    expect(seen.size).to.be.above(12);
    expect(leaks).to.deep.equal([]);
  });
});
