import { expect } from 'chai';
import { expectAnswer, HOSTILE, useExample } from './support.js';
import { textsOf } from './xml.js';

const [RIGHT, WRONG] = [btoa('editor:example'), btoa('editor:wrong')];
const EDITOR = { Authorization: `Basic ${RIGHT}` };

describe('The document service', () => {
  const example = useExample('wsxseditor');
  const { call } = example;
  const create = (title, body, headers = EDITOR) =>
    call('POST', `/document?${new URLSearchParams({ title })}`, body, headers);
  const read = async (url) => {
    const { text } = await call('GET', url);
    return [...textsOf(text, 'title'), ...textsOf(text, 'content')];
  };

  it('lets anyone read', async () => {
    expect(await read('/document')).to.eql(['About this service']);
    expect(await read('/document/1')).to.have.length(2);
    expect((await call('HEAD', '/document/1')).header('Content-Type')).to.equal('application/xml;charset=UTF-8');
  });

  it('creates a document from the body, line ends and all, whatever its type', async () => {
    const body = `a=b&title=c\n${HOSTILE}\n${'long '.repeat(4000)}end`;
    const created = await create(HOSTILE, body, { ...EDITOR, 'Content-Type': 'application/x-www-form-urlencoded' });
    expect([created.status, created.header('Location')]).to.eql([201, `${example.url}/document/2`]);
    expect(await read('/document/2')).to.eql([HOSTILE, body]);
    expect(await read('/document/')).to.include(HOSTILE);
  });

  it('updates the title or the content, and deletes', async () => {
    const url = (await create('Old', 'old')).header('Location');
    expectAnswer(await call('PUT', `${url}?title=New`, null, EDITOR), 200);
    expect(await read(url)).to.eql(['New', 'old']);
    expectAnswer(await call('PUT', url, 'new', EDITOR), 200);
    expect(await read(url)).to.eql(['New', 'new']);
    expectAnswer(await call('DELETE', url, null, EDITOR), 204);
    expectAnswer(await call('GET', url), 404, 'no such document');
  });

  it('takes credentials from the header, or else from a cookie', async () => {
    const cookie = (value) => ({ Cookie: `other=1; Authorization=Basic-${value}` });
    expectAnswer(await create('a', 'b', cookie(RIGHT)), 201);
    expectAnswer(await create('a', 'b', { ...cookie(WRONG), ...EDITOR }), 201);
    expectAnswer(await create('a', 'b', { ...cookie(RIGHT), Authorization: `Basic ${WRONG}` }), 401);
    expectAnswer(await create('a', 'b', cookie(WRONG)), 401);
  });

  it('challenges a write without credentials, which no parameter can supply', async () => {
    for (const method of ['PUT', 'DELETE']) {
      const refused = await call(method, `/document/1?title=x&authorizationValue=Basic-${RIGHT}`);
      expectAnswer(refused, 401, '<error status="401">');
      expect(refused.header('WWW-Authenticate')).to.match(/^Basic realm=/);
    }
    expect((await read('/document/1'))[0]).to.equal('About this service');
  });

  it('chooses a status for each mistake', async () => {
    expectAnswer(await create('', 'text'), 400, 'title is required');
    expectAnswer(await create('Empty', ''), 400, 'The body is required');
    expectAnswer(await create('Huge', 'x'.repeat(300_000)), 413);
    expectAnswer(await call('PUT', '/document/1', null, EDITOR), 400, 'Give ?title=');
    expectAnswer(await call('GET', '/document/one'), 404);
    const refused = await call('DELETE', '/document', null, EDITOR);
    expect([refused.status, refused.header('Allow')]).to.eql([405, 'GET, HEAD, POST']);
  });
});
