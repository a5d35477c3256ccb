import { IllegalArgumentException } from '@nodelet/servlet-api';
import { ResourceIdentifier } from '@nodelet/servlet-api/rest';
import { expect } from 'chai';

const handler = () => {};
const match = (path, ...args) => {
  const found = new ResourceIdentifier(...args, handler).match(path);
  return found && Object.fromEntries(found);
};

describe('ResourceIdentifier', () => {
  it('matches the whole path, every time', () => {
    expect(match('/a', '/a|/b')).to.eql({});
    for (const path of ['/ab', '/x/b', '/a\n', '/x\n/a']) expect(match(path, /\/a|\/b/m), path).to.equal(null);
    const global = new ResourceIdentifier(/\/a/gy, handler);
    expect([global.match('/a'), global.match('/a')]).to.eql([new Map(), new Map()]);
  });

  it('names groups by a list or in the pattern, with null for one that took no part', () => {
    expect(match('/7', '^/(\\d+)(/edit)?$', ['id', 'edit'])).to.eql({ id: '7', edit: null });
    expect(match('/7', '/(?<id>\\d+)(?<edit>/edit)?')).to.eql({ id: '7', edit: null });
  });

  it('takes (?i) and \\p{…} as Java does', () => {
    expect(match('/ITEM', '(?i)/item')).to.eql({});
    expect(match('/größe', '/(\\p{L}+)', ['word'])).to.eql({ word: 'größe' });
  });

  it('takes handlers in order or by name', () => {
    const [get, post, put, del] = [() => {}, { invoke() {} }, () => {}, () => {}];
    const inOrder = new ResourceIdentifier('/', [], get, post, put, del);
    expect(
      ['GET', 'HEAD', 'POST', 'PUT', 'DELETE', 'PATCH'].map((method) => inOrder.getHandler(method)),
    ).to.have.ordered.members([get, get, post, put, del, null]);
    expect(new ResourceIdentifier('/', null, post).getMethods()).to.eql(['POST']);
    expect(new ResourceIdentifier('/', post).getMethods()).to.eql(['GET', 'HEAD']);
    expect(new ResourceIdentifier('/', { delete: del, patch: put }).getMethods()).to.eql(['PATCH', 'DELETE']);
  });

  for (const [args, message] of [
    [['/(a)(b)', ['one'], handler], '2 group(s) and 1 attribute name(s)'],
    [['/(a)', handler], '1 group(s) and 0 attribute name(s)'],
    [['/a++', handler], 'not a JavaScript regular expression'],
    [['/', { GET: handler }], 'has a handler for "GET". Use get,'],
    [['/', handler, 'text'], 'The post handler of / must be a function'],
  ]) {
    it(`says at once: ${message}`, () => {
      expect(() => new ResourceIdentifier(...args)).to.throw(IllegalArgumentException, message);
    });
  }
});
