import { expect } from 'chai';
import { TAGS, TS, TS_TAG, withApp } from '../pages.js';

const FACTORY = 'JspFactory.getDefaultFactory().getJspApplicationContext(application).getExpressionFactory()';

describe('the EL API', () => {
  const site = withApp({
    'WEB-INF/tags/name.tag': `${TS_TAG}<%@ attribute name="a" %><% const el = jspContext.getELContext(); %><%= el.getELResolver().getValue(el, null, 'a') %>`,
  });
  const evaluating = site.page(`${TS}<%
    const el = pageContext.getELContext();
    const type = { String, Object, Boolean, Integer }[request.getParameter('type')] ?? request.getParameter('type');
    pageContext.setAttribute('user', { name: 'Ann' });
    try {
      const expression = ${FACTORY}.createValueExpression(el, request.getParameter('text'), type);
      out.print(JSON.stringify([expression.getValue(el), expression.isLiteralText()]));
    } catch (error) {
      out.print(JSON.stringify(String(error)));
    } %>`);
  const evaluate = async (text, type = 'Object') =>
    JSON.parse(await evaluating(`?${new URLSearchParams({ text, type })}`));

  for (const [text, type, value, literal = false] of [
    ['${user.name}', 'Object', 'Ann'],
    ['#{1 + 2}', 'Object', 3],
    ['${4 / 2}', 'Object', 2],
    ['${4 / 2}', 'String', '2.0'],
    ['${missing}', 'String', ''],
    ['${"true"}', 'Boolean', true],
    ['${1}${2}', 'Integer', 12],
    ['7', 'int', 7, true],
    ['Dear ${user.name}, \\${x} ${"}"}', 'String', 'Dear Ann, ${x} }'],
    ['${param.type}', 'Object', 'Object'],
    ['${user.constructor}${globalThis}${process}', 'String', ''],
  ]) {
    it(`evaluates ${text} as ${type}`, async () => expect(await evaluate(text, type)).to.eql([value, literal]));
  }

  it('says where a syntax error is', async () => {
    expect(await evaluate('a ${1 +}')).to.include('jakarta.el.ELException: At character 8 of "a ${1 +}"');
  });

  it("calls the page context by Tomcat's name for it", async () => {
    expect(await evaluate('${pageContext.requets}')).to.include('PageContextImpl has no property "requets"');
  });

  const resolving = site.page(`${TS}${TAGS}<%
    const el = pageContext.getELContext();
    const resolver = el.getELResolver();
    resolver.setValue(el, null, 'a', new Map());
    resolver.setValue(el, resolver.getValue(el, null, 'a'), 'k', resolver.getValue(el, resolver.getValue(el, null, 'param'), 'v'));
    %>\${a.k} <t:name a="own"/> <%= el.getContext(JspContext) === pageContext %> \${pageContext.ELContext == pageContext.ELContext}`);
  it('resolves names in the scopes of the page or tag file', async () => {
    expect(await resolving('?v=1')).to.equal('1 own true true');
  });

  const version = site.page(`${TS}<%= JspFactory.getDefaultFactory().getEngineInfo().getSpecificationVersion() %>`);
  it('names the version of Pages', async () => expect(await version()).to.equal('3.1'));
});
