import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { onPath, requires } from '../../../test-support/requires.js';
import { expectAnswer, HOSTILE, useExample } from './support.js';
import { textsOf } from './xml.js';

const ITEMS = '/RestService/item';
const item = (name, price, more = '') => `<Item>${more}<Name>${name}</Name><Price>${price}</Price></Item>`;
const escaped = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

describe('The catalog', () => {
  const example = useExample('catalogapp');
  const { call } = example;
  const create = async (name = 'Cap') => (await call('POST', ITEMS, item(name, 2))).header('Location');
  const nameAt = async (url) => textsOf((await call('GET', url)).text, 'Name')[0];

  it('lists its items, each with the URL that gives it alone', async () => {
    const { text } = await call('GET', ITEMS);
    expect(textsOf(text, 'Price')).to.eql(['3.14', '3.00']);
    expect(await Promise.all(textsOf(text, 'Url').map(nameAt))).to.eql(['Pen', 'Book']);
  });

  it('creates an item from the XML that is posted', async () => {
    const created = await call(
      'POST',
      ITEMS,
      `<?xml version="1.0"?><!-- new -->${item('<![CDATA[A & B]]> &#233;', ' 0.125 ')}`,
    );
    expectAnswer(created, 201, '<Price>0.125</Price>');
    expect(await nameAt(created.header('Location'))).to.equal('A & B é');
    expect(await nameAt(await create(escaped(HOSTILE)))).to.equal(HOSTILE);
  });

  it('reads the XML in the encoding that it names', async () => {
    const xml = item('Käse', 1);
    for (const [body, type] of [
      [Buffer.from(`\ufeff${xml}`), 'application/xml'],
      [Buffer.from(`\ufeff${xml}`, 'utf16le'), 'text/xml'],
      [Buffer.from(xml, 'latin1'), 'text/xml; charset=ISO-8859-1'],
      [Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${xml}`, 'latin1'), 'application/x-www-form-urlencoded'],
    ]) {
      expectAnswer(await call('POST', ITEMS, body, { 'Content-Type': type }), 201, 'Käse');
    }
    expectAnswer(await call('POST', ITEMS, Buffer.from(xml, 'latin1')), 400, 'not valid UTF-8');
    expectAnswer(await call('POST', ITEMS, xml, { 'Content-Type': 'text/xml;charset=none' }), 415);
  });

  for (const [update, remove, suffix] of [
    ['PUT', 'DELETE', ''],
    ['POST', 'POST', '/d'],
  ]) {
    it(`updates by ${update}, and deletes by ${remove} on /item/{id}${suffix}`, async () => {
      const url = await create();
      expectAnswer(await call(update, url, (await call('GET', url)).text.replace('Cap', 'Hat')), 200);
      expect(await nameAt(url)).to.equal('Hat');
      expectAnswer(await call(remove, url + suffix), 204);
      expectAnswer(await call('GET', url), 404);
      expectAnswer(await call(update, url, item('Hat', 1)), 404);
      expectAnswer(await call(remove, url + suffix), 404);
    });
  }

  it('refuses bad XML with the reason, and changes nothing', async () => {
    const before = (await call('GET', ITEMS)).text;
    for (const [body, reason] of [
      ['', 'not well-formed'],
      ['<Item><Name>', 'not well-formed'],
      [`<!DOCTYPE Item [<!ENTITY a "b">]>${item('&a;', 1)}`, 'DOCTYPE'],
      ['<Thing/>', 'must be <Item>'],
      [item('a', 1, '<Colour/>'), 'has no <Colour>'],
      [item('a', 1, '<Name>b</Name>'), 'appears twice'],
      [item('<b>a</b>', 1), 'only text'],
      [item('a', 1, 'loose'), 'no text of its own'],
      [item(' ', 1), 'Name is required'],
      ...['-1', 'NaN', '0x10', '1,50', '1e400'].map((price) => [item('a', price), 'must be a number']),
      [item('a', 1, '<Id>9</Id>'), 'Leave Id out'],
    ]) {
      expectAnswer(await call('POST', ITEMS, body), 400, reason);
    }
    expectAnswer(await call('PUT', `${ITEMS}/1`, item('a', 1, '<Id>2</Id>')), 400, 'differs');
    expectAnswer(await call('POST', ITEMS, item('a'.repeat(300_000), 1)), 413);
    expectAnswer(await call('DELETE', ITEMS), 405);
    expectAnswer(await call('GET', `${ITEMS}/1/d`), 405);
    expect((await call('GET', ITEMS)).text).to.equal(before);
  });

  it('has a test client that calls the service', async () => {
    expectAnswer(await call('GET', '/'), 200, '&lt;Name&gt;Pen');
    expectAnswer(await call('POST', '/test.jsp', { operation: 'create', item: item('Cup', 1) }), 200, '201 Created');
    const refused = await call('POST', '/test.jsp', { operation: 'delete', id: HOSTILE, item: HOSTILE });
    expectAnswer(refused, 200, 'Id must be a number');
    expect(refused.text).not.to.include('<script>');
  });

  it('sends XML that is valid against the schema that it names, with many items, one or none', async function () {
    requires(this, onPath('xmllint'), 'xmllint');
    const list = (await call('GET', ITEMS)).text;
    const schema = join(example.folder.path, 'Item.xsd');
    writeFileSync(schema, (await call('GET', /SchemaLocation="(.*?)"/.exec(list)[1])).text);
    const verdict = (input) =>
      String(spawnSync('xmllint', ['--nonet', '--noout', '--schema', schema, '-'], { input }).stderr);
    expect(verdict(list)).to.equal('- validates\n');
    expect(verdict(list.replace('3.14', 'cheap'))).to.include('fails to validate');
    expect(verdict((await call('GET', `${ITEMS}/1`)).text)).to.equal('- validates\n');
    for (const url of textsOf(list, 'Url')) await call('DELETE', url);
    const empty = (await call('GET', ITEMS)).text;
    expect([textsOf(empty, 'Id'), verdict(empty)]).to.eql([[], '- validates\n']);
  });
});
