import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import Sqlite from 'libsql';
import { expectAnswer, HOSTILE, serveExamples, temporaryFolder, useExample } from './support.js';
import { textsOf } from './xml.js';

const PACKED = { status: 'packed', location: 'Oslo', date: '12-24-2007' };
const fieldsOf = ({ text }) => ['trackingNumber', 'status', 'location', 'date'].flatMap((name) => textsOf(text, name));

describe('The shipment tracker', () => {
  const example = useExample('GlobalTracking');
  const { call } = example;

  it('creates a shipment by PUT, from the query or a form, and replaces it by another', async () => {
    const created = await call('PUT', `/shipment/1?${new URLSearchParams(PACKED)}`);
    expect([created.status, created.header('Location')]).to.eql([201, `${example.url}/shipment/1`]);
    expectAnswer(await call('PUT', '/shipment/1', { ...PACKED, location: 'Tromsø' }), 200);
    const read = await call('GET', '/shipment/1');
    expect(read.header('Content-Type')).to.equal('application/xml;charset=UTF-8');
    expect(fieldsOf(read)).to.eql(['1', 'packed', 'Tromsø', '12-24-2007']);
  });

  it('updates by POST only the fields that are given', async () => {
    await call('PUT', '/shipment/2', PACKED);
    expectAnswer(await call('POST', '/shipment/2', { status: HOSTILE, date: '2008-02-29' }), 200);
    expect(fieldsOf(await call('GET', '/shipment/2'))).to.eql(['2', HOSTILE, 'Oslo', '2008-02-29']);
  });

  it('answers If-Modified-Since with 304 until a change, even one in the same second', async () => {
    await call('PUT', '/shipment/3', PACKED);
    const since = { 'If-Modified-Since': (await call('GET', '/shipment/3')).header('Last-Modified') };
    expectAnswer(await call('GET', '/shipment/3', null, since), 304);
    await call('POST', '/shipment/3', { status: 'sent' });
    expectAnswer(await call('GET', '/shipment/3', null, since), 200, 'sent');
  });

  it('deletes, and then knows the number no more', async () => {
    await call('PUT', '/shipment/4', PACKED);
    expectAnswer(await call('DELETE', '/shipment/4'), 204);
    for (const method of ['GET', 'POST', 'DELETE']) expectAnswer(await call(method, '/shipment/4'), 404, 'No shipment');
    expectAnswer(await call('GET', '/shipment'), 404);
  });

  it('takes method=put and method=delete on a POST, but not on a GET', async () => {
    expectAnswer(await call('POST', '/shipment/5', { ...PACKED, method: 'put' }), 201);
    expectAnswer(await call('GET', '/shipment/5?method=delete'), 200);
    expectAnswer(await call('POST', '/shipment/5', { method: 'delete' }), 204);
    expectAnswer(await call('GET', '/shipment/5'), 404);
  });

  it('refuses bad input with the reason, and changes nothing', async () => {
    await call('PUT', '/shipment/6', PACKED);
    for (const [method, fields, reason] of [
      ['PUT', { location: 'Oslo' }, 'status is required'],
      ['PUT', { ...PACKED, location: 'x'.repeat(201) }, 'may have 200'],
      ['POST', { status: 'new', date: '2007-02-29' }, 'is not a date'],
      ['POST', { date: '13-13-2007' }, 'is not a date'],
      ['POST', { status: 'a\0b' }, 'control character'],
      ['POST', {}, 'Give a new status'],
    ]) {
      expectAnswer(await call(method, '/shipment/6', fields), 400, reason);
    }
    expectAnswer(
      await call('PUT', '/shipment/6', 'status=a&location=Troms%F8', {
        'Content-Type': 'application/x-www-form-urlencoded',
      }),
      400,
      'UTF-8',
    );
    expectAnswer(await call('PUT', '/shipment/a/b', PACKED), 400, 'tracking number');
    expectAnswer(await call('DELETE', '/shipment/6', null, { 'Sec-Fetch-Site': 'cross-site' }), 403);
    expect(fieldsOf(await call('GET', '/shipment/6'))).to.eql(['6', 'packed', 'Oslo', '12-24-2007']);
  });

  it('gives a browser the reason as a page, in which its input stays text', async () => {
    const answer = await call('PUT', '/shipment/7', { ...PACKED, date: '<b>' }, { Accept: 'text/html' });
    expectAnswer(answer, 400, '&lt;b&gt;');
    expect(answer.header('Content-Type')).to.match(/^text\/html/);
  });

  it('keeps its shipments through a restart', async () => {
    await call('PUT', '/shipment/8', PACKED);
    await example.restart();
    expectAnswer(await call('GET', '/shipment/8'), 200, 'Oslo');
  });

  describe('with a data file that it cannot use', () => {
    let folder;
    beforeEach(() => (folder = temporaryFolder()));
    afterEach(() => folder.remove());

    const failure = () =>
      serveExamples(['GlobalTracking'], folder.path).then(
        (server) => server.close().then(() => 'It started.'),
        (error) => error.message,
      );

    it('does not start on a newer format', async () => {
      const database = new Sqlite(join(folder.path, 'shipments.db'));
      database.exec('PRAGMA user_version = 9');
      database.close();
      expect(await failure()).to.match(/shipments\.db: its format is version 9.*NODELET_EXAMPLES_DATA/);
    });

    it('leaves alone a file that is no database', async () => {
      const file = join(folder.path, 'shipments.db');
      writeFileSync(file, 'Notes of some worth');
      expect(await failure()).to.include(`Cannot use ${file}`);
      expect(readFileSync(file, 'utf8')).to.equal('Notes of some worth');
    });
  });
});
