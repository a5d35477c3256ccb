import { expect } from 'chai';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import yazl from 'yazl';
import { extractWar } from '../../dist/deploy/war.js';
import { folderWith } from '../descriptor/support.js';

const CENTRAL_HEADER = Buffer.from('PK\x01\x02');

function zip(entries) {
  const archive = new yazl.ZipFile();
  for (const [name, content, options] of entries) {
    if (name.endsWith('/')) archive.addEmptyDirectory(name, options);
    else archive.addBuffer(Buffer.from(content), name, options);
  }
  archive.end();
  return buffer(archive.outputStream);
}

/** yazl writes no bad name, so one is put in place of a good one of the same length. */
async function zipNamed(name) {
  const standIn = 'X'.repeat(name.length);
  const bytes = await zip([
    ['first.txt', '1'],
    [standIn, 'x'],
  ]);
  return Buffer.from(bytes.toString('latin1').replaceAll(standIn, name), 'latin1');
}

async function extract(bytes, limits) {
  const folder = folderWith({ 'shop.war': await bytes });
  const into = join(folder, 'out');
  const error = await extractWar(join(folder, 'shop.war'), into, limits).catch((thrown) => thrown);
  return { folder, into, error };
}

async function expectRefusal(bytes, reason, limits) {
  const { folder, error } = await extract(bytes, limits);
  expect(error?.message).to.include('shop.war').and.include(reason);
  expect(readdirSync(folder, { recursive: true })).to.have.members(['shop.war', 'out']);
}

describe('extractWar', () => {
  it('unpacks files and folders with their times, and the later of a repeated name', async () => {
    const mtime = new Date(2020, 1, 2, 3, 4, 6);
    const { into, error } = await extract(
      zip([
        ['WEB-INF/', '', { mtime }],
        ['WEB-INF/web.xml', 'the earlier'],
        ['WEB-INF/web.xml', 'later', { mtime }],
        ['a/b/é..txt', '', { compress: false, mode: 0o104755 }],
      ]),
    );
    expect(error).to.equal(undefined);
    expect(readFileSync(join(into, 'WEB-INF/web.xml'), 'utf8')).to.equal('later');
    expect(['WEB-INF', 'WEB-INF/web.xml'].map((name) => statSync(join(into, name)).mtime)).to.eql([mtime, mtime]);
    expect(statSync(join(into, 'a/b/é..txt')).mode & 0o7111).to.equal(0);
  });

  it('takes backslashes for slashes', async () => {
    const { into } = await extract(zipNamed('.\\css\\a.css'));
    expect(readFileSync(join(into, 'css/a.css'), 'utf8')).to.equal('x');
  });

  for (const name of [
    '../escaped',
    'a/../../escaped',
    '..\\escaped',
    '/nodelet-test/escaped',
    'C:/escaped',
    'a\0escaped',
  ]) {
    it(`refuses the path ${JSON.stringify(name)}`, () => expectRefusal(zipNamed(name), 'outside the application'));
  }

  it('refuses a link', () => expectRefusal(zip([['link', '..', { mode: 0o120777 }]]), 'is a link'));

  it('refuses too many entries, counting implied folders', async () => {
    await expectRefusal(
      zip([
        ['a', ''],
        ['b', ''],
        ['c', ''],
      ]),
      'more than 2 files',
      { maxEntries: 2 },
    );
    await expectRefusal(zip([['a/b/c/d', '']]), 'more than 2 files', { maxEntries: 2 });
  });

  it('refuses too many bytes in all', () =>
    expectRefusal(
      zip([
        ['a', '123'],
        ['b', '456'],
      ]),
      'more than 5 bytes',
      { maxBytes: 5 },
    ));

  it('counts the bytes that come, not those declared', async () => {
    const bytes = await zip([['bomb', Buffer.alloc(1_000_000)]]);
    bytes.writeUInt32LE(10, bytes.indexOf(CENTRAL_HEADER) + 24);
    await expectRefusal(bytes, 'more than 1000 bytes', { maxBytes: 1000 });
  });

  it('refuses an encrypted entry', async () => {
    const bytes = await zip([['a', 'x']]);
    bytes[bytes.indexOf(CENTRAL_HEADER) + 8] |= 1;
    await expectRefusal(bytes, 'is encrypted');
  });

  it('refuses what is damaged', async () => {
    const bytes = await zip([['a', 'content', { compress: false }]]);
    await expectRefusal(bytes.subarray(0, 40), 'is damaged or is not a zip');
    bytes[bytes.indexOf('content')]++;
    await expectRefusal(bytes, 'fails its checksum');
  });

  it('refuses a name that is both a file and a folder', async () => {
    await expectRefusal(
      zip([
        ['a', ''],
        ['a/b', ''],
      ]),
      'both a file and a folder',
    );
    await expectRefusal(
      zip([
        ['a/b', ''],
        ['a', ''],
      ]),
      'both a file and a folder',
    );
  });

  it('names a missing archive, and leaves a folder that is in use alone', async () => {
    const used = folderWith({ 'keep.txt': '' });
    const failure = (into) => extractWar('none.war', into).catch(({ message }) => message);
    expect(await failure(folderWith())).to.include('none.war: it does not exist');
    expect(await failure(used)).to.include('is not empty');
    expect(readdirSync(used)).to.eql(['keep.txt']);
  });
});
