import { expect } from 'chai';
import { expectAnswer, HOSTILE, useExample } from './support.js';

describe('The blog', () => {
  const example = useExample('blog');
  const { call } = example;
  const post = (title, body = 'Text') => call('POST', '/entries/', { title, body });

  it('leads from its root to the entries', async () => {
    expect((await call('GET', '/')).header('Location')).to.match(/\/blog\/entries\/$/);
  });

  it('answers a new entry with 201, its Location and its page, and lists it first', async () => {
    const created = await post('Second');
    expectAnswer(created, 201, '<h2>Second</h2>');
    expect(created.header('Location')).to.equal(`${example.url}/entries/2`);
    expect((await call('GET', '/entries/2')).text).to.equal(created.text);
    expect((await call('GET', '/entries')).text).to.match(/Second.*Every entry is a resource/s);
  });

  it('replaces and deletes an entry', async () => {
    const url = (await post('Draft')).header('Location');
    expectAnswer(await call('PUT', url, { title: 'Final', body: 'Größe' }), 204);
    expectAnswer(await call('GET', url), 200, 'Größe');
    expectAnswer(await call('DELETE', url), 204);
    for (const method of ['GET', 'PUT', 'DELETE']) expectAnswer(await call(method, url), 404);
  });

  it('answers 404 for other URLs, and 405 with Allow for other methods', async () => {
    for (const path of ['/entries/abc', '/entries/1/x', `/entries/${'9'.repeat(400)}`, '/WEB-INF/entry.jsp']) {
      expectAnswer(await call('GET', path), 404);
    }
    const refused = await call('POST', '/entries/1');
    expect([refused.status, refused.header('Allow')]).to.eql([405, 'GET, HEAD, PUT, DELETE, TRACE, OPTIONS']);
    expect((await call('DELETE', '/entries/')).header('Allow')).to.equal('GET, HEAD, POST, TRACE, OPTIONS');
  });

  it('refuses an entry that lacks a field', async () => {
    expectAnswer(await post(' '), 400, 'title is required');
    expectAnswer(await call('PUT', '/entries/1', { title: 'No text' }), 400, 'body is required');
  });

  it('keeps what is posted as text', async () => {
    for (const { text } of [await post(HOSTILE, HOSTILE), await call('GET', '/entries/')]) {
      expect(text).to.include('&lt;script&gt;').and.include('${1+1}').and.not.include('<script>');
    }
  });
});
