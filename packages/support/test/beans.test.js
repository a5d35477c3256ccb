import { decapitalize, findProperty, listProperties } from '@nodelet/support/beans';
import { expect } from 'chai';

class Item {
  static propertyTypes = { price: 'double' };
  price = 2;
  secret = 'x';
  getPrice() {
    return this.price;
  }
  setPrice(price) {
    this.price = price * 10;
  }
  isSold() {
    return false;
  }
  getAt(index) {
    return index;
  }
  getaway() {}
}

class Book extends Item {
  get title() {
    return this.secret;
  }
  set title(title) {
    this.secret = title;
  }
  getURL() {
    return 'u';
  }
}

describe('bean properties', () => {
  it('come from getters, setters and accessors, also inherited ones, and then hide fields', () => {
    expect(listProperties(new Book()).map(({ name }) => name)).to.have.members(['title', 'URL', 'price', 'sold']);
  });

  it('prefer a method to a field, and carry the declared type', () => {
    const book = new Book();
    const price = findProperty(book, 'price');
    price.write(book, 3);
    findProperty(book, 'title').write(book, 'T');
    expect([price.read(book), price.type, book.title, findProperty(book, 'sold').write]).to.deep.equal([
      30,
      'double',
      'T',
      null,
    ]);
  });

  it('are the data fields of a plain object', () => {
    const plain = Object.assign(Object.create(null), { a: 1, run() {} });
    expect(listProperties(plain).map(({ name, read }) => [name, read(plain)])).to.deep.equal([['a', 1]]);
  });

  it('never lead into the language', () => {
    const hostile = JSON.parse('{"__proto__": 1, "constructor": 2, "prototype": 3}');
    for (const name of ['__proto__', 'constructor', 'prototype', 'toString']) {
      expect([findProperty(hostile, name), findProperty(new Book(), name)], name).to.deep.equal([null, null]);
    }
  });

  it('keep a name that starts with two capitals', () => {
    expect(['Name', 'URL', 'X', 'Élan'].map(decapitalize)).to.deep.equal(['name', 'URL', 'x', 'élan']);
  });
});
