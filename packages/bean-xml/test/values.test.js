import { CyclicReferenceException, ObjectStringConverter, RandomIDGenerator } from '@nodelet/bean-xml';
import { Enum, enumeration, IllegalArgumentException, Locale } from '@nodelet/java';
import { ArrayList, HashMap, HashSet } from '@nodelet/java/util';
import { expect } from 'chai';
import { newWriter, toXml } from './support.js';

const withIds = (writer) => writer.setWriteIDs(true);

describe('BeanWriter on JavaScript values', () => {
  it('writes plain objects, arrays, sets and maps', () => {
    expect(toXml({ tags: new Set(['a']), sizes: [1, 2.5, 2 ** 40], by: new Map([['k', { n: true }]]) })).to.equal(
      '<Object><by><entry><key>k</key><value><n>true</n></value></entry></by>' +
        '<sizes><Integer>1</Integer><Double>2.5</Double><Long>1099511627776</Long></sizes>' +
        '<tags><String>a</String></tags></Object>',
    );
    expect(toXml(new Map())).to.equal('<LinkedHashMap><empty>true</empty></LinkedHashMap>');
    expect(toXml(new Set([2n ** 64n]))).to.include('<LinkedHashSet><BigInteger>18446744073709551616</BigInteger>');
  });

  it('reads fields and accessors, and leaves out methods', () => {
    class Box {
      width = 2;
      onChange = () => {};
      get area() {
        return this.width ** 2;
      }
    }
    expect(toXml(new Box())).to.equal('<Box><area>4</area><width>2</width></Box>');
    expect(toXml({ a: undefined, b: null, c() {} })).to.equal('<Object><a/><b/></Object>');
  });

  it('keeps every key of a plain object, as a name that XML allows', () => {
    const data = JSON.parse('{"first name":1,"1":2,"a:b":3,"":4,"constructor":5,"__proto__":6,"xmlns":7}');
    expect(toXml(data, (_, configuration) => configuration.setAttributesForPrimitives(true))).to.equal(
      '<Object _="4" _x0031_="2" __proto__="6" a_x003A_b="3" constructor="5" first_x0020_name="1" _x0078_mlns="7"/>',
    );
    expect(toXml(Object.assign(Object.create(null), { a: 1 }))).to.equal('<Object><a>1</a></Object>');
  });

  it('writes as an element a property whose attribute name is taken', () => {
    const xml = toXml({ a: 1, b: 2 }, (_, configuration) => {
      configuration.setAttributesForPrimitives(true);
      configuration.setAttributeNameMapper({ mapTypeToElementName: () => 'same' });
    });
    expect(xml).to.equal('<Object same="1"><b>2</b></Object>');
  });

  it('takes the types of items, keys and values from propertyTypes', () => {
    class Prices {
      static propertyTypes = { list: 'java.util.List<Double>', map: 'Map<Long, List<Float>>', none: 'Set<String>' };
      list = [1];
      map = new Map([[2, [0.1]]]);
      none = null;
    }
    expect(toXml(new Prices())).to.equal(
      '<Prices><list><Double>1.0</Double></list>' +
        '<map><entry><key>2</key><value><Float>0.1</Float></value></entry></map><none/></Prices>',
    );
  });

  it('writes iterators, enumerations and typed arrays as collections', () => {
    const bean = { a: ['x'].values(), b: enumeration(['y']), c: Buffer.from([255]), d: Float64Array.of(1) };
    expect(toXml(bean)).to.equal(
      '<Object><a><String>x</String></a><b><String>y</String></b><c><Byte>-1</Byte></c><d><Double>1.0</Double></d></Object>',
    );
  });

  it('writes enums, URLs and the values of the JDK as text, and an invalid date as nothing', () => {
    class Colour extends Enum {
      static RED = new Colour('RED');
    }
    expect(toXml([Colour.RED, new URL('http://example.com/'), Locale.US, new Date(NaN)])).to.equal(
      '<Array><Colour>RED</Colour><URL>http://example.com/</URL><Locale>en_US</Locale><Date/></Array>',
    );
  });

  it('tells a sequence from a bean that only resembles one', () => {
    class Page {
      number = 1;
      hasNext() {}
      *[Symbol.iterator]() {}
    }
    class Bag {
      *[Symbol.iterator]() {
        yield 1;
      }
    }
    expect(toXml([new Page(), new Bag()])).to.equal(
      '<Array><Page><number>1</number></Page><Bag><Integer>1</Integer></Bag></Array>',
    );
    expect(toXml(new HashMap(new Map([['k', 'v']])).entrySet())).to.include('<key>k</key><value>v</value>');
  });

  it('refuses a promise', () => {
    expect(() => toXml({ late: Promise.resolve(1) })).to.throw(IllegalArgumentException, 'Await it first');
  });

  it('logs a getter that throws, and runs each getter once', () => {
    let calls = 0;
    class Flaky {
      getValue() {
        throw new Error(`call ${++calls}`);
      }
    }
    const { writer, logged, text } = newWriter();
    writer.setWriteEmptyElements(false);
    writer.write({ flaky: new Flaky(), kept: 1 });
    expect(text()).to.equal('<Object><kept>1</kept></Object>');
    expect(logged).to.eql(['Flaky.value is written as null, because its getter threw Error: call 1']);
  });

  it('gives a converter each simple value with its type', () => {
    class Marking extends ObjectStringConverter {
      objectToString(value, type) {
        return value === null ? 'n/a' : `${type} ${super.objectToString(value, type)}`;
      }
    }
    const xml = toXml({ a: null, b: 1.5 }, (writer) =>
      writer.getBindingConfiguration().setObjectStringConverter(new Marking()),
    );
    expect(xml).to.equal('<Object><a>n/a</a><b>Double 1.5</b></Object>');
  });
});

