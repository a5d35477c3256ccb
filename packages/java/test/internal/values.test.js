import * as collections from '@nodelet/java/internal/collections';
import { compare, equals, hashCode, stringOf } from '@nodelet/java/internal/values';
import { Double } from '@nodelet/java/lang';
import { ArrayList, HashMap, HashSet, JDate, List, Vector } from '@nodelet/java/util';
import { expect } from 'chai';

describe("JavaScript's values, seen from Java", () => {
  it('print as their Java counterparts', () => {
    class Bean {
      hashCode() {
        return 255;
      }
    }
    const values = [
      undefined,
      [1, [2.5, null]],
      new Set('ab'),
      new Map([['k', [Double.valueOf(2)]]]),
      { a: 1 },
      Object.create(null),
      new Bean(),
      Bean,
      1e7 + 0.5,
      -0,
      5n,
    ];
    expect(values.map(stringOf)).to.deep.equal([
      'null',
      '[1, [2.5, null]]',
      '[a, b]',
      '{k=[2.0]}',
      '{a=1}',
      '{}',
      'Bean@ff',
      'class Bean',
      '1.00000005E7',
      '0',
      '5',
    ]);
  });

  it('do not print forever when they hold themselves', () => {
    const [list, map] = [new ArrayList(), new HashMap()];
    list.add(list);
    map.put('me', map);
    expect(`${list} ${map}`).to.equal('[(this Collection)] {me=(this Map)}');
  });

  it('take a Date for a java.util.Date', () => {
    expect([equals(new Date(5), new JDate(5)), hashCode(new Date(5)), compare(new Date(1), new Date(2))]).to.deep.equal(
      [true, 5, -1],
    );
    expect(new HashSet([new Date(5), new JDate(5)]).size()).to.equal(1);
    expect(stringOf(new Date(5))).to.equal(String(new JDate(5)));
  });

  it('have no order across types', () => {
    expect(() => compare('a', 1)).to.throw('class java.lang.String cannot be cast to class java.lang.Integer');
    expect(() => compare({}, {})).to.throw('java.lang.Comparable');
  });

  it("take Java's collections as JSON", () => {
    expect(JSON.stringify(new HashMap(new Map([['a', List.of(Double.valueOf(2))]])))).to.equal('{"a":[2]}');
  });
});

describe('one view of both kinds of collection', () => {
  const { elementsOf, isCollection, isList, isMap, isSet, listGet, listSet, mapGet, mapHas, mapPut, sizeOf } =
    collections;

  it('tells the kinds apart', () => {
    const kinds = (value) => [isList, isSet, isMap, isCollection].map((test) => +test(value)).join('');
    expect([[], new Set(), new Map(), 'a'].map(kinds)).to.deep.equal(['1001', '0101', '0010', '0000']);
    expect([new ArrayList(), new HashSet(), new HashMap()].map(kinds)).to.deep.equal(['1001', '0101', '0010']);
  });

  it('reads and writes lists', () => {
    for (const list of [['a'], new ArrayList(['a'])]) {
      listSet(list, 0, 'b');
      expect([sizeOf(list), listGet(list, 0), listGet(list, 1), listGet(list, -1)]).to.deep.equal([1, 'b', null, null]);
      expect(() => listSet(list, 1, 'c')).to.throw('Index 1 out of bounds for length 1');
    }
  });

  it('reads and writes maps', () => {
    for (const map of [new Map(), new HashMap()]) {
      mapPut(map, 'k', 1);
      expect([sizeOf(map), mapGet(map, 'k'), mapGet(map, 'x'), mapHas(map, 'k')]).to.deep.equal([1, 1, null, true]);
      expect([...elementsOf(map)].map(String)).to.deep.equal(['k=1']);
    }
  });

  it('walks iterators and enumerations, and no string', () => {
    const [iterator, elements] = [new HashSet([1]).iterator(), new Vector([2]).elements()];
    const bare = { hasMoreElements: () => elements.hasMoreElements(), nextElement: () => elements.nextElement() };
    expect([...elementsOf(iterator), ...elementsOf(bare)]).to.deep.equal([1, 2]);
    expect([elementsOf('ab'), elementsOf({}), elementsOf(null)]).to.deep.equal([null, null, null]);
  });
});
