import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { startApp, webXml, writeFiles } from '../../../test-support/app.js';
import { samplesOf } from '../../../test-support/docs.js';

describe('the fragments of configuration in the docs', () => {
  let app;
  afterEach(() => app?.close());

  it('descriptors.md: a value has a default', async () => {
    const value = samplesOf('descriptors.md', 'xml')[0].replace('DATABASE_URL', 'NODELET_TEST_UNSET');
    app = await startApp({
      'WEB-INF/web.xml': webXml(`<context-param><param-name>url</param-name>${value}</context-param>`),
      'index.jsp': '${initParam.url}',
    });
    expect(await app.text('/')).to.equal('file:shop.db');
  });

  it('built-ins.md: the default servlet sends a compressed copy', async () => {
    app = await startApp({
      'WEB-INF/web.xml': webXml(samplesOf('built-ins.md', 'xml')[0]),
      'a.js': 'plain',
      'a.js.gz': gzipSync('packed'),
    });
    expect(await app.text('/a.js', { headers: { 'Accept-Encoding': 'gzip' } })).to.equal('packed');
  });

  it('users-file.md: its users sign in, one with a hash from its command', async () => {
    const hash = execSync(samplesOf('users-file.md', 'sh')[0], { input: 'sécret\n', encoding: 'utf8' }).trim();
    const file = samplesOf('users-file.md', 'xml')[0]
      .replace('${ANN_PASSWORD}', 'plain')
      .replace(/[^"]*…/, () => hash);
    app = await startApp(
      {
        'WEB-INF/web.xml': webXml(`<security-constraint>
          <web-resource-collection><web-resource-name>all</web-resource-name><url-pattern>/*</url-pattern></web-resource-collection>
          <auth-constraint><role-name>reader</role-name></auth-constraint>
        </security-constraint><login-config><auth-method>BASIC</auth-method></login-config>`),
        'index.html': 'in',
      },
      { users: join(writeFiles({ 'users.xml': file }), 'users.xml') },
    );
    const statusOf = async (login) =>
      (await app.fetch('/', { headers: { Authorization: `Basic ${Buffer.from(login).toString('base64')}` } })).status;
    expect(await Promise.all(['ann:plain', 'bob:sécret', 'bob:wrong'].map(statusOf))).to.eql([200, 200, 401]);
  });
});
