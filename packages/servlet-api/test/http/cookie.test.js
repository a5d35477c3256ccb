import { expect } from 'chai';
import { Cookie, IllegalArgumentException, NumberFormatException } from '../../dist/index.js';

describe('Cookie', () => {
  it('starts with no attributes', () => {
    const cookie = new Cookie('a', null);
    expect([cookie.getValue(), cookie.getDomain(), cookie.getPath(), cookie.getComment()]).to.eql([
      null,
      null,
      null,
      null,
    ]);
    expect([cookie.getMaxAge(), cookie.getVersion(), cookie.getSecure(), cookie.isHttpOnly()]).to.eql([
      -1,
      0,
      false,
      false,
    ]);
  });

  it('refuses a name that is no token, and an age that is no number', () => {
    for (const name of ['', 'a b', 'a;', 'a=', 'é', 'a\n', null]) {
      expect(() => new Cookie(name, 'v')).to.throw(IllegalArgumentException);
      expect(() => new Cookie('a', 'v').setAttribute(name, 'v')).to.throw(IllegalArgumentException);
    }
    expect(() => new Cookie('a', 'v').setAttribute('max-age', 'soon')).to.throw(NumberFormatException);
  });

  it('keeps what its setters say as attributes, sorted and found whatever their case', () => {
    const cookie = new Cookie('a', 'v');
    cookie.setSecure(true);
    cookie.setPath('/p');
    cookie.setMaxAge(1.9);
    cookie.setHttpOnly(true);
    cookie.setDomain('Example.TEST');
    expect([...cookie.getAttributes()].join(' ')).to.equal('Domain,example.test HttpOnly, Max-Age,1 Path,/p Secure,');
    expect(cookie.getAttribute('PATH')).to.equal('/p');
    cookie.setMaxAge(-5);
    cookie.setSecure(false);
    cookie.setDomain(null);
    expect([...cookie.getAttributes().keys()]).to.eql(['HttpOnly', 'Path']);
  });

  it('reads a flag as Servlet 6.0, 6.1 or untyped JavaScript writes it', () => {
    for (const [value, flag] of [
      ['', true],
      ['TRUE', true],
      [true, true],
      ['false', false],
      [false, false],
    ]) {
      const cookie = new Cookie('a', 'v');
      cookie.setAttribute('secure', value);
      expect(cookie.getSecure()).to.equal(flag);
    }
  });

  it('equals its clone until either changes', () => {
    const cookie = new Cookie('a', 'v');
    cookie.setPath('/');
    const [moved, changed] = [cookie.clone(), cookie.clone()];
    expect([cookie.equals(moved), moved.hashCode()]).to.eql([true, cookie.hashCode()]);
    moved.setPath('/other');
    changed.setValue('w');
    expect([cookie.equals(moved), cookie.equals(changed), cookie.equals('a'), cookie.getPath()]).to.eql([
      false,
      false,
      false,
      '/',
    ]);
  });
});