describe('BeanWriter on graphs', () => {
  function chain(length, wrap) {
    let head = { end: 'here' };
    for (let i = 1; i < length; i++) head = wrap(head);
    return head;
  }

  it('writes a chain of 100,000 beans', () => {
    const xml = toXml(chain(100_000, (next) => ({ next })));
    expect(xml).to.equal(`<Object>${'<next>'.repeat(99_999)}<end>here</end>${'</next>'.repeat(99_999)}</Object>`);
  });

  it('writes 100,000 nested lists with IDs on and empty elements off', () => {
    const xml = toXml(
      chain(100_000, (inner) => new ArrayList([inner])),
      (writer) => (withIds(writer), writer.setWriteEmptyElements(false)),
    );
    expect(xml).to.include('<ArrayList id="99999"><Object id="100000"><end>here</end></Object></ArrayList>');
  });

  it('ends a cycle through collections in an idref, or else throws', () => {
    const list = new ArrayList();
    list.add(list);
    expect(toXml(list, withIds)).to.equal('<ArrayList id="1"><ArrayList idref="1"/></ArrayList>');
    const map = new Map();
    map.set('self', map);
    expect(toXml(map, withIds)).to.include('<value idref="1"/>');
    expect(() => toXml(map)).to.throw(CyclicReferenceException, 'at bean: LinkedHashMap');
  });

  it('survives a hashCode and a toString that follow the cycle', () => {
    class Ring {
      next = this;
      equals(other) {
        return this.next.equals(other.next);
      }
      hashCode() {
        return this.next.hashCode();
      }
      toString() {
        return this.next.toString();
      }
    }
    expect(toXml(new Ring(), withIds)).to.equal('<Ring id="1"><next idref="1"/></Ring>');
    expect(() => toXml(new Ring())).to.throw(CyclicReferenceException, 'at bean: Ring');
  });

  it('can be used again after a cycle', () => {
    const { writer, text } = newWriter();
    const bean = { name: 'x' };
    bean.self = bean;
    expect(() => writer.write(bean)).to.throw(CyclicReferenceException);
    delete bean.self;
    writer.write(bean);
    expect(text()).to.match(/<Object><name>x<\/name><\/Object>$/);
  });

  it('collapses equal sets of Java, but not arrays, nor entries that only look alike', () => {
    const xml = toXml([new HashSet([1, 2]), new HashSet([2, 1]), [], []], withIds);
    expect(xml).to.include('<HashSet idref="2"/><Array id="3"/><Array id="4"/>');
    const maps = { a: new Map([[1, new Date(1)]]), b: new Map([['1', new Date(1)]]), c: new Map([[1, new Date(2)]]) };
    expect(toXml(maps, withIds)).not.to.include('idref');
  });

  it('never refers to a bean that it left out for being empty', () => {
    const blank = { text: '' };
    const xml = toXml(
      { a: blank, b: blank, c: { text: 'x' } },
      (writer) => (withIds(writer), writer.setWriteEmptyElements(false)),
    );
    expect(xml).to.equal('<Object id="1"><c id="3"><text>x</text></c></Object>');
  });

  it('renames the ID attributes of a class', () => {
    class Link {
      next = this;
    }
    const xml = toXml(new Link(), (writer) => {
      withIds(writer);
      const info = writer.getXMLIntrospector().introspect(Link);
      info.setIDAttributeName('xml:id');
      info.setIDREFAttributeName('ref');
    });
    expect(xml).to.equal('<Link xml:id="1"><next ref="1"/></Link>');
  });

  it('takes IDs from a random generator', () => {
    const generator = new RandomIDGenerator();
    const xml = toXml({ a: 1 }, (writer) => (withIds(writer), writer.setIdGenerator(generator)));
    expect(generator.getLastId()).to.match(/^[1-9]\d*$/);
    expect(xml).to.equal(`<Object id="${generator.getLastId()}"><a>1</a></Object>`);
  });
});
