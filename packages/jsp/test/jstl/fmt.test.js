// What the conformance suite's cases, which are the same files on Tomcat, cannot cover.
import { Config } from '@nodelet/jsp';
import { expect } from 'chai';
import { startApp, webXml, writeFiles } from '../../../../test-support/app.js';

const HEAD = `<%@ page language="typescript" pageEncoding="UTF-8" %><%@ taglib prefix="fmt" uri="jakarta.tags.fmt" %>`;
const IMPORTS = `<%! import { Config, LocalizationContext } from '@nodelet/jsp'; import { Locale, StringReader } from '@nodelet/java'; import { PropertyResourceBundle } from '@nodelet/java/util'; %>`;
const NUMBER = '<fmt:formatNumber value="1234.5"/>';
const TEXT = 'hello=Grüß dich\r\n';

const parameter = (name, value) =>
  `<context-param><param-name>javax.servlet.jsp.jstl.fmt.${name}</param-name><param-value>${value}</param-value></context-param>`;

const PAGES = {
  number: NUMBER,
  date: '<% pageContext.setAttribute("d", new Date(0)); %><fmt:formatDate value="${d}" pattern="MMMM HH:mm"/>',
  config: `<% Config.set(application, Config.FMT_LOCALE, 'it'); Config.set(session, Config.FMT_LOCALE, 'sv_SE');
    Config.set(request, 'javax.servlet.jsp.jstl.fmt.locale', Locale.US); %>${NUMBER} <%
    Config.remove(request, Config.FMT_LOCALE); %>${NUMBER} <%= Config.get(session, Config.FMT_LOCALE) %> <%
    Config.remove(pageContext, Config.FMT_LOCALE, 3); %>${NUMBER}<% Config.remove(application, Config.FMT_LOCALE); %>`,
  context: `<% Config.set(request, Config.FMT_LOCALIZATION_CONTEXT, new LocalizationContext(new PropertyResourceBundle(new StringReader('hello=Hi')), Locale.US));
    %><fmt:message key="hello"/> ${NUMBER}`,
  invalidated: `<% session.invalidate(); %>${NUMBER}`,
  bundle: '<fmt:bundle basename="${param.name}"><fmt:message key="hello"/></fmt:bundle>',
  notBundle: '<fmt:message key="hello" bundle="utf8"/>',
};

describe('the fmt tags', () => {
  let app;
  const page = (path) => app.text(path, { headers: { 'Accept-Language': 'xx' } });

  before(async () => {
    app = await startApp({
      'WEB-INF/web.xml': webXml(parameter('fallbackLocale', '\n  de_DE\n') + parameter('timeZone', ' Asia/Tokyo ')),
      'WEB-INF/classes/utf8.properties': TEXT,
      'WEB-INF/classes/bom.properties': `\ufeff${TEXT}`,
      'WEB-INF/classes/latin1.properties': Buffer.from(TEXT, 'latin1'),
      'WEB-INF/classes/utf16.properties': Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
      'WEB-INF/secret.properties': TEXT,
      ...Object.fromEntries(Object.entries(PAGES).map(([name, body]) => [`${name}.jsp`, HEAD + IMPORTS + body])),
    });
  });
  after(() => app.close());

  it('take their defaults from javax context parameters', async () => {
    expect(await page('/number.jsp')).to.equal('1.234,5');
    expect(await page('/date.jsp')).to.equal('Januar 09:00');
  });

  it('follow what Config sets, in the narrowest scope', async () => {
    expect(await page('/config.jsp')).to.equal('1,234.5 1\u00a0234,5 sv_SE 1.234,5');
    expect(await page('/context.jsp')).to.equal('Hi 1,234.5');
    expect(() => Config.get({}, Config.FMT_LOCALE, 9)).to.throw('9 is not a scope');
  });

  it('work after the page has invalidated its session', async () => {
    expect(await page('/invalidated.jsp')).to.equal('1.234,5');
  });

  for (const name of ['utf8', 'bom', 'latin1', 'utf16']) {
    it(`read a bundle saved as ${name}`, async () =>
      expect(await page(`/bundle.jsp?name=${name}`)).to.equal('Grüß dich'));
  }

  it('read no bundle outside WEB-INF/classes', async () => {
    const elsewhere = writeFiles({ 'other.properties': TEXT });
    for (const name of ['../secret', '..%5Csecret', `${elsewhere}/other`, 'a%00']) {
      expect(await page(`/bundle.jsp?name=${name}`), name).to.equal('???hello???');
    }
  });

  it('say what the bundle attribute takes', async () => {
    expect((await app.fetch('/notBundle.jsp')).status).to.equal(500);
    expect(app.log()).to.include('fmt:setBundle');
  });
});
