import { expect } from 'chai';
import { setTimeout as sleep } from 'node:timers/promises';
import { SessionTable } from '../../dist/workers/session-table.js';

describe("the primary's table of sessions", () => {
  let table;
  beforeEach(() => (table = new SessionTable()));
  const field = (id, name) => table.load(id)[1].find((_, index, all) => index % 2 === 1 && all[index - 1] === name);

  it('finds a session by its latest id alone, and lets none come back', () => {
    expect(table.save('k', 9, 'a', [])).to.eql(['saved', 1]);
    table.save('k', null, 'b', []);
    expect([table.load('a'), table.load('b')[0]]).to.eql([null, 'k']);
    expect(table.remove('k')).to.eql(['gone', 0]);
    expect([table.save('k', null, '', ['set', 'x', '1']), table.load('b')]).to.eql([['gone', 0], null]);
  });

  it('keeps to the limit', () => {
    table.save('k', 1, 'a', []);
    expect(table.save('l', 1, 'b', [])).to.eql(['full', 1]);
  });

  it('applies a change in place only to the object that it was made to', () => {
    table.save('k', 9, 'a', ['set', 'x', 'MARK0001old', 'set', 'y', 'MARK0002old', 'set', 'z', 'MARK0003old']);
    table.save('k', null, '', ['remove', 'z', '']);
    table.save(
      'k',
      null,
      '',
      ['x', 'y', 'z'].flatMap((name) => ['update', name, 'MARK0001new']),
    );
    expect(['x', 'y', 'z'].map((name) => field('a', name))).to.eql(['MARK0001new', 'MARK0002old', undefined]);
  });

  it('gives each expired session to one caller', async () => {
    for (const key of 'abcd') table.save(key, 9, key, ['set', 'timeout', '0.001']);
    table.save('long', 9, 'long', ['set', 'timeout', '600']);
    table.save('endless', 9, 'endless', ['set', 'timeout', '0']);
    await sleep(5);
    const take = (most) => table.takeExpired(most)[1].map(([key]) => key);
    expect([table.load('a')[2], table.load('a')]).to.eql([1, null]);
    expect([take(2), take(2), take(2)]).to.eql([['b', 'c'], ['d'], []]);
    table.expireAll();
    expect(take(9)).to.eql(['long', 'endless']);
  });
});
