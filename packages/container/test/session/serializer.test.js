import { Locale } from '@nodelet/java';
import { File } from '@nodelet/java/io';
import * as lang from '@nodelet/java/lang';
import { BigDecimal, BigInteger, MathContext, RoundingMode } from '@nodelet/java/math';
import * as net from '@nodelet/java/net';
import { Charset } from '@nodelet/java/nio/charset';
import { caught, functionOf } from '@nodelet/java/runtime';
import { SecureRandom } from '@nodelet/java/security';
import { DecimalFormat, SimpleDateFormat } from '@nodelet/java/text';
import * as time from '@nodelet/java/time';
import * as util from '@nodelet/java/util';
import * as concurrent from '@nodelet/java/util/concurrent';
import * as atomic from '@nodelet/java/util/concurrent/atomic';
import { Pattern } from '@nodelet/java/util/regex';
import { Cookie, DispatcherType, ServletException } from '@nodelet/servlet-api';
import { expect } from 'chai';
import fc from 'fast-check';
import { deepStrictEqual } from 'node:assert';
import { ApplicationLoader } from '../../dist/loader/application-loader.js';
import { ClassIndex } from '../../dist/session/serial/class-index.js';
import { classNamesIn, Reader } from '../../dist/session/serial/reader.js';
import { UnstorableError, Writer } from '../../dist/session/serial/writer.js';
import { writeShop } from './support.js';

const MORE = {
  'WEB-INF/classes/shop/more.model.ts': `
    import { ArrayList, HashSet, LinkedHashMap } from '@nodelet/java/util';
    import { RuntimeException } from '@nodelet/java/lang';
    const css = \`
class Nothing {
\`;
    export class Secret { #code = 1; code() { return this.#code; } }
    export class SecretChild extends Secret {}
    export class Helped { n = 1; #twice() { return 2 * this.n; } get() { return this.#twice(); } }
    const marked = (type) => type;
    @marked export class Decorated { @marked accessor n = 1; }
    export class Counted { static #count = 0; colour = ' #fff;'; n = Counted.#count++; }
    export class Safe {
      #content = [];
      put(item) { this.#content.push(item); return this; }
      content() { return this.#content; }
      writeExternal(out) { out.writeObject(this.#content); }
      readExternal(input) { this.#content = input.readObject(); }
    }
    export class Cached {
      static transient = ['upper'];
      name = 'tea';
      upper = 'TEA';
      writeObject(out) { out.defaultWriteObject(); out.writeInt(7); }
      readObject(input) { input.defaultReadObject(); this.upper = this.name.toUpperCase() + input.readInt(); }
    }
    export class Only { static IT = new Only(); readResolve() { return Only.IT; } }
    export class Money { #cents; constructor(cents) { this.#cents = cents; } cents() { return this.#cents; } writeReplace() { return new MoneyForm(this.#cents); } }
    class MoneyForm { constructor(readonly cents) {} readResolve() { return new Money(this.cents); } }
    export class Person {
      friends = new HashSet();
      constructor(name) { this.name = name; }
      equals(other) { return other.name === this.name; }
      hashCode() { return this.name.length; }
    }
    export class Basket extends ArrayList { owner = 'ann'; add(item) { return super.add(item + '!'); } }
    export class Recent extends LinkedHashMap {
      constructor(readonly most) { super(16, 0.75, true); }
      removeEldestEntry() { return this.size() > this.most; }
    }
    export class Registry extends Map { label = 'r'; }
    export class Path extends Array {}
    export class OutOfStock extends RuntimeException { constructor(readonly item) { super('No ' + item); } }
    export class ByLength { compare(a, b) { return a.length - b.length; } }
    export class Bytes extends Uint8Array {}
    export const local = () => new (class Inner {})();`,
  'WEB-INF/classes/shop/Old.cjs': 'function Old() { this.n = 1; } module.exports = Old;',
  'WEB-INF/classes/shop/Uses.js': "export { default as Old } from './Old.cjs'; export { Decimal } from 'decimals';",
  'WEB-INF/node_modules/decimals/index.js': 'exports.Decimal = class Decimal { digits = [1]; };',
  'WEB-INF/classes/shop/Broken.js': 'throw new Error("no database");',
  'WEB-INF/outside.js': 'globalThis.ranOutside = true; export default class Outside {}',
};

