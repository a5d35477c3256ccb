import { collectorsInTurn, streamInTurn } from '@nodelet/java/runtime';
import { Collectors, DoubleStream, IntStream, LongStream, Stream } from '@nodelet/java/util/stream';
import { expect } from 'chai';
import fc from 'fast-check';

function methodsOf(prototype) {
  if (prototype === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(prototype), ...methodsOf(Object.getPrototypeOf(prototype))];
}

describe('a stream whose functions wait', () => {
  it('has every operation of the plain ones', () => {
    const internal = ['take', 'first', 'fold', 'optional', 'summarize'];
    const wanted = [Stream, IntStream, LongStream, DoubleStream].flatMap(({ prototype }) => methodsOf(prototype));
    const waiting = streamInTurn(Stream.empty());
    expect(wanted.filter((name) => !internal.includes(name) && !(name in waiting))).to.eql([]);
  });

  it('has every collector that takes a function', () => {
    const plain = Object.getOwnPropertyNames(Collectors).filter(
      (name) => Collectors[name].length > 0 && name !== 'name',
    );
    expect(plain.filter((name) => !(name in collectorsInTurn(Collectors)))).to.eql([]);
  });

  it('calls its functions in the order in which a plain one does', async () => {
    const stages = {
      filter: (all, fn) => all.filter(fn((n) => n % 3 !== 0)),
      map: (all, fn) => all.map(fn((n) => n + 1)),
      flatMap: (all, fn) => all.flatMap(fn((n) => Stream.of(n, n * 2))),
      takeWhile: (all, fn) => all.takeWhile(fn((n) => n < 15)),
      dropWhile: (all, fn) => all.dropWhile(fn((n) => n < 4)),
      distinct: (all) => all.distinct(),
      sorted: (all) => all.sorted(),
      limit: (all) => all.limit(3),
      skip: (all) => all.skip(1),
    };
    const ends = {
      toList: (all) => all.toList(),
      findFirst: (all) => all.findFirst(),
      allMatch: (all, fn) => all.allMatch(fn((n) => n < 8)),
      reduce: (all, fn) => all.reduce(fn((a, b) => a + b)),
    };
    const run = async (source, names, end, give) => {
      const calls = [];
      const fn =
        (name) =>
        (plain) =>
        (...args) => (calls.push(`${name} ${args}`), give(plain(...args)));
      const pipeline = names.reduce((all, name) => stages[name](all, fn(name)), source);
      return [String(await ends[end](pipeline, fn(end))), calls];
    };
    const agree = async (numbers, names, end) =>
      expect(await run(streamInTurn(Stream.of(...numbers)), names, end, async (value) => value)).to.eql(
        await run(Stream.of(...numbers), names, end, (value) => value),
      ) && true;
    const keyOf = (table) => fc.constantFrom(...Object.keys(table));
    const inputs = [fc.array(fc.nat(12)), fc.array(keyOf(stages), { maxLength: 5 }), keyOf(ends)];
    await fc.assert(fc.asyncProperty(...inputs, agree), { seed: 14, numRuns: 200 });
  });
});
