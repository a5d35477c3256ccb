import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { writeFiles } from '../../../../test-support/app.js';
import { classes, OWN, servlet, startApp, TAGS, tld, TS, webXml, withApp } from '../pages.js';

describe('the JSP servlet', () => {
  const methods = '<init-param><param-name>httpMethods</param-name><param-value>GET, put</param-value></init-param>';
  const site = withApp({
    'WEB-INF/web.xml': webXml(
      servlet('rest', `<jsp-file>/WEB-INF/rest.jsp</jsp-file>${methods}`) +
        servlet('early', '<jsp-file>/WEB-INF/early.jsp</jsp-file><load-on-startup>1</load-on-startup>') +
        servlet('faulty', '<jsp-file>/WEB-INF/faulty.jsp</jsp-file><load-on-startup>1</load-on-startup>'),
    ),
    'WEB-INF/rest.jsp': '${pageContext.request.method}',
    'WEB-INF/early.jsp': `${TS}<%! function jspInit() { page.getServletContext().setAttribute('early', 'started'); } %>`,
    'WEB-INF/faulty.jsp': '\n${1 +}',
    'WEB-INF/x.tld': tld('<listener><listener-class>x.Listener</listener-class></listener>'),
    ...classes({
      Listener: "{ contextInitialized(event) { event.getServletContext().setAttribute('heard', 'heard'); } }",
    }),
    'attributes.jsp': '${early} ${heard}',
    'fixed.jsp': 'first',
  });

  it('starts load-on-startup pages and the listeners of TLDs', async () => {
    expect(await site.app.text('/attributes.jsp')).to.equal('started heard');
  });

  it('logs the fault of such a page at the start, and answers 500 for it', async () => {
    expect(site.app.log()).to.include('WEB-INF/faulty.jsp:2:6 error');
    expect((await site.app.fetch('/faulty')).status).to.equal(500);
  });

  it('answers the methods that httpMethods lists', async () => {
    expect(await site.app.text('/rest', { method: 'PUT' })).to.equal('PUT');
    const refused = await site.app.fetch('/rest', { method: 'POST' });
    expect([refused.status, refused.headers.get('allow')]).to.deep.equal([405, 'GET, PUT, OPTIONS']);
  });

  it('loads the classes of pages after the listeners have run', async () => {
    const app = await startApp({
      'WEB-INF/web.xml': webXml('<listener><listener-class>x.Setup</listener-class></listener>'),
      'WEB-INF/classes/x/Setup.mjs': "export class Setup { contextInitialized() { Setup.word = 'ready'; } }",
      'WEB-INF/classes/x/Bean.mjs':
        "import { Setup } from './Setup.mjs'; const { word } = Setup; export class Bean { word = word; }",
      'a.jsp': '<jsp:useBean id="b" class="x.Bean"/>${b.word}',
    });
    expect(await app.text('/a.jsp').finally(app.close)).to.equal('ready');
  });

  it('compiles a page once', async () => {
    await site.app.text('/fixed.jsp');
    writeFiles({ 'fixed.jsp': 'second' }, site.app.dir);
    expect(await site.app.text('/fixed.jsp')).to.equal('first');
  });

  it('calls jspDestroy when the application stops', async () => {
    const app = await startApp({ 'a.jsp': `${TS}<%! function jspDestroy() { page.log('goodbye'); } %>` });
    await app.text('/a.jsp').finally(app.close);
    expect(app.log()).to.include('goodbye');
  });

  describe('in development', () => {
    const listing = (name) => tld(`<tag-file><name>listed</name><path>/WEB-INF/tags/${name}.tag</path></tag-file>`);
    const dev = withApp(
      {
        'a.jsp': `${TAGS}${OWN}page <%@ include file="part.jspf" %> <t:own/> <x:listed/>`,
        'part.jspf': 'part',
        'WEB-INF/tags/own.tag': 'tag',
        'WEB-INF/tags/other.tag': 'other',
        'WEB-INF/tlds/x.tld': listing('own'),
        'count.jsp': `${TS}<%! let count = 0; %><%= ++count %>`,
        'late.jsp': '<%@ include file="late.jspf" %>',
      },
      { dev: true },
    );
    const after = (changes, path = '/a.jsp') => {
      writeFiles(changes, dev.app.dir);
      return dev.app.text(path);
    };

    it('compiles a page again when anything that it uses changes, and no other page', async () => {
      expect([await after({}), await after({}, '/count.jsp')]).to.deep.equal(['page part tag tag', '1']);
      expect(await after({ 'part.jspf': 'new part' })).to.equal('page new part tag tag');
      expect(await after({ 'WEB-INF/tags/own.tag': 'new' })).to.equal('page new part new new');
      expect(await after({ 'WEB-INF/tlds/x.tld': listing('other') })).to.equal('page new part new other');
      expect([await after({ 'a.jsp': 'anew' }), await after({}, '/count.jsp')]).to.deep.equal(['anew', '2']);
    });

    it('picks up the remedy for a fault, and the removal of a page', async () => {
      expect(await after({}, '/late.jsp')).to.include('late.jsp:1:1 error');
      expect(await after({ 'late.jspf': 'here' }, '/late.jsp')).to.equal('here');
      rmSync(join(dev.app.dir, 'late.jsp'));
      expect((await dev.app.fetch('/late.jsp')).status).to.equal(404);
    });
  });
});
