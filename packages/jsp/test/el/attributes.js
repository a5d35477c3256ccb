// The objects of tomcat/Record.java, in JavaScript.
import { Enum, IllegalStateException, Locale } from '@nodelet/java';
import { BigDecimal, BigInteger } from '@nodelet/java/math';
import { ArrayList, LinkedHashMap, LinkedHashSet } from '@nodelet/java/util';

export class Size extends Enum {
  static SMALL = new Size('SMALL');
  static LARGE = new Size('LARGE');
}

export class Item {
  static propertyTypes = {
    name: 'String',
    price: 'double',
    count: 'int',
    size: 'Size',
    weight: 'float',
    serial: 'long',
    rates: 'double[]',
    prices: 'List<Double>',
  };

  #name = 'Tea';
  #price = 3;
  #count = 2;
  #size = Size.SMALL;

  getName() {
    return this.#name;
  }
  setName(name) {
    this.#name = name;
  }
  getPrice() {
    return this.#price;
  }
  setPrice(price) {
    this.#price = price;
  }
  getCount() {
    return this.#count;
  }
  setCount(count) {
    this.#count = count;
  }
  getSize() {
    return this.#size;
  }
  setSize(size) {
    this.#size = size;
  }
  getWeight() {
    return 0.1;
  }
  getSerial() {
    return 2 ** 63;
  }
  getGrade() {
    return 'A';
  }
  getRates() {
    return [1, 2.5];
  }
  getPrices() {
    return [1, 2.5];
  }
  isFresh() {
    return true;
  }
  getURL() {
    return '/tea';
  }
  getNote() {
    return null;
  }
  getBroken() {
    throw new IllegalStateException('broken');
  }
  setSecret(_secret) {}
  greet(who) {
    return `Hello ${who}`;
  }
  twice(n) {
    return 2 * n;
  }
  reset() {
    this.#count = 0;
  }
  apply(f) {
    return `<${f('x')}>`;
  }
  toString() {
    return `Item ${this.#name}`;
  }
}

class Limits {
  static MOST = 10;
  static label(text) {
    return `[${text}]`;
  }
}

export const classes = { BigDecimal, Limits, Size };

/** With the collections of java.util, or with JavaScript's. */
export function attributes(collections) {
  const map = new Map(Object.entries({ b: 2, a: 'one', 'two words': true, nothing: null }));
  const [list, numbers, set] = [['x', 'y', 'z'], [3, 1, 2], new Set(['q', 'p'])];
  const held = {
    java: () => ({
      map: new LinkedHashMap(map),
      list: new ArrayList(list),
      numbers: new ArrayList(numbers),
      set: new LinkedHashSet(set),
    }),
    javascript: () => ({ map, list, numbers, set }),
    literal: () => ({ map: Object.fromEntries(map), list, numbers, set }),
  };
  return {
    ...held[collections](),
    item: new Item(),
    text: 'Hello, World',
    seven: 7,
    half: 0.5,
    money: new BigDecimal('12.50'),
    huge: new BigInteger('123456789012345678901234567890'),
    date: new Date(86400000),
    later: new Date(172800000),
    large: Size.LARGE,
    locale: Locale.CANADA_FRENCH,
  };
}
