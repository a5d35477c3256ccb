import { expect } from 'chai';
import { expectAnswer, HOSTILE, useExample } from './support.js';

describe('guestbook', () => {
  const book = useExample('guestbook');
  const sign = (fields, headers) =>
    book.call('POST', '/sign', { name: 'Ada', message: 'Hello', stars: 3, ...fields }, headers);

  it('lists a new entry first, and prints the rating as Java does', async () => {
    expect((await book.call('GET', '/rating')).text).to.equal('5.0 from 1 guests\n');
    const signed = await sign({ name: ' Zoë ' });
    expect([signed.status, signed.header('Location')]).to.eql([303, '/guestbook/']);
    const { text } = await book.call('GET', '/');
    expect(text)
      .to.include('Rated 4.0 out of 5.')
      .and.match(/<h2>Zoë <span>★★★☆☆[^]*<h2>Nodelet/);
  });

  it('shows the form again, with the reason and what was typed', async () => {
    expectAnswer(await sign({ stars: 'many' }), 400, 'Give the stars as a number.');
    expectAnswer(await sign({ stars: 6 }), 400, 'Give from 1 to 5 stars.');
    expectAnswer(await sign({ name: ' ' }), 400, 'Give a name of 1 to 40 characters.');
    expectAnswer(await sign({ message: 'x'.repeat(501) }), 400, 'value="Ada"');
    expectAnswer(await sign({}, { 'Sec-Fetch-Site': 'cross-site' }), 403);
  });

  it('keeps text as text', async () => {
    await sign({ message: HOSTILE });
    expect((await book.call('GET', '/')).text)
      .to.include('&lt;script&gt;')
      .and.not.include('<script>');
  });
});
