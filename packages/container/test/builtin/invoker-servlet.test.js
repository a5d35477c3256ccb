import { expect } from 'chai';
import { webXml } from '../../../../test-support/app.js';
import { useApp } from '../support.js';

const source = (decorator = '') => `import * as api from '@nodelet/servlet-api';
  ${decorator} export default class extends api.HttpServlet { calls = 0; doGet(req, res) { res.getWriter().print([++this.calls, req.servletPath, req.pathInfo, req.getParameter('a')].join()); } }`;
const declare = (
  name,
  pattern,
) => `<servlet><servlet-name>${name}</servlet-name><servlet-class>a.${name}</servlet-class></servlet>
  <servlet-mapping><servlet-name>${name}</servlet-name><url-pattern>${pattern}</url-pattern></servlet-mapping>`;
const FILES = {
  'WEB-INF/web.xml': webXml(`${declare('Open', '/open')}${declare('Admin', '/admin/*')}
    <security-constraint><web-resource-collection><url-pattern>/admin/users</url-pattern></web-resource-collection><auth-constraint/></security-constraint>`),
  ...Object.fromEntries(['Open', 'Admin', 'Loose'].map((name) => [`WEB-INF/classes/a/${name}.ts`, source()])),
  'WEB-INF/classes/a/Secured.ts': source(`@api.ServletSecurity({ rolesAllowed: 'boss' })`),
  'WEB-INF/classes/a/Bean.ts': 'export default class Bean {}',
};

describe('the invoker', () => {
  const [app, plain] = [useApp(FILES, { invoker: true }), useApp(FILES)];

  it('is off unless asked for', async () => expect((await plain.fetch('/servlet/a.Loose')).status).to.equal(404));

  it('runs one instance of an undeclared class, with the rest as path info', async () => {
    expect(await app.text('/servlet/a.Loose/x/y?a=1')).to.equal('1,/servlet/a.Loose,/x/y,1');
    expect(await app.text('/servlet/a.Loose')).to.equal('2,/servlet/a.Loose,,');
  });

  it("runs a declared servlet's own instance, by name or class", async () => {
    expect([await app.text('/servlet/Open'), await app.text('/servlet/a.Open')]).to.eql([
      '1,/servlet/Open,,',
      '2,/servlet/a.Open,,',
    ]);
  });

  for (const name of [
    'Admin/users',
    'a.Admin/users',
    'a.Secured',
    'a.Bean',
    'a.Absent',
    'default/WEB-INF/web.xml',
    'jsp',
    'invoker',
    'node:fs%23Dir',
    '',
  ]) {
    it(`does not run /servlet/${name}`, async () => expect((await app.fetch(`/servlet/${name}`)).status).to.equal(404));
  }
});
