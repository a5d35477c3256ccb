import { expect } from 'chai';
import { expectAnswer, HOSTILE, useExample } from './support.js';
import { textsOf } from './xml.js';

const LEAVE = { type: 'Leave', description: 'A day off' };

describe('The approval service', () => {
  const example = useExample('approval');

  /** Signs in as a browser would, and gives a `call` that carries the session. */
  async function signIn(user, password = 'example') {
    const headers = {};
    const call = async (method, path, form) => {
      const answer = await example.call(method, path, form, headers);
      if (answer.header('Set-Cookie')) headers.Cookie = answer.header('Set-Cookie').split(';')[0];
      return answer;
    };
    await call('GET', '/rfa/1');
    const { header } = await call('POST', '/j_security_check', { j_username: user, j_password: password });
    if (header('Location')) await call('GET', new URL(header('Location'), example.url).href);
    return call;
  }

  let clerk, manager, supervisor;
  before(
    async () =>
      ([clerk, manager, supervisor] = await Promise.all(
        ['clerk', 'manager', 'supervisor'].map((user) => signIn(user)),
      )),
  );

  const submit = async (user = clerk, form = LEAVE) => (await user('POST', '/rfa', form)).header('Location');
  const stateOf = async (url) => textsOf((await clerk('GET', url)).text, 'state')[0];

  it('shows the login form in place of anything else, until the password is right', async () => {
    for (const call of [example.call, await signIn('clerk', 'wrong')]) {
      for (const [method, path] of [
        ['GET', '/rfa/1'],
        ['GET', '/rfa'],
        ['GET', '/inbox/1'],
        ['DELETE', '/rfa/1'],
      ]) {
        expect((await call(method, path)).text)
          .to.include('j_security_check')
          .and.not.include('monitor');
      }
    }
    expect(await stateOf('/rfa/1')).to.equal('Submitted');
  });

  it('writes a request as its mapping files say, with a stylesheet that it serves', async () => {
    const { text } = await clerk('GET', '/rfa/1');
    expect(text.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, 'TIME')).to.equal(`<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/xsl" href="/approval/xsl/rfa.xsl"?>
<rfa id="1">
  <type>Purchase</type>
  <state>Submitted</state>
  <description>A second monitor for the front desk</description>
  <payload id="PO-1"/>
  <author id="clerk">Clerk</author>
  <dateTime>TIME</dateTime>
  <approvers>
    <approver actions="approve,deny,comment">
      <person id="manager">Manager</person>
    </approver>
    <approver actions="approve,deny,comment">
      <person id="supervisor">Supervisor</person>
    </approver>
  </approvers>
  <history>
    <action dateTime="TIME">
      <activity>Submitted</activity>
      <comments/>
      <user id="clerk">Clerk</user>
    </action>
  </history>
</rfa>
`);
    const stylesheet = await example.call('GET', '/xsl/rfa.xsl');
    expectAnswer(stylesheet, 200, '<xsl:stylesheet');
    expect(stylesheet.header('Content-Type')).to.match(/xml|xsl/);
  });

  it('creates by POST or PUT, and lists the newest first', async () => {
    expectAnswer(await clerk('POST', '/rfa', LEAVE), 201);
    const created = await clerk('PUT', '/rfa', { ...LEAVE, type: 'Travel' });
    expect([created.status, created.header('Location')]).to.eql([201, `${example.url}/rfa/3`]);
    expect(textsOf((await clerk('GET', '/rfa')).text, 'type')).to.eql(['Travel', 'Leave', 'Purchase']);
  });

  for (const [action, state] of [
    ['approve', 'Approved'],
    ['deny', 'Denied'],
  ]) {
    it(`lets an approver ${action} once, and anyone comment afterwards`, async () => {
      const url = await submit();
      expectAnswer(await clerk('POST', url, { action }), 403, 'Only its approvers');
      expectAnswer(await manager('POST', url, { action }), 200);
      expectAnswer(await supervisor('POST', url, { action: 'approve' }), 409, 'already');
      const { text } = await clerk('POST', url, { action: 'comment', comments: 'Noted' });
      expect(textsOf(text, 'activity')).to.eql(['Submitted', state, 'Commented']);
      expect(await stateOf(url)).to.equal(state);
    });
  }

  it('lets nobody approve a request of their own', async () => {
    const url = await submit(manager);
    expectAnswer(await manager('POST', url, { action: 'approve' }), 403);
    expectAnswer(await supervisor('POST', url, { action: 'approve' }), 200);
  });

  it('lets only the author delete', async () => {
    const url = await submit();
    expectAnswer(await manager('DELETE', url), 403);
    expectAnswer(await manager('POST', url, { method: 'delete' }), 403);
    expectAnswer(await clerk('DELETE', url), 204);
    expectAnswer(await clerk('GET', url), 404);
  });

  it('refuses bad input with the reason', async () => {
    expectAnswer(await clerk('POST', '/rfa', { type: 'Leave' }), 400, 'description is required');
    expectAnswer(await clerk('POST', '/rfa', { ...LEAVE, payloadURI: 'javascript:alert(1)' }), 400, 'http or https');
    expectAnswer(await manager('POST', '/rfa/1', { action: 'constructor' }), 400, 'approve, deny or comment');
    expectAnswer(await manager('POST', '/rfa/1', { action: 'comment' }), 400, 'comments is required');
    expectAnswer(await manager('DELETE', '/rfa'), 405);
  });

  it('keeps what users write as text, in XML and in pages', async () => {
    const form = { type: HOSTILE, description: HOSTILE, payloadId: HOSTILE, comments: HOSTILE };
    const url = await submit(clerk, { ...form, payloadURI: 'http://example.com/"><script>' });
    expect(textsOf((await clerk('GET', url)).text, 'description')).to.eql([HOSTILE]);
    for (const page of ['/inbox/', url.replace('/rfa/', '/inbox/')]) {
      expect((await clerk('GET', page)).text)
        .to.include('&lt;script&gt;')
        .and.not.include('<script>');
    }
  });

  it('signs out', async () => {
    const leaving = await signIn('clerk');
    expectAnswer(await leaving('POST', '/inbox/sign-out'), 303);
    expectAnswer(await leaving('GET', '/rfa/1'), 200, 'j_security_check');
  });
});