describe('the session serializer', () => {
  let dir, here, there, shop, more;
  /** Another process: the same files, as modules of its own, none of them loaded. */
  const open = () => {
    const loader = new ApplicationLoader(dir);
    // Or it would be the running application of every later test.
    loader.classPath.close();
    const load = (name) => loader.loadFile(`${loader.files.folder}/shop/${name}`);
    return { classes: new ClassIndex(loader), load };
  };
  const write = (value) => JSON.parse(JSON.stringify(new Writer(here.classes).write('x', value)));
  const read = async (stored, { classes } = there) => {
    for (const name of classNamesIn(stored)) await classes.load(name);
    return new Reader(classes).read('x', stored);
  };
  const copy = (value) => read(write(value));
  const failureOf = (stored) => read(stored).then(() => 'none', String);

  before(async () => {
    dir = writeShop('', MORE);
    [here, there] = [open(), open()];
    [shop, more] = [await here.load('Cart.ts'), await here.load('more.model.ts')];
  });

  it('brings back any plain data', async () => {
    const anything = fc.anything({
      ...{ withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true },
      ...{ withNullPrototype: true, withSparseArray: true, stringUnit: 'binary' },
    });
    const textOf = (value) => JSON.stringify(write(value));
    await fc.assert(
      fc.asyncProperty(anything, async (value) => {
        const back = await copy(value);
        expect(textOf(back)).to.equal(textOf(value));
        // Node 20 takes no two invalid dates as equal.
        if (!textOf(value).includes('"NaN"')) deepStrictEqual(back, value);
      }),
      { seed: 7, numRuns: 300 },
    );
  });

  it("brings back JavaScript's other types", async () => {
    const values = [
      ...[
        -0,
        NaN,
        -Infinity,
        undefined,
        '\ud800',
        Buffer.from('abc').subarray(1),
        new ArrayBuffer(2),
        /a/gi,
        Object(2),
      ],
      ...[
        new URL('http://a.example/?b'),
        new URLSearchParams('a=1'),
        'abc'.match(/b/),
        new TypeError('no', { cause: 1 }),
      ],
      ...[{ kind: 'Map', class: 'shop.Cart', ref: 0 }, Object.defineProperty({}, 'quiet', { value: 1 })],
    ];
    const back = await copy(values);
    deepStrictEqual(back, values);
    expect(back.at(-1).quiet).to.equal(1);
    expect(await copy(Object.freeze([1]))).to.be.frozen.and.eql([1]);
  });

  it('brings back instances, by the classes of the reader, without running a constructor', async () => {
    const cart = new shop.default().add('tea').add('jam', shop.Size.LARGE);
    cart.coupon = new shop.default.Coupon();
    expect([...classNamesIn(write(cart))]).to.eql([
      'shop.Cart',
      'shop.Cart$Line',
      'shop.Cart$Size',
      'shop.Cart$Coupon',
    ]);
    const back = await copy(cart);
    const { default: Cart, Size } = await there.load('Cart.ts');
    expect(back).to.be.instanceOf(Cart).and.not.instanceOf(shop.default);
    expect(back.labels()).to.eql(['tea SMALL', 'jam huge']);
    expect(back.lines[1].size).to.equal(Size.LARGE);
    expect(back.lines[0].cart).to.equal(back);
    expect(back.coupon).to.be.instanceOf(Cart.Coupon);
    expect([back.connection, back.hits, Cart.made]).to.eql([null, 0, 0]);
  });

  it('knows the classes of CommonJS modules', async () => {
    const { Old } = await here.load('Uses.js');
    const back = await read(write(new Old()), open());
    expect([back.constructor.name, back.n]).to.eql(['Old', 1]);
  });

  it('knows the classes of a package that the application exports again', async () => {
    const { Decimal } = await here.load('Uses.js');
    const back = await read(write(new Decimal()), open());
    expect([back.constructor.name, back.digits]).to.eql(['Decimal', [1]]);
  });

  it('hashes keys only once they are whole', async () => {
    const [ann, robert] = [new more.Person('ann'), new more.Person('robert')];
    ann.friends.add(robert);
    robert.friends.add(ann);
    const back = await copy(ann);
    const [friend] = back.friends;
    expect([back.friends.contains(friend), friend.friends.contains(back)]).to.eql([true, true]);
  });

  it("follows Java's hooks", async () => {
    const safe = new more.Safe();
    const [safeBack, cached, only, money, again] = await copy([
      safe.put(safe),
      new more.Cached(),
      more.Only.IT,
      ...Array(2).fill(new more.Money(5)),
    ]);
    expect(safeBack.content()[0]).to.equal(safeBack);
    expect(cached.upper).to.equal('TEA7');
    expect(only).to.equal((await there.load('more.model.ts')).Only.IT);
    expect([money.cents(), again === money]).to.eql([5, true]);
  });

  it('brings back subclasses of built-in types', async () => {
    const [basket, recent] = [new more.Basket(), new more.Recent(2)];
    basket.add('tea');
    for (const key of 'ab') recent.put(key, 1);
    const back = await copy({
      basket,
      recent,
      map: new more.Registry([[1, 2]]),
      path: more.Path.of(1, 2),
      fault: new more.OutOfStock('jam'),
      counted: new more.Counted(),
    });
    const classes = await there.load('more.model.ts');
    expect([String(back.basket), back.basket.owner]).to.eql(['[tea!]', 'ann']);
    back.recent.get('a');
    back.recent.put('c', 1);
    expect(String(back.recent)).to.equal('{a=1, c=1}');
    deepStrictEqual([back.map, back.path], [new classes.Registry([[1, 2]]), classes.Path.of(1, 2)]);
    expect([back.fault instanceof classes.OutOfStock, back.fault.getMessage(), back.fault.item]).to.eql([
      true,
      'No jam',
      'jam',
    ]);
    expect(back.counted.colour).to.equal(' #fff;');
  });

  it("brings back the JDK's types", async () => {
    const { Collections, Comparator } = util;
    const pairs = new Map([
      ['b', 1],
      ['a', new lang.Double(2)],
    ]);
    const filled = (collection) => (collection.addAll(['bb', 'a', 'Ccc']), collection);
    const put = (map) => (map.putAll(pairs), map);
    const days = new util.EnumMap(time.DayOfWeek);
    days.put(time.DayOfWeek.MONDAY, 1);
    const bits = new util.BitSet();
    for (const index of [0, 31, 200]) bits.set(index);
    const paris = time.ZoneId.of('Europe/Paris');
    const moment = time.Instant.parse('2024-10-27T01:30:00.000000001Z');
    const values = [
      ...[
        'ArrayList',
        'LinkedList',
        'ArrayDeque',
        'Vector',
        'Stack',
        'HashSet',
        'LinkedHashSet',
        'TreeSet',
        'PriorityQueue',
      ].map((name) => filled(new util[name]())),
      ...['CopyOnWriteArrayList', 'CopyOnWriteArraySet', 'ConcurrentLinkedDeque', 'ConcurrentSkipListSet'].map((name) =>
        filled(new concurrent[name]()),
      ),
      ...['HashMap', 'LinkedHashMap', 'Hashtable', 'IdentityHashMap', 'TreeMap', 'Properties'].map((name) =>
        put(new util[name]()),
      ),
      ...[
        put(new concurrent.ConcurrentHashMap()),
        put(new concurrent.ConcurrentSkipListMap()),
        filled(concurrent.ConcurrentHashMap.newKeySet()),
      ],
      ...[
        Comparator.reverseOrder(),
        Collections.reverseOrder(),
        lang.JString.CASE_INSENSITIVE_ORDER,
        functionOf(new more.ByLength(), 'compare'),
      ].map((order) => filled(new util.TreeSet(order))),
      ...[
        days,
        util.EnumSet.of(time.Month.MAY),
        util.Arrays.asList(1, 2),
        util.List.of(1),
        util.JSet.of(1),
        util.JMap.of(1, 2),
      ],
      ...[
        Collections.emptyList(),
        Collections.singletonList(1),
        new util.JMap.SimpleEntry(1, 2),
        util.Optional.of(1),
        bits,
        util.Optional.empty(),
      ],
      ...[
        new lang.Double(2),
        new lang.Double(NaN),
        new lang.Float(0.1),
        new lang.StringBuilder('a'),
        new lang.StringBuffer('b'),
      ],
      ...[
        new BigDecimal('1.50'),
        new BigDecimal('1E+3'),
        new BigInteger('-12345678901234567890'),
        MathContext.DECIMAL32,
        RoundingMode.UP,
      ],
      ...[
        Locale.CANADA_FRENCH,
        new Locale('no', 'NO', 'NY'),
        Locale.forLanguageTag('zh-Hant-TW'),
        util.UUID.randomUUID(),
        util.Currency.getInstance('EUR'),
      ],
      ...[
        new util.JDate(5),
        new File('/a'),
        new net.URI('a:b'),
        new net.URL('http://a.example/'),
        Charset.forName('UTF-8'),
        DispatcherType.ERROR,
      ],
      ...[
        moment,
        moment.atZone(paris),
        moment.atZone(paris).toOffsetDateTime(),
        paris,
        time.ZoneOffset.ofHours(-3),
        time.LocalDate.of(12024, 2, 29),
      ],
      ...[
        time.LocalTime.of(1, 2),
        time.LocalDateTime.of(2024, 1, 2, 3, 4),
        time.Duration.ofMillis(-1500),
        time.Period.of(1, -2, 3),
      ],
      ...[time.YearMonth.of(2024, 2), time.MonthDay.of(2, 29), time.Year.of(24), concurrent.TimeUnit.DAYS],
      ...[
        new atomic.AtomicInteger(1),
        new atomic.AtomicLong(2),
        new atomic.AtomicBoolean(true),
        new atomic.AtomicReference('r'),
        new atomic.LongAdder(),
      ],
      ...[
        new lang.IllegalStateException(),
        new ServletException('outer', new lang.RuntimeException('inner')),
        caught(new RangeError('r')),
      ],
    ];
    for (const value of values) {
      const back = await copy(value);
      expect([back.constructor, String(back)]).to.eql([value.constructor, String(value)]);
    }
    const calendar = new util.Calendar(util.TimeZone.getTimeZone('Asia/Tokyo'), Locale.FRANCE);
    const cookie = new Cookie('a', 'b');
    cookie.setMaxAge(5);
    const [calendarBack, cookieBack, fixed, zone] = await copy([
      calendar,
      cookie,
      util.List.of(1),
      util.TimeZone.getTimeZone('GMT+05:30'),
    ]);
    expect([calendarBack.equals(calendar), cookieBack.getMaxAge(), zone.getRawOffset()]).to.eql([true, 5, 19_800_000]);
    expect(() => fixed.add(2)).to.throw(lang.UnsupportedOperationException);
  });

  it('brings back generators, patterns and formats as they were', async () => {
    const random = new util.Random(42);
    random.nextGaussian();
    const dates = new SimpleDateFormat('EEEE d MMMM yy HH:mm', Locale.FRANCE);
    dates.setTimeZone(util.TimeZone.getTimeZone('Asia/Tokyo'));
    const money = DecimalFormat.getCurrencyInstance(Locale.GERMANY);
    money.setCurrency(util.Currency.getInstance('JPY'));
    money.setRoundingMode(RoundingMode.DOWN);
    const limited = DecimalFormat.getPercentInstance(Locale.US);
    limited.setMaximumIntegerDigits(3);
    limited.setNegativePrefix("#'-");
    const numbers = [money, limited, new DecimalFormat('##0.0#E00;(#)'), DecimalFormat.getIntegerInstance()];
    const tools = {
      random,
      dates,
      numbers,
      pattern: Pattern.compile('a.', Pattern.CASE_INSENSITIVE),
      secure: new SecureRandom(),
    };
    const use = ({ random, dates, numbers, pattern, secure }) => [
      ...[
        random.nextGaussian(),
        random.nextInt(),
        dates.format(1e12),
        pattern.matcher('Ab').matches(),
        secure.constructor,
      ],
      ...numbers.flatMap((format) => [format.format(12345.6789), format.format(-0.5)]),
    ];
    const before = write(dates);
    expect(use(await copy(tools))).to.eql(use(tools));
    expect(write(dates)).to.eql(before);
  });

  it('names what it cannot store, and the way to it', () => {
    const chain = Array.from({ length: 5000 }).reduce((next) => ({ next }), null);
    const loop = new util.ArrayList();
    loop.add(util.Optional.of(loop));
    const refusals = [
      [{ user: { greet() {} } }, 'x.user.greet is a function. If the field can be left out'],
      [new Map([['key', [1, Symbol()]]]), 'x.get("key")[1] is a symbol'],
      [[Promise.resolve()], 'x[0] is a Promise'],
      [new WeakMap(), 'x is a WeakMap'],
      [new Proxy({}, {}), 'a Proxy'],
      [
        {
          get now() {
            return 1;
          },
        },
        '"now" is a getter',
      ],
      [{ [Symbol('k')]: 1 }, 'the key Symbol(k)'],
      [Object.create({ n: 1 }), 'whose prototype is not that of a class'],
      [{ s: new more.Secret() }, 'x.s is an instance of shop.Secret, whose member #code'],
      [new more.SecretChild(), '#code'],
      [new more.Helped(), '#twice'],
      [new more.Decorated(), 'whose member #n'],
      [new more.Bytes(), 'which extends Uint8Array'],
      [more.local(), 'Inner, which is not at the top level'],
      [new util.StringTokenizer('a'), 'StringTokenizer, which is not'],
      [new util.TreeMap((a, b) => a - b), 'sorted by a function'],
      [chain, 'x.next.next.next.next.next.next….next.next.next.next.next.next is more than 500 objects deep'],
      [loop.get(0), 'a reference back'],
      [Object.create(Map.prototype), 'an object that threw TypeError'],
    ];
    for (const [value, message] of refusals)
      expect(() => write(value))
        .to.throw(UnstorableError, message)
        .with.property('message')
        .that.includes('attribute "x"');
  });

  it('keeps a field named __proto__ as a field', async () => {
    const value = JSON.parse('{"__proto__": {"admin": true}, "constructor": {"prototype": {"admin": true}}}');
    const back = await copy(value);
    expect([Object.keys(back), back.admin, {}.admin]).to.eql([['__proto__', 'constructor'], undefined, undefined]);
  });

  it('takes no class from outside WEB-INF/classes, and changes no shared object', async () => {
    const names = [
      'node:fs#ReadStream',
      '../outside',
      '..outside',
      `${dir}/WEB-INF/outside`,
      'shop.Cart$constructor',
      'shop.Cart$__proto__',
      'Function',
    ];
    for (const name of names) expect(await failureOf({ class: name })).to.include('is not in WEB-INF/classes');
    expect(globalThis.ranOutside).to.equal(undefined);
    expect(await failureOf({ class: 'shop.Broken' })).to.include('cannot be loaded: Error: no database');
    expect(await failureOf({ kind: 'Function', parts: ['1'] })).to.include('no known type');
    expect(await failureOf({ kind: 'java.util.Currency', parts: ['EUR'], fields: ['a', 1] })).to.include(
      'has no fields',
    );
    expect(await failureOf([{ ref: '__proto__' }])).to.include('refers to no object');
    expect(await failureOf({ class: 'shop.Cart', kind: 'Map' })).to.include('has changed since it was stored');
    expect(await failureOf({ class: 'shop.more.model$Secret' })).to.include('#code');
    expect(await failureOf({ class: 'shop.Cart$Size', constant: 'GONE' })).to.include('No enum constant');
  });
});
