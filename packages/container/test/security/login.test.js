import { pbkdf2Sync } from 'node:crypto';
import { expect } from 'chai';
import { webXml } from '../../../../test-support/app.js';
import { RawClient, request } from '../connector/raw-client.js';
import { classes, servlet, useApp } from '../support.js';

const constraint = (pattern, rest) =>
  `<security-constraint><web-resource-collection><url-pattern>${pattern}</url-pattern></web-resource-collection>${rest}</security-constraint>`;
const STAFF = '<auth-constraint><role-name>staff</role-name></auth-constraint>';
const files = (login) =>
  classes(
    servlet(
      '/staff/*',
      `service(req, res) { res.getWriter().print([req.remoteUser, req.method, req.contentType?.startsWith('multipart') ? req.getPart('f').getSize() : ''].join()); }`,
      '@api.MultipartConfig',
    ) +
      servlet(
        '/login',
        `doGet(req, res) { req.login('ann', req.getQueryString()); res.getWriter().print(req.getRemoteUser()); }`,
      ),
    {
      'WEB-INF/web.xml':
        webXml(`${constraint('/staff/*', STAFF)}${constraint('/docs/', STAFF)}${constraint('*.html', '')}
        ${constraint('/open/', '')}${constraint('/open/index.html', STAFF)}
        ${constraint('/bank/*', '<user-data-constraint><transport-guarantee>CONFIDENTIAL</transport-guarantee></user-data-constraint>')}
        <security-role><role-name>staff</role-name></security-role><login-config>${login}</login-config>`),
      'WEB-INF/tomcat-users.xml': `<tomcat-users><user username="ann" roles="staff"
        password="0102$2000$${pbkdf2Sync('pw', Buffer.from([1, 2]), 2000, 32, 'sha256').toString('hex')}"/></tomcat-users>`,
      'form.html': 'the form',
      'docs/index.html': 'private',
      'open/index.html': 'private',
    },
  );
const BASIC = '<auth-method>BASIC</auth-method>';
const FORM =
  '<auth-method>FORM</auth-method><form-login-config><form-login-page>/form.html</form-login-page><form-error-page>/form.html</form-error-page></form-login-config>';
const basic = (credentials) => ({ headers: { authorization: `Basic ${Buffer.from(credentials).toString('base64')}` } });

describe('logging in', () => {
  const app = useApp(files(BASIC));
  const realm = { authenticate: async (name, password) => (password === 'pä:ss' ? { name, roles: ['staff'] } : null) };
  const custom = useApp(files(BASIC), { realm, redirectPort: 8443 });
  const form = useApp(files(FORM));

  it('has finished when login() returns, even with a slow hash', async () => {
    expect((await app.fetch('/login?wrong')).status).to.equal(500);
    expect(await app.text('/login?pw')).to.equal('ann');
  });

  it('waits for a realm of your own', async () => {
    expect(await custom.text('/staff/', basic('zoë:pä:ss'))).to.equal('zoë,GET,');
    expect((await custom.fetch('/staff/', basic('ann:pw'))).status).to.equal(401);
  });

  it('refuses an upload before its body comes', async () => {
    const client = (await RawClient.open(app.port)).send(request('POST /staff/', 'Content-Length: 100000000'));
    expect((await client.response()).status).to.equal(401);
    client.socket.destroy();
  });

  it('holds a folder to its own constraint and to that of its welcome file, however open the other is', async () => {
    for (const folder of ['/docs/', '/open/']) {
      expect((await app.fetch(folder)).status).to.equal(401);
      expect(await app.text(folder, basic('ann:pw'))).to.equal('private');
    }
  });

  it('refuses plain HTTP where it must be confidential, or redirects if it knows where to', async () => {
    expect((await app.fetch('/bank/a')).status).to.equal(403);
    expect((await custom.fetch('/bank/a?b')).headers.get('location')).to.equal('https://127.0.0.1:8443/bank/a?b');
  });

  it('replays an upload after a FORM login, and never redirects to another host', async () => {
    let cookie;
    const send = async (path, init) => {
      const response = await form.fetch(path, { ...init, headers: cookie && { cookie } });
      cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie;
      return response;
    };
    const body = new FormData();
    body.append('f', new Blob(['12345']), 'f.txt');
    expect(await (await send('//staff/up', { method: 'POST', body })).text()).to.equal('the form');
    const login = await send('/j_security_check', {
      method: 'POST',
      body: new URLSearchParams({ j_username: 'ann', j_password: 'pw' }),
    });
    expect(login.headers.get('location')).to.equal('/staff/up');
    expect(await (await send('/staff/up')).text()).to.equal('ann,POST,5');
  });

  it('keeps no large body for someone who has not logged in', async () => {
    expect((await form.fetch('/staff/up', { method: 'POST', body: 'x'.repeat(70_000) })).status).to.equal(413);
    expect(form.log()).to.include('--max-saved-body-size');
  });
});
