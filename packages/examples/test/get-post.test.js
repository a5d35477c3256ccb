import { expect } from 'chai';
import { expectAnswer, HOSTILE, useExample } from './support.js';

describe('The GET and POST page', () => {
  const { call } = useExample('get-post');

  it('shows the headers of a GET, but not its secrets', async () => {
    const { text } = await call('GET', '/', null, {
      'X-Colour': '<red>',
      Cookie: 'id=secret',
      Authorization: 'secret',
    });
    expect(text).to.include('<h1>GET request</h1>').and.include('<h2>Parameters</h2><p>None</p>');
    expect(text)
      .to.match(/x-colour<\/th><td><div>&lt;red&gt;<\/div>/i)
      .and.not.include('secret');
  });

  it('shows every value of a parameter, those of the query first', async () => {
    const answer = await call('POST', '/get_post?a=1', new URLSearchParams('a=2&a=é'));
    expectAnswer(answer, 200, '>a</th><td><div>1</div><div>2</div><div>é</div></td>');
  });

  it('keeps names and values as text', async () => {
    const { text } = await call('POST', '/get_post', { [HOSTILE]: HOSTILE });
    expect(text).to.include('&lt;script&gt;').and.not.include('<script>');
  });
});
